package org.fairbeam.channel.internal.obstacle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.mobility.Vector3;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.AbstractNode;
import org.locationtech.jts.index.strtree.Boundable;
import org.locationtech.jts.index.strtree.ItemBoundable;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds the solids near a line, and those that touch each other, without looking at the rest.
 * Bodies are put together when a hop first comes near them.
 */
final class SolidIndex {
  /** Obstacles this near each other touch. Maps give their corners in centimetres. */
  static final double JOINT_M = 0.02;

  /** How far to each side a hop along a joint is tried. */
  private static final double BESIDE_JOINT_M = 3 * Solid.TOUCH_M;

  private static final int NODE_CAPACITY = 8;

  private final List<Solid> solids = new ArrayList<>();
  private final Boundable root;
  private final Map<Obstacle, Body> bodies = new HashMap<>();

  /** Takes at least one obstacle. */
  SolidIndex(List<Obstacle> obstacles) {
    STRtree tree = new STRtree(NODE_CAPACITY);
    for (Obstacle obstacle : obstacles) {
      Solid solid = Solid.of(obstacle);
      solids.add(solid);
      tree.insert(solid.envelope(), solid);
    }
    root = tree.getRoot();
  }

  List<Solid> all() {
    return solids;
  }

  /** Returns the solids that may be within a distance of a line, as seen from above. */
  List<Solid> along(Vector3 a, Vector3 b, double reachM) {
    Envelope around = new Envelope(a.x(), b.x(), a.y(), b.y());
    around.expandBy(reachM);
    List<Solid> found = new ArrayList<>();
    collect(root, around, a, Solid.leftOf(a, b), reachM, found);
    return found;
  }

  /** The tree's own search would return all that is in the rectangle round a slanting line. */
  private static void collect(
      Boundable node, Envelope around, Vector3 a, Vector3 left, double reachM, List<Solid> found) {
    Envelope box = (Envelope) node.getBounds();
    if (!box.intersects(around)) {
      return;
    }
    double asideM =
        ((box.getMinX() + box.getMaxX()) / 2 - a.x()) * left.x()
            + ((box.getMinY() + box.getMaxY()) / 2 - a.y()) * left.y();
    double breadthM = box.getWidth() * Math.abs(left.x()) + box.getHeight() * Math.abs(left.y());
    if (Math.abs(asideM) > breadthM / 2 + reachM) {
      return;
    }
    if (node instanceof ItemBoundable leaf) {
      found.add((Solid) leaf.getItem());
      return;
    }
    for (Object child : ((AbstractNode) node).getChildBoundables()) {
      collect((Boundable) child, around, a, left, reachM, found);
    }
  }

  /** Returns the solids that a line may pass through. */
  List<Solid> on(Vector3 a, Vector3 b) {
    return along(a, b, 2 * BESIDE_JOINT_M);
  }

  /** Returns the sum of the losses of those solids that a line passes through. */
  static double lossDb(List<Solid> solids, Vector3 a, Vector3 b) {
    double lossDb = 0;
    for (Solid solid : crossed(solids, a, b)) {
      lossDb += solid.obstacle.lossDb();
    }
    return lossDb;
  }

  /**
   * Returns those solids that a line passes through. Exactly at a joint it would slip between two
   * boxes, or pay for two walls, so there it counts as passing on one side.
   */
  static List<Solid> crossed(List<Solid> solids, Vector3 a, Vector3 b) {
    List<Solid> crossed = obstructing(solids, a, b);
    if (solids.size() < 2 || !meetsJoint(solids, a, b)) {
      return crossed;
    }
    Vector3 left = Solid.leftOf(a, b);
    Vector3 aside = (left.equals(Vector3.ZERO) ? new Vector3(1, 1, 0) : left).times(BESIDE_JOINT_M);
    // The ends are drawn in, so that one on a face does not move behind it.
    Vector3 inwards = b.minus(a).times(Math.min(0.25, 1000 * BESIDE_JOINT_M / a.distanceTo(b)));
    Vector3 start = a.plus(inwards);
    Vector3 end = b.minus(inwards);
    List<Solid> onLeft = obstructing(solids, start.plus(aside), end.plus(aside));
    List<Solid> onRight = obstructing(solids, start.minus(aside), end.minus(aside));
    List<Solid> fewer = onLeft.size() <= onRight.size() ? onLeft : onRight;
    return fewer.isEmpty() ? crossed : fewer;
  }

  private static List<Solid> obstructing(List<Solid> solids, Vector3 a, Vector3 b) {
    List<Solid> found = new ArrayList<>();
    for (Solid solid : solids) {
      if (solid.obstructs(a, b)) {
        found.add(solid);
      }
    }
    return found;
  }

  /** Returns whether two solids have a corner on a line, as seen from above. */
  private static boolean meetsJoint(List<Solid> solids, Vector3 a, Vector3 b) {
    Vector3 left = Solid.leftOf(a, b);
    int met = 0;
    for (Solid solid : solids) {
      boolean hasCorner = false;
      for (List<Vector3> ring : solid.rings()) {
        for (Vector3 corner : ring) {
          hasCorner |= Math.abs(corner.minus(a).dot(left)) < BESIDE_JOINT_M;
        }
      }
      met += hasCorner ? 1 : 0;
    }
    return met >= 2;
  }

  /** Returns the parts of a solid's faces that are in the open. */
  List<Facade> facades(Solid solid) {
    List<Solid> neighbours = neighbours(solid);
    return solid.faces().stream().flatMap(face -> face.exposed(neighbours).stream()).toList();
  }

  /** Returns the body that a solid is part of. */
  synchronized Body body(Solid solid) {
    Body body = bodies.get(solid.obstacle);
    if (body == null) {
      body = new Body();
      bodies.put(solid.obstacle, body);
      List<Solid> pieces = new ArrayList<>(List.of(solid));
      for (int i = 0; i < pieces.size(); i++) {
        List<Solid> neighbours = neighbours(pieces.get(i));
        body.add(pieces.get(i), neighbours);
        for (Solid neighbour : neighbours) {
          if (bodies.putIfAbsent(neighbour.obstacle, body) == null) {
            pieces.add(neighbour);
          }
        }
      }
    }
    return body;
  }

  private List<Solid> neighbours(Solid solid) {
    Envelope around = solid.envelope();
    around.expandBy(JOINT_M);
    List<Solid> near = new ArrayList<>();
    collect(root, around, Vector3.ZERO, Vector3.ZERO, 0, near);
    near.removeIf(other -> other.equals(solid) || !touch(solid, other));
    return near;
  }

  private static boolean touch(Solid one, Solid other) {
    return one.baseM() <= other.topM() + JOINT_M
        && other.baseM() <= one.topM() + JOINT_M
        && (one.covers(other.feet().get(0))
            || other.covers(one.feet().get(0))
            || Rings.lines(one.rings()).isWithinDistance(Rings.lines(other.rings()), JOINT_M));
  }
}
