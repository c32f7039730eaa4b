package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fairbeam.simulation.FreeSpace.ROUNDING;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.xyz;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Antenna;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Objective;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.simulation.FreeSpace.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An array of four antennas whose precoder knows the channel of 20 ms ago. */
class CsiAgeTest {
  private static final Surface SURFACE =
      Surface.of("ris", 2, 2).withControl(Control.every(ms(100)));
  private static final Vector3 STATION = xyz(-1, -2, 4);
  private static final Vector3 HOME = xyz(-2, 1, 2);
  private static final Vector3 AWAY = xyz(0, 1, 2);
  private static final Vector3 OTHER = xyz(3, 2, 3);
  private static final Track DRIVING = Track.constantVelocity(HOME, xyz(20, 0, 0));

  private static Scenario.Builder ideal(Surface surface) {
    return FreeSpace.scene()
        .duration(ms(200))
        .directPath(true)
        .access(Access.TDMA)
        .add(surface)
        .add(FreeSpace.station("bs", STATION, 4));
  }

  private static Scenario.Builder inTheOpen() {
    return ideal(SURFACE.withEnabled(false)).csiAge(ms(20));
  }

  private static List<Field> direct(Vector3 station, Vector3 user) {
    return FreeSpace.antennas(station, 4).stream().map(at -> FreeSpace.direct(at, user)).toList();
  }

  private static double normW(List<Field> channel) {
    return channel.stream().mapToDouble(Field::powerW).sum();
  }

  /** Returns the power over a channel of the beam of maximum ratio for another. */
  private static double beamW(List<Field> channel, List<Field> known) {
    Field sum = Field.ZERO;
    for (int m = 0; m < channel.size(); m++) {
      sum = sum.plus(channel.get(m).timesConjugate(known.get(m)));
    }
    return sum.powerW() / normW(known);
  }

  private static double beamW(Vector3 user, Vector3 known) {
    return beamW(direct(STATION, user), direct(STATION, known));
  }

  private static <T> T at(
      long millis,
      Scenario.Builder scene,
      Consumer<Simulation> script,
      Function<Simulation, T> ask) {
    List<T> answers = new ArrayList<>();
    FreeSpace.host(
        scene, script.andThen(ris -> ris.at(ms(millis), () -> answers.add(ask.apply(ris)))));
    return answers.get(0);
  }

  private static Reading read(long millis, Scenario.Builder scene, String user) {
    return at(millis, scene, ris -> {}, ris -> ris.read(user));
  }

  @ParameterizedTest
  @CsvSource({"TDMA, 0, 0", "TDMA, 15, 0", "TDMA, 50, 30", "SDMA, 50, 30"})
  void theBeamIsThatOfEarlierButOfNoTimeBeforeTheStart(Access access, int nowMs, int thenMs) {
    Scenario.Builder scene = inTheOpen().access(access).add(User.moving("ue", DRIVING));

    assertThat(read(nowMs, scene, "ue").powerW())
        .isCloseTo(beamW(DRIVING.position(nowMs / 1e3), DRIVING.position(thenMs / 1e3)), ROUNDING);
  }

  @Test
  void streamsAndOtherCellsGetTheOldBeamsToo() {
    Vector3 now = DRIVING.position(0.05);
    Vector3 then = DRIVING.position(0.03);
    Scenario.Builder streams =
        inTheOpen()
            .access(Access.SDMA)
            .add(User.moving("ue", DRIVING))
            .add(User.at("other", OTHER));
    Scenario.Builder cells =
        inTheOpen()
            .add(FreeSpace.station("east", xyz(5, 0, 4)))
            .add(User.moving("ue", DRIVING).withCell("bs"))
            .add(User.at("other", OTHER).withCell("east"));
    // The energy is divided so that the channels known would give both the same power.
    double otherW = normW(direct(STATION, OTHER));
    double part = otherW / (otherW + normW(direct(STATION, then)));

    assertThat(read(50, streams, "ue").powerW()).isCloseTo(part * beamW(now, then), ROUNDING);
    assertThat(read(50, streams, "other").interferenceW())
        .isCloseTo(part * beamW(OTHER, then), ROUNDING);
    assertThat(read(50, cells, "other").interferenceW()).isCloseTo(beamW(OTHER, then), ROUNDING);
  }

  @Test
  void acrossASwitchTheOldPathsGoWithTheNewPhases() {
    Scenario.Builder scene = ideal(SURFACE).csiAge(ms(20)).add(User.moving("ue", DRIVING));
    double[] phasesRad = at(105, scene, ris -> {}, ris -> ris.phasesRad("ris"));
    Function<Vector3, List<Field>> channel =
        user ->
            FreeSpace.antennas(STATION, 4).stream()
                .map(
                    from ->
                        FreeSpace.direct(from, user)
                            .plus(FreeSpace.reflected(from, SURFACE, phasesRad, user)))
                .toList();
    Vector3 now = DRIVING.position(0.105);
    Vector3 then = DRIVING.position(0.085);
    Reading reading = read(105, scene, "ue");

    assertThat(reading.powerW())
        .isCloseTo(beamW(channel.apply(now), channel.apply(then)), ROUNDING);
    assertThat(reading.directPowerW()).isCloseTo(beamW(now, then), ROUNDING);
  }

