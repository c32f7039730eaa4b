package org.fairbeam.solver.internal.ma;

import java.util.Arrays;
import org.fairbeam.solver.internal.math.FloatArrays;
import org.fairbeam.solver.internal.math.Kernels;
import org.fairbeam.solver.internal.math.SimplexProgram;
import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.model.Products;
import org.fairbeam.solver.internal.model.ScaledProblem;

/**
 * Evens out the users of a candidate that is nearly stationary, by Newton's method on their pulls.
 * It needs two or three evaluations where the {@link Refiner} needs twenty, but first the users'
 * couplings, whose cost grows with the square of their number. It assumes ideal amplitude.
 */
final class Balancer {
  static final int MOST_USERS = 40;
  private static final int MOST_STEPS = 4;
  private static final double COMPLIANCE_FLOOR = 0.03;

  /** The mean square of the turns, weighed by the sums, up to which fields follow linearly. */
  private static final double LONGEST_STEP = 0.01;

  /** On a surface large enough to race, even steps this long seldom fail. */
  private static final double LONGEST_RACING_STEP = 0.05;

  /** Like {@code 1 / mu}: keeps the pulls of users who share a beam from swinging wildly. */
  private static final double DAMPING = 0.003;

  private final ScaledProblem problem;
  private final Kernels kernels;
  private final Products products;
  private final SimplexProgram program;
  private final float[][] slopes;
  private final double[][] coupling;
  private final double[] cost;
  private final double[] push;
  private final float[] compliance;
  private final float[] direction;
  private final float[] scratch;
  private final Candidate trial;
  private final double longestStep;

  Balancer(ScaledProblem problem, Products products, boolean racing) {
    longestStep = racing ? LONGEST_RACING_STEP : LONGEST_STEP;
    this.problem = problem;
    this.products = products;
    kernels = products.kernels;
    int users = problem.users();
    program = new SimplexProgram(users);
    slopes = new float[users][problem.padded];
    coupling = new double[users][users];
    push = new double[users];
    cost = new double[users];
    compliance = new float[problem.padded];
    direction = new float[problem.padded];
    scratch = new float[problem.padded];
    trial = new Candidate(problem);
  }

  /**
   * Takes a candidate straight from {@link Products#respond}. Returns whether it is now even within
   * the tolerance; if not, it is still measured and hardly worse than it was.
   */
  boolean run(Candidate candidate, double tolerance) {
    float floor = (float) (COMPLIANCE_FLOOR / problem.elements);
    kernels.slopes(products.sum, candidate.phasors, floor, direction, compliance);
    candidate.alignWithFields(problem);
    couple(candidate);
    for (int step = 0; step < MOST_STEPS; step++) {
      choosePulls(candidate);
      products.combine(push, candidate.coefficients);
      kernels.slopes(products.sum, candidate.phasors, floor, scratch, direction);
      FloatArrays.multiply(1, scratch, compliance, direction);
      if (!(kernels.dot(scratch, direction) < longestStep)) {
        return false;
      }
      kernels.turn(candidate.phasors, direction, 1, trial.phasors);
      products.measure(trial.phasors, trial);
      if (!(trial.level > candidate.level * (1 - tolerance))) {
        return false;
      }
      trial.alignWithFields(problem);
      trial.byRounding = candidate.byRounding;
      candidate.set(trial);
      if (problem.spread(candidate.amplitudes, candidate.pull, candidate.level) < tolerance) {
        return true;
      }
    }
    return false;
  }

  /** Sets the trial's pulls to those that make the linearised amplitudes even. */
  private void choosePulls(Candidate candidate) {
    for (int k = 0; k < cost.length; k++) {
      cost[k] = candidate.amplitudes[k] - candidate.level * problem.demand[k];
      for (int j = 0; j < cost.length; j++) {
        cost[k] -= coupling[k][j] * candidate.pull[j];
      }
    }
    System.arraycopy(candidate.pull, 0, trial.pull, 0, cost.length);
    program.solve(coupling, cost, problem.demand, trial.pull);
    for (int k = 0; k < cost.length; k++) {
      push[k] = trial.pull[k] - candidate.pull[k];
    }
  }

  /** Sets {@code coupling[k][j]}: how much user k's amplitude rises with user j's pull. */
  private void couple(Candidate candidate) {
    for (int k = 0; k < slopes.length; k++) {
      Arrays.fill(slopes[k], 0);
      for (int r = problem.firstRow[k]; r < problem.firstRow[k + 1]; r++) {
        kernels.addRowSlopes(
            problem.rows[r],
            (float) candidate.coefficients[2 * r],
            (float) candidate.coefficients[2 * r + 1],
            candidate.phasors,
            slopes[k]);
      }
      FloatArrays.multiply(1, slopes[k], compliance, scratch);
      for (int j = 0; j <= k; j++) {
        coupling[k][j] = kernels.dot(scratch, slopes[j]);
        coupling[j][k] = coupling[k][j];
      }
      coupling[k][k] += DAMPING;
    }
    products.count += 1 + slopes.length / 8;
  }
}
