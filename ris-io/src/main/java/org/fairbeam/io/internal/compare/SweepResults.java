package org.fairbeam.io.internal.compare;

import com.google.common.collect.Lists;
import com.google.common.math.DoubleMath;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.results.Rates;
import org.fairbeam.io.internal.sweep.Journal;
import org.fairbeam.io.internal.sweep.Metric;
import org.fairbeam.io.internal.sweep.Outcome;
import org.fairbeam.io.internal.sweep.RunMatrix;

/** All outcomes of a sweep, by variant. The public {@code Comparison} wraps it. */
public final class SweepResults {
  // Two seeds that agree as well as this need no further replications.
  private static final double SAME_DB = 0.1;
  private static final double SAME_PART = 0.01;

  final RunMatrix matrix;
  final List<Metric> columns;

  private final List<Outcome> outcomes;
  private final List<VariantRuns> variants;
  private final Standings ranking;
  private final List<Metric> tieBreakers;

  /**
   * Gathers and ranks.
   *
   * @param rankBy the metric and those that break its ties; none to choose one
   */
  public SweepResults(RunMatrix matrix, List<Outcome> outcomes, List<Metric> rankBy) {
    this.matrix = matrix;
    this.outcomes = outcomes;
    columns = matrix.metrics();
    List<VariantRuns> all = new ArrayList<>();
    for (int v = 0; v < matrix.variants; v++) {
      List<Outcome> runs = new ArrayList<>(matrix.replications);
      for (int r = 0; r < matrix.replications; r++) {
        runs.add(outcomes.get(matrix.run(v, r)));
      }
      all.add(new VariantRuns(matrix, v, columns, runs));
    }
    variants = List.copyOf(all);
    // Each ranking keeps the order of the one before among its ties.
    List<VariantRuns> order = variants;
    tieBreakers = rankBy.stream().skip(1).toList();
    for (Metric metric : Lists.reverse(tieBreakers)) {
      order = Standings.of(metric, order).order();
    }
    ranking =
        Standings.of(
            rankBy.isEmpty() ? new DefaultMetric(variants, metrics()).choose() : rankBy.get(0),
            order);
  }

  /** Returns whether the second replication gives some variant another value than the first. */
  public boolean seedMatters() {
    Metric metric = ranking.rankedBy();
    return variants.stream()
        .map(variant -> variant.values(metric))
        .anyMatch(
            values -> {
              double size = Double.isFinite(values[0]) ? Math.abs(values[0]) : 0;
              return !DoubleMath.fuzzyEquals(
                  values[0], values[1], metric.isInDecibels() ? SAME_DB : SAME_PART * size);
            });
  }

  public List<VariantRuns> variants() {
    return variants;
  }

  public int replications() {
    return matrix.replications;
  }

  public List<String> metrics() {
    return columns.stream().map(Metric::name).toList();
  }

  public Standings ranking() {
    return ranking;
  }

  public Standings ranking(String metric) {
    Metric named = Metric.named(metric, columns);
    if (isPartial(named)) {
      throw new InputException(
          "some runs were saved before %s existed; run the sweep with rankBy to make them again"
              .formatted(metric));
    }
    return Standings.of(named, variants);
  }

  private boolean isPartial(Metric metric) {
    return outcomes.stream().anyMatch(run -> run.otherBuild != null && run.predates(metric));
  }

