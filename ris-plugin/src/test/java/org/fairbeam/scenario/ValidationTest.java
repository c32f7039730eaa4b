package org.fairbeam.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.ScenarioException.Mistake;
import org.junit.jupiter.api.Test;

class ValidationTest {
  private static final Vector3 FRONT = new Vector3(0, 0, 9);

  private static List<String> keys(Scenario.Builder builder) {
    try {
      builder.build();
      return List.of();
    } catch (ScenarioException e) {
      return e.mistakes().stream().map(Mistake::key).toList();
    }
  }

  @Test
  void everyMistakeIsListedUnderItsKey() {
    Control control = Control.every(Duration.ofSeconds(-1)).withLatency(Duration.ofSeconds(-1));
    Scenario.Builder builder =
        Scenario.builder(Double.NaN)
            .samplePeriod(Duration.ZERO)
            .add(
                Surface.of("ris", 0, 4)
                    .withNormal(Vector3.ZERO)
                    .withPhaseBits(9)
                    .withControl(control))
            .add(Transmitter.at("tx", Double.POSITIVE_INFINITY, FRONT))
            .add(User.at("a", FRONT).withShare(0))
            .add(User.at("a", FRONT).withSurface("other"));

    assertThat(keys(builder))
        .containsExactlyInAnyOrder(
            "frequency",
            "sample_every",
            "surfaces.ris.rows",
            "surfaces.ris.normal",
            "surfaces.ris.phase_bits",
            "surfaces.ris.control.every",
            "surfaces.ris.control.latency",
            "transmitters.tx.power",
            "users.a.share",
            "users.a.name",
            "users.a.surface");
  }

  @Test
  void aNodeOnTheSurfaceIsRefusedButOneBesideOrBehindItIsNot() {
    Scenario.Builder builder =
        Scenario.builder(3e9)
            .add(Surface.of("ris", 4, 4).withSpacingM(0.1))
            .add(Transmitter.at("centre", 0, Vector3.ZERO))
            .add(User.at("edge", new Vector3(0.19, 0, 0)))
            .add(User.following("starts", t -> new Vector3(0, 0, t)))
            .add(User.at("beside", new Vector3(0.21, 0, 0)))
            .add(User.at("behind", new Vector3(0, 0, -1)));

    assertThat(keys(builder))
        .containsExactly(
            "transmitters.centre.position", "users.edge.position", "users.starts.mobility");
  }

  @Test
  void absurdSizesAreRefusedWithoutOverflow() {
    assertThat(keys(Scenario.builder(3e9).add(Surface.of("ris", 65_536, 65_536))))
        .containsExactly("surfaces.ris.rows");
    assertThat(
            keys(
                Scenario.builder(3e9)
                    .add(Surface.of("ris", 1, 1))
                    .duration(Duration.ofDays(9))
                    .samplePeriod(Duration.ofNanos(1))))
        .containsExactly("sample_every");
    assertThat(
            keys(
                Scenario.builder(3e9)
                    .add(Surface.of("ris", 1, 1))
                    .duration(Duration.ofSeconds(Long.MAX_VALUE))))
        .containsExactly("duration");
  }

  @Test
  void aVariantLeavesItsOriginalAlone() {
    Scenario original =
        Scenario.builder(3e9).add(Surface.of("ris", 1, 1)).add(User.at("ue", FRONT)).build();
    Scenario variant = original.toBuilder().seed(7).changeUsers(user -> user.withShare(3)).build();

    assertThat(List.of(original.seed(), variant.seed())).containsExactly(1L, 7L);
    assertThat(List.of(original.users().get(0).share(), variant.users().get(0).share()))
        .containsExactly(1.0, 3.0);
  }
}
