package org.fairbeam.io.internal.compare;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fairbeam.io.internal.page.Axis;
import org.fairbeam.io.internal.page.CategoryChart;
import org.fairbeam.io.internal.page.Format;
import org.fairbeam.io.internal.page.XyChart;
import org.fairbeam.io.internal.sweep.Grid;
import org.fairbeam.io.internal.sweep.Metric;

/** The charts of a comparison's report. Each is left out where it would say nothing. */
final class ComparisonCharts {
  private static final int MAX_CATEGORIES = 30;
  private static final int MAX_SERIES = 8;
  private static final int MAX_POINTS = 2000;

  private final Grid grid;
  private final VariantRuns baseline;
  private final List<VariantRuns> ranked;

  /** The factors whose values lie along an axis, by their places in the grid. */
  final Map<Integer, NumericKey> numeric = new LinkedHashMap<>();

  final VariantStyles styles;

  ComparisonCharts(SweepResults comparison) {
    grid = comparison.matrix.design.grid();
    baseline = comparison.variants().get(0);
    ranked = comparison.ranking().order();
    for (int f = 0; f < grid.factors().size(); f++) {
      int place = f;
      Grid.Factor factor = grid.factors().get(f);
      if (!factor.isNames()) {
        NumericKey.of(factor.key(), factor.values()).ifPresent(key -> numeric.put(place, key));
      }
    }
    styles = new VariantStyles(grid, baseline, ranked, List.copyOf(numeric.keySet()));
  }

  /** Returns whether a metric tells some variants apart. */
  boolean varies(Metric metric) {
    return ranked.stream()
            .map(variant -> variant.estimate(metric).mean())
            .filter(mean -> !mean.isNaN())
            .map(mean -> Format.significant(mean, 9))
            .distinct()
            .limit(2)
            .count()
        > 1;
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

  Optional<CategoryChart> means(Metric metric) {
    if (!varies(metric)) {
      return Optional.empty();
    }
    return Optional.of(
        intervals(
                metric.label(),
                Axis.of(metric.label(), metric.unit()),
                variant -> variant.estimate(metric))
            .caption(
                (baseline.runs.size() > 1 ? "Means with 95% intervals, in" : "In")
                    + " order of rank."
                    + selection(MAX_CATEGORIES)));
  }

  /** Without intervals, this chart would only be that of the means, shifted. */
  Optional<CategoryChart> differences(Metric metric) {
    if (baseline.runs.size() == 1
        || !varies(metric)
        || !Double.isFinite(baseline.estimate(metric).mean())) {
      return Optional.empty();
    }
    return Optional.of(
        intervals(
                "Paired difference from the baseline",
                Axis.of("Difference", metric.differenceUnit()),
                variant -> variant.difference(metric, baseline))
            .mark(0, "baseline")
            .caption(
                "Paired by replication, so these intervals are the ones to judge a difference by, even"
                    + " where those of the means overlap. Each is at 95% by itself, with no allowance"
                    + " for the others."));
  }

  private CategoryChart intervals(
      String title, Axis axis, Function<VariantRuns, MeanEstimate> figure) {
    List<VariantRuns> variants = best(MAX_CATEGORIES);
    List<MeanEstimate> estimates = variants.stream().map(figure).toList();
    return new CategoryChart(title, Lists.transform(variants, styles::label), axis)
        .palette(styles.colours(variants))
        .halfWidth()
        .intervals(
            axis.name(),
            each(estimates, MeanEstimate::mean),
            each(estimates, MeanEstimate::low),
            each(estimates, MeanEstimate::high));
  }

  /** Leaves out a quantity that no run has, and the worst user's power if that is everyone's. */
  Optional<XyChart> distribution(Distribution quantity) {
    List<VariantRuns> variants = best(MAX_SERIES);
    XyChart chart = new XyChart(quantity.title, quantity.axis, Axis.PERCENT_BELOW);
    boolean tells = false;
    for (VariantRuns variant : variants) {
      double[] values = quantity.plotted(variant);
      if (values.length > 0) {
        chart.line(styles.label(variant), values, Distribution.percents());
      }
      tells |=
          Arrays.stream(values).anyMatch(Double::isFinite)
              && !(quantity == Distribution.WORST_POWER
                  && Arrays.equals(values, Distribution.POWER.of(variant)));
    }
    chart.palette(styles.colours(variants)).halfWidth();
    return tells
        ? Optional.of(chart.caption("All replications pooled." + selection(MAX_SERIES)))
        : Optional.empty();
  }

  /** Plots a metric along one factor, with a line for each combination of the others. */
  XyChart trend(Metric metric, int factor, NumericKey key) {
    ToDoubleFunction<VariantRuns> place =
        v -> key.places().get(grid.choices(v.number() - 1)[factor]);
    Map<String, List<VariantRuns>> lines = new LinkedHashMap<>();
    for (VariantRuns variant : ranked) {
      if (!Double.isNaN(place.applyAsDouble(variant))) {
        String name = grid.keys().size() == 1 ? metric.label() : styles.label(variant, factor);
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
          each(estimates, MeanEstimate::high),
          Lists.transform(variants, styles::label));
      chart.palette(styles.colours(variants));
    }
    return chart
        .halfWidth()
        .caption(
            (baseline.runs.size() > 1 ? "Means with 95% intervals." : "One run each.")
                + (lines.size() > MAX_SERIES
                    ? " The " + MAX_SERIES + " lines with the leading variants."
                    : ""));
  }

  /**
   * Plots a power or a rate against updates, with the variants that none beats in both joined by a
   * line. There is no trade to show unless those that make updates differ in how many.
   */
  Optional<XyChart> costs(Metric metric) {
    Metric updates = Metric.of("updates");
    record Cost(VariantRuns variant, double updates, double value) {}
    List<Cost> points =
        ranked.stream()
            .map(v -> new Cost(v, v.estimate(updates).mean(), v.estimate(metric).mean()))
            .filter(point -> !Double.isNaN(point.value()))
            .toList();
    if (points.stream().map(Cost::updates).filter(count -> count > 0).distinct().count() < 2
        || !varies(metric)) {
      return Optional.empty();
    }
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
    Map<String, List<Cost>> groups = new LinkedHashMap<>();
    List<Cost> drawn = points.subList(0, Math.min(points.size(), MAX_POINTS));
    for (Cost point : drawn) {
      groups
          .computeIfAbsent(styles.family(point.variant()), unused -> new ArrayList<>())
          .add(point);
    }
    groups.forEach(
        (name, group) ->
            chart.points(
                name,
                each(group, Cost::updates),
                each(group, Cost::value),
                Lists.transform(group, point -> styles.label(point.variant()))));
    return Optional.of(
        chart
            .palette(styles.colours(Lists.transform(drawn, Cost::variant)))
            .caption(
                "On average, a variant off the line does no better than one on it that spends no"
                    + " more updates."));
  }

  private static <T> double[] each(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).toArray();
  }
}
