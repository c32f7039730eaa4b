package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairbeam.io.scenario.ScenarioFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the manual shows does work. */
class ManualTest {
  private static final Path README = Outcome.ROOT.resolve("README.md");
  private static final Path INDEX = Outcome.ROOT.resolve("docs/README.md");
  private static final Path QUESTIONS = Outcome.ROOT.resolve("docs/questions.md");
  private static final String COMMAND = "\\./fairbeam ([^`#\\n]+)";

  @TempDir Path folder;

  static List<Path> scenarios() throws IOException {
    return files("sim-examples/scenarios", ".yaml");
  }

  static List<Path> pages() throws IOException {
    return Stream.concat(
            Stream.of(README, README.resolveSibling("CONTRIBUTING.md")),
            files("docs", ".md").stream())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void everyExampleReachesItsUsers(Path file) throws IOException {
    boolean timed = ScenarioFile.read(file).resolve(List.of()).scenario().duration().isPresent();
    Outcome.ok(timed ? "run" : "solve", file, "--no-report", "--out", folder);
    assertThat(Outcome.rows(folder.resolve("power.csv")).stream().map(row -> row[5]))
        .doesNotContain("NaN")
        .anyMatch(dbm -> !dbm.equals("-Inf") && Double.parseDouble(dbm) > -100);
  }

  @Test
  void everyCommandOfTheReadmeRuns() throws IOException {
    List<String> commands = matches(COMMAND, README);
    assertThat(commands).contains("run sim-examples/scenarios/moving-user.yaml");
    for (String command : commands) {
      assertThat(type(command).resolve("report.html")).as(command).isNotEmptyFile();
    }
  }

  @Test
  void everyCommandOfTheQuestionsRunsForAFewSeconds() throws IOException {
    List<String> commands = matches(COMMAND, QUESTIONS);
    assertThat(commands).hasSize(4);
    for (String command : commands) {
      Path out = type(command + " --set duration=3s -n 1");
      assertThat(out.resolve("report.html")).as(command).isNotEmptyFile();
    }
    // DesmojExamplesTest runs the fifth, where DESMO-J is installed.
    assertThat(matches("-Dexample=(\\S+)", QUESTIONS)).containsExactly("desmoj.DesmojReport");
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 16, 64})
  void theTextbookLinkIsTwoFriisHopsTimesNSquared(int columns) throws IOException {
    Path out =
        type(
            "solve sim-examples/scenarios/textbook.yaml --no-report --set surfaces.ris.columns="
                + columns);

    double wavelengthM = 299_792_458 / 3e9;
    double oneElement = wavelengthM / (4 * Math.PI * 200) * wavelengthM / (4 * Math.PI * 50);
    assertThat(Outcome.summary(out).get("objective_dbm").getAsDouble())
        .isCloseTo(30 + 20 * Math.log10(16 * columns * oneElement), within(0.01));
  }

  /** Runs a command as a shell in the checkout would, and returns the folder of its results. */
  private Path type(String command) throws IOException {
    Path out = Files.createTempDirectory(folder, "out");
    Stream<Object> words =
        Pattern.compile("'[^']*'|\\S+")
            .matcher(command)
            .results()
            .map(word -> word.group().replace("'", ""))
            .map(word -> word.startsWith("sim-examples/") ? Outcome.ROOT.resolve(word) : word);
    Outcome.ok(Stream.concat(words, Stream.of("--out", out)).toArray());
    return out;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Path page) throws IOException {
    for (String link : matches("(?:]\\(|src=\")(?!https:)([^)#\"]+)", page)) {
      assertThat(page.resolveSibling(link)).exists();
    }
    if (page.getParent().equals(INDEX.getParent()) && !page.equals(INDEX)) {
      assertThat(Files.readString(INDEX)).contains("(" + page.getFileName() + ")");
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkToASectionFindsItsHeading(Path page) throws IOException {
    for (String link : matches("]\\((?!https:)([^)#]*#[^)]+)", page)) {
      String[] parts = link.split("#");
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      assertThat(matches("(?m)^#+ (.+)", target))
          .map(h -> h.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
          .as(link)
          .contains(parts[1]);
    }
  }

  @Test
  void theScenarioReferenceNamesEveryKeyOfTheSchema() throws IOException {
    StringBuilder manual = new StringBuilder();
    for (String page : List.of("scenario.md", "mobility.md", "traces.md")) {
      manual.append(Files.readString(Outcome.ROOT.resolve("docs").resolve(page)));
    }
    Set<String> words = Set.copyOf(List.of(manual.toString().split("\\W+")));
    assertThat(keys(JsonParser.parseString(Outcome.ok("schema").out())).distinct())
        .contains("frequency", "dead_time")
        .filteredOn(key -> key.matches("\\w+") && !words.contains(key))
        .isEmpty();
  }

  private static Stream<String> keys(JsonElement schema) {
    if (schema instanceof JsonArray array) {
      return array.asList().stream().flatMap(ManualTest::keys);
    }
    if (!(schema instanceof JsonObject object)) {
      return Stream.empty();
    }
    Stream<String> own =
        object.has("properties")
            ? object.getAsJsonObject("properties").keySet().stream()
            : Stream.empty();
    return Stream.concat(own, object.asMap().values().stream().flatMap(ManualTest::keys));
  }

  private static List<String> matches(String regex, Path page) throws IOException {
    String text = Files.readString(page).replaceAll("\\\\\\R", " ");
    return Pattern.compile(regex).matcher(text).results().map(m -> m.group(1).strip()).toList();
  }

  private static List<Path> files(String directory, String extension) throws IOException {
    try (Stream<Path> files = Files.walk(Outcome.ROOT.resolve(directory))) {
      return files.filter(file -> file.toString().endsWith(extension)).sorted().toList();
    }
  }
}
