package org.fairbeam.channel.internal;

import org.fairbeam.mobility.Vector3;

/**
 * How a surface has moved since time 0. Its rest frame is fixed to it, and is the world at time 0.
 *
 * @param turnRad about the vertical through its centre
 */
public record Pose(Vector3 start, Vector3 centre, double turnRad) {
  /** That of a surface without a mobility. It changes no point, not even by rounding. */
  public static final Pose AT_REST = new Pose(Vector3.ZERO, Vector3.ZERO, 0);

  public boolean isAtRest() {
    return turnRad == 0 && start.equals(centre);
  }

  public Vector3 toRestFrame(Vector3 world) {
    return isAtRest() ? world : start.plus(Panel.turned(world.minus(centre), -turnRad));
  }

  public Vector3 toWorld(Vector3 rest) {
    return isAtRest() ? rest : centre.plus(Panel.turned(rest.minus(start), turnRad));
  }

  /** Returns a panel in this pose, given where it was at time 0. */
  public Panel move(Panel atStart) {
    return isAtRest() ? atStart : atStart.moved(centre, turnRad);
  }
}
