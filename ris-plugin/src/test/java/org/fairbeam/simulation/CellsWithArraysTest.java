package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.simulation.FreeSpace.NOISE_W;
import static org.fairbeam.simulation.FreeSpace.ROUNDING;
import static org.fairbeam.simulation.FreeSpace.shannonBps;
import static org.fairbeam.simulation.Scenes.db;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.xyz;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.policy.WeightPolicy;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Airtime;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Objective;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.User;
import org.fairbeam.simulation.FreeSpace.Field;
import org.fairbeam.solver.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Two cells whose arrays interfere, directly and by way of a surface with fixed phases. */
class CellsWithArraysTest {
  private static final double[] PHASES_RAD = {0.3, 1.9, 4.1, 5.2};
  private static final Surface SURFACE = Surface.of("ris", 2, 2);
  private static final Control CONTROL =
      Control.every(ms(100)).withSolver(Solvers.fixed(PHASES_RAD));

  private record Station(String name, Vector3 position, int antennas) {
    List<Field> channel(Vector3 to) {
      return FreeSpace.antennas(position, antennas).stream()
          .map(
              from ->
                  FreeSpace.direct(from, to)
                      .plus(FreeSpace.reflected(from, SURFACE, PHASES_RAD, to)))
          .toList();
    }

    /** Maximum ratio gives the sum of the antennas' powers. */
    double peakW(Vector3 at) {
      return channel(at).stream().mapToDouble(Field::powerW).sum();
    }

    /** Returns what arrives at one point of a maximum-ratio beam for another. */
    double beamW(Vector3 aim, Vector3 at) {
      return IntStream.range(0, antennas)
              .mapToObj(m -> channel(at).get(m).timesConjugate(channel(aim).get(m)))
              .reduce(Field.ZERO, Field::plus)
              .powerW()
          / peakW(aim);
    }

    double directW(Vector3 at) {
      return FreeSpace.antennas(position, antennas).stream()
          .mapToDouble(from -> FreeSpace.direct(from, at).powerW())
          .sum();
    }
  }

  private record Member(String name, Station cell, Vector3 position, double share) {
    User user() {
      return User.at(name, position).withCell(cell.name).withShare(share);
    }

    double peakW() {
      return cell.peakW(position);
    }
  }

  private static final Station WEST = new Station("west", xyz(-4, -1, 5), 3);
  private static final Station EAST = new Station("east", xyz(5, -2, 4), 2);
  private static final Member A = new Member("a", WEST, xyz(-5, 2, 2), 1);
  private static final Member B = new Member("b", WEST, xyz(-1, 3, 1), 2);
  private static final Member C = new Member("c", EAST, xyz(2, -3, 2), 1);
  private static final Member D = new Member("d", EAST, xyz(6, 1, 1), 3);
  private static final List<Member> ALL = List.of(A, B, C, D);

  private static Scenario.Builder scene(Access access, Control control, List<Member> members) {
    Scenario.Builder scene =
        FreeSpace.scene()
            .duration(ms(100))
            .directPath(true)
            .access(access)
            .add(SURFACE.withControl(control));
    for (Station station : List.of(WEST, EAST)) {
      scene.add(FreeSpace.station(station.name, station.position, station.antennas));
    }
    members.forEach(member -> scene.add(member.user()));
    return scene;
  }

  private static List<Reading> readings(Scenario.Builder scene) {
    return Snapshot.solve(scene.build()).sample().readings();
  }

  /** Returns the other cell's power at a user, if each beam has this part of its energy. */
  private static double otherCellW(Member victim, double[] parts) {
    return IntStream.range(0, ALL.size())
        .filter(j -> !ALL.get(j).cell.equals(victim.cell))
        .mapToDouble(j -> parts[j] * ALL.get(j).cell.beamW(ALL.get(j).position, victim.position))
        .sum();
  }

  private static void assertSlots(List<Reading> readings, double[] airtimes) {
    for (int k = 0; k < ALL.size(); k++) {
      Member member = ALL.get(k);
      Reading reading = readings.get(k);
      double interferenceW = otherCellW(member, airtimes);
      assertThat(reading.powerW()).isCloseTo(member.peakW(), ROUNDING);
      assertThat(reading.directPowerW()).isCloseTo(member.cell.directW(member.position), ROUNDING);
      assertThat(reading.interferenceW()).isCloseTo(interferenceW, ROUNDING);
      assertThat(reading.sinrDb())
          .isCloseTo(db(member.peakW() / (interferenceW + NOISE_W)), within(1e-5));
      assertThat(reading.rateBps().orElseThrow())
          .isCloseTo(shannonBps(member.peakW(), 0), ROUNDING);
      assertThat(reading.throughputBps().orElseThrow())
          .isCloseTo(airtimes[k] * shannonBps(member.peakW(), interferenceW), ROUNDING);
    }
  }

