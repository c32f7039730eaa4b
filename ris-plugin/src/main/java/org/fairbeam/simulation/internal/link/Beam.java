package org.fairbeam.simulation.internal.link;

import java.util.Arrays;
import org.fairbeam.channel.internal.Complex;
import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.solver.internal.precoder.Precoder;

/** How an array drives its antennas for one user's signal. Its energy is a part of the array's. */
public record Beam(ComplexArray drive) {
  /** Returns the beam that gives a user with this channel the most power for some energy. */
  public static Beam maximumRatio(ComplexArray channel, double energy) {
    ComplexArray drive = new ComplexArray(channel.re.length);
    double normW = 0;
    for (int m = 0; m < drive.re.length; m++) {
      normW += channel.re[m] * channel.re[m] + channel.im[m] * channel.im[m];
      drive.re[m] = channel.re[m];
      drive.im[m] = -channel.im[m];
    }
    drive.scale(normW == 0 ? 0 : Math.sqrt(energy / normW));
    return new Beam(drive);
  }

  /** Returns the part of the most power that a user gets by maximum ratio for another channel. */
  static double match(ComplexArray channel, ComplexArray known) {
    double mostW = maximumRatio(channel, 1).powerW(channel);
    return mostW == 0 ? 1 : maximumRatio(known, 1).powerW(channel) / mostW;
  }

  /** Returns the beam of all the energy along the boresight. */
  public static Beam inPhase(int antennas) {
    ComplexArray drive = new ComplexArray(antennas);
    Arrays.fill(drive.re, 1 / Math.sqrt(antennas));
    return new Beam(drive);
  }

  /** Returns the beam of one of a precoder's users. */
  public static Beam of(Precoder precoder, int user, int antennas) {
    ComplexArray drive = new ComplexArray(antennas);
    Arrays.setAll(drive.re, m -> precoder.re(m, user));
    Arrays.setAll(drive.im, m -> precoder.im(m, user));
    return new Beam(drive);
  }

  /** Returns the power at a receiver that hears each antenna through this channel. */
  public double powerW(ComplexArray channel) {
    Complex field = Complex.ZERO;
    for (int m = 0; m < drive.re.length; m++) {
      field = field.plus(channel.get(m).times(drive.get(m)));
    }
    return field.power();
  }
}
