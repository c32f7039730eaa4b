package org.fairbeam.simulation;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.internal.metrics.Timeline;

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
  private final Timeline timeline;
  private final List<Warning> warnings = new ArrayList<>();
  private Metrics.Costs costs = new Metrics.Costs(0, 0, 0, 0, 0, 0);

  private MetricsCollector(Scenario scenario, long warmUpNs) {
    this.scenario = scenario;
    this.warmUpNs = warmUpNs;
    durationNs = scenario.duration().map(Duration::toNanos).orElse(Long.MAX_VALUE);
    timeline = new Timeline(scenario);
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
    if (sample.elapsedNs() >= warmUpNs) {
      timeline.sample(sample.timeNs(), sample.state(), durationNs - sample.elapsedNs());
      timeline.log(sample.state());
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
      timeline.handover(handover.user());
    }
  }

  @Override
  public void onWarning(Warning warning) {
    warnings.add(warning);
  }

  /** Drops the own figures of all but the latest few users that have gone; returns how many. */
  int forget(Predicate<String> isGone, int kept) {
    return timeline.forget(isGone, kept);
  }

  /** Returns the figures so far. */
  public Metrics snapshot() {
    return new Metrics(timeline.totals(), scenario, costs, warnings);
  }
}
