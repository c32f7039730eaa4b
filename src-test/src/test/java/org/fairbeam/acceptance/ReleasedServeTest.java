package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program that stepped a release through {@code fairbeam serve} can step this build. */
class ReleasedServeTest {
  private static final Release RELEASE = new Release("0.2.0");

  /**
   * The fields that keep their values: the course of the episode, positions, channels and powers at
   * an instant. Figures over time, and what a controller estimates, may be corrected.
   */
  private static final String HELD =
      String.join(
          "|",
          "/\\d+/(time_s|done|surface|elements|user|cell|share|position/\\d)",
          "/\\d+/(power_dbm|snr_db|sinr_db|rate_bps|throughput_bps|airtime)",
          "/\\d+/users/\\d+/(name|share|distance_m|reported_s|(position|velocity)/\\d)",
          "/\\d+(/interference)?/(users|anchors|real|imag|direct_real|direct_imag)(/\\d+)+",
          "/\\d+/summary/scenario/.*");

  @TempDir Path files;

  @BeforeEach
  void copyTheFiles() throws IOException {
    RELEASE.copyFilesTo(files);
  }

  /** In serve.txt, a request follows "> " and its answer "< ". */
  @Test
  void theRecordedRequestsGetTheRecordedAnswers() throws Exception {
    List<String> dialogue = Files.readAllLines(files.resolve("serve.txt"));
    Path requests = Files.write(files.resolve("requests"), marked("> ", dialogue));
    Path answers = files.resolve("answers");
    ProcessBuilder serve =
        Programs.fairbeam("serve", files.resolve("served.yaml").toString())
            .redirectInput(requests.toFile())
            .redirectOutput(answers.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);

    assertThat(Programs.status(serve.start())).isZero();

    JsonArray released = parsed(marked("< ", dialogue));
    JsonArray now = parsed(Files.readAllLines(answers));
    assertThat(now).isNotEmpty().hasSameSizeAs(released);
    ReleasedJson.assertKept(now, released, HELD);
  }

  /** Users copy the client beside their scripts, where no upgrade reaches it. */
  @Test
  void theReleasedPythonClientPassesItsTests() throws Exception {
    assertThat(Programs.python(RELEASE.resolve("python/test_fairbeam.py"), files))
        .containsPattern("Ran [1-9]")
        .contains("OK");
  }

  private static List<String> marked(String mark, List<String> lines) {
    return lines.stream()
        .filter(line -> line.startsWith(mark))
        .map(line -> line.substring(mark.length()))
        .toList();
  }

  private static JsonArray parsed(List<String> lines) {
    JsonArray answers = new JsonArray();
    lines.forEach(line -> answers.add(JsonParser.parseString(line)));
    return answers;
  }
}
