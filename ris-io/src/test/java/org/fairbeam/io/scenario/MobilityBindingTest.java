package org.fairbeam.io.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.fairbeam.mobility.Area;
import org.fairbeam.mobility.GaussMarkov;
import org.fairbeam.mobility.Interval;
import org.fairbeam.mobility.ManhattanGrid;
import org.fairbeam.mobility.Mobility;
import org.fairbeam.mobility.RandomDirection;
import org.fairbeam.mobility.RandomWalk;
import org.fairbeam.mobility.RandomWaypoint;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MobilityBindingTest {
  private static final Area YARD = Area.rectangle(new Vector3(10, 20, 1.5), 30, 20);
  private static final String AREA = "area: {origin: [10, 20, 1.5], size: [30, 20]}";

  private final Scenario scenario =
      ScenarioFile.read(Scenarios.FOLDER.resolve("every-key-mobility.yaml"))
          .resolve(List.of())
          .scenario();

  private Track track(String name) {
    return scenario.users().stream()
        .filter(user -> user.name().equals(name))
        .findFirst()
        .orElseThrow()
        .mobility()
        .track(1, name);
  }

  private void assertAt(String name, double timeS, double x, double y, double z) {
    assertThat(track(name).position(timeS).distanceTo(new Vector3(x, y, z)))
        .as(name)
        .isLessThan(1e-3);
  }

  private static String user(String keys) {
    return Scenarios.SMALL + "  - {name: m, " + keys + "}\n";
  }

  @Test
  void givenPathsFollowTheirKeys() {
    assertAt("line", 2, 21, 2, 1);
    assertAt("lap", 4.5, 8, 0, 1);
    assertAt("lap", 6, 8, 3, 1);
    assertAt("lap", 11, 0, 2, 1);
    assertAt("lap", 13, 2, 0, 1);
    assertAt("ring", Math.PI, 2, 0, 1);
  }

  @Test
  void randomModelsWalkAsTheyDoFromJava() {
    Area sky = Area.box(Vector3.ZERO, new Vector3(500, 500, 100));
    Map<String, Mobility> models =
        Map.of(
            "stroller2",
                RandomWaypoint.in(YARD, new Interval(1, 2))
                    .withPause(new Interval(0, 3))
                    .withSteadyState(),
            "leaver", RandomWaypoint.in(YARD, Interval.exactly(1)).withStart(YARD.min()),
            "ant",
                RandomWalk.in(YARD, new Interval(0, 2))
                    .withTurnEvery(3)
                    .withStart(new Vector3(11, 21, 1.5)),
            "beetle", RandomWalk.in(YARD, Interval.exactly(2)).withTurnAfter(1),
            "mower",
                RandomDirection.in(YARD, Interval.exactly(3))
                    .withPause(Interval.exactly(2))
                    .withStart(new Vector3(12, 22, 1.5)),
            "bird",
                GaussMarkov.builder(sky, 5)
                    .memory(0.5)
                    .step(2)
                    .speedDeviation(3)
                    .directionDeviation(Math.toRadians(10))
                    .pitchDeviation(Math.toRadians(5))
                    .speedLimits(new Interval(4, 6))
                    .start(new Vector3(250, 250, 50))
                    .build(),
            "taxi",
                ManhattanGrid.in(YARD, 3, 1, Interval.exactly(4))
                    .withTurnProbability(0.2)
                    .withPause(Interval.exactly(1)));
    models.forEach(
        (name, model) ->
            assertThat(track(name).position(321))
                .as(name)
                .isEqualTo(model.track(1, name).position(321)));
  }

  @Test
  void countNumbersNodesAndSpreadsThemRoundACircle() {
    assertThat(scenario.users())
        .extracting(User::name)
        .containsSequence("stroller1", "stroller2", "stroller3");
    assertThat(scenario.transmitters())
        .extracting(node -> node.mobility().track(1, node.name()).position(0))
        .hasSize(2)
        .doesNotHaveDuplicates();
  }

  @Test
  void entriesOfOneGroupStayTogetherAndInTheArea() {
    for (int t = 0; t < 900; t += 7) {
      Vector3 guide = track("guide").position(t);
      assertThat(YARD.contains(guide)).isTrue();
      assertThat(guide.distanceTo(track("guest2").position(t))).isLessThanOrEqualTo(3);
    }
    assertThat(track("escort").position(5).distanceTo(new Vector3(5, 20, 0)))
        .isLessThanOrEqualTo(1);
    assertThat(track("escort").isPresent(11)).isFalse();
  }

  @Test
  void tracesAreChosenNamedAndPlaced() {
    assertAt("a", 5, 5, 20, 1.5);
    assertAt("7", 3, 5, 32, 1.5);
    assertAt("late-7", 63, 6, 34, 3);
    assertAt("solid", 4, 5, 6, 7);
    assertAt("hiker", 0, 111.3195, 0, 0);
  }

  @Test
  void warnsOfATraceThatTheRunWouldMiss() {
    String late = user("mobility: {model: trace, file: two-nodes.csv, time_shift: 1 h}");
    assertThat(Scenarios.resolve(late, "duration=1 min").warnings())
        .singleElement()
        .asString()
        .contains("3600 s to 3610 s");
    assertThat(Scenarios.resolve(late, "duration=1 h").warnings()).isEmpty();
  }

  @Test
  void aReadersWarningsReachTheUser() {
    assertThat(
            Scenarios.resolve(user("mobility: {model: trace, file: two-nodes.csv, dimensions: 2}"))
                .warnings())
        .singleElement()
        .asString()
        .contains("users.m.mobility.file", "no effect");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          random-waypoint, AREA, speed: [0, 2]                    | .speed            | decays
          random-waypoint, AREA, speed: [3, 2]                    | .speed            | above the maximum
          random-waypoint, AREA, speed: 1, pause: -1              | .pause            | negative
          random-waypoint, speed: 1, start: [1, 1, 1]             | .area             | missing
          random-walk, area: {size: [5, 0]}, speed: 1             | .area             | above 0
          random-walk, area: [5, 5], speed: 1                     | .area             | a corner and a size
          random-walk, AREA, speed: [0, 1], turn_after: 2         | .turn_after       | minimum speed
          random-walk, AREA, speed: -1, turn_after: 2             | .speed            | negative
          random-direction, AREA, speed: 1, start: [0, 0, 9]      | .start            | outside the area
          gauss-markov, AREA, speed: 1, memory: 2                 | .memory           | from 0 to 1
          gauss-markov, AREA, speed: 1, pitch_deviation: 3        | .pitch_deviation  | along z
          gauss-markov, area: {size: [1e-4, 1]}, speed: 0.09      | ''                | under 1 ms
          manhattan-grid, AREA, speed: 1, blocks: [0, 2]          | .blocks           | 1 or more
          reference-point-group, AREA, speed: 1, radius: 15       | .area             | 30.0 m across
          waypoints, points: [[0, 0, 9], [1, 0, 9]]               | .points.1         | has no time
          trace, file: two-nodes.csv, node: b                     | .node             | its nodes are a, 7
          trace, file: either.movements                           | .file             | either.movements:1: the numbers fit both
          gaus-markov, AREA                                       | .model            | did you mean
          """)
  void eachMistakeGetsOneMessageAtItsKey(String keys, String key, String cause) {
    assertThat(Scenarios.problems(user("mobility: {model: " + keys.replace("AREA", AREA) + "}")))
        .singleElement()
        .asString()
        .startsWith("s.yaml:8: users.m.mobility" + key + ": ")
        .contains(cause);
  }

  @Test
  void refusesACountThatCannotWorkAndTwoMindsAboutAGroup() {
    String group =
        "mobility: {model: reference-point-group, group: g, radius: 1, " + AREA + ", speed: ";
    assertThat(Scenarios.problems(user(group + "1}") + "  - {name: n, " + group + "3.6 km/h}}"))
        .isEmpty();
    assertThat(Scenarios.problems(user(group + "1}") + "  - {name: n, " + group + "2}}"))
        .singleElement()
        .asString()
        .contains("differently");
    for (String keys :
        List.of(
            "count: 0, " + group + "1}",
            "count: 2, position: [0, 0, 9]",
            "count: 2, mobility: {model: trace, file: two-nodes.csv}")) {
      assertThat(Scenarios.problems(user(keys)))
          .singleElement()
          .asString()
          .contains("users.m.count: ");
    }
  }
}
