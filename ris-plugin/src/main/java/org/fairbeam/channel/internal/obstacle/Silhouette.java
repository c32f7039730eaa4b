package org.fairbeam.channel.internal.obstacle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What the screens of one body hide of a hop's wavefront.
 *
 * <p>In 3GPP TR 38.901, section 7.6.4.2, a screen hides {@code (F_h1 + F_h2)(F_w1 + F_w2)} of a
 * field, where an edge has {@code F = atan(+-(pi/2) sqrt(pi detour / L)) / pi}. That is the area of
 * a rectangle in the unit square of all F. Several screens hide the union of their rectangles,
 * which is the same however a face is cut.
 *
 * <p>F nears its limit so slowly that a street's clear houses would add up to many decibels. So a
 * silhouette fades away as the least detour to it grows from one wavelength to two.
 */
final class Silhouette {
  /** From this detour on, a body costs nothing. */
  static final double CLEAR_WAVELENGTHS = 2;

  /** A rectangle in signed detours. */
  private record Patch(double left, double right, double bottom, double top) {
    boolean contains(Patch other) {
      return left <= other.left
          && right >= other.right
          && bottom <= other.bottom
          && top >= other.top;
    }
  }

  private static final Comparator<Patch> FROM_THE_LEFT = Comparator.comparingDouble(Patch::left);

  private final double wavelengthM;
  private final List<Patch> patches = new ArrayList<>();
  private double clearanceM = Double.POSITIVE_INFINITY;
  private boolean isInLine;

  Silhouette(double wavelengthM) {
    this.wavelengthM = wavelengthM;
  }

  /** Adds a screen whose plane the hop crosses, by the detours of its sides, bottom and top. */
  void addAcross(double sideM, double otherSideM, double bottomM, double topM) {
    double asideM = Math.max(Math.min(sideM, otherSideM), -Math.max(sideM, otherSideM));
    isInLine |= asideM <= 0;
    clearanceM = Math.min(clearanceM, Math.max(asideM, Math.max(bottomM, -topM)));
    add(sideM, otherSideM, bottomM, topM);
  }

  void add(double sideM, double otherSideM, double bottomM, double topM) {
    Patch patch =
        new Patch(Math.min(sideM, otherSideM), Math.max(sideM, otherSideM), bottomM, topM);
    if (patch.left < patch.right && (patches.isEmpty() || !patches.get(0).contains(patch))) {
      patches.add(patch);
    }
  }

  /** Returns whether the hop passes through, over or under a screen. */
  boolean isInLine() {
    return isInLine;
  }

  /** Returns whether the hop is so far from the screens that they cost nothing. */
  boolean isClear() {
    return clearanceM >= CLEAR_WAVELENGTHS * wavelengthM;
  }

  /** Returns the part of the field that is hidden. */
  double hidden() {
    if (isClear()) {
      return 0;
    }
    double nearness = Math.min(1, CLEAR_WAVELENGTHS - clearanceM / wavelengthM);
    return nearness * nearness * (3 - 2 * nearness) * area();
  }

  /** Sweeps from left to right, with the patches that are open at each step, lowest first. */
  private double area() {
    patches.sort(FROM_THE_LEFT);
    List<Patch> open = new ArrayList<>();
    double area = 0;
    double atM = 0;
    double atF = 0;
    for (int next = 0; next < patches.size() || !open.isEmpty(); ) {
      double untilM = next < patches.size() ? patches.get(next).left : Double.POSITIVE_INFINITY;
      for (Patch patch : open) {
        untilM = Math.min(untilM, patch.right);
      }
      double untilF = untilM == atM ? atF : edgeTerm(untilM);
      area += untilM == atM ? 0 : (untilF - atF) * height(open);
      atM = untilM;
      atF = untilF;
      for (int i = open.size() - 1; i >= 0; i--) {
        if (open.get(i).right <= atM) {
          open.remove(i);
        }
      }
      for (; next < patches.size() && patches.get(next).left <= atM; next++) {
        Patch patch = patches.get(next);
        int place = 0;
        while (place < open.size() && open.get(place).bottom < patch.bottom) {
          place++;
        }
        open.add(place, patch);
      }
    }
    return area;
  }

  private double height(List<Patch> lowestFirst) {
    double height = 0;
    for (int i = 0; i < lowestFirst.size(); ) {
      double bottomM = lowestFirst.get(i).bottom;
      double topM = lowestFirst.get(i).top;
      while (++i < lowestFirst.size() && lowestFirst.get(i).bottom <= topM) {
        topM = Math.max(topM, lowestFirst.get(i).top);
      }
      height += edgeTerm(topM) - edgeTerm(bottomM);
    }
    return height;
  }

  private double edgeTerm(double detourM) {
    double f = Math.atan(Math.PI / 2 * Math.sqrt(Math.PI * Math.abs(detourM) / wavelengthM));
    return Math.copySign(f / Math.PI, detourM);
  }
}
