package org.fairbeam.solver.internal.ma;

import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.model.Multipliers;
import org.fairbeam.solver.internal.search.PhaseAscent;
import org.fairbeam.solver.internal.search.Workspace;

/**
 * Takes a candidate to a local optimum over continuous phases: a few quasi-Newton steps on the
 * {@link SmoothedLevel}, then new multipliers and a larger mu, and again until the users are even.
 */
final class Refiner extends PhaseAscent {
  /** A first mu that smooths small optima away. */
  static final double SOFT = 0.5;

  /** A first mu that keeps a candidate near where it starts. */
  static final double STIFF = 30;

  private static final double LARGEST_MU = 1e4;
  private static final double GROWTH = 2;
  private static final int STEPS_PER_ROUND = 4;
  private static final int MEMORY = 4;

  /** What single precision leaves uncertain in a value. */
  private static final double NOISE = 2e-7;

  private final SmoothedLevel smoothed;
  private final Candidate best;
  private double mu;

  Refiner(Workspace workspace) {
    super(workspace, 0, MEMORY, NOISE);
    smoothed = new SmoothedLevel(workspace);
    best = new Candidate(problem);
  }

  /**
   * Refines a measured candidate until the amplitudes of the users who limit it agree within the
   * tolerance and steps gain little. After {@code roundLimit} rounds it settles for the best seen.
   */
  void run(Candidate candidate, double firstMu, double tolerance, int roundLimit) {
    mu = firstMu;
    restart();
    workspace.reflect(candidate);
    Multipliers.normalise(candidate.pull);
    best.set(candidate);
    candidate.converged = false;
    for (int round = 0; round < roundLimit && !candidate.converged; round++) {
      smoothed.centre(candidate, mu);
      value = smoothed.value(candidate);
      differentiate(candidate);
      double first = value;
      int steps = 0;
      while (steps < STEPS_PER_ROUND && step(candidate, FLAT)) {
        steps++;
      }
      double gain = value - first;
      boolean even =
          problem.spread(candidate.amplitudes, smoothed.weights, candidate.level) < tolerance;
      candidate.converged = even && gain < tolerance / 5;
      // A larger mu makes steps harder, so it waits until unevenness is the greater loss.
      if (!even && gain < smoothed.imbalance(candidate) + NOISE) {
        mu = Math.min(LARGEST_MU, GROWTH * mu);
      }
      System.arraycopy(smoothed.weights, 0, candidate.pull, 0, candidate.pull.length);
      Multipliers.normalise(candidate.pull);
      if (!candidate.converged && candidate.level > best.level) {
        best.set(candidate);
      }
    }
    if (!candidate.converged) {
      candidate.set(best);
      candidate.converged = false;
    }
  }

  @Override
  protected double valueAfter(Candidate candidate, double length) {
    return smoothed.value(candidate);
  }

  @Override
  protected void differentiate(Candidate candidate) {
    smoothed.gradient(candidate, gradient, compliance);
  }

  @Override
  protected double firstScale() {
    return 1 / (1 + mu);
  }
}
