package org.fairbeam.io.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairbeam.io.scenario.Scenarios.SMALL;
import static org.fairbeam.io.scenario.Scenarios.problems;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MistakesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          frequency:   | frequncy:                 | 1: frequncy:                  | did you mean 'frequency'?
          3.4 GHz      | 3.4                       | 1: frequency:                 | needs a unit
          3.4 GHz      | 3,4 GHz                   | 1: frequency:                 | decimals with a point
          3.4 GHz      | 3.4 ms                    | 1: frequency:                 | unit of a time
          3.4 GHz      | -3.4 GHz                  | 1: frequency:                 | give a value from
          3.4 GHz      | .nan                      | 1: frequency:                 | expected a frequency
          3.4 GHz      | [3.4 GHz]                 | 1: frequency:                 | found a list
          3.4 GHz      | !!java.io.File x          | 1: frequency:                 | not allowed
          columns      | cols                      | 3: surfaces.ris.cols:         | did you mean 'columns'?
          rows: 4      | rows: 4.5                 | 3: surfaces.ris.rows:         | whole number
          rows: 4      | rows: 4, rows: 5          | 3: surfaces.ris.rows:         | written twice
          rows: 4      | rows: 999999              | 3: surfaces.ris.rows:         | limit
          rows: 4      | rows: 1e30                | 3: surfaces.ris.rows:         | limit
          rows: 4      | rows: 4, normal: [0,0,0]  | 3: surfaces.ris.normal:       | give a direction
          rows: 4      | rows: 4, phase_bits: 0    | 3: surfaces.ris.phase_bits:   | 1 to 8
          rows: 4      | rows: 4, control: 1 s     | 3: surfaces.ris.control:      | expected keys
          rows: 4      | rows: 4, control: {every: -1 s}       | 3: surfaces.ris.control.every:   | positive
          rows: 4      | rows: 4, control: {every: 0.1 ns}     | 3: surfaces.ris.control.every:   | 1 ns
          rows: 4      | rows: 4, control: {weights: unifrom}  | 3: surfaces.ris.control.weights: | did you mean 'uniform'?
          rows: 4      | rows: 4, control: {aim: java.io.File} | 3: surfaces.ris.control.aim:     | --plugin
          rows: 4      | rows: 4, control: {solver: {name: fixed, file: x.csv}} | 3: surfaces.ris.control.solver.file: | no such file
          40 dBm       | 40 MW                     | 5: transmitters.tx.power:     | milli from mega
          40 dBm       | 0 W                       | 5: transmitters.tx.power:     | above 0 W
          40 dBm       | 40 dB                     | 5: transmitters.tx.power:     | dBm
          40 dBm       | 1 W, gain: 15             | 5: transmitters.tx.gain:      | needs a unit
          power: 40 dBm, | ``                      | 5: transmitters.tx.power:     | missing
          [5, 0, 20]   | [0, 0, 0]                 | 7: users.ue.position:         | on the surface
          [5, 0, 20]   | [5, 0]                    | 7: users.ue.position:         | three values
          [5, 0, 20]   | [5, x, 1]                 | 7: users.ue.position.1:       | expected a length
          [5, 0, 20]   | {r: -5, theta: 0}         | 7: users.ue.position.r:       | negative
          [5, 0, 20]   | [5, 0, 20                 | 7: users.position:            | bracket
          name: ue,    | ``                        | 7: users.0.name:              | missing
          name: ue,    | name: ue, share: -1,      | 7: users.ue.share:            | give a value from
          name: ue,    | name: ue, surface: wall,  | 7: users.ue.surface:          | ris
          """)
  void oneMistakeMakesOneMessage(String good, String bad, String place, String remedy) {
    assertThat(problems(SMALL.replace(good, bad)))
        .singleElement()
        .asString()
        .startsWith("s.yaml:" + place)
        .contains(remedy);
  }

  @Test
  void listsAllMistakesInTheOrderOfTheirLines() {
    String text =
        SMALL.replace("3.4 GHz", "3.4").replace("rows: 4", "rows: -4").replace("power", "pwer")
            + "  - {name: ue, position: [1, 1, 1]}\nsample_every: 0 s\n";
    assertThat(problems(text))
        .map(problem -> problem.replaceFirst("(: [^:]*):.*", "$1"))
        .containsExactly(
            "s.yaml:1: frequency",
            "s.yaml:3: surfaces.ris.rows",
            "s.yaml:5: transmitters.tx.pwer",
            "s.yaml:8: users.ue.name",
            "s.yaml:9: sample_every");
  }

  @Test
  void refusesALaterWaypointOnASurface() {
    String walk =
        "mobility: {model: waypoints, points: [{time: 0, position: [0, 0, 9]},\n"
            + "      {time: 1, position: [0, 0, 0]}]}";
    assertThat(problems(SMALL.replace("position: [5, 0, 20]", walk)))
        .singleElement()
        .asString()
        .startsWith("s.yaml:8: users.ue.mobility.points.1.position:")
        .contains("on the surface");
  }

  @Test
  void explainsFilesThatAreNoScenario() {
    assertThat(problems("# nothing\n").get(0)).contains("is empty");
    assertThat(problems("time,node,x,y\n").get(0)).contains("has no keys");
    assertThat(problems("version: 2\nnew_key: 1\n")).singleElement().asString().contains("newer");
    assertThat(problems(SMALL + "---\n" + SMALL).get(0)).startsWith("s.yaml:9: a second document");
    assertThat(problems(SMALL.replace("  - {name: ue", "\t- {name: ue")).get(0))
        .contains("s.yaml:7:", "tab");
    assertThat(problems(SMALL.replace("tx", "t\0x")).get(0)).contains("s.yaml:5:", "control");
  }

  @Test
  void refusesDeepNestingAndAliasesThatMultiply() {
    assertThat(problems("users: " + "[".repeat(100_000)).get(0)).contains("users", "32 levels");
    StringBuilder text = new StringBuilder("k0: &k0 [1, 1, 1, 1, 1, 1, 1, 1, 1]\n");
    for (int i = 1; i < 30; i++) {
      text.append("k" + i + ": &k" + i + " [" + ("*k" + (i - 1) + ", ").repeat(9) + "]\n");
    }
    assertThat(problems(text.toString()).get(0)).contains("k6", "limit", "aliases");
    assertThat(problems("users: &a [*a]").get(0)).contains("*a");
    assertThat(problems("#".repeat(17 << 20)).get(0)).contains("16 MB");
  }

  /** Any exception but the one for bad input fails the test. */
  @ParameterizedTest
  @MethodSource("org.fairbeam.io.scenario.Scenarios#everyKey")
  void mutatedTextEndsInAScenarioOrAMessageWithItsLine(Path file) throws IOException {
    String clean = Files.readString(file);
    List<MatchResult> tokens = Pattern.compile("[\\w.]+|\\W").matcher(clean).results().toList();
    List<MatchResult> values =
        Pattern.compile("(?<=: |, |\\[)(\\[[^\\[\\]]*]|\\{[^{}]*}|[^\\[\\]{},:\n]+(?=[,}\\]\n]))")
            .matcher(clean)
            .results()
            .toList();
    String[] odd =
        "|0|-1|1e308|1e-320|-1e400|99999999999|null|[]|{}|[[]]|[null]|{a: 1}|x|''|*a|&a|:|-|\"|\\|\t|\n|[0, 0, 0]|[1e308, 1e308, 1e308]|<<|%|é|1e300 Hz|1e-300 Hz"
            .split("\\|");
    Random random = new Random(1);
    int rounds = Integer.getInteger("mutations", 200);
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
      List<MatchResult> spots = round % 3 == 0 ? tokens : values;
      MatchResult spot = spots.get(random.nextInt(spots.size()));
      String other = spots.get(random.nextInt(spots.size())).group();
      String text =
          clean.substring(0, spot.start())
              + (random.nextInt(4) == 0 ? other : odd[random.nextInt(odd.length)])
              + clean.substring(spot.end());
      List<String> problems = problems(text);
      refused += problems.isEmpty() ? 0 : 1;
      assertThat(problems)
          .as(text)
          .allMatch(p -> p.matches("(?s)s\\.yaml:\\d+: .{10,}|and \\d+ more"));
    }
    assertThat(refused).isBetween(rounds / 2, rounds - 1);
  }
}
