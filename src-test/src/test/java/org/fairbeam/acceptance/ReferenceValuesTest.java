package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairbeam.io.scenario.ScenarioFile;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.mobility.trace.Trace;
import org.fairbeam.mobility.trace.TraceReader;
import org.fairbeam.simulation.Reading;
import org.fairbeam.simulation.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole scenarios against other programs' results, as docs/validation.md lists them. */
class ReferenceValuesTest {
  private static final Path CASES = Outcome.ROOT.resolve("src-test/cases");

  private static Snapshot solve(String file, String... overrides) {
    return Snapshot.solve(
        ScenarioFile.read(CASES.resolve(file)).resolve(List.of(overrides)).scenario());
  }

  private static double[] powersDbm(Snapshot solved) {
    return solved.sample().readings().stream().mapToDouble(Reading::powerDbm).toArray();
  }

  @Test
  void aBeamHasTheShapeOfTheTableOfNs3irs() {
    double[] dbm = powersDbm(solve("radio/ns3irs-table.yaml"));

    assertThat(Arrays.stream(dbm).map(level -> level - dbm[0]).toArray())
        .containsExactly(new double[] {0, -7.9137, -4.1301, -7.5840}, within(0.01));
  }

  /** Rounding keeps sin(x) / x of the field, with x = pi / 2^bits, where phases spread evenly. */
  @ParameterizedTest
  @CsvSource({"1, 3.922", "2, 0.912", "3, 0.224"})
  void phaseBitsCostTheTextbooksLoss(int bits, double lossDb) {
    String file = "radio/near-horn.yaml";
    // In the mirror direction the phases would bunch, and one bit would lose only 3.5 dB.
    String aside = "users.ue.position=[20, 90, 30]";
    double roundedDbm = solve(file, aside, "surfaces.ris.phase_bits=" + bits).objectiveDbm();

    assertThat(solve(file, aside).objectiveDbm() - roundedDbm).isCloseTo(lossDb, within(0.05));
  }

  static Stream<String[]> powerCases() throws IOException {
    return Outcome.rows(CASES.resolve("network/expected.csv")).stream()
        .filter(row -> row[1].equals("power"));
  }

  @ParameterizedTest
  @MethodSource("powerCases")
  void theWeakestUserGetsWhatThePeerFinds(
      String file, String objective, String unit, double meanDbm, double bestDbm) {
    assertThat(solve("network/" + file).objectiveDbm()).isBetween(meanDbm - 0.05, bestDbm + 0.1);
  }

  /** The values are those of {@code netref.py power}, under phases of 0. */
  @ParameterizedTest
  @CsvSource({
    "two-cells, -72.9036 -72.3342 -76.1031 -71.4488," + " 4.6274 3.8474 -1.3915 -1.7807",
    "three-cells, -76.2097 -74.6407 -72.4911 -79.6563 -76.2616 -72.2192 -72.6379 -78.8582 -71.4912,"
        + " -6.8924 -18.6579 -0.9205 -9.9345 -8.7869 -6.7281 -1.4707 -12.2168 -19.5235",
    "array, -61.0725 -54.2969 -63.7411 -61.5856 -63.0731 -52.4666,"
        + " 39.8924 46.6680 37.2238 39.3793 37.8917 48.4983",
  })
  void networksReceiveWhatTheIndependentModelDoes(String name, String dbm, String sinrDb) {
    Snapshot solved = solve("network/" + name + ".yaml", "surfaces.*.control.solver=fixed");

    assertThat(powersDbm(solved)).containsExactly(numbers(dbm), within(0.001));
    assertThat(solved.sample().readings().stream().mapToDouble(Reading::sinrDb).toArray())
        .containsExactly(numbers(sinrDb), within(0.001));
  }

  /** The values are those of {@code netref.py power}, under the scenario's file of phases. */
  @Test
  void nineteenCellsHaveTheSinrOfTheIndependentModel() {
    String sinrDb =
        "22.2488 14.3781 25.4915 21.4068 18.9178 9.4917 28.2052 23.2075 25.7059 17.2540"
            + " 7.2231 22.1015 19.3964 18.4505 22.6414 17.2918 15.9102 30.0667 23.8600";
    List<Reading> readings = solve("network/nineteen-cells.yaml").sample().readings();

    assertThat(readings.stream().mapToDouble(Reading::sinrDb).toArray())
        .containsExactly(numbers(sinrDb), within(0.001));
  }

  private static double[] numbers(String words) {
    return Arrays.stream(words.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void anNs2FileIsReadAsNs3ReadsIt() throws Exception {
    assertFollowsNs3(CASES.resolve("ns3/legs.ns_movements"), "legs.csv");
  }

  /** The stored positions are ns-3's for the stored export, and the table has Fairbeam's own. */
  @Test
  void ns3MovesExportedUsersAsFairbeamDoes(@TempDir Path folder) throws Exception {
    Path exported = folder.resolve("walk.ns_movements");
    Path table = folder.resolve("walk.csv");
    Outcome.ok("export", CASES.resolve("ns3/walk.yaml"), "--out", exported);
    Outcome.ok("export", CASES.resolve("ns3/walk.yaml"), "--out", table, "--step=0.5s");

    assertThat(exported).hasSameTextualContentAs(CASES.resolve("ns3/walk.ns_movements"));
    assertFollowsNs3(table, "walk.csv");
  }

  private static void assertFollowsNs3(Path file, String positions) throws Exception {
    Trace trace = TraceReader.create().read(file);
    assertThat(Outcome.rows(CASES.resolve("ns3").resolve(positions)))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              double[] cells = Arrays.stream(row).mapToDouble(Double::parseDouble).toArray();
              Vector3 position = trace.track(trace.nodes().get((int) cells[1])).position(cells[0]);
              assertThat(position.distanceTo(new Vector3(cells[2], cells[3], cells[4])))
                  .isLessThan(1e-5);
            });
  }

  @Test
  void everyTestThatThePageNamesExists() throws IOException {
    String page = Files.readString(Outcome.ROOT.resolve("docs/validation.md"));
    List<String> files;
    try (Stream<Path> tree = Files.walk(Outcome.ROOT)) {
      files = tree.map(path -> path.getFileName().toString()).toList();
    }

    assertThat(Pattern.compile("`(\\w+Test)`").matcher(page).results().map(name -> name.group(1)))
        .isNotEmpty()
        .allMatch(name -> files.contains(name + ".java"));
  }
}
