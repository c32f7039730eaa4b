package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.fairbeam.io.scenario.ScenarioFile;
import org.fairbeam.simulation.PowerStatistics;
import org.fairbeam.simulation.Stepper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scenarios whose log once decided their result. The right values are those of very fine logs. */
class RightWinnerTest {
  private static final String CONTROL = "surfaces.ris.control.";

  private static Path file(String name) {
    return Outcome.ROOT.resolve("src-test/cases/faults/" + name + ".yaml");
  }

  private static double leastMbps(String name, String... overrides) throws IOException {
    return PoliciesTest.run(file(name), overrides).leastThroughputBps().orElseThrow() / 1e6;
  }

  @Test
  void plainBeamsBeatNullsThatGoStale() throws IOException {
    assertThat(leastMbps("fresh-nulls")).isCloseTo(65, within(1.5));
    assertThat(leastMbps("fresh-nulls", CONTROL + "objective=power")).isCloseTo(70, within(1.5));
    assertThat(leastMbps("fresh-nulls", "measure_every=samples")).isCloseTo(256, within(1.5));
  }

  @Test
  void positionsBeatPilotsThatGoStale() throws IOException {
    assertThat(leastMbps("fresh-pilots")).isCloseTo(166, within(2.0));
    assertThat(leastMbps("fresh-pilots", CONTROL + "knowledge=positions"))
        .isCloseTo(192, within(2.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1s", "100ms", "10ms"})
  void theLogDoesNotCountTheHandovers(String period) throws IOException {
    assertThat(PoliciesTest.run(file("handovers"), "sample_every=" + period).overall().handovers())
        .isEqualTo(15);
  }

  @Test
  void aNewcomerWaitsForItsBeam() throws IOException {
    PowerStatistics newcomer = PoliciesTest.run(file("arrival")).users().get("r");

    assertThat(newcomer.outageShare()).isCloseTo(0.07 / 0.22, within(1e-6));
    assertThat(newcomer.meanThroughputBps().orElseThrow() / 1e6).isCloseTo(197, within(0.5));
  }

  @Test
  void aStepWithoutASampleEarnsWhatAnyOtherDoes() {
    Stepper stepper =
        Stepper.start(
            ScenarioFile.read(file("reward")).resolve(List.of()).scenario(), Duration.ZERO);

    while (!stepper.observation().isDone()) {
      assertThat(stepper.step().interval().get("ue").meanDbm()).isCloseTo(-66, within(0.5));
    }
  }
}
