package org.fairbeam.solver.internal;

/** A mutable complex vector in single precision, with real and imaginary parts apart. */
public final class Split {
  public final float[] re;
  public final float[] im;

  /** Makes a vector of zeros. */
  public Split(int length) {
    re = new float[length];
    im = new float[length];
  }

  /** Makes a matrix of zeros. */
  public static Split[] matrix(int rows, int length) {
    Split[] matrix = new Split[rows];
    for (int r = 0; r < rows; r++) {
      matrix[r] = new Split(length);
    }
    return matrix;
  }

  /** Takes the values of a vector of the same length. */
  public void set(Split other) {
    System.arraycopy(other.re, 0, re, 0, re.length);
    System.arraycopy(other.im, 0, im, 0, im.length);
  }
}
