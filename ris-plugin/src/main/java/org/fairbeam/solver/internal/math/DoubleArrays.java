package org.fairbeam.solver.internal.math;

/** Vector arithmetic for the solvers that work in double precision. */
public final class DoubleArrays {
  private DoubleArrays() {}

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int n = 0; n < a.length; n++) {
      sum += a[n] * b[n];
    }
    return sum;
  }

  public static void add(double factor, double[] values, double[] sum) {
    for (int n = 0; n < sum.length; n++) {
      sum[n] += factor * values[n];
    }
  }

  /** Turns the complex numbers in a range, which has their real and imaginary parts in turn. */
  public static void rotate(double[] values, int from, int to, double cos, double sin) {
    for (int i = from; i < to; i += 2) {
      double re = values[i];
      values[i] = re * cos - values[i + 1] * sin;
      values[i + 1] = re * sin + values[i + 1] * cos;
    }
  }

  public static void scale(double factor, double[] values) {
    for (int n = 0; n < values.length; n++) {
      values[n] *= factor;
    }
  }
}
