package org.fairbeam.channel.internal.obstacle;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.mobility.Vector3;

/**
 * The geometry of one obstacle: an upright prism on a footprint. Each shape has a subclass, and no
 * other code knows what an obstacle's two corners mean.
 */
public abstract sealed class Solid permits Wall, Box {
  /** A point this near to a face only touches it. */
  static final double TOUCH_M = 1e-6;

  static final Vector3 UP = new Vector3(0, 0, 1);

  public static Solid of(Obstacle obstacle) {
    return switch (obstacle.shape()) {
      case WALL -> new Wall(obstacle.from(), obstacle.to());
      case BOX -> new Box(obstacle.from(), obstacle.to());
    };
  }

  /** Returns the footprint's corners in order, at the height of the base. */
  public abstract List<Vector3> feet();

  /** Returns the z of the top, which may be infinite. */
  public abstract double topM();

  /** Returns whether the straight line between two points passes through. */
  public abstract boolean obstructs(Vector3 a, Vector3 b);

  /** Returns whether a point is inside or on a face. What has no inside holds no point. */
  abstract boolean holds(Vector3 point);

  /** Returns screens whose edges make the outline from any side. */
  abstract List<KnifeEdgeScreen> screens();

  /** Returns the middle of the rectangle round the footprint, at the height of the base. */
  public final Vector3 middle() {
    List<Vector3> feet = feet();
    DoubleSummaryStatistics x = feet.stream().mapToDouble(Vector3::x).summaryStatistics();
    DoubleSummaryStatistics y = feet.stream().mapToDouble(Vector3::y).summaryStatistics();
    return new Vector3(
        (x.getMin() + x.getMax()) / 2, (y.getMin() + y.getMax()) / 2, feet.get(0).z());
  }

  /** Returns whether a plane lies between two points with these signed distances from it. */
  static boolean separates(double sideA, double sideB) {
    return Math.min(sideA, sideB) <= -TOUCH_M && Math.max(sideA, sideB) >= TOUCH_M;
  }
}
