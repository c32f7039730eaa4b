package org.fairbeam.io.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairbeam.io.sweep.Studies.EVERY;
import static org.fairbeam.io.sweep.Studies.STILL;
import static org.fairbeam.io.sweep.Studies.WALKERS;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.fairbeam.io.internal.compare.Labels;
import org.fairbeam.io.internal.compare.NumericKey;
import org.fairbeam.io.internal.report.Browser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonReportTest {
  private static final String REPORT = "report.html";

  @Test
  void drawsEveryKindOfChartDespiteOddNamesAndNoSignal(@TempDir Path out) throws Exception {
    String name = "</script><b>x";
    Studies.sweep(WALKERS)
        .vary("surfaces.ris.normal", "[0, 1, 0]", "[0, -1, 0]")
        .vary(EVERY, "500 ms", "2 s")
        .vary("transmitters.tx.name", name)
        .replications(2)
        .run(out);
    JsonObject page = Browser.inspect(out.resolve(REPORT), "return document.body.innerText");
    assertThat(page.get("value").getAsString())
        .contains(name, "Paired difference", "Distributions", "against " + EVERY)
        .contains("against updates")
        .doesNotContain("against surfaces.ris.normal");
    assertThat(page.get("charts").toString()).contains(EVERY + " (s)");
  }

  @Test
  void aNumericSweepOpensWithItsCurveAndLeavesOutWhatSaysNothing(@TempDir Path out)
      throws Exception {
    Studies.sweep(STILL).vary("transmitters.tx.power", "1 W", "2 W", "4 W").run(out);

    assertThat(
            Pattern.compile("<h3>(.*)</h3>")
                .matcher(Files.readString(out.resolve(REPORT)))
                .results())
        .map(title -> title.group(1))
        .first(InstanceOfAssertFactories.STRING)
        .endsWith("against transmitters.tx.power");
    assertThat(Files.readString(out.resolve(REPORT)))
        .doesNotContain(
            "against updates", "Paired difference", "<h3>Outage", "at each instant</h3>");
  }

  @Test
  void aVariantKeepsItsColourInAllCharts(@TempDir Path out) throws Exception {
    String yaml = "slow: {%s: 2 s}\n<i>quick: {%1$s: 500 ms}\n'3': {%1$s: 1 s}".formatted(EVERY);
    Studies.sweep(WALKERS)
        .variants(Files.writeString(out.resolve("variants.yaml"), yaml))
        .vary("transmitters.tx.power", "1 W", "10 W")
        .replications(2)
        .run(out);
    // What ECharts was told to draw, for every line and point that stands for a variant.
    String script =
        """
        const seen = {};
        const note = (name, colour) => (seen[name] ??= new Set()).add(colour);
        for (const {spec, chart} of Fairbeam.figures) {
          const drawn = chart.getOption().series;
          spec.categories?.forEach((name, dataIndex) => note(name, drawn[0].renderItem(
              {dataIndex}, {value: () => 1, coord: () => [0, 0]}).children.at(-1).style.fill));
          if (spec.kind === 'xy') spec.series.forEach(({name, labels}, i) => labels
              ? labels.forEach((label, j) => note(label, drawn[i].data[j].itemStyle.color))
              : name.endsWith('W') && note(name, drawn[i].color));
        }
        return Object.fromEntries(Object.entries(seen).map(([name, all]) => [name, [...all]]));
        """;

    JsonObject colours = Browser.inspect(out.resolve(REPORT), script).getAsJsonObject("value");

    assertThat(colours.keySet()).hasSize(6).contains("<i>quick, 1 W", "3, 10 W");
    assertThat(colours.asMap().values())
        .doesNotHaveDuplicates()
        .allMatch(used -> used.getAsJsonArray().size() == 1);
  }

  @Test
  void theMapOfFacadesNamesTheSitesThatWereRun(@TempDir Path out) throws Exception {
    Studies.sweep(WALKERS)
        .set("obstacles=[{name: <b>house, shape: box, from: [-30, 30, 0], to: [30, 40, 9]}]")
        .place(null, 6, 5)
        .replications(1)
        .run(out);

    JsonObject page = Browser.inspect(out.resolve(REPORT), "return document.body.innerText");

    assertThat(page.get("value").getAsString()).contains("Rated 28 sites", "<b>house");
    assertThat(page.getAsJsonArray("charts").get(0).toString())
        .contains("site A", "site B", "Estimated");
  }

  @Test
  void valuesInMixedUnitsFindTheirPlaceOnAnAxis() {
    NumericKey period = NumericKey.of("every", List.of("2", "100 ms", "1 min")).orElseThrow();
    assertThat(period.places()).containsExactly(2.0, 0.1, 60.0);
    assertThat(period.axis().unit()).isEqualTo("s");
    assertThat(period.axis().log()).isTrue();
    assertThat(NumericKey.of("power", List.of("1 W", "40 dBm")).orElseThrow().places())
        .containsExactly(30.0, 40.0);
    assertThat(NumericKey.of("bits", List.of("continuous", "1", "2")).orElseThrow().places())
        .containsExactly(Double.NaN, 1.0, 2.0);
    assertThat(NumericKey.of("w", List.of("{exponent: 1}", "{exponent: 2}")).orElseThrow().places())
        .containsExactly(1.0, 2.0);
    assertThat(NumericKey.of("aim", List.of("path", "reported"))).isEmpty();
  }

  @Test
  void keysAreShortenedOnlyAsFarAsTheyStayDistinct() {
    assertThat(Labels.shorten(List.of(EVERY, "users.a.share", "users.b.share", "a.position.0")))
        .containsExactly("every", "a.share", "b.share", "position.0");
  }
}
