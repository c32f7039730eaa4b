package org.fairbeam.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fairbeam.channel.Decibels;
import org.fairbeam.io.internal.page.Format;
import org.fairbeam.io.internal.page.Page;
import org.fairbeam.io.internal.page.PageTest;
import org.fairbeam.io.scenario.ResolvedScenario;
import org.fairbeam.io.scenario.ScenarioFile;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.simulation.EngineProvider;
import org.fairbeam.simulation.MetricsCollector;
import org.fairbeam.simulation.Simulation;
import org.fairbeam.simulation.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportsTest {
  private static final String NAME = "</script><b>{a}";
  private static final String STREET =
      """
      frequency: 3.4 GHz
      duration: 1 s
      surfaces:
        - {name: ris, rows: 4, columns: 8, position: [0, 0, 5], normal: [0, 1, 0],
           control: {every: 500 ms, latency: 100 ms}}
      transmitters:
        - {name: gnb, power: 40 dBm, position: [-10, 20, 10]}
      obstacles:
        - {shape: wall, from: [5, 15, 0], to: [9, 15, 0]}
      users:
        - {name: "%s", position: [-4, 12, 1.5]}
        - name: car
          mobility:
            model: waypoints
            points: [{time: 0, position: [0, 20, 1.5]}, {time: 1, position: [20, 20, 1.5]}]
      """
          .formatted(NAME);

  @TempDir Path directory;

  private ResolvedScenario street(String... overrides) {
    return ScenarioFile.parse("street.yaml", STREET, directory).resolve(List.of(overrides));
  }

  private Path run(ResolvedScenario resolved, Consumer<Simulation> more) throws IOException {
    RunReport report = new RunReport(resolved);
    MetricsCollector metrics = MetricsCollector.after(resolved.warmUp(), resolved.scenario());
    ServiceLoader.load(EngineProvider.class)
        .findFirst()
        .orElseThrow()
        .run(
            resolved.scenario(),
            more.andThen(s -> s.addListener(metrics)).andThen(report::listenTo));
    Path file = directory.resolve(Page.NAME);
    report.write(file, "street", metrics.snapshot());
    return file;
  }

  private static JsonObject chart(Path page, int index) throws IOException {
    String html = Files.readString(page);
    int start = html.indexOf('[', html.indexOf("id=\"charts\""));
    JsonArray charts =
        JsonParser.parseString(html.substring(start, html.indexOf("</script>", start)))
            .getAsJsonArray();
    return charts.get(index).getAsJsonObject();
  }

  private static double cell(JsonObject raster, int column, int row) {
    return ByteBuffer.wrap(Base64.getDecoder().decode(raster.get("cells").getAsString()))
            .order(ByteOrder.LITTLE_ENDIAN)
            .getShort(2 * (row * raster.get("columns").getAsInt() + column))
        / 100.0;
  }

  private static double centre(JsonObject axis, int cell, JsonElement cells) {
    double min = axis.get("min").getAsDouble();
    return min + (axis.get("max").getAsDouble() - min) * (cell + 0.5) / cells.getAsInt();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "seed=1",
        "surfaces.ris.control.dead_time=200 ms",
        "surfaces.ris.mobility={model: constant-velocity, start: [0, 0, 5], velocity: [-2, 0, 0]}",
        "obstacles=[{shape: box, from: [0, 0, 0], to: [12, 12, 9], loss: 6 dB, mobility: "
            + "{model: constant-velocity, start: [-25, 12, 0], velocity: [50, 0, 0]}}]",
        "transmitters.gnb.antenna={pattern: sector, towards: car}",
        // The second cell has the car, and so interferes, only for a part of the run.
        "transmitters=[{name: a, cell: a, power: 1 W, position: [-10, 20, 3]}, "
            + "{name: b, cell: b, power: 1 W, position: [30, 20, 3]}]",
        "transmitters=[{name: drone, power: 1 W, mobility: {model: waypoints, points: "
            + "[{time: 0, position: [0, 9, 9]}, {time: 1, position: [-3, 9, 9]}]}}]"
      })
  void everyInstantShowsTheMapOfItsOwnTime(String change) throws IOException {
    ResolvedScenario resolved = street(change, "direct_path=true");
    JsonObject scene = chart(run(resolved, simulation -> {}), 0);
    JsonArray maps = scene.getAsJsonArray("maps");
    JsonObject first = maps.get(0).getAsJsonObject();
    int column = first.get("columns").getAsInt() / 4;
    int row = first.get("rows").getAsInt() / 2;
    Vector3 point =
        new Vector3(
            centre(scene.getAsJsonObject("x"), column, first.get("columns")),
            centre(scene.getAsJsonObject("y"), row, first.get("rows")),
            1.5);
    JsonArray instants = scene.getAsJsonArray("instants");
    assertThat(instants).hasSize(11);
    ServiceLoader.load(EngineProvider.class)
        .findFirst()
        .orElseThrow()
        .run(
            resolved.scenario(),
            simulation ->
                simulation.onSample(
                    sample -> {
                      JsonObject instant = instants.remove(0).getAsJsonObject();
                      assertThat(instant.get("timeS").getAsDouble()).isEqualTo(sample.timeS());
                      JsonObject map = maps.get(instant.get("map").getAsInt()).getAsJsonObject();
                      assertThat(cell(map, column, row))
                          .isCloseTo(Decibels.toDbm(simulation.powerAtW(point)), within(0.006));
                      if (scene.has("sinrMaps")) {
                        JsonElement sinr =
                            scene.getAsJsonArray("sinrMaps").get(instant.get("map").getAsInt());
                        assertThat(cell(sinr.getAsJsonObject(), column, row))
                            .isCloseTo(
                                Math.min(327.67, simulation.readAt(point).sinrDb()), within(0.006));
                      }
                    }));
    assertThat(instants).isEmpty();
  }

  @Test
  void theSliderMovesUsersAndShowsTheirLoggedPower() throws Exception {
    double[] lastDbm = new double[1];
    Path page =
        run(street(), s -> s.onSample(sample -> lastDbm[0] = sample.readings().get(1).powerDbm()));
    JsonObject answer =
        Browser.inspect(
            page,
            """
            const slider = document.querySelector('.player input');
            slider.value = slider.max;
            slider.dispatchEvent(new Event('input'));
            const shown = Fairbeam.figures[0].chart.getZr().storage.getDisplayList(true);
            return shown.map(shape => shape.style.text).filter(Boolean);
            """);
    assertThat(PageTest.texts(answer, 0))
        .contains(NAME, "car", "ris", "x (m)", "t = 0.1 s", "phases from 100 ms ago");
    assertThat(PageTest.strings(answer.get("value")))
        .contains("t = 1 s", "phases from 500 ms ago", Format.dbm(lastDbm[0]))
        .doesNotContain("t = 0.1 s");
    // The car passes behind the wall.
    assertThat(PageTest.texts(answer, 1)).contains(NAME, "update", "none");
  }

  @Test
  void aRunWithoutUsersOrSignalStillHasAPage() throws Exception {
    Files.writeString(directory.resolve("late.csv"), "time,node,x,y\n50,a,1,2\n60,a,3,4\n");
    Path page =
        run(
            street(
                "users=[{name: late, mobility: {model: trace, file: late.csv}}]",
                "transmitters.gnb.position=[0, -9, 5]"),
            simulation -> {});
    assertThat(Files.readString(page)).contains("No user was present at any sample");
    assertThat(PageTest.texts(Browser.inspect(page, ""), 0)).contains("gnb");
  }

  @Test
  void aStreamOfBriefVisitsIsInViewAndBuysNoMoreMapsThanOneUser() throws IOException {
    // One node at a time crosses from (-30, 40) to (30, 50), in 20 ms of every 30 s.
    StringBuilder trace = new StringBuilder("time,node,x,y,z\n");
    for (int k = 0; k < 1000; k++) {
      trace.append("%1$s.01,n%2$s,-30,40,1\n%1$s.03,n%2$s,30,50,1\n".formatted(30 * k + 7, k));
    }
    Files.writeString(directory.resolve("brief.csv"), trace);
    Function<String, MapLayout> layoutOf =
        user ->
            new MapLayout(
                street("surfaces.ris.rows=1000", "users=[{name: u, " + user + "}]").scenario(),
                30_000);
    MapLayout stream = layoutOf.apply("mobility: {model: trace, file: brief.csv}");

    assertThat(stream.window.including(new double[] {-30, 40}).including(new double[] {30, 50}))
        .isEqualTo(stream.window);
    assertThat(MapBudget.of(stream, 1000, 30_001))
        .isEqualTo(MapBudget.of(layoutOf.apply("position: [0, 40, 1]"), 1000, 30_001));
  }

  @Test
  void ofACrowdTheWeakestAreDrawn() throws IOException {
    StringBuilder users = new StringBuilder("users=[");
    for (int k = 0; k < 300; k++) {
      users.append(
          "{name: u%d, position: [%d, %d, 1.5]}, "
              .formatted(k, -k % 20, k == 277 ? -5 : 10 + k / 20));
    }
    Path page = run(street(users + "]", "surfaces.ris.control.solver=fixed"), simulation -> {});
    assertThat(chart(page, 1).getAsJsonArray("series"))
        .extracting(series -> series.getAsJsonObject().get("name").getAsString())
        .hasSize(8)
        .contains("u277", "weakest of all");
    assertThat(Files.readString(page)).contains("<td>u299</td>", "The first 200 users");
  }

  @Test
  void solveShowsThePhasesAndPointsTheCutAtTheUser() throws Exception {
    ResolvedScenario resolved =
        street(
            "users=[{name: ue, position: {r: 30, theta: 25, phi: 60}}]",
            "obstacles=[]",
            "surfaces.ris={name: ris, rows: 12, columns: 16, element: isotropic}");
    Snapshot solved = Snapshot.solve(resolved.scenario());
    Path page = directory.resolve(Page.NAME);
    new SolveReport(resolved, solved, solved.upperBoundDbm())
        .write(page, NAME, OptionalDouble.empty());

    JsonObject cut = chart(page, 1).getAsJsonArray("series").get(0).getAsJsonObject();
    List<Double> levels =
        cut.getAsJsonArray("y").asList().stream().map(JsonElement::getAsDouble).toList();
    double peakDbm = Collections.max(levels);
    assertThat(peakDbm).isCloseTo(solved.sample().readings().get(0).powerDbm(), within(0.02));
    assertThat(cut.getAsJsonArray("x").get(levels.indexOf(peakDbm)).getAsDouble())
        .isCloseTo(25, within(0.5));
    assertThat(cell(chart(page, 3).getAsJsonObject("raster"), 5, 2))
        .isCloseTo(solved.phasesRad("ris")[2 * 16 + 5], within(0.006));
    assertThat(Files.readString(page)).contains("φ = 60°");
    assertThat(PageTest.texts(Browser.inspect(page, ""), 2)).contains("ue", "Power at 30 m (dBm)");
  }

  private static List<Double> numbers(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsDouble).toList();
  }

  private static JsonObject item(JsonObject parent, String key, int index) {
    return parent.getAsJsonArray(key).get(index).getAsJsonObject();
  }

  @Test
  void theColoursSpanWhatTheHiddenReceiveAndTheHeaderCountsWhoTakesPart() throws Exception {
    Files.writeString(
        directory.resolve("late.csv"), "time_s,node,x_m,y_m,z_m\n5,late,1,9,1\n6,late,2,9,1");
    Path page =
        run(
            street(
                "direct_path=true",
                "surfaces.ris.enabled=false",
                "users.late={mobility: {model: trace, file: late.csv}}",
                "obstacles=[{shape: polygon, corners: [[-7, 13], [-3, 13], [-3, 15], [-7, 15]],"
                    + " height: 20 m, loss: 90 dB}]"),
            simulation -> {});

    JsonObject seen = Browser.inspect(page, "return document.body.innerText");

    assertThat(seen.get("value").getAsString())
        .contains("2 users · 1 building", "Hidden, median\n-115.4 dBm");
    // Free space over 13.1 m leaves -25.4 dBm, and the house -115.4. The car has about -30.
    assertThat(item(seen, "charts", 0).get("texts").toString())
        .contains("\"-110\"", "\"-120\"")
        .doesNotContain("\"-40\"");
  }

  @Test
  void whatMovesOrPointsIsDrawnAsItIsAtEachInstant() throws Exception {
    Path page =
        run(
            street(
                // A quarter turn to the left, after which it faces -x.
                "surfaces.ris.mobility={model: waypoints, points: [{time: 0, position: [0, 0, 5]},"
                    + " {time: 0.5, position: [4, 0, 5]}, {time: 2, position: [4, 9, 5]}]}",
                "surfaces.ris.turns=true",
                "obstacles=[{shape: box, from: [0, 0, 0], to: [4, 2, 3], mobility: "
                    + "{model: constant-velocity, start: [0, 8, 0], velocity: [10, 0, 0]}}]",
                "transmitters.gnb.position=[-10, 20, 1.5]",
                "transmitters.gnb.antenna={pattern: sector, towards: car}",
                "users.car.antenna={pattern: sector, towards: travel}",
                "path_loss={to_surface: {exponent: 2.2}}"),
            simulation -> {});

    JsonObject last = item(chart(page, 0), "instants", 10);
    assertThat(numbers(item(last, "surfaces", 0).get("at"))).containsExactly(4.0, 3.0);
    assertThat(numbers(item(last, "surfaces", 0).get("facing"))).containsExactly(-1.0, 0.0);
    JsonObject x = chart(page, 0).getAsJsonObject("x");
    double unitM = (x.get("max").getAsDouble() - x.get("min").getAsDouble()) / 10_000;
    double topM = chart(page, 0).getAsJsonObject("y").get("max").getAsDouble();
    assertThat(last.getAsJsonObject("obstacles").get("cut").getAsString())
        .as("a box whose first corner is at 8, 7")
        .startsWith(
            "M%s %sl"
                .formatted(
                    Math.round((8 - x.get("min").getAsDouble()) / unitM),
                    Math.round((topM - 7) / unitM)));
    assertThat(numbers(last.getAsJsonArray("transmitters").get(0))).endsWith(1.0, 0.0);
    assertThat(last.getAsJsonArray("users").get(1).toString()).endsWith(",1,0]");
    assertThat(Files.readString(page))
        .contains("sector antenna of 0 dBi, towards car", "exponent 2.2", "turns with its heading");
    assertThat(PageTest.texts(Browser.inspect(page, ""), 0)).contains("ris");
  }

  @Test
  void aNetworkShowsSinrThroughputAndWhoServesWhom() throws Exception {
    ResolvedScenario resolved =
        street(
            "access=tdma",
            "bandwidth=10 MHz",
            "direct_path=true",
            "obstacles=[]",
            "transmitters=[{name: a, cell: '<i>', power: 1 W, position: [-9, 20, 3]},"
                + " {name: b, cell: b, power: 1 W, position: [30, 20, 3]}]",
            "surfaces.ris.control.sharing=turns",
            "surfaces.tile={rows: 2, columns: 2, position: [1, 0, 5], normal: [0, 1, 0],"
                + " control: {with: ris}}",
            "surfaces.back={rows: 2, columns: 2, position: [9, 0, 5], normal: [0, -1, 0], idle: 'off'}");
    Path page = run(resolved, simulation -> {});

    // Lane, from, to and state. The car passes the border, at x = 10.5 m, between two samples.
    assertThat(chart(page, 6).get("spans").toString()).endsWith("[1,0,0.6,1],[1,0.6,1,0]]");
    // The first turns take effect after the latency.
    assertThat(chart(page, 8).get("spans").toString()).isEqualTo("[[0,0.1,1,0],[1,0.1,1,1]]");
    JsonObject answer =
        Browser.inspect(
            page,
            """
            document.querySelector('.layers button').click();
            const shown = Fairbeam.figures[0].chart.getZr().storage.getDisplayList(true);
            return shown.map(shape => shape.style.text).filter(Boolean);
            """);
    assertThat(PageTest.texts(answer, 0))
        .contains("SINR (dB)", "tile", "back (idle)", "phases from 100 ms ago");
    assertThat(PageTest.strings(answer.get("value")))
        .contains("Received power")
        .doesNotContain("SINR");
    assertThat(PageTest.texts(answer, 2)).contains("SINR (dB)", "handover");
    assertThat(PageTest.texts(answer, 3)).contains("Throughput (Mbit/s)");
    assertThat(PageTest.texts(answer, 6)).contains("<i>", NAME);
    assertThat(Files.readString(page)).doesNotContain("broadcast rate");

    new SolveReport(resolved, Snapshot.solve(resolved.scenario()), Double.NaN)
        .write(page, "solved", OptionalDouble.empty());
    assertThat(Files.readString(page))
        .contains("The first of 2 turns", "under the controller of ris", "and so is off", "Airtime")
        .doesNotContain("Upper bound");
  }

  @Test
  void theRateOfSeveralUsersIsCalledABroadcastRate() throws IOException {
    assertThat(Files.readString(run(street("bandwidth=10 MHz"), simulation -> {})))
        .contains("broadcast rate", "set access")
        .doesNotContain("Who serves whom", "Radio and network");
  }
}
