package org.fairbeam.solver;

import java.util.Arrays;
import org.fairbeam.solver.internal.Kernels;

/**
 * Superposed beams, with no iteration: each element takes the phase of the sum of the users'
 * conjugate channels. Each beam has the amplitude of an ideal split, and arrives in phase with its
 * offset. For one user with one row this is the optimum.
 */
final class PhaseCompensationSolver implements Solver {
  @Override
  public Solution solve(Problem problem, long seed) {
    ScaledProblem scaled = ScaledProblem.of(problem, Kernels.best());
    double[] phases = new double[problem.elements()];
    if (scaled.users() == 0) {
      return Solution.of(problem, phases, 0, true);
    }
    Beam beam = new Beam(scaled);
    scaled.idealSplit(beam.pull);
    for (int r = 0; r < scaled.rows.length; r++) {
      // A user's rows count in proportion to their strength.
      float[] re = scaled.rows[r].re;
      float[] im = scaled.rows[r].im;
      double strength = Math.sqrt(scaled.kernels.dot(re, re) + scaled.kernels.dot(im, im));
      double offsetRad = Math.atan2(scaled.offsets[2 * r + 1], scaled.offsets[2 * r]);
      beam.fields[2 * r] = strength * Math.cos(offsetRad);
      beam.fields[2 * r + 1] = strength * Math.sin(offsetRad);
    }
    scaled.level(beam.fields, beam.amplitudes);
    beam.aimAlongFields(scaled);
    Products products = new Products(scaled);
    products.combine(beam.pull, beam.aim);
    Arrays.setAll(phases, n -> Math.atan2(products.sum.im[n], products.sum.re[n]));
    return Solution.of(problem, phases, 1, true);
  }
}
