package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fairbeam.simulation.Scenes.driving;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.onWall;
import static org.fairbeam.simulation.Scenes.xyz;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fairbeam.policy.AimPolicy;
import org.fairbeam.policy.TriggerPolicy;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Airtime;
import org.fairbeam.scenario.Antenna;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Idle;
import org.fairbeam.scenario.Measuring;
import org.fairbeam.scenario.Objective;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Sharing;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.simulation.Scenes.Log;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for any mixture of access, objective, sharing, timing and hardware. */
class NetworkCombinationsTest {
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("combinations", 24));
  }

  private static Scenario.Builder mixture(int seed, double speedMps) {
    Random random = new Random(seed * 7919L + 3);
    Access access = Access.values()[seed % 3];
    Control control =
        Control.every(ms(100))
            .withObjective(Objective.values()[seed / 3 % 3])
            .withSharing(
                access == Access.TDMA ? Sharing.values()[random.nextInt(3)] : Sharing.SPLIT)
            .withAim(random.nextBoolean() ? AimPolicy.path() : AimPolicy.reported())
            .withTrigger(
                random.nextBoolean() ? TriggerPolicy.periodic() : TriggerPolicy.powerDrop(2))
            .withLatency(ms(100 * random.nextInt(2)))
            .withDeadTime(ms(random.nextInt(2)));
    int bits = random.nextInt(3);
    Scenario.Builder scene =
        Scenario.builder(Scenes.FREQUENCY_HZ)
            .duration(ms(1500))
            .samplePeriod(ms(50))
            .bandwidthHz(1e8)
            .noiseFigureDb(20)
            .access(access)
            .airtime(
                access == Access.TDMA && random.nextBoolean() ? Airtime.MAX_MIN : Airtime.EQUAL)
            .directPath(random.nextBoolean())
            .reportDelay(ms(50 * random.nextInt(2)))
            .add(onWall(8, control).withPhaseBits(bits))
            .add(
                Surface.of("east", 6, 6)
                    .withPosition(xyz(9, 0, 5))
                    .withNormal(xyz(0, 1, 0))
                    .withPhaseBits(bits)
                    .withIdle(Idle.values()[random.nextInt(2)])
                    .withControl(random.nextBoolean() ? control : Control.sharedWith("ris")));
    int cells = 1 + random.nextInt(2);
    for (int cell = 0; cell < cells; cell++) {
      scene.add(
          Transmitter.at("bs" + cell, 40, xyz(40 * cell - 20, 40, 9))
              .withCell("cell" + cell)
              .withAntenna(Antenna.isotropic().withArray(1, 1 + random.nextInt(3))));
    }
    for (int k = random.nextInt(2, 5); k > 0; k--) {
      User user =
          driving(
              "ue" + k,
              random.nextDouble(-10, 20),
              random.nextDouble(6, 25),
              speedMps * random.nextGaussian());
      scene.add(random.nextBoolean() ? user : user.withCell("cell" + k % cells));
    }
    return scene;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theFiguresOfAMovingSceneAgreeWithItsLog(int seed) {
    Log log = new Log(mixture(seed, 6).measuring(Measuring.SAMPLES));
    List<Reading> readings =
        log.samples.stream().flatMap(sample -> sample.readings().stream()).toList();

    assertThat(readings)
        .allSatisfy(
            reading -> {
              double sinr =
                  reading.powerW() / (reading.interferenceW() + 1.380649e-23 * 290 * 1e8 * 100);
              assertThat(reading.airtime()).isBetween(0.0, 1 + 1e-12);
              assertThat(reading.throughputBps().orElseThrow())
                  .isCloseTo(
                      reading.airtime() * 1e8 * Math.log(1 + sinr) / Math.log(2), within(1.0));
            });
    // The metrics also count the others' SINR while one surface is dark, which lasts 1% of the
    // time.
    assertThat(log.metrics.overall().meanThroughputBps().orElseThrow())
        .isCloseTo(
            readings.stream()
                .mapToDouble(r -> r.throughputBps().orElseThrow())
                .average()
                .orElseThrow(),
            withinPercentage(1));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aNetworkAtRestComesToRest(int seed) {
    Log log = new Log(mixture(seed, 0));

    assertThat(log.updates)
        .filteredOn(update -> update.timeS() > 0.5)
        .allMatch(update -> update.elementsChanged() == 0);
    assertThat(log.metrics.overall().handovers()).isZero();
  }
}
