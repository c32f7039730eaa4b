package org.fairbeam.io.sweep;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The variants in order of one metric's mean, and how sure the first place is. */
public final class Ranking {
  private final Metric metric;
  private final List<Variant> order;
  private final Set<Variant> contenders = new LinkedHashSet<>();
  private final int replications;

  Ranking(Metric metric, List<Variant> variants) {
    this.metric = metric;
    replications = variants.get(0).runs.size();
    double[] merits =
        variants.stream().mapToDouble(v -> metric.merit(v.estimate(metric).mean())).toArray();
    order =
        variants.stream()
            .sorted(
                Comparator.comparing((Variant v) -> Double.isNaN(merits[v.number() - 1]))
                    .thenComparingDouble(v -> -merits[v.number() - 1] + 0.0))
            .toList();
    order.stream()
        .filter(v -> !Double.isNaN(merits[v.number() - 1]) && !isBeaten(v))
        .forEach(contenders::add);
  }

  /** The leader was picked from many, so each comparison with it gets a part of the 5%. */
  private boolean isBeaten(Variant variant) {
    Variant leader = order.get(0);
    Estimate lead = leader.difference(metric, variant);
    if (lead.count() < 2 && (leader.isRandom() || variant.isRandom())) {
      return false;
    }
    double margin = lead.margin(0.025 / Math.max(1, order.size() - 1));
    double rounding = 1e-8 * Math.abs(leader.estimate(metric).mean());
    return metric.merit(lead.mean()) > (Double.isNaN(margin) ? rounding : margin);
  }

  /** Returns the name of the metric. */
  public String metric() {
    return metric.name();
  }

  /** Returns all variants, the best first: the most power or fairness, the least outage or cost. */
  public List<Variant> order() {
    return order;
  }

  /**
   * Returns the leader and the variants that cannot be told from it, by paired tests at 5% for all
   * of them together (Bonferroni).
   */
  public Set<Variant> contenders() {
    return Collections.unmodifiableSet(contenders);
  }

  /** Returns a sentence or two on which variant is best, and whether that is sure. */
  public String verdict() {
    Variant leader = order.get(0);
    if (contenders.isEmpty()) {
      return "No variant has a value of " + metric() + ".";
    }
    if (order.size() == 1) {
      return "There is one variant, so nothing to rank.";
    }
    Estimate lead = leader.difference(metric, order.get(1));
    if (Double.isNaN(order.get(1).estimate(metric).mean())) {
      return "Only %s has a value of %s.".formatted(leader, metric());
    }
    if (!Double.isFinite(leader.estimate(metric).mean())) {
      return "In every variant %s is that of no signal; rank by another metric."
          .formatted(metric());
    }
    String first =
        "First in %s is %s. Its difference from the second, variant %s, is %s."
            .formatted(
                metric(),
                leader,
                order.get(1).number(),
                (lead + " " + metric.differenceUnit()).strip());
    if (replications == 1) {
      return first + " One replication cannot tell how much of that is chance.";
    }
    if (contenders.size() > 1) {
      List<Variant> rivals = contenders.stream().skip(1).toList();
      String which =
          rivals.size() == 1 ? "variant " + rivals.get(0).number() : rivals.size() + " others";
      String allowing =
          order.size() > 2 ? ", allowing for " + (order.size() - 1) + " comparisons," : "";
      return first + " At 95% confidence" + allowing + " it cannot be told from " + which + ".";
    }
    return first
        + (lead.halfWidth().isPresent()
            ? " It beats every other variant at 95% confidence."
            : " It beats every other variant in these runs.");
  }

  Metric rankedBy() {
    return metric;
  }
}
