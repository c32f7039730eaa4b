package org.fairbeam.io.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.io.sweep.Studies.EVERY;
import static org.fairbeam.io.sweep.Studies.STILL;
import static org.fairbeam.io.sweep.Studies.STILL_DBM;
import static org.fairbeam.io.sweep.Studies.WALKERS;
import static org.fairbeam.io.sweep.Studies.WEIGHTS;
import static org.fairbeam.io.sweep.Studies.sweep;
import static org.fairbeam.io.sweep.Studies.table;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.sweep.Journal;
import org.fairbeam.io.scenario.ScenarioFile;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
  private static final String POWER = "transmitters.tx.power";

  @TempDir Path out;

  @Test
  void runsTheFullGridAndRanksIt() throws Exception {
    Comparison result =
        sweep(STILL)
            .vary(POWER, "30 dBm", "10 W")
            .vary("users.ue.position", "[0, 0, 50]", "[0, 0, 500]", "[0, 0, 25]")
            .run();
    double[] gainsDb = {0, -20, 6.0206, 10, -10, 16.0206};
    for (Variant variant : result.variants()) {
      assertThat(variant.estimate("mean_dbm").mean())
          .isCloseTo(STILL_DBM + gainsDb[variant.number() - 1], within(1e-3));
    }
    assertThat(result.ranking().order()).map(Variant::number).containsExactly(6, 4, 3, 1, 5, 2);
    assertThat(result.replications()).isEqualTo(1);
    assertThat(result.notes()).anyMatch(note -> note.contains("one replication"));
  }

  @Test
  void variantsSeeTheSameWalksAndFading() throws Exception {
    Comparison result =
        sweep(WALKERS)
            .set("surfaces.ris.control.solver=fixed")
            .vary(POWER, "40 dBm", "43 dBm")
            .run();
    Variant louder = result.variants().get(1);
    assertThat(louder.values("mean_dbm")).hasSize(10).doesNotHaveDuplicates();
    Estimate difference = louder.difference("mean_dbm", result.variants().get(0));
    assertThat(difference.mean()).isCloseTo(3, within(1e-9));
    assertThat(difference.halfWidth()).isEmpty();
    assertThat(result.ranking().contenders()).containsExactly(louder);
  }

  @Test
  void intervalsCoverTheKnownMeanOfAShadowedLink95TimesIn100() throws Exception {
    // Shadowing in dB has mean 0, so the true mean is the link budget. Each user has shadowing of
    // its own, and so is one study under each seed.
    String[] seeds = IntStream.rangeClosed(1, 63).mapToObj(String::valueOf).toArray(String[]::new);
    List<String> users = IntStream.range(0, 16).mapToObj(k -> "u" + k).toList();
    Comparison result =
        sweep(STILL + "shadowing: {sigma: 6 dB}")
            .set("duration=100 ms")
            .set(
                "users="
                    + users.stream().map("{name: %s, position: [0, 0, 50]}"::formatted).toList())
            .vary("seed", seeds)
            .replications(4)
            .run();
    List<Estimate> studies =
        result.variants().stream()
            .flatMap(
                seed -> users.stream().map(user -> seed.estimate("users." + user + ".mean_dbm")))
            .limit(1000)
            .toList();
    assertThat(studies).map(Estimate::mean).hasSize(1000).doesNotHaveDuplicates();
    long covered =
        studies.stream()
            .filter(mean -> mean.low() <= STILL_DBM && STILL_DBM <= mean.high())
            .count();
    // Three standard deviations of the binomial count.
    assertThat(covered).isBetween(929L, 971L);
  }

  /** A transmitter that is placed by angles stands where the seed puts the surface. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRowsSeedRepeatsItsRun(boolean surfaceRoams) throws Exception {
    String text =
        surfaceRoams
            ? WALKERS
                .replace(
                    "position: [0, 0, 5]",
                    "mobility: {model: random-waypoint, area: {origin: [0, 0, 5], size: [4, 2]}, speed: 1}")
                .replace("[-10, 20, 10]", "{r: 9, theta: 0 deg, phi: 0 deg}")
            : WALKERS;
    sweep(text + "seed: 7").vary(WEIGHTS, "distance", "uniform").replications(3).run(out);
    List<NamedCsvRecord> rows = table(out.resolve("runs.csv"));
    assertThat(rows).hasSize(6);
    assertThat(rows.get(0).getField("run_seed")).isEqualTo("7");
    for (NamedCsvRecord row : rows) {
      List<String> overrides =
          List.of(WEIGHTS + "=" + row.getField(WEIGHTS), "seed=" + row.getField("run_seed"));
      Scenario alone = ScenarioFile.parse("a", text, out).resolve(overrides).scenario();
      assertThat(Double.parseDouble(row.getField("worst_user_mean_dbm")))
          .isCloseTo(Simulation.run(alone).worstUser().meanDbm(), within(1e-7));
    }
  }

  @Test
  void eachRunHasAPluginsPolicyToItself() throws Exception {
    ScenarioFile file =
        ScenarioFile.parse("a", WALKERS, out)
            .withPlugins(List.of(Studies.pluginJar(out.resolve("fragile.jar"), "")));
    Comparison result = Sweep.of(file).vary(WEIGHTS, "distance", "fragile").replications(4).run();

    assertThat(result.failures()).isEmpty();
  }

  @Test
  void theTableHasStudentsIntervalOfTheRuns() throws Exception {
    sweep(WALKERS).vary(WEIGHTS, "distance", "uniform").replications(2).run(out);
    double[] dbm =
        table(out.resolve("runs.csv")).stream()
            .mapToDouble(row -> Double.parseDouble(row.getField("mean_dbm")))
            .toArray();
    NamedCsvRecord row =
        table(out.resolve("comparison.csv")).stream()
            .filter(
                r -> r.getField("variant").equals("2") && r.getField("metric").equals("mean_dbm"))
            .findFirst()
            .orElseThrow();
    // With one degree of freedom, t is Cauchy's and the standard error is half the range.
    double t = Math.tan(0.475 * Math.PI);
    double first = dbm[2] - dbm[0];
    double second = dbm[3] - dbm[1];
    assertThat(Double.parseDouble(row.getField("ci95_high")))
        .isCloseTo((dbm[2] + dbm[3] + t * Math.abs(dbm[2] - dbm[3])) / 2, within(1e-5));
    assertThat(Double.parseDouble(row.getField("diff_ci95_low")))
        .isCloseTo((first + second - t * Math.abs(first - second)) / 2, within(1e-5));
  }

  @Test
  void saysThatNothingIsRandomInPlaceOfAnEmptyInterval() throws Exception {
    Comparison result = sweep(STILL).vary(POWER, "1 W", "2 W").replications(3).run(out);
    assertThat(result.notes()).anyMatch(note -> note.contains("The replications agree"));
    assertThat(table(out.resolve("comparison.csv")))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              assertThat(row.getField("ci95_low") + row.getField("diff_ci95_low")).isEmpty();
              assertThat(row.getField("note")).isEqualTo("nothing random");
            });
  }

  @Test
  void aRandomSolverDoesNotMakeTheScenarioRandom() throws Exception {
    Comparison result =
        sweep(STILL).set("surfaces.ris.control.solver=random").replications(3).run();
    assertThat(result.variants().get(0).estimate("mean_dbm").note())
        .isEqualTo("nothing random but the controller");
    assertThat(result.notes()).anyMatch(note -> note.contains("that scatter alone"));
  }

  @Test
  void theWarmUpIsLeftOut() throws Exception {
    String leaving =
        "users.ue.mobility={model: waypoints, points: [{time: 0, position: [0, 0, 5]},"
            + " {time: 1, position: [0, 0, 50]}]}";
    for (Sweep sweep :
        List.of(sweep(STILL).set("warm_up=1 s"), sweep(STILL).warmUp(Duration.ofSeconds(1)))) {
      Variant only = sweep.set(leaving).run().variants().get(0);
      assertThat(only.estimate("mean_dbm").mean()).isCloseTo(STILL_DBM, within(1e-3));
      assertThat(only.values("updates")).containsExactly(2);
    }
    assertThatThrownBy(() -> sweep(STILL).set("duration=1.4 s").set("warm_up=1.2 s").run())
        .hasMessageContaining("after the last sample");
  }

  @Test
  void noSignalRanksLastAndIsWrittenAsSuch() throws Exception {
    Comparison result =
        sweep(STILL)
            .vary("users.ue.position", "[0, 0, -50]", "[0, 0, 50]")
            .replications(2)
            .run(out);
    assertThat(result.ranking().order()).map(Variant::number).containsExactly(2, 1);
    NamedCsvRecord row = table(out.resolve("comparison.csv")).get(0);
    assertThat(row.getField("mean")).isEqualTo("-Inf");
    assertThat(row.getField("note")).contains("no signal");
    assertThat(result.notes()).anyMatch(note -> note.startsWith("In 2 of 4 runs"));
  }

  @Test
  void aUserThatNothingReachesDoesNotSpoilTheRanking() throws Exception {
    Comparison result =
        sweep(STILL).set("users.lost={position: [0, 0, -9]}").vary(POWER, "1 W", "2 W").run();
    assertThat(result.ranking().metric()).isEqualTo("mean_dbm");
    assertThat(result.ranking().order().get(0).number()).isEqualTo(2);
  }

  @Test
  void fewerUpdatesRankHigherAndTiesAreAllContenders() throws Exception {
    Comparison result =
        sweep(STILL).vary(EVERY, "1 s", "2 s").replications(2).rankBy("updates").run();
    assertThat(result.ranking().order()).map(Variant::number).containsExactly(2, 1);
    assertThat(result.ranking("mean_dbm").contenders()).hasSize(2);
  }

  @Test
  void aFailedRunIsReportedWhileTheOthersGoOn() throws Exception {
    ScenarioFile file =
        ScenarioFile.parse("a", STILL, out)
            .withPlugins(List.of(Studies.pluginJar(out.resolve("p.jar"), "")));
    Studies.Log log = new Studies.Log();
    Sweep sweep =
        Sweep.of(file).vary(WEIGHTS, "{policy: fragile, reach: 9}", "distance").listener(log);
    Comparison result = sweep.replications(2).run(out);

    assertThat(result.failures()).hasSize(2).containsExactlyInAnyOrderElementsOf(log.failures);
    assertThat(result.failures().get(0)).contains("reach: 9", "seed 1", "out of reach");
    assertThat(result.ranking().order()).map(Variant::number).containsExactly(2, 1);
    assertThat(table(out.resolve("runs.csv")))
        .map(row -> row.getField("status"))
        .containsExactly("failed", "failed", "ok", "ok");
    sweep.run(out);
    assertThat(log.saved).as("failed runs are tried again").isEqualTo(2);
  }

  @Test
  void everyVariantIsValidatedBeforeTheFirstRuns() {
    Studies.Log log = new Studies.Log();
    Sweep sweep = sweep(STILL).vary(WEIGHTS, "distance", "unifrom").vary(EVERY, "1 s", "-1 s");
    assertThatThrownBy(() -> sweep.listener(log).run(out.resolve("new")))
        .isInstanceOfSatisfying(InputException.class, e -> assertThat(e.problems()).hasSize(2))
        .hasMessageContainingAll("did you mean 'uniform'", "variant 2", "variant 3");
    assertThat(log.saved).isEqualTo(-1);
    assertThat(out).isEmptyDirectory();
    assertThatThrownBy(() -> sweep(STILL).rankBy("p5_dmb").run()).hasMessageContaining("'p5_dbm'");
  }

  @Test
  void anAbsurdGridIsRefusedWithItsSize() {
    Sweep sweep = sweep(STILL);
    for (int key = 0; key < 20; key++) {
      sweep.vary("key" + key, "0", "1", "2", "3", "4", "5", "6", "7", "8", "9");
    }
    assertThatThrownBy(sweep::run).hasMessageContaining("1" + "0".repeat(20));
    assertThatThrownBy(
            () -> sweep(STILL).vary(EVERY, "1", "2").replications(Integer.MAX_VALUE).run())
        .hasMessageContaining("4294967294");
    assertThatThrownBy(() -> sweep(STILL).vary(EVERY, "1").vary(EVERY, "2"))
        .hasMessageContaining("varied twice");
  }

  @Test
  void warnsOfVariantsThatAreTheSame() throws Exception {
    Studies.Log log = new Studies.Log();
    sweep(STILL).vary(EVERY, "1 s", "1000 ms").listener(log).run();
    assertThat(log.warnings).singleElement().asString().contains("the same scenario as variant 1");
  }

  @Test
  void variesAScenarioBuiltInJavaByCode() throws Exception {
    Scenario scenario = ScenarioFile.parse("a", STILL, out).resolve(List.of()).scenario();
    Comparison result =
        Sweep.of(scenario)
            .vary(
                "gain",
                List.of(0, 7),
                (base, dbi) -> base.toBuilder().changeUsers(user -> user.withGainDbi(dbi)).build())
            .run(out);
    assertThat(result.variants().get(1).estimate("users.ue.mean_dbm").mean())
        .isCloseTo(STILL_DBM + 7, within(1e-3));
    assertThat(out.resolve("comparison.csv")).exists();
    assertThat(out.resolve(Journal.NAME)).as("code has no fingerprint").doesNotExist();
  }

  @Test
  void valuesStayTextInASpreadsheet() throws Exception {
    sweep(STILL).vary("users.ue.name", "=1+1", "b").run(out);
    assertThat(table(out.resolve("runs.csv")).get(0).getField("users.ue.name")).isEqualTo("'=1+1");
  }
}
