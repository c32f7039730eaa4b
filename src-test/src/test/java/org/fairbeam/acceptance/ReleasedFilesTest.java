package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Maps;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.fairbeam.io.scenario.ScenarioFile;
import org.fairbeam.io.sweep.Comparison;
import org.fairbeam.io.sweep.Sweep;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files that a release read or wrote open whole, and give the positions and powers that it gave.
 * Figures over time may be corrected, and a solver may end in another optimum, so of those only the
 * names and types are held.
 */
class ReleasedFilesTest {
  /** Twice the step in which powers are written. */
  private static final double ROUNDING = 2e-4;

  private static final Pattern KEY = Pattern.compile("([\\w$]+):");

  @TempDir Path files;
  @TempDir Path out;

  @BeforeEach
  void copyTheFiles() throws IOException {
    for (Release release : Release.all()) {
      release.copyFilesTo(files.resolve(release.version()));
    }
  }

  @Test
  void theScenariosUseEveryReleasedKey() throws IOException {
    Set<String> used = new HashSet<>();
    for (Release release : Release.all()) {
      try (var scenarios = Files.newDirectoryStream(files.resolve(release.version()), "*.yaml")) {
        for (Path scenario : scenarios) {
          KEY.matcher(Files.readString(scenario)).results().forEach(key -> used.add(key.group(1)));
        }
      }

      assertThat(release.listing("scenario-keys.txt"))
          .filteredOn(line -> !line.contains(": "))
          .map(path -> path.substring(path.lastIndexOf('.') + 1))
          .filteredOn(key -> !used.contains(key))
          .isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.1.0, solve, still.yaml, solved",
    "0.1.0, solve, solved/summary.json, solved",
    "0.1.0, run, radio.yaml, radio",
    "0.1.0, run, radio/summary.json, radio",
    "0.1.0, run, control.yaml, control",
    "0.1.0, run, control/summary.json, control",
    "0.1.0, run, mobility.yaml, mobility",
    "0.1.0, run, mobility/summary.json, mobility",
    "0.2.0, solve, still.yaml, solved",
    "0.2.0, solve, solved/summary.json, solved",
    "0.2.0, run, radio.yaml, radio",
    "0.2.0, run, radio/summary.json, radio",
    "0.2.0, run, control.yaml, control",
    "0.2.0, run, control/summary.json, control",
    "0.2.0, run, mobility.yaml, mobility",
    "0.2.0, run, mobility/summary.json, mobility",
    "0.3.0, run, street.yaml, street",
    "0.3.0, run, street/summary.json, street",
  })
  void aScenarioOrSummaryMeansWhatItMeant(
      String version, String command, String input, String results) throws IOException {
    Path stored = files.resolve(version);

    Outcome outcome = Outcome.ok(command, stored.resolve(input), "--no-report", "--out", out);

    assertThat(outcome.err()).doesNotContain("has changed");
    ReleasedJson.assertKept(
        Outcome.summary(out), Outcome.summary(stored.resolve(results)), "/scenario/.*");
  }

  @ParameterizedTest
  @CsvSource({
    "0.1.0, radio.yaml, radio",
    "0.1.0, radio/summary.json, radio",
    "0.1.0, mobility.yaml, mobility",
    "0.1.0, mobility/summary.json, mobility",
    "0.2.0, radio.yaml, radio",
    "0.2.0, radio/summary.json, radio",
    "0.2.0, mobility.yaml, mobility",
    "0.2.0, mobility/summary.json, mobility",
    "0.3.0, street.yaml, street",
    "0.3.0, street/summary.json, street",
  })
  void aRunGivesTheReleasedPositionsAndPowers(String version, String input, String results)
      throws IOException {
    Path stored = files.resolve(version);

    Outcome.ok("run", stored.resolve(input), "--no-report", "--out", out);

    assertColumnsKept(stored.resolve(results), "power.csv");
    assertHolds(out.resolve("power.csv"), stored.resolve(results).resolve("power.csv"));
  }

  @ParameterizedTest
  @CsvSource({
    "0.1.0, still.yaml",
    "0.1.0, solved/summary.json",
    "0.2.0, still.yaml",
    "0.2.0, solved/summary.json",
  })
  void storedPhasesGiveThePowersThatTheyWereSolvedFor(String version, String input)
      throws IOException {
    Path stored = files.resolve(version);
    Path phases = stored.resolve("solved/phases.csv");
    String fixed = "surfaces.ris.control.solver={name: fixed, file: '" + phases + "'}";

    Outcome.ok("solve", stored.resolve(input), "--set", fixed, "--no-report", "--out", out);

    assertHolds(out.resolve("phases.csv"), phases);
    assertHolds(out.resolve("power.csv"), stored.resolve("solved/power.csv"));
  }

