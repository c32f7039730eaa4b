package org.fairbeam.solver.internal.network;

import java.util.Arrays;
import org.fairbeam.solver.internal.math.BlockDiagonal;
import org.fairbeam.solver.internal.math.DoubleArrays;
import org.fairbeam.solver.internal.model.Candidate;

/**
 * The method of multipliers for the nulls. At an SINR of 40 dB a null bends the goal ten thousand
 * times as sharply as a beam, along a curved valley that L-BFGS takes thousands of steps to follow.
 * So the goal is given free <em>targets</em> y in place of the interfering fields z, and
 *
 * <pre>c . (z - y) - (z - y) . W (z - y) / 2</pre>
 *
 * <p>ties them to the phases. W is a small multiple of the inverse of G, which makes every null
 * only a few times as stiff as a beam; the multipliers c make up the rest.
 */
final class NullPenalty {
  /** A whole step would swing, since each round ends short of its optimum. */
  private static final double DUAL_STEP = 0.7;

  private static final double MOST_STIFFENING = 1e3;
  private static final int SETTLING_STEPS = 4;

  final double[] targets;

  private final GoalFunction objective;
  private final Nulls nulls;
  private final BlockDiagonal inverseGram;
  private final BlockDiagonal compliance;
  private final double[] multipliers;
  private final double[] gap;
  private final double[] push;
  private final double[] work;
  private final double[] answer;
  private final double[] fields;
  private double strength;
  private double greatestStrength;

  NullPenalty(GoalFunction objective, Nulls nulls) {
    this.objective = objective;
    this.nulls = nulls;
    inverseGram = new BlockDiagonal(nulls.rows.length);
    inverseGram.set(1, nulls.gram);
    for (int i = 0; i < nulls.rows.length; i++) {
      // What the phases can move only far below the noise needs no tight tie.
      double unit = objective.unit[nulls.rows[i]];
      inverseGram.addToDiagonal(i, 1 / (unit * unit));
    }
    inverseGram.invert();
    compliance = new BlockDiagonal(nulls.rows.length);
    targets = new double[2 * nulls.rows.length];
    multipliers = new double[targets.length];
    gap = new double[targets.length];
    push = new double[targets.length];
    work = new double[targets.length];
    answer = new double[targets.length];
    fields = new double[2 * objective.interferes.length];
  }

  /**
   * Takes a candidate's coefficients as multipliers, and moves the targets from its fields to where
   * they belong.
   */
  void start(Candidate candidate, double strength) {
    this.strength = strength;
    greatestStrength = MOST_STIFFENING * strength;
    Arrays.setAll(multipliers, i -> candidate.coefficients[nulls.place(i)]);
    Arrays.setAll(targets, i -> candidate.fields[nulls.place(i)]);
    inverseGram.times(targets, work);
    Arrays.setAll(work, i -> strength * work[i] - multipliers[i]);
    for (int step = 0; step < SETTLING_STEPS && targets.length > 0; step++) {
      measure(candidate);
      objective.smoothed(candidate, 1e-9);
      prepare();
      compliance.times(work, targets);
    }
  }

  /**
   * Measures the goal at the candidate's beams and at the targets; returns the terms that tie them.
   */
  double measure(Candidate candidate) {
    System.arraycopy(candidate.fields, 0, fields, 0, fields.length);
    for (int i = 0; i < targets.length; i++) {
      fields[nulls.place(i)] = targets[i];
    }
    objective.measure(candidate, fields);
    findGap(candidate.fields);
    return DoubleArrays.dot(multipliers, gap) - loss();
  }

  /** Returns about what closing the gap between fields and targets costs. */
  double loss() {
    return strength * gap();
  }

  void findGap(double[] measured) {
    for (int i = 0; i < targets.length; i++) {
      gap[i] = measured[nulls.place(i)] - targets[i];
    }
    inverseGram.times(gap, push);
  }

  /** Returns half the square of the gap, measured with the inverse of G. */
  double gap() {
    return DoubleArrays.dot(gap, push) / 2;
  }

  /** Turns the goal's gradient into all rows' coefficients, and writes the targets' slopes. */
  void differentiate(double[] coefficients, float[] slopes, int from) {
    for (int i = 0; i < targets.length; i++) {
      double coefficient = multipliers[i] - strength * push[i];
      slopes[from + i] = (float) (coefficients[nulls.place(i)] - coefficient);
      coefficients[nulls.place(i)] = coefficient;
    }
  }

  /** Moves the multipliers towards the coefficients. */
  void recentre() {
    DoubleArrays.add(-DUAL_STEP * strength, push, multipliers);
  }

  /** Returns false if W is as large as it can be. */
  boolean stiffen(double factor) {
    strength = Math.min(greatestStrength, factor * strength);
    return strength < greatestStrength;
  }

  /** Sets the targets' inverse curvature, for {@link #precondition}. */
  void prepare() {
    compliance.set(strength, inverseGram);
    for (int i = 0; i < nulls.rows.length; i++) {
      compliance.addToDiagonal(i, objective.curvature(nulls.rows[i]));
    }
    compliance.invert();
  }

  /** Writes a multiple of the targets' inverse curvature times their part of a vector. */
  void precondition(float factor, float[] vector, float[] result, int from) {
    for (int i = 0; i < targets.length; i++) {
      work[i] = vector[from + i];
    }
    compliance.times(work, answer);
    for (int i = 0; i < targets.length; i++) {
      result[from + i] = (float) (factor * answer[i]);
    }
  }

  /** Writes coefficients whose push, times the elements' ease, closes the gap. */
  void close(double[] coefficients) {
    Arrays.fill(coefficients, 0);
    for (int i = 0; i < targets.length; i++) {
      coefficients[nulls.place(i)] = -push[i];
    }
  }
}
