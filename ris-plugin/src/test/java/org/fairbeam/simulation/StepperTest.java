package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.simulation.Scenes.driving;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.standing;
import static org.fairbeam.simulation.Scenes.street;
import static org.fairbeam.simulation.Scenes.xyz;

import java.time.Duration;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fairbeam.channel.Decibels;
import org.fairbeam.mobility.Track;
import org.fairbeam.policy.Report;
import org.fairbeam.policy.TriggerPolicy;
import org.fairbeam.policy.WeightPolicy;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Measuring;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.contract.Log;
import org.fairbeam.simulation.internal.SsjProvider;
import org.junit.jupiter.api.Test;

class StepperTest {
  private static final Control CONTROL = Control.every(ms(100));

  private static Scenario.Builder pair(Control control) {
    return street(6, control)
        .duration(ms(500))
        .samplePeriod(ms(25))
        .add(standing("near", -6, 10))
        .add(driving("far", 15, 40, 5));
  }

  private static List<String> stepped(Scenario.Builder scenario, Consumer<Stepper> step) {
    Log log = new Log();
    Stepper stepper = Stepper.start(scenario.build(), Duration.ZERO, log);
    while (!stepper.observation().isDone()) {
      step.accept(stepper);
    }
    return log.results;
  }

  @Test
  void aCallersWeightReplacesThePolicysForThatUserAlone() {
    WeightPolicy same =
        (user, now) -> user.name().equals("far") ? 0.01 : WeightPolicy.distance().weight(user, now);
    assertThat(
            stepped(
                pair(CONTROL), s -> s.step(StepAction.update().withWeights(Map.of("far", 0.01)))))
        .isEqualTo(Log.resultsAlone(pair(CONTROL.withWeights(same)).build()))
        .isNotEqualTo(Log.resultsAlone(pair(CONTROL).build()));
  }

  @Test
  void changesBeforeAnUpdateActAsAHostsDo() {
    Log hosted = new Log();
    new SsjProvider()
        .run(
            pair(CONTROL).build(),
            host -> {
              host.addListener(hosted);
              host.at(ms(100), () -> host.addUser(standing("new", 3, 20)));
              host.at(ms(200), () -> host.moveUser("new", Track.fixed(xyz(9, 9, 1))));
              host.at(ms(300), () -> host.setShare("far", 3));
              host.at(ms(400), () -> host.removeUser("near"));
            });
    Log log = new Log();
    Stepper stepper = Stepper.start(pair(CONTROL).build(), Duration.ZERO, log);
    stepper.step();
    stepper.channels();
    stepper.addUser(standing("new", 3, 20));
    assertThat(stepper.observation().users())
        .extracting(Report::name)
        .containsExactly("near", "far", "new");
    stepper.step();
    stepper.moveUser("new", Track.fixed(xyz(9, 9, 1)));
    stepper.step();
    stepper.step(StepAction.update().withShares(Map.of("far", 3.0)));
    stepper.removeUser("near");
    assertThat(stepper.advanceTo(Duration.ofDays(1)).timeS()).isEqualTo(0.5);
    assertThat(log.results).isEqualTo(hosted.results);
  }

  @Test
  void skippingEveryOtherUpdateDoublesThePeriod() {
    assertThat(
            stepped(
                pair(CONTROL),
                s ->
                    s.step(
                        Math.round(s.nowS() * 10) % 2 == 0
                            ? StepAction.update()
                            : StepAction.skip())))
        .isEqualTo(Log.resultsAlone(pair(Control.every(ms(200))).build()));
  }

  @Test
  void neitherLookingNorMisuseMovesAPolicysRandomStream() {
    Supplier<Scenario.Builder> scenario =
        () -> {
          SplittableRandom forAim = new SplittableRandom(1);
          SplittableRandom forWeights = new SplittableRandom(2);
          return pair(
              CONTROL
                  .withWeights((user, now) -> forWeights.nextDouble())
                  .withAim(
                      (user, now) ->
                          List.of(user.position().plus(xyz(forAim.nextDouble(), 0, 0)))));
        };
    StepAction shares = StepAction.update().withShares(Map.of("far", 9.0));
    Consumer<Stepper> meddling =
        s -> {
          assertThat(s.channels()).isEqualTo(s.channels());
          s.read("far");
          assertThatThrownBy(() -> s.step(shares.withWeights(Map.of("nobody", 1.0))))
              .hasMessageContaining("nobody");
          assertThatThrownBy(() -> s.step(shares.withPhases(new double[35])))
              .hasMessageContaining("36 elements");
          assertThatThrownBy(() -> s.addUser(standing("far", 1, 9)))
              .hasMessageContaining("already");
          s.step();
        };
    assertThat(stepped(scenario.get(), meddling))
        .isEqualTo(Log.resultsAlone(scenario.get().build()));
  }

