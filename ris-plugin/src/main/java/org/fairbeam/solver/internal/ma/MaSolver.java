package org.fairbeam.solver.internal.ma;

import java.util.function.Function;
import org.fairbeam.solver.internal.math.Kernels;
import org.fairbeam.solver.internal.model.Algorithm;
import org.fairbeam.solver.internal.model.ProblemData;
import org.fairbeam.solver.internal.model.SolverResult;
import org.fairbeam.solver.internal.search.SearchDriver;

/**
 * The default solver's settings. A {@link SearchDriver} does the work, with the steps of {@link
 * PowerSearch}.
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
    SearchDriver<LeastPower> driver = new SearchDriver<>(effort, kernels, seed);
    return problem ->
        driver.solve(
            problem,
            (scaled, hardware) -> new LeastPower(scaled, hardware, this),
            (objective, best, evaluations) ->
                SolverResult.of(
                    problem, objective.scaled, objective.hardware.grid, best, evaluations));
  }
}