  @Test
  void underTdmaEachBeamInterferesForItsAirtime() {
    assertSlots(
        readings(scene(Access.TDMA, CONTROL, ALL)), new double[] {1 / 3.0, 2 / 3.0, 0.25, 0.75});
  }

  @Test
  void maxMinSlotsSettleAgainstTheOtherCellsSlots() {
    double[] airtimes = {0.5, 0.5, 0.5, 0.5};
    for (int round = 0; round < 30; round++) {
      double[] before = airtimes.clone();
      double[] needs =
          ALL.stream()
              .mapToDouble(user -> user.share / shannonBps(user.peakW(), otherCellW(user, before)))
              .toArray();
      for (int k = 0; k < needs.length; k++) {
        airtimes[k] = needs[k] / (needs[k] + needs[neighbour(k)]);
      }
    }

    assertSlots(readings(scene(Access.TDMA, CONTROL, ALL).airtime(Airtime.MAX_MIN)), airtimes);
  }

  /** Returns the other user of the same cell. */
  private static int neighbour(int k) {
    return k % 2 == 0 ? k + 1 : k - 1;
  }

  @Test
  void underSdmaTheOwnCellsOtherStreamInterferesToo() {
    double[] needs = ALL.stream().mapToDouble(user -> user.share / user.peakW()).toArray();
    double[] parts =
        IntStream.range(0, 4)
            .mapToDouble(k -> needs[k] / (needs[k] + needs[neighbour(k)]))
            .toArray();
    List<Reading> readings = readings(scene(Access.SDMA, CONTROL, ALL));

    for (int k = 0; k < ALL.size(); k++) {
      Member user = ALL.get(k);
      int j = neighbour(k);
      double ownCellW = parts[j] * user.cell.beamW(ALL.get(j).position, user.position);
      assertThat(readings.get(k).powerW()).isCloseTo(parts[k] * user.peakW(), ROUNDING);
      assertThat(readings.get(k).interferenceW())
          .isCloseTo(ownCellW + otherCellW(user, parts), ROUNDING);
    }
  }

  /**
   * The values are from NumPy: each cell's max-min precoder by uplink-downlink duality, with the
   * other cell as noise, repeated until nothing changes.
   */
  @Test
  void precodersAdaptToEachOtherUntilEachCellIsFair() {
    List<Reading> readings =
        readings(
            scene(Access.SDMA, CONTROL.withObjective(Objective.SINR), ALL)
                .changeUsers(user -> user.withShare(1)));

    assertThat(readings.stream().mapToDouble(Reading::sinrDb).toArray())
        .containsExactly(new double[] {3.6253, 3.6253, 7.7875, 7.7875}, within(0.002));
  }

  @Test
  void aUserThatNoSurfaceServesGetsTheGeometricMeanOfTheWeightsPerShare() {
    Map<String, Double> powersPerShare = Map.of("a", 2.0, "b", 8.0);
    WeightPolicy weights =
        (user, situation) ->
            1 / (powersPerShare.get(user.name()) * user.share() * Math.pow(user.distanceM(), 2));
    Member behind = new Member("behind", WEST, xyz(-3, 1, -2), 5);
    List<Reading> readings =
        readings(scene(Access.SDMA, CONTROL.withWeights(weights), List.of(A, B, behind)));
    double unitW = readings.get(0).powerW() / 2;

    assertThat(readings.stream().mapToDouble(r -> r.powerW() / r.share() / unitW).toArray())
        .containsExactly(new double[] {2, 8, 4}, within(1e-6));
  }

  @Test
  void aSectorHasItsLeastSignalAndItsMostInterferenceAndIsAimedAtInTheMiddle() {
    List<Vector3> points = List.of(xyz(-6, 2, 2), xyz(-3, 2, 2), xyz(-2, 4, 1));
    List<Reading> readings =
        readings(
            scene(Access.TDMA, CONTROL, List.of(C))
                .add(User.covering("sector", points).withCell("west")));

    assertThat(readings.get(1).powerW())
        .isCloseTo(points.stream().mapToDouble(WEST::peakW).min().orElseThrow(), ROUNDING);
    assertThat(readings.get(1).interferenceW())
        .isCloseTo(
            points.stream().mapToDouble(at -> EAST.beamW(C.position, at)).max().orElseThrow(),
            ROUNDING);
    assertThat(readings.get(0).interferenceW())
        .isCloseTo(WEST.beamW(points.get(1), C.position), ROUNDING);
  }

