package org.fairbeam.simulation.internal.link;

import org.fairbeam.channel.internal.Complex;
import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.simulation.internal.world.Cell;

/**
 * The field from each source at each point of a user. A sector is judged by its worst point. Where
 * apertures take turns for other users, a field has a mean, and a spread of power around it.
 */
public final class FieldSums {
  private final FieldParts parts;
  private final int points;

  // The sources that it knows of.
  private final int first;
  private final int sources;

  /** The mean field's real and imaginary part, and the spread of power around it. */
  private final double[] sums;

  /** For each aperture that takes turns for other users, its part of the sums; else null. */
  private final double[][] means;

  FieldSums(FieldParts parts, double[] sums, double[][] means) {
    this(parts, 0, parts.sources, sums, means);
  }

  private FieldSums(FieldParts parts, int first, int sources, double[] sums, double[][] means) {
    this.parts = parts;
    this.first = first;
    this.sources = sources;
    this.sums = sums;
    this.means = means;
    points = parts.points;
  }

  private int index(int point, Cell cell, int source) {
    return 3 * (point * sources + cell.first() - first + source);
  }

  /** Returns the fields of a sender's cell under the configuration that it sends in. */
  FieldSums during(Traffic.Sender sender) {
    double[] mean = sender.aperture() < 0 ? null : means[sender.aperture()];
    if (mean == null) {
      return this;
    }
    Cell cell = sender.cell();
    int antennas = cell.sources().size();
    double[] then = new double[3 * points * antennas];
    for (int point = 0; point < points; point++) {
      for (int m = 0; m < antennas; m++) {
        Complex field = parts.reflected(point, cell.first() + m, sender.aperture(), sender.turn());
        int from = index(point, cell, m);
        int to = 3 * (point * antennas + m);
        then[to] = sums[from] - mean[from] + field.re();
        then[to + 1] = sums[from + 1] - mean[from + 1] + field.im();
        then[to + 2] = Math.max(0, sums[from + 2] - mean[from + 2]);
      }
    }
    return new FieldSums(parts, cell.first(), antennas, then, new double[0][]);
  }

  /** Returns the power of all of a cell's sources, which for an array is that of maximum ratio. */
  public double signalW(Cell cell) {
    return signalW(cell, this);
  }

  /** Returns the same if an array takes its maximum ratio from other fields than these. */
  double signalW(Cell cell, FieldSums known) {
    boolean isMisled = cell.steers() && !known.equals(this);
    double leastW = Double.POSITIVE_INFINITY;
    for (int point = 0; point < points; point++) {
      double match = isMisled ? Beam.match(channel(point, cell), known.channel(point, cell)) : 1;
      leastW = Math.min(leastW, match * powerW(point, cell));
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
      int at = index(point, cell, m);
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
        int at = index(point, cell, m);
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
    return channel(points / 2, cell);
  }

  private ComplexArray channel(int point, Cell cell) {
    ComplexArray channel = new ComplexArray(cell.sources().size());
    for (int m = 0; m < channel.re.length; m++) {
      channel.re[m] = sums[index(point, cell, m)];
      channel.im[m] = sums[index(point, cell, m) + 1];
    }
    return channel;
  }
}