  @Test
  void aNetworksLogsKeepTheirColumns() throws IOException {
    Path stored = files.resolve("0.2.0");

    Outcome.ok("run", stored.resolve("control.yaml"), "--no-report", "--out", out);

    assertColumnsKept(stored.resolve("control"), "power.csv", "updates.csv", "handovers.csv");
    assertThat(table(out.resolve("handovers.csv")))
        .map(row -> List.of(row.get("user"), row.get("kind"), row.get("from"), row.get("to")))
        .contains(List.of("car", "cell", "west", "east"));
  }

  /** Of the map and the patterns, only the first rows are stored. */
  @Test
  void aSolutionsFilesKeepTheirColumns() throws IOException {
    Path stored = files.resolve("0.2.0");

    Outcome.ok("solve", stored.resolve("still.yaml"), "--map", "--no-report", "--out", out);

    assertColumnsKept(
        stored.resolve("solved"),
        "phases.csv",
        "map.csv",
        "pattern-cut.csv",
        "pattern-hemisphere.csv");
  }

  @Test
  void theOptionsInASummaryOfChannelsGiveTheSameFieldsAndColumns() throws IOException {
    Path stored = files.resolve("0.2.0/channels");
    JsonObject released = Outcome.summary(stored);
    JsonObject source = released.getAsJsonObject("source");
    List<Object> args = new ArrayList<>(List.of("solve", "--out", out));
    args.addAll(List.of("--channels", source.get("file").getAsString()));
    source.getAsJsonArray("options").forEach(option -> args.add(option.getAsString()));

    Outcome.ok(args.toArray());

    ReleasedJson.assertKept(Outcome.summary(out), released, "/(elements|antennas|trials)");
    assertColumnsKept(stored, "phases.csv", "precoder.csv", "trials.csv");
  }

  /** The sweep was finished with two replications, and then cut off in the eighth of ten runs. */
  @Test
  void anUnfinishedSweepCarriesOnAndKeepsItsRuns() throws IOException {
    Path stored = files.resolve("0.2.0");
    Path sweep = stored.resolve("sweep");
    String journal = Files.readString(sweep.resolve("runs.journal"));
    JsonObject study = json(sweep.resolve("study.json"));
    List<Double> savedTimesS =
        journal
            .lines()
            .filter(line -> line.endsWith("}"))
            .map(line -> JsonParser.parseString(line.substring(line.indexOf('{'))))
            .map(run -> run.getAsJsonObject().get("wallTimeS").getAsDouble())
            .toList();

    Outcome outcome = compare(stored, sweep);

    assertThat(outcome.err()).doesNotContain("made again", "not used");
    assertThat(Files.readString(sweep.resolve("runs.journal"))).startsWith(journal);
    assertHolds(sweep.resolve("runs.csv"), stored.resolve("sweep-finished/runs.csv"));
    // A kept run still has the wall time that it took then. One of each variant is made again.
    assertThat(savedTimesS).hasSize(7);
    assertThat(table(sweep.resolve("timings.csv")))
        .map(row -> Double.parseDouble(row.get("wall_time_s")))
        .filteredOn(now -> savedTimesS.stream().anyMatch(then -> Math.abs(now - then) < 1e-6))
        .hasSizeGreaterThanOrEqualTo(7 - 2);
    study.keySet().retainAll(Set.of("vary", "scenario_text", "ranked_by", "best_variant"));
    ReleasedJson.assertKept(json(sweep.resolve("study.json")), study, ".*");
  }

