package org.fairbeam.solver.internal.baseline;

import java.util.Arrays;
import org.fairbeam.solver.internal.math.Kernels;
import org.fairbeam.solver.internal.model.Algorithm;
import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.model.ProblemData;
import org.fairbeam.solver.internal.model.Products;
import org.fairbeam.solver.internal.model.ScaledProblem;
import org.fairbeam.solver.internal.model.SolverResult;

/**
 * Superposed beams, with no iteration: each element takes the phase of the sum of the users'
 * conjugate channels. Each beam has the amplitude of an ideal split, and arrives in phase with its
 * offset. For one user with one row this is the optimum.
 */
public final class PhaseCompensationSolver implements Algorithm {
  @Override
  public SolverResult solve(ProblemData problem, long seed) {
    ScaledProblem scaled = ScaledProblem.of(problem, Kernels.best());
    double[] phases = new double[problem.elements()];
    if (scaled.users() == 0) {
      return SolverResult.of(problem, phases, 0, true);
    }
    Candidate candidate = new Candidate(scaled);
    scaled.idealSplit(candidate.pull);
    for (int r = 0; r < scaled.rows.length; r++) {
      // A user's rows count in proportion to their strength.
      float[] re = scaled.rows[r].re;
      float[] im = scaled.rows[r].im;
      double strength = Math.sqrt(scaled.kernels.dot(re, re) + scaled.kernels.dot(im, im));
      double offsetRad = Math.atan2(scaled.offsets[2 * r + 1], scaled.offsets[2 * r]);
      candidate.fields[2 * r] = strength * Math.cos(offsetRad);
      candidate.fields[2 * r + 1] = strength * Math.sin(offsetRad);
    }
    scaled.level(candidate.fields, candidate.amplitudes);
    candidate.alignWithFields(scaled);
    Products products = new Products(scaled);
    products.combine(candidate.pull, candidate.coefficients);
    Arrays.setAll(phases, n -> Math.atan2(products.sum.im[n], products.sum.re[n]));
    return SolverResult.of(problem, phases, 1, true);
  }
}
