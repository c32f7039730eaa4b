package org.fairbeam.solver.internal.network;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import org.fairbeam.solver.Solution;
import org.fairbeam.solver.Solver;
import org.fairbeam.solver.Tracker;
import org.fairbeam.solver.internal.baseline.FixedSolver;
import org.fairbeam.solver.internal.baseline.RandomSolver;
import org.fairbeam.solver.internal.ma.MaSolver;
import org.fairbeam.solver.internal.math.Kernels;
import org.fairbeam.solver.internal.model.Algorithm;
import org.fairbeam.solver.internal.search.SearchDriver;

/** Puts the built-in solvers to work on a {@link NetworkProblem}. */
public final class NetworkSolvers {
  private NetworkSolvers() {}

  /** Returns true for {@code ma}, {@code fixed} and {@code random}. */
  public static boolean serves(Solver solver) {
    return solver instanceof Algorithm.Wrapper known
        && (known.algorithm() instanceof MaSolver
            || known.algorithm() instanceof FixedSolver
            || known.algorithm() instanceof RandomSolver);
  }

  /**
   * Starts a sequence of problems. The phases of {@code fixed} and {@code random} are only
   * evaluated.
   */
  public static NetworkTracker tracker(Solver solver, long seed) {
    checkArgument(
        serves(solver), "this solver knows only the least power; use ma, fixed or random");
    if (((Algorithm.Wrapper) solver).algorithm() instanceof MaSolver ma) {
      return searching(ma, seed);
    }
    Tracker phases = solver.tracker(seed);
    return problem ->
        new NetworkSolution(
            problem, phases.solve(problem.signals), new double[problem.users()], Kernels.best());
  }

  private static NetworkTracker searching(MaSolver ma, long seed) {
    SearchDriver<NetworkObjective> driver = new SearchDriver<>(ma.effort(), ma.kernels(), seed);
    return problem ->
        driver.solve(
            problem.byRow(),
            (scaled, hardware) -> new NetworkObjective(problem, scaled, hardware),
            (objective, best, evaluations) -> {
              double[] phasesRad = new double[problem.elements()];
              Arrays.setAll(phasesRad, n -> Math.atan2(best.phasors.im[n], best.phasors.re[n]));
              Solution phases =
                  Solution.of(problem.signals, phasesRad, evaluations, best.converged);
              return new NetworkSolution(problem, phases, best.powers, objective.scaled.kernels);
            });
  }
}
