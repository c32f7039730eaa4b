package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.standing;
import static org.fairbeam.simulation.Scenes.street;

import java.util.ArrayList;
import java.util.List;
import org.fairbeam.policy.Situation;
import org.fairbeam.policy.TriggerPolicy;
import org.fairbeam.scenario.Control;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The interval for which a controller tells its policies that the new phases will be in force. */
class HorizonTest {
  private record Holding(double shortestS, double expectedS) implements TriggerPolicy {
    @Override
    public boolean shouldUpdate(Situation now, Situation atLastUpdate) {
      return true;
    }

    @Override
    public double expectedHoldS(Situation now) {
      return expectedS;
    }

    @Override
    public double shortestHoldS(Situation now) {
      return shortestS;
    }
  }

  /** Returns what the aim policy is told at the last update of a run. */
  private static Situation last(Control control) {
    List<Situation> told = new ArrayList<>();
    Control listening =
        control.withAim(
            (node, situation) -> {
              told.add(situation);
              return List.of(node.position());
            });
    Simulation.run(street(1, listening).duration(ms(600)).add(standing("ue", 0, 9)).build());
    return told.get(told.size() - 1);
  }

  @ParameterizedTest
  @CsvSource({
    // latency, dead time, minimum interval, shortest and expected hold; from, at least until, until
    " 0,   0,   0,   0,   0,   0, 100, 100",
    "30,   7,   0,   0,   0,  37, 130, 130",
    "30, 150,   0,   0,   0, 180, 180, 180",
    "30,   7, 250,   0,   0,  37, 330, 330",
    "30,   7,   0, 110, 420,  37, 230, 530",
    "30,   7,   0, 900, 300,  37, 330, 330",
  })
  void itBeginsAfterLatencyAndDeadTimeAndEndsAfterWholePeriods(
      int latencyMs,
      int deadMs,
      int minIntervalMs,
      int shortestMs,
      int expectedMs,
      int fromMs,
      int atLeastUntilMs,
      int untilMs) {
    Situation situation =
        last(
            Control.every(ms(100))
                .withLatency(ms(latencyMs))
                .withDeadTime(ms(deadMs))
                .withMinInterval(ms(minIntervalMs))
                .withTrigger(new Holding(shortestMs / 1e3, expectedMs / 1e3)));

    assertThat(situation.timeS()).isCloseTo(0.6, within(1e-12));
    assertThat(
            new double[] {
              1e3 * situation.inForceFromS(),
              1e3 * situation.inForceAtLeastUntilS(),
              1e3 * situation.inForceUntilS()
            })
        .containsExactly(
            new double[] {600 + fromMs, 600 + atLeastUntilMs, 600 + untilMs}, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.POSITIVE_INFINITY, Double.NaN})
  void aHoldThatIsNoLengthOfTimeIsRefused(double holdS) {
    assertThatIllegalStateException()
        .isThrownBy(() -> last(Control.every(ms(100)).withTrigger(new Holding(0, holdS))))
        .withMessageContaining("the trigger of surface 'ris'");
  }
}
