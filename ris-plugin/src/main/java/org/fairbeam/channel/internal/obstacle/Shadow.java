package org.fairbeam.channel.internal.obstacle;

import java.util.List;
import org.fairbeam.channel.Decibels;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.mobility.Vector3;

/** The soft shadow of one obstacle: the deepest that any of its knife-edge screens casts. */
final class Shadow {
  private final Solid solid;
  private final double through;
  private final List<KnifeEdgeScreen> screens;

  Shadow(Obstacle obstacle) {
    solid = Solid.of(obstacle);
    through = Decibels.toRatio(-obstacle.lossDb() / 2);
    screens = solid.screens();
  }

  /** Returns the factor on a field, which is never less than what passes through the obstacle. */
  double transmission(Vector3 a, Vector3 b, double wavelengthM) {
    if (solid.holds(a) || solid.holds(b)) {
      // No edge stands between a solid and what hangs on it or sits in it.
      return solid.obstructs(a, b) ? through : 1;
    }
    double least = 1;
    for (int i = 0; i < screens.size(); i++) {
      least = Math.min(least, screens.get(i).transmission(a, b, wavelengthM));
    }
    return Math.max(least, through);
  }
}
