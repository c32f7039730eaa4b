package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fairbeam.simulation.Scenes.FREQUENCY_HZ;
import static org.fairbeam.simulation.Scenes.WAVELENGTH_M;
import static org.fairbeam.simulation.Scenes.db;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.onWall;
import static org.fairbeam.simulation.Scenes.solvedDbm;
import static org.fairbeam.simulation.Scenes.unsteered;
import static org.fairbeam.simulation.Scenes.xyz;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.fairbeam.channel.ElementPattern;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Combining;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.solver.PhaseAmplitude;
import org.fairbeam.solver.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The channel against closed forms, and against the field equation written out term by term. */
class PhysicsTest {
  @ParameterizedTest
  @EnumSource(ElementPattern.class)
  void farFieldAtBroadsideFollowsTheApertureFormula(ElementPattern pattern) {
    double powerDbm =
        solvedDbm(
            Scenario.builder(FREQUENCY_HZ)
                .add(Surface.of("ris", 12, 20).withSpacingM(0.04).withElement(pattern))
                .add(Transmitter.at("tx", 30, xyz(0, 0, 300)).withGainDbi(7))
                .add(User.at("ue", xyz(0, 0, 500)).withGainDbi(3)))[0];

    assertThat(powerDbm)
        .isCloseTo(40 + 2 * db(240 * 0.04 * 0.04 / (4 * Math.PI * 300 * 500)), within(1e-3));
  }

  @Test
  void aLargeSurfaceWithEqualPhasesIsAMirror() {
    // At half a wavelength, the far rim would add a grating lobe at grazing incidence.
    double powerDbm =
        solvedDbm(
            Scenario.builder(FREQUENCY_HZ)
                .add(unsteered(Surface.of("ris", 400, 400).withSpacingM(WAVELENGTH_M / 3)))
                .add(Transmitter.at("tx", 0, xyz(-0.3, 0, 1)))
                .add(User.at("ue", xyz(0.45, 0, 1.5))))[0];

    assertThat(powerDbm).isCloseTo(friisDb(Math.hypot(0.75, 2.5)), within(0.1));
  }

  @Test
  void turningAndMovingTheSceneChangesNothing() {
    double[] phases = randomPhases(6 * 9);
    double[] powers =
        Stream.of(
                Surface.of("ris", 6, 9),
                Surface.of("ris", 6, 9)
                    .withPosition(xyz(1e4, -70, 12))
                    .withNormal(xyz(1, 2.36, -0.2)),
                Surface.of("ris", 6, 9).withPosition(xyz(3, 4, 5)).withNormal(xyz(0, 0, -2)))
            .mapToDouble(
                s ->
                    solvedDbm(
                        Scenario.builder(FREQUENCY_HZ)
                            .add(withPhases(s, phases))
                            .add(Transmitter.at("tx", 0, s.pointAt(2, 0.4, 1)))
                            .add(User.at("ue", s.pointAt(7, 0.9, -2))))[0])
            .toArray();

    assertThat(powers)
        .containsExactly(new double[] {powers[0], powers[0], powers[0]}, within(1e-6));
  }

  @Test
  void swappingTheEndsChangesNothing() {
    Surface surface = withPhases(Surface.of("ris", 7, 5), randomPhases(35));
    Vector3 a = xyz(0.3, -1, 0.8);
    Vector3 b = xyz(-4, 2, 9);

    assertThat(solvedDbm(link(surface, a, b).directPath(true)))
        .containsExactly(solvedDbm(link(surface, b, a).directPath(true)), within(1e-8));
  }

  @Test
  void theAxesOfAWallSurfaceFollowTheConvention() {
    Surface wall = onWall(4, Control.every(ms(1)));

    assertThat(wall.pointAt(2, Math.PI / 2, 0).distanceTo(xyz(-2, 0, 5))).isLessThan(1e-12);
    assertThat(wall.pointAt(2, Math.PI / 2, Math.PI / 2).distanceTo(xyz(0, 0, 7)))
        .isLessThan(1e-12);
  }

  @ParameterizedTest
  @EnumSource(Combining.class)
  void everyPathAddsAsTheEquationSays(Combining combining) {
    double[] phases = randomPhases(3 * 11);
    List<Vector3> centres = List.of(xyz(0, 0, 0), xyz(2, 1, -0.5));
    List<Vector3> sources = List.of(xyz(0.2, 0.1, 0.4), xyz(-30, 5, 9));
    Vector3 user = xyz(1, -2, 3);
    Scenario.Builder scenario =
        Scenario.builder(FREQUENCY_HZ)
            .combining(combining)
            .directPath(true)
            .add(User.at("ue", user));
    for (int i = 0; i < 2; i++) {
      scenario.add(Transmitter.at("tx" + i, 30 + 20 * i, sources.get(i)));
      scenario.add(
          withPhases(Surface.of("ris" + i, 3, 11), phases)
              .withPosition(centres.get(i))
              .withReflectionLossDb(2)
              .withAmplitude(PhaseAmplitude.of(0.2, 0.43 * Math.PI, 1.6)));
      scenario.add(User.at("own" + i, xyz(0, 0, 5)).withSurface("ris" + i));
    }

    double[][] fields = new double[2][2];
    for (int i = 0; i < 2; i++) {
      Vector3 source = sources.get(i);
      double[] field = fields[combining == Combining.POWER ? i : 0];
      double sent = Math.pow(10, i);
      addPath(
          field,
          sent * WAVELENGTH_M / (4 * Math.PI * source.distanceTo(user)),
          0,
          source.distanceTo(user));
      for (Vector3 centre : centres) {
        for (int n = 0; n < phases.length; n++) {
          double d = WAVELENGTH_M / 2;
          Vector3 element = centre.plus(xyz((n % 11 - 5) * d, (n / 11 - 1) * d, 0));
          double in = source.distanceTo(element);
          double out = user.distanceTo(element);
          double pattern =
              Math.sqrt((source.z() - centre.z()) / in * (user.z() - centre.z()) / out);
          double reflection =
              Math.pow(10, -0.1)
                  * (0.2 + 0.8 * Math.pow((Math.sin(phases[n] - 0.43 * Math.PI) + 1) / 2, 1.6));
          addPath(
              field,
              sent * d * d / (4 * Math.PI) * pattern * reflection / (in * out),
              phases[n],
              in + out);
        }
      }
    }
    double expectedW = Arrays.stream(fields).mapToDouble(f -> f[0] * f[0] + f[1] * f[1]).sum();

    assertThat(solvedDbm(scenario)[0]).isCloseTo(db(expectedW) + 30, within(1e-6));
  }

