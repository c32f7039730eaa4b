package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fairbeam.io.scenario.ResolvedScenario;
import org.fairbeam.io.scenario.ScenarioFile;
import org.fairbeam.simulation.Metrics;
import org.fairbeam.simulation.Simulation;
import org.fairbeam.simulation.Snapshot;
import org.fairbeam.simulation.Warning;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Buildings and two laws, from a scenario file to its results. */
class BuildingsTest {
  /** The house hides the car from the mast until it is at x = 0, after 1.95 s. */
  private static final String STREET =
      """
      frequency: 3.5 GHz
      duration: 4 s
      direct_path: true
      surfaces: [{name: ris, rows: 8, columns: 8, position: [4.9, 15, 6], normal: [1, 0, 0]}]
      transmitters: [{name: gnb, power: 30 dBm, position: [10, 0, 10]}]
      users: [{name: car, mobility: {model: constant-velocity, start: [-19.5, 40, 1.5], velocity: [10, 0, 0]}}]
      obstacles: [{name: house, shape: polygon, corners: [[-25, 10], [5, 10], [5, 20], [-25, 20]], height: 15 m}]
      """;

  private static final String HIDDEN = "users.car.position=[-20, 100, 1.5]";

  @TempDir Path folder;
  private Path street;

  @BeforeEach
  void writeTheStreet() throws IOException {
    street = Files.writeString(folder.resolve("street.yaml"), STREET);
  }

  private ResolvedScenario resolve(String... overrides) {
    return ScenarioFile.read(street).resolve(List.of(overrides));
  }

  private Metrics run(String... overrides) {
    return Simulation.run(resolve(overrides).scenario());
  }

  private static double solvedDbm(Path file, String... overrides) {
    return Snapshot.solve(ScenarioFile.read(file).resolve(List.of(overrides)).scenario())
        .sample()
        .readings()
        .get(0)
        .powerDbm();
  }

  @ParameterizedTest
  @CsvSource({"clear-street, true", "oblique-wall, true", "facade, true", "facade, false"})
  void whatIsClearOfAHopOrCarriesItsSurfaceCostsNothing(String fault, boolean diffraction) {
    Path file = Outcome.ROOT.resolve("src-test/cases/faults/" + fault + ".yaml");

    assertThat(solvedDbm(file, "diffraction=" + diffraction))
        .isCloseTo(solvedDbm(file, "obstacles=null"), within(1e-6));
  }

  @Test
  void theResultsTellTheTimeWithoutLineOfSight() throws IOException {
    Path out = folder.resolve("out");

    Outcome outcome = Outcome.ok("run", street, "--no-report", "--out", out);

    assertThat(outcome.err()).doesNotContain("ris'");
    assertThat(Files.readAllLines(out.resolve("power.csv")).get(0)).endsWith(",line_of_sight");
    assertThat(Outcome.rows(out.resolve("power.csv")))
        .hasSize(41)
        .allSatisfy(
            row ->
                assertThat(row[row.length - 1]).isEqualTo("" + (Double.parseDouble(row[2]) > 0)));
    JsonObject blocked = Outcome.summary(out).getAsJsonObject("blocked");
    assertThat(blocked.get("share").getAsDouble()).isCloseTo(1.95 / 4, within(0.005));
    assertThat(blocked.get("samples").getAsInt()).isEqualTo(20);
    assertThat(blocked.get("outage_share").getAsDouble()).isCloseTo(1, within(1e-9));
    assertThat(blocked.get("longest_outage_s").getAsDouble()).isCloseTo(1.95, within(0.02));
  }

  @Test
  void aComparisonRanksByTheBlockedTime() throws IOException {
    Path out = folder.resolve("out");

    Outcome.ok(
        "compare",
        street,
        "--set=duration=1s",
        "--vary=path_loss.direct=free-space,umi",
        "--vary=obstacles.house.height=1m,15m",
        "--replications=2",
        "--rank-by=blocked_median_dbm",
        "--out",
        out);

    assertThat(Files.readAllLines(out.resolve("runs.csv")).get(0))
        .contains("blocked_median_dbm", "blocked_p5_dbm", "blocked_outage_share");
  }

