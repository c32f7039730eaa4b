package org.fairbeam.channel.internal.obstacle;

import java.util.List;
import org.fairbeam.mobility.Vector3;

/** A thin upright rectangle, from one foot to the top of its other end. */
final class Wall extends Solid {
  private final Vector3 from;
  private final Vector3 to;

  Wall(Vector3 from, Vector3 to) {
    this.from = from;
    this.to = to;
  }

  @Override
  public List<Vector3> feet() {
    return List.of(from, new Vector3(to.x(), to.y(), from.z()));
  }

  @Override
  public double topM() {
    return to.z();
  }

  @Override
  public boolean obstructs(Vector3 a, Vector3 b) {
    Vector3 base = base();
    double lengthM = base.length();
    Vector3 normal = new Vector3(-base.y() / lengthM, base.x() / lengthM, 0);
    double sideA = a.minus(from).dot(normal);
    double sideB = b.minus(from).dot(normal);
    if (!separates(sideA, sideB)) {
      return false;
    }
    Vector3 hit = a.plus(b.minus(a).times(sideA / (sideA - sideB)));
    double alongM = hit.minus(from).dot(base) / lengthM;
    // The margin keeps a leg from slipping between two walls that share a corner.
    return alongM >= -TOUCH_M
        && alongM <= lengthM + TOUCH_M
        && hit.z() >= from.z() - TOUCH_M
        && hit.z() <= to.z();
  }

  @Override
  boolean holds(Vector3 point) {
    return false;
  }

  @Override
  List<KnifeEdgeScreen> screens() {
    return List.of(KnifeEdgeScreen.of(from, base(), UP, to.z() - from.z()));
  }

  private Vector3 base() {
    return new Vector3(to.x() - from.x(), to.y() - from.y(), 0);
  }
}