  public List<String> failures() {
    return IntStream.range(0, matrix.runs())
        .filter(run -> outcomes.get(run).failed())
        .mapToObj(run -> matrix.describeFailure(run, outcomes.get(run)))
        .toList();
  }

  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    long levels =
        variants.stream().map(v -> v.estimate(ranking.rankedBy()).mean()).distinct().count();
    if (!tieBreakers.isEmpty() && levels < variants.size()) {
      notes.add("Ties in %s go by %s.".formatted(ranking.metric(), tieBreakers.get(0).name()));
    }
    long random = variants.stream().filter(VariantRuns::isRandom).count();
    if (random < variants.size()) {
      notes.add(nothingRandom(random == 0 ? "this scenario" : "some variants"));
    }
    if (matrix.replications == 1) {
      notes.add("With one replication there are no confidence intervals.");
    }
    if (matrix.hasNetwork() && matrix.hasBroadcast()) {
      notes.add(
          "Under access: broadcast, the default, all users of a cell get one signal, and each is"
              + " credited with the whole band all the time. That throughput is a broadcast rate:"
              + " unlike under tdma and sdma, it carries no separate data for each user.");
    } else if (matrix.hasBroadcast()) {
      notes.add("Each rate_bps is " + Rates.BROADCAST);
    } else if (matrix.hasNetwork() && ranking.metric().endsWith("rate_bps")) {
      notes.add(
          ranking.metric()
              + " is a broadcast rate, which ignores access and interference; the network's own is"
              + " mean_throughput_bps.");
    }
    long failed = outcomes.stream().filter(Outcome::failed).count();
    if (failed > 0) {
      notes.add(
          "%s of %s runs failed. The figures are of the others, which may not be typical."
              .formatted(failed, matrix.runs()));
    }
    List<String> builds =
        outcomes.stream().map(run -> run.otherBuild).filter(Objects::nonNull).toList();
    if (!builds.isEmpty()) {
      notes.add(
          ("%s of %s runs were saved by another build of Fairbeam (%s). This build repeated one"
                  + " run of each such variant and got the same figures, but the others might"
                  + " differ. To have all from this build, delete %s and compare again.")
              .formatted(
                  builds.size(),
                  matrix.runs(),
                  String.join(", ", new TreeSet<>(builds)),
                  Journal.NAME));
    }
    List<String> partial = columns.stream().filter(this::isPartial).map(Metric::name).toList();
    if (!partial.isEmpty()) {
      notes.add(
          "The saved runs have no %s. To have them made again, rank by such a metric."
              .formatted(String.join(", ", partial)));
    }
    notes.addAll(runWarnings());
    return notes;
  }

  private String nothingRandom(String where) {
    boolean scatter =
        variants.stream()
            .filter(variant -> !variant.isRandom())
            .anyMatch(v -> columns.stream().anyMatch(m -> scatters(v, m)));
    return "There is nothing random in %s%s: no random mobility, fading, shadowing or report errors."
            .formatted(where, scatter ? " but the controller" : "")
        + (matrix.replications == 1
            ? matrix.isTentative
                ? " A second seed gave the same " + ranking.metric() + ", to 0.1 dB or 1%."
                : ""
            : scatter
                ? " Replications differ only in its draws, such as the solver's"
                    + " starts. A figure has an interval only where that scatter alone matters."
                : " The replications agree, to a scatter of 0.02 dB or 0.5%, so those means have no"
                    + " intervals.");
  }

  private static boolean scatters(VariantRuns variant, Metric metric) {
    MeanEstimate estimate = variant.estimate(metric);
    long dark = variant.darkRuns(metric);
    return estimate.halfWidth().isPresent()
        || (dark > 0 && dark < estimate.count())
        || (estimate.count() > 0 && estimate.count() < variant.runs.size());
  }

  private List<String> runWarnings() {
    Map<String, String> first = new LinkedHashMap<>();
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (int run = 0; run < matrix.runs(); run++) {
      Outcome outcome = outcomes.get(run);
      for (int i = 0; i < outcome.warnings.length; i++) {
        if (counts.merge(outcome.warningKinds[i], 1, Integer::sum) == 1) {
          first.put(
              outcome.warningKinds[i],
              "first in " + variants.get(matrix.variant(run)).brief() + ": " + outcome.warnings[i]);
        }
      }
    }
    return first.keySet().stream()
        .map(
            kind ->
                "In %s of %s runs, %s".formatted(counts.get(kind), matrix.runs(), first.get(kind)))
        .toList();
  }
}
