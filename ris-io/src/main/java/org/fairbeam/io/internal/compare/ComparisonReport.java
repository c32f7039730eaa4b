package org.fairbeam.io.internal.compare;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fairbeam.io.internal.page.Chart;
import org.fairbeam.io.internal.page.Format;
import org.fairbeam.io.internal.page.HtmlTable;
import org.fairbeam.io.internal.page.Page;
import org.fairbeam.io.internal.sweep.Metric;
import org.fairbeam.io.scenario.ScenarioFile;

/** A comparison as one page. Of a large grid it shows the best variants; the tables have all. */
public final class ComparisonReport {
  private static final int MAX_ROWS = 200;
  private static final int MAX_MESSAGES = 10;
  private static final int MAX_SCENARIO_CHARACTERS = 200_000;
  private static final List<String> OF_BLOCKED = List.of("blocked_median_dbm", "blocked_p5_dbm");
  private static final List<String> OF_POWER =
      List.of("worst_user_mean_dbm", "p5_dbm", "mean_dbm", "outage_share", "instant_jain_index");
  private static final List<String> OF_LINKS =
      List.of(
          "least_throughput_bps",
          "p5_sinr_db",
          "carried_throughput_bps",
          "handovers",
          "worst_user_p5_dbm",
          "mean_dbm");

  private final SweepResults comparison;
  private final Standings ranking;
  private final Metric metric;
  private final VariantRuns baseline;
  private final ComparisonCharts charts;

  /** The ranked metric, and the others that answer most questions. */
  private final List<Metric> shown = new ArrayList<>();

  public ComparisonReport(SweepResults comparison) {
    this.comparison = comparison;
    ranking = comparison.ranking();
    metric = ranking.rankedBy().readable();
    baseline = comparison.variants().get(0);
    charts = new ComparisonCharts(comparison);
    shown.add(metric);
    for (String name :
        Iterables.concat(OF_BLOCKED, comparison.matrix.hasNetwork() ? OF_LINKS : OF_POWER)) {
      if (shown.size() < 5 && !name.equals(metric.name()) && comparison.metrics().contains(name)) {
        shown.add(Metric.of(name).readable());
      }
    }
  }

  /** Writes the page under a title. What {@code opening} adds comes before the first chart. */
  public void write(Path path, String title, Consumer<Page> opening) throws IOException {
    ScenarioFile file = comparison.matrix.design.file();
    Page page =
        new Page(
            title + (file == null ? "" : ": " + file.name().replaceFirst(".*[/\\\\]", "")),
            Format.count(comparison.variants().size(), "variant")
                + " × "
                + Format.count(comparison.replications(), "replication"));
    headlines(page);
    page.paragraph(ranking.verdict());
    comparison.notes().forEach(page::warning);
    comparison.matrix.warnings().stream().limit(MAX_MESSAGES).forEach(page::warning);
    comparison.failures().stream().limit(MAX_MESSAGES).forEach(f -> page.warning("Failed: " + f));

    opening.accept(page);

    // The curve is the answer to a sweep of one number.
    boolean curveFirst = charts.numeric.size() == 1;
    if (curveFirst) {
      trends(page);
    }
    page.section("Ranking");
    charts.means(metric).ifPresent(page::chart);
    charts.differences(metric).ifPresent(page::chart);
    table(page);
    section(page, "Distributions", Stream.of(Distribution.values()).map(charts::distribution));
    if (!curveFirst) {
      trends(page);
    }
    Metric bought = metric.isInDecibels() || metric.unit().equals("Mbit/s") ? metric : shown.get(1);
    section(page, "Against updates spent", Stream.of(charts.costs(bought)));
    section(page, "Other metrics", shown.stream().skip(1).map(charts::means));
    if (file != null) {
      page.section("Scenario");
      if (!comparison.matrix.design.overrides().isEmpty()) {
        page.listing(
            "Set in every variant", String.join("\n", comparison.matrix.design.overrides()));
      }
      page.listing(file.name(), Format.clip(file.text(), MAX_SCENARIO_CHARACTERS));
    }
    page.write(path);
  }

  /** Adds the charts that there are, under a heading if there are any. */
  private static void section(
      Page page, String heading, Stream<? extends Optional<? extends Chart<?>>> wanted) {
    List<Chart<?>> present = new ArrayList<>();
    wanted.forEachOrdered(chart -> chart.ifPresent(present::add));
    if (!present.isEmpty()) {
      page.section(heading);
      present.forEach(page::chart);
    }
  }

  private void headlines(Page page) {
    if (!ranking.hasLeader()) {
      return;
    }
    VariantRuns leader = ranking.order().get(0);
    page.headline(
        metric.label(),
        leader.estimate(metric).in(metric.unit()),
        "ranked first: " + charts.styles.label(leader));
    if (!leader.equals(baseline)) {
      page.headline(
          "Difference from the baseline",
          leader.difference(metric, baseline).in(metric.differenceUnit()),
          "baseline: " + charts.styles.label(baseline));
    }
    if (comparison.variants().size() > 1 && comparison.replications() > 1) {
      page.headline(
          "May be the best",
          ranking.contenders().size() + " of " + Format.count(ranking.order().size()),
          "variants, at 95% confidence; highlighted where the table lists them");
    }
  }

  private static String heading(String name, String unit) {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  private void table(Page page) {
    List<String> headings = new ArrayList<>(List.of("Rank", "Variant"));
    headings.addAll(charts.styles.keys);
    headings.add(heading(metric.label(), metric.unit()));
    headings.add(heading("Minus baseline", metric.differenceUnit()));
    List<Metric> others = new ArrayList<>(shown.subList(1, 3));
    if (comparison.matrix.hasNetwork()) {
      others.add(Metric.of("handovers"));
    }
    others.add(Metric.of("updates"));
    Set<String> listed = new HashSet<>(Set.of(metric.name()));
    others.removeIf(other -> !listed.add(other.name()));
    others.forEach(other -> headings.add(heading(other.label(), other.unit())));
    HtmlTable table = new HtmlTable(headings);
    List<VariantRuns> order = ranking.order();
    for (int rank = 0; rank < Math.min(order.size(), MAX_ROWS); rank++) {
      VariantRuns variant = order.get(rank);
      List<String> row = new ArrayList<>(List.of("" + (rank + 1), "" + variant.number()));
      row.addAll(variant.settings().values());
      row.add(variant.estimate(metric).toString());
      row.add(variant.equals(baseline) ? "" : variant.difference(metric, baseline).toString());
      others.forEach(other -> row.add(variant.estimate(other).toString()));
      table.row(row);
      if (comparison.replications() > 1 && ranking.contenders().contains(variant)) {
        table.highlight();
      }
    }
    page.table(table)
        .paragraph(
            "Means over the replications that have a value; ± is half of the Student 95% interval,"
                + " where there is one. One run without signal makes a mean power -Inf."
                + (order.size() > MAX_ROWS ? " These are the first " + MAX_ROWS + "." : "")
                + " comparison.csv has every variant and metric.");
  }

  private void trends(Page page) {
    List<Metric> curves = new ArrayList<>(shown.stream().filter(charts::varies).limit(2).toList());
    Metric handovers = Metric.of("handovers");
    if (charts.varies(handovers)
        && curves.stream().noneMatch(other -> other.name().equals(handovers.name()))) {
      curves.add(handovers);
    }
    section(
        page,
        charts.numeric.size() == 1 ? "The sweep" : "Against each numeric key",
        charts.numeric.entrySet().stream()
            .flatMap(key -> curves.stream().map(m -> charts.trend(m, key.getKey(), key.getValue())))
            .map(Optional::of));
  }
}
