package org.fairbeam.acceptance;

import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Python client's own tests and its examples, against this build. */
class PythonClientTest {
  @TempDir Path folder;

  @Test
  void theClientPassesItsTests() throws Exception {
    assertThat(python("test_fairbeam.py")).containsPattern("Ran [1-9]").contains("OK");
  }

  @Test
  void theTunedPolicyBeatsDistanceOnUnseenSeeds() throws Exception {
    String output = python("tune_weights.py");
    Matcher result = Pattern.compile("on (\\d+) of 20 unseen seeds, by (\\S+) dB").matcher(output);
    assertThat(result.find()).as(output).isTrue();
    // A sign test at 0.2%.
    assertThat(Integer.parseInt(result.group(1))).isGreaterThanOrEqualTo(17);
    assertThat(Double.parseDouble(result.group(2))).isGreaterThan(1);
  }

  @Test
  void theGymnasiumEnvironmentPassesItsTests() throws Exception {
    assumeTrue(Programs.pythonHas("gymnasium"));
    assertThat(python("test_fairbeam_gym.py")).containsPattern("Ran [1-9]").contains("OK");
  }

  @Test
  void theLearnedPolicyBeatsDistanceOnUnseenSeeds() throws Exception {
    assumeTrue(Programs.pythonHas("gymnasium"));
    python("learn_weights.py");
    List<String> runs = Files.readAllLines(folder.resolve("results/learned/runs.csv"));
    // Counted from the right, since the policy's cell holds commas.
    List<String> columns = List.of(runs.get(0).split(","));
    int fromEnd = columns.size() - columns.indexOf("worst_user_mean_dbm");
    Map<Boolean, List<Double>> dbm =
        runs.stream()
            .skip(1)
            .map(row -> List.of(row.split(",", -1)))
            .collect(
                partitioningBy(
                    cells -> cells.toString().contains("learned"),
                    mapping(cells -> Double.valueOf(cells.get(cells.size() - fromEnd)), toList())));
    assertThat(IntStream.range(0, 20).filter(i -> dbm.get(true).get(i) > dbm.get(false).get(i)))
        .hasSizeGreaterThanOrEqualTo(17);
  }

  private String python(String script) throws IOException, InterruptedException {
    return Programs.python(Outcome.ROOT.resolve("python").resolve(script), folder);
  }
}