  @Test
  void aMovingArrayAndAMovingSurfaceAreWhereTheyWere() {
    Track flight = Track.constantVelocity(STATION, xyz(20, 0, 0));
    Track ride = Track.constantVelocity(Vector3.ZERO, xyz(-15, 0, 0));
    Scenario.Builder scene =
        FreeSpace.scene()
            .duration(ms(100))
            .access(Access.TDMA)
            .csiAge(ms(20))
            .add(Scenes.unsteered(SURFACE).withMobility(ride))
            .add(
                Transmitter.moving("bs", -60, flight)
                    .withAntenna(Antenna.isotropic().withArray(1, 4).towards(xyz(0, 1e9, 4))))
            .add(User.at("ue", HOME));
    Function<Double, List<Field>> channel =
        timeS ->
            FreeSpace.antennas(flight.position(timeS), 4).stream()
                .map(
                    from ->
                        FreeSpace.reflected(
                            from, SURFACE.withPosition(ride.position(timeS)), new double[4], HOME))
                .toList();

    assertThat(read(50, scene, "ue").powerW())
        .isCloseTo(beamW(channel.apply(0.05), channel.apply(0.03)), ROUNDING);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aNewcomerIsKnownAsItArrived(boolean isAddedByHost) {
    Track arriving =
        new Track() {
          @Override
          public Vector3 position(double timeS) {
            return DRIVING.position(timeS);
          }

          @Override
          public boolean isPresent(double timeS) {
            return isAddedByHost || timeS >= 0.04;
          }
        };
    User user = User.moving("ue", arriving);
    Consumer<Simulation> script =
        ris -> ris.at(ms(isAddedByHost ? 40 : 0), () -> ris.addUser(user));

    assertThat(at(50, inTheOpen(), script, ris -> ris.read("ue")).powerW())
        .isCloseTo(beamW(DRIVING.position(0.05), DRIVING.position(0.04)), ROUNDING);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 65, 200})
  void afterAJumpTheBeamStaysBehindForJustTheAgeWhateverIsLogged(int sampleMs) {
    Metrics metrics =
        FreeSpace.host(
            inTheOpen().samplePeriod(ms(sampleMs)).add(User.at("ue", HOME)),
            ris -> ris.at(ms(50), () -> ris.moveUser("ue", Track.fixed(AWAY))));
    double expectedBps =
        0.25 * FreeSpace.shannonBps(beamW(HOME, HOME), 0)
            + 0.1 * FreeSpace.shannonBps(beamW(AWAY, HOME), 0)
            + 0.65 * FreeSpace.shannonBps(beamW(AWAY, AWAY), 0);

    assertThat(metrics.sumThroughputBps().orElseThrow())
        .isCloseTo(expectedBps, withinPercentage(0.1));
  }

  @ParameterizedTest
  @EnumSource(names = {"TDMA", "SDMA"})
  void aSceneAtRestLosesNothing(Access access) {
    Scenario.Builder scene =
        ideal(SURFACE).access(access).add(User.at("ue", HOME)).add(User.at("other", OTHER));
    double freshDb = read(105, scene, "ue").sinrDb();

    assertThat(read(105, scene.csiAge(ms(20)), "ue").sinrDb()).isCloseTo(freshDb, ROUNDING);
  }

  private static List<String> warnings(Metrics metrics) {
    return metrics.warnings().stream()
        .filter(warning -> warning.kind() == Warning.Kind.FRESH_CSI)
        .map(Warning::message)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"SDMA, 20, , 1", "SDMA, 20, 0, 0", "SDMA, 0.01, , 0", "TDMA, 20, , 0"})
  void withoutAnAgeThereIsAWarningWhereItWouldMatter(
      Access access, double speedMps, Integer ageMs, int count) {
    Scenario.Builder scene =
        ideal(SURFACE.withControl(SURFACE.control().withObjective(Objective.SINR)))
            .access(access)
            .bandwidthHz(1e3)
            .samplePeriod(ms(900))
            .add(User.moving("ue", Track.constantVelocity(HOME, xyz(speedMps, 0, 0))))
            .add(User.at("other", OTHER));
    if (ageMs != null) {
      scene.csiAge(ms(ageMs));
    }

    assertThat(warnings(Simulation.run(scene.build())))
        .hasSize(count)
        .allMatch(message -> message.contains("set csi_age"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aHostsTrackWithoutAPastIsNamed(boolean hasPast) {
    Metrics metrics =
        FreeSpace.host(
            inTheOpen(),
            ris -> {
              Track track = timeS -> DRIVING.position(hasPast ? timeS : ris.nowS());
              ris.addUser(User.moving("ue", track));
            });

    assertThat(warnings(metrics)).hasSize(hasPast ? 0 : 1).allMatch(text -> text.contains("'ue'"));
  }
}
