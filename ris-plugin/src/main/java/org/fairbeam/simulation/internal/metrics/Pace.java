package org.fairbeam.simulation.internal.metrics;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.fairbeam.simulation.internal.world.Times;
import org.fairbeam.simulation.internal.world.World;

/** How often a {@link Meter} measures: as often as its figures want, if the run can afford it. */
final class Pace {
  private static final int INSTANTS_PER_RUN = 2000;
  private static final int INSTANTS_PER_PERIOD = 32;

  /** A host may end a run early, so the time that has passed has at least so many instants. */
  private static final int INSTANTS_SO_FAR = 250;

  private static final long FIRST_STEP_NS = 25_000_000;

  /** The {@link Workload} that any run may spend on measuring, beyond as much as its own. */
  private static final double FREE_WORK = 1e9;

  /** Room for the instants that changes add to those planned. */
  private static final double HEADROOM = 1.5;

  /** With this many times fewer instants than wanted, figures begin to scatter. */
  private static final int TOO_FEW = 4;

  private final World world;
  private final Optional<Duration> given;
  private final double spanS;
  private final LongUnaryOperator wantedNs;
  private final double samplesPerS;

  private Workload workload = new Workload(0, 0);
  private double credit = HEADROOM * FREE_WORK;

  private Pace(World world, long fromNs, LongUnaryOperator wantedNs, boolean followsLog) {
    this.world = world;
    this.wantedNs = wantedNs;
    given = world.scenario.measuring().period();
    spanS = Times.seconds(world.endNs - fromNs);
    samplesPerS = followsLog ? 1 / Times.seconds(world.scenario.samplePeriod().toNanos()) : 0;
  }

  /** Returns the pace for figures over all the time from some time on. */
  static Pace ofRun(World world, long fromNs) {
    long evenNs = (world.endNs - fromNs) / INSTANTS_PER_RUN;
    long firstNs = Math.min(FIRST_STEP_NS, world.changes.periodNs / 4);
    return new Pace(
        world,
        fromNs,
        nowNs -> Math.min(evenNs, Math.max(firstNs, (nowNs - fromNs) / INSTANTS_SO_FAR)),
        true);
  }

  /**
   * Returns the pace for figures of single control periods.
   *
   * @param followsLog false if they steer the run, which then must not depend on its log
   */
  static Pace ofPeriods(World world, boolean followsLog) {
    long stepNs = world.changes.periodNs / INSTANTS_PER_PERIOD;
    return new Pace(world, world.startNs, nowNs -> stepNs, followsLog);
  }

  /** Returns whether the scenario states the step, which then holds even where little changes. */
  boolean isGiven() {
    return given.isPresent();
  }

  /** Looks at how much there is to compute from now on. */
  void estimate(long nowNs) {
    workload = isGiven() ? workload : Workload.at(world, nowNs);
  }

  /** Returns the time for which an instant should stand from now on. */
  long stepNs(long nowNs) {
    if (isGiven()) {
      return given.orElseThrow().toNanos();
    }

    double affordableS = workload.instant() / (ownWorkPerS() + FREE_WORK / spanS);
    return Math.max(1, Math.max(wantedNs.applyAsLong(nowNs), (long) (affordableS * 1e9)));
  }

  private double ownWorkPerS() {
    return workload.updatesPerS() + samplesPerS * workload.instant();
  }

  /** Returns whether a step is so long that figures scatter. */
  boolean isTooLong(long stepNs) {
    return !isGiven() && Times.seconds(stepNs) * INSTANTS_PER_RUN > TOO_FEW * spanS;
  }

  /** Notes a time that has been measured, and how many instants were computed for it. */
  void charge(long lengthNs, int instants) {
    credit += HEADROOM * ownWorkPerS() * Times.seconds(lengthNs) - instants * workload.instant();
  }

  /** Returns whether there is room for more instants than one in each step. */
  boolean hasRoom() {
    return credit > 0;
  }
}
