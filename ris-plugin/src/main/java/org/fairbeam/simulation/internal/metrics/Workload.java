package org.fairbeam.simulation.internal.metrics;

import java.util.List;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.policy.TriggerPolicy;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Sharing;
import org.fairbeam.simulation.internal.world.ActiveCells;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.Times;
import org.fairbeam.simulation.internal.world.UserNode;
import org.fairbeam.simulation.internal.world.World;

/**
 * About what a run computes while so many users are present, in nanoseconds of a usual core. It
 * follows from the scenario's size and never from timing, so one seed gives one result.
 *
 * @param instant the work of finding what all users get at one instant
 * @param updatesPerS the work of one simulated second's updates
 */
public record Workload(double instant, double updatesPerS) {
  // For each element and user: tracing a leg, adding up a field, and a part in an update.
  private static final double LEG = 4;
  private static final double FIELD = 0.5;
  private static final double UPDATE = 15;

  /** The diffuse field of a leg, for each element and each element along a side. */
  private static final double SCATTER = 0.6;

  // For each path by a surface, each direct one, each user, and each product of a precoder.
  private static final double PATH = 20;
  private static final double DIRECT = 250;
  private static final double USER = 1000;
  private static final double PRODUCT = 40;

  // For each obstacle on a hop: its sharp shadow, and its soft one at one point.
  private static final double SHARP = 100;
  private static final double SOFT = 1000;

  /** A soft shadow is taken at about so many points of a surface. */
  private static final double SOFT_POINTS = 20;

  /** A trigger may keep most periods from having an update. */
  private static final double TRIGGERED = 0.1;

  public static Workload at(World world, long timeNs) {
    List<UserNode> present = world.present(timeNs);
    double users = Math.max(1, present.size());
    double points = present.isEmpty() ? 1 : 0;
    for (UserNode user : present) {
      points += user.offsets.size();
    }
    ActiveCells cells = world.cellsAt(timeNs);
    double sources = Math.max(1, cells.sources());
    double apertures = world.apertures.size();

    double instant = points * (USER + sources * DIRECT + shadows(world, present, sources, timeNs));
    double updatesPerS = 0;
    for (Aperture aperture : world.apertures) {
      Control control = aperture.control;
      double elements = aperture.hardware.elements();
      double leg = LEG + (world.environment.scatters() ? SCATTER * Math.sqrt(elements) : 0);
      // Other apertures' users hear all the configurations of one that takes turns.
      double configurations =
          control.sharing() == Sharing.SPLIT || apertures == 1 ? 1 : users / apertures;
      instant += points * (elements * leg + sources * configurations * (elements * FIELD + PATH));
      boolean isPeriodic = control.trigger().getClass().equals(TriggerPolicy.periodic().getClass());
      updatesPerS +=
          (isPeriodic ? 1 : TRIGGERED)
              * points
              / apertures
              * (USER + elements * UPDATE)
              / Times.seconds(control.period().toNanos());
    }
    if (cells.steer()) {
      // The channel that the precoders know takes fields of its own.
      instant *= world.scenario.csiAge().filter(age -> !age.isZero()).isPresent() ? 2 : 1;
      instant += users * users * sources * (world.access.precodes() ? PRODUCT : FIELD);
    }
    return new Workload(instant, updatesPerS);
  }

  /** Returns about the seconds that one control period with one sample takes. */
  public double periodS(World world) {
    return (instant + updatesPerS * Times.seconds(world.changes.periodNs)) / 1e9;
  }

  /** Returns the work for one user's obstacles. The hops of a few users stand for all. */
  private static double shadows(World world, List<UserNode> users, double sources, long timeNs) {
    if (world.scenario.obstacles().isEmpty() || users.isEmpty() || world.surfaces.isEmpty()) {
      return 0;
    }
    Vector3 centre = world.surfaces.get(0).surface().position();
    int tried = Math.min(users.size(), 4);
    double passed = 0;
    for (int i = 0; i < tried; i++) {
      Vector3 position = users.get(i * users.size() / tried).position(Times.seconds(timeNs));
      passed += world.environment.fixedObstacles().countAlong(centre, position);
    }
    double each =
        world.scenario.hasDiffraction()
            ? SOFT * (sources + SOFT_POINTS * world.surfaces.size())
            : SHARP * (sources + world.surfaces.size());
    return each * passed / tried;
  }
}
