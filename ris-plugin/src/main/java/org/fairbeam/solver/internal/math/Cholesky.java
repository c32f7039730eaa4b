package org.fairbeam.solver.internal.math;

/**
 * Inverts small positive definite matrices in place. EJML's would allocate for each size, and fail
 * where rounding leaves a pivot just below zero; here such a pivot is raised.
 */
public final class Cholesky {
  private static final double LEAST_PIVOT = 1e-14;

  private Cholesky() {}

  /** Replaces a Hermitian matrix, of which the lower triangle is read, by its whole inverse. */
  public static void invert(double[][] re, double[][] im, int size) {
    for (int i = 0; i < size; i++) {
      double[] x = re[i];
      double[] y = im[i];
      double pivot = x[i];
      for (int j = 0; j < i; j++) {
        double[] u = re[j];
        double[] v = im[j];
        double sumRe = x[j];
        double sumIm = y[j];
        for (int p = 0; p < j; p++) {
          sumRe -= x[p] * u[p] + y[p] * v[p];
          sumIm -= y[p] * u[p] - x[p] * v[p];
        }
        x[j] = sumRe * u[j];
        y[j] = sumIm * u[j];
        pivot -= x[j] * x[j] + y[j] * y[j];
      }
      x[i] = 1 / Math.sqrt(Math.max(pivot, LEAST_PIVOT * x[i]));
      y[i] = 0;
    }
    // Column j of the factor's inverse goes into row j of the upper triangle.
    for (int j = 0; j < size; j++) {
      double[] u = re[j];
      double[] v = im[j];
      for (int i = j + 1; i < size; i++) {
        double[] x = re[i];
        double[] y = im[i];
        double sumRe = 0;
        double sumIm = 0;
        for (int p = j; p < i; p++) {
          sumRe -= x[p] * u[p] - y[p] * v[p];
          sumIm -= x[p] * v[p] + y[p] * u[p];
        }
        u[i] = sumRe * x[i];
        v[i] = sumIm * x[i];
      }
    }
    multiplyColumns(re, im, size);
  }

  private static void multiplyColumns(double[][] re, double[][] im, int size) {
    for (int j = 0; j < size; j++) {
      double[] u = re[j];
      double[] v = im[j];
      for (int i = j; i < size; i++) {
        double[] x = re[i];
        double[] y = im[i];
        double sumRe = 0;
        double sumIm = 0;
        for (int p = i; p < size; p++) {
          sumRe += x[p] * u[p] + y[p] * v[p];
          sumIm += x[p] * v[p] - y[p] * u[p];
        }
        x[j] = sumRe;
        y[j] = sumIm;
        u[i] = sumRe;
        v[i] = -sumIm;
      }
    }
  }
}
