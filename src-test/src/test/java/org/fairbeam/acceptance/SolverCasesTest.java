package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fairbeam.io.scenario.ScenarioFile;
import org.fairbeam.simulation.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The default solver against other solvers' results, which docs/performance.md describes. */
class SolverCasesTest {
  private static final Path CASES = Outcome.ROOT.resolve("src-test/cases");
  private static final int AUTHORS_MEAN = 3;
  private static final int BEST_KNOWN = 5;
  private static final int UPPER_BOUND = 6;

  @TempDir Path out;

  private static Snapshot solve(String name, String... overrides) {
    return Snapshot.solve(
        ScenarioFile.read(CASES.resolve(name + ".yaml")).resolve(List.of(overrides)).scenario());
  }

  @Test
  void beatsTheAuthorsCodeAndBoundsItTightly() throws IOException {
    DoubleSummaryStatistics gainDb = new DoubleSummaryStatistics();
    for (String[] expected : Outcome.rows(CASES.resolve("expected.csv"))) {
      Snapshot solved = solve(expected[0]);
      gainDb.accept(solved.objectiveDbm() - Double.parseDouble(expected[AUTHORS_MEAN]));
      assertThat(gainDb.getMin()).as(expected[0]).isGreaterThan(-0.15);
      assertThat(solved.upperBoundDbm())
          .as(expected[0])
          .isGreaterThan(solved.objectiveDbm())
          .isGreaterThan(Double.parseDouble(expected[BEST_KNOWN]))
          .isLessThan(Double.parseDouble(expected[UPPER_BOUND]) + 0.02);
    }
    assertThat(gainDb.getAverage()).isGreaterThan(0.1);
  }

  @ParameterizedTest
  @CsvSource({"1, 7", "2, 8"})
  void beatsRoundingWithLocalSearch(int bits, int column) throws IOException {
    DoubleSummaryStatistics gainDb = new DoubleSummaryStatistics();
    for (String[] expected : Outcome.rows(CASES.resolve("expected.csv"))) {
      Snapshot solved = solve(expected[0], "surfaces.ris.phase_bits=" + bits);
      gainDb.accept(solved.objectiveDbm() - Double.parseDouble(expected[column]));
      assertThat(gainDb.getMin()).as(expected[0]).isGreaterThan(-0.15);
    }
    assertThat(gainDb.getAverage()).isGreaterThan(0.2);
  }

  @Test
  void matchesThePrototypesMeasurementsAfterOneOffset() throws IOException {
    double[] measuredDbm = {-59.0, -59.6, -59.2, -57.0, -60.0, -63.2};
    double[] errorsDb = DoubleStream.concat(prototypeDbm(1, 1), prototypeDbm(0.5, 0.2)).toArray();
    Arrays.setAll(errorsDb, i -> errorsDb[i] - measuredDbm[i]);
    double offsetDb = Arrays.stream(errorsDb).average().orElseThrow();
    for (double errorDb : errorsDb) {
      assertThat(errorDb).isCloseTo(offsetDb, within(1.0));
    }
  }

  private DoubleStream prototypeDbm(double second, double third) throws IOException {
    Outcome.ok(
        "solve",
        Outcome.ROOT.resolve("sim-examples/scenarios/prototype.yaml"),
        "--no-report",
        "--set=users.ue2.share=" + second,
        "--set=users.ue3.share=" + third,
        "--out=" + out);
    double[] dbm =
        Outcome.rows(out.resolve("power.csv")).stream()
            .mapToDouble(row -> Double.parseDouble(row[5]))
            .toArray();
    assertThat(dbm[1] - dbm[0]).isCloseTo(10 * Math.log10(second), within(0.1));
    assertThat(dbm[2] - dbm[0]).isCloseTo(10 * Math.log10(third), within(0.1));
    return Arrays.stream(dbm);
  }
}
