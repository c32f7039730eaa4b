package org.fairbeam.simulation.internal.metrics;

import java.util.ArrayList;
import java.util.List;
import org.fairbeam.scenario.Measuring;
import org.fairbeam.simulation.internal.link.LinkEvaluator;
import org.fairbeam.simulation.internal.link.NetworkState;
import org.fairbeam.simulation.internal.world.World;

/** The {@link Meter}s of one run, which must all catch up before its world changes. */
public final class Meters {
  private final LinkEvaluator evaluator;
  private final World world;
  private final List<Meter> all = new ArrayList<>();

  public Meters(LinkEvaluator evaluator) {
    this.evaluator = evaluator;
    world = evaluator.world;
  }

  /** Returns false if the scenario takes the log's samples for its measurements. */
  public boolean areUsed() {
    return !world.scenario.measuring().equals(Measuring.SAMPLES);
  }

  /** Starts a meter for figures over all the time from some time on. */
  public Meter ofRun(long fromNs, Meter.Sink sink) {
    return add(new Meter(evaluator, Pace.ofRun(world, fromNs), fromNs, sink));
  }

  /** Starts a meter for figures of single control periods; see {@link Pace#ofPeriods}. */
  public Meter ofPeriods(boolean followsLog, Meter.Sink sink) {
    return add(new Meter(evaluator, Pace.ofPeriods(world, followsLog), world.startNs, sink));
  }

  private Meter add(Meter meter) {
    all.add(meter);
    return meter;
  }

  public void catchUp(long nowNs) {
    for (Meter meter : all) {
      meter.catchUp(nowNs);
    }
    all.removeIf(meter -> meter.hasMissedSample(nowNs));
  }

  /** Returns what the users get now. A meter may have needed that already. */
  public NetworkState sample(long nowNs) {
    catchUp(nowNs);
    for (Meter meter : all) {
      NetworkState known = meter.workedOut(nowNs);
      if (known != null) {
        return known;
      }
    }
    return evaluator.at(nowNs).ofAll();
  }

  /** Comes before an update, a switch or a handover. */
  public void beforeChange(long nowNs) {
    for (Meter meter : all) {
      meter.beforeChange(nowNs);
    }
  }

  /** Comes before a change that a host makes. */
  public void beforeUpset(long nowNs) {
    all.forEach(meter -> meter.beforeUpset(nowNs));
  }

  public void stop(long nowNs) {
    all.forEach(meter -> meter.stop(nowNs));
    all.clear();
  }

  /** Returns when a meter next wants to look at the world. */
  public long nextNs() {
    return all.stream().mapToLong(Meter::nextNs).min().orElse(Long.MAX_VALUE);
  }
}
