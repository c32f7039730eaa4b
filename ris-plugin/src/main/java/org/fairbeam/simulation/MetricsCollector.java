package org.fairbeam.simulation;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairbeam.scenario.Scenario;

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
  private final long fromNs;
  private final Map<String, PowerAccumulator> users = new LinkedHashMap<>();
  private final PowerAccumulator overall = new PowerAccumulator();
  private final PowerAccumulator worstUser = new PowerAccumulator();
  private final List<Warning> warnings = new ArrayList<>();
  private Metrics.Costs costs = new Metrics.Costs(0, 0, 0, 0, 0);
  private double sumJain;
  private long jainInstants;

  private MetricsCollector(Scenario scenario, long fromNs) {
    this.scenario = scenario;
    this.fromNs = fromNs;
  }

  public static MetricsCollector of(Scenario scenario) {
    return after(Duration.ZERO, scenario);
  }

  /** Returns a collector that leaves out samples and updates before the end of a warm-up. */
  public static MetricsCollector after(Duration warmUp, Scenario scenario) {
    checkArgument(!warmUp.isNegative(), "the warm-up must not be negative");
    return new MetricsCollector(scenario, warmUp.toNanos());
  }

  @Override
  public void onSample(Sample sample) {
    if (sample.timeNs() < fromNs || sample.readings().isEmpty()) {
      return;
    }
    long periodNs = scenario.samplePeriod().toNanos();
    Reading weakest =
        Collections.min(sample.readings(), Comparator.comparingDouble(Reading::powerW));
    double[] perShare = new double[sample.readings().size()];
    for (int k = 0; k < perShare.length; k++) {
      Reading reading = sample.readings().get(k);
      double dbm = reading.powerDbm();
      double rateBps = reading.rateBps().orElse(0);
      boolean outage = dbm < scenario.outageThresholdDbm();
      users
          .computeIfAbsent(reading.user(), name -> new PowerAccumulator())
          .add(reading, dbm, rateBps, outage, sample.timeNs(), periodNs);
      overall.add(reading, dbm, rateBps, outage, sample.timeNs(), periodNs);
      if (reading.equals(weakest)) {
        worstUser.add(reading, dbm, rateBps, outage, sample.timeNs(), periodNs);
      }
      perShare[k] = reading.powerW() / reading.share();
    }
    double jain = jain(perShare);
    if (!Double.isNaN(jain)) {
      sumJain += jain;
      jainInstants++;
    }
  }

  @Override
  public void onUpdate(Update update) {
    if (update.timeNs() >= fromNs) {
      costs = costs.plus(update);
    }
  }

  @Override
  public void onWarning(Warning warning) {
    warnings.add(warning);
  }

  /** Returns the figures so far. */
  public Metrics snapshot() {
    ImmutableMap.Builder<String, PowerStatistics> each = ImmutableMap.builder();
    users.forEach(
        (name, sums) -> each.put(name, new PowerStatistics(sums, sums.longestOutageNs, scenario)));
    long longestNs =
        users.values().stream().mapToLong(sums -> sums.longestOutageNs).max().orElse(0);
    return new Metrics(
        each.buildOrThrow(),
        new PowerStatistics(overall, longestNs, scenario),
        new PowerStatistics(worstUser, worstUser.longestOutageNs, scenario),
        jain(
            users.values().stream()
                .mapToDouble(sums -> sums.sumPerShareW / sums.samples)
                .toArray()),
        sumJain / jainInstants,
        costs,
        warnings);
  }

  private static double jain(double[] values) {
    double sum = 0;
    double sumOfSquares = 0;
    for (double value : values) {
      sum += value;
      sumOfSquares += value * value;
    }
    return Math.min(1, sum * sum / (values.length * sumOfSquares));
  }
}
