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
import org.fairbeam.simulation.internal.world.TransmitterNode;
import org.fairbeam.simulation.internal.world.UserNode;
import org.fairbeam.simulation.internal.world.World;

/**
 * Where the users and transmitters are at one instant. Two such instants tell how much the fields
 * can have changed, for far less than it costs to compute them.
 *
 * @param roles who is there, and with what claim to airtime
 */
record Places(World world, List<Object> roles, List<Vector3> users, List<Vector3> transmitters) {
  /** Each of these changes the power in a beam by a few hundredths of a decibel. */
  private static final double STEP_BEAMWIDTHS = 0.02;

  private static final double STEP_OF_RANGE = 0.005;

  /** Where paths interfere, a null of 40 dB lasts about this far. */
  private static final double STEP_WAVELENGTHS = 0.001;

  /**
   * After so many steps, half a beamwidth or a fortieth of a wavelength, figures may differ much.
   */
  static final double STEPS_OF_CHANGE = 25;

  static Places at(LinkEvaluator evaluator, long timeNs) {
    World world = evaluator.world;
    List<UserNode> users = world.present(timeNs);
    List<TransmitterNode> transmitters = world.sending(timeNs);
    List<Object> roles = new ArrayList<>(transmitters);
    for (UserNode user : users) {
      roles.add(user);
      roles.add(user.isInterrupted(timeNs) ? 0 : user.share(timeNs));
    }
    return new Places(
        world,
        roles,
        positions(users, evaluator, timeNs),
        positions(transmitters, evaluator, timeNs));
  }

  /** Under {@code csi_age}, where a node was matters as much as where it is. */
  private static List<Vector3> positions(
      List<? extends Node> nodes, LinkEvaluator evaluator, long timeNs) {
    boolean lags = evaluator.hasCsiAge();
    List<Vector3> positions = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      positions.add(node.position(Times.seconds(timeNs)));
      if (lags) {
        positions.add(evaluator.hindsight.position(node, timeNs));
      }
    }
    return positions;
  }

  /** Returns how many steps lead to other places, if within a step the fields hardly change. */
  double stepsTo(Places other) {
    if (world.environment.moves() || !roles.equals(other.roles)) {
      return Double.POSITIVE_INFINITY;
    }
    boolean isOneBeam = isOneBeam();
    return Math.max(
        steps(users, other.users, isOneBeam),
        steps(transmitters, other.transmitters, isOneBeam && transmitters.size() == 1));
  }

  /** Returns whether a user hears nothing but one surface's beam pattern. */
  private boolean isOneBeam() {
    Scenario scenario = world.scenario;
    return world.surfaces.size() == 1
        && !scenario.hasDirectPath()
        && !scenario.hasDiffraction()
        && !world.environment.scatters()
        && scenario.fading().isEmpty()
        && scenario.shadowing().isEmpty()
        && !world.hasNamedCells()
        && !world.access.precodes();
  }

  /** Returns whether obstacles treat two places differently, however near they are. */
  private boolean crossesShadow(Vector3 a, Vector3 b) {
    Obstacles obstacles = world.environment.fixedObstacles();
    Mounting surface =
        world.environment.mounting(world.surfaces.get(0).index(), Times.seconds(world.startNs));
    double wavelengthM = world.scenario.wavelengthM();
    for (Vector3 transmitter : transmitters) {
      if (obstacles.isInSight(transmitter, a) != obstacles.isInSight(transmitter, b)) {
        return true;
      }
    }
    return obstacles.shadow(a, surface, wavelengthM, true).sharp()
        != obstacles.shadow(b, surface, wavelengthM, true).sharp();
  }

  private double steps(List<Vector3> from, List<Vector3> to, boolean isOneBeam) {
    double wavelengthM = world.scenario.wavelengthM();
    double most = 0;
    for (int i = 0; i < from.size(); i++) {
      Vector3 a = from.get(i);
      Vector3 b = to.get(i);
      double movedM = a.distanceTo(b);
      if (movedM > 0 && isOneBeam && !crossesShadow(a, b)) {
        Panel panel = world.panel(world.surfaces.get(0), world.startNs);
        most = Math.max(most, panel.beamwidthsBetween(a, b, wavelengthM) / STEP_BEAMWIDTHS);
        most = Math.max(most, movedM / a.distanceTo(panel.centre()) / STEP_OF_RANGE);
      } else {
        most = Math.max(most, movedM / wavelengthM / STEP_WAVELENGTHS);
      }
    }
    return most;
  }
}
