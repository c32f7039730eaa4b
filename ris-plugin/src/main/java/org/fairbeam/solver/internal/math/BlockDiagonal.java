package org.fairbeam.solver.internal.math;

import java.util.Arrays;

/**
 * A Hermitian matrix of which only square blocks on the diagonal are kept, since an inverse costs
 * the cube of its size. Vectors have real and imaginary parts in turn.
 */
public final class BlockDiagonal {
  /** The rows of a block; a matrix of up to this size is kept whole. */
  public static final int BLOCK = 128;

  private final double[][] re;
  private final double[][] im;

  public BlockDiagonal(int size) {
    re = new double[size][Math.min(BLOCK, size)];
    im = new double[size][Math.min(BLOCK, size)];
  }

  /** Returns the first column that is kept of a row. */
  public static int firstColumn(int row) {
    return row - row % BLOCK;
  }

  /** Returns about the complex multiplications that {@link #invert} costs. */
  public double inversionCost() {
    return Math.pow(Math.min(BLOCK, re.length), 2) * re.length / 2;
  }

  /** Sets an entry on or below the diagonal; {@link #invert} reads no others. */
  public void set(int row, int column, double real, double imaginary) {
    re[row][column % BLOCK] = real;
    im[row][column % BLOCK] = imaginary;
  }

  /** Sets this to a multiple of another matrix. */
  public void set(double factor, BlockDiagonal other) {
    for (int i = 0; i < re.length; i++) {
      for (int j = 0; j < re[i].length; j++) {
        re[i][j] = factor * other.re[i][j];
        im[i][j] = factor * other.im[i][j];
      }
    }
  }

  public double diagonal(int row) {
    return re[row][row % BLOCK];
  }

  public void addToDiagonal(int row, double value) {
    re[row][row % BLOCK] += value;
  }

  /** Replaces a positive definite matrix by its inverse. */
  public void invert() {
    for (int first = 0; first < re.length; first += BLOCK) {
      int end = Math.min(re.length, first + BLOCK);
      Cholesky.invert(
          Arrays.copyOfRange(re, first, end), Arrays.copyOfRange(im, first, end), end - first);
    }
  }

  /** Writes the product with a vector into another. */
  public void times(double[] vector, double[] result) {
    for (int i = 0; i < re.length; i++) {
      int first = firstColumn(i);
      int count = Math.min(BLOCK, re.length - first);
      double[] x = re[i];
      double[] y = im[i];
      double sumRe = 0;
      double sumIm = 0;
      for (int j = 0, at = 2 * first; j < count; j++, at += 2) {
        sumRe += x[j] * vector[at] - y[j] * vector[at + 1];
        sumIm += x[j] * vector[at + 1] + y[j] * vector[at];
      }
      result[2 * i] = sumRe;
      result[2 * i + 1] = sumIm;
    }
  }
}
