package org.fairbeam.mobility;

import static com.google.common.base.Preconditions.checkArgument;

import org.jspecify.annotations.Nullable;

/** The rectangle or box, parallel to the axes, in which a model keeps its nodes. */
public final class Area {
  private final Vector3 min;
  private final Vector3 max;

  private Area(Vector3 min, Vector3 max) {
    this.min = min;
    this.max = max;
  }

  /** Returns a level rectangle at the height of {@code origin}, its corner of least x and y. */
  public static Area rectangle(Vector3 origin, double widthM, double depthM) {
    return box(origin, new Vector3(widthM, depthM, 0));
  }

  /** Returns a box from its lowest corner and its size along x, y and z. */
  public static Area box(Vector3 origin, Vector3 size) {
    Vector3 max = origin.plus(size);
    checkArgument(
        origin.length() <= 1e9 && max.length() <= 1e9, "an area must lie within 1e9 m of 0");
    checkArgument(
        size.x() >= 1e-6 && size.y() >= 1e-6 && size.z() >= 0,
        "an area's size must be above 0 (1e-6 m) along x and y, and not negative along z, but is %s",
        size);
    return new Area(origin, max);
  }

  public Vector3 min() {
    return min;
  }

  public Vector3 max() {
    return max;
  }

  /** Returns whether a point is inside or on a wall. */
  public boolean contains(Vector3 point) {
    return clamp(point).distanceTo(point) == 0;
  }

  Vector3 size() {
    return max.minus(min);
  }

  Vector3 clamp(Vector3 point) {
    return new Vector3(
        Math.max(min.x(), Math.min(max.x(), point.x())),
        Math.max(min.y(), Math.min(max.y(), point.y())),
        Math.max(min.z(), Math.min(max.z(), point.z())));
  }

  Vector3 randomPoint(Draws draws) {
    return new Vector3(
        draws.between(min.x(), max.x()),
        draws.between(min.y(), max.y()),
        draws.between(min.z(), max.z()));
  }

  /** Returns, for each axis, the time until a node meets a wall; infinite if it never does. */
  Vector3 timesToWalls(Vector3 from, Vector3 velocity) {
    return new Vector3(
        timeToWall(from.x(), velocity.x(), min.x(), max.x()),
        timeToWall(from.y(), velocity.y(), min.y(), max.y()),
        timeToWall(from.z(), velocity.z(), min.z(), max.z()));
  }

  private static double timeToWall(double at, double rate, double low, double high) {
    return rate == 0 ? Double.POSITIVE_INFINITY : ((rate > 0 ? high : low) - at) / rate;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Area area && min.equals(area.min) && max.equals(area.max);
  }

  @Override
  public int hashCode() {
    return 31 * min.hashCode() + max.hashCode();
  }

  @Override
  public String toString() {
    return min + " to " + max;
  }
}
