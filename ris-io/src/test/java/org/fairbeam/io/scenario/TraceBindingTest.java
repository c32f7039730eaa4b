package org.fairbeam.io.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.User;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceBindingTest {
  private static final String ANN = "{model: trace, file: ann.gpx";
  private static final String BOB = "{model: trace, file: bob.gpx";

  @TempDir Path folder;

  @BeforeEach
  void writeWalks() throws IOException {
    walk("ann", 48.1, 11.5, 30);
    walk("bob", 48.1005, 11.501, 0);
  }

  private void walk(String name, double lat, double lon, int second) throws IOException {
    String point = "<trkpt lat='%s' lon='%s'><time>2031-03-04T10:00:%02dZ</time></trkpt>";
    Files.writeString(
        folder.resolve(name + ".gpx"),
        "<gpx><trk><name>%s</name><trkseg>%s%s</trkseg></trk></gpx>"
            .formatted(
                name, point.formatted(lat, lon, second), point.formatted(lat, lon, second + 10)));
  }

  private ResolvedScenario resolve(String first, String second, String... overrides) {
    String text =
        Scenarios.SMALL.replace("columns: 4", "columns: 4, position: [0, -30, -5]")
            + "  - {name: a, mobility: %s}}\n  - {name: b, mobility: %s}}\n"
                .formatted(first, second);
    return ScenarioFile.parse("s.yaml", text, folder).resolve(List.of(overrides));
  }

  /** Asserts when and where a user first appears, also in the scenario as `check` prints it. */
  private void assertStart(
      ResolvedScenario resolved, String name, double timeS, double x, double y) {
    ResolvedScenario again =
        ScenarioFile.parse("again", resolved.toYaml(), folder).resolve(List.of());
    assertThat(again.toYaml()).isEqualTo(resolved.toYaml());
    for (ResolvedScenario each : List.of(resolved, again)) {
      User user =
          each.scenario().users().stream()
              .filter(u -> u.name().equals(name))
              .findAny()
              .orElseThrow();
      Track track = user.mobility().track(1, name);
      assertThat(track.straightUntil(-1000)).as(name).isEqualTo(timeS);
      assertThat(track.position(timeS).distanceTo(new Vector3(x, y, 0))).as(name).isLessThan(1e-3);
    }
  }

  @Test
  void tracesShareTheFirstPlaceAndTheEarliestDate() {
    ResolvedScenario resolved = resolve(ANN, BOB);
    assertStart(resolved, "ann", 30, 0, 0);
    assertStart(resolved, "bob", 0, 74.480, 55.597);
    assertThat(resolved.toYaml()).contains("latitude: 48.1 deg", "2031-03-04T10:00:00Z");
    assertThat(resolved.warnings()).isEmpty();
  }

  @Test
  void transmittersAndReferencePointsShareThemToo() {
    String group = "{model: reference-point-group, radius: 0.5 mm, member_speed: 0.01, reference: ";
    assertStart(resolve(ANN, group + BOB + "}"), "b", 0, 74.480, 55.597);
    ResolvedScenario resolved =
        resolve(
            ANN,
            ANN + ", prefix: x",
            "transmitters=[{name: t, power: 1 W, mobility: " + BOB + ", height: 9}}]");
    assertStart(resolved, "ann", 30, -74.481, -55.596);
  }

  @Test
  void soDoSurfacesAndObstacles() {
    String other = ANN + ", prefix: x";
    String surface = "surfaces=[{name: r, rows: 2, columns: 2, mobility: " + BOB + ", height: 9}}]";
    assertStart(resolve(ANN, other, surface), "ann", 30, -74.481, -55.596);
    String bus = "obstacles=[{shape: box, from: [0, 0, 0], to: [2, 2, 2], mobility: " + BOB + "}}]";
    ResolvedScenario resolved = resolve(ANN, other, bus);
    assertStart(resolved, "ann", 30, 0, 0);
    assertThat(resolved.toYaml().split("latitude: 48.1 deg", -1)).hasSize(4);
  }

  @Test
  void whatOneTraceSetsHoldsForTheOthers() {
    ResolvedScenario resolved =
        resolve(
            ANN,
            BOB
                + ", origin: {latitude: 48.1005, longitude: 11.501}, time_origin: 2031-03-04T10:00:05Z");
    assertStart(resolved, "ann", 25, -74.481, -55.596);
    assertStart(resolved, "bob", -5, 0, 0);
  }

  @Test
  void aTimeShiftKeepsATracesOwnClock() {
    ResolvedScenario aligned = resolve(ANN + ", time_shift: 30 s", BOB);
    assertStart(aligned, "ann", 30, 0, 0);
    assertThat(aligned.warnings()).isEmpty();
    ResolvedScenario apart = resolve(ANN + ", time_shift: 0 s", BOB);
    assertStart(apart, "ann", 0, 0, 0);
    assertStart(resolve(ANN + ", " + advice(apart), BOB), "ann", 30, 0, 0);
  }

  @Test
  void aTraceThatTheSharedClockPutsOutsideTheRunGetsARemedy() {
    String remedy = advice(resolve(ANN, BOB, "duration=9 s"));
    ResolvedScenario resolved = resolve(ANN + ", " + remedy, BOB, "duration=9 s");
    assertStart(resolved, "ann", 0, 0, 0);
    assertStart(resolved, "bob", 0, 74.480, 55.597);
  }

  private static String advice(ResolvedScenario resolved) {
    assertThat(resolved.warnings()).hasSize(1);
    return resolved.warnings().get(0).replaceFirst(".*`(time_\\w+: .*)`.*", "$1");
  }

  @Test
  void aSingleTraceStaysAsItWas() {
    ResolvedScenario resolved = resolve(ANN, ANN + ", prefix: x, time_shift: 2 s");
    assertStart(resolved, "ann", 0, 0, 0);
    assertStart(resolved, "xann", 2, 0, 0);
    assertThat(resolved.toYaml()).doesNotContain("origin");
  }

  @Test
  void tablesWithUnixTimesJoinTheClockUnderTheirEntrysName() throws IOException {
    long ms = Instant.parse("2031-03-04T10:00:32.500Z").toEpochMilli();
    Files.writeString(
        folder.resolve("cab.txt"), "48.1005 11.501 0 " + ms + "\n48.1005 11.501 0 " + (ms + 9000));
    for (String columns : List.of("{lat: 1, lon: 2, time: 4}", "'lat=1,lon=2,time=4'")) {
      String cab = "{model: trace, file: cab.txt, time_unit: ms, columns: " + columns;
      assertStart(resolve(ANN, cab), "b", 2.5, 74.480, 55.597);
      String other = "{model: constant-velocity, start: [0, 0, 9], velocity: [1, 0, 0]";
      String remedy = advice(resolve(other, cab, "duration=9 s"));
      assertStart(resolve(other, cab + ", " + remedy), "b", 0, 0, 0);
    }
  }

  @Test
  void theScenarioFormOfAnErrorsAdviceWorks() throws IOException {
    Files.writeString(folder.resolve("eth.txt"), "25 1.0 10 0\n50 1.0 20 0\n");
    String eth = "{model: trace, file: eth.txt, time_unit: 25 Hz, length_unit: ft";
    String error = catchThrowable(() -> resolve(ANN, eth)).getMessage();
    assertThat(error).contains("columns: {time: N, node: N, x: N, y: N}");
    String columns = "columns: {time: 1, node: 2, x: 3, y: 4}";
    assertStart(resolve(ANN, eth + ", " + columns), "1", 1, 3.048, 0);
    for (String wrong :
        List.of(
            "columns: {x: 0}",
            "columns: {tiem: 1}",
            "time_origin: soon",
            "date_format: soon",
            "until: -1 s")) {
      assertThatThrownBy(() -> resolve(ANN, eth + ", " + wrong))
          .hasMessageContaining("users.b.mobility." + wrong.substring(0, wrong.indexOf(':')));
    }
    assertThatThrownBy(
            () -> resolve(ANN, eth + ", " + columns + ", time_origin: 2031-03-04T10:00:00Z"))
        .hasMessageContaining("neither dates nor Unix times");
  }
}
