package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fairbeam.simulation.Scenes.db;
import static org.fairbeam.simulation.Scenes.driving;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.onWall;
import static org.fairbeam.simulation.Scenes.standing;
import static org.fairbeam.simulation.Scenes.street;
import static org.fairbeam.simulation.Scenes.xyz;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fairbeam.channel.Decibels;
import org.fairbeam.mobility.ReferencePointGroup;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.policy.Report;
import org.fairbeam.policy.Situation;
import org.fairbeam.policy.WeightPolicy;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Idle;
import org.fairbeam.scenario.Measuring;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.simulation.Scenes.Log;
import org.fairbeam.solver.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import umontreal.ssj.simevents.Simulator;

/** Metrics are integrals over time, whatever the log's samples show. */
class MeasuringTest {
  private static final Control CONTROL = Control.every(ms(100));

  /** A user that stands at one place from one time to another. */
  static User visitor(String name, Track track, double fromS, double untilS) {
    return User.moving(
        name,
        new Track() {
          @Override
          public Vector3 position(double timeS) {
            return track.position(timeS);
          }

          @Override
          public boolean isPresent(double timeS) {
            return timeS >= fromS && timeS <= untilS;
          }

          @Override
          public double straightUntil(double timeS) {
            return timeS < fromS ? fromS : timeS < untilS ? untilS : Double.POSITIVE_INFINITY;
          }
        });
  }

  private static PowerStatistics overall(Scenario.Builder scenario) {
    return Simulation.run(scenario.build()).overall();
  }

  @ParameterizedTest
  @CsvSource({"100, 100", "100, 40000", "40000, 40000", "1, 40000"})
  void theMeanOfAnInverseSquareIsItsIntegral(long periodMs, long sampleMs) {
    // From 10 to 50 m along the normal, the mean of 1 / r^2 is 1 / (10 x 50).
    Log log =
        new Log(
            street(1, Control.every(ms(periodMs)))
                .duration(ms(40_000))
                .samplePeriod(ms(sampleMs))
                .add(User.moving("ue", Track.constantVelocity(xyz(0, 10, 5), xyz(0, 1, 0)))));

    assertThat(log.metrics.overall().meanDbm())
        .isCloseTo(log.seriesDbm(0)[0] + db(100.0 / 500), within(0.02));
    assertThat(log.metrics.overall().samples()).isEqualTo(40_000 / sampleMs + 1);
    assertThat(log.metrics.overall().maxDbm()).isEqualTo(log.seriesDbm(0)[0]);
  }

  @ParameterizedTest
  @CsvSource({"2, 0, 100", "2, 0, 1000", "2, 20, 100", "900, 0, 100", "900, 20, 7000"})
  void aVisitorWaitsFromItsOwnArrival(long durationS, long latencyMs, long sampleMs) {
    double fromS = durationS - 0.27;
    Scenario scenario =
        street(4, CONTROL.withLatency(ms(latencyMs)))
            .changeSurfaces(surface -> surface.withIdle(Idle.OFF))
            .duration(ms(1000 * durationS))
            .samplePeriod(ms(sampleMs))
            .add(visitor("r", Track.fixed(xyz(9, 14, 1.5)), fromS, fromS + 0.22))
            .build();
    PowerStatistics visitor = Simulation.run(scenario).users().get("r");

    assertThat(visitor.longestOutageS()).isCloseTo(0.07 + latencyMs / 1e3, within(1e-8));
    assertThat(visitor.outageShare()).isCloseTo((0.07 + latencyMs / 1e3) / 0.22, within(1e-7));
  }

  @Test
  void aUserThatIsThereForNoTimeHasNoSayInTheNetworksFigures() {
    Scenario.Builder scene =
        street(4, CONTROL)
            .duration(ms(1000))
            .access(Access.TDMA)
            .bandwidthHz(1e7)
            .add(standing("ue", 0, 10));
    Metrics alone = Simulation.run(scene.build());
    Metrics both =
        Simulation.run(scene.add(visitor("late", Track.fixed(xyz(0, -9, 1)), 1, 2)).build());

    assertThat(both.users().get("late").samples()).isEqualTo(1);
    assertThat(both.leastThroughputBps().orElseThrow())
        .isCloseTo(alone.leastThroughputBps().orElseThrow(), within(1e-3));
    assertThat(both.jainIndex()).isEqualTo(1);
  }

  @Test
  void deadTimeCountsByItsLengthWhereOneInstantStandsForManyPeriods() {
    PowerStatistics power =
        overall(
            street(2, Control.every(ms(10)).withDeadTime(ms(3)).withSolver(Solvers.named("random")))
                .duration(ms(100_000))
                .samplePeriod(ms(50_000))
                .outageThresholdDbm(-250)
                .add(driving("ue", -50, 30, 1)));

    assertThat(power.outageShare()).isCloseTo(0.3, within(1e-9));
    assertThat(power.longestOutageS()).isCloseTo(0.003, within(1e-12));
  }

