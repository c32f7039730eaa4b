package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.onWall;
import static org.fairbeam.simulation.Scenes.xyz;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.PathLoss;
import org.fairbeam.mobility.Track;
import org.fairbeam.policy.Report;
import org.fairbeam.policy.Situation;
import org.fairbeam.policy.WeightPolicy;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Airtime;
import org.fairbeam.scenario.Antenna;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Knowledge;
import org.fairbeam.scenario.Objective;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Sharing;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.solver.Solvers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded mixtures of features, whose metrics must be the same whatever their log, and true. */
class LogIndependenceTest {
  private static final long PERIOD_NS = 100_000_000;
  private static final long DURATION_MS = 600;

  private enum Feature {
    MOTION,
    DIRECT_PATH,
    MULTIPATH,
    CELLS,
    ARRAYS,
    SHARING,
    OBJECTIVE,
    KNOWLEDGE,
    LATENCY,
    VISITORS,
    FEEDBACK,
    SURFACES
  }

  static IntStream seeds() {
    // In 111, a user crosses a null between side lobes before its first beam.
    return IntStream.concat(
        IntStream.range(0, Integer.getInteger("mixtures", 18)), IntStream.of(111));
  }

  private static Scenario.Builder mixture(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Set<Feature> on = EnumSet.noneOf(Feature.class);
    for (int count = random.nextInt(4, 10); on.size() < count; ) {
      on.add(Feature.values()[random.nextInt(Feature.values().length)]);
    }
    // At rest any log would do, so most mixtures move.
    if (seed % 6 != 5) {
      on.add(Feature.MOTION);
    }
    Access access = Access.values()[seed % 3];
    Control control = control(on, access, random);
    Scenario.Builder scene =
        Scenario.builder(Scenes.FREQUENCY_HZ)
            .seed(seed)
            .duration(ms(DURATION_MS))
            .bandwidthHz(2e7)
            .noiseFigureDb(7)
            .access(access)
            .airtime(
                access == Access.TDMA && random.nextBoolean() ? Airtime.MAX_MIN : Airtime.EQUAL)
            .directPath(on.contains(Feature.DIRECT_PATH))
            .pathLoss(Hop.DIRECT, PathLoss.UMI_NLOS)
            .handover(1, ms(0))
            .add(onWall(6, control));
    if (on.contains(Feature.SURFACES)) {
      scene.add(
          Surface.of("east", 5, 5)
              .withPosition(xyz(6, 0, 5))
              .withNormal(xyz(0, 1, 0))
              .withControl(control));
    }
    if (on.contains(Feature.MULTIPATH)) {
      scene.multipath(
          random.nextBoolean() ? Hop.FROM_SURFACE : Hop.DIRECT, random.nextDouble(-10, 10));
    }
    for (int cell = 0; cell < (on.contains(Feature.CELLS) ? 2 : 1); cell++) {
      Transmitter station =
          Transmitter.at("bs" + cell, 30, xyz(40 * cell - 20, 30, 10))
              .withAntenna(Antenna.isotropic().withArray(1, on.contains(Feature.ARRAYS) ? 3 : 1));
      scene.add(on.contains(Feature.CELLS) ? station.withCell("cell" + cell) : station);
    }
    for (int k = 0; k < 3; k++) {
      double speedMps = on.contains(Feature.MOTION) ? random.nextDouble(0.5, 8) : 0;
      Track track =
          Track.constantVelocity(
              xyz(random.nextDouble(-8, 8), random.nextDouble(6, 20), 1.5),
              xyz(speedMps, speedMps / 3, 0));
      double fromS = random.nextDouble(0.3);
      scene.add(
          k > 0 && on.contains(Feature.VISITORS)
              ? MeasuringTest.visitor("ue" + k, track, fromS, fromS + 0.25)
              : User.moving("ue" + k, track));
    }
    return scene;
  }

