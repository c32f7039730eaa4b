package org.fairbeam.io.internal.compare;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.fairbeam.io.internal.sweep.Metric;
import org.fairbeam.io.internal.sweep.Outcome;

/**
 * Chooses what ranks a comparison if the user does not say: a figure of the worst served, or where
 * that cannot tell the variants apart, a mean.
 */
record DefaultMetric(List<VariantRuns> variants, List<String> available) {
  /** A user that is present for less of the time must count by its time, and not as one of all. */
  private static final double BRIEF = 0.5;

  /** A percentile below this part of the mean throughput lies in outage, where it is all but 0. */
  private static final double STARVED = 1e-3;

  private static final Metric MEAN_POWER = Metric.of("mean_dbm");
  private static final Metric MEAN_THROUGHPUT = Metric.of("mean_throughput_bps");
  private static final Metric LOW_THROUGHPUT = Metric.of("p5_throughput_bps");

  /** A mean in watts hides the dips of stale beams, so it ranks only where no dip has a signal. */
  Metric choose() {
    boolean comeAndGo = runs().anyMatch(run -> run.leastPresence < BRIEF);
    Metric worstServed = comeAndGo ? LOW_THROUGHPUT : Metric.of("least_throughput_bps");
    Metric worstPower = Metric.of("worst_user_p5_dbm");
    Stream<Metric> ofLinks =
        Stream.of(worstServed, MEAN_THROUGHPUT, Metric.of("p5_sinr_db"))
            .filter(this::isComplete)
            .filter(metric -> !metric.equals(worstServed) || !isBlind(metric));
    return Stream.concat(
            ofLinks, Stream.of(worstPower, Metric.of("worst_user_mean_dbm"), MEAN_POWER))
        .filter(
            metric ->
                means(metric).getMax() > (metric.isInDecibels() ? Double.NEGATIVE_INFINITY : 0))
        .findFirst()
        .orElse(worstPower);
  }

  private boolean isComplete(Metric metric) {
    return available.contains(metric.name())
        && variants.stream()
            .allMatch(v -> v.estimate(metric).count() == v.estimate(MEAN_POWER).count());
  }

  /** Returns whether the worst served are beyond the reach of all that the variants change. */
  private boolean isBlind(Metric metric) {
    DoubleSummaryStatistics worst = means(metric);
    DoubleSummaryStatistics mean = means(MEAN_THROUGHPUT);
    return (!differ(worst) && differ(mean))
        || (metric.equals(LOW_THROUGHPUT) && worst.getMax() < STARVED * mean.getMax());
  }

  private static boolean differ(DoubleSummaryStatistics means) {
    return means.getMax() - means.getMin() > MeanEstimate.NOISE * means.getMax();
  }

  private DoubleSummaryStatistics means(Metric metric) {
    return variants.stream()
        .mapToDouble(variant -> variant.estimate(metric).mean())
        .filter(mean -> !Double.isNaN(mean))
        .summaryStatistics();
  }

  private Stream<Outcome> runs() {
    return variants.stream().flatMap(variant -> variant.runs.stream());
  }
}
