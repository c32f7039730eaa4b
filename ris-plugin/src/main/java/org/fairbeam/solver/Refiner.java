package org.fairbeam.solver;

import org.fairbeam.solver.internal.Kernels;
import org.fairbeam.solver.internal.Split;
import org.jspecify.annotations.Nullable;

/**
 * Takes a beam to a local optimum over continuous phases: a few quasi-Newton steps on the {@link
 * SmoothedLevel}, then new multipliers and a larger mu, and again until the users are even.
 */
final class Refiner {
  /** A first mu that smooths small optima away. */
  static final double SOFT = 0.5;

  /** A first mu that keeps a beam near where it starts. */
  static final double STIFF = 30;

  private static final double LARGEST_MU = 1e4;
  private static final double GROWTH = 2;
  private static final int STEPS_PER_ROUND = 4;
  private static final int LINE_TRIALS = 8;

  /** The root mean square of a step's turns. */
  private static final double LONGEST_STEP_RAD = 0.5;

  /** What single precision leaves uncertain in a value. */
  private static final double NOISE = 2e-7;

  private final ScaledProblem problem;
  private final Kernels kernels;
  private final SmoothedLevel smoothed;
  private final QuasiNewton quasiNewton;
  private final float[] compliance;
  private final float[] direction;
  private final Beam best;
  private float[] gradient;
  private float[] oldGradient;
  private Split origin;
  private double value;
  private double mu;
  private double stretch;

  Refiner(ScaledProblem problem, Products products, @Nullable AmplitudeTable amplitude) {
    this.problem = problem;
    kernels = products.kernels;
    smoothed = new SmoothedLevel(problem, products, amplitude);
    quasiNewton = new QuasiNewton(kernels, problem.padded);
    compliance = new float[problem.padded];
    direction = new float[problem.padded];
    gradient = new float[problem.padded];
    oldGradient = new float[problem.padded];
    origin = new Split(problem.padded);
    best = new Beam(problem);
  }

  /** Sets the beam's fields from its phasors. */
  void measure(Beam beam) {
    smoothed.measure(beam);
  }

  /**
   * Refines a measured beam until the amplitudes of the users who limit it agree within the
   * tolerance and steps gain little. After {@code roundLimit} rounds it settles for the best seen.
   */
  void run(Beam beam, double firstMu, double tolerance, int roundLimit) {
    mu = firstMu;
    stretch = 1;
    quasiNewton.reset(1 / (1 + mu));
    smoothed.reflect(beam);
    Pulls.normalise(beam.pull);
    best.set(beam);
    beam.converged = false;
    for (int round = 0; round < roundLimit && !beam.converged; round++) {
      smoothed.centre(beam, mu);
      value = smoothed.value(beam);
      smoothed.gradient(beam, gradient, compliance);
      double first = value;
      int steps = 0;
      while (steps < STEPS_PER_ROUND && step(beam)) {
        steps++;
      }
      double gain = value - first;
      boolean even = problem.spread(beam.amplitudes, smoothed.weights, beam.level) < tolerance;
      beam.converged = even && gain < tolerance / 5;
      // A larger mu makes steps harder, so it waits until unevenness is the greater loss.
      if (!even && gain < smoothed.imbalance(beam) + NOISE) {
        mu = Math.min(LARGEST_MU, GROWTH * mu);
      }
      System.arraycopy(smoothed.weights, 0, beam.pull, 0, beam.pull.length);
      Pulls.normalise(beam.pull);
      if (!beam.converged && beam.level > best.level) {
        best.set(beam);
      }
    }
    if (!beam.converged) {
      beam.set(best);
      beam.converged = false;
    }
  }

  /** Takes one step with a backtracking line search; returns false if none gains anything. */
  private boolean step(Beam beam) {
    quasiNewton.direction(gradient, compliance, direction);
    float slope = kernels.dot(gradient, direction);
    double size = Math.sqrt(kernels.dot(direction, direction) / problem.elements);
    if (!(slope > 1e-14 && size < Double.POSITIVE_INFINITY)) {
      quasiNewton.reset(1 / (1 + mu));
      return false;
    }
    Split start = beam.phasors;
    beam.phasors = origin;
    origin = start;
    double length = Math.min(stretch, LONGEST_STEP_RAD / size);
    for (int trial = 0; trial < LINE_TRIALS; trial++) {
      kernels.turn(origin, direction, (float) length, beam.phasors);
      smoothed.measure(beam);
      double gain = smoothed.value(beam) - value;
      if (gain >= 1e-4 * length * slope - NOISE) {
        value += gain;
        float[] before = gradient;
        gradient = oldGradient;
        oldGradient = before;
        smoothed.gradient(beam, gradient, compliance);
        boolean bent =
            quasiNewton.learn(direction, (float) length, slope, before, gradient, compliance);
        stretch = bent ? 1 : 3 * length;
        return true;
      }
      length *= Math.max(0.1, length * slope / (2 * (length * slope - gain)));
    }
    beam.phasors.set(origin);
    smoothed.measure(beam);
    value = smoothed.value(beam);
    quasiNewton.reset(length / (1 + mu));
    return false;
  }
}
