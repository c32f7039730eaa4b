package org.fairbeam.io.internal.compare;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import java.util.List;
import java.util.Set;
import org.fairbeam.io.internal.sweep.Metric;

/**
 * The variants in order of one metric. The public {@code Ranking} wraps it.
 *
 * @param valued how many have a value; they come first
 */
public record Standings(
    Metric rankedBy, List<VariantRuns> order, int valued, Set<VariantRuns> contenders) {
  static Standings of(Metric metric, List<VariantRuns> variants) {
    Selection selection =
        new Selection(
            variants.stream().map(variant -> variant.merits(metric)).toArray(double[][]::new),
            v -> variants.get(v).isRandom(),
            metric.isInDecibels());
    return new Standings(
        metric,
        selection.order.stream().map(variants::get).toList(),
        selection.valued,
        selection.kept.stream().map(variants::get).collect(toImmutableSet()));
  }

  public String metric() {
    return rankedBy.name();
  }

  public String verdict() {
    return new Verdict(
            rankedBy.readable(), order.subList(0, valued), order.size() - valued, contenders)
        .toString();
  }

  /** Returns whether the first place means anything: its variant has a value, and a signal. */
  boolean hasLeader() {
    return valued > 0 && order.get(0).darkRuns(rankedBy) < order.get(0).estimate(rankedBy).count();
  }
}
