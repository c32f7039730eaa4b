package org.fairbeam.io.internal.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairbeam.io.internal.page.Format;
import org.fairbeam.io.internal.sweep.Metric;

/**
 * Puts {@link Standings} into words, each of which must hold for the runs that it rests on.
 *
 * @param order the variants that have a value, the best first
 * @param valueless how many have none
 */
record Verdict(Metric metric, List<VariantRuns> order, int valueless, Set<VariantRuns> contenders) {
  @Override
  public String toString() {
    if (order.isEmpty()) {
      return "No variant has a value of " + metric.name() + ".";
    }
    if (order.size() == 1) {
      return valueless == 0
          ? "There is one variant, so nothing to rank."
          : "Only %s has a value of %s.".formatted(leader(), metric.name());
    }
    if (leader().darkRuns(metric) == leader().estimate(metric).count()) {
      return "In every run that has a value, %s is that of no signal; rank by another metric."
          .formatted(metric.name());
    }
    return Stream.of(firstPlace(), confidence(), darkness(), gaps())
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private VariantRuns leader() {
    return order.get(0);
  }

  private PairedComparison compare(VariantRuns own, VariantRuns other) {
    return new PairedComparison(own.merits(metric), other.merits(metric));
  }

  private String firstPlace() {
    VariantRuns second = order.get(1);
    String name = metric.name() + (metric.merit(1) < 0 ? ", where less is better," : "");
    String first = "First in %s is %s.".formatted(name, leader());
    if (leader().darkRuns(metric) > 0) {
      return ("Every mean of %s is -Inf, so the order is by the share of runs without signal and"
              + " then by the mean of the rest. First is %s.")
          .formatted(metric.name(), leader());
    }
    PairedComparison paired = compare(leader(), second);
    if (paired.isTie() && paired.pairs() == leader().runs.size()) {
      return "In %s %s ties for first with %s.".formatted(name, leader(), second.brief());
    }
    if (paired.pairs() == 0 || second.darkRuns(metric) > 0) {
      return first;
    }
    return first
        + " Its difference from the second, %s, is %s."
            .formatted(
                second.brief(), leader().difference(metric, second).in(metric.differenceUnit()));
  }

  private String confidence() {
    if (leader().runs.size() == 1) {
      return "One replication cannot tell how much of the order is chance.";
    }
    List<VariantRuns> rivals = contenders.stream().skip(1).toList();
    if (rivals.isEmpty()) {
      boolean exact =
          leader().difference(metric, order.get(1)).halfWidth().isEmpty()
              && order.stream().skip(1).allMatch(this::alwaysTrails);
      return "It beats every other variant%s %s."
          .formatted(
              valueless > 0 ? " that has a value" : "",
              exact ? "in every replication" : "at 95% confidence");
    }
    String which = rivals.size() == 1 ? rivals.get(0).brief() : rivals.size() + " others";
    String allowing =
        order.size() > 2 ? ", allowing for all pairs of " + order.size() + " variants," : "";
    // A variant ranked lower for its dark or missing runs may well be ahead in the rest.
    boolean whole = isWhole(leader()) && rivals.stream().allMatch(this::isWhole);
    return "At 95%% confidence%s it %s %s%s."
        .formatted(
            allowing,
            whole ? "cannot be told from" : "is not shown to beat",
            which,
            rivals.stream().allMatch(this::alwaysTrails)
                ? ", though it is ahead in every replication; more of them may settle it"
                : "");
  }

  private boolean alwaysTrails(VariantRuns variant) {
    return compare(leader(), variant).wins() == leader().runs.size();
  }

  private boolean isWhole(VariantRuns variant) {
    return variant.darkRuns(metric) == 0 && variant.estimate(metric).count() == variant.runs.size();
  }

  /** Tells of the variant that its mean of -Inf wrongs most: the one most often ahead. */
  private String darkness() {
    List<VariantRuns> dark = order.stream().filter(v -> v.darkRuns(metric) > 0).toList();
    if (dark.isEmpty()) {
      return "";
    }
    VariantRuns variant =
        dark.stream()
            .filter(v -> !v.equals(leader()))
            .max(Comparator.comparingInt(v -> compare(v, leader()).wins()))
            .orElseThrow();
    int values = variant.estimate(metric).count();
    String text =
        "%s has no signal in %s of %s, which makes its mean -Inf."
            .formatted(
                variant.brief().replaceFirst("^v", "V"),
                variant.darkRuns(metric),
                Format.count(values, "replication"));
    PairedComparison paired = compare(variant, leader());
    MeanEstimate rest = variant.differenceWithSignal(metric, leader());
    if (rest.count() > 0) {
      text +=
          (" It is ahead of %s in %s of %s; over the %s where both have a signal, its"
                  + " difference is %s.")
              .formatted(
                  leader().brief(),
                  paired.wins(),
                  paired.pairs(),
                  rest.count(),
                  rest.in(metric.differenceUnit()));
    }
    if (dark.size() > 1) {
      text += " In all, " + dark.size() + " variants have runs without signal.";
    }
    return text + " Rank by a rate or by outage_share to count such runs in proportion.";
  }

  private String gaps() {
    long partial = order.stream().filter(v -> v.estimate(metric).count() < v.runs.size()).count();
    String some =
        partial == 0
            ? ""
            : ("Values are missing for %s, so the means are not all of the same replications; a"
                    + " difference is of those that both variants have. ")
                .formatted(Format.count(partial, "variant"));
    String none =
        valueless == 0
            ? ""
            : "There is no value at all for "
                + Format.count(valueless, "variant")
                + ", listed last.";
    return (some + none).strip();
  }
}
