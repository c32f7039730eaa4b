package org.fairbeam.solver;

/** Loops so simple that the compiler vectorises them by itself. */
final class FloatArrays {
  private FloatArrays() {}

  static void add(float factor, float[] values, float[] sum) {
    for (int n = 0; n < sum.length; n++) {
      sum[n] += factor * values[n];
    }
  }

  static void scale(float factor, float[] values, float[] result) {
    for (int n = 0; n < result.length; n++) {
      result[n] = factor * values[n];
    }
  }

  static void multiply(float factor, float[] a, float[] b, float[] result) {
    for (int n = 0; n < result.length; n++) {
      result[n] = factor * a[n] * b[n];
    }
  }
}
