package org.fairbeam.simulation;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.internal.metrics.Integral;
import org.fairbeam.simulation.internal.metrics.PowerTotals;
import org.fairbeam.simulation.internal.metrics.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * A listener that gathers {@link Metrics} in memory that does not grow with the run's length.
 *
 * <pre>{@code
 * MetricsCollector collector = MetricsCollector.of(scenario);
 * simulation.addListener(collector);
 * }</pre>
 */
public final class MetricsCollector implements SimulationListener {
  private final Scenario scenario;
  private final long warmUpNs;
  private final long durationNs;
  private final PowerTotals totals;

  // The samples tell which of these two adds up the time.
  private final Integral integral;
  private final Timeline timeline;
  private @Nullable Events measuredRun;

  private final List<Warning> warnings = new ArrayList<>();
  private Metrics.Costs costs = new Metrics.Costs(0, 0, 0, 0, 0, 0);

  private MetricsCollector(Scenario scenario, long warmUpNs) {
    this.scenario = scenario;
    this.warmUpNs = warmUpNs;
    durationNs = scenario.duration().map(Duration::toNanos).orElse(Long.MAX_VALUE);
    totals = new PowerTotals(scenario);
    integral = new Integral(totals, scenario);
    timeline = new Timeline(totals, scenario);
  }

  public static MetricsCollector of(Scenario scenario) {
    return after(Duration.ZERO, scenario);
  }

  /**
   * Returns a collector that leaves out samples and updates during a warm-up, which counts from
   * when the simulation was attached.
   */
  public static MetricsCollector after(Duration warmUp, Scenario scenario) {
    checkArgument(!warmUp.isNegative(), "the warm-up must not be negative");
    return new MetricsCollector(scenario, warmUp.toNanos());
  }

  @Override
  public void onSample(Sample sample) {
    measuredRun = sample.measuredRun();
    long waitNs = warmUpNs - sample.elapsedNs();
    if (measuredRun != null) {
      integral.sample(
          measuredRun.meters, sample.state(), sample.timeNs(), sample.timeNs() + waitNs);
    } else if (waitNs <= 0) {
      timeline.sample(sample.timeNs(), sample.state(), durationNs - sample.elapsedNs());
    }
    if (waitNs <= 0) {
      totals.count(sample.state().links());
    }
  }

  @Override
  public void onPhaseChange(PhaseChange change) {
    timeline.change(change.aperture(), change.phases(), change.retake());
  }

  @Override
  public void onUpdate(Update update) {
    timeline.train(update.aperture(), update.timeNs(), update.trainingUntilNs());
    if (update.elapsedNs() >= warmUpNs) {
      costs = costs.plus(update);
    }
  }

  @Override
  public void onHandover(Handover handover) {
    if (handover.elapsedNs() >= warmUpNs) {
      totals.handover(handover.user());
    }
  }

  @Override
  public void onWarning(Warning warning) {
    warnings.add(warning);
  }

  /** Drops the own figures of all but the latest few users that have gone; returns how many. */
  int forget(Predicate<String> isGone, int kept) {
    return totals.forget(isGone, kept);
  }

  /** Returns the figures so far. */
  public Metrics snapshot() {
    if (measuredRun == null) {
      return new Metrics(timeline.totals(), scenario, costs, warnings);
    }
    PowerTotals truth = integral.totals(measuredRun.settledNs());
    return new Metrics(truth, scenario, costs, withDoubts(truth));
  }

  private List<Warning> withDoubts(PowerTotals truth) {
    List<Warning> all = new ArrayList<>(warnings);
    integral
        .flattery(truth)
        .ifPresent(
            figure ->
                all.add(
                    new Warning(
                        Warning.Kind.COARSE_SAMPLING,
                        0,
                        "sample_every",
                        "the samples look better than the run was, since they miss stale beams, waits and dead time: they give "
                            + figure
                            + "; trust the metrics, which are measured between them")));
    integral
        .tooFewInstants()
        .ifPresent(
            instants ->
                all.add(
                    new Warning(
                        Warning.Kind.FEW_INSTANTS,
                        0,
                        "measure_every",
                        "this run is so large that its metrics rest on only "
                            + instants
                            + " instants, so a single user's may be some way off; set measure_every to a time to measure more often")));
    return all;
  }
}
