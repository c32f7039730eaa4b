package org.fairbeam.solver;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import org.fairbeam.solver.internal.Kernels;

/**
 * The built-in solvers.
 *
 * <pre>{@code
 * Solution ours = Solvers.ma().solve(problem, 1);
 * Solution baseline = Solvers.named("sdr").solve(problem, 1);
 * }</pre>
 */
public final class Solvers {
  private static final int MOST_EFFORT = 1000;

  private static final ImmutableList<String> NAMES =
      ImmutableList.of(
          "ma",
          "ma-paper",
          "fminimax",
          "quantrand",
          "sdr",
          "phase-compensation",
          "random",
          "fixed");

  private Solvers() {}

  /** Returns the default solver, whose {@link Tracker} starts each update from the one before. */
  public static Solver ma() {
    return ma(1);
  }

  /**
   * Returns the default solver with more or fewer restarts.
   *
   * @param effort 1 is the default, 10 makes ten times as many starts, and 0 a single one
   */
  public static Solver ma(double effort) {
    checkArgument(
        effort >= 0 && effort <= MOST_EFFORT,
        "effort must be from 0 to " + MOST_EFFORT + ", not %s",
        effort);
    return new MaSolver(effort);
  }

  /**
   * Returns quantised random coordinate descent; by name it has 6 bits and 100,000 steps.
   *
   * @param bits from 1 to 8; a problem with fewer keeps its own
   */
  public static Solver quantRand(int bits, long steps) {
    checkArgument(
        bits >= 1 && bits <= Problem.MAX_PHASE_BITS,
        "bits must be from 1 to %s, not %s",
        Problem.MAX_PHASE_BITS,
        bits);
    checkArgument(steps > 0, "steps must be positive, not %s", steps);
    return new QuantRandSolver(bits, steps);
  }

  /** Returns the solver that always answers with these phases, rounded to the problem's grid. */
  public static Solver fixed(double[] phasesRad) {
    double[] phases = phasesRad.clone();
    for (int n = 0; n < phases.length; n++) {
      checkArgument(Double.isFinite(phases[n]), "the phase of element %s is not finite", n);
    }
    return (problem, seed) -> Solution.of(problem, phases, 1, true);
  }

  /** Returns the names that {@link #named} knows, the default first. */
  public static ImmutableList<String> names() {
    return NAMES;
  }

  /** Returns a solver by its name, with its default settings; {@code fixed} has all phases 0. */
  public static Solver named(String name) {
    return switch (name) {
      case "ma" -> ma();
      case "ma-paper" -> new PaperSolver();
      case "fminimax" -> new SqpSolver();
      case "quantrand" -> quantRand(6, 100_000);
      case "sdr" -> new SdrSolver();
      case "phase-compensation" -> new PhaseCompensationSolver();
      case "random" ->
          (problem, seed) ->
              Solution.of(problem, PowerModel.randomPhases(problem.elements(), seed), 1, true);
      case "fixed" ->
          (problem, seed) -> Solution.of(problem, new double[problem.elements()], 1, true);
      default ->
          throw new IllegalArgumentException(
              "unknown solver '" + name + "'; use one of " + String.join(", ", NAMES));
    };
  }

  /** Returns {@code "scalar"}, or {@code "vector-"} and a width in bits under the Vector API. */
  public static String kernel() {
    return Kernels.best().name();
  }
}
