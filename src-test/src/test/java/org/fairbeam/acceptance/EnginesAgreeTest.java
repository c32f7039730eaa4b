package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs with DESMO-J's jar, and the libraries that it bundles, on the class path. */
class EnginesAgreeTest {
  @TempDir Path byDefault;
  @TempDir Path onSsj;

  @ParameterizedTest
  @ValueSource(strings = {"moving-user.yaml", "drive-by.yaml", "sumo-crossing.yaml"})
  void desmojIsTheDefaultAndWritesTheSameBytesAsSsj(String name) throws IOException {
    assumeTrue(Outcome.ok("--version").out().contains("desmoj"), "DESMO-J is not installed");
    Path scenario = Outcome.MOVING_USER.resolveSibling(name);

    Outcome.ok("run", scenario, "--no-report", "--out", byDefault);
    Outcome.ok("run", scenario, "--no-report", "--out", onSsj, "--engine", "ssj");

    assertThat(Outcome.summary(byDefault).get("engine").getAsString()).isEqualTo("desmoj");
    assertThat(Outcome.summary(onSsj).get("engine").getAsString()).isEqualTo("ssj");
    assertThat(byDefault.resolve("power.csv")).hasSameBinaryContentAs(onSsj.resolve("power.csv"));
  }
}
