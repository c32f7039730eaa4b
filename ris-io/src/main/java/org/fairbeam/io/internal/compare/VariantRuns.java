package org.fairbeam.io.internal.compare;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.fairbeam.io.internal.sweep.Metric;
import org.fairbeam.io.internal.sweep.Outcome;
import org.fairbeam.io.internal.sweep.RunMatrix;

/** One variant's runs and their statistics. The public {@code Variant} wraps it. */
public final class VariantRuns {
  private final RunMatrix matrix;
  private final int index;
  private final List<Metric> metrics;

  /** One for each replication. */
  final List<Outcome> runs;

  VariantRuns(RunMatrix matrix, int index, List<Metric> metrics, List<Outcome> runs) {
    this.matrix = matrix;
    this.index = index;
    this.metrics = metrics;
    this.runs = runs;
  }

  public int number() {
    return index + 1;
  }

  public Map<String, String> settings() {
    return matrix.design.grid().settings(index);
  }

  public List<String> overrides() {
    return matrix.design.grid().overrides(index);
  }

  public Metric metric(String name) {
    return Metric.named(name, metrics);
  }

  public double[] values(Metric metric) {
    return runs.stream().mapToDouble(metric.reader()).toArray();
  }

  public MeanEstimate estimate(Metric metric) {
    MeanEstimate mean = MeanEstimate.of(values(metric), chance(metric, isRandom()));
    return metric.isShare() ? mean.within(0, 1) : mean;
  }

  public MeanEstimate difference(Metric metric, VariantRuns baseline) {
    checkArgument(baseline.matrix.equals(matrix), "only variants of one comparison can be paired");
    MeanEstimate difference =
        MeanEstimate.paired(
            values(metric),
            baseline.values(metric),
            chance(metric, isRandom() || baseline.isRandom()));
    return metric.isShare() ? difference.within(-1, 1) : difference;
  }

  /** Returns the difference over only the replications in which both variants have a signal. */
  MeanEstimate differenceWithSignal(Metric metric, VariantRuns baseline) {
    return MeanEstimate.paired(
        withSignal(metric),
        baseline.withSignal(metric),
        chance(metric, isRandom() || baseline.isRandom()));
  }

  private double[] withSignal(Metric metric) {
    return Arrays.stream(values(metric)).map(x -> Double.isFinite(x) ? x : Double.NaN).toArray();
  }

  double[] merits(Metric metric) {
    return Arrays.stream(values(metric)).map(metric::merit).toArray();
  }

  /** Returns in how many replications a power is that of no signal. */
  long darkRuns(Metric metric) {
    return Arrays.stream(values(metric)).filter(Double::isInfinite).count();
  }

  boolean isRandom() {
    return matrix.isRandom(index);
  }

  /** Returns the fewest words that tell it from the others: its name if it has one. */
  String brief() {
    return matrix.design.grid().name(index).isPresent() ? toString() : "variant " + number();
  }

  @Override
  public String toString() {
    return matrix.design.grid().describe(index);
  }

  private static MeanEstimate.Chance chance(Metric metric, boolean randomWorld) {
    if (randomWorld) {
      return MeanEstimate.Chance.WORLD;
    }
    return metric.isInDecibels()
        ? MeanEstimate.Chance.CONTROLLER_DB
        : MeanEstimate.Chance.CONTROLLER;
  }
}
