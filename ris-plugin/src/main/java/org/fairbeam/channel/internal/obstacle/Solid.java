package org.fairbeam.channel.internal.obstacle;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.mobility.Vector3;
import org.locationtech.jts.geom.Envelope;

/**
 * The geometry of one obstacle: an upright prism on a footprint, or a wall, which has no inside. No
 * other code knows what an obstacle's two corners mean.
 */
public abstract sealed class Solid permits Wall, Prism {
  /** A point this near to a face only touches it. */
  static final double TOUCH_M = 1e-6;

  static final Vector3 UP = new Vector3(0, 0, 1);

  final Obstacle obstacle;
  final Vector3 from;
  final Vector3 to;

  Solid(Obstacle obstacle) {
    this.obstacle = obstacle;
    from = obstacle.from();
    to = obstacle.to();
  }

  public static Solid of(Obstacle obstacle) {
    return obstacle.shape() == Obstacle.Shape.WALL ? new Wall(obstacle) : new Prism(obstacle);
  }

  /**
   * Returns the footprint's outlines and courtyards, at the height of the base. The inside is on
   * the left of each, and a wall's ring goes there and back.
   */
  public abstract List<List<Vector3>> rings();

  /** Returns whether the straight line between two points passes through. */
  public abstract boolean obstructs(Vector3 a, Vector3 b);

  /** Returns whether a point is inside, and not just on a face. */
  public abstract boolean encloses(Vector3 point);

  /** Returns whether a point is inside or on a face. What has no inside holds no point. */
  abstract boolean holds(Vector3 point);

  /** Returns whether the footprint lies above or below a point. */
  abstract boolean covers(Vector3 point);

  public final Obstacle obstacle() {
    return obstacle;
  }

  /** Names the obstacle for a message. */
  @Override
  public final String toString() {
    String kind = this instanceof Wall ? "wall" : obstacle.rings().isEmpty() ? "box" : "building";
    return obstacle.name().isEmpty()
        ? String.format(Locale.ROOT, "the %s around [%.1f, %.1f]", kind, middle().x(), middle().y())
        : kind + " '" + obstacle.name() + "'";
  }

  /** Returns the corners of the first outline. */
  public final List<Vector3> feet() {
    return rings().get(0);
  }

  public final double baseM() {
    return from.z();
  }

  /** Returns the z of the top, which may be infinite. */
  public final double topM() {
    return to.z();
  }

  /** Returns the middle of the rectangle round the footprint, at the height of the base. */
  public final Vector3 middle() {
    return new Vector3((from.x() + to.x()) / 2, (from.y() + to.y()) / 2, from.z());
  }

  /** Returns the rectangle round the footprint. */
  public final Envelope envelope() {
    return new Envelope(from.x(), to.x(), from.y(), to.y());
  }

  /** Returns every upright face, whether or not a neighbour hides it. */
  final List<Facade> faces() {
    List<Facade> faces = new ArrayList<>();
    for (List<Vector3> ring : rings()) {
      for (int i = 0; i < ring.size(); i++) {
        faces.add(new Facade(obstacle, ring.get(i), ring.get((i + 1) % ring.size()), topM()));
      }
    }
    return faces;
  }

  /** Returns whether a plane lies between two points with these signed distances from it. */
  static boolean separates(double sideA, double sideB) {
    return Math.min(sideA, sideB) <= -TOUCH_M && Math.max(sideA, sideB) >= TOUCH_M;
  }

  /** Returns the level unit vector to the left of a way; zero if the way is vertical. */
  static Vector3 leftOf(Vector3 a, Vector3 b) {
    double x = b.x() - a.x();
    double y = b.y() - a.y();
    double lengthM = Math.sqrt(x * x + y * y);
    return lengthM == 0 ? Vector3.ZERO : new Vector3(-y / lengthM, x / lengthM, 0);
  }
}
