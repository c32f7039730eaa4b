package org.fairbeam.simulation.internal.link;

import org.fairbeam.channel.internal.Propagation;
import org.fairbeam.scenario.Airtime;
import org.fairbeam.scenario.Objective;
import org.fairbeam.simulation.internal.world.ActiveCells;
import org.fairbeam.simulation.internal.world.Times;
import org.fairbeam.simulation.internal.world.TransmitterNode;
import org.fairbeam.simulation.internal.world.UserNode;
import org.fairbeam.simulation.internal.world.World;
import org.fairbeam.solver.internal.precoder.Goal;

/**
 * The one way from fields to SINR, airtime and throughput. It holds what the scenario says about
 * links, and gives a {@link Reception} for each instant. Asking changes no result.
 */
public final class LinkEvaluator {
  public final World world;
  public final Band band;
  public final Airtime airtime;
  public final Hindsight hindsight;

  /** What precoders maximise. Under SDMA, all surfaces have one objective. */
  final Goal goal;

  /** A 0 dBi user that is not part of the run. */
  final UserNode probe;

  public LinkEvaluator(World world) {
    this.world = world;
    band = Band.of(world.scenario);
    airtime = world.scenario.airtime();
    goal = goal(world.controls().get(0).objective());
    probe = world.probe();
    hindsight = new Hindsight(world);
  }

  /** Returns an objective as the solvers know it. */
  public static Goal goal(Objective objective) {
    return Goal.valueOf(objective.name());
  }

  /** Returns an instant as it really is. */
  public Reception at(long timeNs) {
    return at(timeNs, world.environment.truth(Times.seconds(timeNs)));
  }

  /** Returns an instant as it would be in some propagation. */
  public Reception at(long timeNs, Propagation propagation) {
    return new Reception(this, timeNs, propagation, world.cellsAt(timeNs), hasCsiAge());
  }

  /** Returns an instant with precoders that lag behind, even if the scenario's do not. */
  public Reception lagging(long timeNs) {
    Propagation truth = world.environment.truth(Times.seconds(timeNs));
    return new Reception(this, timeNs, truth, world.cellsAt(timeNs), true);
  }

  public boolean hasCsiAge() {
    return world.scenario.csiAge().isPresent();
  }

  /** Returns whether there is a precoder at a time, and an earlier channel for it to go by. */
  public boolean couldLag(long timeNs) {
    return world.access.schedulesUsers() && hindsight.concerns(world.cellsAt(timeNs), timeNs);
  }

  /** Returns whether what users get at a time depends on an earlier channel too. */
  public boolean lags(long timeNs) {
    return hasCsiAge() && couldLag(timeNs);
  }

  /** Returns what geometry alone gives at an instant. */
  public Reception geometryAt(long timeNs) {
    return at(timeNs, world.environment.geometry(Times.seconds(timeNs)));
  }

  /** Returns what a user would get now from one transmitter, with no other user or transmitter. */
  public LinkState alone(UserNode user, TransmitterNode transmitter, long timeNs) {
    ActiveCells cells = world.cellsAt(timeNs, transmitter);
    Propagation truth = world.environment.truth(Times.seconds(timeNs));
    return new Reception(this, timeNs, truth, cells, hasCsiAge())
        .alone(user, cells.named(transmitter.cell));
  }
}
