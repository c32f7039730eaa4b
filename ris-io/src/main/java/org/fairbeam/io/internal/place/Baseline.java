package org.fairbeam.io.internal.place;

import java.time.Duration;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.fairbeam.channel.Decibels;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.Reading;
import org.fairbeam.simulation.Sample;
import org.fairbeam.simulation.internal.SsjProvider;
import org.fairbeam.simulation.internal.site.Visit;

/** Runs the scenario without the surface, and keeps evenly spaced samples of how users fare. */
final class Baseline {
  private static final int MOST_INSTANTS = 400;
  private static final int MOST_VISITS = 100_000;

  /** With neither noise nor interference any signal will do, but none will not. */
  private static final double LEAST_NEEDED_W = 1e-30;

  private final Scenario scenario;
  private final NavigableMap<Long, List<Visit>> kept = new TreeMap<>();
  private long offered;
  private long stride = 1;
  private long visits;

  private Baseline(Scenario scenario) {
    this.scenario = scenario;
  }

  /** Returns the visits by their time in nanoseconds. Times without users are left out. */
  static NavigableMap<Long, List<Visit>> run(Scenario scenario, Duration warmUp) {
    Baseline baseline = new Baseline(scenario);
    new SsjProvider()
        .run(
            scenario,
            simulation ->
                simulation.onSample(
                    sample -> {
                      if (sample.timeNs() >= warmUp.toNanos() && !sample.readings().isEmpty()) {
                        baseline.offer(sample);
                      }
                    }));
    return baseline.kept;
  }

  private void offer(Sample sample) {
    if (offered++ % stride != 0) {
      return;
    }
    kept.put(sample.timeNs(), sample.readings().stream().map(this::visit).toList());
    visits += sample.readings().size();
    if (kept.size() > MOST_INSTANTS || (visits > MOST_VISITS && kept.size() > 2)) {
      List<Long> times = List.copyOf(kept.keySet());
      for (int i = 1; i < times.size(); i += 2) {
        kept.remove(times.get(i));
      }
      visits = kept.values().stream().mapToLong(List::size).sum();
      stride *= 2;
    }
  }

  private Visit visit(Reading reading) {
    double neededW =
        scenario.outageSinrDb().isPresent()
            ? Decibels.toRatio(scenario.outageSinrDb().getAsDouble())
                * (reading.interferenceW() + scenario.noisePowerW().orElse(0))
            : Decibels.toWatts(scenario.outageThresholdDbm());
    return new Visit(
        reading.user(),
        reading.position(),
        reading.share(),
        reading.powerW(),
        reading.directPowerW(),
        Math.max(LEAST_NEEDED_W, neededW),
        !reading.hasLineOfSight());
  }
}
