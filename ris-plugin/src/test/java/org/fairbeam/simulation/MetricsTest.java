package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.simulation.Scenes.db;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.street;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.fairbeam.channel.internal.Complex;
import org.fairbeam.channel.internal.Endpoint;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.internal.MemoryEstimate;
import org.fairbeam.simulation.internal.link.FieldParts;
import org.fairbeam.simulation.internal.link.LinkEvaluator;
import org.fairbeam.simulation.internal.link.NetworkState;
import org.fairbeam.simulation.internal.link.Receiver;
import org.fairbeam.simulation.internal.link.Service;
import org.fairbeam.simulation.internal.world.Cell;
import org.fairbeam.simulation.internal.world.World;
import org.junit.jupiter.api.Test;

class MetricsTest {
  private static final Scenario SCENARIO =
      street(1, Control.every(ms(100))).outageThresholdDbm(-70).build();
  private static final Cell CELL = new Cell("", 0, List.of(new Endpoint()), false, List.of());
  private static final double SILENT = Double.NEGATIVE_INFINITY;

  private final MetricsCollector collector = MetricsCollector.of(SCENARIO);

  /** Feeds one series per user, 100 ms apart; NaN stands for absence. */
  private static Metrics feed(MetricsCollector collector, double[]... seriesDbm) {
    for (int i = 0; i < seriesDbm[0].length; i++) {
      List<Receiver> links = new ArrayList<>();
      for (int k = 0; k < seriesDbm.length; k++) {
        if (!Double.isNaN(seriesDbm[k][i])) {
          FieldParts fields = new FieldParts(1, 1, new double[][] {{1}});
          fields.addReflected(0, 0, new Complex(Math.pow(10, seriesDbm[k][i] / 20 - 1.5), 0));
          links.add(new Receiver("ue" + k, Vector3.ZERO, 1, CELL, Service.PLAIN, fields));
        }
      }
      collector.onSample(
          new Sample(
              i * 100_000_000L,
              i * 100_000_000L,
              new NetworkState(
                  new LinkEvaluator(new World(SCENARIO, 0, MemoryEstimate.of(SCENARIO))), links)));
    }
    return collector.snapshot();
  }

  @Test
  void percentilesMatchASort() {
    double[] dbm = new Random(4).doubles(5000, -140, -20).toArray();
    PowerStatistics power = feed(collector, dbm).overall();
    Arrays.sort(dbm);

    for (int percent = 1; percent < 100; percent++) {
      assertThat(power.percentileDbm(percent)).isCloseTo(dbm[percent * 50 - 1], within(0.0251));
    }
    assertThat(power.minDbm()).isCloseTo(dbm[0], within(1e-9));
  }

  @Test
  void theMeanIsTakenInWattsAndSilenceCounts() {
    PowerStatistics power = feed(collector, new double[] {-30, -40, SILENT, -40}).overall();

    assertThat(power.meanDbm()).isCloseTo(db(1.2e-3 / 4), within(1e-9));
    assertThat(power.percentileDbm(25)).isEqualTo(SILENT);
    assertThat(power.percentileDbm(26)).isCloseTo(-40, within(0.0251));
  }

  @Test
  void absenceEndsAnOutage() {
    Metrics metrics =
        feed(
            collector,
            new double[] {-80, -80, Double.NaN, -80, -60, -60},
            new double[] {-60, -60, -75, -75, SILENT, -60});

    assertThat(metrics.users().get("ue0").outageShare()).isEqualTo(0.6);
    assertThat(metrics.users().get("ue0").longestOutageS()).isEqualTo(0.2);
    assertThat(metrics.overall().longestOutageS()).isEqualTo(0.3);
    assertThat(metrics.worstUser().longestOutageS()).isEqualTo(0.5);
  }

  @Test
  void takingTurnsIsFairInTheLongRunOnly() {
    Metrics metrics = feed(collector, new double[] {-30, SILENT}, new double[] {SILENT, -30});

    assertThat(metrics.jainIndex()).isCloseTo(1, within(1e-12));
    assertThat(metrics.instantJainIndex()).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void theWarmUpIsLeftOut() {
    PowerStatistics power =
        feed(MetricsCollector.after(ms(200), SCENARIO), new double[] {-90, -90, -50, -40})
            .overall();

    assertThat(power.samples()).isEqualTo(2);
    assertThat(power.minDbm()).isCloseTo(-50, within(1e-9));
  }

  @Test
  void withoutSamplesThereAreNoFigures() {
    Metrics metrics = collector.snapshot();

    assertThat(
            List.of(
                metrics.overall().meanDbm(),
                metrics.worstUser().percentileDbm(5),
                metrics.jainIndex()))
        .containsOnly(Double.NaN);
  }
}
