package org.fairbeam.simulation.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fairbeam.simulation.contract.Scenes.EVERY_SECOND;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.Sample;
import org.fairbeam.simulation.Simulation;
import org.junit.jupiter.api.Test;

/** Order, ends, exceptions and threads. */
public interface EngineContract {
  Host newHost();

  @Test
  default void anInstantRunsActionsThenPhasesThenUpdatesThenSamplesAmongAnyHostEvents() {
    Scenario scenario =
        Scenes.oneUser(EVERY_SECOND.withLatency(Duration.ofSeconds(1)))
            .samplePeriod(Duration.ofSeconds(2))
            .build();
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      Host host = newHost();
      Runnable addNoise =
          () -> host.at(Duration.ofSeconds(2), random.nextInt(5) - 2, () -> random.nextInt());
      Simulation simulation = host.embed(scenario);
      for (int i = 0; i < 20; i++) {
        host.at(Duration.ofSeconds(random.nextInt(3)), random.nextInt(5) - 2, addNoise);
      }
      Log log = Log.of(simulation);
      simulation.at(Duration.ofSeconds(2), () -> log.step(simulation.nowNs(), "first action"));
      host.atMs(
          1500,
          () ->
              simulation.at(
                  Duration.ofSeconds(2), () -> log.step(simulation.nowNs(), "second action")));
      host.run();

      assertThat(log.steps)
          .as("seed %d", seed)
          .containsExactly(
              "0 update",
              "0 sample",
              "1000 phases",
              "1000 update",
              "2000 first action",
              "2000 second action",
              "2000 phases",
              "2000 update",
              "2000 sample");
    }
  }

  @Test
  default void theFinalInstantIsSampledAndNothingFollows() {
    Host host = newHost();
    Log log = Log.of(host.embed(Scenes.oneUser(EVERY_SECOND).build()));
    host.atMs(9000, () -> log.steps.add("host"));
    host.run();

    assertThat(log.samples).extracting(Sample::timeS).containsExactly(0.0, 0.5, 1.0, 1.5, 2.0);
    assertThat(log.steps).endsWith("2000 update", "2000 phases", "2000 sample", "host");
  }

  @Test
  default void aPeriodThatNoDoubleHoldsStillReachesTheEnd() {
    Host host = newHost();
    Scenario scenario =
        Scenes.oneUser(EVERY_SECOND)
            .duration(Duration.ofMillis(300))
            .samplePeriod(Duration.ofMillis(100))
            .build();
    Log log = Log.of(host.embed(scenario));
    host.run();

    assertThat(log.samples)
        .extracting(Sample::timeNs)
        .containsExactly(0L, 100_000_000L, 200_000_000L, 300_000_000L);
  }

  @Test
  default void resultsAreThoseOfARunAlone() {
    Scenario scenario = Scenes.lively().build();
    Host host = newHost();
    Log log = Log.of(host.embed(scenario));
    host.run();

    assertThat(log.results).isNotEmpty().isEqualTo(Log.resultsAlone(scenario));
  }

  @Test
  default void anExceptionReachesTheCallerAndTheRunCanCarryOn() {
    Scenario scenario = Scenes.lively().build();
    Host host = newHost();
    Simulation simulation = host.embed(scenario);
    Log log = Log.of(simulation);
    RuntimeException failure = new ArithmeticException("in an action");
    simulation.at(
        Duration.ofSeconds(1),
        () -> {
          throw failure;
        });

    assertThatThrownBy(host::run).isSameAs(failure);
    assertThat(log.steps).endsWith("750 sample");
    host.run();
    assertThat(log.results).isEqualTo(Log.resultsAlone(scenario));
  }

  @Test
  default void anErrorInAListenerReachesTheCaller() {
    Host host = newHost();
    Error failure = new StackOverflowError("in a listener");
    host.embed(Scenes.oneUser(EVERY_SECOND).build())
        .onSample(
            sample -> {
              throw failure;
            });

    assertThatThrownBy(host::run).isSameAs(failure);
  }

  @Test
  default void misuseInAnEventOfTheHostReachesTheCaller() {
    Host host = newHost();
    Simulation simulation = host.embed(Scenes.oneUser(EVERY_SECOND).build());
    host.atMs(700, () -> simulation.read("nobody"));

    assertThatThrownBy(host::run).hasMessageContaining("'nobody'");
  }

  @Test
  default void twoSimulationsOnParallelThreadsMatchSequentialOnes() throws Exception {
    Phaser lockstep = new Phaser(2);
    List<Scenario> scenarios =
        List.of(Scenes.lively().seed(1).build(), Scenes.lively().seed(2).build());
    List<CompletableFuture<List<String>>> runs = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      runs.add(
          CompletableFuture.supplyAsync(
              () -> {
                try {
                  Host host = newHost();
                  Simulation simulation = host.embed(scenario);
                  Log log = Log.of(simulation);
                  simulation.onSample(sample -> lockstep.arriveAndAwaitAdvance());
                  host.run();
                  return log.results;
                } finally {
                  lockstep.arriveAndDeregister();
                }
              },
              task -> new Thread(task).start()));
    }

    List<String> first = runs.get(0).get(1, TimeUnit.MINUTES);
    List<String> second = runs.get(1).get(1, TimeUnit.MINUTES);
    assertThat(first).isEqualTo(Log.resultsAlone(scenarios.get(0))).isNotEqualTo(second);
    assertThat(second).isEqualTo(Log.resultsAlone(scenarios.get(1)));
  }

  @Test
  default void twoSimulationsInOneHostDoNotDisturbEachOther() {
    Scenario one = Scenes.lively().seed(1).build();
    Scenario other = Scenes.lively().seed(2).build();
    Host host = newHost();
    Log oneLog = Log.of(host.embed(one));
    Log otherLog = Log.of(host.embed(other));
    host.run();

    assertThat(oneLog.results).isEqualTo(Log.resultsAlone(one));
    assertThat(otherLog.results).isEqualTo(Log.resultsAlone(other));
  }

  @Test
  default void aSimulationEmbeddedDuringTheRunCountsFromThen() {
    Host host = newHost();
    Log log = new Log();
    host.atMs(10_100, () -> host.embed(Scenes.oneUser(EVERY_SECOND).build()).addListener(log));
    host.run();

    assertThat(log.samples).extracting(Sample::timeS).containsExactly(10.1, 10.6, 11.1, 11.6, 12.1);
  }
}
