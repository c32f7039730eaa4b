package org.fairbeam.simulation.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fairbeam.simulation.contract.Scenes.EVERY_SECOND;

import java.time.Duration;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.LongStream;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.EngineProvider;
import org.fairbeam.simulation.Sample;
import org.junit.jupiter.api.Test;

/** What must hold when a scenario runs alone on an engine. */
public interface ProviderContract {
  String engineName();

  private EngineProvider provider() {
    return ServiceLoader.load(EngineProvider.class).stream()
        .map(ServiceLoader.Provider::get)
        .filter(provider -> provider.name().equals(engineName()))
        .findFirst()
        .orElseThrow();
  }

  private Log run(Scenario scenario) {
    Log log = new Log();
    provider().run(scenario, simulation -> simulation.addListener(log));
    return log;
  }

  @Test
  default void aloneTheOrderHoldsUpToTheFinalSample() {
    Log log =
        run(
            Scenes.oneUser(EVERY_SECOND.withLatency(Duration.ofSeconds(1)))
                .duration(Duration.ofSeconds(1))
                .build());

    assertThat(log.steps)
        .containsExactly(
            "0 update", "0 sample", "500 sample", "1000 phases", "1000 update", "1000 sample");
  }

  @Test
  default void aloneNanosecondPeriodsAreExact() {
    Scenario scenario =
        Scenes.oneUser(Control.every(Duration.ofNanos(700)).withLatency(Duration.ofNanos(11)))
            .duration(Duration.ofNanos(3000))
            .samplePeriod(Duration.ofNanos(3))
            .build();
    Log log = run(scenario);

    assertThat(log.samples.stream().map(Sample::timeNs))
        .isEqualTo(LongStream.rangeClosed(0, 1000).map(i -> 3 * i).boxed().toList());
    assertThat(log.results).isEqualTo(Log.resultsAlone(scenario));
  }

  @Test
  default void aloneAYearKeepsEveryNanosecond() {
    Duration period = Duration.ofDays(73).plusNanos(1);
    Log log =
        run(
            Scenes.oneUser(Control.every(period).withLatency(Duration.ofNanos(1)))
                .duration(period.multipliedBy(5))
                .samplePeriod(period)
                .build());

    assertThat(log.samples.stream().map(Sample::timeNs))
        .isEqualTo(LongStream.rangeClosed(0, 5).map(i -> i * period.toNanos()).boxed().toList());
    assertThat(log.samples.get(0).readings().get(0).powerDbm())
        .isLessThan(Scenes.focusedDbm(Scenes.EAST) - 10);
  }

  @Test
  default void aloneAnOpenEndedRunEndsWithStop() {
    Log log = new Log();
    provider()
        .run(
            Scenes.empty(EVERY_SECOND).build(),
            simulation -> {
              simulation.addListener(log);
              simulation.at(Duration.ofMillis(1200).plusNanos(1), simulation::stop);
            });

    assertThat(log.samples).extracting(Sample::timeS).containsExactly(0.0, 0.5, 1.0);
  }

  @Test
  default void aloneAnExceptionReachesTheCaller() {
    RuntimeException failure = new ArithmeticException("in a policy");
    Scenario scenario =
        Scenes.lively(
                (user, situation) -> {
                  throw failure;
                })
            .build();

    assertThatThrownBy(() -> run(scenario)).isSameAs(failure);
  }

  @Test
  default void aloneParallelRunsMatchSequentialOnes() {
    List<Scenario> scenarios =
        LongStream.range(0, 8).mapToObj(seed -> Scenes.lively().seed(seed).build()).toList();

    assertThat(scenarios.parallelStream().map(scenario -> run(scenario).results).toList())
        .isEqualTo(scenarios.stream().map(Log::resultsAlone).toList());
  }
}
