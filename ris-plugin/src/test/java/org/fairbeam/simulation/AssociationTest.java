package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.simulation.Scenes.db;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.onWall;
import static org.fairbeam.simulation.Scenes.standing;
import static org.fairbeam.simulation.Scenes.xyz;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.fairbeam.channel.Fading;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.channel.PathLoss;
import org.fairbeam.channel.Shadowing;
import org.fairbeam.mobility.Track;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Knowledge;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.solver.ElementStates;
import org.fairbeam.solver.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Users choose by what they would really get, and one path has one channel. */
class AssociationTest {
  private static final Control CONTROL = Control.every(ms(100));
  private static final Surface IDEAL = onWall(8, CONTROL);
  private static final double N = 64;
  private static final double IN_SIGHT = Double.NaN;
  private static final double RAYLEIGH = Double.NEGATIVE_INFINITY;

  /** Each surface with the K-factor of its last hop, and its mean power over one element's. */
  static Stream<Arguments> gains() {
    double oneBit = N + N * (N - 1) * Math.pow(2 / Math.PI, 2);
    ElementStates lossy = ElementStates.of(new double[] {0, Math.PI}, new double[] {6, 6});
    // Equal phases make a mirror. The user is off its beam by the sine 0.1 along the rows.
    double mirror = 8 * Math.sin(8 * 0.05 * Math.PI) / Math.sin(0.05 * Math.PI);
    return Stream.of(
        arguments(IDEAL, IN_SIGHT, N * N),
        arguments(IDEAL.withPhaseBits(1), IN_SIGHT, oneBit),
        arguments(IDEAL.withStates(lossy), IN_SIGHT, oneBit * Math.pow(10, -0.6)),
        arguments(onWall(8, CONTROL.withSolver(Solvers.named("random"))), IN_SIGHT, N),
        arguments(Scenes.unsteered(IDEAL), IN_SIGHT, mirror * mirror),
        arguments(Scenes.unsteered(IDEAL), RAYLEIGH, N),
        arguments(IDEAL, RAYLEIGH, N),
        arguments(IDEAL, 0, (N * N + N) / 2),
        arguments(
            onWall(8, CONTROL.withKnowledge(Knowledge.PERFECT)),
            RAYLEIGH,
            N + N * (N - 1) * Math.PI / 4));
  }

  /** The rival is one element in the same place, whose gain is set by the others' losses. */
  @ParameterizedTest
  @MethodSource("gains")
  void aUserChangesSurfaceWhereTheirMeanPowersCross(Surface surface, double kDb, double gain) {
    for (double leadDb : new double[] {-0.1, 0.1}) {
      Scenario.Builder scene =
          Scenario.builder(Scenes.FREQUENCY_HZ)
              .add(surface.withReflectionLossDb(db(gain) - leadDb))
              .add(Surface.of("one", 1, 1).withPosition(xyz(0, 0, 5)).withNormal(xyz(0, 1, 0)))
              .add(Transmitter.at("gnb", 30, xyz(0, 100, 5)))
              .add(User.at("u", xyz(10, Math.sqrt(9900), 5)));
      if (!Double.isNaN(kDb)) {
        scene.multipath(Hop.FROM_SURFACE, kDb);
      }

      assertThat(Snapshot.solve(scene.build()).sample().readings().get(0).surface())
          .hasValue(leadDb > 0 ? "ris" : "one");
    }
  }

  /** The wall is clear of the small surface's hops, and both laws are that of free space. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void positionsFormNoBeamOverABlockedHop(boolean isMeasured) {
    Control control = isMeasured ? CONTROL.withKnowledge(Knowledge.PERFECT) : CONTROL;
    Scenario.Builder scene =
        Scenario.builder(Scenes.FREQUENCY_HZ)
            .blockedPathLoss(Hop.FROM_SURFACE, PathLoss.logDistance(2))
            .add(Obstacle.wall(xyz(-1, 5, 0), xyz(2, 5, 0), 9))
            .add(onWall(16, control))
            .add(Surface.of("small", 8, 8).withPosition(xyz(8, 0, 5)).withNormal(xyz(0, 1, 0)))
            .add(Transmitter.at("gnb", 30, xyz(60, 60, 5)))
            .add(standing("u", 4, 20));

    // The large one gives 256 or about 256^2 pi / 4 times an element's power, the small one 64^2.
    assertThat(Snapshot.solve(scene.build()).sample().readings().get(0).surface())
        .hasValue(isMeasured ? "ris" : "small");
  }

  private static Scenario.Builder scattering(Track second) {
    return Scenario.builder(Scenes.FREQUENCY_HZ)
        .duration(ms(100))
        .directPath(true)
        .shadowing(Shadowing.logNormal(8, 10))
        .fading(Fading.rician(0, 1))
        .multipath(Hop.DIRECT, 0)
        .multipath(Hop.TO_SURFACE, 0)
        .add(IDEAL)
        .add(Transmitter.at("a", 30, xyz(-3, 6, 8)).withCell("a"))
        .add(Transmitter.following("b", 20, second).withCell("b"))
        .add(standing("u", 2, 4));
  }

  private static List<Double> aloneDbm(Simulation simulation) {
    return simulation.transmitters().stream()
        .map(transmitter -> simulation.read("u", transmitter).powerDbm())
        .toList();
  }

  @Test
  void transmittersOnOneMastDifferOnlyByTheirPowers() {
    FreeSpace.host(
        scattering(Track.fixed(xyz(-3, 6, 8))),
        simulation -> {
          simulation.addTransmitter(Transmitter.at("c", 5, xyz(-3, 6, 8)).withCell("c"));
          List<Double> dbm = aloneDbm(simulation);
          assertThat(dbm.get(0) - dbm.get(1)).isCloseTo(10, within(1e-9));
          assertThat(dbm.get(0) - dbm.get(2)).isCloseTo(25, within(1e-9));
        });
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void oneThatPassesTheMastOrStandsApartKeepsItsOwnStreams(boolean passes) {
    Track track =
        passes ? Track.constantVelocity(xyz(-3, 6, 8), xyz(1, 0, 0)) : Track.fixed(xyz(0, 6, 8));
    Scenario.Builder scene = scattering(track);
    double[] dbm = new double[2];

    FreeSpace.host(scene, simulation -> dbm[0] = simulation.read("u", "b").powerDbm());
    FreeSpace.host(
        scene,
        simulation -> {
          simulation.removeTransmitter("a");
          simulation.removeTransmitter("b");
          simulation.addTransmitter(Transmitter.following("b", 20, track).withCell("b"));
          dbm[1] = simulation.read("u", "b").powerDbm();
        });

    assertThat(dbm[0]).isEqualTo(dbm[1]);
  }
}
