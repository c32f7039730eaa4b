package org.fairbeam.simulation.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fairbeam.simulation.contract.Scenes.EVERY_SECOND;
import static org.fairbeam.simulation.contract.Scenes.NORTH;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.policy.WeightPolicy;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.simulation.Simulation;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Misuse throws at once, names the culprit, and leaves the simulation as it was. */
public interface MisuseContract {
  Host newHost();

  @TestFactory
  default Stream<DynamicTest> aBadCallIsRefusedAndChangesNothing() {
    Vector3 nowhere = new Vector3(Double.NaN, 0, 1);
    return Stream.of(
        refused("'ghost'", ris -> ris.read("ghost")),
        refused("'ghost'", ris -> ris.read("east", "ghost")),
        refused("'ghost'", ris -> ris.removeUser("ghost")),
        refused("'ghost'", ris -> ris.removeTransmitter("ghost")),
        refused("'ghost'", ris -> ris.moveUser("ghost", timeS -> NORTH)),
        refused("'ghost'", ris -> ris.moveTransmitter("ghost", timeS -> NORTH)),
        refused("'ghost'", ris -> ris.setShare("ghost", 2)),
        refused("'ghost'", ris -> ris.reoptimise("ghost")),
        refused("'ghost'", ris -> ris.phasesRad("ghost")),
        refused("ghost", ris -> ris.addUser(User.at("new", NORTH).withSurface("ghost"))),
        refused("'east'", ris -> ris.addUser(User.at("east", NORTH))),
        refused("'gnb'", ris -> ris.addTransmitter(Transmitter.at("gnb", 0, NORTH))),
        refused("'east'", ris -> ris.setShare("east", Double.NaN)),
        refused("'east'", ris -> ris.setShare("east", -1)),
        refused("'east'", ris -> ris.setShare("east", 0)),
        refused("east", ris -> ris.moveUser("east", timeS -> nowhere)),
        refused("gnb", ris -> ris.moveTransmitter("gnb", timeS -> nowhere)),
        refused("greedy", ris -> ris.addUser(User.at("greedy", NORTH).withShare(-1))),
        refused("stuck", ris -> ris.addUser(User.at("stuck", Vector3.ZERO))),
        refused("loud", ris -> ris.addTransmitter(Transmitter.at("loud", Double.NaN, NORTH))),
        refused("NaN", ris -> ris.powerAtW(nowhere)),
        refused("0.599 s is in the past", ris -> ris.at(Duration.ofMillis(599), ris::stop)));
  }

  private DynamicTest refused(String culprit, Consumer<Simulation> misuse) {
    return dynamicTest(
        culprit, () -> assertRefusedWithoutTrace(Scenes.lively().build(), misuse, culprit));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, -1, Double.POSITIVE_INFINITY})
  default void aBadWeightFailsTheRequestedUpdateAndChangesNothing(double weight) {
    AtomicBoolean broken = new AtomicBoolean();
    WeightPolicy policy = (user, now) -> broken.get() && user.name().equals("walker") ? weight : 1;
    Consumer<Simulation> misuse =
        ris -> {
          broken.set(true);
          try {
            ris.reoptimise();
          } finally {
            broken.set(false);
          }
        };
    assertRefusedWithoutTrace(Scenes.lively(policy).build(), misuse, "'walker'", "'ris'");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, -1})
  default void aBadWeightInAPeriodicUpdateEndsTheRunWithThePhasesKept(double weight) {
    WeightPolicy policy = (user, now) -> now.timeS() < 1 ? 1 : weight;
    Host host = newHost();
    Simulation ris = host.embed(Scenes.oneUser(EVERY_SECOND.withWeights(policy)).build());
    Log log = Log.of(ris);

    assertThatThrownBy(host::run).hasMessageContainingAll("'east'", "'ris'", "" + weight);
    assertThat(log.steps).endsWith("500 sample");
    assertThat(ris.read("east").powerW()).isEqualTo(log.samples.get(1).readings().get(0).powerW());
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, -1})
  default void aBadWeightOnOneSurfaceLeavesTheOthersAsTheyWere(double weight) {
    WeightPolicy policy = (user, now) -> now.timeS() == 0.6 ? weight : 1;
    Scenario scenario =
        Scenes.lively()
            .add(
                Scenes.surface("second", EVERY_SECOND.withWeights(policy))
                    .withPosition(new Vector3(5, 0, 0)))
            .changeUsers(user -> user.withSurface(user.name().equals("east") ? "second" : "ris"))
            .build();
    assertRefusedWithoutTrace(scenario, ris -> ris.reoptimise("second"), "'east'", "'second'");
  }

  private void assertRefusedWithoutTrace(
      Scenario scenario, Consumer<Simulation> misuse, String... culprits) {
    Host host = newHost();
    Simulation ris = host.embed(scenario);
    Log log = Log.of(ris);
    host.atMs(
        600, () -> assertThatThrownBy(() -> misuse.accept(ris)).hasMessageContainingAll(culprits));
    host.run();

    assertThat(log.results).isEqualTo(Log.resultsAlone(scenario));
  }
}
