package org.fairbeam.channel.internal.obstacle;

import java.util.ArrayList;
import java.util.List;
import org.fairbeam.mobility.Vector3;

/**
 * Obstacles that touch, and so cast one soft shadow. It is that of their outer faces alone, and
 * does not depend on how the whole is cut into pieces.
 */
final class Body {
  /**
   * The floor or roof of a box that overhangs, which counts for a hop that ends below the floor.
   */
  private record Level(KnifeEdgeScreen screen, double floorM) {}

  private final List<KnifeEdgeScreen> uprights = new ArrayList<>();
  private final List<Level> levels = new ArrayList<>();

  void add(Solid piece, List<Solid> neighbours) {
    if (piece instanceof Wall) {
      uprights.add(KnifeEdgeScreen.of(piece.faces().get(0)));
      return;
    }
    for (Facade face : piece.faces()) {
      face.exposed(neighbours).forEach(part -> uprights.add(KnifeEdgeScreen.of(part)));
    }
    Vector3 beneath = piece.middle().minus(Solid.UP.times(10 * Solid.TOUCH_M));
    if (piece instanceof Prism prism
        && prism.isBox()
        && neighbours.stream().noneMatch(neighbour -> neighbour.holds(beneath))) {
      Vector3 size = piece.to.minus(piece.from);
      for (Vector3 corner : List.of(piece.from, piece.from.plus(Solid.UP.times(size.z())))) {
        KnifeEdgeScreen screen =
            KnifeEdgeScreen.of(corner, new Vector3(size.x(), 0, 0), new Vector3(0, 1, 0), size.y());
        levels.add(new Level(screen, piece.baseM()));
      }
    }
  }

  /** Returns what stands out from a facade by more than a distance. */
  Body inFrontOf(Facade facade, double distanceM) {
    Body front = new Body();
    for (KnifeEdgeScreen screen : uprights) {
      Vector3 end = screen.corner().plus(screen.along().times(screen.widthM()));
      if (Math.max(facade.frontM(screen.corner()), facade.frontM(end)) > distanceM) {
        front.uprights.add(screen);
      }
    }
    front.levels.addAll(levels);
    return front;
  }

  boolean isEmpty() {
    return uprights.isEmpty();
  }

  double distanceM(Vector3 point) {
    double leastM = Double.POSITIVE_INFINITY;
    for (KnifeEdgeScreen screen : uprights) {
      leastM = Math.min(leastM, screen.distanceM(point));
    }
    return leastM;
  }

  /** Returns the factor on a field between two points, if the body is opaque. */
  double transmission(Vector3 a, Vector3 b, double wavelengthM) {
    Silhouette upright = new Silhouette(wavelengthM);
    List<KnifeEdgeScreen> beside = new ArrayList<>();
    for (KnifeEdgeScreen screen : uprights) {
      if (!screen.markAcross(a, b, upright)) {
        beside.add(screen);
      }
    }
    if (upright.isInLine() && !upright.isClear()) {
      beside.forEach(screen -> screen.markBeside(a, b, upright));
    }
    Silhouette level = new Silhouette(wavelengthM);
    for (Level face : levels) {
      if (Math.min(a.z(), b.z()) < face.floorM) {
        face.screen.markAcross(a, b, level);
      }
    }
    return 1 - Math.max(upright.hidden(), level.hidden());
  }
}
