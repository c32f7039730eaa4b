package org.fairbeam.solver.internal.ma;

import java.util.SplittableRandom;
import org.fairbeam.solver.internal.model.Candidate;

/**
 * A start in a race, which is only its coefficients. Where elements far outnumber users, a few
 * passes show which starts are hopeless, long before any comes to rest.
 */
final class Contender {
  private final double[] pull;
  private final double[] coefficients;
  private final double[] velocity;

  /** The level that the latest passes promise. */
  double promise;

  Contender(PowerSearch search, Candidate scratch, int number, SplittableRandom random) {
    search.scatter(scratch, number, random);
    pull = scratch.pull.clone();
    coefficients = scratch.coefficients.clone();
    velocity = new double[coefficients.length];
  }

  void advance(PowerSearch search, Candidate scratch, int passes) {
    restore(scratch);
    promise = search.coefficients.advance(scratch, velocity, passes);
    System.arraycopy(scratch.pull, 0, pull, 0, pull.length);
    System.arraycopy(scratch.coefficients, 0, coefficients, 0, coefficients.length);
  }

  /** Leaves the candidate at this start's local optimum. */
  void finish(PowerSearch search, Candidate candidate, int passes) {
    restore(candidate);
    search.coefficients.resume(candidate, velocity, passes, null);
    search.level(candidate, PowerSearch.FINE);
  }

  private void restore(Candidate candidate) {
    System.arraycopy(pull, 0, candidate.pull, 0, pull.length);
    System.arraycopy(coefficients, 0, candidate.coefficients, 0, coefficients.length);
  }
}
