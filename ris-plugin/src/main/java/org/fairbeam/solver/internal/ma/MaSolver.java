package org.fairbeam.solver.internal.ma;

import java.util.function.Function;
import org.fairbeam.solver.internal.math.Kernels;
import org.fairbeam.solver.internal.model.Algorithm;
import org.fairbeam.solver.internal.model.ProblemData;
import org.fairbeam.solver.internal.model.ReflectionTables;
import org.fairbeam.solver.internal.model.ScaledProblem;
import org.fairbeam.solver.internal.model.SolverResult;

/**
 * The default solver's settings. {@link MaTracker} does the work; a solve from nothing is its first
 * update.
 *
 * @param effort scales the number of starts; 0 means one
 * @param roundLimit the most rounds that {@link Refiner} makes for one start
 * @param threads the most threads that restarts use
 */
public record MaSolver(double effort, Kernels kernels, int roundLimit, int threads)
    implements Algorithm {
  private static final int ROUND_LIMIT = 400;

  public MaSolver(double effort) {
    this(effort, Kernels.best(), ROUND_LIMIT, Runtime.getRuntime().availableProcessors());
  }

  @Override
  public boolean keepsWorkspace() {
    return true;
  }

  @Override
  public SolverResult solve(ProblemData problem, long seed) {
    return tracker(seed).apply(problem);
  }

  @Override
  public Function<ProblemData, SolverResult> tracker(long seed) {
    return new MaTracker(this, seed)::solve;
  }

  /**
   * Returns how many starts a problem deserves. The more users share an element, the further apart
   * its local optima lie; on a large surface they are all alike, and starts are dear.
   */
  int starts(ScaledProblem problem, ReflectionTables hardware) {
    if (LocalSearch.scans(problem, hardware)) {
      return 1;
    }
    // A grid or an amplitude curve makes even the common phase matter.
    int least = hardware.grid == null && hardware.amplitude == null ? 4 : 10;
    double wanted = Math.min(64, least + 200.0 * problem.users() / problem.elements);
    double affordable = Math.max(1, 400_000.0 / problem.elements / problem.rows.length);
    return (int) Math.max(1, Math.round(effort * Math.min(wanted, affordable)));
  }

  /** Returns the part of a cold solve's starts that an update with this drift earns. */
  public static double renewal(double drift) {
    return Math.min(1, 0.003 + 0.1 * drift + 0.7 * drift * drift);
  }
}
