package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.onWall;
import static org.fairbeam.simulation.Scenes.standing;
import static org.fairbeam.simulation.Scenes.xyz;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.fairbeam.policy.WeightPolicy;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Antenna;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Objective;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Transmitter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Weights and planned powers mean under SDMA what they mean elsewhere. */
class PrecodedPoliciesTest {
  private static Scenario.Builder scene(Control control) {
    return Scenario.builder(Scenes.FREQUENCY_HZ)
        .duration(ms(2000))
        .samplePeriod(ms(10))
        .bandwidthHz(1e7)
        .access(Access.SDMA)
        .add(onWall(8, control))
        .add(
            Transmitter.at("gnb", 40, xyz(-3, 6, 6))
                .withAntenna(Antenna.isotropic().withArray(1, 4)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aUserWithoutAWeightLeavesTheOthersTheirs(boolean isBehind) {
    Map<String, Double> onPower = Map.of("a", 1.0, "b", 10.0, "c", 0.0);
    WeightPolicy weights = (user, now) -> onPower.get(user.name()) / Math.pow(user.distanceM(), 2);
    List<Reading> readings =
        Snapshot.solve(
                scene(Control.every(ms(100)).withObjective(Objective.SINR).withWeights(weights))
                    .directPath(true)
                    .add(standing("a", -12, 10))
                    .add(standing("b", 8, 9))
                    .add(standing("c", 1, isBehind ? -5 : 20))
                    .build())
            .sample()
            .readings();
    assertThat(readings.get(0).sinrDb() - readings.get(1).sinrDb()).isCloseTo(10, within(0.01));
    // Behind the surface no policy is asked, while in front of it the weight of 0 leaves c out.
    if (isBehind) {
      assertThat(readings.get(0).sinrDb() - readings.get(2).sinrDb()).isCloseTo(5, within(0.01));
    } else {
      assertThat(readings.get(2).powerW()).isZero();
    }
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void freshPhasesGiveWhatWasPlanned(Objective objective) {
    Stepper stepper =
        Stepper.start(
            scene(Control.every(ms(100)).withObjective(objective))
                .add(standing("a", -12, 10))
                .add(standing("b", 8, 9))
                .add(standing("c", 1, 20))
                .build(),
            Duration.ZERO);
    // The trigger power_drop compares these two.
    assertThat(stepper.step().users())
        .hasSize(3)
        .allSatisfy(
            user ->
                assertThat(user.plannedPowerW())
                    .isCloseTo(user.measuredPowerW(), withinPercentage(0.1)));
  }
}
