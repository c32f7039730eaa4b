package org.fairbeam.io.internal.report;

import org.fairbeam.io.internal.page.Format;
import org.fairbeam.io.internal.page.XyChart;

/** The instants at which something happened, as ticks along the top of a chart. */
final class Ticks {
  private static final int MOST_TICKS = 4096;

  private final String event;
  private final Decimator<Double> timesS = new Decimator<>(MOST_TICKS);
  private long lastNs = -1;

  Ticks(String event) {
    this.event = event;
  }

  void add(long timeNs) {
    if (timeNs != lastNs) {
      lastNs = timeNs;
      timesS.offer(timeNs / 1e9);
    }
  }

  XyChart drawOn(XyChart chart) {
    return timesS.kept().isEmpty()
        ? chart
        : chart.events(
            timesS.stride() == 1 ? event : "one " + event + " in " + Format.count(timesS.stride()),
            timesS.kept().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
