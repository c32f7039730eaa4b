package org.fairbeam.io.internal.report;

import java.util.List;
import java.util.function.UnaryOperator;
import org.fairbeam.channel.Decibels;
import org.fairbeam.io.internal.page.Axis;
import org.fairbeam.io.internal.page.Format;
import org.fairbeam.io.internal.page.Json;
import org.fairbeam.io.internal.page.Page;
import org.fairbeam.io.internal.page.XyChart;
import org.fairbeam.io.internal.results.Rates;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.Handover;
import org.fairbeam.simulation.Metrics;
import org.fairbeam.simulation.PowerStatistics;
import org.fairbeam.simulation.Sample;
import org.fairbeam.simulation.SimulationListener;

/** What the report of a run adds for a network: SINR, throughput and handovers. */
final class NetworkSection implements SimulationListener {
  private final Scenario scenario;
  private final boolean hasBand;
  private final String ratio;
  private final SeriesRecorder sinr;
  private final SeriesRecorder throughput;
  private final Ticks handovers = new Ticks("handover");

  NetworkSection(Scenario scenario) {
    this.scenario = scenario;
    hasBand = scenario.bandwidthHz().isPresent();
    ratio = Rates.ratioName(scenario);
    sinr =
        new SeriesRecorder(
            scenario,
            user -> Decibels.toRatio(user.sinrDb()),
            linear -> Json.round(Decibels.toDb(linear), 2));
    throughput =
        new SeriesRecorder(
            scenario, user -> user.throughputBps().orElseThrow(), bps -> Json.round(bps / 1e6, 6));
  }

  @Override
  public void onSample(Sample sample) {
    sinr.onSample(sample);
    if (hasBand) {
      throughput.onSample(sample);
    }
  }

  @Override
  public void onHandover(Handover handover) {
    handovers.add(handover.timeNs());
  }

  void headlines(Page page, Metrics metrics) {
    PowerStatistics all = metrics.overall();
    if (hasBand) {
      boolean broadcast = Rates.areBroadcast(scenario, metrics.users().size());
      page.headline(
          "Least throughput",
          Format.si(metrics.leastThroughputBps().orElseThrow(), "bit/s"),
          broadcast ? "a broadcast rate; see access" : "of the users' means");
      page.headline(
          "Throughput, 5%",
          Format.si(metrics.p5ThroughputBps().orElseThrow(), "bit/s"), "of all users' time");
      if (!broadcast) {
        page.headline(
            "Carried",
            Format.si(metrics.carriedThroughputBps().orElseThrow(), "bit/s"),
            "all users together");
      }
      if (metrics.users().size() > 1) {
        page.headline(
            "Jain's fairness",
            Format.fixed(metrics.throughputJainIndex().orElseThrow(), 3),
            "of throughput");
      }
    }
    page.headline(
        ratio + ", median",
        Format.fixed(all.percentileSinrDb(50).orElseThrow(), 1, "dB"),
        "5th percentile " + Format.fixed(all.percentileSinrDb(5).orElseThrow(), 1, "dB"));
    page.headline("Handovers", Format.count(all.handovers()), "of cell or surface");
  }

  /** Adds the charts over time, each after {@code mark} has had it. */
  void charts(Page page, Metrics metrics, List<String> drawn, UnaryOperator<XyChart> mark) {
    if (!sinr.isEmpty()) {
      String remark =
          hasBand
              ? "In the user's own slot, with the mean interference of the other cells."
              : "Without a bandwidth there is no noise, and no throughput.";
      page.chart(
          mark.apply(
              handovers.drawOn(
                  sinr.chart(ratio + " over time", Axis.of(ratio, "dB"), drawn, remark))));
    }
    if (hasBand) {
      String remark =
          Rates.areBroadcast(scenario, metrics.users().size())
              ? "This is " + Rates.BROADCAST
              : "Airtime × bandwidth × log2(1 + SINR), as a mean over the frame.";
      Axis axis = Axis.of("Throughput", "Mbit/s").between(0, Double.NaN);
      page.chart(
          mark.apply(
              handovers.drawOn(throughput.chart("Throughput over time", axis, drawn, remark))));
    }
  }
}
