package org.fairbeam.channel.internal.obstacle;

import java.util.List;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.mobility.Vector3;

/** A box or a building: a footprint, with its courtyards, between a floor and a flat roof. */
final class Prism extends Solid {
  /** So much of each end of a leg does not count, so that it may leave a face at a flat angle. */
  private static final double END_M = 100 * TOUCH_M;

  private final List<List<Vector3>> rings;

  Prism(Obstacle obstacle) {
    super(obstacle);
    rings =
        isBox()
            ? List.of(
                List.of(
                    from,
                    new Vector3(to.x(), from.y(), from.z()),
                    new Vector3(to.x(), to.y(), from.z()),
                    new Vector3(from.x(), to.y(), from.z())))
            : obstacle.rings();
  }

  boolean isBox() {
    return obstacle.rings().isEmpty();
  }

  @Override
  public List<List<Vector3>> rings() {
    return rings;
  }

  @Override
  public boolean obstructs(Vector3 a, Vector3 b) {
    // The floor counts as inside, so that nodes at z = 0 do not see under a building.
    double roofM = topM() - TOUCH_M;
    double start = END_M / a.distanceTo(b);
    double end = 1 - start;
    if (a.z() != b.z()) {
      double atFloor = (baseM() - a.z()) / (b.z() - a.z());
      double atRoof = (roofM - a.z()) / (b.z() - a.z());
      start = Math.max(start, Math.min(atFloor, atRoof));
      end = Math.min(end, Math.max(atFloor, atRoof));
    } else if (a.z() < baseM() || a.z() > roofM) {
      return false;
    }
    if (start >= end) {
      return false;
    }
    Vector3 left = leftOf(a, b);
    if (left.equals(Vector3.ZERO)) {
      return covers(a) && !isOnOutline(a);
    }
    // A leg along a face is inside only if it is moved to one side.
    double groundM = left.y() * (b.x() - a.x()) - left.x() * (b.y() - a.y());
    return isEntered(a, left, TOUCH_M, start * groundM, end * groundM)
        && isEntered(a, left, -TOUCH_M, start * groundM, end * groundM);
  }

  /** Returns whether the footprint holds any of a stretch of a line that passes beside a point. */
  private boolean isEntered(Vector3 a, Vector3 left, double asideM, double startM, double endM) {
    double insideM = 0;
    for (List<Vector3> ring : rings) {
      Vector3 p = ring.get(ring.size() - 1);
      double sideP = (p.x() - a.x()) * left.x() + (p.y() - a.y()) * left.y() - asideM;
      for (int i = 0; i < ring.size(); i++) {
        Vector3 q = ring.get(i);
        double sideQ = (q.x() - a.x()) * left.x() + (q.y() - a.y()) * left.y() - asideM;
        if ((sideP > 0) != (sideQ > 0)) {
          double part = sideP / (sideP - sideQ);
          double alongM =
              (p.x() - a.x() + part * (q.x() - p.x())) * left.y()
                  - (p.y() - a.y() + part * (q.y() - p.y())) * left.x();
          // The line leaves where an edge crosses it to the left, and enters where one crosses
          // back.
          insideM += (sideQ > 0 ? 1 : -1) * Math.max(startM, Math.min(endM, alongM));
        }
        p = q;
        sideP = sideQ;
      }
    }
    return insideM > Math.min(TOUCH_M, (endM - startM) / 2);
  }

  @Override
  public boolean encloses(Vector3 point) {
    return point.z() >= baseM()
        && point.z() < topM() - TOUCH_M
        && covers(point)
        && !isOnOutline(point);
  }

  @Override
  boolean holds(Vector3 point) {
    return point.z() >= baseM() - TOUCH_M
        && point.z() <= topM() + TOUCH_M
        && isWithinBounds(point)
        && (covers(point) || isOnOutline(point));
  }

  @Override
  boolean covers(Vector3 point) {
    return isWithinBounds(point) && Rings.enclose(rings, point);
  }

  private boolean isWithinBounds(Vector3 point) {
    return point.x() >= from.x() - TOUCH_M
        && point.x() <= to.x() + TOUCH_M
        && point.y() >= from.y() - TOUCH_M
        && point.y() <= to.y() + TOUCH_M;
  }

  private boolean isOnOutline(Vector3 point) {
    return faces().stream().anyMatch(face -> face.distanceInPlanM(point) <= TOUCH_M);
  }
}