  @Test
  void behindTheSurfaceOnlyFriisIsLeft() {
    Scenario.Builder scenario = link(Surface.of("ris", 8, 8), xyz(0, 0, 10), xyz(30, 0, -30));

    assertThat(solvedDbm(scenario)[0]).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(solvedDbm(scenario.directPath(true))[0]).isCloseTo(friisDb(50), within(1e-9));
  }

  @Test
  void theReflectionIsTurnedToAddToTheDirectPath() {
    Scenario.Builder scenario =
        link(
                Surface.of("ris", 32, 32).withElement(ElementPattern.ISOTROPIC),
                xyz(-30, 0, 40),
                xyz(30, 0, 40))
            .directPath(true)
            .add(Obstacle.wall(xyz(0, -1, 30), xyz(0, 1, 30), 20).withLossDb(5));
    double direct = WAVELENGTH_M / (4 * Math.PI * 60) * Math.pow(10, -5 / 20.0);
    double reflected = 1024 * Math.pow(WAVELENGTH_M / 2, 2) / (4 * Math.PI * 50 * 50);

    assertThat(solvedDbm(scenario)[0]).isCloseTo(2 * db(direct + reflected), within(0.01));
    assertThat(
            Simulation.run(scenario.duration(ms(0)).build())
                .overall()
                .gainOverDirectDb()
                .orElseThrow())
        .isCloseTo(2 * db(1 + reflected / direct), within(0.01));
  }

  @Test
  void anObstacleCostsItsLossOnEachLegThatItCrosses() {
    Surface surface = Surface.of("ris", 4, 4);
    double freeDbm = solvedDbm(link(surface, xyz(-5, 0, 10), xyz(5, 0, 10)))[0];
    Obstacle overBoth = Obstacle.box(xyz(-9, -1, 4), xyz(9, 1, 5)).withLossDb(7);
    Obstacle overOne = Obstacle.wall(xyz(2, -1, 0), xyz(2, 1, 0), 9);

    assertThat(solvedDbm(link(surface, xyz(-5, 0, 10), xyz(5, 0, 10)).add(overBoth))[0])
        .isCloseTo(freeDbm - 14, within(1e-3));
    assertThat(solvedDbm(link(surface, xyz(-5, 0, 10), xyz(5, 0, 10)).add(overOne))[0])
        .isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void noiseGivesSnrAndShannonRate() {
    Reading reading =
        Snapshot.solve(
                link(Surface.of("ris", 1, 1), xyz(0, 0, -1), xyz(0, 0, -101))
                    .directPath(true)
                    .bandwidthHz(20e6)
                    .noiseFigureDb(7)
                    .build())
            .sample()
            .readings()
            .get(0);
    double snrDb = friisDb(100) - (-173.975 + db(20e6) + 7);

    assertThat(reading.snrDb().orElseThrow()).isCloseTo(snrDb, within(1e-3));
    assertThat(reading.rateBps().orElseThrow())
        .isCloseTo(
            20e6 * Math.log(1 + Math.pow(10, snrDb / 10)) / Math.log(2), withinPercentage(0.01));
  }

  @Test
  void aLinearSurfaceHasTheArrayFactorAsItsPattern() {
    BeamPattern pattern =
        Snapshot.solve(
                link(
                        unsteered(Surface.of("ris", 1, 16).withElement(ElementPattern.ISOTROPIC)),
                        xyz(0, 0, 1e5),
                        xyz(0, 0, 1e5))
                    .build())
            .pattern("ris");

    for (double thetaRad : new double[] {-1, 0.05, 0.2, 0.7}) {
      double half = Math.PI / 2 * Math.sin(thetaRad);
      assertThat(pattern.powerDbm(thetaRad, 0) - pattern.powerDbm(0, 0))
          .isCloseTo(2 * db(Math.abs(Math.sin(16 * half) / (16 * Math.sin(half)))), within(1e-3));
    }
  }

  private static Scenario.Builder link(Surface surface, Vector3 transmitter, Vector3 user) {
    return Scenario.builder(FREQUENCY_HZ)
        .add(surface)
        .add(Transmitter.at("tx", 0, transmitter))
        .add(User.at("ue", user));
  }

  private static Surface withPhases(Surface surface, double[] phasesRad) {
    return surface.withControl(surface.control().withSolver(Solvers.fixed(phasesRad)));
  }

  private static double[] randomPhases(int count) {
    return new Random(count).doubles(count, 0, 2 * Math.PI).toArray();
  }

  private static double friisDb(double distanceM) {
    return 2 * db(WAVELENGTH_M / (4 * Math.PI * distanceM));
  }

  private static void addPath(double[] field, double amplitude, double phaseRad, double lengthM) {
    double angleRad = phaseRad - 2 * Math.PI * lengthM / WAVELENGTH_M;
    field[0] += amplitude * Math.cos(angleRad);
    field[1] += amplitude * Math.sin(angleRad);
  }
}
