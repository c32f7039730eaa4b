package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's moving user, against the powers of an independent NumPy model. */
class MovingUserTest {
  @ParameterizedTest
  @CsvSource({
    "surfaces.ris.control.weights=uniform,"
        + " -15.56 -13.63 -14.32 -15.56 -12.04, -15.73 -13.80 -14.49 -15.73 -26.19",
    "surfaces.ris.control.weights=distance,"
        + " -14.36 -14.36 -14.36 -14.36 -14.36, -20.29 -20.29 -20.29 -20.29 -20.29",
    "users.ue5.share=0.5, -14.12 -14.12 -14.12 -14.12 -17.12, -18.26 -18.26 -18.26 -18.26 -21.27"
  })
  void sharesPowerAsTheWeightsSay(String override, String start, String end, @TempDir Path out)
      throws IOException {
    Outcome.ok("run", Outcome.MOVING_USER, "--set", override, "--out", out, "--no-report");
    List<String[]> rows = Outcome.rows(out.resolve("power.csv"));
    assertThat(rows).hasSize(41 * 5);
    assertThat(powersDbm(rows, "0")).containsExactly(numbers(start), within(0.4));
    assertThat(powersDbm(rows, "40")).containsExactly(numbers(end), within(0.4));
  }

  private static double[] powersDbm(List<String[]> rows, String timeS) {
    return rows.stream()
        .filter(row -> row[0].equals(timeS))
        .mapToDouble(row -> Double.parseDouble(row[5]))
        .toArray();
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
