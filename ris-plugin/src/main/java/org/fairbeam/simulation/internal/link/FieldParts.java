package org.fairbeam.simulation.internal.link;

import java.util.function.IntPredicate;
import org.fairbeam.channel.internal.Complex;

/**
 * The field at one user, path by path, from which its power follows whichever apertures are dark.
 * There is a set of paths for each of the user's points and each source. A path by an aperture that
 * takes turns for other users has a mean field, and a spread of power around it.
 */
public final class FieldParts {
  /** What an absent user receives. */
  static final FieldParts NONE = new FieldParts(1, 0, 0);

  private final int points;
  private final int sources;
  private final int apertures;
  private final double[] parts;

  public FieldParts(int points, int sources, int apertures) {
    this.points = points;
    this.sources = sources;
    this.apertures = apertures;
    parts = new double[3 * points * sources * (apertures + 1)];
  }

  void setDirect(int point, int source, Complex field) {
    setReflected(point, source, -1, field, 0);
  }

  public void setReflected(int point, int source, int aperture, Complex mean, double spreadW) {
    int at = 3 * ((point * sources + source) * (apertures + 1) + aperture + 1);
    parts[at] = mean.re();
    parts[at + 1] = mean.im();
    parts[at + 2] = spreadW;
  }

  /** Returns the direct paths alone. */
  FieldParts direct() {
    FieldParts direct = new FieldParts(points, sources, 0);
    for (int i = 0; i < points * sources; i++) {
      System.arraycopy(parts, 3 * i * (apertures + 1), direct.parts, 3 * i, 3);
    }
    return direct;
  }

  /** Returns the fields by all paths. */
  public FieldSums lit() {
    return sum(aperture -> true);
  }

  /** Returns the fields by the direct path and the apertures that reflect. */
  public FieldSums sum(IntPredicate reflects) {
    double[] sums = new double[3 * points * sources];
    for (int i = 0; i < points * sources; i++) {
      for (int aperture = -1; aperture < apertures; aperture++) {
        if (aperture < 0 || reflects.test(aperture)) {
          int at = 3 * (i * (apertures + 1) + aperture + 1);
          sums[3 * i] += parts[at];
          sums[3 * i + 1] += parts[at + 1];
          sums[3 * i + 2] += parts[at + 2];
        }
      }
    }
    return new FieldSums(points, sources, sums);
  }
}
