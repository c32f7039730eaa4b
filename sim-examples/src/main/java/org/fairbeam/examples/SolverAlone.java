package org.fairbeam.examples;

import java.util.Locale;
import java.util.Random;
import org.ejml.data.ZMatrixRMaj;
import org.fairbeam.solver.Problem;
import org.fairbeam.solver.Solution;
import org.fairbeam.solver.Solvers;

/** The solver on channels of your own, here Rayleigh ones: no geometry and no time. */
public final class SolverAlone {
  private SolverAlone() {}

  public static void main(String[] args) {
    Random random = new Random(1);
    ZMatrixRMaj channels = new ZMatrixRMaj(3, 64); // users by elements
    for (int k = 0; k < channels.numRows; k++) {
      for (int n = 0; n < channels.numCols; n++) {
        channels.set(k, n, random.nextGaussian(), random.nextGaussian());
      }
    }

    // The least weighted power is maximised, so half the weight earns twice the power.
    Problem problem = Problem.ofChannels(channels).withWeights(1, 1, 0.5);
    Solution solution = Solvers.ma().solve(problem, /* seed= */ 1);
    double[] powers = problem.powers(solution.phasesRad());

    for (int k = 0; k < powers.length; k++) {
      System.out.printf(Locale.ROOT, "user %d: %.1f%n", k, powers[k]);
    }
    System.out.printf(Locale.ROOT, "objective: %.1f%n", solution.objective());
    System.out.printf(Locale.ROOT, "upper bound: %.1f%n", problem.upperBound());
  }
}