  @ParameterizedTest
  @ValueSource(strings = {"direct", "to_surface", "from_surface"})
  void aBlockedHopIsItsLawUnderRayleighAndAClearOneItsOther(String hop) {
    String laws = "path_loss." + hop + "=";
    String screen = "obstacles=[{shape: wall, from: [8, -50, 0], to: [8, 200, 0]}]";
    List<String> scene =
        List.of(
            "surfaces.ris.position=[0, 0, 6]",
            "surfaces.ris.normal=[" + (hop.equals("direct") ? -1 : 1) + ", 0, 0]",
            "direct_path=" + hop.equals("direct"),
            "transmitters.gnb.position=[" + (hop.equals("from_surface") ? 5 : 30) + ", 20, 10]",
            "users.car.position=[" + (hop.equals("from_surface") ? 30 : 5) + ", 40, 1.5]");
    double blockedDbm = solved(scene, laws + "umi", screen, "diffraction=true");

    assertThat(blockedDbm)
        .isCloseTo(
            solved(scene, laws + "umi-nlos", "obstacles=null", "multipath." + hop + "=rayleigh"),
            within(1e-9));
    assertThat(
            solved(
                scene,
                laws + "umi",
                "obstacles=[{shape: wall, from: [8, -90, 0], to: [8, -80, 0]}]"))
        .isCloseTo(solved(scene, laws + "umi-los", "obstacles=null"), within(1e-9));
  }

  private double solved(List<String> scene, String... more) {
    List<String> all = new ArrayList<>(scene);
    all.addAll(List.of(more));
    return solvedDbm(street, all.toArray(String[]::new));
  }

  @Test
  void aMovingObstacleAddsItsLossToTheBlockedLaw() {
    List<String> scene = List.of(HIDDEN, "path_loss.direct={blocked: {exponent: 3}}");
    String bus =
        "obstacles.bus={shape: box, from: [-9, -1, 0], to: [9, 1, 9], loss: 7 dB,"
            + " mobility: {model: constant-velocity, start: [-14, 80, 0], velocity: [1, 0, 0]}}";

    assertThat(solved(scene) - solved(scene, bus)).isCloseTo(7, within(1e-9));
  }

  @Test
  void aUserJoinsNoCellForABeamOverABlockedHop() {
    // The wall hides the large surface, whose beam would be 24 dB stronger if it could be formed.
    List<String> overrides =
        List.of(
            "direct_path=false",
            "path_loss.from_surface={blocked: free-space}",
            "users.car.position=[40, 15, 1.5]",
            "transmitters.gnb.position=[10, 15, 40]",
            "surfaces.big={rows: 16, columns: 16, position: [60, 15, 6], normal: [-1, 0, 0]}",
            "obstacles.wall={shape: wall, from: [50, 0, 0], to: [50, 30, 0], height: 8 m}");
    List<String> clear = new ArrayList<>(overrides);
    clear.add("obstacles.wall=null");

    assertThat(surfaceOfCar(clear)).isEqualTo("big");
    assertThat(surfaceOfCar(overrides)).isEqualTo("ris");
  }

  private String surfaceOfCar(List<String> overrides) {
    return Snapshot.solve(ScenarioFile.read(street).resolve(overrides).scenario())
        .sample()
        .readings()
        .get(0)
        .surface()
        .orElseThrow();
  }

  @Test
  void warningsNameTheBuildingAndTheHop() {
    String deep = "surfaces.ris.position=[4.7, 15, 6]";
    String shed = "obstacles.shed={shape: box, from: [10, 14, 0], to: [12, 16, 9]}";

    assertThat(resolve().warnings()).isEmpty();
    assertThat(resolve(deep).warnings())
        .singleElement()
        .asString()
        .contains("surfaces.ris", "building 'house'");
    assertThat(resolve("transmitters.gnb.position=[0, 15, 10]").warnings())
        .singleElement()
        .asString()
        .contains("transmitters.gnb", "building 'house'");
    assertThat(run(deep, "duration=0s").warnings())
        .extracting(Warning::message)
        .singleElement()
        .asString()
        .contains("to_surface", "building 'house'");
    assertThat(run(shed, "duration=0s", "users.car.position=[30, 15, 1.5]").warnings())
        .extracting(Warning::message)
        .singleElement()
        .asString()
        .contains("from_surface", "box 'shed'");
  }

