package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairbeam.simulation.FreeSpace.ROUNDING;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.xyz;

import java.util.ArrayList;
import java.util.List;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Airtime;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Sharing;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.User;
import org.fairbeam.simulation.FreeSpace.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What users hear of a surface that takes turns, and of the cells that it takes them for. */
class InterferenceInTurnsTest {
  private static final Surface TURNING =
      Surface.of("turning", 2, 2).withControl(Control.every(ms(100)).withSharing(Sharing.TURNS));
  private static final Surface STEADY = Surface.of("steady", 2, 2).withPosition(xyz(3, 0, 0));
  private static final Vector3 WEST = xyz(-1, -2, 4);
  private static final Vector3 EAST = xyz(5, -1, 3);
  private static final Vector3 NORTH = xyz(1, 6, 5);
  private static final Vector3 A = xyz(-3, 1, 2);
  private static final Vector3 B = xyz(2, 2, 3);
  private static final Vector3 V = xyz(4, 3, 2);

  /** Users a and b take turns, with shares of 1 and 9. User v of the eastern cell listens. */
  private static Scenario.Builder scene(int westernAntennas, String cellOfB) {
    return FreeSpace.scene()
        .duration(ms(100))
        .directPath(true)
        .access(Access.TDMA)
        .add(TURNING)
        .add(STEADY)
        .add(FreeSpace.station("west", WEST, westernAntennas))
        .add(FreeSpace.station("east", EAST))
        .add(FreeSpace.station("north", NORTH))
        .add(User.at("a", A).withCell("west").withSurface("turning"))
        .add(User.at("b", B).withCell(cellOfB).withSurface("turning").withShare(9))
        .add(User.at("v", V).withCell("east").withSurface("steady"));
  }

  private static Field field(Snapshot solved, int turn, Vector3 from, Vector3 to) {
    return FreeSpace.direct(from, to)
        .plus(FreeSpace.reflected(from, STEADY, solved.phasesRad("steady"), to))
        .plus(
            FreeSpace.reflected(from, TURNING, solved.configurationsRad("turning").get(turn), to));
  }

  /** Returns what reaches v of the western array's beam for a user, in that user's turn. */
  private static double beamW(Snapshot solved, int turn, Vector3 user, int antennas) {
    Field sum = Field.ZERO;
    double normW = 0;
    for (Vector3 antenna : FreeSpace.antennas(WEST, antennas)) {
      Field own = field(solved, turn, antenna, user);
      sum = sum.plus(field(solved, turn, antenna, V).timesConjugate(own));
      normW += own.powerW();
    }
    return sum.powerW() / normW;
  }

  @ParameterizedTest
  @CsvSource({"EQUAL, 1", "EQUAL, 4", "MAX_MIN, 1", "MAX_MIN, 4"})
  void eachTurnCountsByItsAirtimeAndWithItsOwnBeam(Airtime airtime, int antennas) {
    Snapshot solved = Snapshot.solve(scene(antennas, "west").airtime(airtime).build());
    List<Reading> users = solved.sample().readings();
    double[] needs = {1, 9};
    for (int k = 0; airtime == Airtime.MAX_MIN && k < 2; k++) {
      Vector3 user = users.get(k).position();
      double signalW = 0;
      for (Vector3 antenna : FreeSpace.antennas(WEST, antennas)) {
        signalW += field(solved, k, antenna, user).powerW();
      }
      needs[k] /= FreeSpace.shannonBps(signalW, field(solved, k, EAST, user).powerW());
    }
    double first = needs[0] / (needs[0] + needs[1]);

    assertThat(users.get(0).airtime()).isCloseTo(first, ROUNDING);
    assertThat(users.get(2).interferenceW())
        .isCloseTo(
            first * beamW(solved, 0, A, antennas) + (1 - first) * beamW(solved, 1, B, antennas),
            ROUNDING);
    assertThat(users.get(2).powerW())
        .isCloseTo(
            first * field(solved, 0, EAST, V).powerW()
                + (1 - first) * field(solved, 1, EAST, V).powerW(),
            ROUNDING);
  }

  @ParameterizedTest
  @EnumSource(Airtime.class)
  void cellsThatShareTheSurfaceAreSilentInEachOthersTurns(Airtime airtime) {
    Snapshot solved = Snapshot.solve(scene(1, "north").airtime(airtime).build());
    List<Reading> users = solved.sample().readings();

    assertThat(users.get(0).interferenceW())
        .isCloseTo(field(solved, 0, EAST, A).powerW(), ROUNDING);
    assertThat(users.get(1).interferenceW())
        .isCloseTo(field(solved, 1, EAST, B).powerW(), ROUNDING);
    assertThat(users.get(2).interferenceW())
        .isCloseTo(
            users.get(0).airtime() * field(solved, 0, WEST, V).powerW()
                + users.get(1).airtime() * field(solved, 1, NORTH, V).powerW(),
            ROUNDING);
  }

  @Test
  void cellsOfOneFrameStillInterfereInAStepThatBothUse() {
    Snapshot solved =
        Snapshot.solve(
            scene(1, "east").add(User.at("w", B).withCell("west").withSurface("steady")).build());
    List<Reading> users = solved.sample().readings();

    assertThat(users.get(0).interferenceW()).isZero();
    assertThat(users.get(1).interferenceW()).isZero();
    assertThat(users.get(2).interferenceW())
        .isCloseTo(
            0.1 * field(solved, 0, WEST, V).powerW() + 0.9 * field(solved, 1, WEST, V).powerW(),
            ROUNDING);
  }

  @ParameterizedTest
  @EnumSource(Airtime.class)
  void anAntennaAtAUsersPlaceHearsWhatTheUserHears(Airtime airtime) {
    Scenario.Builder scene = scene(1, "north").airtime(airtime);
    Snapshot solved = Snapshot.solve(scene.build());
    Reading user = solved.sample().readings().get(2);
    List<Reading> probes = new ArrayList<>(List.of(solved.readAt(V)));
    FreeSpace.host(scene, ris -> ris.at(ms(50), () -> probes.add(ris.readAt(V))));

    assertThat(probes)
        .hasSize(2)
        .allSatisfy(
            probe -> {
              assertThat(probe.powerW()).isCloseTo(user.powerW(), ROUNDING);
              assertThat(probe.interferenceW()).isCloseTo(user.interferenceW(), ROUNDING);
            });
  }
}
