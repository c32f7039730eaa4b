package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code place}, in a yard where a block hides the user and one long facade sees both ends. */
class PlaceTest {
  private static final String YARD =
      """
      frequency: 3 GHz
      duration: 1 s
      sample_every: 500 ms
      direct_path: true
      surfaces:
        - {name: ris, rows: 8, columns: 8, spacing: 5 cm, position: [0, -50, 6], normal: [0, -1, 0]}
      transmitters: [{name: tx, power: 40 dBm, position: [-20, 0, 6]}]
      users: [{name: ue, position: [20, 0, 6]}]
      obstacles:
        - {name: block, shape: polygon, corners: [[-2, -30], [2, -30], [2, 5], [-2, 5]], height: 20 m}
        - {name: north, shape: polygon, corners: [[-47.5, 40], [47.5, 40], [47.5, 50], [-47.5, 50]], height: 9 m}
      """;

  @TempDir Path folder;
  private Path yard;
  private Path out;

  @BeforeEach
  void writeTheYard() throws IOException {
    yard = Files.writeString(folder.resolve("yard.yaml"), YARD);
    out = folder.resolve("out");
  }

  private Outcome place(String... options) {
    List<Object> args = new ArrayList<>(List.of("place", yard, "--no-report", "--out", out));
    args.addAll(List.of(options));
    return Outcome.of(args.toArray());
  }

  private List<String[]> sites() throws IOException {
    return Outcome.rows(out.resolve("sites.csv"));
  }

  /** {@code Pt (N d^2)^2 cos_in cos_out / (4 pi r_in r_out)^2}, 5 cm off the north facade. */
  private static double powerDbm(double xM, double userXM) {
    double inM = Math.hypot(xM + 20, 39.95);
    double outM = Math.hypot(xM - userXM, 39.95);
    return 40
        + 20 * Math.log10(64 * 0.05 * 0.05 / (4 * Math.PI * inM * outM))
        + 10 * Math.log10(39.95 * 39.95 / (inM * outM));
  }

  @Test
  void theBestSiteIsTheOneOfTheClosedFormAndItsLinesCanBePasted() throws IOException {
    Outcome outcome = place();

    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(Files.readAllLines(out.resolve("sites.csv")).get(0))
        .startsWith("rank,x_m,y_m,z_m,normal_x,normal_y,normal_z,");
    // 19 + 19 + 2 + 2 on the one building, and 7 + 7 + 1 + 1 on the other.
    assertThat(sites()).hasSize(58);
    assertThat(sites().get(0)).startsWith("1", "0", "39.95", "6", "0", "-1", "0", "0");
    assertThat(sites().stream().filter(row -> row[7].equals("0")))
        .hasSize(19)
        .allSatisfy(
            row ->
                assertThat(Double.parseDouble(row[8]))
                    .isCloseTo(powerDbm(Double.parseDouble(row[1]), 20), within(0.01)));
    assertThat(outcome.out()).contains("    position: [0, 39.95, 6]", "    normal: [0, -1, 0]");
  }

  @Test
  void theVariantsDifferAndRepeatInCompare() throws IOException {
    place();
    Path again = folder.resolve("again");

    Outcome.ok(
        "compare", yard, "--variants", out.resolve("variants.yaml"), "--no-report", "--out", again);

    assertThat(again.resolve("runs.csv")).hasSameTextualContentAs(out.resolve("runs.csv"));
    assertThat(Outcome.rows(out.resolve("runs.csv")).get(0)[1]).isEqualTo("no surface");
    assertThat(sites().stream().filter(row -> row.length > 11))
        .map(row -> row[1])
        .containsExactlyInAnyOrder("0", "-20", "20", "-40", "40");
  }

  @Test
  void theFullRunsOverruleTheRating() throws IOException {
    // The rating knows nothing of this weight, which leaves the user out for the middle site.
    place(
        "--set=surfaces.ris.control.weights={formula: 'max(0, abs(distance - 44.7) - 1)'}",
        "--set=surfaces.ris.idle=off");

    assertThat(Files.readString(out.resolve("variants.yaml"))).containsPattern("site A.*\\[0, ");
    assertThat(sites().get(0)[1]).isNotEqualTo("0");
  }

  @Test
  void tiesInOutageGoByThePowerOfTheHidden() throws IOException {
    // No variant has any outage, and the one without the surface is the first in the file.
    Outcome outcome = place("--set=outage_threshold=-300 dBm", "--set=path_loss.direct=umi");

    assertThat(outcome.out())
        .contains("Ties in outage_share go by blocked_p5_dbm.")
        .containsPattern("(?m)^1 +\\d +site ")
        .doesNotContain("No site does better");
  }

  @Test
  void twoUsersShareTheSurfacesGain() throws IOException {
    place("--set", "users.far={position: [60, 0, 6]}");

    double xM = Double.parseDouble(sites().get(0)[1]);
    double costs = Math.pow(10, -powerDbm(xM, 20) / 10) + Math.pow(10, -powerDbm(xM, 60) / 10);
    assertThat(Double.parseDouble(sites().get(0)[8]))
        .isCloseTo(-10 * Math.log10(costs), within(0.01));
  }

