package org.fairbeam.io.internal.page;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairbeam.io.internal.report.Browser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class PageTest {
  private static final List<String> NAMES =
      List.of("</script><img src=x>", "__proto__", "{a|b} {c} &amp; <!--", "Zoë 北");

  @TempDir Path directory;

  static Page sample() {
    double[] x = {1, 2, 3, 4};
    XyChart lines = new XyChart(NAMES.get(0), Axis.TIME, Axis.POWER).zoomable();
    HtmlTable table = new HtmlTable("User", "Power (dBm)", "Mean (dBm)", "Period");
    for (int i = 0; i < NAMES.size(); i++) {
      lines.line(NAMES.get(i), x, new double[] {-50 - i, i == 1 ? NaN : -60, -55, -52 - i});
      table.row(
          NAMES.get(i),
          Format.level(-9.0 - i),
          List.of("-9", "-Inf", "-50 ± 2", "-").get(i),
          List.of("1s", "250ms", "2 s", "500 us").get(i));
    }
    double[] mean = {-50, -52, NEGATIVE_INFINITY, -51};
    double[] low = {-51, -54, NaN, -51.5};
    double[] high = {-49, -50, NaN, -50.5};
    return new Page(NAMES.get(0), NAMES.get(2))
        .headline(NAMES.get(0), NAMES.get(0), NAMES.get(0))
        .warning(NAMES.get(0))
        .section(NAMES.get(0))
        .paragraph(NAMES.get(0) + '\ud800')
        .listing(NAMES.get(0), NAMES.get(0))
        .chart(lines.events("update", x).markX(x[1], NAMES.get(2)).caption(NAMES.get(0)))
        .chart(new CategoryChart("Means", NAMES, Axis.POWER).intervals("a", mean, low, high))
        .chart(new CategoryChart("Dots", NAMES, Axis.TIME).dots("a", x).mark(2, "b").halfWidth())
        .chart(
            new XyChart("Intervals", Axis.TIME.logarithmic(), Axis.POWER)
                .intervals("a", x, mean, low, high, List.of())
                .points("b", x, high, NAMES)
                .halfWidth())
        .chart(
            new XyChart("Distribution", Axis.POWER, Axis.PERCENT_BELOW)
                .distribution("a", new double[] {NEGATIVE_INFINITY, -70, -60, -58})
                .distribution("b", new double[] {-55, -54})
                .halfWidth())
        .chart(new XyChart("Empty", Axis.TIME, Axis.POWER).halfWidth())
        .table(table.highlight());
  }

  public static List<String> texts(JsonObject answer, int chart) {
    return strings(answer.getAsJsonArray("charts").get(chart).getAsJsonObject().get("texts"));
  }

  public static List<String> strings(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList();
  }

  @Test
  void namesNeverBecomeMarkup() throws Exception {
    Path file = directory.resolve("page.html");
    sample().write(file);
    assertThat(Files.readString(file))
        .doesNotContain("<img src=x", "<script src", "<link")
        .contains("&lt;/script&gt;&lt;img src=x&gt;", "Zoë 北");
  }

  @Test
  void browserShowsNamesAsTextAndSortsTables() throws Exception {
    Path file = directory.resolve("page.html");
    sample().write(file);
    JsonObject answer =
        Browser.inspect(
            file,
            """
            if (document.querySelector('img')) errors.push('a name became an element');
            return [1, 2, 3].flatMap(column => {
              document.querySelectorAll('th')[column].click();
              return [...document.querySelectorAll('td:first-child')].map(td => td.textContent);
            });
            """);
    assertThat(texts(answer, 0)).containsAll(NAMES).contains("Time (s)", "Received power (dBm)");
    assertThat(texts(answer, 1)).containsAll(NAMES).contains("none");
    assertThat(answer.getAsJsonArray("charts").get(0).getAsJsonObject().get("tip").getAsString())
        .contains(NAMES)
        .contains("-53.00 dBm");
    assertThat(strings(answer.get("value")))
        .map(NAMES::indexOf)
        .as("by power, by mean and by period")
        .containsExactly(3, 2, 1, 0, 3, 1, 2, 0, 3, 1, 0, 2);
  }

  @Test
  void numbersReadAsPeopleWriteThem() {
    assertThat(Format.si(3.4e9, "Hz")).isEqualTo("3.4 GHz");
    assertThat(Format.si(0.2, "s")).isEqualTo("200 ms");
    assertThat(Format.si(86_400, "s")).isEqualTo("86400 s");
    assertThat(Format.fixed(-0.001, 1)).isEqualTo("0.0");
    assertThat(Format.dbm(NEGATIVE_INFINITY)).isEqualTo("no signal");
    assertThat(Format.dbm(NaN)).isEqualTo("–");
    assertThat(Format.count(2000, "user")).isEqualTo("2,000 users");
  }
}
