package org.fairbeam.solver;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;

/** The built-in solvers. */
public final class Solvers {
  private Solvers() {}

  /** Returns the default solver. */
  public static Solver ma() {
    return ma(1);
  }

  /** Returns the default solver with its work scaled by {@code effort}; 1 is the default. */
  public static Solver ma(double effort) {
    checkArgument(effort > 0 && effort <= 1000, "effort must be above 0 and at most 1000, not %s", effort);
    return new MaSolver(effort);
  }

  /** Returns the solver that always answers with these phases, rounded to the problem's grid. */
  public static Solver fixed(double[] phasesRad) {
    double[] phases = phasesRad.clone();
    return (problem, seed) -> Solution.of(problem, phases, 1, true);
  }

  /** Returns the names that {@link #named} knows. */
  public static ImmutableList<String> names() {
    return ImmutableList.of("ma", "fixed");
  }

  /** Returns a solver by its name, with its default settings. */
  public static Solver named(String name) {
    return switch (name) {
      case "ma" -> ma();
      case "fixed" -> (problem, seed) -> Solution.of(problem, new double[problem.elements()], 1, true);
      default ->
          throw new IllegalArgumentException(
              "unknown solver '" + name + "'; use one of " + String.join(", ", names()));
    };
  }

  /** Returns {@code "scalar"}, or {@code "vector"} and a width if the Vector API is in use. */
  public static String kernel() {
    return "scalar";
  }
}
