package org.fairbeam.cli.internal.channels;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.fairbeam.simulation.internal.link.Beam;
import org.fairbeam.solver.Solution;
import org.jspecify.annotations.Nullable;

/** The phases and the beams of one trial, and what each user gets from them. */
public final class SolvedTrial {
  /** A user's beam at unit power, and what arrives through all beams. */
  record Link(Beam beam, double signalW, double interferenceW) {}

  final double[] phasesRad;
  final long evaluations;
  final boolean converged;
  final List<Link> links;

  /** In the objective's unit. */
  final double objective;

  /** Computes the upper bound in the objective's unit; null where none is known or wanted. */
  final @Nullable DoubleSupplier bound;

  SolvedTrial(
      Solution solution, double objective, List<Link> links, @Nullable DoubleSupplier bound) {
    phasesRad = solution.phasesRad();
    evaluations = solution.evaluations();
    converged = solution.converged();
    this.objective = objective;
    this.links = links;
    this.bound = bound;
  }
}
