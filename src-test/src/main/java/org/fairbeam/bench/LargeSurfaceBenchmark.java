package org.fairbeam.bench;

import java.util.Locale;
import org.fairbeam.solver.Problem;
import org.fairbeam.solver.Solution;
import org.fairbeam.solver.Solvers;

/** Solves and bounds 65,536 elements with 64 users. Run it with {@code -Xmx512m}. */
public final class LargeSurfaceBenchmark {
  private LargeSurfaceBenchmark() {}

  public static void main(String[] args) {
    Problem problem = Cases.farField(256, 64);
    System.out.printf(Locale.ROOT, "heap limit %d MB%n", Runtime.getRuntime().maxMemory() >> 20);
    double objective = solve("continuous, cold JVM", problem).objective();
    solve("continuous", problem);
    solve("2 bits", problem.withPhaseBits(2));
    long began = System.nanoTime();
    double bound = problem.upperBound();
    System.out.printf(
        Locale.ROOT,
        "bound: %.2f s, %.2f dB above the continuous solution%n",
        (System.nanoTime() - began) / 1e9,
        10 * Math.log10(bound / objective));
  }

  private static Solution solve(String title, Problem problem) {
    long began = System.nanoTime();
    Solution solution = Solvers.ma().solve(problem, 1);
    System.out.printf(
        Locale.ROOT,
        "%s: %.2f s, %d evaluations, converged %b%n",
        title,
        (System.nanoTime() - began) / 1e9,
        solution.evaluations(),
        solution.converged());
    return solution;
  }
}
