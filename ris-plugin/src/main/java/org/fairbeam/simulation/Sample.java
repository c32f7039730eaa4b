package org.fairbeam.simulation;

import com.google.common.collect.ImmutableList;
import org.fairbeam.simulation.internal.link.LinkState;
import org.fairbeam.simulation.internal.link.NetworkState;
import org.fairbeam.simulation.internal.world.Times;
import org.jspecify.annotations.Nullable;

/**
 * What every user receives at one instant. It shows the beams even during a dead time, which {@link
 * MetricsCollector} counts by its length.
 */
public final class Sample {
  private final long timeNs;
  private final long elapsedNs;
  private final NetworkState state;
  private final @Nullable Events run;
  private final ImmutableList<Reading> readings;

  Sample(long timeNs, long elapsedNs, NetworkState state) {
    this(timeNs, elapsedNs, state, null);
  }

  Sample(long timeNs, long elapsedNs, NetworkState state, @Nullable Events run) {
    this.run = run;
    this.timeNs = timeNs;
    this.elapsedNs = elapsedNs;
    this.state = state;
    ImmutableList.Builder<Reading> all =
        ImmutableList.builderWithExpectedSize(state.links().size());
    for (LinkState link : state.links()) {
      all.add(new Reading(link));
    }
    readings = all.build();
  }

  /** Returns the run that it is part of, if that measures between its samples. */
  @Nullable Events measuredRun() {
    return run != null && run.meters.areUsed() ? run : null;
  }

  NetworkState state() {
    return state;
  }

  /** Returns the time since the simulation was attached. */
  long elapsedNs() {
    return elapsedNs;
  }

  public long timeNs() {
    return timeNs;
  }

  public double timeS() {
    return Times.seconds(timeNs);
  }

  /** Returns one reading for each user present, in the order that they were added. May be empty. */
  public ImmutableList<Reading> readings() {
    return readings;
  }
}
