package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that write a report. The pages themselves are tested in ris-io. */
class ReportCommandsTest {
  @TempDir Path out;

  @ParameterizedTest
  @CsvSource({"run, Coverage over time", "solve, Beam pattern"})
  void aReportChangesNoResult(String command, String chart) throws Exception {
    Path with = out.resolve("with");
    Path without = out.resolve("without");
    String[] small = {"--set=duration=3", "--set=surfaces.ris.rows=2", "--set=fading.k_factor=3dB"};
    Outcome.ok(command, Outcome.MOVING_USER, small[0], small[1], small[2], "--out", with);
    Outcome.ok(
        command,
        Outcome.MOVING_USER,
        small[0],
        small[1],
        small[2],
        "--out",
        without,
        "--no-report");
    assertThat(with.resolve("report.html")).content().contains(chart, "<td>ue5</td>");
    assertThat(without.resolve("report.html")).doesNotExist();
    assertThat(with.resolve("power.csv")).hasSameBinaryContentAs(without.resolve("power.csv"));
  }

  @Test
  void paperWritesItsReportAndTables() throws Exception {
    Outcome outcome = Outcome.ok("paper", "--trials=1", "--out", out);
    assertThat(outcome.out()).contains("differs: At N = 400, MA is over 2 dB above Fminimax");
    assertThat(Outcome.contents(out))
        .containsKeys("report.html", "claims.csv", "powers.csv", "patterns.csv", "trials.csv");
  }

  @ParameterizedTest
  @CsvSource({"--trials=0, --no-report, from 1 to", "--trials=2, --full, not both"})
  void paperRefusesBadTrialCounts(String first, String second, String message) {
    Outcome outcome = Outcome.of("paper", first, second, "--out", out);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
    assertThat(out).isEmptyDirectory();
  }
}
