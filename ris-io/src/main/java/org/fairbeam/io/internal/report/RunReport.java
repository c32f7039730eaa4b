package org.fairbeam.io.internal.report;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairbeam.channel.Decibels;
import org.fairbeam.io.internal.page.Axis;
import org.fairbeam.io.internal.page.CategoryChart;
import org.fairbeam.io.internal.page.Format;
import org.fairbeam.io.internal.page.Json;
import org.fairbeam.io.internal.page.Page;
import org.fairbeam.io.internal.page.XyChart;
import org.fairbeam.io.internal.results.Feature;
import org.fairbeam.io.internal.results.Figure;
import org.fairbeam.io.internal.results.Figures;
import org.fairbeam.io.internal.results.Rates;
import org.fairbeam.io.scenario.ResolvedScenario;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.internal.Sight;
import org.fairbeam.simulation.Metrics;
import org.fairbeam.simulation.PowerStatistics;
import org.fairbeam.simulation.Reading;
import org.fairbeam.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * The report of a run. It records as the run goes, in memory that does not grow with its length,
 * and changes no result.
 *
 * <pre>{@code
 * RunReport report = new RunReport(resolved);
 * engine.run(resolved.scenario(), report::listenTo);
 * report.write(path, "drive-by", metrics);
 * }</pre>
 */
public final class RunReport {
  /** Up to this many users each get a line; of more, the weakest few do. */
  static final int MOST_LINES = 12;

  private static final int WEAKEST_LINES = 6;

  private final ResolvedScenario resolved;
  private final Scenario scenario;
  private final SeriesRecorder power;
  private final Ticks updates = new Ticks("update");
  private final ServiceRecorder service;
  private final @Nullable NetworkSection network;
  private @Nullable SceneRecorder scene;

  public RunReport(ResolvedScenario resolved) {
    this.resolved = resolved;
    scenario = resolved.scenario();
    power = new SeriesRecorder(scenario, Reading::powerW, w -> Json.round(Decibels.toDbm(w), 2));
    service = new ServiceRecorder(scenario);
    network = scenario.isNetwork() ? new NetworkSection(scenario) : null;
  }

  /** Starts to record a simulation of the scenario, which stands at time 0. */
  public void listenTo(Simulation simulation) {
    scene = new SceneRecorder(simulation);
    simulation.addListener(power);
    simulation.addListener(scene);
    simulation.addListener(service);
    simulation.onUpdate(update -> updates.add(update.timeNs()));
    if (network != null) {
      simulation.addListener(network);
    }
  }

  /** Writes the page, once the run is over. */
  public void write(Path file, String title, Metrics metrics) throws IOException {
    double durationS = scenario.duration().orElseThrow().toNanos() / 1e9;
    Page page =
        Preamble.page(
            title,
            resolved,
            durationS,
            Format.si(durationS, "s")
                + " sampled every "
                + Format.si(scenario.samplePeriod().toNanos() / 1e9, "s"),
            "seed " + scenario.seed());
    boolean empty = metrics.users().isEmpty();
    double warmUpS = resolved.warmUp().toNanos() / 1e9;
    if (empty) {
      page.warning(
          "No user was present at any sample"
              + (warmUpS > 0 ? " after the warm-up" : "")
              + ", so there are no figures.");
    } else {
      headlines(page, metrics);
    }
    Preamble.warnings(page, resolved, metrics.warnings());

    int users = metrics.users().size();
    List<String> drawn = weakest(metrics, users <= MOST_LINES ? users : WEAKEST_LINES);
    page.chart(Objects.requireNonNull(scene, "nothing was recorded").finish(drawn));
    if (!empty) {
      UnaryOperator<XyChart> mark =
          chart -> warmUpS > 0 ? chart.markX(warmUpS, "end of warm-up") : chart;
      String remark =
          "Ticks at the top mark updates. Drag the slider to zoom; click a name to hide it.";
      page.chart(
          mark.apply(
              updates.drawOn(power.chart("Received power over time", Axis.POWER, drawn, remark))));
      if (network != null) {
        network.charts(page, metrics, drawn, mark);
      }
      page.chart(distributions(metrics, drawn)).chart(ranges(metrics));
      service.writeTo(page);
      table(page, metrics);
    }
    Preamble.scenario(page, resolved);
    page.write(file);
  }

