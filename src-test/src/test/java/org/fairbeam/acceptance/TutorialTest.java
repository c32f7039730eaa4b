package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/tutorial.md from top to bottom, and checks what its text concludes. */
class TutorialTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)\n(.*?)```");
  private static final Pattern FIGURE = Pattern.compile("(-?\\d+\\.\\d+)(?: ± (\\d+\\.\\d+))?");

  /** Another processor may lead the solver to another local optimum. */
  private static final double SCATTER_DB = 0.5;

  private record Excerpt(String shown, String printed) {}

  @TempDir static Path folder;
  private static String page;
  private static List<Excerpt> excerpts;

  @BeforeAll
  static void followThePage() throws IOException {
    page = Files.readString(Outcome.ROOT.resolve("docs/tutorial.md")).replace("\r", "");
    excerpts = new ArrayList<>();
    String printed = "";
    for (MatchResult block : BLOCK.matcher(page).results().toList()) {
      switch (block.group(1)) {
        case "sh" -> printed = type(block.group(2));
        case "yaml" -> pasteBelowUsers(block.group(2));
        default -> excerpts.add(new Excerpt(block.group(2), printed));
      }
    }
  }

  /** A JVM cannot change its directory, so the reader's paths are moved into the folder. */
  private static String type(String command) {
    List<String> words = new ArrayList<>(List.of(command.strip().split("[\\s\\\\]+")));
    assertThat(words.remove(0)).isEqualTo("./fairbeam");
    if (words.get(0).matches("run|compare") && !words.contains("--out")) {
      String suffix = words.get(0).equals("run") ? "" : "-compare";
      words.addAll(List.of("--out", "results/street" + suffix));
    }
    words.replaceAll(w -> w.matches(".*\\.yaml|results/.*") ? folder.resolve(w).toString() : w);
    Outcome outcome = Outcome.ok(words.toArray());
    assertThat(outcome.err()).as(command).doesNotContain("warning");
    return outcome.out();
  }

  private static void pasteBelowUsers(String lines) throws IOException {
    Path file = folder.resolve("street.yaml");
    Files.writeString(file, Files.readString(file).replaceFirst("(?m)^users:\\R", "$0" + lines));
  }

  @Test
  void theTablesAreThoseThatTheCommandsPrint() {
    assertThat(excerpts).hasSize(2);
    for (Excerpt excerpt : excerpts) {
      List<String> shown = excerpt.shown().lines().toList();
      List<String> printed = excerpt.printed().lines().limit(shown.size()).toList();
      assertThat(printed.stream().map(TutorialTest::words).toList())
          .isEqualTo(shown.stream().map(TutorialTest::words).toList());
      for (int line = 0; line < shown.size(); line++) {
        List<MatchResult> expected = FIGURE.matcher(shown.get(line)).results().toList();
        List<MatchResult> actual = FIGURE.matcher(printed.get(line)).results().toList();
        for (int i = 0; i < expected.size(); i++) {
          String interval = expected.get(i).group(2);
          double slack = SCATTER_DB + (interval == null ? 0 : 2 * Double.parseDouble(interval));
          assertThat(Double.parseDouble(actual.get(i).group(1)))
              .as(printed.get(line))
              .isCloseTo(Double.parseDouble(expected.get(i).group(1)), within(slack));
        }
      }
    }
  }

  /** Leaves out the figures, and the stars, which a close runner-up may gain. */
  private static String words(String line) {
    return FIGURE.matcher(line).replaceAll("#").replaceAll("[ *]+", " ");
  }

  @Test
  void theFilesThatItNamesAreWritten() throws IOException {
    assertThat(Pattern.compile("`(results/[^`]+)`").matcher(page).results())
        .isNotEmpty()
        .allSatisfy(path -> assertThat(folder.resolve(path.group(1))).exists());
    assertThat(Files.readString(folder.resolve("results/street-compare/report.html")))
        .contains("5th percentile against surfaces.ris.control.every");
  }

  @Test
  void aShareOfTwoGivesThreeDecibels() throws IOException {
    assertThat(p5Dbm("street", "kiosk") - p5Dbm("street", "cyclist"))
        .isCloseTo(10 * Math.log10(2), within(SCATTER_DB));
  }

  @Test
  void aStaleBeamLosesTheCyclistAlone() throws IOException {
    assertThat(p5Dbm("stale", "kiosk")).isCloseTo(p5Dbm("street", "kiosk"), within(1.0));
    assertThat(p5Dbm("street", "cyclist") - p5Dbm("stale", "cyclist")).isBetween(24.0, 38.0);
  }

  @Test
  void theStudyShowsItsThreeThings() throws IOException {
    String worst = "worst_user_p5_dbm";
    assertThat(mean(6, worst) - mean(1, worst)).isBetween(4.5, 7.5);
    assertThat(mean(4, worst) - mean(5, worst)).isBetween(0.0, 1.0);
    assertThat(spread("mean_dbm")).isLessThan(2);
    assertThat(spread(worst)).isBetween(26.0, 35.0);
  }

  private static double p5Dbm(String run, String user) throws IOException {
    return Outcome.summary(folder.resolve("results").resolve(run))
        .getAsJsonObject("users")
        .getAsJsonObject(user)
        .get("p5_dbm")
        .getAsDouble();
  }

  private static double mean(int variant, String metric) throws IOException {
    return means(metric)[variant - 1];
  }

  private static double spread(String metric) throws IOException {
    DoubleSummaryStatistics all = Arrays.stream(means(metric)).summaryStatistics();
    return all.getMax() - all.getMin();
  }

  /** Returns a metric's mean for each variant, in their order. */
  private static double[] means(String metric) throws IOException {
    return Outcome.rows(folder.resolve("results/street-compare/comparison.csv")).stream()
        .filter(row -> row[3].equals(metric))
        .mapToDouble(row -> Double.parseDouble(row[5]))
        .toArray();
  }
}
