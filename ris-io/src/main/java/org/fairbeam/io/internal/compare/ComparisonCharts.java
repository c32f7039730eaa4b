package org.fairbeam.io.internal.compare;

import com.google.common.collect.Lists;
import com.google.common.primitives.Floats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fairbeam.io.internal.page.Axis;
import org.fairbeam.io.internal.page.CategoryChart;
import org.fairbeam.io.internal.page.XyChart;
import org.fairbeam.io.internal.sweep.Grid;
import org.fairbeam.io.internal.sweep.Metric;
import org.fairbeam.io.internal.sweep.Outcome;

/** The figures of a comparison's report. */
final class ComparisonCharts {
  private static final int MAX_CATEGORIES = 30;
  private static final int MAX_SERIES = 8;
  private static final int MAX_POINTS = 2000;

  private final Grid grid;
  private final List<String> keys;
  private final VariantRuns baseline;
  private final List<VariantRuns> ranked;

  ComparisonCharts(SweepResults comparison) {
    grid = comparison.matrix.design.grid();
    keys = Labels.shorten(grid.keys());
    baseline = comparison.variants().get(0);
    ranked = comparison.ranking().order();
  }

  List<String> keys() {
    return keys;
  }

  String label(VariantRuns variant) {
    return label(variant, -1);
  }

  /** Names a variant by its values, but for one factor's. A bare number needs its key. */
  private String label(VariantRuns variant, int without) {
    List<String> values = List.copyOf(variant.settings().values());
    List<String> parts = new ArrayList<>();
    for (int f = 0; f < values.size(); f++) {
      if (f != without) {
        boolean bare = values.get(f).matches("[-+.\\d]+|true|false|null");
        parts.add((bare ? keys.get(f) + " " : "") + values.get(f));
      }
    }
    return parts.isEmpty() ? "the scenario" : String.join(", ", parts);
  }

  /** Returns the best variants, in order, with the baseline as the last if it is not among them. */
  private List<VariantRuns> best(int count) {
    List<VariantRuns> best = new ArrayList<>(ranked.subList(0, Math.min(count, ranked.size())));
    if (!best.contains(baseline)) {
      best.set(count - 1, baseline);
    }
    return best;
  }

  private String selection(int count) {
    return ranked.size() > count
        ? " Only " + count + " variants: the leaders and the baseline."
        : "";
  }

  CategoryChart means(Metric metric) {
    List<VariantRuns> variants = best(MAX_CATEGORIES);
    return intervals(
            metric.label(),
            variants,
            Axis.of(metric.label(), metric.unit()),
            variant -> variant.estimate(metric))
        .caption("Means with 95% intervals, in order of rank." + selection(MAX_CATEGORIES));
  }

  CategoryChart differences(Metric metric) {
    return intervals(
            "Paired difference from the baseline",
            best(MAX_CATEGORIES),
            Axis.of("Difference", metric.differenceUnit()),
            variant -> variant.difference(metric, baseline))
        .mark(0, "baseline")
        .caption(
            "Paired by replication, so these intervals are the ones to judge a difference by, even"
                + " where those of the means overlap. Each is at 95% by itself, with no allowance"
                + " for the others.");
  }

  private CategoryChart intervals(
      String title,
      List<VariantRuns> variants,
      Axis axis,
      Function<VariantRuns, MeanEstimate> figure) {
    List<MeanEstimate> estimates = variants.stream().map(figure).toList();
    return new CategoryChart(title, Lists.transform(variants, this::label), axis)
        .intervals(
            axis.name(),
            each(estimates, MeanEstimate::mean),
            each(estimates, MeanEstimate::low),
            each(estimates, MeanEstimate::high));
  }

