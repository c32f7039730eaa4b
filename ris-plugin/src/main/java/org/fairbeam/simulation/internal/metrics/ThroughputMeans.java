package org.fairbeam.simulation.internal.metrics;

import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fairbeam.simulation.internal.link.LinkState;

/** Each user's mean throughput between two of a controller's looks, for policies that read it. */
public final class ThroughputMeans implements Meter.Sink {

  private record Sums(double bpsNs, long timeNs) {
    Sums plus(Sums other) {
      return new Sums(bpsNs + other.bpsNs, timeNs + other.timeNs);
    }
  }

  private Map<String, Sums> sums = new HashMap<>();
  private Map<String, Double> meansBps = Map.of();
  private long lookedNs = Long.MIN_VALUE;

  @Override
  public void add(List<LinkState> links, long fromNs, long toNs) {
    for (LinkState link : links) {
      sums.merge(
          link.user(),
          new Sums(link.slotThroughputBps() * (toNs - fromNs), toNs - fromNs),
          Sums::plus);
    }
  }

  /** Returns the means since the look before. Looks at one instant all get the same. */
  public Map<String, Double> look(long nowNs) {
    if (nowNs > lookedNs) {
      meansBps = Maps.transformValues(sums, sum -> sum.bpsNs / sum.timeNs);
      sums = new HashMap<>();
      lookedNs = nowNs;
    }
    return meansBps;
  }
}
