package org.fairbeam.scenario.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Antenna;

/** Which way an antenna points: one rule for a run and for its pictures. */
public final class Boresight {
  private Boresight() {}

  /**
   * Returns the way, of any length; it is 0 for an antenna on its very target.
   *
   * @param heading the node's direction of travel, if it ever moves
   * @param target the place of what the antenna names, or else of the first surface
   */
  public static Vector3 of(
      Antenna antenna,
      Vector3 position,
      Supplier<Optional<Vector3>> heading,
      Supplier<Vector3> target) {
    Optional<Vector3> travel = antenna.followsTravel() ? heading.get() : Optional.empty();
    return travel.orElseGet(() -> antenna.targetPoint().orElseGet(target).minus(position));
  }
}