  /** A user that circles two beamwidths in each period, so that only fresh beams reach it. */
  private static Scenario.Builder racing(Control control, long durationMs) {
    Track circle = timeS -> xyz(5 * Math.cos(10 * timeS), 20, 5 + 5 * Math.sin(10 * timeS));
    return street(16, control).duration(ms(durationMs)).add(User.moving("ue", circle));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 30})
  void aLongRunHasTheMeanOfItsPeriods(long deadMs) {
    Control control = CONTROL.withDeadTime(ms(deadMs)).withSolver(Solvers.ma(0));
    // The log of a short run is integrated by brute force, less the rows in a dead time.
    double[] dbm = new Log(racing(control, 5000).samplePeriod(ms(1))).seriesDbm(0);
    double meanW =
        IntStream.range(0, 5000)
            .mapToDouble(
                i ->
                    i % 100 < deadMs ? 0 : (i % 100 == deadMs ? 0.5 : 1) * Decibels.toWatts(dbm[i]))
            .average()
            .orElseThrow();

    assertThat(overall(racing(control, 500_000).samplePeriod(ms(100_000))).meanDbm())
        .isCloseTo(Decibels.toDbm(meanW), within(0.15));
  }

  @Test
  void aGivenPeriodIsKeptAndSamplesGiveTheLogsMean() {
    double truthDbm = overall(racing(CONTROL, 1000)).meanDbm();
    Log sampled = new Log(racing(CONTROL, 1000).measuring(Measuring.SAMPLES));

    assertThat(overall(racing(CONTROL, 1000).measuring(Measuring.every(ms(1)))).meanDbm())
        .isCloseTo(truthDbm, within(0.05));
    assertThat(overall(racing(CONTROL, 1000).measuring(Measuring.every(ms(1000)))).meanDbm())
        .isNotCloseTo(truthDbm, within(0.05));
    assertThat(sampled.metrics.overall().meanDbm())
        .isGreaterThan(truthDbm + 2)
        .isCloseTo(
            Decibels.toDbm(
                Arrays.stream(sampled.seriesDbm(0)).map(Decibels::toWatts).average().orElseThrow()),
            within(1e-9));
    assertThatThrownBy(() -> racing(CONTROL, 1000).measuring(Measuring.every(ms(0))).build())
        .hasMessageStartingWith("measure_every:");
  }

  @Test
  void aHostsTrackThatKnowsOnlyThePresentIsMeasuredBetweenSamples() {
    // The host takes its user out of sight for the last 30 ms of each period.
    Vector3[] place = {xyz(0, 10, 1.5)};
    Scenario scenario =
        street(4, CONTROL)
            .duration(ms(1000))
            .outageThresholdDbm(-250)
            .add(User.following("ue", timeS -> place[0]))
            .build();
    Simulator simulator = new Simulator();
    simulator.init();
    Simulation simulation = Simulation.attach(scenario, SsjEngine.on(simulator));
    MetricsCollector metrics = MetricsCollector.of(scenario);
    simulation.addListener(metrics);
    for (long startMs = 0; startMs < 1000; startMs += 100) {
      simulation.at(ms(startMs + 70), () -> place[0] = xyz(0, -10, 1.5));
      simulation.at(ms(startMs + 100), () -> place[0] = xyz(0, 10, 1.5));
    }
    simulator.start();

    assertThat(metrics.snapshot().overall().outageShare()).isCloseTo(0.3, within(0.005));
  }

  @Test
  void aHostsChangesCountFromTheirOwnTimeAndItsQuestionsChangeNothing() {
    List<Double> meansDbm = new ArrayList<>();
    for (boolean asks : List.of(false, true)) {
      Scenario scenario =
          street(4, CONTROL)
              .duration(ms(1050))
              .outageThresholdDbm(-250)
              .add(driving("car", 0, 10, 9))
              .build();
      Simulator simulator = new Simulator();
      simulator.init();
      Simulation simulation = Simulation.attach(scenario, SsjEngine.on(simulator));
      MetricsCollector metrics = MetricsCollector.of(scenario);
      simulation.addListener(metrics);
      simulation.at(ms(133), () -> simulation.moveUser("car", Track.fixed(xyz(0, -10, 1))));
      simulation.at(
          ms(343),
          () -> simulation.moveUser("car", Track.constantVelocity(xyz(0, 10, 1), xyz(9, 0, 0))));
      for (long timeMs = 3; asks && timeMs < 1000; timeMs += 7) {
        simulation.at(
            ms(timeMs),
            () -> {
              simulation.read("car");
              metrics.snapshot();
            });
      }
      simulator.start();
      assertThat(metrics.snapshot().overall().outageShare()).isCloseTo(210.0 / 1050, within(1e-9));
      meansDbm.add(metrics.snapshot().overall().meanDbm());
    }
    assertThat(meansDbm.get(1)).isEqualTo(meansDbm.get(0));
  }

  @ParameterizedTest
  @ValueSource(longs = {250, 290, 300})
  void aSampleThatIsWorkedOutEarlyFollowsAHostsChange(long changeMs) {
    List<List<Double>> logsW = new ArrayList<>();
    for (Measuring measuring : List.of(Measuring.AUTO, Measuring.SAMPLES)) {
      Scenario scenario =
          street(8, Control.every(ms(1000)))
              .duration(ms(900))
              .measuring(measuring)
              .add(driving("ue", 0, 20, 1.4))
              .build();
      Simulator simulator = new Simulator();
      simulator.init();
      Simulation simulation = Simulation.attach(scenario, SsjEngine.on(simulator));
      simulation.addListener(MetricsCollector.of(scenario));
      List<Double> logW = new ArrayList<>();
      simulation.onSample(sample -> logW.add(sample.readings().get(0).powerW()));
      simulation.at(ms(changeMs), () -> simulation.moveUser("ue", Track.fixed(xyz(9, 9, 1))));
      simulator.start();
      logsW.add(logW);
    }
    assertThat(logsW.get(0)).hasSize(10).isEqualTo(logsW.get(1));
  }

  @Test
  void theLogFollowsAGroupWhoseLeaderKnowsOnlyThePresent() {
    List<List<Vector3>> logs = new ArrayList<>();
    for (Measuring measuring : List.of(Measuring.AUTO, Measuring.SAMPLES)) {
      Simulator simulator = new Simulator();
      simulator.init();
      Track leader = timeS -> xyz(simulator.time(), 40, 1.5);
      Scenario scenario =
          street(8, Control.every(ms(1000)))
              .duration(ms(900))
              .measuring(measuring)
              .add(User.moving("ue", ReferencePointGroup.around("tour", leader, 1)))
              .build();
      Simulation simulation = Simulation.attach(scenario, SsjEngine.on(simulator));
      simulation.addListener(MetricsCollector.of(scenario));
      List<Vector3> log = new ArrayList<>();
      simulation.onSample(sample -> log.add(sample.readings().get(0).position()));
      LongStream.range(0, 90)
          .forEach(i -> simulation.at(ms(10 * i + 5), () -> simulation.read("ue")));
      simulator.start();
      logs.add(log);
    }
    assertThat(logs.get(0)).hasSize(10).isEqualTo(logs.get(1));
  }

  /** A step ends long before its stratum would, so it is measured just ahead of the update. */
  @Test
  void whatIsMeasuredAheadOfAnUpdateIsNotTakenForAfterIt() {
    Scenario scenario =
        street(8, CONTROL)
            .duration(ms(3000))
            .samplePeriod(ms(200))
            .measuring(Measuring.every(ms(300)))
            .add(standing("ue", 0, 10))
            .build();
    List<Double> loggedDbm = new ArrayList<>();
    Stepper stepper =
        Stepper.start(
            scenario,
            Duration.ZERO,
            new SimulationListener() {
              @Override
              public void onSample(Sample sample) {
                loggedDbm.add(sample.readings().get(0).powerDbm());
              }
            });
    SplittableRandom random = new SplittableRandom(1);

    for (int step = 0; step < 28; step++) {
      double[] phasesRad = random.doubles(64, 0, 2 * Math.PI).toArray();
      double dbm =
          Snapshot.solve(
                  scenario.toBuilder()
                      .changeSurfaces(
                          s -> s.withControl(CONTROL.withSolver(Solvers.fixed(phasesRad))))
                      .build())
              .sample()
              .readings()
              .get(0)
              .powerDbm();
      Observation after = stepper.step(StepAction.update().withPhases(phasesRad));

      if (step % 2 == 0) {
        assertThat(loggedDbm.get(step / 2)).isCloseTo(dbm, within(1e-9));
      }
      assertThat(after.interval().get("ue").meanDbm()).isCloseTo(dbm, within(1e-9));
    }
  }

  @Test
  void aLargeRunTakesFewerInstantsAndSaysSo() {
    int[] asked = {0};
    Scenario.Builder crowd =
        street(64, Control.every(ms(1000)).withSolver(Solvers.named("fixed")))
            .duration(ms(1000))
            .samplePeriod(ms(1000))
            .directPath(true)
            .add(
                User.following(
                    "counted",
                    timeS -> {
                      asked[0]++;
                      return xyz(timeS, 9, 1);
                    }));
    IntStream.range(0, 250).forEach(k -> crowd.add(standing("ue" + k, k, 20)));

    assertThat(Simulation.run(crowd.build()).warnings())
        .extracting(Warning::kind)
        .contains(Warning.Kind.FEW_INSTANTS);
    assertThat(asked[0]).isLessThan(2000);
  }

  /** Two cells, and a car that is as near to both at 1.05 s. */
  private static Scenario.Builder crossing() {
    return Scenario.builder(Scenes.FREQUENCY_HZ)
        .duration(ms(2000))
        .directPath(true)
        .bandwidthHz(1e7)
        .access(Access.TDMA)
        .add(onWall(1, Control.every(ms(1000))).withPosition(xyz(0, 900, 5)))
        .add(Transmitter.at("west", 30, xyz(-100, 0, 10)).withCell("west"))
        .add(Transmitter.at("east", 30, xyz(100, 0, 10)).withCell("east"))
        .add(driving("car", -1.05, 50, 1));
  }

  @ParameterizedTest
  @CsvSource({"1000, 100, 1.1", "7, 100, 1.1", "1000, 20, 1.06"})
  void cellsAreMeasuredAtTheirOwnPeriod(long sampleMs, long handoverMs, double expectedS) {
    List<Double> timesS = new ArrayList<>();
    Simulation.run(
        crossing().samplePeriod(ms(sampleMs)).handoverPeriod(ms(handoverMs)).build(),
        new SimulationListener() {
          @Override
          public void onHandover(Handover handover) {
            timesS.add(handover.timeS());
          }
        });
    assertThat(timesS).containsExactly(expectedS);
  }

  @ParameterizedTest
  @EnumSource(Access.class)
  void anInterruptionTakesItsLengthFromTheUsersData(Access access) {
    PowerStatistics free = overall(crossing().access(access));
    PowerStatistics paying = overall(crossing().access(access).interruption(ms(40)));

    // The rate hardly changes along 2 m, so it loses 40 ms of 2 s.
    assertThat(paying.meanThroughputBps().orElseThrow() / free.meanThroughputBps().orElseThrow())
        .isCloseTo(0.98, within(1e-4));
    assertThat(paying.meanRateBps().orElseThrow() / free.meanRateBps().orElseThrow())
        .isCloseTo(0.98, within(1e-4));
  }

  @Test
  void aPolicyAndAStepSeeTheMeanOfTheirPeriod() {
    List<Double> toldBps = new ArrayList<>();
    WeightPolicy watcher =
        new WeightPolicy() {
          @Override
          public double weight(Report user, Situation situation) {
            toldBps.add(user.throughputBps().orElseThrow());
            return 1;
          }

          @Override
          public boolean usesThroughput() {
            return true;
          }
        };
    Scenario.Builder scene =
        racing(CONTROL, 100).access(Access.TDMA).bandwidthHz(1e9).noiseFigureDb(30);
    double meanBps =
        new Log(scene.samplePeriod(Duration.ofNanos(100_000)))
            .samples.stream()
                .limit(1000)
                .mapToDouble(sample -> sample.readings().get(0).throughputBps().orElseThrow())
                .average()
                .orElseThrow();
    scene.samplePeriod(ms(1000)).changeSurfaces(s -> s.withControl(CONTROL.withWeights(watcher)));
    Stepper stepper = Stepper.start(scene.build(), Duration.ZERO);

    assertThat(stepper.step().interval().get("ue").throughputBps().orElseThrow())
        .isCloseTo(meanBps, withinPercentage(1));
    stepper.step();
    assertThat(toldBps.get(1)).isCloseTo(meanBps, withinPercentage(5));
  }

  @Test
  void aStepWithoutASampleOrWithoutTimeStillHasFigures() {
    Scenario scenario =
        street(4, Control.every(ms(20)))
            .duration(ms(100))
            .add(
                Surface.of("twin", 1, 1)
                    .withPosition(xyz(0, 900, 5))
                    .withNormal(xyz(0, 1, 0))
                    .withControl(Control.every(ms(20))))
            .add(standing("ue", 0, 10))
            .build();
    double dbm = Snapshot.solve(scenario).sample().readings().get(0).powerDbm();
    Stepper stepper = Stepper.start(scenario, Duration.ZERO);
    long samples = 0;
    while (!stepper.observation().isDone()) {
      Observation.Interval interval = stepper.step().interval().get("ue");
      assertThat(interval.meanDbm()).isCloseTo(dbm, within(1e-9));
      assertThat(interval.minDbm()).isCloseTo(dbm, within(1e-9));
      samples += interval.samples();
    }
    assertThat(samples).isEqualTo(2);
  }
}
