package org.fairbeam.policy;

import java.util.ArrayList;
import java.util.List;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.policy.internal.PowerBlind;
import org.fairbeam.policy.internal.TimedAnchors;
import org.fairbeam.policy.internal.TimedAnchors.Stay;

/**
 * Anchors along a node's coming stretch, and around it as far as its reports may be wrong. Each
 * anchor adds a row to the solver's channel matrix, so their number is limited, and the beam has
 * dips along a very long stretch. Those of a moving transmitter are paired with the user's by time.
 */
final class PathAim implements AimPolicy, PowerBlind {
  /** Close enough that no dip opens between neighbours. */
  private static final double SPACING_BEAMWIDTHS = 0.4;

  /** A stretch shorter than this costs a single beam less than 0.05 dB. */
  private static final double POINT_BEAMWIDTHS = 0.1;

  private static final int MAX_ANCHORS = 64;
  private static final int STEPS = 64;
  private static final int RING_POINTS = 8;
  private static final double MARGIN_SIGMAS = 2;

  @Override
  public List<Vector3> anchors(Report node, Situation situation) {
    List<Stay> line = line(Fix.of(node), situation);
    List<Vector3> anchors = line.stream().map(Stay::point).toList();
    double driftM = node.velocityErrorMps() * (situation.inForceUntilS() - node.timeS());
    double marginM = MARGIN_SIGMAS * Math.hypot(node.positionErrorM(), driftM);
    if (marginM == 0) {
      return new TimedAnchors(line);
    }
    for (double spacing = SPACING_BEAMWIDTHS; ; spacing *= 1.5) {
      List<Vector3> wide = widened(anchors, marginM, spacing, situation);
      if (wide.size() <= MAX_ANCHORS) {
        return new TimedAnchors(wide.stream().map(a -> stay(a, line, marginM)).toList());
      }
    }
  }

  /** Returns anchors along the stretch that a node covers if it keeps its velocity. */
  static List<Stay> line(Fix node, Situation situation) {
    Vector3 from = node.positionAt(situation.inForceFromS());
    Vector3 to = node.positionAt(situation.inForceUntilS());
    List<Vector3> anchors = along(from, to, situation);
    double lengthM = Math.max(from.distanceTo(to), Double.MIN_NORMAL);
    return TimedAnchors.inTurn(
        anchors, anchors.stream().mapToDouble(a -> a.distanceTo(from) / lengthM).toArray());
  }

  /** The node may be at a point for as long as its predicted place is within the margin of it. */
  private static Stay stay(Vector3 point, List<Stay> line, double marginM) {
    double from = 1;
    double until = 0;
    for (Stay centre : line) {
      if (centre.point().distanceTo(point) <= 1.001 * marginM + 1e-6) {
        from = Math.min(from, centre.from());
        until = Math.max(until, centre.until());
      }
    }
    return new Stay(point, from, until);
  }

  /** Spaces anchors evenly in beamwidths, which is not evenly in metres. */
  private static List<Vector3> along(Vector3 from, Vector3 to, Situation situation) {
    Vector3 step = to.minus(from).times(1.0 / STEPS);
    double[] covered = new double[STEPS + 1];
    for (int i = 0; i < STEPS; i++) {
      covered[i + 1] =
          covered[i]
              + situation.beamwidthsBetween(from.plus(step.times(i)), from.plus(step.times(i + 1)));
    }
    if (covered[STEPS] < POINT_BEAMWIDTHS) {
      return List.of(from.plus(to).times(0.5));
    }
    int gaps = (int) Math.min(MAX_ANCHORS - 1, Math.ceil(covered[STEPS] / SPACING_BEAMWIDTHS));
    List<Vector3> anchors = new ArrayList<>(List.of(from));
    int i = 0;
    for (int gap = 1; gap < gaps; gap++) {
      double target = covered[STEPS] * gap / gaps;
      while (covered[i + 1] < target) {
        i++;
      }
      anchors.add(from.plus(step.times(i + (target - covered[i]) / (covered[i + 1] - covered[i]))));
    }
    anchors.add(to);
    return anchors;
  }

  /** Adds points on level rings around each anchor, outermost first, where none is near yet. */
  private static List<Vector3> widened(
      List<Vector3> line, double marginM, double spacing, Situation situation) {
    List<Vector3> anchors = new ArrayList<>(line);
    for (Vector3 centre : line) {
      double reach =
          Math.max(
              situation.beamwidthsBetween(centre, centre.plus(new Vector3(marginM, 0, 0))),
              situation.beamwidthsBetween(centre, centre.plus(new Vector3(0, marginM, 0))));
      int rings = (int) Math.min(MAX_ANCHORS / 4.0, Math.ceil(reach / spacing));
      for (int ring = rings; ring > 0 && anchors.size() <= MAX_ANCHORS; ring--) {
        for (int i = 0; i < RING_POINTS * ring; i++) {
          double angleRad = 2 * Math.PI * i / (RING_POINTS * ring);
          Vector3 point =
              centre.plus(
                  new Vector3(Math.cos(angleRad), Math.sin(angleRad), 0)
                      .times(marginM * ring / rings));
          if (anchors.stream()
              .allMatch(a -> situation.beamwidthsBetween(a, point) >= 0.75 * spacing)) {
            anchors.add(point);
          }
        }
      }
    }
    return anchors;
  }
}
