package org.fairbeam.channel.internal.obstacle;

import java.util.List;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.mobility.Vector3;

/** A thin upright rectangle, from one foot to the top of its other end. */
final class Wall extends Solid {
  Wall(Obstacle obstacle) {
    super(obstacle);
  }

  @Override
  public List<List<Vector3>> rings() {
    return List.of(List.of(from, new Vector3(to.x(), to.y(), from.z())));
  }

  @Override
  public boolean obstructs(Vector3 a, Vector3 b) {
    Vector3 base = new Vector3(to.x() - from.x(), to.y() - from.y(), 0);
    double lengthM = base.length();
    Vector3 normal = leftOf(from, to);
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
  public boolean encloses(Vector3 point) {
    return false;
  }

  @Override
  boolean holds(Vector3 point) {
    return false;
  }

  @Override
  boolean covers(Vector3 point) {
    return false;
  }
}