  @Test
  void twoUsersInOneBeamCostNoMoreThanOne() throws IOException {
    place("--set", "users.beside={position: [20, 0, 6.1]}");

    assertThat(Double.parseDouble(sites().get(0)[8])).isCloseTo(powerDbm(0, 20), within(0.01));
  }

  @Test
  void aSecondSurfaceGoesWhereTheFirstDoesNotHelp() throws IOException {
    place(
        "--surface=second",
        "--set=surfaces.ris.position=[0, 39.95, 6]",
        "--set=surfaces.second={rows: 8, columns: 8, position: [0, 0, 90], enabled: false}",
        "--set=users.south={position: [4, -25, 6]}",
        "--set=obstacles.roof={shape: box, from: [2, -20, 0], to: [30, -18, 20]}",
        "--set=obstacles.south={shape: wall, from: [-40, -70, 0], to: [40, -70, 0], height: 9}");

    assertThat(sites().get(0)[2]).isEqualTo("-69.95");
    assertThat(sites().get(0)[7]).isEqualTo("0");
    assertThat(sites().get(sites().size() - 1)[7]).isEqualTo("0.5");
    assertThat(out.resolve("variants.yaml")).content().contains("surfaces.second.enabled: true");
  }

  @Test
  void aHornThatPointsAtTheSurfaceFollowsIt() throws IOException {
    place("--set=transmitters.tx.antenna=horn", "--set=transmitters.tx.gain=20 dBi");

    assertThat(Double.parseDouble(sites().get(0)[8])).isCloseTo(powerDbm(0, 20) + 20, within(0.05));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "surfaces.ris.phase_bits=2",
        "surfaces.ris.reflection_loss=6 dB",
        "surfaces.ris.control.solver=fixed",
        "surfaces.ris.mobility={model: circle, centre: [0, -70, 6], radius: 9, speed: 1}",
        "users.ue.mobility={model: constant-velocity, start: [20, 0, 6], velocity: [1, 0, 0]}",
        "transmitters.tx.mobility={model: constant-velocity, start: [-20, 0, 6], velocity: [0, 1, 0]}",
        "transmitters.tx.antenna={rows: 2, columns: 2}",
        "path_loss={to_surface: umi, from_surface: umi}",
        "transmitters=[{name: a, cell: a, power: 1 W, position: [-20, 0, 6]},"
            + " {name: b, cell: b, power: 1 mW, position: [-90, 0, 6]}]",
        "access=tdma; surfaces.ris.control.sharing=turns; users.b={position: [40, 0, 6]}",
        "bandwidth=1 MHz; access=tdma; outage_threshold=3 dB",
        "diffraction=true; direct_path=false"
      })
  void theRatingForetellsTheFullRun(String changes) throws IOException {
    Outcome outcome =
        place(
            Stream.concat(
                    Stream.of("--rank-by=blocked_p5_dbm"),
                    Stream.of(changes.split("; ")).map("--set="::concat))
                .toArray(String[]::new));

    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(Double.parseDouble(sites().get(0)[8]))
        .isCloseTo(Double.parseDouble(sites().get(0)[12]), within(1.0));
  }

  @Test
  void ofACrowdTheTerminalListsThoseMostInOutageFirst() {
    // Both are without signal at the 5th percentile, but the runner for only half of the time.
    Outcome outcome =
        Outcome.ok(
            "run",
            yard,
            "--set=users=[{name: seen, count: 20, mobility: {model: circle, centre: [-20, 20, 6], radius: 2, speed: 1}},"
                + " {name: runner, mobility: {model: constant-velocity, start: [-9, 0, 6], velocity: [14, 0, 0]}},"
                + " {name: hidden, position: [20, 0, 6]}]",
            "--no-report",
            "--out",
            out);

    assertThat(outcome.out().lines().skip(1).limit(2).map(line -> line.split(" ")[0]))
        .containsExactly("hidden", "runner");
  }

  @Test
  void theReportColoursTheFacadesThatReachAUser() throws IOException {
    Outcome.ok("place", yard, "--out", out);

    String charts =
        Files.readString(out.resolve("report.html")).split("id=\"charts\">|</script>")[1];
    JsonObject map = JsonParser.parseString(charts).getAsJsonArray().get(0).getAsJsonObject();
    assertThat(map.getAsJsonArray("sites")).hasSize(19);
    assertThat(map.getAsJsonArray("sites").get(0).toString()).startsWith("[-2.5,39.95,2.5,39.95,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --surface=rsi                                    | no surface 'rsi'; did you mean 'ris'?
          --set=surfaces.b={rows: 2, columns: 2, position: [0, 0, 90]} | name the one to place, of ris, b
          --height=30m                                     | the highest ends at 20 m
          --height=15m                                     | both a transmitter and a user in view
          --height=tall                                    | --height
          --step=0                                         | --step: must be a positive length
          --set=obstacles=[]                               | there is no facade to try
          --set=users.ue.position={r: 9, theta: 0, phi: 0} | would move with it
          --rank-by=outage                                 | has no metric 'outage'
          """)
  void aMistakeIsNamedAndNothingIsWritten(String option, String message) {
    Outcome outcome = place(option);

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
    assertThat(out).doesNotExist();
  }
}
