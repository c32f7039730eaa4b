package org.fairbeam.io.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairbeam.io.scenario.ScenarioFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The metric and the number of replications that a sweep chooses by itself. */
class DefaultsTest {
  private static final String POWER = "transmitters.tx.power";

  @TempDir Path directory;

  /**
   * Two users stay 50 m from the surface. A third, at some height, is there from some time on; a
   * negative height is behind the surface. Twice the rows give each of them four times the power.
   */
  private Comparison withVisitor(double fromS, double heightM)
      throws IOException, InterruptedException {
    Files.writeString(
        directory.resolve("car.csv"),
        "time,node,x,y,z\n%s,car,0,0,%s\n3,car,0,0,%<s\n".formatted(fromS, heightM));
    return Sweep.of(
            ScenarioFile.parse("a", Studies.STILL + "bandwidth: 1 MHz\naccess: tdma", directory))
        .set(
            "users=[{name: u, position: [0, 0, 50]}, {name: v, position: [0, 0, 50]}, {name: t, mobility: {model: trace, file: car.csv}}]")
        .vary("surfaces.ris.rows", "2", "4")
        .run();
  }

  @ParameterizedTest
  @CsvSource({
    "0,     500, least_throughput_bps",
    "2,     -50, least_throughput_bps",
    "1.995, -50, p5_throughput_bps",
    "1.995, 500, p5_throughput_bps",
    // A seventh of all users' time is in outage, or all but so.
    "1.3,   -50, mean_throughput_bps",
    "1.3,   1e7, mean_throughput_bps",
    "0,     -50, mean_throughput_bps",
  })
  void aUserCountsByItsTimeAndOutageDoesNotBlindTheRanking(
      double fromS, double heightM, String metric) throws Exception {
    Ranking ranking = withVisitor(fromS, heightM).ranking();

    assertThat(ranking.metric()).isEqualTo(metric);
    assertThat(ranking.order().get(0).number()).isEqualTo(2);
  }

  @Test
  void aWorstUserThatNoVariantReachesLeavesTheRankingToTheMean() throws Exception {
    Comparison result =
        Studies.sweep(Studies.STILL + "bandwidth: 1 MHz\naccess: tdma\ndirect_path: true")
            .set("users=[{name: u, position: [0, 0, 1]}, {name: behind, position: [0, 0, -900]}]")
            .vary("surfaces.ris.rows", "2", "4")
            .run();

    assertThat(result.ranking().metric()).isEqualTo("mean_throughput_bps");
    assertThat(result.metrics())
        .contains(
            "p5_throughput_bps",
            "throughput_jain_index",
            "direct_outage_share",
            "gain_over_direct_db");
  }

  @Test
  void surfacesWhosePhasesAddByChanceGetIntervals() throws Exception {
    Path scene =
        Path.of(System.getProperty("fairbeam.root"), "src-test/cases/faults/common-phase.yaml");

    Comparison result =
        Sweep.of(ScenarioFile.read(scene))
            .vary("surfaces.b.control.sharing", "split", "turns")
            .run();

    assertThat(result.replications()).isEqualTo(10);
    assertThat(result.variants())
        .allMatch(variant -> variant.estimate("least_throughput_bps").halfWidth().isPresent());
    assertThat(result.notes()).noneMatch(note -> note.contains("nothing random"));
  }

  /** For one user, the best phases give the same power from any start. */
  @ParameterizedTest
  @CsvSource({"fixed, 1, 2", "ma, 1, 4", "random, 10, 20"})
  void aSecondSeedShowsWhetherMoreAreNeeded(String solver, int replications, int runs)
      throws Exception {
    Studies.Log log = new Studies.Log();
    Sweep sweep =
        Studies.sweep(Studies.STILL)
            .set("surfaces.ris.control.solver=" + solver)
            .vary(POWER, "1 W", "2 W")
            .withoutReport()
            .listener(log);

    assertThat(sweep.run(directory).replications()).isEqualTo(replications);
    assertThat(sweep.run(directory).replications()).isEqualTo(replications);
    assertThat(log.progress).hasSize(runs).isSorted().endsWith(runs);
    assertThat(log.warnings).isEmpty();
  }

  @Test
  void aSweepHasNoLogThatCouldLookTooGood() throws Exception {
    Comparison result =
        Studies.sweep(Studies.STILL)
            .set("surfaces.ris={name: ris, rows: 16, columns: 16, control: {every: 500 ms}}")
            .set(
                "users=[{name: u, mobility: {model: constant-velocity, start: [-20, 0, 20], velocity: [20, 0, 0]}}]")
            .replications(1)
            .run();

    assertThat(result.notes()).noneMatch(note -> note.contains("the samples look better"));
  }
}
