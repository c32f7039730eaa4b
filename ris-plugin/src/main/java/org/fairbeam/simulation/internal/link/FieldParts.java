package org.fairbeam.simulation.internal.link;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.fairbeam.channel.internal.Complex;
import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.channel.internal.Propagation;

/**
 * The field at one user, path by path, from which its power follows whichever apertures are dark
 * and however long their turns are. There is a set of paths for each of the user's points and each
 * source: the direct one, one for all <em>steady</em> apertures together, which are never dark and
 * have one configuration for this user, and one for each configuration of each other aperture.
 */
public final class FieldParts {
  /** What an absent user receives. */
  static final FieldParts NONE = new FieldParts(1, 0, new double[0][]);

  private static final int DIRECT = 0;
  private static final int STEADY = 1;

  final int points;
  final int sources;
  private final double[][] planned;

  /** The number of each aperture's first path, and then the number of paths. */
  private final int[] firstPaths;

  private final double[] parts;

  /**
   * Makes room for the fields.
   *
   * @param planned for each aperture, the part of the time of each configuration that the user
   *     hears, for as long as no frame is known; empty if it is steady
   */
  public FieldParts(int points, int sources, double[][] planned) {
    this.points = points;
    this.sources = sources;
    this.planned = planned;
    firstPaths = new int[planned.length + 1];
    firstPaths[0] = STEADY + 1;
    for (int aperture = 0; aperture < planned.length; aperture++) {
      firstPaths[aperture + 1] = firstPaths[aperture] + planned[aperture].length;
    }
    parts = new double[2 * points * sources * firstPaths[planned.length]];
  }

  void setDirect(int point, int source, Complex field) {
    int at = index(point * sources + source, DIRECT);
    parts[at] = field.re();
    parts[at + 1] = field.im();
  }

  /** Adds to one source's field by way of the first aperture. */
  public void addReflected(int point, int source, Complex field) {
    int at = index(point * sources + source, path(0, 0));
    parts[at] += field.re();
    parts[at + 1] += field.im();
  }

  /**
   * Adds to the fields under one of the configurations heard, which count from 0. They come as a
   * {@link Propagation.FieldSink} takes them.
   */
  public void addReflected(
      int point, int aperture, int heard, int[] lit, ComplexArray fields, Complex factor) {
    int first = index(point * sources, path(aperture, heard));
    int stride = index(1, 0);
    for (int i = 0; i < lit.length; i++) {
      int at = first + lit[i] * stride;
      parts[at] += fields.re[i] * factor.re() - fields.im[i] * factor.im();
      parts[at + 1] += fields.re[i] * factor.im() + fields.im[i] * factor.re();
    }
  }

  private int path(int aperture, int heard) {
    return planned[aperture].length == 0 ? STEADY : firstPaths[aperture] + heard;
  }

  private int index(int link, int path) {
    return 2 * (link * firstPaths[planned.length] + path);
  }

  /** Returns the field of a point's source under one configuration. */
  Complex reflected(int point, int source, int aperture, int turn) {
    int at = index(point * sources + source, firstPaths[aperture] + turn);
    return new Complex(parts[at], parts[at + 1]);
  }

  /** Returns whether some aperture takes turns for other users. */
  boolean hearsTurns() {
    return Arrays.stream(planned).anyMatch(shares -> shares.length > 1);
  }

  /** Returns the direct paths alone. */
  FieldParts direct() {
    FieldParts direct = new FieldParts(points, sources, new double[0][]);
    for (int link = 0; link < points * sources; link++) {
      System.arraycopy(parts, index(link, DIRECT), direct.parts, direct.index(link, DIRECT), 2);
    }
    return direct;
  }

  /** Returns the fields by all paths. */
  public FieldSums lit() {
    return sum(aperture -> true);
  }

  /** Returns the fields by all paths but those of apertures that are dark. */
  public FieldSums sum(IntPredicate reflects) {
    return sum(reflects, Traffic.NONE);
  }

  /** Returns the same under turns of the lengths that they have in some traffic. */
  FieldSums sum(IntPredicate reflects, Traffic traffic) {
    double[] sums = new double[3 * points * sources];
    for (int link = 0; link < points * sources; link++) {
      sums[3 * link] = parts[index(link, DIRECT)] + parts[index(link, STEADY)];
      sums[3 * link + 1] = parts[index(link, DIRECT) + 1] + parts[index(link, STEADY) + 1];
    }
    double[][] means = new double[planned.length][];
    for (int aperture = 0; aperture < planned.length; aperture++) {
      if (planned[aperture].length == 0 || !reflects.test(aperture)) {
        continue;
      }
      if (planned[aperture].length == 1) {
        add(aperture, planned[aperture], sums);
        continue;
      }
      double[] shares = traffic.turnShares(aperture, planned[aperture]);
      add(aperture, shares, sums);
      means[aperture] = new double[sums.length];
      add(aperture, shares, means[aperture]);
    }
    return new FieldSums(this, sums, means);
  }

  /** Adds the mean of an aperture's field over its turns, and the spread of power around that. */
  private void add(int aperture, double[] shares, double[] sums) {
    for (int link = 0; link < points * sources; link++) {
      double re = 0;
      double im = 0;
      double powerW = 0;
      int at = index(link, firstPaths[aperture]);
      for (double share : shares) {
        re += share * parts[at];
        im += share * parts[at + 1];
        powerW += share * (parts[at] * parts[at] + parts[at + 1] * parts[at + 1]);
        at += 2;
      }
      sums[3 * link] += re;
      sums[3 * link + 1] += im;
      sums[3 * link + 2] += Math.max(0, powerW - (re * re + im * im));
    }
  }
}
