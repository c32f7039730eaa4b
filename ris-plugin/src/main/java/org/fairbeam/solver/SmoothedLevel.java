package org.fairbeam.solver;

import org.fairbeam.solver.internal.Split;
import org.jspecify.annotations.Nullable;

/**
 * The Moreau-Yosida smoothing of the level, centred on multipliers {@code l}:
 *
 * <pre>min over p >= 0 with p . demand = l . demand of  p . x + |p - l|^2 / (2 mu)</pre>
 *
 * <p>The paper's function is the case {@code l = 0}, and is exact only as mu grows without bound.
 * With the right multipliers this one is exact at a small mu, where it is easy to optimise.
 */
final class SmoothedLevel {
  /** Keeps the steps of elements that nobody pulls at within reason; a part of the mean sum. */
  private static final double COMPLIANCE_FLOOR = 0.1;

  /** The minimising p of the last {@link #value}. */
  final double[] weights;

  private final ScaledProblem problem;
  private final Products products;
  private final @Nullable AmplitudeTable amplitude;
  private final Split reflections;
  private final float[] amplitudeSlopes;
  private final double[] shifted;
  private double mu;
  private double total;
  private double origin;

  SmoothedLevel(ScaledProblem problem, Products products, @Nullable AmplitudeTable amplitude) {
    this.problem = problem;
    this.products = products;
    this.amplitude = amplitude;
    reflections = new Split(amplitude == null ? 0 : problem.padded);
    amplitudeSlopes = new float[reflections.re.length];
    weights = new double[problem.users()];
    shifted = new double[problem.users()];
  }

  /** Sets the beam's fields from its phasors. */
  void measure(Beam beam) {
    products.measure(reflect(beam), beam);
  }

  /** Returns the reflections of the beam's phasors, which {@link #gradient} then relies on. */
  Split reflect(Beam beam) {
    if (amplitude == null) {
      return beam.phasors;
    }
    amplitude.reflect(beam.phasors, reflections, amplitudeSlopes);
    return reflections;
  }

  /** Takes the beam's pulls as multipliers. Values count from its level, to keep their digits. */
  void centre(Beam beam, double mu) {
    this.mu = mu;
    origin = beam.level;
    total = 0;
    for (int k = 0; k < weights.length; k++) {
      total += beam.pull[k] * problem.demand[k];
    }
  }

  /** Returns the value at a measured beam. */
  double value(Beam beam) {
    double[] demand = problem.demand;
    for (int k = 0; k < weights.length; k++) {
      shifted[k] = beam.pull[k] - mu * (beam.amplitudes[k] - origin * demand[k]);
    }
    Simplex.project(shifted, demand, total, weights);
    double value = 0;
    for (int k = 0; k < weights.length; k++) {
      double change = weights[k] - beam.pull[k];
      value += weights[k] * (beam.amplitudes[k] - origin * demand[k]) + change * change / (2 * mu);
    }
    return value;
  }

  /** Writes the slopes of the last value by phase, and an estimate of the inverse curvatures. */
  void gradient(Beam beam, float[] gradient, float[] compliance) {
    beam.aimAlongFields(problem);
    products.combine(weights, beam.aim);
    Split sum = products.sum;
    float floor = (float) (COMPLIANCE_FLOOR / problem.elements);
    Split phasors = beam.phasors;
    products.kernels.slopes(
        sum, amplitude == null ? phasors : reflections, floor, gradient, compliance);
    for (int n = 0; n < amplitudeSlopes.length; n++) {
      gradient[n] += amplitudeSlopes[n] * (sum.re[n] * phasors.re[n] + sum.im[n] * phasors.im[n]);
    }
  }

  /** Returns about what would be gained by evening out the users with weight. */
  double imbalance(Beam beam) {
    double imbalance = 0;
    for (int k = 0; k < weights.length; k++) {
      imbalance += weights[k] * (beam.amplitudes[k] - beam.level * problem.demand[k]);
    }
    return imbalance;
  }
}
