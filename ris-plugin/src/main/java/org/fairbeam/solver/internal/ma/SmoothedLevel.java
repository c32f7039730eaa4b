package org.fairbeam.solver.internal.ma;

import org.fairbeam.solver.internal.math.ComplexFloats;
import org.fairbeam.solver.internal.math.Simplex;
import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.model.Products;
import org.fairbeam.solver.internal.model.ScaledProblem;
import org.fairbeam.solver.internal.search.Workspace;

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
  private final Workspace workspace;
  private final double[] shifted;
  private double mu;
  private double total;
  private double origin;

  SmoothedLevel(Workspace workspace) {
    this.workspace = workspace;
    problem = workspace.problem;
    weights = new double[problem.users()];
    shifted = new double[problem.users()];
  }

  /**
   * Takes the candidate's pulls as multipliers. Values count from its level, to keep their digits.
   */
  void centre(Candidate candidate, double mu) {
    this.mu = mu;
    origin = candidate.level;
    total = 0;
    for (int k = 0; k < weights.length; k++) {
      total += candidate.pull[k] * problem.demand[k];
    }
  }

  /** Returns the value at a measured candidate. */
  double value(Candidate candidate) {
    double[] demand = problem.demand;
    for (int k = 0; k < weights.length; k++) {
      shifted[k] = candidate.pull[k] - mu * (candidate.amplitudes[k] - origin * demand[k]);
    }
    Simplex.project(shifted, demand, total, weights);
    double value = 0;
    for (int k = 0; k < weights.length; k++) {
      double change = weights[k] - candidate.pull[k];
      value +=
          weights[k] * (candidate.amplitudes[k] - origin * demand[k]) + change * change / (2 * mu);
    }
    return value;
  }

  /** Writes the slopes of the last value by phase, and an estimate of the inverse curvatures. */
  void gradient(Candidate candidate, float[] gradient, float[] compliance) {
    candidate.alignWithFields(problem);
    Products products = workspace.products;
    products.combine(weights, candidate.coefficients);
    ComplexFloats sum = products.sum;
    float floor = (float) (COMPLIANCE_FLOOR / problem.elements);
    ComplexFloats phasors = candidate.phasors;
    products.kernels.slopes(sum, workspace.reflections(candidate), floor, gradient, compliance);
    float[] amplitudeSlopes = workspace.amplitudeSlopes;
    for (int n = 0; n < amplitudeSlopes.length; n++) {
      gradient[n] += amplitudeSlopes[n] * (sum.re[n] * phasors.re[n] + sum.im[n] * phasors.im[n]);
    }
  }

  /** Returns about what would be gained by evening out the users with weight. */
  double imbalance(Candidate candidate) {
    double imbalance = 0;
    for (int k = 0; k < weights.length; k++) {
      imbalance += weights[k] * (candidate.amplitudes[k] - candidate.level * problem.demand[k]);
    }
    return imbalance;
  }
}
