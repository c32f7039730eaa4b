package org.fairbeam.simulation.internal.metrics;

import java.util.ArrayList;
import java.util.List;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.channel.internal.obstacle.Mounting;
import org.fairbeam.channel.internal.obstacle.Obstacles;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.internal.link.LinkEvaluator;
import org.fairbeam.simulation.internal.world.Node;
import org.fairbeam.simulation.internal.world.Times;
import org.fairbeam.simulation.internal.world.World;

/**
 * Tells from the nodes' places at two instants how much the fields can have changed, for far less
 * than it costs to compute them. Within one <em>step</em> they hardly change.
 */
final class Motion {
  /** Each of these changes the power in a beam by a few hundredths of a decibel. */
  private static final double STEP_BEAMWIDTHS = 0.02;

  private static final double STEP_OF_RANGE = 0.005;

  /** Where paths interfere, a null of 40 dB lasts about this far. */
  private static final double STEP_WAVELENGTHS = 0.001;

  /**
   * After so many steps, half a beamwidth or a fortieth of a wavelength, figures may differ much.
   */
  static final double STEPS_OF_CHANGE = 25;

  /** Where the users and transmitters are at one instant. */
  record Places(Roles roles, List<Vector3> users, List<Vector3> transmitters) {}

  private final LinkEvaluator evaluator;
  private final World world;
  private final double wavelengthM;
  private final boolean lags;
  private final boolean hasOnePath;

  Motion(LinkEvaluator evaluator) {
    this.evaluator = evaluator;
    world = evaluator.world;
    Scenario scenario = world.scenario;
    wavelengthM = scenario.wavelengthM();
    lags = evaluator.hasCsiAge();
    hasOnePath =
        world.surfaces.size() == 1
            && !scenario.hasDirectPath()
            && !scenario.hasDiffraction()
            && !world.environment.isRandom()
            && !world.access.precodes();
  }

  Places at(long timeNs) {
    Roles roles = new Roles(world, timeNs);
    return new Places(roles, positions(roles.users, timeNs), positions(roles.transmitters, timeNs));
  }

  /** Under {@code csi_age}, where a node was matters as much as where it is. */
  private List<Vector3> positions(List<? extends Node> nodes, long timeNs) {
    List<Vector3> positions = new ArrayList<>(nodes.size());
    for (int i = 0; i < nodes.size(); i++) {
      positions.add(nodes.get(i).position(Times.seconds(timeNs)));
      if (lags) {
        positions.add(evaluator.hindsight.position(nodes.get(i), timeNs));
      }
    }
    return positions;
  }

  double steps(Places from, Places to) {
    if (world.environment.moves() || !from.roles.areLike(to.roles)) {
      return Double.POSITIVE_INFINITY;
    }
    // Whether a user hears nothing but one surface's beam pattern.
    boolean isOneBeam = hasOnePath && !world.hasNamedCells();
    List<Vector3> senders = from.transmitters;
    return Math.max(
        steps(from.users, to.users, senders, isOneBeam),
        steps(senders, to.transmitters, senders, isOneBeam && senders.size() == 1));
  }

  private double steps(
      List<Vector3> from, List<Vector3> to, List<Vector3> senders, boolean isOneBeam) {
    Panel panel = isOneBeam ? world.panel(world.surfaces.get(0), world.startNs) : null;
    double most = 0;
    for (int i = 0; i < from.size(); i++) {
      Vector3 a = from.get(i);
      Vector3 b = to.get(i);
      double movedM = a.distanceTo(b);
      if (movedM > 0 && panel != null && !crossesShadow(a, b, senders)) {
        most = Math.max(most, panel.beamwidthsBetween(a, b, wavelengthM) / STEP_BEAMWIDTHS);
        most = Math.max(most, movedM / a.distanceTo(panel.centre()) / STEP_OF_RANGE);
      } else {
        most = Math.max(most, movedM / wavelengthM / STEP_WAVELENGTHS);
      }
    }
    return most;
  }

  /** Returns whether obstacles treat two places differently, however near they are. */
  private boolean crossesShadow(Vector3 a, Vector3 b, List<Vector3> senders) {
    if (world.scenario.obstacles().isEmpty()) {
      return false;
    }
    Obstacles obstacles = world.environment.fixedObstacles();
    for (Vector3 sender : senders) {
      if (obstacles.isInSight(sender, a) != obstacles.isInSight(sender, b)) {
        return true;
      }
    }
    Mounting surface =
        world.environment.mounting(world.surfaces.get(0).index(), Times.seconds(world.startNs));
    return obstacles.shadow(a, surface, wavelengthM, true).sharp()
        != obstacles.shadow(b, surface, wavelengthM, true).sharp();
  }
}
