package org.fairbeam.simulation.internal.metrics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.internal.link.LinkState;
import org.fairbeam.simulation.internal.link.NetworkState;
import org.jspecify.annotations.Nullable;

/** Adds up a run's figures over time, from a {@link Meter} that starts with the first sample. */
public final class Integral {
  private final PowerTotals totals;
  private final LogMeans log = new LogMeans();
  private final double periodNs;
  private @Nullable Meter meter;
  private List<LinkState> lastRows = List.of();

  public Integral(PowerTotals totals, Scenario scenario) {
    this.totals = totals;
    periodNs = (double) scenario.samplePeriod().toNanos();
  }

  /** Takes a sample, which counts if the figures have begun by then. */
  public void sample(Meters meters, NetworkState state, long nowNs, long beginNs) {
    if (meter == null || meter.hasMissedSample(nowNs)) {
      meter = meters.ofRun(Math.max(nowNs, beginNs), into(totals));
    }
    meter.offer(state, nowNs);
    if (nowNs >= beginNs) {
      lastRows = state.links();
      lastRows.forEach(row -> log.add(row, totals.isOutage(row)));
    }
  }

  private Meter.Sink into(PowerTotals sums) {
    return (links, fromNs, toNs) -> sums.add(links, (toNs - fromNs) / periodNs, fromNs, toNs);
  }

  /** Returns the totals up to a time. If none has passed, they are those of the one instant. */
  public PowerTotals totals(long untilNs) {
    if (meter != null) {
      meter.catchUp(untilNs);
    }
    PowerTotals copy = totals.copy();
    if (meter != null) {
      meter.peek(into(copy));
    }
    if (copy.isEmpty()) {
      copy.add(lastRows, 1, 0, 0);
    }
    return copy;
  }

  /** Returns a figure in which the log looks better than these totals, as a clause. */
  public Optional<String> flattery(PowerTotals truth) {
    return log.flattery(truth.overall());
  }

  /** See {@link Meter#tooFewInstants}. */
  public OptionalLong tooFewInstants() {
    return meter == null ? OptionalLong.empty() : meter.tooFewInstants();
  }
}
