package org.fairbeam.simulation.internal.control;

import java.util.OptionalDouble;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.channel.internal.Pose;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.policy.Report;

/** A {@link Report} as plain values, so that no policy can reach a track through it. */
record NodeReport(
    String name,
    double timeS,
    Vector3 position,
    Vector3 velocity,
    double positionErrorM,
    double velocityErrorMps,
    double distanceM,
    double share,
    double measuredPowerW,
    double expectedPowerW,
    double plannedPowerW,
    double peakPowerW,
    OptionalDouble throughputBps,
    String cell)
    implements Report {
  /** Returns the cell of a report that a controller made. */
  static String cellOf(Report report) {
    return ((NodeReport) report).cell;
  }

  /** Returns this report in the frame that is fixed to a surface in this pose. */
  NodeReport inRestFrame(Pose pose) {
    return new NodeReport(
        name,
        timeS,
        pose.toRestFrame(position),
        Panel.turned(velocity, -pose.turnRad()),
        positionErrorM,
        velocityErrorMps,
        distanceM,
        share,
        measuredPowerW,
        expectedPowerW,
        plannedPowerW,
        peakPowerW,
        throughputBps,
        cell);
  }
}
