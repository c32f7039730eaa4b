package org.fairbeam.io.sweep;

import java.util.List;
import java.util.Map;
import org.fairbeam.io.internal.compare.VariantRuns;

/** One point of a sweep's grid, with its runs. Metrics go by their names in {@code runs.csv}. */
public final class Variant {
  private final VariantRuns runs;

  Variant(VariantRuns runs) {
    this.runs = runs;
  }

  /** Returns its place in the grid, from 1. */
  public int number() {
    return runs.number();
  }

  /**
   * Returns the value of each varied key, in the keys' order. The name of one of {@link
   * Sweep#variants} comes first, as {@code name}.
   */
  public Map<String, String> settings() {
    return runs.settings();
  }

  /**
   * Returns the {@code KEY=VALUE}s that make this variant of the scenario file, after any of {@link
   * Sweep#set}.
   *
   * @since 0.3.0
   */
  public List<String> overrides() {
    return runs.overrides();
  }

  /** Returns a metric in each replication; NaN where the run failed or has no such value. */
  public double[] values(String metric) {
    return runs.values(runs.metric(metric));
  }

  public Estimate estimate(String metric) {
    return new Estimate(runs.estimate(runs.metric(metric)));
  }

  /** Returns this variant's metric less another's, paired by replication. */
  public Estimate difference(String metric, Variant baseline) {
    return new Estimate(runs.difference(runs.metric(metric), baseline.runs));
  }

  @Override
  public String toString() {
    return runs.toString();
  }
}
