package org.fairbeam.solver.internal.precoder;

import org.fairbeam.solver.internal.math.DoubleArrays;

/**
 * What each antenna sends of each user's stream. User k hears stream j through {@code sum_m
 * channel[k][m] precoder(m, j)}. The squares of all entries sum to 1, or all are 0 if no user can
 * be reached.
 */
public final class Precoder {
  private final double[][] re;
  private final double[][] im;

  /** Takes over arrays of users x antennas, and normalises them. */
  Precoder(double[][] re, double[][] im) {
    this.re = re;
    this.im = im;
    double square = 0;
    for (int k = 0; k < re.length; k++) {
      square += DoubleArrays.dot(re[k], re[k]) + DoubleArrays.dot(im[k], im[k]);
    }
    double scale = square > 0 ? 1 / Math.sqrt(square) : 0;
    for (int k = 0; k < re.length; k++) {
      DoubleArrays.scale(scale, re[k]);
      DoubleArrays.scale(scale, im[k]);
    }
  }

  public int users() {
    return re.length;
  }

  public double re(int antenna, int user) {
    return re[user][antenna];
  }

  public double im(int antenna, int user) {
    return im[user][antenna];
  }

  /** Returns the power of a user's stream at a receiver with this channel from each antenna. */
  public double powerW(double[] channelRe, double[] channelIm, int user) {
    double x = DoubleArrays.dot(channelRe, re[user]) - DoubleArrays.dot(channelIm, im[user]);
    double y = DoubleArrays.dot(channelRe, im[user]) + DoubleArrays.dot(channelIm, re[user]);
    return x * x + y * y;
  }
}
