package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.simulation.Scenes.driving;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.onWall;
import static org.fairbeam.simulation.Scenes.standing;
import static org.fairbeam.simulation.Scenes.street;

import java.util.Map;
import java.util.stream.IntStream;
import org.fairbeam.channel.Shadowing;
import org.fairbeam.policy.AimPolicy;
import org.fairbeam.policy.TriggerPolicy;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.User;
import org.fairbeam.simulation.Scenes.Log;
import org.junit.jupiter.api.Test;

class TriggerTest {
  private static Control when(TriggerPolicy trigger) {
    return Control.every(ms(10)).withTrigger(trigger);
  }

  private static Scenario.Builder oneSecond(Control control) {
    return street(32, control).duration(ms(1000)).samplePeriod(ms(10));
  }

  @Test
  void distanceFiresEachTimeItIsCovered() {
    assertThat(
            new Log(oneSecond(when(TriggerPolicy.moved(3))).add(driving("car", 0, 20, 10)))
                .updateTimesMs())
        .containsExactly(0L, 300L, 600L, 900L);
  }

  @Test
  void angleIgnoresRadialMotion() {
    Control control = when(TriggerPolicy.turned(Math.toRadians(4)));
    Surface surface = onWall(32, control);

    assertThat(
            new Log(
                    oneSecond(control)
                        .add(
                            User.following(
                                "ue", t -> surface.pointAt(20, Math.toRadians(10 * t), 0))))
                .updateTimesMs())
        .containsExactly(0L, 400L, 800L);
    assertThat(
            new Log(
                    oneSecond(control)
                        .add(User.following("ue", t -> surface.pointAt(20 + 30 * t, 0.3, 0))))
                .updateTimesMs())
        .containsExactly(0L);
  }

  @Test
  void theMinimumIntervalHoldsATriggerBack() {
    assertThat(
            new Log(
                    oneSecond(when(TriggerPolicy.moved(0.1)).withMinInterval(ms(345)))
                        .add(driving("car", 0, 20, 10)))
                .updateTimesMs())
        .containsExactly(0L, 350L, 700L);
  }

  @Test
  void aPowerDropBoundsTheLoss() {
    Log fresh = new Log(oneSecond(when(TriggerPolicy.periodic())).add(driving("car", -2, 20, 4)));
    Log thrifty =
        new Log(oneSecond(when(TriggerPolicy.powerDrop(3))).add(driving("car", -2, 20, 4)));

    // The half-power point is 0.443 L/D = 0.0277 rad off, which takes 141 ms at 4 m/s and 20.3 m.
    assertThat(thrifty.updates).hasSize(7);
    assertThat(thrifty.seriesDbm(0)).containsExactly(fresh.seriesDbm(0), within(3.05));
  }

  @Test
  void aSteadyShadowIsNoDrop() {
    Scenario.Builder scenario =
        oneSecond(when(TriggerPolicy.powerDrop(1)).withLatency(ms(50)))
            .shadowing(Shadowing.logNormal(10, 10));
    IntStream.range(0, 6).forEach(k -> scenario.add(standing("ue" + k, 5 * k, 20)));

    assertThat(new Log(scenario).updateTimesMs()).containsExactly(0L);
  }

  @Test
  void aNewShareFiresAnyTrigger() {
    assertThat(
            new Log(
                    oneSecond(when(TriggerPolicy.moved(9)))
                        .add(standing("ue", 0, 20).withShareSchedule(Map.of(ms(500), 2.0))))
                .updateTimesMs())
        .containsExactly(0L, 500L);
  }

  @Test
  void thePathCoversTheTriggerDistance() {
    Control control =
        when(TriggerPolicy.moved(3).or(TriggerPolicy.powerDrop(3))).withAim(AimPolicy.path());
    Log log = new Log(oneSecond(control).add(driving("car", -5, 20, 10)));

    assertThat(log.updateTimesMs()).containsExactly(0L, 300L, 600L, 900L);
  }
}
