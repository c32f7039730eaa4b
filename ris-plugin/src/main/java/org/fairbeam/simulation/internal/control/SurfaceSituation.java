package org.fairbeam.simulation.internal.control;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.channel.internal.Pose;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.policy.Report;
import org.fairbeam.policy.Situation;

/**
 * A {@link Situation} as plain values.
 *
 * @param unreachable the users that it leaves out for want of a path
 * @param pose that of the surface which has the control
 * @param interferers the cells that send, if the controller minds interference
 * @param usersOfItsCells how many users share the frame with this aperture's, those included
 */
public record SurfaceSituation(
    double timeS,
    ImmutableList<Report> users,
    ImmutableList<Report> transmitters,
    ImmutableList<String> unreachable,
    ApertureShape shape,
    Pose pose,
    List<String> interferers,
    int usersOfItsCells,
    double wavelengthM,
    double inForceFromS,
    double inForceAtLeastUntilS,
    double inForceUntilS,
    boolean isUpdatePending)
    implements Situation {
  @Override
  public Vector3 surfaceCentre() {
    return shape.centre();
  }

  @Override
  public double beamwidthsBetween(Vector3 a, Vector3 b) {
    return shape.beamwidthsBetween(a, b, wavelengthM);
  }

  @Override
  public Vector3 offsetFromSurface(Vector3 position) {
    Vector3 offset = position.minus(surfaceCentre());
    return pose.turnRad() == 0 ? offset : Panel.turned(offset, -pose.turnRad());
  }

  /** Returns this situation as it looks from the surface, with the shape that it had at time 0. */
  SurfaceSituation inRestFrame(ApertureShape atStart) {
    return new SurfaceSituation(
        timeS,
        inRestFrame(users),
        inRestFrame(transmitters),
        unreachable,
        atStart,
        Pose.AT_REST,
        interferers,
        usersOfItsCells,
        wavelengthM,
        inForceFromS,
        inForceAtLeastUntilS,
        inForceUntilS,
        isUpdatePending);
  }

  private ImmutableList<Report> inRestFrame(List<Report> reports) {
    return reports.stream()
        .map(report -> ((NodeReport) report).inRestFrame(pose))
        .collect(ImmutableList.toImmutableList());
  }

  SurfaceSituation inForce(double fromS, double atLeastUntilS, double untilS) {
    return new SurfaceSituation(
        timeS,
        users,
        transmitters,
        unreachable,
        shape,
        pose,
        interferers,
        usersOfItsCells,
        wavelengthM,
        fromS,
        Math.max(fromS, atLeastUntilS),
        Math.max(fromS, untilS),
        isUpdatePending);
  }

  /** Returns how far the k-th user has moved since an earlier situation, as the surface sees it. */
  double beamwidthsMoved(int k, SurfaceSituation then) {
    Vector3 before = pose.toWorld(then.pose.toRestFrame(then.users.get(k).position()));
    return beamwidthsBetween(users.get(k).position(), before);
  }

  /** Returns whether the nodes, their shares and their cells are those of another situation. */
  boolean hasNodesOf(SurfaceSituation other) {
    return same(users, other.users())
        && same(transmitters, other.transmitters())
        && interferers.equals(other.interferers);
  }

  private static boolean same(List<Report> a, List<Report> b) {
    if (a.size() != b.size()) {
      return false;
    }
    for (int i = 0; i < a.size(); i++) {
      if (!a.get(i).name().equals(b.get(i).name())
          || a.get(i).share() != b.get(i).share()
          || !NodeReport.cellOf(a.get(i)).equals(NodeReport.cellOf(b.get(i)))) {
        return false;
      }
    }
    return true;
  }
}
