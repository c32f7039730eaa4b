package org.fairbeam.channel.internal.obstacle;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.fairbeam.mobility.Vector3;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** The closed lines that bound a footprint. A ring within another bounds a courtyard. */
public final class Rings {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private Rings() {}

  /** Checks rings, drops repeated corners, and turns each so that the inside is on its left. */
  public static List<List<Vector3>> tidy(List<? extends List<Vector3>> given) {
    checkArgument(!given.isEmpty(), "a polygon needs a ring of corners");
    List<List<Vector3>> rings = new ArrayList<>();
    for (List<Vector3> corners : given) {
      rings.add(withoutRepeats(corners));
    }
    double baseM = rings.get(0).get(0).z();
    List<LinearRing> lines = rings.stream().map(Rings::line).toList();
    List<List<Vector3>> turned = new ArrayList<>();
    for (int i = 0; i < rings.size(); i++) {
      List<Vector3> ring = rings.get(i);
      checkArgument(
          ring.stream().allMatch(corner -> corner.z() == baseM),
          "a polygon's corners are its feet: give them the same z, and a height");
      checkArgument(
          lines.get(i).isSimple(),
          "the outline crosses or touches itself; list the corners in their order round it");
      boolean isClockwise = Area.ofRingSigned(lines.get(i).getCoordinates()) > 0;
      turned.add(List.copyOf(isClockwise == isCourtyard(lines, i) ? ring : Lists.reverse(ring)));
    }
    return List.copyOf(turned);
  }

  private static List<Vector3> withoutRepeats(List<Vector3> corners) {
    List<Vector3> ring = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Vector3 corner = corners.get(i);
      checkArgument(corner.isFinite(), "a polygon's corners must be finite");
      if (corner.distanceTo(corners.get((i + 1) % corners.size())) != 0) {
        ring.add(corner);
      }
    }
    checkArgument(
        ring.size() >= 3, "a polygon needs three different corners; use a wall for something flat");
    return ring;
  }

  private static boolean isCourtyard(List<LinearRing> lines, int index) {
    LinearRing line = lines.get(index);
    boolean isWithin = false;
    for (int i = 0; i < lines.size(); i++) {
      if (i != index && lines.get(i).getEnvelopeInternal().intersects(line.getEnvelopeInternal())) {
        var relation = FACTORY.createPolygon(line).relate(FACTORY.createPolygon(lines.get(i)));
        checkArgument(
            !relation.isOverlaps(2, 2) && !relation.isEquals(2, 2),
            "two rings overlap; a courtyard must lie within its building");
        isWithin ^= relation.isWithin();
      }
    }
    return isWithin;
  }

  /** Returns whether a point lies within an odd number of rings, as seen from above. */
  static boolean enclose(List<List<Vector3>> rings, Vector3 point) {
    boolean isWithin = false;
    for (List<Vector3> ring : rings) {
      Vector3 p = ring.get(ring.size() - 1);
      for (Vector3 q : ring) {
        isWithin ^=
            (p.y() > point.y()) != (q.y() > point.y())
                && point.x() - p.x() < (point.y() - p.y()) / (q.y() - p.y()) * (q.x() - p.x());
        p = q;
      }
    }
    return isWithin;
  }

  /** Returns rings as lines in the plan. */
  static Geometry lines(List<List<Vector3>> rings) {
    return FACTORY.buildGeometry(rings.stream().map(Rings::line).toList());
  }

  private static LinearRing line(List<Vector3> ring) {
    Coordinate[] closed = new Coordinate[ring.size() + 1];
    for (int i = 0; i < closed.length; i++) {
      closed[i] = new Coordinate(ring.get(i % ring.size()).x(), ring.get(i % ring.size()).y());
    }
    return FACTORY.createLinearRing(closed);
  }
}
