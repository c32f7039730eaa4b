/**
 * The default solver's steps for the least power. Start at {@code PowerSearch}.
 *
 * <p>A start draws one coefficient a row and makes passes over them ({@code CoefficientSearch}).
 * Newton steps then level the users ({@code Balancer}), or L-BFGS where they fail ({@code
 * Refiner}). Phases are unit complex numbers, stepped by {@code w (1 + j t) / |1 + j t|}, since
 * sines would cost more than the matrix products. The search is in single precision, and reported
 * powers in double.
 *
 * <p>For one user with one row and measured states, each element's best state depends only on the
 * phase at which the field is to arrive. A scan of 64 such phases comes within 0.02 dB of the
 * optimum.
 */
@NullMarked
package org.fairbeam.solver.internal.ma;

import org.jspecify.annotations.NullMarked;
