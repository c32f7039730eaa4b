package org.fairbeam.solver;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Iterates on one coefficient a row: turns each to its field, and raises the weak users'. */
final class MaSolver implements Solver {
  private final int iterations;

  MaSolver(double effort) {
    iterations = (int) Math.ceil(150 * effort);
  }

  @Override
  public Solution solve(Problem problem, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = problem.elements();
    List<Problem.Row> rows = problem.rows();
    double[] re = new double[size];
    double[] im = new double[size];
    Arrays.setAll(re, n -> random.nextDouble(-1, 1));
    Arrays.setAll(im, n -> random.nextDouble(-1, 1));
    double[] alone = UpperBound.alone(problem);
    double[] pull = Arrays.stream(alone).map(a -> a > 0 ? 1 / a : 0).toArray();
    for (int i = 0; i < iterations; i++) {
      double[] sumRe = new double[size];
      double[] sumIm = new double[size];
      double[] powers = new double[alone.length];
      for (Problem.Row row : rows) {
        double fieldRe = row.offsetRe();
        double fieldIm = row.offsetIm();
        for (int n = 0; n < size; n++) {
          fieldRe += row.re()[n] * re[n] - row.im()[n] * im[n];
          fieldIm += row.re()[n] * im[n] + row.im()[n] * re[n];
        }
        double weight = problem.weight(row.user());
        powers[row.user()] += weight * (fieldRe * fieldRe + fieldIm * fieldIm);
        double scale = weight * pull[row.user()];
        for (int n = 0; n < size; n++) {
          sumRe[n] += scale * (row.re()[n] * fieldRe + row.im()[n] * fieldIm);
          sumIm[n] += scale * (row.re()[n] * fieldIm - row.im()[n] * fieldRe);
        }
      }
      double norm = Arrays.stream(sumRe).map(Math::abs).average().orElseThrow();
      for (int n = 0; n < size; n++) {
        double x = sumRe[n] + norm * re[n];
        double y = sumIm[n] + norm * im[n];
        double length = Math.sqrt(x * x + y * y);
        re[n] = length > 0 ? x / length : 1;
        im[n] = length > 0 ? y / length : 0;
      }
      double worst = Arrays.stream(powers).filter(p -> p > 0).min().orElse(1);
      double total = Arrays.stream(pull).sum();
      for (int k = 0; k < pull.length; k++) {
        pull[k] *= powers[k] > 0 ? Math.pow(worst / powers[k], 0.2) / total : 0;
      }
    }
    double[] phases = new double[size];
    Arrays.setAll(phases, n -> Math.atan2(im[n], re[n]));
    return Solution.of(problem, phases, iterations, true);
  }
}
