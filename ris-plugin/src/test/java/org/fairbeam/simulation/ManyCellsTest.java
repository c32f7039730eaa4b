package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.xyz;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.fairbeam.channel.Fading;
import org.fairbeam.channel.Hop;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.User;
import org.fairbeam.scenario.internal.MemoryEstimate;
import org.fairbeam.simulation.FreeSpace.Field;
import org.fairbeam.simulation.Scenes.Log;
import org.fairbeam.solver.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import umontreal.ssj.simevents.Simulator;

/** Networks large enough for their fields to be matrix products, against the plain sums. */
class ManyCellsTest {
  /** Not a multiple of the products' strips. */
  private static final int CELLS = 19;

  private static final SimulationListener IMPATIENT =
      new SimulationListener() {
        @Override
        public void onWarning(Warning warning) {
          throw new CancellationException(warning.kind().name());
        }
      };

  private final SplittableRandom random = new SplittableRandom(7);
  private final List<Surface> surfaces = new ArrayList<>();
  private final List<double[]> phasesRad = new ArrayList<>();
  private final List<Vector3> stations = new ArrayList<>();
  private final List<Vector3> users = new ArrayList<>();

  /** Some nodes lie below the upper surface, and so behind it. */
  private Vector3 somewhere() {
    return xyz(
        random.nextDouble(-300, 300), random.nextDouble(-300, 300), random.nextDouble(5, 90));
  }

  private Scenario.Builder network(int side, Duration deadTime) {
    Scenario.Builder scene = FreeSpace.scene().access(Access.TDMA).directPath(true).duration(ms(0));
    for (int s = 0; s < 2; s++) {
      // The surfaces differ in size, but share the room for their legs.
      phasesRad.add(random.doubles(side * (side + s), 0, 2 * Math.PI).toArray());
      surfaces.add(
          Surface.of("ris" + s, side, side + s)
              .withPosition(xyz(50 * s, 0, 20 * s))
              .withControl(
                  Control.every(ms(100))
                      .withDeadTime(s == 0 ? deadTime : ms(0))
                      .withSolver(Solvers.fixed(phasesRad.get(s)))));
      scene.add(surfaces.get(s));
    }
    for (int c = 0; c < CELLS; c++) {
      stations.add(somewhere());
      scene.add(FreeSpace.station("cell" + c, stations.get(c)));
    }
    for (int k = 0; k < 3 * CELLS; k++) {
      users.add(somewhere());
      scene.add(
          User.at("ue" + k, users.get(k)).withCell("cell" + k % CELLS).withSurface("ris" + k % 2));
    }
    return scene;
  }

  private double powerW(int cell, Vector3 user) {
    Field field = FreeSpace.direct(stations.get(cell), user);
    for (int s = 0; s < 2; s++) {
      if (Math.min(user.z(), stations.get(cell).z()) > surfaces.get(s).position().z()) {
        field =
            field.plus(
                FreeSpace.reflected(stations.get(cell), surfaces.get(s), phasesRad.get(s), user));
      }
    }
    return field.powerW();
  }

  /** The larger surfaces take several batches and both threads. */
  @ParameterizedTest
  @CsvSource({"3, 0", "3, 1", "72, 0"})
  void everyUserGetsTheSumOfAllPaths(int side, long deadMs) {
    List<Reading> readings = new Log(network(side, ms(deadMs))).samples.get(0).readings();

    for (int k = 0; k < users.size(); k += side > 9 ? 7 : 1) {
      double othersW = 0;
      for (int c = 0; c < CELLS; c++) {
        othersW += c == k % CELLS ? 0 : powerW(c, users.get(k));
      }
      assertThat(readings.get(k).powerW())
          .isCloseTo(powerW(k % CELLS, users.get(k)), FreeSpace.ROUNDING);
      assertThat(readings.get(k).interferenceW()).isCloseTo(othersW, FreeSpace.ROUNDING);
    }
  }

  @Test
  void aHeapWithNothingToSpareGivesTheSameBits() {
    Scenario scenario =
        network(4, ms(0)).fading(Fading.rician(3, 1)).multipath(Hop.FROM_SURFACE, 3).build();
    List<List<Double>> sinrsDb = new ArrayList<>();
    for (long heapBytes : List.of((long) MemoryEstimate.of(scenario).mostBytes(), 1L << 30)) {
      Simulator simulator = new Simulator();
      simulator.init();
      Simulation.attach(scenario, SsjEngine.on(simulator), heapBytes)
          .onSample(
              sample -> sinrsDb.add(sample.readings().stream().map(Reading::sinrDb).toList()));
      simulator.start();
    }
    assertThat(sinrsDb.get(0)).hasSize(3 * CELLS).isEqualTo(sinrsDb.get(1));
  }

  @Test
  void theLimitCountsLegsAndNotTheirPairs() {
    // 2^20 elements leave room for 256 ends.
    Scenario.Builder scene =
        FreeSpace.scene()
            .access(Access.TDMA)
            .add(Surface.of("ris", 1024, 1024))
            .add(FreeSpace.station("array", xyz(0, 0, 900), 128));
    IntStream.range(0, 128).forEach(k -> scene.add(User.at("ue" + k, xyz(k, 0, 900))));

    assertThat(scene.build().users()).hasSize(128);
    assertThatThrownBy(() -> scene.add(User.at("more", xyz(0, 9, 900))).build())
        .hasMessageContaining("129 user points and 128 antennas");
  }

  @Test
  void aRunOfLongStepsSaysSoEvenWithoutASurface() {
    Scenario.Builder scene =
        FreeSpace.scene()
            .access(Access.SDMA)
            .bandwidthHz(1e6)
            .duration(ms(0))
            .add(Surface.of("ris", 1, 1).withEnabled(false))
            .add(FreeSpace.station("a", xyz(0, 0, 900), 64));
    IntStream.range(0, 2000).forEach(k -> scene.add(User.at("ue" + k, xyz(k, 9, 900))));

    assertThatThrownBy(() -> Simulation.run(scene.build(), IMPATIENT)).hasMessage("LONG_STEPS");
  }

  @Test
  void aRunOfLongStepsSaysSoBeforeItsFirstUpdate() {
    Scenario.Builder scene =
        FreeSpace.scene()
            .multipath(Hop.FROM_SURFACE, 0)
            .add(Surface.of("ris", 512, 512))
            .add(FreeSpace.station("a", xyz(0, 0, 900)));
    IntStream.range(0, 60).forEach(k -> scene.add(User.at("ue" + k, xyz(k, 0, 900))));

    assertThatThrownBy(() -> Simulation.run(scene.duration(ms(0)).build(), IMPATIENT))
        .hasMessage("LONG_STEPS");
  }
}
