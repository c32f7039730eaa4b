package org.fairbeam.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairbeam.simulation.Observation.Interval;
import org.fairbeam.simulation.internal.link.LinkEvaluator;
import org.fairbeam.simulation.internal.link.LinkState;
import org.fairbeam.simulation.internal.metrics.Meter;
import org.fairbeam.simulation.internal.metrics.Meters;
import org.jspecify.annotations.Nullable;

/** Gathers what each user gets between two {@link Observation}s, with one meter for all readers. */
final class Intervals implements SimulationListener {
  private final LinkEvaluator evaluator;
  private final @Nullable Meter meter;
  private final List<Reader> readers = new ArrayList<>();

  Intervals(LinkEvaluator evaluator, Meters meters) {
    this.evaluator = evaluator;
    meter = meters.areUsed() ? meters.ofPeriods(true, this::measure) : null;
  }

  Reader newReader() {
    Reader reader = new Reader();
    readers.add(reader);
    return reader;
  }

  private void measure(List<LinkState> links, long fromNs, long toNs) {
    for (Reader reader : readers) {
      links.forEach(
          link -> reader.of(link).measure(link.powerW(), link.slotThroughputBps(), toNs - fromNs));
    }
  }

  @Override
  public void onSample(Sample sample) {
    for (Reader reader : readers) {
      sample.state().links().forEach(row -> reader.of(row).log(row));
    }
    if (meter != null) {
      meter.offer(sample.state(), sample.timeNs());
    }
  }

  /** The sums of one observer. */
  final class Reader {
    private Map<String, Interval> sums = new LinkedHashMap<>();

    /** Returns each user's figures since the last call or, if no time has passed, those of now. */
    Map<String, Interval> take(long nowNs) {
      if (meter != null) {
        meter.cut(nowNs);
      }
      if (sums.isEmpty()) {
        for (LinkState link : evaluator.at(nowNs).ofAll().links()) {
          of(link).measure(link.powerW(), link.throughputBps(), 1);
        }
      }
      Map<String, Interval> taken = sums;
      sums = new LinkedHashMap<>();
      return taken;
    }

    private Interval of(LinkState link) {
      return sums.computeIfAbsent(link.user(), user -> new Interval(link.band().exists()));
    }
  }
}
