package org.fairbeam.simulation.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.simulation.contract.Scenes.EAST;
import static org.fairbeam.simulation.contract.Scenes.EVERY_SECOND;
import static org.fairbeam.simulation.contract.Scenes.GNB;
import static org.fairbeam.simulation.contract.Scenes.NORTH;
import static org.fairbeam.simulation.contract.Scenes.focusedDbm;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Combining;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.simulation.Reading;
import org.fairbeam.simulation.Sample;
import org.fairbeam.simulation.Simulation;
import org.fairbeam.simulation.Update;
import org.junit.jupiter.api.Test;

/** What a host can do while it runs. */
public interface EmbeddingContract {
  Host newHost();

  private static double firstDbm(Sample sample) {
    return sample.readings().get(0).powerDbm();
  }

  @Test
  default void usersComeAndGo() {
    Host host = newHost();
    Simulation ris = host.embed(Scenes.oneUser(EVERY_SECOND).build());
    Log log = Log.of(ris);
    host.atMs(200, () -> ris.addUser(User.at("north", NORTH)));
    host.atMs(1200, () -> ris.removeUser("east"));
    host.run();

    List<String> both = List.of("east", "north");
    assertThat(log.usersSampled())
        .containsExactly(List.of("east"), both, both, List.of("north"), List.of("north"));
    assertThat(log.updates.get(1).usersServed()).isEqualTo(both);
    assertThat(firstDbm(log.samples.get(0))).isCloseTo(focusedDbm(EAST), within(0.01));
    assertThat(firstDbm(log.samples.get(4))).isCloseTo(focusedDbm(NORTH), within(0.01));
  }

  @Test
  default void aRunMayEmptyAndANameMayReturnElsewhere() {
    Host host = newHost();
    Simulation ris = host.embed(Scenes.oneUser(EVERY_SECOND).build());
    Log log = Log.of(ris);
    host.atMs(200, () -> ris.removeUser("east"));
    host.atMs(1200, () -> ris.addUser(User.at("east", NORTH)));
    host.run();

    assertThat(log.samples.get(2).readings()).isEmpty();
    assertThat(firstDbm(log.samples.get(4))).isCloseTo(focusedDbm(NORTH), within(0.01));
  }

  @Test
  default void transmittersComeAndGo() {
    Host host = newHost();
    Simulation ris = host.embed(Scenes.oneUser(EVERY_SECOND).build());
    Log log = Log.of(ris);
    host.atMs(200, () -> ris.addTransmitter(Transmitter.at("twin", 30, GNB)));
    host.atMs(700, () -> List.of("gnb", "twin").forEach(ris::removeTransmitter));
    host.atMs(1700, () -> ris.addTransmitter(Transmitter.at("gnb", 40, GNB)));
    host.run();

    double aloneDbm = focusedDbm(EAST);
    assertThat(firstDbm(log.samples.get(1))).isCloseTo(aloneDbm + 6.0206, within(0.01));
    assertThat(firstDbm(log.samples.get(2))).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(firstDbm(log.samples.get(4))).isCloseTo(aloneDbm + 10, within(0.01));
  }

  @Test
  default void positionsComeFromTheHost() {
    Host host = newHost();
    Simulation ris = host.embed(Scenes.oneUser(EVERY_SECOND).build());
    Log log = Log.of(ris);
    AtomicReference<Vector3> user = new AtomicReference<>(EAST);
    AtomicReference<Vector3> transmitter = new AtomicReference<>(GNB);
    ris.moveUser("east", timeS -> user.get());
    ris.moveTransmitter("gnb", timeS -> transmitter.get());
    host.atMs(200, () -> user.set(NORTH));
    host.atMs(1700, () -> transmitter.set(GNB.times(2)));
    host.run();

    assertThat(log.samples.get(1).readings().get(0).position()).isEqualTo(NORTH);
    assertThat(firstDbm(log.samples.get(1))).isLessThan(focusedDbm(NORTH) - 10);
    assertThat(firstDbm(log.samples.get(2))).isCloseTo(focusedDbm(NORTH), within(0.01));
    assertThat(firstDbm(log.samples.get(4))).isCloseTo(focusedDbm(NORTH) - 6.0206, within(0.01));
  }

  @Test
  default void aNewShareCountsFromTheNextUpdate() {
    Host host = newHost();
    Simulation ris = host.embed(Scenes.oneUser(EVERY_SECOND).add(User.at("north", NORTH)).build());
    Log log = Log.of(ris);
    host.atMs(200, () -> ris.setShare("east", 2));
    host.run();

    List<Double> ratios =
        log.samples.stream()
            .map(s -> s.readings().get(0).powerW() / s.readings().get(1).powerW())
            .toList();
    assertThat(ratios.get(1)).isCloseTo(1, within(0.02));
    assertThat(ratios.get(2)).isCloseTo(2, within(0.04));
  }

  @Test
  default void aQueryAnswersInTotalOrForOneTransmitter() {
    Host host = newHost();
    Simulation ris =
        host.embed(
            Scenes.oneUser(EVERY_SECOND)
                .combining(Combining.POWER)
                .add(Transmitter.at("tenth", 20, GNB))
                .build());
    List<Reading> readings = new ArrayList<>();
    host.atMs(
        123,
        () ->
            readings.addAll(
                List.of(ris.read("east"), ris.read("east", "gnb"), ris.read("east", "tenth"))));
    host.run();

    double aloneDbm = focusedDbm(EAST);
    assertThat(readings.get(0).powerDbm()).isCloseTo(aloneDbm + 10 * Math.log10(1.1), within(0.01));
    assertThat(readings.get(1).powerDbm()).isCloseTo(aloneDbm, within(0.01));
    assertThat(readings.get(2).powerDbm()).isCloseTo(aloneDbm - 10, within(0.01));
  }

