package org.fairbeam.solver.internal.bound;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.fairbeam.solver.internal.math.ComplexFloats;
import org.fairbeam.solver.internal.math.FloatArrays;
import org.fairbeam.solver.internal.model.Multipliers;
import org.fairbeam.solver.internal.model.Products;
import org.fairbeam.solver.internal.model.ScaledProblem;

/**
 * The semidefinite relaxation, solved in Burer and Monteiro's factored form: each element has a
 * unit vector in place of a phasor, and the offsets count as one more element. The iteration is
 * that on coefficients, with one set of them for each of the vectors' components.
 */
public final class Relaxation {
  /** More components would tighten the bound by less than 0.02 dB. */
  private static final int MOST_COMPONENTS = 64;

  /** On a short budget, so many iterations tighten it more than further components. */
  private static final int WANTED_ITERATIONS = 192;

  private static final int FEWEST_COMPONENTS = 16;

  /** Between the relaxation's value and its proven bound, in amplitude: 0.009 dB. */
  private static final double GAP = 1e-3;

  private static final double PULL_RATE = 0.3;
  private static final int FIRST_CHECK = 8;
  private static final int MOST_ITERATIONS = 4096;

  /** Matrix entries times components times iterations: some ten seconds. */
  public static final double MOST_WORK = 3e10;

  public final Products products;
  public final double[] pull;

  /**
   * For each component, a complex number a row; of norm 1 over a user's rows and all components.
   */
  public final double[][] coefficients;

  /** The offsets' own unit vector, real and imaginary parts in turn. */
  public final double[] reference;

  /** No phases reach a higher level. */
  double provenLevel = Double.POSITIVE_INFINITY;

  public boolean converged;

  private final ScaledProblem problem;
  private final ComplexFloats[] vectors;
  private final double[] amplitudes;

  /** The length of each element's vector of sums; the last is the offsets'. */
  private final double[] lengths;

  /**
   * Solves the relaxation of a problem that has at least one user.
   *
   * @param work when to stop at the latest, in the unit of {@link #MOST_WORK}
   */
  public Relaxation(ScaledProblem problem, double work) {
    this.problem = problem;
    products = new Products(problem);
    int rows = problem.rows.length;
    double evaluations = work / rows / problem.padded;
    int affordable =
        (int)
            Math.max(FEWEST_COMPONENTS, Math.min(MOST_COMPONENTS, evaluations / WANTED_ITERATIONS));
    int components = Math.min(affordable, Math.min(rows, problem.elements) + 1);
    vectors = ComplexFloats.matrix(components, problem.padded);
    coefficients = new double[components][2 * rows];
    reference = new double[2 * components];
    pull = new double[problem.users()];
    amplitudes = new double[problem.users()];
    lengths = new double[problem.elements + 1];
    start();
    double limit = Math.min(MOST_ITERATIONS, evaluations / components);
    double reached = 0;
    int nextCheck = FIRST_CHECK;
    // A proof takes about as long as an evaluation for each row, so in a crowd it has to wait.
    while (nextCheck * components < 4 * Math.min(rows, problem.elements)) {
      nextCheck *= 2;
    }
    for (int iteration = 1; ; iteration++) {
      respond();
      boolean last = iteration >= Math.max(FIRST_CHECK, limit);
      if (iteration == nextCheck || last) {
        nextCheck *= 2;
        double proven = UpperBound.ofLevel(problem, userWeights(), lengths);
        provenLevel = proven < provenLevel ? proven : provenLevel;
        converged = provenLevel < reached * (1 + GAP);
        if (converged || last) {
          return;
        }
      }
      reached = Math.max(reached, measure());
      Multipliers.balance(problem, pull, amplitudes, PULL_RATE);
    }
  }

  /** Gives each row a component of its own as far as they go, and the offsets the last. */
  private void start() {
    problem.idealSplit(pull);
    SplittableRandom random = new SplittableRandom(1);
    int last = coefficients.length - 1;
    for (int i = 0; i < coefficients[0].length; i++) {
      for (double[] component : coefficients) {
        component[i] = 0.01 * random.nextGaussian();
      }
      coefficients[i / 2 % last][i] += random.nextGaussian();
      coefficients[last][i] += problem.offsets[i];
    }
    normaliseCoefficients();
    for (int k = 0; k < pull.length; k++) {
      pull[k] += 1e-3 * problem.demand[k];
    }
  }

  /** Sets each element's vector, and the offsets', to the best for the coefficients. */
  private void respond() {
    int elements = problem.elements;
    Arrays.fill(lengths, 0);
    for (int j = 0; j < coefficients.length; j++) {
      products.combine(pull, coefficients[j]);
      ComplexFloats vector = vectors[j];
      vector.set(products.sum);
      for (int n = 0; n < elements; n++) {
        lengths[n] += vector.re[n] * vector.re[n] + vector.im[n] * vector.im[n];
      }
      problem.pullOnOffsets(pull, coefficients[j], reference, 2 * j);
      lengths[elements] +=
          reference[2 * j] * reference[2 * j] + reference[2 * j + 1] * reference[2 * j + 1];
    }
    float[] inverse = new float[problem.padded];
    for (int n = 0; n <= elements; n++) {
      lengths[n] = Math.sqrt(lengths[n]) + 1e-15;
    }
    for (int n = 0; n < elements; n++) {
      inverse[n] = (float) (1 / lengths[n]);
    }
    for (ComplexFloats vector : vectors) {
      FloatArrays.multiply(1, inverse, vector.re, vector.re);
      FloatArrays.multiply(1, inverse, vector.im, vector.im);
    }
    for (int i = 0; i < reference.length; i++) {
      reference[i] /= lengths[elements];
    }
  }

  /** Points the coefficients along the fields of the vectors, and returns the level of those. */
  private double measure() {
    double[] offsets = problem.offsets;
    for (int j = 0; j < coefficients.length; j++) {
      products.fields(vectors[j], coefficients[j]);
      for (int i = 0; i < offsets.length; i += 2) {
        coefficients[j][i] += offsets[i] * reference[2 * j] - offsets[i + 1] * reference[2 * j + 1];
        coefficients[j][i + 1] +=
            offsets[i] * reference[2 * j + 1] + offsets[i + 1] * reference[2 * j];
      }
    }
    normaliseCoefficients();
    double level = Double.POSITIVE_INFINITY;
    for (int k = 0; k < pull.length; k++) {
      level = Math.min(level, amplitudes[k] / problem.demand[k]);
    }
    return level;
  }

  private void normaliseCoefficients() {
    for (int k = 0; k < pull.length; k++) {
      double square = 1e-60;
      for (double[] component : coefficients) {
        double norm = problem.norm(component, k);
        square += norm * norm;
      }
      amplitudes[k] = Math.sqrt(square);
      for (double[] component : coefficients) {
        for (int i = 2 * problem.firstRow[k]; i < 2 * problem.firstRow[k + 1]; i++) {
          component[i] /= amplitudes[k];
        }
      }
    }
  }

  /** Returns the weights on the users' squared amplitudes for which the pulls are the gradient. */
  private double[] userWeights() {
    double[] weights = new double[pull.length];
    Arrays.setAll(weights, k -> pull[k] / amplitudes[k]);
    return weights;
  }
}
