package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairbeam.simulation.Scenes.driving;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.standing;
import static org.fairbeam.simulation.Scenes.street;
import static org.fairbeam.simulation.Scenes.xyz;

import java.util.List;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.simulation.Warning.Kind;
import org.junit.jupiter.api.Test;

class WarningsTest {
  private static Scenario.Builder scene() {
    return street(32, Control.every(ms(200))).duration(ms(1000));
  }

  private static void assertWarns(Scenario.Builder scenario, Kind kind, String subject) {
    List<Warning> warnings = Simulation.run(scenario.build()).warnings();

    assertThat(warnings)
        .filteredOn(w -> w.kind() == kind)
        .singleElement()
        .satisfies(
            w -> {
              assertThat(w.subject()).isEqualTo(subject);
              assertThat(w.message()).contains("'" + subject + "'");
            });
  }

  @Test
  void aSoundSceneHasNone() {
    assertThat(Simulation.run(scene().add(driving("car", 0, 20, 15)).build()).warnings()).isEmpty();
  }

  @Test
  void nodesBehindTheSurfaceAreNamedOnce() {
    assertWarns(scene().add(standing("100%s", 0, -5)), Kind.USER_BEHIND_SURFACE, "100%s");
    assertWarns(
        scene().add(Transmitter.at("rear", 0, xyz(0, -5, 5))),
        Kind.TRANSMITTER_BEHIND_SURFACE,
        "rear");
  }

  @Test
  void aBlockedUserIsNamed() {
    assertWarns(
        scene().add(standing("ue", 9, 9)).add(Obstacle.box(xyz(8, 8, 0), xyz(10, 10, 3))),
        Kind.USER_UNREACHABLE,
        "ue");
  }

  @Test
  void samplingOnlyFreshBeamsIsFlagged() {
    assertWarns(
        scene().samplePeriod(ms(200)).add(driving("car", 0, 20, 15)), Kind.COARSE_SAMPLING, "ris");
  }

  @Test
  void powerAboveWhatWasSentIsFlagged() {
    assertWarns(scene().add(standing("dish", 0, 3).withGainDbi(70)), Kind.POWER_ABOVE_SENT, "dish");
  }

  @Test
  void aWalkThroughTheSurfaceIsFlagged() {
    assertWarns(
        scene().add(User.following("ghost", t -> xyz(0, 0.5 - t, 5))),
        Kind.NODE_ON_SURFACE,
        "ghost");
  }
}