  private void headlines(Page page, Metrics metrics) {
    PowerStatistics all = metrics.overall();
    PowerStatistics worst = metrics.worstUser();
    if (network != null) {
      network.headlines(page, metrics);
    }
    page.headline(
        network == null ? "Weakest user, median" : "Weakest, median",
        Format.dbm(worst.percentileDbm(50)),
        "5th percentile " + Format.dbm(worst.percentileDbm(5)));
    if (network == null) {
      page.headline(
          "All users, median",
          Format.dbm(all.percentileDbm(50)),
          "mean " + Format.dbm(all.meanDbm()));
    }
    page.headline("Outage", Format.percent(all.outageShare()), Rates.outage(scenario));
    all.directOutageShare()
        .ifPresent(
            share ->
                page.headline("Outage, no surface", Format.percent(share), Rates.outage(scenario)));
    if (network == null) {
      page.headline(
          "Jain's fairness",
          Format.fixed(metrics.jainIndex(), 3),
          "of power; " + Format.fixed(metrics.instantJainIndex(), 3) + " per instant");
    }
    // Those in sight of the mast make up a mean in watts, so it tells nothing of a street's
    // surface.
    if (Sight.isReported(scenario) && metrics.blockedShare() > 0) {
      page.headline(
          "Hidden, median",
          Format.dbm(metrics.blocked().percentileDbm(50)),
          "hidden " + Format.percent(metrics.blockedShare()) + " of the time");
    } else {
      all.gainOverDirectDb()
          .ifPresent(
              db ->
                  page.headline(
                      "Gain", Format.fixed(db, 1, "dB"), "in mean power, over no surface"));
    }
    if (network == null && all.meanRateBps().isPresent()) {
      page.headline(
          "Mean rate",
          Format.si(all.meanRateBps().getAsDouble(), "bit/s"),
          metrics.users().size() > 1 ? "broadcast; see access" : "with the whole band");
    }
    page.headline(
        "Updates",
        Format.count(metrics.updates()),
        metrics.updatesNotConverged() > 0
            ? Format.count(metrics.updatesNotConverged()) + " did not converge"
            : Format.count(metrics.elementsChanged(), "phase change"));
  }

  /** Returns so many users of least mean power, in order of appearance. */
  private static List<String> weakest(Metrics metrics, int count) {
    Set<String> chosen =
        metrics.users().entrySet().stream()
            .sorted(Comparator.comparingDouble(user -> user.getValue().meanDbm()))
            .limit(count)
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    return metrics.users().keySet().stream().filter(chosen::contains).toList();
  }

  private static PowerStatistics of(Metrics metrics, String user) {
    return Objects.requireNonNull(metrics.users().get(user));
  }

  private static XyChart distributions(Metrics metrics, List<String> users) {
    XyChart chart = new XyChart("Distribution of power", Axis.POWER, Axis.PERCENT_BELOW);
    users.forEach(user -> chart.distribution(user, percentiles(of(metrics, user))));
    if (metrics.users().size() > 1) {
      double[] percent = IntStream.rangeClosed(0, 100).asDoubleStream().toArray();
      chart.backdrop("all users", percentiles(metrics.overall()), percent);
      chart.boldLine("weakest of all", percentiles(metrics.worstUser()), percent);
    }
    return chart
        .halfWidth()
        .caption("The weakest of all is whoever receives least at each instant.");
  }

  private static double[] percentiles(PowerStatistics statistics) {
    return IntStream.rangeClosed(0, 100)
        .mapToDouble(percent -> Json.round(statistics.percentileDbm(percent), 2))
        .toArray();
  }

  private static CategoryChart ranges(Metrics metrics) {
    List<String> users = weakest(metrics, MOST_LINES + 4);
    List<PowerStatistics> each = users.stream().map(user -> of(metrics, user)).toList();
    return new CategoryChart("Range of each user", users, Axis.POWER)
        .intervals(
            "median",
            each.stream().mapToDouble(user -> user.percentileDbm(50)).toArray(),
            each.stream().mapToDouble(user -> user.percentileDbm(5)).toArray(),
            each.stream().mapToDouble(user -> user.percentileDbm(95)).toArray())
        .colourByRow(users.size() <= MOST_LINES)
        .halfWidth()
        .caption(
            "The median, with the 5th to the 95th percentile"
                + (users.size() < metrics.users().size() ? ", for the weakest users." : "."));
  }

  private void table(Page page, Metrics metrics) {
    Map<String, PowerStatistics> users =
        Maps.toMap(weakest(metrics, UserTable.MOST_ROWS), name -> of(metrics, name));
    page.section("Users");
    // A network's figures would make one table too wide.
    Figures.ofUsers(Figure.Place.REPORT, scenario, metrics).stream()
        .collect(
            Collectors.groupingBy(
                f -> f.needs().contains(Feature.NETWORK), TreeMap::new, Collectors.toList()))
        .values()
        .forEach(
            figures ->
                page.table(new UserTable<PowerStatistics>().figures(figures, scenario).of(users)));
    if (Rates.areBroadcast(scenario, metrics.users().size())) {
      page.paragraph((network == null ? "The rate is " : "The throughput is ") + Rates.BROADCAST);
    }
    if (metrics.users().size() > UserTable.MOST_ROWS) {
      page.paragraph(
          "These are the " + Format.count(UserTable.MOST_ROWS) + " weakest; summary.json has all.");
    }
  }
}