  private static Control control(Set<Feature> on, Access access, SplittableRandom random) {
    Control control = Control.every(Duration.ofNanos(PERIOD_NS)).withSolver(Solvers.ma(0));
    if (on.contains(Feature.SHARING) && access == Access.TDMA) {
      control = control.withSharing(random.nextBoolean() ? Sharing.TURNS : Sharing.AUTO);
    }
    if (on.contains(Feature.OBJECTIVE)) {
      control = control.withObjective(random.nextBoolean() ? Objective.SINR : Objective.SUM_RATE);
    }
    if (on.contains(Feature.KNOWLEDGE)) {
      Duration pilot = Duration.ofNanos(2000);
      List<Knowledge> ways =
          List.of(Knowledge.PERFECT, Knowledge.pilots(pilot), Knowledge.codebook(pilot, 1));
      control =
          control.withKnowledge(
              ways.get(random.nextInt(control.objective() == Objective.SINR ? 2 : 3)));
    }
    if (on.contains(Feature.LATENCY)) {
      control = control.withLatency(ms(random.nextInt(1, 150)));
    }
    return on.contains(Feature.FEEDBACK) ? control.withWeights(BY_THROUGHPUT) : control;
  }

  private static final WeightPolicy BY_THROUGHPUT =
      new WeightPolicy() {
        @Override
        public double weight(Report user, Situation situation) {
          return (1e6 + user.throughputBps().orElseThrow()) / 1e9;
        }

        @Override
        public boolean usesThroughput() {
          return true;
        }
      };

  private static final class Run implements SimulationListener {
    final List<String> handovers = new ArrayList<>();
    final Map<String, List<Reading>> rows = new HashMap<>();
    final Metrics metrics;

    Run(int seed, long sampleNs) {
      metrics =
          Simulation.run(mixture(seed).samplePeriod(Duration.ofNanos(sampleNs)).build(), this);
    }

    @Override
    public void onHandover(Handover handover) {
      handovers.add(handover.toString());
    }

    @Override
    public void onSample(Sample sample) {
      sample
          .readings()
          .forEach(row -> rows.computeIfAbsent(row.user(), user -> new ArrayList<>()).add(row));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void metricsAreThoseOfTheScenario(int seed) {
    Run coarse = new Run(seed, PERIOD_NS);
    Run fine = new Run(seed, PERIOD_NS / 100);
    // Its samples fall on ever new points of the control period.
    Run bruteForce = new Run(seed, 161_803);

    assertThat(coarse.handovers).isEqualTo(fine.handovers).isEqualTo(bruteForce.handovers);
    assertThat(coarse.metrics.users()).hasSize(3);
    coarse
        .metrics
        .users()
        .forEach(
            (user, figures) -> {
              PowerStatistics other = fine.metrics.users().get(user);
              assertAgree(
                  figures,
                  other.meanThroughputBps().orElseThrow(),
                  other.percentileDbm(5),
                  other.percentileSinrDb(5).orElseThrow());
              List<Reading> rows = bruteForce.rows.get(user);
              assertAgree(
                  figures,
                  rows.stream()
                      .mapToDouble(row -> row.throughputBps().orElseThrow())
                      .average()
                      .orElseThrow(),
                  fifthPercentile(rows, Reading::powerDbm),
                  fifthPercentile(rows, Reading::sinrDb));
            });
  }

  private static double fifthPercentile(List<Reading> rows, ToDoubleFunction<Reading> figure) {
    return rows.stream().mapToDouble(figure).sorted().toArray()[rows.size() / 20];
  }

  private static void assertAgree(
      PowerStatistics figures, double meanBps, double p5Dbm, double p5SinrDb) {
    assertThat(figures.meanThroughputBps().orElseThrow()).isCloseTo(meanBps, withinPercentage(5));
    assertThat(figures.percentileDbm(5)).isCloseTo(p5Dbm, within(1.0));
    assertThat(figures.percentileSinrDb(5).orElseThrow()).isCloseTo(p5SinrDb, within(1.0));
  }
}
