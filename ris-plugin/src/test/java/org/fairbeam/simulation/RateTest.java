package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairbeam.simulation.FreeSpace.BANDWIDTH_HZ;
import static org.fairbeam.simulation.FreeSpace.NOISE_W;
import static org.fairbeam.simulation.FreeSpace.ROUNDING;
import static org.fairbeam.simulation.Scenes.db;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.xyz;

import java.time.Duration;
import java.util.List;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Airtime;
import org.fairbeam.scenario.Antenna;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Sharing;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Shannon's bound, attenuated and truncated, and the slots and groups that follow from it. */
class RateTest {
  private static final Surface ELEMENT = Surface.of("ris", 1, 1);
  private static final Vector3 STATION = xyz(0, -1, 3);
  private static final Vector3 NEAR = xyz(0, 0, 1);
  private static final Vector3 MIDDLE = xyz(0, 0, 5);
  private static final Vector3 FAR = xyz(0, 0, 25);

  private static double snr(Vector3 user) {
    return FreeSpace.reflected(STATION, ELEMENT, new double[1], user).powerW() / NOISE_W;
  }

  private static double shannonBps(double sinr) {
    return BANDWIDTH_HZ * Math.log(1 + sinr) / Math.log(2);
  }

  /** The near user is above the greatest SINR, and the far one below the least. */
  private static Scenario.Builder scene() {
    return FreeSpace.scene()
        .rateEfficiency(0.6)
        .minSinrDb(db(2 * snr(FAR)))
        .maxSinrDb(db(snr(NEAR) / 2))
        .add(ELEMENT)
        .add(FreeSpace.station("bs", STATION))
        .add(User.at("near", NEAR))
        .add(User.at("middle", MIDDLE))
        .add(User.at("far", FAR));
  }

  private static List<Reading> readings(Scenario.Builder scene) {
    return Snapshot.solve(scene.build()).sample().readings();
  }

  private static double bps(Reading reading) {
    return reading.throughputBps().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"BROADCAST, 1", "TDMA, 3"})
  void theRateIsScaledAndFlatAboveAndNothingBelow(Access access, int slots) {
    List<Reading> users = readings(scene().access(access));
    double[] ratesBps = {0.6 * shannonBps(snr(NEAR) / 2), 0.6 * shannonBps(snr(MIDDLE)), 0};

    for (int k = 0; k < 3; k++) {
      assertThat(users.get(k).rateBps().orElseThrow()).isCloseTo(ratesBps[k], ROUNDING);
      assertThat(bps(users.get(k))).isCloseTo(ratesBps[k] / slots, ROUNDING);
    }
  }

  @Test
  void maxMinEvensOutThatRateAmongThoseWhoHaveOne() {
    List<Reading> users = readings(scene().access(Access.TDMA).airtime(Airtime.MAX_MIN));
    double eachBps = 0.6 / (1 / shannonBps(snr(NEAR) / 2) + 1 / shannonBps(snr(MIDDLE)));

    assertThat(bps(users.get(0))).isCloseTo(eachBps, ROUNDING);
    assertThat(bps(users.get(1))).isCloseTo(eachBps, ROUNDING);
    assertThat(users.get(2).airtime()).isZero();
  }

  @Test
  void aCellWhoseUsersHaveNoRateGoesOnInterfering() {
    Vector3 east = xyz(4, 0, 3);
    List<Reading> users =
        readings(
            scene()
                .access(Access.TDMA)
                .airtime(Airtime.MAX_MIN)
                .minSinrDb(100)
                .maxSinrDb(100)
                .changeUsers(user -> user.withCell(user.name().equals("far") ? "east" : "bs"))
                .add(FreeSpace.station("east", east)));

    assertThat(users).allSatisfy(user -> assertThat(user.airtime()).isZero());
    assertThat(users.get(0).interferenceW())
        .isCloseTo(FreeSpace.reflected(east, ELEMENT, new double[1], NEAR).powerW(), ROUNDING);
  }

  @Test
  void noSlotGoesToAUserWhomItWouldPushBelowTheLeastSinr() {
    Control turns = Control.every(ms(100)).withSharing(Sharing.TURNS);
    Scenario.Builder scene =
        Scenario.builder(3.5e9)
            .bandwidthHz(20e6)
            .directPath(true)
            .access(Access.TDMA)
            .airtime(Airtime.MAX_MIN)
            .maxSinrDb(16);
    for (int i = 0; i < 2; i++) {
      scene
          .add(
              Surface.of("s" + i, 12, 12)
                  .withPosition(xyz(20 * i - 10, 0, 5))
                  .withNormal(xyz(0, 1, 0))
                  .withControl(turns))
          .add(
              Transmitter.at("t" + i, 27 - 2 * i, xyz(60 * i - 30, 20, 10))
                  .withCell("t" + i)
                  .withAntenna(Antenna.isotropic().withArray(1, 4)));
    }
    double[][] places = {{-11.5, 8.1}, {-20.9, 30}, {17.4, 28.9}, {-25.6, 5.3}, {20.4, 36.5}};
    for (int k = 0; k < places.length; k++) {
      User user = Scenes.standing("u" + k, places[k][0], places[k][1]);
      scene.add(user.withCell("t" + k % 2).withSurface("s" + k % 2));
    }

    // Each cell's slots move the other's SINRs, so at some of these levels they do not settle.
    for (int minSinrDb = -8; minSinrDb <= 8; minSinrDb++) {
      assertThat(readings(scene.minSinrDb(minSinrDb)))
          .allMatch(user -> user.airtime() == 0 || bps(user) > 0);
    }
  }

  /** Four users 20 m from the surface in directions of their own, and a switch of 5% of a frame. */
  private static Scenario.Builder street(Sharing sharing, Airtime airtime) {
    Control control =
        Control.every(ms(100)).withSharing(sharing).withDeadTime(Duration.ofNanos(500_000));
    return Scenes.street(16, control)
        .bandwidthHz(BANDWIDTH_HZ)
        .access(Access.TDMA)
        .airtime(airtime)
        .add(Scenes.standing("a", -12, 16))
        .add(Scenes.standing("b", -4, 19.6))
        .add(Scenes.standing("c", 4, 19.6))
        .add(Scenes.standing("d", 12, 16));
  }

  private static double leastSinrDb(Sharing sharing) {
    return readings(street(sharing, Airtime.EQUAL)).stream()
        .mapToDouble(Reading::sinrDb)
        .min()
        .orElseThrow();
  }

  @ParameterizedTest
  @EnumSource(Airtime.class)
  void whereTheRateIsFlatAutoSavesAllSwitches(Airtime airtime) {
    // The update itself still takes one dead time of its period.
    assertThat(readings(street(Sharing.AUTO, airtime).maxSinrDb(0)))
        .allSatisfy(user -> assertThat(bps(user)).isCloseTo(0.995 * BANDWIDTH_HZ / 4, ROUNDING));
  }

  @ParameterizedTest
  @CsvSource({"EQUAL, false", "MAX_MIN, false", "EQUAL, true", "MAX_MIN, true"})
  void autoTakesTurnsToGiveARateToAllThatCanHaveOne(Airtime airtime, boolean isOneOutOfReach) {
    // Any two in one group would each have 3 dB less than alone.
    Scenario.Builder scene =
        street(Sharing.AUTO, airtime).minSinrDb(leastSinrDb(Sharing.TURNS) - 1);
    if (isOneOutOfReach) {
      scene.add(Scenes.standing("lost", 0, 2000));
    }

    assertThat(readings(scene).subList(0, 4))
        .allSatisfy(user -> assertThat(bps(user)).isPositive());
  }
}
