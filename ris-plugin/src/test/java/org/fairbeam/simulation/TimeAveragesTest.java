package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.simulation.FreeSpace.NOISE_W;
import static org.fairbeam.simulation.FreeSpace.ROUNDING;
import static org.fairbeam.simulation.FreeSpace.dbm;
import static org.fairbeam.simulation.FreeSpace.host;
import static org.fairbeam.simulation.FreeSpace.shannonBps;
import static org.fairbeam.simulation.Scenes.db;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.xyz;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.data.Offset;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Knowledge;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.User;
import org.fairbeam.simulation.FreeSpace.Field;
import org.fairbeam.solver.Solution;
import org.fairbeam.solver.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Metrics of runs in which users jump between places and stand still otherwise, so that every
 * integral over time is a short sum. The surface has one element, whose phase leaves its power be.
 */
class TimeAveragesTest {
  /** Ten periods of 100 ms, without the first instant of an eleventh. */
  private static final Duration SECOND = ms(1000).minusNanos(1);

  private static final Surface SURFACE = Surface.of("ris", 1, 1);
  private static final Control STEADY = Control.every(ms(100)).withSolver(Solvers.named("fixed"));
  private static final Vector3 STATION = xyz(0.3, 0, 1);
  private static final Vector3 NEAR = xyz(0, 0.2, 1);
  private static final Vector3 MIDDLE = xyz(1, 0, 2);
  private static final Vector3 FAR = xyz(0, 2, 6);
  private static final double NEAR_W = reflected(0, NEAR).powerW();
  private static final double MIDDLE_W = reflected(0, MIDDLE).powerW();
  private static final double FAR_W = reflected(0, FAR).powerW();
  private static final Offset<Double> HALF_A_BIN = within(0.0251);

  private static Field reflected(double phaseRad, Vector3 to) {
    return FreeSpace.reflected(STATION, SURFACE, new double[] {phaseRad}, to);
  }

  /** Of the three places, only the far one is in outage. */
  private static Scenario.Builder scene(Control control) {
    return FreeSpace.scene()
        .duration(SECOND)
        .samplePeriod(ms(100))
        .access(Access.TDMA)
        .outageThresholdDbm(dbm(FAR_W) + 1)
        .add(SURFACE.withControl(control))
        .add(FreeSpace.station("bs", STATION));
  }

  /** Sets the phases pi and 0 in turn, so that every update costs its dead time. */
  private static Control flipping(int deadMs) {
    AtomicInteger updates = new AtomicInteger();
    return STEADY
        .withDeadTime(ms(deadMs))
        .withSolver(
            (problem, seed) ->
                Solution.of(
                    problem, new double[] {updates.incrementAndGet() % 2 * Math.PI}, 0, true));
  }

  private static void jump(Simulation ris, int timeMs, String user, Vector3 place) {
    ris.at(ms(timeMs), () -> ris.moveUser(user, Track.constantVelocity(place, Vector3.ZERO)));
  }

  private static double jain(double x, double y) {
    return (x + y) * (x + y) / (2 * (x * x + y * y));
  }

