package org.fairbeam.io.internal.channels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fairbeam.channel.internal.ComplexArray;

/**
 * The channels of one trial. User k hears antenna m through {@code direct[k][m] + sum_n
 * cascade[k][m][n] exp(j w_n)}: nothing is conjugated.
 */
public final class TrialChannels {
  public final double[][][] re;
  public final double[][][] im;
  public final double[][] directRe;
  public final double[][] directIm;

  TrialChannels(int users, int antennas, int elements) {
    re = new double[users][antennas][elements];
    im = new double[users][antennas][elements];
    directRe = new double[users][antennas];
    directIm = new double[users][antennas];
  }

  /**
   * Returns the channels of the one beam that all antennas send in phase, with equal parts of 1 W.
   */
  public TrialChannels asOneBeam() {
    int antennas = re[0].length;
    if (antennas == 1) {
      return this;
    }
    double part = 1 / Math.sqrt(antennas);
    TrialChannels beam = new TrialChannels(re.length, 1, re[0][0].length);
    for (int k = 0; k < re.length; k++) {
      for (int m = 0; m < antennas; m++) {
        beam.directRe[k][0] += part * directRe[k][m];
        beam.directIm[k][0] += part * directIm[k][m];
        for (int n = 0; n < re[k][m].length; n++) {
          beam.re[k][0][n] += part * re[k][m][n];
          beam.im[k][0][n] += part * im[k][m][n];
        }
      }
    }
    return beam;
  }

  /** Returns what each user hears of each antenna under these phases. */
  public List<ComplexArray> fields(double[] phasesRad) {
    double[] cos = Arrays.stream(phasesRad).map(Math::cos).toArray();
    double[] sin = Arrays.stream(phasesRad).map(Math::sin).toArray();
    List<ComplexArray> fields = new ArrayList<>();
    for (int k = 0; k < re.length; k++) {
      fields.add(new ComplexArray(re[k].length));
      for (int m = 0; m < re[k].length; m++) {
        double x = directRe[k][m];
        double y = directIm[k][m];
        for (int n = 0; n < cos.length; n++) {
          x += re[k][m][n] * cos[n] - im[k][m][n] * sin[n];
          y += re[k][m][n] * sin[n] + im[k][m][n] * cos[n];
        }
        fields.get(k).re[m] = x;
        fields.get(k).im[m] = y;
      }
    }
    return fields;
  }

  /** Returns the largest real or imaginary part among a user's channels. */
  public double largest(int user) {
    double largest = 0;
    for (int m = 0; m < re[user].length; m++) {
      largest =
          Math.max(largest, Math.max(Math.abs(directRe[user][m]), Math.abs(directIm[user][m])));
      for (int n = 0; n < re[user][m].length; n++) {
        largest = Math.max(largest, Math.max(Math.abs(re[user][m][n]), Math.abs(im[user][m][n])));
      }
    }
    return largest;
  }
}
