package org.fairbeam.simulation.internal.link;

import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.simulation.internal.world.Cell;

/** The field from each source at each point of a user. A sector is judged by its worst point. */
public final class FieldSums {
  private final int points;
  private final int sources;

  /** The mean field's real and imaginary part, and the spread of power around it. */
  private final double[] sums;

  FieldSums(int points, int sources, double[] sums) {
    this.points = points;
    this.sources = sources;
    this.sums = sums;
  }

  /** Returns the power of all of a cell's sources, which for an array is that of maximum ratio. */
  public double signalW(Cell cell) {
    double leastW = Double.POSITIVE_INFINITY;
    for (int point = 0; point < points; point++) {
      leastW = Math.min(leastW, powerW(point, cell));
    }
    return leastW;
  }

  /** Returns the power from another cell. An array whose beams are unknown spreads it evenly. */
  double interferenceW(Cell cell) {
    double mostW = 0;
    for (int point = 0; point < points; point++) {
      mostW = Math.max(mostW, powerW(point, cell));
    }
    return cell.steers() ? mostW / cell.sources().size() : mostW;
  }

  private double powerW(int point, Cell cell) {
    double powerW = 0;
    for (int m = 0; m < cell.sources().size(); m++) {
      int at = 3 * (point * sources + cell.first() + m);
      powerW += sums[at] * sums[at] + sums[at + 1] * sums[at + 1] + sums[at + 2];
    }
    return powerW;
  }

  /** Returns the power of one beam of an array. */
  double beamW(Cell cell, Beam beam) {
    ComplexArray drive = beam.drive();
    double mostW = 0;
    for (int point = 0; point < points; point++) {
      double re = 0;
      double im = 0;
      double spreadW = 0;
      for (int m = 0; m < drive.re.length; m++) {
        int at = 3 * (point * sources + cell.first() + m);
        re += sums[at] * drive.re[m] - sums[at + 1] * drive.im[m];
        im += sums[at] * drive.im[m] + sums[at + 1] * drive.re[m];
        spreadW += sums[at + 2] * (drive.re[m] * drive.re[m] + drive.im[m] * drive.im[m]);
      }
      mostW = Math.max(mostW, re * re + im * im + spreadW);
    }
    return mostW;
  }

  /** Returns the channel from each antenna of an array to the user's middle point. */
  ComplexArray channel(Cell cell) {
    ComplexArray channel = new ComplexArray(cell.sources().size());
    for (int m = 0; m < channel.re.length; m++) {
      int at = 3 * (points / 2 * sources + cell.first() + m);
      channel.re[m] = sums[at];
      channel.im[m] = sums[at + 1];
    }
    return channel;
  }
}
