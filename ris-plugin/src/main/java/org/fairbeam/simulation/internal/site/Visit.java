package org.fairbeam.simulation.internal.site;

import org.fairbeam.mobility.Vector3;

/**
 * A user at one instant of the run without the surface.
 *
 * @param powerW all that it receives, by way of other surfaces too
 * @param neededW the power below which it is in outage
 * @param hidden whether it has no line of sight
 */
public record Visit(
    String user,
    Vector3 position,
    double share,
    double powerW,
    double directW,
    double neededW,
    boolean hidden) {
  public boolean isOutage() {
    return powerW < neededW;
  }
}
