package org.fairbeam.io.internal.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.fairbeam.io.internal.page.Axis;
import org.fairbeam.io.internal.page.Format;
import org.fairbeam.io.internal.page.XyChart;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.Reading;
import org.fairbeam.simulation.Sample;
import org.fairbeam.simulation.SimulationListener;

/** Records one figure of each user, for its chart over time. */
final class SeriesRecorder implements SimulationListener {
  private static final int BUCKETS_PER_SERIES = 4096;

  /** For all users together, since only the end tells which are worth drawing: 16 MB. */
  private static final int BUCKETS = 400_000;

  private final ToDoubleFunction<Reading> figure;
  private final DoubleUnaryOperator onAxis;
  private final Axis time;
  private final int bucketsPerUser;
  private final Map<String, ThinnedSeries> users = new HashMap<>();
  private final ThinnedSeries weakest = new ThinnedSeries(BUCKETS_PER_SERIES);
  private final ThinnedSeries strongest = new ThinnedSeries(BUCKETS_PER_SERIES);
  private long samples;
  private boolean anyFinite;
  private boolean anyInfinite;

  /** Takes a figure that is never negative, and what turns it into the unit of the axis. */
  SeriesRecorder(Scenario scenario, ToDoubleFunction<Reading> figure, DoubleUnaryOperator onAxis) {
    this.onAxis = onAxis;
    this.figure = figure;
    time = timeAxis(scenario);
    bucketsPerUser = Math.min(BUCKETS_PER_SERIES, BUCKETS / Math.max(1, scenario.users().size()));
  }

  static Axis timeAxis(Scenario scenario) {
    double durationS = scenario.duration().orElseThrow().toNanos() / 1e9;
    return durationS > 0 ? Axis.TIME.between(0, durationS) : Axis.TIME;
  }

  @Override
  public void onSample(Sample sample) {
    double timeS = sample.timeS();
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (Reading reading : sample.readings()) {
      ThinnedSeries series =
          users.computeIfAbsent(reading.user(), name -> new ThinnedSeries(bucketsPerUser));
      double value = figure.applyAsDouble(reading);
      if (Double.isFinite(value)) {
        series.add(samples, timeS, value);
        least = Math.min(least, value);
        most = Math.max(most, value);
      } else {
        anyInfinite = true;
      }
    }
    if (least <= most) {
      anyFinite = true;
      weakest.add(samples, timeS, least);
      strongest.add(samples, timeS, most);
    }
    samples++;
  }

  boolean isEmpty() {
    return !anyFinite;
  }

  /** Returns the chart of some users, with the range of all if those are not all. */
  XyChart chart(String title, Axis axis, List<String> shown, String remark) {
    XyChart chart = new XyChart(title, time, axis).zoomable();
    StringBuilder caption = new StringBuilder();
    long stride = 1;
    for (String user : shown) {
      // A user may come and go between two samples.
      ThinnedSeries series = users.getOrDefault(user, new ThinnedSeries(bucketsPerUser));
      ThinnedSeries.Points points = series.points(onAxis);
      chart.line(user, points.timesS(), points.values());
      stride = Math.max(stride, series.stride());
    }
    if (shown.size() < users.size()) {
      ThinnedSeries.Points low = weakest.points(onAxis);
      ThinnedSeries.Points high = strongest.points(onAxis);
      chart.backdrop("strongest of all", high.timesS(), high.values());
      chart.boldLine("weakest of all", low.timesS(), low.values());
      stride = Math.max(stride, weakest.stride());
      caption.append("The ").append(shown.size()).append(" users of least mean power among ");
      caption.append(Format.count(users.size())).append(", and the extremes at each instant. ");
    }
    if (stride > 2) {
      caption.append("Of up to ").append(Format.count(stride)).append(" samples in a row the");
      caption.append(" lowest and the highest are drawn, so no dip is lost; power.csv has all. ");
    }
    if (anyInfinite) {
      caption.append("Where nothing interferes the ratio is infinite, which leaves a gap. ");
    }
    return chart.caption(caption + remark);
  }
}
