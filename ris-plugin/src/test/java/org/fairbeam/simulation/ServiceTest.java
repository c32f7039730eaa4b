package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.simulation.FreeSpace.ROUNDING;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.xyz;

import java.util.ArrayList;
import java.util.List;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Sharing;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a host sees of users who join, are turned away or handed over, or have no bandwidth. */
class ServiceTest {
  private static final Control CONTROL = Control.every(ms(100));
  private static final Surface SURFACE = Surface.of("ris", 1, 1);
  private static final Vector3 STATION = xyz(5, 0, 4);
  private static final Vector3 NEAR = xyz(0, 1, 1);
  private static final Vector3 FAR = xyz(0, 9, 30);

  private static Scenario.Builder scene(Control control) {
    return FreeSpace.scene()
        .duration(ms(300))
        .add(SURFACE.withControl(control))
        .add(FreeSpace.station("bs", STATION))
        .add(User.at("near", NEAR));
  }

  private static double reflectedW(Vector3 to) {
    return FreeSpace.reflected(STATION, SURFACE, new double[1], to).powerW();
  }

  private static Reading read(Scenario.Builder scene, String user) {
    List<Reading> read = new ArrayList<>();
    FreeSpace.host(scene, ris -> ris.at(ms(50), () -> read.add(ris.read(user))));
    return read.get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "BROADCAST, -3, 1,   1",
    "BROADCAST,  3, 1,   1",
    "TDMA,      -3, 0.5, 0.5",
    "TDMA,       3, 1,   0"
  })
  void aUserBelowTheFloorLosesItsSlotButStillHearsABroadcast(
      Access access, double floorAboveFarDb, double nearAirtime, double farAirtime) {
    double floorDbm = FreeSpace.dbm(reflectedW(FAR)) + floorAboveFarDb;
    Scenario.Builder scene =
        scene(CONTROL.withAdmissionFloorDbm(floorDbm)).access(access).add(User.at("far", FAR));
    Reading far = read(scene, "far");

    assertThat(read(scene, "near").airtime()).isEqualTo(nearAirtime);
    assertThat(far.airtime()).isEqualTo(farAirtime);
    assertThat(far.powerW()).isCloseTo(reflectedW(FAR), ROUNDING);
  }

  @ParameterizedTest
  @CsvSource({"TDMA, SPLIT", "TDMA, TURNS", "TDMA, AUTO", "SDMA, SPLIT"})
  void aWeightOfZeroLeavesAllTimeAndPowerToTheOthers(Access access, Sharing sharing) {
    Control control =
        CONTROL.withSharing(sharing).withWeights((user, all) -> user.name().equals("far") ? 0 : 1);
    Scenario.Builder scene = scene(control).access(access).add(User.at("far", FAR));

    assertThat(read(scene, "far").airtime()).isZero();
    assertThat(read(scene, "near").throughputBps().orElseThrow())
        .isCloseTo(FreeSpace.shannonBps(reflectedW(NEAR), 0), ROUNDING);
  }

  @Test
  void aSurfaceThatLeavesOutItsOnlyUserTakesItsSlotForJustThatLong() {
    Control control = CONTROL.withWeights((user, all) -> all.timeS() == 0.1 ? 0 : 1);
    List<Double> airtimes = new ArrayList<>();
    FreeSpace.host(
        scene(control).access(Access.TDMA),
        ris -> {
          for (int millis : new int[] {50, 150, 250}) {
            ris.at(ms(millis), () -> airtimes.add(ris.read("near").airtime()));
          }
        });

    assertThat(airtimes).containsExactly(1.0, 0.0, 1.0);
  }

  @Test
  void afterAHandoverTheOldSurfaceServesOnUntilItsOwnNextPhases() {
    Control turns = CONTROL.withSharing(Sharing.TURNS).withDeadTime(ms(1)).withLatency(ms(40));
    Vector3 east = xyz(10, 0, 0);
    Scenario.Builder scene =
        scene(turns)
            .access(Access.TDMA)
            .add(
                Surface.of("east", 1, 1)
                    .withPosition(east)
                    .withControl(CONTROL.withLatency(ms(40))))
            .add(User.at("walker", NEAR));
    List<Reading> read = new ArrayList<>();
    FreeSpace.host(
        scene,
        ris -> {
          ris.at(
              ms(90),
              () -> ris.moveUser("walker", Track.constantVelocity(east.plus(NEAR), Vector3.ZERO)));
          ris.at(ms(130), () -> read.add(ris.read("walker")));
          ris.at(ms(290), () -> read.add(ris.read("walker")));
        });

    // It pays for two switches in each frame for as long as it has a turn.
    assertThat(read).allSatisfy(reading -> assertThat(reading.surface()).hasValue("east"));
    assertThat(read.stream().mapToDouble(Reading::airtime).toArray())
        .containsExactly(new double[] {0.4, 0.5}, within(1e-12));
  }

  @Test
  void aUserWhoJoinsOrLeavesCausesAnUpdateUnderAnyTrigger() {
    List<List<String>> served = new ArrayList<>();
    FreeSpace.host(
        scene(CONTROL.withTrigger((now, atLastUpdate) -> false)),
        ris -> {
          ris.onUpdate((Update update) -> served.add(update.usersServed()));
          ris.at(ms(50), () -> ris.addUser(User.at("far", FAR)));
          ris.at(ms(250), () -> ris.removeUser("far"));
        });

    assertThat(served).containsExactly(List.of("near"), List.of("near", "far"), List.of("near"));
  }

  @Test
  void withoutABandwidthThereIsPowerButNoRate() {
    Scenario.Builder scene =
        Scenario.builder(299_792_458.0)
            .duration(ms(100))
            .add(SURFACE)
            .add(Transmitter.at("bs", -60, STATION))
            .add(User.at("near", NEAR));
    Reading reading = read(scene, "near");

    assertThat(reading.powerW()).isCloseTo(reflectedW(NEAR), ROUNDING);
    assertThat(reading.rateBps()).isEmpty();
    assertThat(reading.throughputBps()).isEmpty();
  }
}