  XyChart distributions(String title, Axis axis, Function<Outcome, float[]> levels) {
    XyChart chart = new XyChart(title, axis, Axis.PERCENT_BELOW);
    for (VariantRuns variant : best(MAX_SERIES)) {
      float[] pooled = Floats.concat(variant.runs.stream().map(levels).toArray(float[][]::new));
      Arrays.sort(pooled);
      if (pooled.length > 0) {
        double[] percents = IntStream.range(0, 50).mapToDouble(i -> 2 * i + 1).toArray();
        double[] values =
            Arrays.stream(percents).map(p -> pooled[(int) (p * pooled.length / 100)]).toArray();
        chart.line(label(variant), values, percents);
      }
    }
    return chart.halfWidth().caption("All replications pooled." + selection(MAX_SERIES));
  }

  /** Plots a metric along one factor, with a line for each combination of the others. */
  XyChart trend(Metric metric, int factor, NumericKey key) {
    ToDoubleFunction<VariantRuns> place =
        v -> key.places().get(grid.choices(v.number() - 1)[factor]);
    Map<String, List<VariantRuns>> lines = new LinkedHashMap<>();
    for (VariantRuns variant : ranked) {
      if (!Double.isNaN(place.applyAsDouble(variant))) {
        String name = keys.size() == 1 ? metric.label() : label(variant, factor);
        lines.computeIfAbsent(name, unused -> new ArrayList<>()).add(variant);
      }
    }
    XyChart chart =
        new XyChart(
            metric.label() + " against " + grid.keys().get(factor),
            key.axis(),
            Axis.of(metric.label(), metric.unit()));
    for (var line : lines.entrySet().stream().limit(MAX_SERIES).toList()) {
      List<VariantRuns> along = line.getValue();
      along.sort(Comparator.comparingDouble(place));
      List<VariantRuns> variants =
          Lists.partition(along, along.size() / MAX_POINTS + 1).stream()
              .map(p -> p.get(0))
              .toList();
      List<MeanEstimate> estimates = variants.stream().map(v -> v.estimate(metric)).toList();
      chart.intervals(
          line.getKey(),
          each(variants, place),
          each(estimates, MeanEstimate::mean),
          each(estimates, MeanEstimate::low),
          each(estimates, MeanEstimate::high));
    }
    return chart
        .halfWidth()
        .caption(
            "Means with 95% intervals."
                + (lines.size() > MAX_SERIES
                    ? " The " + MAX_SERIES + " lines with the leading variants."
                    : ""));
  }

  /**
   * Plots a power or a rate against updates, with the variants that none beats in both joined by a
   * line.
   */
  XyChart costs(Metric metric) {
    Metric updates = Metric.of("updates");
    record Cost(VariantRuns variant, double updates, double value) {}
    List<Cost> points =
        ranked.stream()
            .map(v -> new Cost(v, v.estimate(updates).mean(), v.estimate(metric).mean()))
            .filter(point -> !Double.isNaN(point.value()))
            .toList();
    List<Cost> front = new ArrayList<>();
    points.stream()
        .sorted(Comparator.comparingDouble(Cost::updates).thenComparingDouble(p -> -p.value()))
        .forEachOrdered(
            point -> {
              if (front.isEmpty() || point.value() > front.get(front.size() - 1).value()) {
                front.add(point);
              }
            });
    XyChart chart =
        new XyChart(
                metric.label() + " against updates",
                Axis.of("Updates in a run", ""),
                Axis.of(metric.label(), metric.unit()))
            .line(
                "Best for the updates spent", each(front, Cost::updates), each(front, Cost::value));
    boolean byFirstKey = !keys.isEmpty() && grid.factors().get(0).values().size() < MAX_SERIES;
    Map<String, List<Cost>> groups = new LinkedHashMap<>();
    for (Cost point : points.subList(0, Math.min(points.size(), MAX_POINTS))) {
      String name =
          byFirstKey
              ? keys.get(0) + " " + point.variant().settings().values().iterator().next()
              : "Variants";
      groups.computeIfAbsent(name, unused -> new ArrayList<>()).add(point);
    }
    groups.forEach(
        (name, group) ->
            chart.points(
                name,
                each(group, Cost::updates),
                each(group, Cost::value),
                Lists.transform(group, point -> label(point.variant()))));
    return chart.caption(
        "On average, a variant off the line does no better than one on it that spends no"
            + " more updates.");
  }

  private static <T> double[] each(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).toArray();
  }
}