  /** One user stays in the middle. The other is near for 0.6 s, and far for 0.3 and 0.1 s. */
  private static Metrics pair(Scenario.Builder scene, double shareOfJumper) {
    return host(
        scene.add(User.at("stays", MIDDLE)).add(User.at("jumps", NEAR).withShare(shareOfJumper)),
        ris -> {
          jump(ris, 200, "jumps", FAR);
          jump(ris, 500, "jumps", NEAR);
          jump(ris, 700, "jumps", FAR);
          jump(ris, 800, "jumps", NEAR);
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 25})
  void eachPlaceCountsForTheTimeSpentThere(int sampleMs) {
    PowerStatistics user = pair(scene(STEADY).samplePeriod(ms(sampleMs)), 3).users().get("jumps");
    double meanW = 0.6 * NEAR_W + 0.4 * FAR_W;
    double rateBps = 0.6 * shannonBps(NEAR_W, 0) + 0.4 * shannonBps(FAR_W, 0);

    assertThat(user.samples()).isEqualTo(1000 / sampleMs);
    assertThat(user.minDbm()).isCloseTo(dbm(FAR_W), ROUNDING);
    assertThat(user.maxDbm()).isCloseTo(dbm(NEAR_W), ROUNDING);
    assertThat(user.meanDbm()).isCloseTo(dbm(meanW), ROUNDING);
    assertThat(user.percentileDbm(0)).isCloseTo(dbm(FAR_W), ROUNDING);
    assertThat(user.percentileDbm(39)).isCloseTo(dbm(FAR_W), HALF_A_BIN);
    assertThat(user.percentileDbm(41)).isCloseTo(dbm(NEAR_W), HALF_A_BIN);
    assertThat(user.percentileDbm(100)).isCloseTo(dbm(NEAR_W), ROUNDING);
    assertThat(user.outageShare()).isCloseTo(0.4, ROUNDING);
    assertThat(user.longestOutageS()).isCloseTo(0.3, ROUNDING);
    assertThat(user.meanSinrDb().orElseThrow()).isCloseTo(db(meanW / NOISE_W), ROUNDING);
    assertThat(user.percentileSinrDb(39).orElseThrow()).isCloseTo(db(FAR_W / NOISE_W), HALF_A_BIN);
    assertThat(user.percentileSinrDb(41).orElseThrow()).isCloseTo(db(NEAR_W / NOISE_W), HALF_A_BIN);
    assertThat(user.meanRateBps().orElseThrow()).isCloseTo(rateBps, ROUNDING);
    assertThat(user.meanThroughputBps().orElseThrow()).isCloseTo(0.75 * rateBps, ROUNDING);
    assertThat(user.gainOverDirectDb()).isEmpty();
  }

  @Test
  void overallPoolsTheUsersTime() {
    PowerStatistics all = pair(scene(STEADY), 1).overall();
    double meanW = 0.3 * NEAR_W + 0.5 * MIDDLE_W + 0.2 * FAR_W;
    double rateBps =
        0.3 * shannonBps(NEAR_W, 0) + 0.5 * shannonBps(MIDDLE_W, 0) + 0.2 * shannonBps(FAR_W, 0);

    assertThat(all.samples()).isEqualTo(20);
    assertThat(all.meanDbm()).isCloseTo(dbm(meanW), ROUNDING);
    assertThat(all.percentileDbm(21)).isCloseTo(dbm(MIDDLE_W), HALF_A_BIN);
    assertThat(all.percentileDbm(69)).isCloseTo(dbm(MIDDLE_W), HALF_A_BIN);
    assertThat(all.outageShare()).isCloseTo(0.2, ROUNDING);
    assertThat(all.meanSinrDb().orElseThrow()).isCloseTo(db(meanW / NOISE_W), ROUNDING);
    assertThat(all.meanThroughputBps().orElseThrow()).isCloseTo(rateBps / 2, ROUNDING);
  }

  @Test
  void theWorstUserIsWhoeverIsWeakestAtTheTime() {
    PowerStatistics worst = pair(scene(STEADY), 1).worstUser();
    double meanW = 0.6 * MIDDLE_W + 0.4 * FAR_W;

    assertThat(worst.samples()).isEqualTo(10);
    assertThat(worst.maxDbm()).isCloseTo(dbm(MIDDLE_W), ROUNDING);
    assertThat(worst.meanDbm()).isCloseTo(dbm(meanW), ROUNDING);
    assertThat(worst.longestOutageS()).isCloseTo(0.3, ROUNDING);
    assertThat(worst.meanSinrDb().orElseThrow()).isCloseTo(db(meanW / NOISE_W), ROUNDING);
    assertThat(worst.meanThroughputBps().orElseThrow())
        .isCloseTo(0.3 * shannonBps(MIDDLE_W, 0) + 0.2 * shannonBps(FAR_W, 0), ROUNDING);
  }

  @Test
  void fairnessIsOfPowerPerShare() {
    Metrics metrics = pair(scene(STEADY).samplePeriod(ms(50)), 3);

    assertThat(metrics.jainIndex())
        .isCloseTo(jain(MIDDLE_W, (0.6 * NEAR_W + 0.4 * FAR_W) / 3), ROUNDING);
    assertThat(metrics.instantJainIndex())
        .isCloseTo(0.6 * jain(MIDDLE_W, NEAR_W / 3) + 0.4 * jain(MIDDLE_W, FAR_W / 3), ROUNDING);
  }

  @Test
  void darknessIsNeitherFairNorUnfair() {
    Metrics metrics =
        host(scene(flipping(20)).add(User.at("a", NEAR)).add(User.at("b", MIDDLE)), ris -> {});

    assertThat(metrics.instantJainIndex()).isCloseTo(jain(NEAR_W, MIDDLE_W), ROUNDING);
  }

  @Test
  void usersWhoComeAndGoCountWhilePresentAndTheCarriedThroughputAllTheTime() {
    Metrics metrics =
        host(
            scene(STEADY).add(User.at("early", NEAR)),
            ris -> {
              ris.at(ms(300), () -> ris.removeUser("early"));
              ris.at(ms(600), () -> ris.addUser(User.at("late", MIDDLE)));
            });
    double earlyBps = shannonBps(NEAR_W, 0);
    double lateBps = shannonBps(MIDDLE_W, 0);

    assertThat(metrics.users()).containsOnlyKeys("early", "late");
    assertThat(metrics.worstUser().samples()).isEqualTo(7);
    assertThat(metrics.jainIndex()).isCloseTo(jain(NEAR_W, MIDDLE_W), ROUNDING);
    assertThat(metrics.sumThroughputBps().orElseThrow()).isCloseTo(earlyBps + lateBps, ROUNDING);
    assertThat(metrics.leastThroughputBps().orElseThrow()).isCloseTo(lateBps, ROUNDING);
    assertThat(metrics.carriedThroughputBps().orElseThrow())
        .isCloseTo(0.3 * earlyBps + 0.4 * lateBps, ROUNDING);
  }

  @ParameterizedTest
  @CsvSource({"100, 0", "30, 0", "250, 0", "700, 0", "100, 45", "250, 45"})
  void deadTimeCostsItsShareOfEveryFigure(int sampleMs, int latencyMs) {
    Scenario.Builder scene =
        scene(flipping(20).withLatency(ms(latencyMs)))
            .duration(ms(1000))
            .samplePeriod(ms(sampleMs))
            .add(User.at("ue", NEAR));
    PowerStatistics user = host(scene, ris -> {}).users().get("ue");

    assertThat(user.meanDbm()).isCloseTo(dbm(0.8 * NEAR_W), ROUNDING);
    assertThat(user.outageShare()).isCloseTo(0.2, ROUNDING);
    assertThat(user.longestOutageS()).isCloseTo(0.02, ROUNDING);
    assertThat(user.percentileDbm(19)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(user.percentileDbm(21)).isCloseTo(dbm(NEAR_W), HALF_A_BIN);
    assertThat(user.meanThroughputBps().orElseThrow())
        .isCloseTo(0.8 * shannonBps(NEAR_W, 0), ROUNDING);
  }

  @Test
  void whileItsSurfaceIsDarkAUserHearsTheDirectPathButGetsNoData() {
    Scenario.Builder scene = scene(flipping(20)).directPath(true).add(User.at("ue", MIDDLE));
    List<Reading> inTheDark = new ArrayList<>();
    List<List<String>> served = new ArrayList<>();
    PowerStatistics user =
        host(
                scene,
                ris -> {
                  ris.at(ms(110), () -> inTheDark.add(ris.read("ue")));
                  ris.at(ms(119), () -> served.add(ris.usersInSlot()));
                  ris.at(ms(120), () -> served.add(ris.usersInSlot()));
                })
            .overall();
    Field direct = FreeSpace.direct(STATION, MIDDLE);
    double evenW = direct.plus(reflected(0, MIDDLE)).powerW();
    double oddW = direct.plus(reflected(Math.PI, MIDDLE)).powerW();

    assertThat(user.gainOverDirectDb().orElseThrow())
        .isCloseTo(db(0.2 + 0.4 * (evenW + oddW) / direct.powerW()), ROUNDING);
    assertThat(user.meanThroughputBps().orElseThrow())
        .isCloseTo(0.4 * (shannonBps(evenW, 0) + shannonBps(oddW, 0)), ROUNDING);
    assertThat(inTheDark.get(0).powerW()).isCloseTo(direct.powerW(), ROUNDING);
    assertThat(inTheDark.get(0).throughputBps().orElseThrow())
        .isCloseTo(0.8 * shannonBps(evenW, 0), ROUNDING);
    assertThat(served).containsExactly(List.of(), List.of("ue"));
  }

  @Test
  void theFirstPhasesCountFromWhenTheyArriveBetweenTwoSamples() {
    Control late = STEADY.withLatency(ms(30)).withSolver(Solvers.fixed(new double[] {Math.PI}));
    Metrics metrics = host(scene(late).directPath(true).add(User.at("ue", MIDDLE)), ris -> {});
    Field direct = FreeSpace.direct(STATION, MIDDLE);
    double beforeW = direct.plus(reflected(0, MIDDLE)).powerW();
    double afterW = direct.plus(reflected(Math.PI, MIDDLE)).powerW();

    assertThat(metrics.overall().meanDbm())
        .isCloseTo(dbm(0.03 * beforeW + 0.97 * afterW), ROUNDING);
  }

  @Test
  void trainingCostsDataButNoPower() {
    // One pilot for the element and one for the direct path.
    Control control = flipping(10).withLatency(ms(50)).withKnowledge(Knowledge.pilots(ms(15)));
    List<Double> airtimes = new ArrayList<>();
    List<List<String>> served = new ArrayList<>();
    PowerStatistics user =
        host(
                scene(control).add(User.at("ue", NEAR)),
                ris -> {
                  ris.at(ms(129), () -> served.add(ris.usersInSlot()));
                  ris.at(ms(130), () -> served.add(ris.usersInSlot()));
                  ris.at(ms(170), () -> airtimes.add(ris.read("ue").airtime()));
                })
            .overall();

    assertThat(served).containsExactly(List.of(), List.of("ue"));
    assertThat(airtimes.get(0)).isCloseTo(0.6, ROUNDING);
    assertThat(user.meanDbm()).isCloseTo(dbm(0.9 * NEAR_W), ROUNDING);
    assertThat(user.meanRateBps().orElseThrow()).isCloseTo(0.6 * shannonBps(NEAR_W, 0), ROUNDING);
    assertThat(user.meanThroughputBps().orElseThrow())
        .isCloseTo(0.6 * shannonBps(NEAR_W, 0), ROUNDING);
  }

  @Test
  void handoversAreCountedForTheirUserAndOverall() {
    Vector3 other = xyz(9, 0, 1);
    Vector3 besideOther = xyz(9, 0.2, 1);
    Scenario.Builder scene =
        scene(STEADY)
            .directPath(true)
            .add(FreeSpace.station("other", other))
            .add(User.at("twice", NEAR))
            .add(User.at("once", NEAR));
    Metrics metrics =
        host(
            scene,
            ris -> {
              jump(ris, 200, "twice", besideOther);
              jump(ris, 400, "once", besideOther);
              jump(ris, 600, "twice", NEAR);
            });

    assertThat(metrics.users().get("twice").handovers()).isEqualTo(2);
    assertThat(metrics.users().get("once").handovers()).isEqualTo(1);
    assertThat(metrics.overall().handovers()).isEqualTo(3);
  }

  @Test
  void lookingAtTheMetricsMidwayLeavesThemAsTheyAre() {
    Scenario.Builder scene = scene(flipping(20)).add(User.at("ue", NEAR));
    MetricsCollector watched = MetricsCollector.of(scene.build());
    host(
        scene,
        ris -> {
          ris.addListener(watched);
          ris.at(ms(210), watched::snapshot);
          jump(ris, 500, "ue", FAR);
          ris.at(ms(750), watched::snapshot);
          jump(ris, 900, "ue", NEAR);
        });
    PowerStatistics user = watched.snapshot().users().get("ue");

    assertThat(user.meanDbm()).isCloseTo(dbm(0.8 * (0.6 * NEAR_W + 0.4 * FAR_W)), ROUNDING);
    assertThat(user.longestOutageS()).isCloseTo(0.42, ROUNDING);
    assertThat(user.percentileSinrDb(51).orElseThrow()).isCloseTo(db(FAR_W / NOISE_W), HALF_A_BIN);
    assertThat(user.percentileSinrDb(53).orElseThrow()).isCloseTo(db(NEAR_W / NOISE_W), HALF_A_BIN);
  }
}
