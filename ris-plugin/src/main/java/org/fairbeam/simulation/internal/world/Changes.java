package org.fairbeam.simulation.internal.world;

import java.time.Duration;

/** Tells when the world next changes by a jump. In between, it changes only by motion. */
public final class Changes {
  private final World world;

  /** The shortest control period. */
  public final long periodNs;

  /** How long it can take until all phases in force answer a change. */
  public final long responseNs;

  Changes(World world) {
    this.world = world;
    periodNs = world.controls().stream().mapToLong(c -> c.period().toNanos()).min().orElseThrow();
    responseNs =
        world.scenario.reportDelay().toNanos()
            + world.controls().stream()
                .mapToLong(c -> c.period().plus(c.latency()).toNanos())
                .max()
                .orElseThrow();
  }

  /** Returns when the next control period of any aperture begins. */
  public long nextPeriodNs(long timeNs) {
    long nextNs = next(Duration.ofNanos(periodNs), timeNs);
    for (Aperture aperture : world.apertures) {
      nextNs = Math.min(nextNs, next(aperture.control.period(), timeNs));
    }
    return nextNs;
  }

  private long next(Duration period, long timeNs) {
    return timeNs + period.toNanos() - Math.floorMod(timeNs - world.startNs, period.toNanos());
  }

  /** Returns when phases may next change, a pause ends, or a handover may begin one. */
  public long nextSwitchNs(long timeNs) {
    long nextNs = nextPeriodNs(timeNs);
    for (Aperture aperture : world.apertures) {
      nextNs = Math.min(nextNs, aperture.phases.nextDueNs(timeNs));
      nextNs = sooner(nextNs, aperture.phases.at(timeNs).readyNs(), timeNs);
      nextNs = sooner(nextNs, aperture.overhead.trainingUntilNs(), timeNs);
    }
    boolean interrupts = world.hasNamedCells() && !world.scenario.interruption().isZero();
    return interrupts ? Math.min(nextNs, next(world.scenario.handoverPeriod(), timeNs)) : nextNs;
  }

  private static long sooner(long nextNs, long otherNs, long afterNs) {
    return otherNs > afterNs ? Math.min(nextNs, otherNs) : nextNs;
  }

  /**
   * Returns the first time after one, and at most another, at which a node comes or goes, a share
   * changes or an interruption ends.
   */
  public long nodesStayUntilNs(long fromNs, long limitNs) {
    long untilNs = world.sending.staysUntilNs(fromNs, world.presence.staysUntilNs(fromNs, limitNs));
    for (UserNode user : world.present(fromNs + 1)) {
      untilNs = sooner(untilNs, user.nextShareNs(fromNs), fromNs);
      untilNs = sooner(untilNs, user.interruptedUntilNs, fromNs);
    }
    return untilNs;
  }
}
