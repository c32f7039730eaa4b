package org.fairbeam.channel.internal.obstacle;

import java.util.ArrayList;
import java.util.List;
import org.fairbeam.mobility.Vector3;

/** A box with edges along the axes, from its lowest corner to its highest. */
final class Box extends Solid {
  private final Vector3 from;
  private final Vector3 to;

  Box(Vector3 from, Vector3 to) {
    this.from = from;
    this.to = to;
  }

  @Override
  public List<Vector3> feet() {
    return List.of(
        from,
        new Vector3(to.x(), from.y(), from.z()),
        new Vector3(to.x(), to.y(), from.z()),
        new Vector3(from.x(), to.y(), from.z()));
  }

  @Override
  public double topM() {
    return to.z();
  }

  @Override
  public boolean obstructs(Vector3 a, Vector3 b) {
    double[] inside = {0, 1};
    // The floor counts as inside, so that nodes at z = 0 do not see under a building.
    return clip(inside, a.x(), b.x(), from.x() + TOUCH_M, to.x() - TOUCH_M)
        && clip(inside, a.y(), b.y(), from.y() + TOUCH_M, to.y() - TOUCH_M)
        && clip(inside, a.z(), b.z(), from.z(), to.z() - TOUCH_M);
  }

  /** Narrows a stretch of the leg to where one coordinate is in range; false if none is left. */
  private static boolean clip(double[] stretch, double a, double b, double low, double high) {
    if (a == b) {
      return a >= low && a <= high;
    }
    double first = (low - a) / (b - a);
    double second = (high - a) / (b - a);
    stretch[0] = Math.max(stretch[0], Math.min(first, second));
    stretch[1] = Math.min(stretch[1], Math.max(first, second));
    return stretch[0] < stretch[1];
  }

  @Override
  boolean holds(Vector3 point) {
    Vector3 low = point.minus(from);
    Vector3 high = to.minus(point);
    return Math.min(low.x(), Math.min(low.y(), low.z())) >= -TOUCH_M
        && Math.min(high.x(), Math.min(high.y(), high.z())) >= -TOUCH_M;
  }

  /** The two upright diagonals and the six faces. */
  @Override
  List<KnifeEdgeScreen> screens() {
    Vector3 size = to.minus(from);
    Vector3 x = new Vector3(size.x(), 0, 0);
    Vector3 y = new Vector3(0, size.y(), 0);
    List<KnifeEdgeScreen> screens = new ArrayList<>();
    screens.add(KnifeEdgeScreen.of(from, x.plus(y), UP, size.z()));
    screens.add(KnifeEdgeScreen.of(from.plus(y), x.minus(y), UP, size.z()));
    for (int far = 0; far <= 1; far++) {
      screens.add(KnifeEdgeScreen.of(from.plus(y.times(far)), x, UP, size.z()));
      screens.add(KnifeEdgeScreen.of(from.plus(x.times(far)), y, UP, size.z()));
      screens.add(
          KnifeEdgeScreen.of(
              from.plus(UP.times(far * size.z())), x, new Vector3(0, 1, 0), size.y()));
    }
    return screens;
  }
}
