package org.fairbeam.io.internal.buildings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.mobility.Vector3;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * One building as its file gives it, in the file's coordinates, and perhaps broken.
 *
 * @param heightM NaN if it states none
 * @param isCut whether the file lacks some of its corners
 */
record Plot(String id, int line, List<Ring> rings, double heightM, boolean isCut) {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** Corners in order, of which the last need not repeat the first. */
  record Ring(List<Coordinate> corners, boolean isCourtyard) {}

  /** A building that can be simulated, and whether that took a repair. */
  record Built(Obstacle obstacle, boolean isMended) {}

  private record Area(Geometry shape, boolean isCourtyard) {}

  static boolean isClosed(List<Coordinate> corners) {
    return !corners.isEmpty() && corners.get(0).equals2D(corners.get(corners.size() - 1));
  }

  /** Returns the building with its corners placed; nothing if no area is left of it. */
  Optional<Built> build(Function<Coordinate, Vector3> place, double builtHeightM) {
    if (rings.size() == 1 && !rings.get(0).isCourtyard) {
      try {
        List<Vector3> corners = rings.get(0).corners.stream().map(place).toList();
        return Optional.of(new Built(Obstacle.polygon(corners, builtHeightM), isCut));
      } catch (IllegalArgumentException broken) {
        // It is mended below, which takes far longer.
      }
    }
    boolean isMended = isCut;
    double baseM = 0;
    List<Area> areas = new ArrayList<>();
    for (Ring ring : rings) {
      List<Vector3> corners = ring.corners.stream().map(place).toList();
      baseM = corners.isEmpty() ? baseM : corners.get(0).z();
      Polygon polygon = polygon(corners);
      boolean isWhole = !polygon.isEmpty() && polygon.isValid();
      isMended |= !isWhole;
      areas.add(new Area(isWhole ? polygon : GeometryFixer.fix(polygon), ring.isCourtyard));
    }
    List<List<Vector3>> whole = rings(footprint(areas), baseM);
    return whole.isEmpty()
        ? Optional.empty()
        : Optional.of(new Built(Obstacle.polygonOfRings(whole, builtHeightM), isMended));
  }

  private static Polygon polygon(List<Vector3> corners) {
    Coordinate[] closed = new Coordinate[corners.size() < 3 ? 0 : corners.size() + 1];
    for (int i = 0; i < closed.length; i++) {
      Vector3 corner = corners.get(i % corners.size());
      closed[i] = new Coordinate(corner.x(), corner.y());
    }
    return FACTORY.createPolygon(closed);
  }

  /** The largest goes first, so that a wing may stand within a courtyard. */
  private static Geometry footprint(List<Area> areas) {
    areas.sort(Comparator.comparingDouble(area -> -area.shape.getArea()));
    Geometry footprint = FACTORY.createPolygon();
    for (Area area : areas) {
      int operation = area.isCourtyard ? OverlayNG.DIFFERENCE : OverlayNG.UNION;
      Geometry result = OverlayNGRobust.overlay(footprint, area.shape, operation);
      // A sliver may collapse into a line, which is dropped.
      footprint =
          FACTORY.createMultiPolygon(
              GeometryFactory.toPolygonArray(PolygonExtracter.getPolygons(result)));
    }
    return footprint;
  }

  private static List<List<Vector3>> rings(Geometry footprint, double baseM) {
    List<List<Vector3>> rings = new ArrayList<>();
    Geometry lines = footprint.getBoundary();
    for (int i = 0; !lines.isEmpty() && i < lines.getNumGeometries(); i++) {
      List<Vector3> ring = new ArrayList<>();
      for (Coordinate corner : lines.getGeometryN(i).getCoordinates()) {
        ring.add(new Vector3(corner.x, corner.y, baseM));
      }
      rings.add(ring);
    }
    return rings;
  }
}
