package org.fairbeam.solver.internal.model;

import java.util.SplittableRandom;
import java.util.function.Function;

/** A built-in solver: a {@code Solver} that reads a problem's own arrays. */
public interface Algorithm {
  /** Solves a problem from nothing. */
  SolverResult solve(ProblemData problem, long seed);

  /** Starts a sequence of related problems. By default each is solved from nothing. */
  default Function<ProblemData, SolverResult> tracker(long seed) {
    SplittableRandom seeds = new SplittableRandom(seed);
    return problem -> solve(problem, seeds.nextLong());
  }

  /** Returns whether a tracker keeps its own copy of the rows, and arrays for each element. */
  default boolean keepsWorkspace() {
    return false;
  }

  /** Returns that of any solver. Of a user's own, nothing is known. */
  static boolean keepsWorkspace(Object solver) {
    return solver instanceof Wrapper known && known.algorithm().keepsWorkspace();
  }

  /** Returns whether one of a kind is behind a solver. */
  static boolean isBehind(Object solver, Class<? extends Algorithm> kind) {
    return solver instanceof Wrapper known && kind.isInstance(known.algorithm());
  }

  /** A public solver with an algorithm behind it. */
  interface Wrapper {
    Algorithm algorithm();
  }
}
