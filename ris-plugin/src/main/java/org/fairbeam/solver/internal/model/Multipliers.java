package org.fairbeam.solver.internal.model;

import org.fairbeam.solver.internal.math.DoubleArrays;

/** The first-order rule for the users' Lagrange multipliers: the weak pull harder. */
public final class Multipliers {
  /** A user in need has at least this part of its fair pull, from which it can grow. */
  private static final double LEAST = 0.02;

  private Multipliers() {}

  /** Changes each pull by at most {@code rate} of itself, then normalises them. */
  public static void balance(
      ScaledProblem problem, double[] pull, double[] amplitudes, double rate) {
    double given = 0;
    double asked = 0;
    for (int k = 0; k < pull.length; k++) {
      given += pull[k] * amplitudes[k];
      asked += pull[k] * problem.demand[k];
    }
    for (int k = 0; k < pull.length; k++) {
      double due = given / asked * problem.demand[k];
      double amplitude = amplitudes[k];
      // Under a strong offset the pull commands only a small part of the amplitude.
      double commanded = problem.hasOffsets && amplitude > 1 ? 1 : amplitude + 1e-30;
      double lack = (due - amplitude) / commanded;
      double least = LEAST * (due < 1 ? due : 1);
      double next = pull[k] * (1 + rate * (lack > 1 ? 1 : lack < -1 ? -1 : lack));
      // Multipliers that fade are cut off before they become subnormal floats, which are slow.
      pull[k] = next < least && lack > 0 ? least : next < 1e-12 * least ? 0 : next;
    }
    normalise(pull);
  }

  /** Scales pulls, which must not all be zero, to norm 1. */
  public static void normalise(double[] pull) {
    DoubleArrays.scale(1 / Math.sqrt(DoubleArrays.dot(pull, pull)), pull);
  }
}
