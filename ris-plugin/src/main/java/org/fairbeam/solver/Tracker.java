package org.fairbeam.solver;

/**
 * One surface's sequence of updates, each of which may start from the one before. Users are matched
 * between problems by their keys, and may come and go. Not thread-safe.
 */
@FunctionalInterface
public interface Tracker {
  /** Solves the next problem. Its rows may be reused once this returns. */
  Solution solve(Problem problem);
}
