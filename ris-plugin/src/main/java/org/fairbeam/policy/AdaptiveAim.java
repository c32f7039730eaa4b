package org.fairbeam.policy;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.policy.internal.PowerBlind;
import org.fairbeam.policy.internal.TimedAnchors;
import org.fairbeam.policy.internal.TimedAnchors.Stay;
import org.jspecify.annotations.Nullable;

/**
 * Anchors along each node's straight line, and beside it where the node may be if it turns, stops
 * or starts. It knows neither the mobility model nor the speeds, and learns in three steps:
 *
 * <ol>
 *   <li>{@link MotionHistory} compares each node's reports about one interval apart, and keeps the
 *       latest changes of velocity. Noisy positions first pass through the filter of {@link Fix}.
 *   <li>At an update, {@link Forecast} draws futures in which the node repeats one of those changes
 *       at a random moment. Until enough are known, a prior lets it turn in any direction.
 *   <li>{@link Patch} covers those futures with anchors. Every anchor takes power from all users,
 *       so the places that are least likely for their cost are left out, until the chance that some
 *       node is in one of them reaches a budget.
 * </ol>
 *
 * <p>The constants of these classes were chosen on other seeds than those of the manual's studies.
 */
final class AdaptiveAim implements AimPolicy, PowerBlind {
  /** Bounds the solver's rows in a crowd. */
  private static final int PATCHES_IN_ALL = 4096;

  private record Candidate(String node, Stay stay, double probability, double worth) {}

  private final MotionHistory users = new MotionHistory();
  private final MotionHistory transmitters = new MotionHistory();
  private double holdS;
  private @Nullable Situation planned;
  private Map<String, List<Stay>> ofUsers = Map.of();
  private Map<String, List<Stay>> ofTransmitters = Map.of();

  @Override
  public AimPolicy start() {
    return new AdaptiveAim();
  }

  @Override
  public void observe(Situation situation) {
    users.add(situation.users(), horizonS(situation.users(), situation));
    transmitters.add(situation.transmitters(), horizonS(situation.transmitters(), situation));
  }

  /** Returns how far ahead of the reports the last update had to look. */
  private double horizonS(List<Report> nodes, Situation situation) {
    return holdS
        + nodes.stream().mapToDouble(node -> situation.timeS() - node.timeS()).max().orElse(0);
  }

  @Override
  public List<Vector3> anchors(Report node, Situation situation) {
    if (!situation.equals(planned)) {
      planned = situation;
      holdS = situation.inForceUntilS() - situation.timeS();
      observe(situation);
      ofUsers = plan(situation.users(), users, situation);
      ofTransmitters = plan(situation.transmitters(), transmitters, situation);
    }
    List<Stay> stays =
        (situation.transmitters().contains(node) ? ofTransmitters : ofUsers).get(node.name());
    return new TimedAnchors(stays == null ? PathAim.line(Fix.of(node), situation) : stays);
  }

  private static Map<String, List<Stay>> plan(
      List<Report> nodes, MotionHistory history, Situation situation) {
    double[] speedsMps =
        nodes.stream()
            .mapToDouble(node -> node.velocity().length())
            .filter(speed -> speed > 0)
            .sorted()
            .toArray();
    double usualSpeedMps = speedsMps.length == 0 ? 0 : speedsMps[(speedsMps.length - 1) / 2];
    Map<String, List<Stay>> anchors = new HashMap<>();
    List<Candidate> candidates = new ArrayList<>();
    int mostPatches = Ints.constrainToRange(PATCHES_IN_ALL / Math.max(1, nodes.size()), 32, 256);
    for (Report node : nodes) {
      List<Stay> line = PathAim.line(history.fix(node), situation);
      anchors.put(node.name(), new ArrayList<>(line));
      Forecast forecast = new Forecast(node, situation, history, usualSpeedMps);
      for (Patch patch : Patch.beside(line, forecast.particles(), mostPatches, situation)) {
        Stay stay = patch.stay();
        // The square root of the gain, since even a cheap anchor constrains the phases.
        double worth = patch.probability() * Math.sqrt(gain(node, stay.point(), situation));
        candidates.add(new Candidate(node.name(), stay, patch.probability(), worth));
      }
    }
    candidates.sort(Comparator.comparingDouble(Candidate::worth));
    double budget = missBudget(nodes.size());
    for (Candidate candidate : candidates) {
      budget -= candidate.probability;
      if (budget < 0) {
        anchors.computeIfAbsent(candidate.node, name -> new ArrayList<>()).add(candidate.stay);
      }
    }
    return anchors;
  }

  /**
   * Returns the share of the time for which some node may be outside its beam. It is about 2%, well
   * inside the 5% by which the worst user is judged. A lone node gets more, since it pays for a
   * wider beam alone, and so does a large crowd, in which someone always strays.
   */
  private static double missBudget(int nodes) {
    return Math.max(0.018 + 0.015 / nodes, 0.001 * nodes);
  }

  /** Returns how cheaply a node is served at a point: the peak power there, over its share. */
  private static double gain(Report node, Vector3 point, Situation situation) {
    double here = beamsPerArea(node.position(), situation);
    double ratio =
        here > 0
            ? beamsPerArea(point, situation) / here
            : Math.pow(node.distanceM() / point.distanceTo(situation.surfaceCentre()), 2);
    return ratio * (node.peakPowerW() > 0 ? node.peakPowerW() / node.share() : 1);
  }

  /**
   * Returns the beams per square metre across the line of sight, which fall with range and towards
   * grazing just as the surface's gain does. It is 0 for a single row of elements.
   */
  private static double beamsPerArea(Vector3 point, Situation situation) {
    Vector3 ray = point.minus(situation.surfaceCentre());
    double stepM = 1e-3 * ray.length();
    Vector3 level = Manoeuvre.turned(new Vector3(0, stepM, 0), Manoeuvre.headingRad(ray));
    Vector3 rising = ray.cross(level).times(1 / ray.length());
    double a = situation.beamwidthsBetween(point, point.plus(level));
    double b = situation.beamwidthsBetween(point, point.plus(rising));
    double c = situation.beamwidthsBetween(point.plus(level), point.plus(rising));
    double dot = (a * a + b * b - c * c) / 2;
    double area = Math.sqrt(a * a * b * b - dot * dot);
    return area > 1e-3 * (a * a + b * b) ? area / (stepM * stepM) : 0;
  }
}
