package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fairbeam.cli.Main;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input, a signal or a full disk: each is explained, and earlier results stay as they were. */
@Timeout(120)
class NothingLostTest {
  private static final String SCENARIO =
      """
      frequency: 3.4 GHz
      duration: 1 s
      surfaces:
        - name: ris
          rows: 4
          columns: 4
          control: {every: 1000 s}
      transmitters:
        - {name: tx, power: 40 dBm, position: [0, 0, 5]}
      users:
        - {name: ue1, position: [5, 0, 20]}
        - {name: ue2, position: [-5, 0, 20]}
      """;

  @TempDir Path folder;
  private Path file;
  private Path out;
  private Map<String, String> earlier;
  private Process process;

  @BeforeEach
  void runOnce() throws IOException {
    file = Files.writeString(folder.resolve("s.yaml"), SCENARIO);
    out = folder.resolve("out");
    Outcome.ok("run", file, "--out", out, "--no-report");
    Files.writeString(out.resolve("notes.txt"), "mine");
    earlier = Outcome.contents(out);
  }

  @AfterEach
  void stop() {
    if (process != null) {
      process.destroyForcibly();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rows: 4     | rwos: 4   | 5: surfaces.ris.rwos           | did you mean 'rows'
          40 dBm      | 40        | 9: transmitters.tx.power       | such as 40 dBm
          3.4 GHz     | 3.4 m     | 1: frequency                   | GHz
          1000 s      | -1 s      | 7: surfaces.ris.control.every  | give a period
          ue2         | ue1       | 12: users.ue1.name             | its own name
          [-5, 0, 20] | [0, 0, 0] | 12: users.ue2.position         | move it
          duration: 1 s | seed: 1 | 1: duration                    | missing
          position: [5, 0, 20] | mobility: {model: trace, file: gone.xml} | 11: users.ue1.mobility.file | gone.xml: no such file
          """)
  void badInputNamesFileLineKeyAndRemedy(String good, String bad, String place, String remedy)
      throws IOException {
    Files.writeString(file, SCENARIO.replace(good, bad));
    Outcome outcome = Outcome.of("run", file, "--out", out);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err().lines())
        .singleElement()
        .asString()
        .contains(file + ":" + place, remedy);
    assertThat(Outcome.contents(out)).isEqualTo(earlier);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalLeavesNoTrace() throws Exception {
    startLongRun("");
    awaitOutput();
    process.destroy();
    assertThat(process.waitFor()).isNotZero();
    assertThat(Outcome.contents(out)).isEqualTo(earlier);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theNextRunClearsUpAfterAKill() throws Exception {
    startLongRun("");
    awaitOutput();
    process.destroyForcibly().waitFor();
    assertThat(Outcome.contents(out)).containsAllEntriesOf(earlier).hasSize(earlier.size() + 1);
    Outcome.ok("run", file, "--out", out, "--no-report");
    assertThat(Outcome.contents(out).keySet()).isEqualTo(earlier.keySet());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFullDiskIsReported() throws Exception {
    startLongRun("ulimit -f 200;");
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(err).contains("no results were written").doesNotContain("\tat ");
    assertThat(Outcome.contents(out)).isEqualTo(earlier);
  }

  private void startLongRun(String limits) throws IOException {
    List<String> command =
        List.of(
            "sh",
            "-c",
            limits + " exec \"$0\" -XX:TieredStopAtLevel=1 \"$@\"",
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "run",
            file.toString(),
            "--no-report",
            "--set=duration=1000h",
            "--out=" + out);
    process = new ProcessBuilder(command).start();
  }

  private void awaitOutput() throws Exception {
    while (true) {
      assertThat(process.isAlive()).isTrue();
      try (var files = Files.find(out, 2, (f, a) -> f.endsWith("updates.csv.partial"))) {
        if (files.findAny().isPresent()) {
          return;
        }
      } catch (UncheckedIOException renamedMeanwhile) {
        // Look again.
      }
      Thread.sleep(20);
    }
  }
}
