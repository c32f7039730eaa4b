/**
 * Phases for the least SINR or the sum rate, with interference and transmit arrays, and the
 * precoders that go with them. Start at {@code NetworkProblem}, then {@code NetworkSearch}.
 *
 * <p>A start makes passes over the coefficients ({@code CoefficientPasses}), and climbs with free
 * targets for the nulls ({@code Ascent}). Conjugate gradients then move the fields onto those
 * targets by the smallest turns. On a grid a tabu search follows, and a solve from nothing keeps
 * the luckiest of its roundings. A start that cannot catch the best is given up, and all starts
 * share one thread.
 *
 * <p>Strong direct paths give a start of their own, the gradient without any surface. Where they
 * hold the optimum, an update only turns the old coefficients with them, and typically ends within
 * 0.01 dB of a solve from nothing.
 */
@NullMarked
package org.fairbeam.solver.internal.network;

import org.jspecify.annotations.NullMarked;