  @ParameterizedTest
  @EnumSource(
      value = Access.class,
      names = {"TDMA", "SDMA"})
  void onAMapTheOtherArraySendsEvenlyFromAllItsAntennas(Access access) {
    Snapshot snapshot = Snapshot.solve(scene(access, CONTROL, ALL).build());
    Reading west = snapshot.readAt(A.position);
    Reading east = snapshot.readAt(C.position);

    assertThat(west.cell()).hasValue("west");
    assertThat(west.powerW()).isCloseTo(A.peakW(), ROUNDING);
    assertThat(west.directPowerW()).isCloseTo(WEST.directW(A.position), ROUNDING);
    assertThat(west.interferenceW()).isCloseTo(EAST.peakW(A.position) / 2, ROUNDING);
    assertThat(east.cell()).hasValue("east");
    assertThat(east.interferenceW()).isCloseTo(WEST.peakW(C.position) / 3, ROUNDING);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> snapshot.readAt(xyz(Double.NaN, 0, 1)))
        .withMessageContaining("finite");
  }

  @Test
  void anArrayWithoutUsersIsSilent() {
    Snapshot snapshot = Snapshot.solve(scene(Access.TDMA, CONTROL, List.of(A)).build());

    assertThat(snapshot.sample().readings().get(0).interferenceW()).isZero();
    assertThat(snapshot.readAt(A.position).interferenceW()).isZero();
  }

  @Test
  void theSolverAlsoTakesTheOtherArrayToSendEvenly() {
    Snapshot snapshot =
        Snapshot.solve(scene(Access.TDMA, CONTROL.withObjective(Objective.SINR), ALL).build());
    double leastPerShare =
        ALL.stream()
            .mapToDouble(
                user -> {
                  Station other = user.cell.equals(WEST) ? EAST : WEST;
                  double interferenceW = other.peakW(user.position) / other.antennas;
                  return user.peakW() / (interferenceW + NOISE_W) / user.share;
                })
            .min()
            .orElseThrow();

    assertThat(snapshot.updates().get(0).objectiveDb().orElseThrow())
        .isCloseTo(db(leastPerShare), within(1e-5));
  }

  @Test
  void aHostReadsTheWholeNetworkOrOneTransmitterAlone() {
    List<Reading> all = new ArrayList<>();
    List<Reading> alone = new ArrayList<>();
    FreeSpace.host(
        scene(Access.TDMA, CONTROL, ALL),
        ris ->
            ris.at(
                ms(50),
                () -> {
                  ALL.forEach(member -> all.add(ris.read(member.name)));
                  alone.add(ris.read("a", "east"));
                }));

    assertSlots(all, new double[] {1 / 3.0, 2 / 3.0, 0.25, 0.75});
    assertThat(alone.get(0).powerW()).isCloseTo(EAST.peakW(A.position), ROUNDING);
    assertThat(alone.get(0).interferenceW()).isZero();
  }

  @Test
  void whileTheSurfaceIsDarkTheOtherCellsBeamStillInterferesDirectly() {
    Member behind = new Member("behind", EAST, xyz(3, 1, -2), 1);
    List<Reading> read = new ArrayList<>();
    FreeSpace.host(
        scene(Access.TDMA, CONTROL.withDeadTime(ms(20)), List.of(A, behind)),
        ris -> ris.at(ms(10), () -> read.add(ris.read("a"))));
    Field beam =
        FreeSpace.antennas(EAST.position, EAST.antennas).stream()
            .map(
                from ->
                    FreeSpace.direct(from, A.position)
                        .timesConjugate(FreeSpace.direct(from, behind.position)))
            .reduce(Field.ZERO, Field::plus);

    assertThat(read.get(0).powerW()).isCloseTo(WEST.directW(A.position), ROUNDING);
    assertThat(read.get(0).interferenceW())
        .isCloseTo(beam.powerW() / EAST.directW(behind.position), ROUNDING);
  }

  @Test
  void underBroadcastAnArrayKeepsItsBeamAlongItsBoresight() {
    List<Reading> read = new ArrayList<>();
    FreeSpace.host(
        scene(Access.BROADCAST, CONTROL, ALL),
        ris -> ris.at(ms(50), () -> read.addAll(List.of(ris.read("a"), ris.read("a", "west")))));
    double westW = WEST.channel(A.position).stream().reduce(Field.ZERO, Field::plus).powerW() / 3;
    double eastW = EAST.channel(A.position).stream().reduce(Field.ZERO, Field::plus).powerW() / 2;

    assertThat(read.get(0).throughputBps().orElseThrow())
        .isCloseTo(shannonBps(westW, eastW), ROUNDING);
    assertThat(read.get(1).throughputBps().orElseThrow()).isCloseTo(shannonBps(westW, 0), ROUNDING);
  }
}
