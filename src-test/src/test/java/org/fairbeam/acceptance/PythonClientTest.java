package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Python client's own tests and its example, against this build. */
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

  private String python(String script) throws IOException, InterruptedException {
    return Programs.python(Outcome.ROOT.resolve("python").resolve(script), folder);
  }
}
