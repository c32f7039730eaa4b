package org.fairbeam.io.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.io.sweep.Studies.STILL;
import static org.fairbeam.io.sweep.Studies.STILL_DBM;
import static org.fairbeam.io.sweep.Studies.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.yaml.VariantsFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamedVariantsTest {
  private static final String THREE =
      """
      as it is: {}
      far: {users.ue.position: [0, 0, 500], transmitters.tx.power: 10 W}
      "=loud, \\e[2J":
        transmitters.tx.power: 50 dBm
      """;

  @TempDir Path out;

  private Sweep sweep(String variants) throws IOException {
    return Studies.sweep(STILL)
        .variants(Files.writeString(out.resolve("variants.yaml"), variants))
        .withoutReport();
  }

  @Test
  void namesAreCrossedWithVariedKeysAndStayText() throws Exception {
    Comparison result = sweep(THREE).vary("users.ue.gain", "0 dBi", "3 dBi").run(out);

    double[] gainsDb = {0, 3, -10, -7, 20, 23};
    for (Variant variant : result.variants()) {
      assertThat(variant.estimate("mean_dbm").mean())
          .isCloseTo(STILL_DBM + gainsDb[variant.number() - 1], within(1e-3));
    }
    assertThat(table(out.resolve("runs.csv")))
        .map(row -> row.getField("name"))
        .containsExactly(
            "as it is", "as it is", "far", "far", "'=loud, \u001b[2J", "'=loud, \u001b[2J");
    for (String name : List.of("comparison.csv", "timings.csv", "distribution.csv")) {
      assertThat(table(out.resolve(name)).get(0).getField("name")).isEqualTo("as it is");
    }
    assertThat(result.ranking().verdict())
        .contains("is variant '=loud,  [2J' (users.ue.gain=3 dBi)")
        .contains("the second, variant '=loud,  [2J' (users.ue.gain=0 dBi)");
  }

  @Test
  void aRenamedVariantKeepsItsRunsAndAnEditedOneDoesNot() throws Exception {
    sweep(THREE).run(out);
    Studies.Log log = new Studies.Log();

    sweep(THREE.replace("far", "distant").replace("50 dBm", "51 dBm")).listener(log).run(out);

    assertThat(log.saved).isEqualTo(2);
  }

  @Test
  void theyTravelToAnotherMachine() throws Exception {
    Comparison result =
        sweep(THREE)
            .runner(
                (jobs, finished) ->
                    Runner.threads(1).run(Jobs.unpack(jobs.pack(), path -> path), finished))
            .run();

    assertThat(result.variants().get(1).estimate("mean_dbm").mean())
        .isCloseTo(STILL_DBM - 10, within(1e-3));
  }

  @Test
  void aKeyThatIsBothSetAndVariedDrawsAWarning() throws Exception {
    Studies.Log log = new Studies.Log();

    sweep(THREE).vary("transmitters.tx.power", "1 W").listener(log).run();

    assertThat(log.warnings).anyMatch(text -> text.contains("replaces what the variant 'far'"));
  }

  @Test
  void theFileIsNeverReplacedByAResult() throws Exception {
    Path file = Files.writeString(out.resolve("study.json"), "{\"a\": {}}");

    assertThatThrownBy(() -> Studies.sweep(STILL).variants(file).run(out))
        .hasMessageContaining("study.json is an input");
  }

  @Test
  void valuesMeanWhatTheyMeanInAScenario() {
    String yaml =
        """
        a: &a
          w:
            formula: max(share, 2)
          gone:
          word: "null"
        b: {<<: *a, w: [-1.5e3, 2 m]}
        c:
        """;

    assertThat(VariantsFile.parse("v.yaml", yaml).values())
        .containsExactly(
            List.of("w={formula: \"max(share, 2)\"}", "gone=null", "word=\"null\""),
            List.of("w=[-1.5e3, 2 m]", "gone=null", "word=\"null\""),
            List.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                               | variants.yaml:1: names no variants
          - a: {}                          | variants.yaml:1: names no variants
          a: {}\\na: {seed: 2}             | variants.yaml:2: 'a' is written twice, first on line 1
          a: {fading: {k: 1, k: 2}}        | variants.yaml:1: 'k' is written twice
          a: {}\\nb: seed=2                | variants.yaml:2: 'b': a variant is a name with keys
          a: {seed=2}                      | variants.yaml:1: 'seed=2' is no key
          " ": {}                          | variants.yaml:1: a variant has no name
          a: {seed: [2}                    | variants.yaml:1
          a: {}\\nb: {users.eu.gain: 3dBi} | [first in variant 'b']
          """)
  void aMistakeIsNamed(String yaml, String message) {
    assertThatThrownBy(() -> sweep(yaml.replace("\\n", "\n")).run())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  /** Two users 20 dB apart take turns, so each has half of Shannon's rate at its SNR. */
  @Test
  void theDistributionsHoldEachUsersLevel() throws Exception {
    Studies.sweep(STILL + "access: tdma\nbandwidth: 1 MHz\nnoise_figure: 0 dB\n")
        .set("users.far={position: [0, 0, 500]}")
        .withoutReport()
        .run(out);

    assertThat(Files.readAllLines(out.resolve("distribution.csv")))
        .hasSize(1 + 4 * 50)
        .startsWith("variant,quantity,percentile,value");
    for (int percent : new int[] {25, 75}) {
      double powerDbm = STILL_DBM - (percent < 50 ? 20 : 0);
      double snrDb = powerDbm + 113.975;
      assertThat(value("power_dbm", percent)).isCloseTo(powerDbm, within(0.06));
      assertThat(value("worst_user_power_dbm", percent)).isCloseTo(STILL_DBM - 20, within(0.06));
      assertThat(value("sinr_db", percent)).isCloseTo(snrDb, within(0.1));
      assertThat(value("throughput_bps", percent))
          .isCloseTo(0.5e6 * Math.log1p(Math.pow(10, snrDb / 10)) / Math.log(2), within(1e4));
    }
  }

  private double value(String quantity, int percent) throws IOException {
    return table(out.resolve("distribution.csv")).stream()
        .filter(row -> row.getField("quantity").equals(quantity))
        .filter(row -> row.getField("percentile").equals("" + percent))
        .mapToDouble(row -> Double.parseDouble(row.getField("value")))
        .findFirst()
        .orElseThrow();
  }
}