  @Test
  default void aQueryBetweenSamplesGivesWhatASampleWould() {
    Host host = newHost();
    Simulation ris = host.embed(Scenes.lively().build());
    List<String> answers = new ArrayList<>();
    host.atMs(625, () -> answers.add(ris.nowNs() + " walker " + ris.read("walker").powerW()));
    host.run();

    assertThat(Log.resultsAlone(Scenes.lively().samplePeriod(Duration.ofMillis(125)).build()))
        .contains(answers.get(0));
  }

  @Test
  default void aQueryLooksAtNoOtherUser() {
    Host host = newHost();
    Simulation ris = host.embed(Scenes.oneUser(EVERY_SECOND).build());
    AtomicInteger looks = new AtomicInteger();
    ris.addUser(User.following("north", timeS -> looks.incrementAndGet() > 0 ? NORTH : EAST));
    List<Integer> counts = new ArrayList<>();
    host.atMs(
        123,
        () -> {
          counts.add(looks.get());
          ris.read("east");
          counts.add(looks.get());
        });
    host.run();

    assertThat(counts.get(1)).isPositive().isEqualTo(counts.get(0));
  }

  @Test
  default void queriesChangeNoResult() {
    Scenario scenario = Scenes.lively().build();
    Host host = newHost();
    Simulation ris = host.embed(scenario);
    Log log = Log.of(ris);
    Runnable ask =
        () -> {
          ris.read("walker");
          ris.read("east", "relay");
          ris.powerAtW(NORTH);
          ris.phasesRad("ris")[0] = 1;
        };
    for (int timeMs = 0; timeMs <= 2000; timeMs += 50) {
      host.atMs(timeMs, ask);
    }
    ris.onSample(sample -> ask.run());
    ris.onUpdate(update -> ask.run());
    ris.onPhaseChange(change -> ask.run());
    host.run();

    assertThat(log.results).isEqualTo(Log.resultsAlone(scenario));
  }

  @Test
  default void aRequestedUpdateIsImmediateButKeepsItsLatency() {
    Host host = newHost();
    Simulation ris =
        host.embed(Scenes.oneUser(EVERY_SECOND.withLatency(Duration.ofMillis(100))).build());
    Log log = Log.of(ris);
    List<Double> powersDbm = new ArrayList<>();
    host.atMs(
        200,
        () -> {
          ris.moveUser("east", timeS -> NORTH);
          ris.reoptimise();
        });
    host.atMs(299, () -> powersDbm.add(ris.read("east").powerDbm()));
    host.atMs(300, () -> powersDbm.add(ris.read("east").powerDbm()));
    host.run();

    assertThat(log.steps).containsSequence("100 phases", "200 update", "300 phases", "500 sample");
    assertThat(powersDbm.get(0)).isLessThan(focusedDbm(NORTH) - 10);
    assertThat(powersDbm.get(1)).isCloseTo(focusedDbm(NORTH), within(0.01));
  }

  @Test
  default void anUpdateRequestedByAListenerFollowsInTheSameInstant() {
    Host host = newHost();
    Simulation ris = host.embed(Scenes.oneUser(EVERY_SECOND).build());
    ris.onSample(sample -> ris.reoptimise());
    Log log = Log.of(ris);
    host.run();

    assertThat(log.steps)
        .containsSequence("500 sample", "500 update", "500 phases", "1000 update")
        .endsWith("2000 sample", "2000 update", "2000 phases");
  }

  @Test
  default void aRemovedListenerHearsNoMore() {
    Host host = newHost();
    Simulation ris = host.embed(Scenes.oneUser(EVERY_SECOND).build());
    Log log = Log.of(ris);
    host.atMs(700, () -> ris.removeListener(log));
    host.run();

    assertThat(log.steps).containsExactly("0 update", "0 phases", "0 sample", "500 sample");
  }

  @Test
  default void anOpenEndedRunLastsAsLongAsItsHost() {
    Host host = newHost();
    Log log = Log.of(host.embed(Scenes.empty(EVERY_SECOND).add(User.at("east", EAST)).build()));
    host.atMs(60_200, host::stop);
    host.run();

    assertThat(log.samples).hasSize(121);
  }

  @Test
  default void afterStopTheHostRunsOnAndQueriesAnswer() {
    Host host = newHost();
    Simulation ris = host.embed(Scenes.empty(EVERY_SECOND).add(User.at("east", EAST)).build());
    Log log = Log.of(ris);
    List<Double> powersDbm = new ArrayList<>();
    host.atMs(1200, ris::stop);
    host.atMs(5000, () -> powersDbm.add(ris.read("east").powerDbm()));
    host.run();

    assertThat(log.updates).extracting(Update::timeS).containsExactly(0.0, 1.0);
    assertThat(log.samples).hasSize(3);
    assertThat(powersDbm.get(0)).isCloseTo(focusedDbm(EAST), within(0.01));
  }
}
