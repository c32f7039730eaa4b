package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fairbeam.simulation.Scenes.driving;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.street;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.fairbeam.policy.Report;
import org.fairbeam.policy.Situation;
import org.fairbeam.policy.WeightPolicy;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Knowledge;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.Scenes.Log;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The log, the figures, hosts and policies must all see the same cost of an update. */
class CostOfUpdatesTest {
  /** 17 pilots of 2 ms and a dead time of 10 ms leave 56% of each period. */
  private static final Control COSTLY =
      Control.every(ms(100)).withDeadTime(ms(10)).withKnowledge(Knowledge.pilots(ms(2)));

  private static Scenario.Builder scene(Control control) {
    return street(4, control)
        .duration(ms(500))
        .samplePeriod(ms(50))
        .bandwidthHz(1e7)
        .access(Access.TDMA)
        .add(driving("ue", 0, 10, 5));
  }

  @Test
  void aHostReadsTheAirtimeOfThePeriodThatEnds() {
    Stepper stepper = Stepper.start(scene(COSTLY).build(), Duration.ZERO);
    stepper.step();
    assertThat(stepper.read("ue").airtime()).isCloseTo(0.56, within(1e-12));
    stepper.step(StepAction.skip());
    assertThat(stepper.read("ue").airtime()).isEqualTo(1);
  }

  @Test
  void aWeightPolicySeesTheThroughputLessTrainingAndDeadTime() {
    List<Report> seen = new ArrayList<>();
    WeightPolicy watcher =
        new WeightPolicy() {
          @Override
          public double weight(Report user, Situation situation) {
            seen.add(user);
            return 1;
          }

          @Override
          public boolean usesThroughput() {
            return true;
          }
        };
    // At rest, the mean over a period is that of its last instant.
    Scenario scenario =
        scene(COSTLY.withWeights(watcher))
            .changeUsers(user -> Scenes.standing("ue", 0, 10))
            .build();
    Simulation.run(scenario);
    Report last = seen.get(seen.size() - 1);
    double snr = last.measuredPowerW() / scenario.noisePowerW().orElseThrow();
    assertThat(last.throughputBps().orElseThrow())
        .isCloseTo(0.56 * 1e7 * Math.log1p(snr) / Math.log(2), withinPercentage(1e-6));
  }

  @Test
  void aPeriodWithoutAnUpdateCostsNothingFromItsFirstSample() {
    Log log = new Log(scene(COSTLY.withMinInterval(ms(1000))));
    assertThat(
            log.samples.stream().mapToDouble(s -> s.readings().get(0).airtime()).limit(4).toArray())
        .containsExactly(new double[] {0.56, 0.56, 1, 1}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 20, 50, 95, 100, 120, 200})
  void theFiguresPayForBothWhateverTheLatency(int latencyMs) {
    Log log = new Log(scene(COSTLY.withLatency(ms(latencyMs))).duration(ms(3000)));
    double loggedBps =
        log.samples.stream()
            .mapToDouble(s -> s.readings().get(0).throughputBps().orElseThrow())
            .average()
            .orElseThrow();
    assertThat(log.metrics.sumThroughputBps().orElseThrow())
        .isCloseTo(loggedBps, withinPercentage(2));
  }
}
