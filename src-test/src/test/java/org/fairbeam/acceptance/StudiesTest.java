package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands of docs/studies.md run, and show what the page says. */
class StudiesTest {
  @TempDir Path out;

  /** Runs the page's comparison of a scenario, with one replication. */
  private void compare(String scenario) throws IOException {
    String page = Files.readString(Outcome.ROOT.resolve("docs/studies.md")).replace("\\\n", "");
    Matcher command =
        Pattern.compile("fairbeam compare (\\S+/" + scenario + ") +(.*)").matcher(page);
    assertThat(command.find()).isTrue();
    List<Object> args = new ArrayList<>(List.of("compare", Outcome.ROOT.resolve(command.group(1))));
    args.addAll(List.of(command.group(2).split(" +")));
    args.addAll(List.of("-n", 1, "--out", out));
    Outcome.ok(args.toArray());
  }

  /** Returns a metric by the values of the two varied keys. */
  private Map<String, Double> metric(String name) throws IOException {
    Path runs = out.resolve("runs.csv");
    int column = List.of(Files.readAllLines(runs).get(0).split(",")).indexOf(name);
    Map<String, Double> values = new HashMap<>();
    Outcome.rows(runs)
        .forEach(row -> values.put(row[1] + " " + row[2], Double.parseDouble(row[column])));
    return values;
  }

  @Test
  void groupsDoAsWellAsTheBetterOfSplittingAndTurns() throws IOException {
    compare("turns.yaml");

    // The values are those of an independent NumPy model, whose groups are by k-means.
    Map<String, Double> bps = metric("least_throughput_bps");
    assertThat(bps.get("split 300us")).isBetween(12.55e6, 12.9e6);
    assertThat(bps.get("turns 0us")).isCloseTo(30.3e6, within(0.05e6));
    assertThat(bps.get("auto 300us")).isGreaterThan(18.25e6);
    for (int us : new int[] {0, 50, 100, 200, 300, 400}) {
      double turns = bps.get("turns " + us + "us");
      assertThat(turns / bps.get("turns 0us")).isCloseTo(1 - 24 * us / 1e4, within(1e-3));
      assertThat(bps.get("auto " + us + "us"))
          .isGreaterThan(0.99 * Math.max(turns, bps.get("split " + us + "us")));
    }
  }

  /** The study of docs/streets.md, for its first ten seconds. */
  @Test
  void theLawForHiddenHopsDecidesWhatTheTownsSurfaceIsWorth() throws IOException {
    Path town = Outcome.ROOT.resolve("sim-examples/scenarios/town");
    Outcome.ok(
        "compare",
        town.resolve("town.yaml"),
        "--variants=" + town.resolve("study.yml"),
        "--set=duration=10s",
        "-n=1",
        "--no-report",
        "--out=" + out);

    Map<String, Double> outage = metric("outage_share");
    assertThat(outage.get("opaque without 1")).isGreaterThan(0.8);
    assertThat(outage.get("opaque with 1")).isLessThan(0.2);
    assertThat(outage.get("umi without 1")).isLessThan(0.1);
    assertThat(outage.get("umi with 1")).isCloseTo(outage.get("umi without 1"), within(0.03));
  }

  @Test
  void hysteresisTradesTheCarsHandoversAgainstItsThroughput() throws IOException {
    compare("two-cells.yaml");

    Map<String, Double> handovers = metric("users.car.handovers");
    Map<String, Double> bps = metric("least_throughput_bps");
    assertThat(handovers.get("3dB equal")).as("one of cell and two of surface").isEqualTo(3);
    assertThat(handovers.get("0dB equal")).isGreaterThanOrEqualTo(3);
    assertThat(handovers.get("12dB equal")).isLessThan(3);
    assertThat(bps.get("12dB equal")).isLessThan(bps.get("3dB equal"));
    assertThat(bps.get("3dB max-min")).isGreaterThan(bps.get("3dB equal"));
  }
}