  /** At the equator, 0.0001 degrees are 11.132 m to the east and 11.057 m to the north. */
  private List<String> towns() throws IOException {
    Files.writeString(
        folder.resolve("a.xml"),
        "<shapes><poly id='h' type='building' geo='1' shape='-0.0002,0.0001 0,0.0001 0,0.0002 -0.0002,0.0002'/></shapes>");
    Files.writeString(
        folder.resolve("b.osm"),
        """
        <osm><node id='1' lon='0' lat='0.0001'/><node id='2' lon='-0.0002' lat='0.0001'/>
        <node id='3' lon='-0.0002' lat='0.0002'/><node id='4' lon='0' lat='0.0002'/>
        <way id='7'><nd ref='1'/><nd ref='2'/><nd ref='3'/><nd ref='4'/><nd ref='1'/><tag k='building' v='yes'/></way></osm>""");
    Files.writeString(
        folder.resolve("c.json"),
        "{\"type\": \"Polygon\", \"coordinates\": [[[0, 0.0002], [-0.0002, 0.0002], [-0.0002, 0.0001], [0, 0.0001], [0, 0.0002]]]}");
    return List.of("a.xml", "b.osm", "c.json");
  }

  @Test
  void oneTownInThreeFormatsSharesATracesOriginAndGivesTheSameRows() throws IOException {
    Files.writeString(
        folder.resolve("car.csv"), "time,lat,lon\n0,0,0\n1,0.0004,0\n4,0.0004,-0.0003\n");
    List<String> logs = new ArrayList<>();
    for (String town : towns()) {
      Path out = folder.resolve("out-" + town);
      Outcome.ok(
          "run",
          street,
          "--no-report",
          "--out",
          out,
          "--set=measure_every=samples",
          "--set=users.car.mobility={model: trace, file: car.csv, height: 1.5 m}",
          "--set=obstacles=[{file: " + town + ", height: 15 m, offset: [-1, 0, 0]}]");
      logs.add(Files.readString(out.resolve("power.csv")));

      assertThat(Outcome.summary(out).getAsJsonObject("source").getAsJsonObject("sha256").keySet())
          .anyMatch(file -> file.endsWith(town));
      // The corner at [-1, 22.11] hides the car west of x = -12, which it passes after 2.08 s.
      assertThat(logs.get(0).lines().filter(row -> row.endsWith("false"))).hasSize(20);
    }
    assertThat(logs).containsOnly(logs.get(0));
  }

  @Test
  void buildingsThatDoNotBelongToTheUsersDrawAWarning() throws IOException {
    String town = "obstacles=[{file: " + towns().get(1) + ", height: 15 m%s}]";
    String trace = "users.car.mobility={model: trace, file: car.csv}";
    Files.writeString(folder.resolve("car.csv"), "time,x,y\n0,30,40\n4,50,40\n");

    assertThat(resolve(trace, town.formatted(", origin: {latitude: 0, longitude: 0}")).warnings())
        .isEmpty();
    assertThat(resolve(trace, town.formatted("")).warnings())
        .singleElement()
        .asString()
        .contains("only by chance", "`origin`");
    assertThat(resolve(trace, town.formatted(", origin: {latitude: 0.1, longitude: 0}")).warnings())
        .singleElement()
        .asString()
        .contains("nowhere near", "--fcd-output.geo");
  }

  @Test
  void aMapIsNeverOverwritten() throws IOException {
    Path out = Files.createDirectory(folder.resolve("out"));
    Path map = Files.move(folder.resolve(towns().get(2)), out.resolve("summary.json"));
    String before = Files.readString(map);

    Outcome outcome =
        Outcome.of(
            "run", street, "--out", out, "--set=obstacles=[{file: out/summary.json, height: 9}]");

    assertThat(outcome.status()).isNotZero();
    assertThat(map).hasContent(before);
  }
}
