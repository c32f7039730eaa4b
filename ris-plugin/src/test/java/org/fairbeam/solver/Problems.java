package org.fairbeam.solver;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.fairbeam.solver.internal.model.Algorithm;
import org.fairbeam.solver.internal.model.ProblemData;

/** Problems for the tests, and what follows from their definition alone. */
public final class Problems {
  public static final PhaseAmplitude LOSSY = PhaseAmplitude.of(0.2, 0.43 * Math.PI, 1.6);

  private Problems() {}

  public static double decibels(double ratio) {
    return 10 * Math.log10(ratio);
  }

  /** Returns a row's real and imaginary parts. */
  public static double[][] row(int elements, double gain, IntToDoubleFunction phaseRad) {
    double[][] row = new double[2][elements];
    Arrays.setAll(row[0], n -> gain * Math.cos(phaseRad.applyAsDouble(n)));
    Arrays.setAll(row[1], n -> gain * Math.sin(phaseRad.applyAsDouble(n)));
    return row;
  }

  /** Returns the row of a square surface at half a wavelength, towards direction cosines u, v. */
  public static double[][] steering(int side, double gain, double u, double v) {
    double middle = (side - 1) / 2.0;
    return row(
        side * side, gain, n -> Math.PI * (u * (n % side - middle) + v * (n / side - middle)));
  }

  static Problem ofRows(double[][]... rows) {
    Problem.Builder builder = Problem.builder(rows[0][0].length);
    for (int k = 0; k < rows.length; k++) {
      builder.user(k, 1).row(rows[k][0], rows[k][1], 0, 0);
    }
    return builder.build();
  }

  /** Returns users in random directions from a square surface. */
  static Problem beams(int side, int users, double gain, long seed) {
    Random random = new Random(seed);
    double[][][] rows = new double[users][][];
    Arrays.setAll(
        rows,
        k -> steering(side, gain, random.nextDouble(-0.7, 0.7), random.nextDouble(-0.7, 0.7)));
    return ofRows(rows);
  }

  /** Returns four users who are out of each other's beams and sidelobes. */
  static Problem apart(int side) {
    return ofRows(
        steering(side, 1, -0.6, -0.1),
        steering(side, 2, -0.2, 0.55),
        steering(side, 1, 0.15, -0.65),
        steering(side, 3, 0.7, 0.3));
  }

  /** Returns Rayleigh rows, uneven weights, and offsets of this size against the reflected part. */
  public static Problem rayleigh(int elements, int users, int rowsEach, double offset, long seed) {
    Random random = new Random(seed);
    Problem.Builder builder = Problem.builder(elements);
    for (int k = 0; k < users; k++) {
      builder.user(k, random.nextDouble(0.5, 2));
      for (int r = 0; r < rowsEach; r++) {
        double[][] row = new double[2][elements];
        Arrays.setAll(row[0], n -> random.nextGaussian());
        Arrays.setAll(row[1], n -> random.nextGaussian());
        double size = offset * elements;
        builder.row(row[0], row[1], size * random.nextGaussian(), size * random.nextGaussian());
      }
    }
    return builder.build();
  }

  /** Returns the weighted powers, straight from the formula. */
  static double[] weightedPowers(Problem problem, double[] phasesRad) {
    double[] powers = new double[problem.users()];
    double[] re = new double[phasesRad.length];
    double[] im = new double[phasesRad.length];
    Arrays.setAll(re, n -> problem.amplitude().at(phasesRad[n]) * Math.cos(phasesRad[n]));
    Arrays.setAll(im, n -> problem.amplitude().at(phasesRad[n]) * Math.sin(phasesRad[n]));
    for (Problem.Row row : problem.rows()) {
      double fieldRe = row.offsetRe();
      double fieldIm = row.offsetIm();
      for (int n = 0; n < re.length; n++) {
        fieldRe += row.re(n) * re[n] - row.im(n) * im[n];
        fieldIm += row.re(n) * im[n] + row.im(n) * re[n];
      }
      powers[row.user()] += problem.weight(row.user()) * (fieldRe * fieldRe + fieldIm * fieldIm);
    }
    return powers;
  }

  static double worst(Problem problem, double[] phasesRad) {
    return Arrays.stream(weightedPowers(problem, phasesRad)).min().orElseThrow();
  }

  /** Returns how far the best-served user is above the worst. */
  static double spreadDb(Problem problem, Solution solution) {
    var powers = Arrays.stream(weightedPowers(problem, solution.phasesRad())).summaryStatistics();
    return decibels(powers.getMax() / powers.getMin());
  }

  /** Returns the best objective among all phases of so many bits. */
  static double exhaustive(Problem problem, int bits) {
    int levels = 1 << bits;
    double[] phases = new double[problem.elements()];
    double best = 0;
    for (int code = 0; code < 1 << (bits * phases.length); code++) {
      for (int n = 0; n < phases.length; n++) {
        phases[n] = 2 * Math.PI * ((code >> (bits * n)) % levels) / levels;
      }
      best = Math.max(best, worst(problem, phases));
    }
    return best;
  }

  public static ProblemData data(Problem problem) {
    return problem.data;
  }

  public static Solver solver(Algorithm algorithm) {
    return new Solvers.BuiltIn(algorithm);
  }
}