  /** Its users walk, so its figures over time were those of three samples. */
  @Test
  void aSweepWhoseFiguresWereCorrectedIsMadeAgainAndSaysWhy() throws IOException {
    Path stored = files.resolve("0.1.0");
    Path sweep = stored.resolve("sweep");
    String journal = Files.readString(sweep.resolve("runs.journal"));
    String tables = Files.readString(sweep.resolve("runs.csv"));
    JsonObject study = json(sweep.resolve("study.json"));

    assertThat(compare(stored, sweep).err())
        .contains("7 saved runs are made again", "corrected")
        .doesNotContain("not used");

    compare(stored, out);
    assertThat(sweep.resolve("runs.csv")).hasSameTextualContentAs(out.resolve("runs.csv"));
    assertThat(sweep.resolve("runs.journal")).content().startsWith(journal);
    assertThat(sweep.resolve("runs.kept-1.csv")).hasContent(tables);
    Path finished = stored.resolve("sweep-finished/runs.csv");
    assertThat(header(sweep.resolve("runs.csv"))).contains(header(finished));
    assertHolds(
        sweep.resolve("runs.csv"),
        finished,
        Set.of("run_seed", "status", "min_dbm", "updates")::contains);
    study.keySet().retainAll(Set.of("vary", "scenario_text", "ranked_by", "best_variant"));
    ReleasedJson.assertKept(json(sweep.resolve("study.json")), study, ".*");
    assertThat(compare(stored, sweep).err()).doesNotContain("made again");
  }

  private static Outcome compare(Path stored, Path into) {
    List<Object> args = new ArrayList<>(List.of("compare", stored.resolve("sweep.yaml")));
    args.addAll(List.of("--vary", "transmitters.gnb.power=30dBm,40dBm", "-n", 5));
    args.addAll(List.of("--no-report", "--out", into));
    return Outcome.ok(args.toArray());
  }

  @Test
  void aStoredSweepIsNeverRankedByAMetricThatItsRunsLack() throws Exception {
    Path stored = files.resolve("0.2.0");
    String added = "gain_over_direct_db";
    Sweep sweep =
        Sweep.of(ScenarioFile.read(stored.resolve("sweep.yaml")))
            .vary("transmitters.gnb.power", "30dBm", "40dBm")
            .replications(5)
            .withoutReport();

    Comparison kept = sweep.run(stored.resolve("sweep"));
    Comparison whole = sweep.rankBy(added).run(stored.resolve("sweep"));

    assertThat(kept.notes())
        .anyMatch(note -> note.contains("saved runs have no") && note.contains(added));
    assertThatThrownBy(() -> kept.ranking(added)).hasMessageContaining("saved before " + added);
    assertThat(whole.variants()).allMatch(variant -> variant.estimate(added).count() == 5);
  }

  /** Later releases may add columns only at the end. */
  private void assertColumnsKept(Path stored, String... names) throws IOException {
    for (String name : names) {
      assertThat(header(out.resolve(name))).as(name).startsWith(header(stored.resolve(name)));
    }
  }

  private static String[] header(Path csv) throws IOException {
    return Files.readAllLines(csv).get(0).split(",");
  }

  /** Compares the released columns by name, since later releases add others. */
  private static void assertHolds(Path actual, Path released) throws IOException {
    assertHolds(actual, released, column -> true);
  }

  private static void assertHolds(Path actual, Path released, Predicate<String> columns)
      throws IOException {
    List<Map<String, String>> now = table(actual);
    List<Map<String, String>> then = table(released);
    assertThat(now).isNotEmpty().hasSameSizeAs(then);
    for (int row = 0; row < then.size(); row++) {
      for (Map.Entry<String, String> cell :
          Maps.filterKeys(then.get(row), columns::test).entrySet()) {
        String where = "%s, row %s, %s".formatted(actual.getFileName(), row + 1, cell.getKey());
        String value = now.get(row).get(cell.getKey());
        if (value != null && cell.getValue().matches("-?\\d+\\.\\d+")) {
          double expected = Double.parseDouble(cell.getValue());
          assertThat(Double.parseDouble(value))
              .as(where)
              .isCloseTo(expected, within(ROUNDING + 1e-9 * Math.abs(expected)));
        } else {
          assertThat(value).as(where).isEqualTo(cell.getValue());
        }
      }
    }
  }

  private static List<Map<String, String>> table(Path csv) throws IOException {
    List<String[]> lines = Files.readAllLines(csv).stream().map(l -> l.split(",", -1)).toList();
    List<Map<String, String>> rows = new ArrayList<>();
    for (String[] cells : lines.subList(1, lines.size())) {
      Map<String, String> row = new HashMap<>();
      for (int column = 0; column < cells.length; column++) {
        row.put(lines.get(0)[column], cells[column]);
      }
      rows.add(row);
    }
    return rows;
  }

  private static JsonObject json(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }
}
