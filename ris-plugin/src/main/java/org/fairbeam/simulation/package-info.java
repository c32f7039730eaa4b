/**
 * The discrete-event simulation: {@link org.fairbeam.simulation.Simulation} runs a scenario alone
 * or inside a host, and {@link org.fairbeam.simulation.Snapshot} solves one instant.
 */
@NullMarked
package org.fairbeam.simulation;

import org.jspecify.annotations.NullMarked;
