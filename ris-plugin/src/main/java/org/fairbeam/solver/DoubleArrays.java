package org.fairbeam.solver;

/** Vector arithmetic for the solvers that work in double precision. */
final class DoubleArrays {
  private DoubleArrays() {}

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int n = 0; n < a.length; n++) {
      sum += a[n] * b[n];
    }
    return sum;
  }

  static void add(double factor, double[] values, double[] sum) {
    for (int n = 0; n < sum.length; n++) {
      sum[n] += factor * values[n];
    }
  }
}
