package org.fairbeam.solver;

import org.fairbeam.solver.internal.Kernels;

/**
 * The default solver's settings. {@link MaTracker} does the work; a solve from nothing is its first
 * update.
 *
 * @param effort scales the number of starts; 0 means one
 * @param roundLimit the most rounds that {@link Refiner} makes for one start
 * @param threads the most threads that restarts use
 */
record MaSolver(double effort, Kernels kernels, int roundLimit, int threads) implements Solver {
  private static final int ROUND_LIMIT = 400;

  MaSolver(double effort) {
    this(effort, Kernels.best(), ROUND_LIMIT, Runtime.getRuntime().availableProcessors());
  }

  @Override
  public Solution solve(Problem problem, long seed) {
    return tracker(seed).solve(problem);
  }

  @Override
  public Tracker tracker(long seed) {
    return new MaTracker(this, seed);
  }

  /**
   * Returns how many starts a problem deserves. The more users share an element, the further apart
   * its local optima lie; on a large surface they are all alike, and starts are dear.
   */
  int starts(ScaledProblem problem, Hardware hardware) {
    // A grid or an amplitude curve makes even the common phase matter.
    int least = hardware.grid == null && hardware.amplitude == null ? 4 : 10;
    double wanted = Math.min(64, least + 200.0 * problem.users() / problem.elements);
    double affordable = Math.max(1, 400_000.0 / problem.elements / problem.rows.length);
    return (int) Math.max(1, Math.round(effort * Math.min(wanted, affordable)));
  }
}
