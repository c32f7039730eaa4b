package org.fairbeam.simulation;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fairbeam.channel.Decibels;
import org.fairbeam.policy.Report;
import org.fairbeam.simulation.internal.control.Controller.DueUpdate;
import org.fairbeam.simulation.internal.link.LinkState;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.Times;
import org.jspecify.annotations.Nullable;

/**
 * What the caller of a {@link Stepper} knows when it stops.
 *
 * @since 0.2.0
 */
public final class Observation {
  /**
   * What one user got since the stop before, over all that time. If none has passed, what it gets
   * now.
   */
  public static final class Interval {
    private final Sums logged = new Sums();
    private final Sums measured = new Sums();
    private final boolean hasBand;

    Interval(boolean hasBand) {
      this.hasBand = hasBand;
    }

    void log(LinkState row) {
      logged.add(row.powerW(), row.throughputBps(), 1);
    }

    void measure(double powerW, double throughputBps, long lengthNs) {
      measured.add(powerW, throughputBps, lengthNs);
    }

    /** Returns the number of the log's samples, which is 0 if the step fell between two. */
    public long samples() {
      return logged.weight;
    }

    /** Returns the mean of the power in watts, as dBm; {@code -Infinity} for no signal. */
    public double meanDbm() {
      return Decibels.toDbm(overTime().sumW / overTime().weight);
    }

    /** Returns the least power sampled, or without a sample the least measured. */
    public double minDbm() {
      return Decibels.toDbm((samples() > 0 ? logged : measured).leastW);
    }

    /** Returns the mean throughput, if the scenario has a bandwidth. */
    public OptionalDouble throughputBps() {
      return hasBand
          ? OptionalDouble.of(overTime().sumBps / overTime().weight)
          : OptionalDouble.empty();
    }

    private Sums overTime() {
      return measured.weight > 0 ? measured : logged;
    }
  }

  private static final class Sums {
    long weight;
    double sumW;
    double sumBps;
    double leastW = Double.POSITIVE_INFINITY;

    void add(double powerW, double throughputBps, long times) {
      weight += times;
      sumW += times * powerW;
      sumBps += times * throughputBps;
      leastW = Math.min(leastW, powerW);
    }
  }

  private final long seed;
  private final long timeNs;
  private final boolean done;
  private final @Nullable Aperture waiting;
  private final ImmutableList<Report> users;
  private final ImmutableMap<String, Interval> interval;

  Observation(
      long seed,
      long timeNs,
      boolean done,
      @Nullable Aperture waiting,
      Collection<Report> users,
      Map<String, Interval> interval) {
    this.seed = seed;
    this.timeNs = timeNs;
    this.done = done;
    this.waiting = waiting;
    this.users = ImmutableList.copyOf(users);
    this.interval = ImmutableMap.copyOf(interval);
  }

  static Observation before(DueUpdate update, long seed, Map<String, Interval> interval) {
    return new Observation(
        seed, update.nowNs, false, update.controller().aperture, update.users(), interval);
  }

  /**
   * Returns the run's seed, for a policy that draws random numbers.
   *
   * @since 0.3.0
   */
  public long seed() {
    return seed;
  }

  public double timeS() {
    return Times.seconds(timeNs);
  }

  /** Returns whether the scenario has reached the end of its duration. */
  public boolean isDone() {
    return done;
  }

  /** Returns the surface whose update waits, or the leader of several; empty if none waits. */
  public Optional<String> surface() {
    return Optional.ofNullable(waiting).map(aperture -> aperture.name);
  }

  /** Returns how many phases the waiting update sets; 0 if none waits. */
  public int elements() {
    return waiting == null ? 0 : waiting.hardware.elements();
  }

  /** Returns the users of the waiting update or, if none waits, all controllers' latest reports. */
  public ImmutableList<Report> users() {
    return users;
  }

  /** Returns the figures of every user present since the stop before, whichever its surface. */
  public ImmutableMap<String, Interval> interval() {
    return interval;
  }
}
