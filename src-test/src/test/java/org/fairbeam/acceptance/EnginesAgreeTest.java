package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.fairbeam.cli.Main;
import org.fairbeam.simulation.EngineProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIf;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command line with and without DESMO-J, whose jar is on the class path if the build has it. */
class EnginesAgreeTest {
  private static final Path SCENARIOS =
      Path.of(System.getProperty("fairbeam.root"), "sim-examples", "scenarios");

  private final StringWriter messages = new StringWriter();

  @TempDir Path folder;

  static boolean hasDesmoj() {
    return ServiceLoader.load(EngineProvider.class).stream()
        .anyMatch(provider -> provider.get().name().equals("desmoj"));
  }

  private int run(String scenario, String out, String... options) {
    List<String> args = new ArrayList<>(List.of("run", "--no-report"));
    args.add(SCENARIOS.resolve(scenario + ".yaml").toString());
    args.addAll(List.of("--out", folder.resolve(out).toString()));
    args.addAll(List.of(options));
    PrintWriter writer = new PrintWriter(messages, true);
    return Main.run(writer, writer, args.toArray(String[]::new));
  }

  @ParameterizedTest
  @EnabledIf("hasDesmoj")
  @ValueSource(strings = {"moving-user", "drive-by", "sumo-crossing"})
  void desmojIsTheDefaultAndWritesTheSameBytesAsSsj(String scenario) {
    assertThat(run(scenario, "default")).as("%s", messages).isZero();
    assertThat(run(scenario, "ssj", "--engine", "ssj")).as("%s", messages).isZero();

    assertThat(folder.resolve("default/summary.json")).content().contains("\"desmoj\"");
    assertThat(folder.resolve("ssj/summary.json")).content().contains("\"ssj\"");
    assertThat(folder.resolve("default/power.csv"))
        .hasSameBinaryContentAs(folder.resolve("ssj/power.csv"));
  }

  @Test
  @DisabledIf("hasDesmoj")
  void askingForAMissingDesmojSaysWhereToGetIt() {
    assertThat(run("moving-user", "out", "--engine", "desmoj")).isEqualTo(2);
    assertThat(messages.toString()).contains("SourceForge", "DESMOJ_JAR");
  }
}
