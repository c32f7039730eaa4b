package org.fairbeam.channel.internal;

import java.util.Arrays;

/** One complex number per element, with the parts split so that loops vectorise. */
public final class ComplexArray {
  public final double[] re;
  public final double[] im;

  public ComplexArray(int length) {
    re = new double[length];
    im = new double[length];
  }

  public Complex get(int index) {
    return new Complex(re[index], im[index]);
  }

  public void set(int index, Complex value) {
    re[index] = value.re();
    im[index] = value.im();
  }

  public void clear() {
    Arrays.fill(re, 0);
    Arrays.fill(im, 0);
  }

  /** Adds {@code factor * source} to the entries from {@code start} on. */
  public void add(int start, ComplexArray source, Complex factor) {
    double fr = factor.re();
    double fi = factor.im();
    for (int n = 0; n < source.re.length; n++) {
      re[start + n] += fr * source.re[n] - fi * source.im[n];
      im[start + n] += fr * source.im[n] + fi * source.re[n];
    }
  }

  /** Copies all of {@code source} to the entries from {@code start} on. */
  public void set(int start, ComplexArray source) {
    System.arraycopy(source.re, 0, re, start, source.re.length);
    System.arraycopy(source.im, 0, im, start, source.im.length);
  }

  /** Sets one entry to {@code exp(j 2 pi cycles)}. */
  public void setPhasor(int index, double cycles) {
    re[index] = Math.cos(2 * Math.PI * cycles);
    im[index] = Math.sin(2 * Math.PI * cycles);
  }

  public void scale(double factor) {
    for (int n = 0; n < re.length; n++) {
      re[n] *= factor;
      im[n] *= factor;
    }
  }
}
