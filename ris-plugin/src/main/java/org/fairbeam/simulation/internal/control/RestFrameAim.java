package org.fairbeam.simulation.internal.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fairbeam.channel.internal.Pose;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.policy.AimPolicy;
import org.fairbeam.policy.Report;
import org.fairbeam.policy.Situation;
import org.fairbeam.policy.internal.TimedAnchors;
import org.fairbeam.policy.internal.TimedAnchors.Stay;
import org.jspecify.annotations.Nullable;

/**
 * Lets an aim policy work for a surface that moves. The policy is shown the world in the surface's
 * rest frame, where the surface stays as it was at time 0 and all else moves the other way. So
 * whatever it predicts or learns covers the surface's motion too.
 */
final class RestFrameAim implements AimPolicy {
  private final AimPolicy aim;
  private final ApertureShape atStart;
  private @Nullable Situation shown;
  private @Nullable SurfaceSituation atRest;

  RestFrameAim(AimPolicy aim, ApertureShape atStart) {
    this.aim = aim;
    this.atStart = atStart;
  }

  @Override
  public void observe(Situation situation) {
    aim.observe(atRest(situation));
  }

  @Override
  public List<Vector3> anchors(Report node, Situation situation) {
    Pose pose = ((SurfaceSituation) situation).pose();
    Report seen = ((NodeReport) node).inRestFrame(pose);
    List<Vector3> anchors = aim.anchors(seen, atRest(situation));
    if (anchors == null || anchors.stream().anyMatch(Objects::isNull)) {
      return List.of(); // The caller refuses this by name.
    }
    List<Stay> stays = new ArrayList<>();
    for (Stay stay : TimedAnchors.stays(anchors)) {
      Vector3 point =
          stay.point().equals(seen.position()) ? node.position() : pose.toWorld(stay.point());
      stays.add(new Stay(point, stay.from(), stay.until()));
    }
    return new TimedAnchors(stays);
  }

  private Situation atRest(Situation situation) {
    if (atRest == null || !situation.equals(shown)) {
      shown = situation;
      atRest = ((SurfaceSituation) situation).inRestFrame(atStart);
    }
    return atRest;
  }
}
