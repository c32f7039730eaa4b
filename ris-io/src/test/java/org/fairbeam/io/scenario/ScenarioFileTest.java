package org.fairbeam.io.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.io.scenario.Scenarios.SMALL;
import static org.fairbeam.io.scenario.Scenarios.resolve;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fairbeam.channel.ElementPattern;
import org.fairbeam.io.InputException;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Combining;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.User;
import org.fairbeam.simulation.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioFileTest {
  @TempDir Path folder;

  private static ResolvedScenario everyKey() {
    return ScenarioFile.read(Scenarios.FOLDER.resolve("every-key.yaml")).resolve(List.of());
  }

  @Test
  void readsTheWorld() {
    Scenario scenario = everyKey().scenario();
    assertThat(everyKey().warmUp()).isEqualTo(Duration.ofMillis(250));
    assertThat(scenario.frequencyHz()).isEqualTo(28e9);
    assertThat(scenario.duration()).contains(Duration.ofSeconds(2));
    assertThat(scenario.samplePeriod()).isEqualTo(Duration.ofMillis(50));
    assertThat(scenario.seed()).isEqualTo(7);
    assertThat(scenario.combining()).isEqualTo(Combining.POWER);
    assertThat(scenario.hasDirectPath()).isTrue();
    assertThat(scenario.fading().orElseThrow().kFactorDb()).isEqualTo(9);
    assertThat(scenario.fading().orElseThrow().correlationDistanceM()).isEqualTo(0.02);
    assertThat(scenario.shadowing().orElseThrow().sigmaDb()).isEqualTo(4);
    assertThat(scenario.shadowing().orElseThrow().correlationDistanceM()).isEqualTo(12);
    assertThat(scenario.reportDelay()).isEqualTo(Duration.ofMillis(30));
    assertThat(scenario.positionErrorM()).isEqualTo(0.4);
    assertThat(scenario.velocityErrorMps()).isEqualTo(1);
    assertThat(scenario.bandwidthHz()).hasValue(20e6);
    assertThat(scenario.noiseFigureDb()).isEqualTo(7);
    assertThat(scenario.outageThresholdDbm()).isEqualTo(-60);
    assertThat(scenario.obstacles().get(0).to()).isEqualTo(new Vector3(5, 9, 2));
    assertThat(scenario.obstacles().get(0).lossDb()).isEqualTo(12);
    assertThat(scenario.obstacles().get(1).lossDb()).isInfinite();
  }

  @Test
  void readsSurfaces() {
    Scenario scenario = everyKey().scenario();
    Surface north = scenario.surfaces().get(0);
    assertThat(List.of(north.rows(), north.columns(), north.phaseBits())).containsExactly(4, 6, 3);
    assertThat(north.spacingM(1)).isEqualTo(0.005);
    assertThat(north.element()).isEqualTo(ElementPattern.ISOTROPIC);
    assertThat(north.reflectionLossDb()).isEqualTo(1.5);
    // Where sin(w - p) is 0, the amplitude is b + (1 - b) / 2^a.
    assertThat(north.amplitude().at(Math.PI / 2)).isCloseTo(0.3 + 0.7 / 4, within(1e-12));
    Control control = north.control();
    assertThat(
            List.of(control.period(), control.latency(), control.deadTime(), control.minInterval()))
        .map(Duration::toMillis)
        .containsExactly(200L, 10L, 1L, 400L);
    assertThat(control.admissionFloorDbm()).hasValue(-150);
    assertThat(scenario.surfaces().get(1).position()).isEqualTo(new Vector3(1, 32, 3));
  }

  @Test
  void readsNodes() {
    Scenario scenario = everyKey().scenario();
    assertThat(scenario.transmitters().get(0).powerDbm()).isEqualTo(40);
    assertThat(scenario.transmitters().get(0).gainDbi()).isEqualTo(15);
    User walker = scenario.users().get(0);
    assertThat(List.of(walker.share(), walker.gainDbi())).containsExactly(2.0, 3.0);
    assertThat(walker.shareSchedule()).isEqualTo(Map.of(Duration.ofSeconds(1), 0.5));
    assertThat(walker.surface()).contains("north");
    assertThat(scenario.users().get(1).anchorOffsets()).hasSize(3);
    // The surface faces +y, so its y' is up.
    Vector3 polar = scenario.users().get(2).mobility().track(1, "007").position(0);
    assertThat(polar.distanceTo(new Vector3(1, 2 + 5 * Math.sqrt(3), 8))).isLessThan(1e-12);
  }

  @ParameterizedTest
  @MethodSource("org.fairbeam.io.scenario.Scenarios#everyKey")
  void theResolvedFormReadsBackToTheSameResults(Path file) {
    ResolvedScenario first = ScenarioFile.read(file).resolve(List.of());
    for (String text : List.of(first.toYaml(), first.toJson())) {
      ResolvedScenario again = ScenarioFile.parse("again", text, folder).resolve(List.of());
      assertThat(again.toYaml()).isEqualTo(first.toYaml());
      assertThat(Snapshot.solve(again.scenario()).sample().readings().toString())
          .isEqualTo(Snapshot.solve(first.scenario()).sample().readings().toString());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"no", "007", "1e3", "a: b", "#1", "x, y", "é\u00a0€😀", "a\\b", "*", "null"})
  void namesSurviveTheResolvedForm(String name) {
    String escaped = name.replace("\\", "\\\\").replace("\u00a0", "\\u00a0");
    ResolvedScenario first = resolve(SMALL.replace("name: ue", "name: \"" + escaped + "\""));
    assertThat(resolve(first.toYaml()).scenario().users().get(0).name()).isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void readsAnyEncodingAndLineEnd(String charset, boolean mark) throws IOException {
    String clean = SMALL.replace("[5, 0, 20]", "{r: 9, theta: 30°}").replace("ue,", "Zoë,");
    Path file = folder.resolve("s.yaml");
    Files.writeString(
        file, (mark ? "\ufeff" : "") + clean.replace("\n", "\r\n"), Charset.forName(charset));
    assertThat(ScenarioFile.read(file).resolve(List.of()).toYaml())
        .isEqualTo(resolve(clean).toYaml())
        .contains("Zoë", "30 deg");
  }

  @Test
  void warnsOfAGuessedCodePageAndOfAKeyWithoutAValue() throws IOException {
    Path file = folder.resolve("s.yaml");
    Files.writeString(
        file,
        "# план\n" + SMALL.replace("ue,", "Маша,") + "seed:\n",
        Charset.forName("windows-1251"));
    assertThat(ScenarioFile.read(file).resolve(List.of()).warnings())
        .satisfiesExactly(
            first -> assertThat(first).contains("s.yaml:8: not UTF-8"),
            second -> assertThat(second).contains("s.yaml:9: seed: has no value"));
  }

  @Test
  void readsJsonWithTabsAndYamlWithPastedSpaces() {
    String expected = resolve(SMALL).toYaml();
    assertThat(resolve(resolve(SMALL).toJson().replace(",", ",\n\t")).toYaml()).isEqualTo(expected);
    assertThat(resolve(SMALL.replace(' ', '\u00a0')).toYaml()).isEqualTo(expected);
    assertThat(resolve(SMALL.replace(": ", ":\t").replace("\n", "\t\n\t\n")).toYaml())
        .isEqualTo(expected);
    assertThat(resolve("---\n" + SMALL + "---\n").toYaml()).isEqualTo(expected);
  }

  @Test
  void ignoresTheSystemLocale() {
    String text = SMALL.replace("rows: 4", "rows: 4, element: ISOTROPIC, spacing: 0.044");
    String expected = resolve(text).toYaml();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertThat(resolve(text).toYaml()).isEqualTo(expected).contains("isotropic", "0.044 m");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void anchorsAndMergesRepeatValues() {
    String text =
        SMALL.replace("- {name: ue,", "- &ue {name: ue, share: 3,") + "  - {<<: *ue, name: twin}\n";
    assertThat(resolve(text).scenario().users())
        .map(user -> user.name() + user.share())
        .containsExactly("ue3.0", "twin3.0");
  }

  @Test
  void variantsShareAFileAndCanFindItElsewhere() throws IOException {
    Path copy = folder.resolve("copy.csv");
    Files.writeString(copy, "surface,row,column,phase_rad\nris,0,1,2.5\nris,0,0,1.5\n");
    Path meant = folder.resolve("gone").resolve("phases.csv");
    String text =
        SMALL.replace(
            "rows: 4, columns: 4",
            "rows: 1, columns: 2, control: {solver: {name: fixed, file: ./phases.csv}}");
    ScenarioFile file =
        ScenarioFile.parse("s.yaml", text, meant.getParent())
            .withFileLocator(Map.of(meant, copy)::get);
    assertThat(file.resolve(List.of()).files()).containsExactly(meant);

    Files.writeString(copy, "no longer a phase file");
    assertThat(Snapshot.solve(file.resolve(List.of("seed=2")).scenario()).phasesRad("ris"))
        .containsExactly(1.5, 2.5);
  }

  @Test
  void onlyARunNeedsADuration() {
    ScenarioFile file = ScenarioFile.parse("s.yaml", SMALL, folder);
    assertThat(file.resolve(List.of()).scenario().duration()).isEmpty();
    assertThatThrownBy(() -> file.resolveForRun(List.of()))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("s.yaml:1: duration: missing");
  }
}