  @Test
  void theIntervalHoldsTheSamplesSinceTheLastStop() {
    Log log = new Log();
    Stepper stepper =
        Stepper.start(pair(CONTROL).measuring(Measuring.SAMPLES).build(), Duration.ZERO, log);
    assertThat(stepper.observation().interval()).isEmpty();
    stepper.step();
    Observation.Interval far = stepper.step().interval().get("far");
    DoubleSummaryStatistics powersW =
        log.samples.subList(4, 8).stream()
            .mapToDouble(s -> s.readings().get(1).powerW())
            .summaryStatistics();
    assertThat(far.samples()).isEqualTo(4);
    assertThat(far.meanDbm()).isCloseTo(30 + Scenes.db(powersW.getAverage()), within(1e-9));
    assertThat(far.minDbm()).isCloseTo(30 + Scenes.db(powersW.getMin()), within(1e-9));
    assertThat(far.throughputBps()).isEmpty();
  }

  @Test
  void theIntervalIsNotTakenFromTheFresherSamplesAlone() {
    Stepper stepper = Stepper.start(pair(CONTROL).build(), Duration.ZERO);
    stepper.step();
    double[] fineDbm =
        new Scenes.Log(pair(CONTROL).samplePeriod(Duration.ofNanos(100_000))).seriesDbm(1);
    double meanW =
        Arrays.stream(fineDbm, 1000, 2000).map(Decibels::toWatts).average().orElseThrow();
    Observation.Interval far = stepper.step().interval().get("far");

    assertThat(far.samples()).isEqualTo(4);
    // The mean of those four is 0.01 dB too high.
    assertThat(far.meanDbm()).isCloseTo(Decibels.toDbm(meanW), within(0.007));
  }

  @Test
  void aStepReturnsThoughNoTriggerEverFires() {
    Stepper stepper =
        Stepper.start(
            street(2, CONTROL.withTrigger(TriggerPolicy.moved(1))).add(standing("a", 0, 9)).build(),
            Duration.ZERO);
    Observation seen = stepper.step();
    assertThat(seen.timeS()).isEqualTo(100);
    assertThat(seen.surface()).isEmpty();
    assertThat(seen.isDone()).isFalse();
    assertThatThrownBy(stepper::channels).hasMessageContaining("waiting update");
    assertThatThrownBy(() -> stepper.advanceTo(Duration.ofDays(9999))).hasMessageContaining("away");
    stepper.moveUser("a", Track.fixed(xyz(5, 9, 1)));
    assertThat(stepper.step().timeS()).isEqualTo(100.1);
  }

  @Test
  void aFailingPolicyEndsTheRun() {
    Stepper stepper =
        Stepper.start(pair(CONTROL.withWeights((user, now) -> -1)).build(), Duration.ZERO);
    assertThatThrownBy(stepper::step).hasMessageContaining("weight policy");
    assertThatThrownBy(stepper::step).hasMessageContaining("has failed at 0.0 s");
  }

  @Test
  void theMetricsKeepAThousandRemovedUsersAndAllTheirSamples() {
    Stepper stepper =
        Stepper.start(
            street(1, CONTROL)
                .duration(ms(2000))
                .samplePeriod(ms(1))
                .add(standing("stays", 0, 9))
                .build(),
            Duration.ZERO);
    stepper.advanceTo(ms(0));
    for (int i = 1; i <= 1200; i++) {
      stepper.addUser(standing("u" + i, 3, 20));
      stepper.advanceTo(ms(i));
      stepper.removeUser("u" + i);
    }
    stepper.advanceTo(ms(2000));
    assertThat(stepper.usersForgotten()).isEqualTo(200);
    assertThat(stepper.metrics().users()).hasSize(1001).containsKeys("stays", "u201", "u1200");
    assertThat(stepper.metrics().overall().samples()).isEqualTo(2001 + 1200);
  }
}
