package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each figure answers the question that its name asks, or comes with a warning. */
class RightQuestionTest {
  private static final Path CASES = Outcome.ROOT.resolve("src-test/cases/faults");

  @TempDir Path out;

  private Outcome fairbeam(String command, Object scenario, String... settings) {
    Path file = scenario instanceof Path path ? path : CASES.resolve(scenario + ".yaml");
    List<Object> args = new ArrayList<>(List.of(command, file));
    if (!command.equals("check")) {
      args.addAll(List.of("--no-report", "--out", out.resolve("results")));
    }
    for (String setting : settings) {
      args.addAll(List.of("--set", setting));
    }
    return Outcome.ok(args.toArray());
  }

  private JsonElement field(String... path) throws IOException {
    JsonElement value = Outcome.summary(out.resolve("results"));
    for (String key : path) {
      value = value.getAsJsonObject().get(key);
    }
    return value;
  }

  private double figure(String... path) throws IOException {
    return field(path).getAsDouble();
  }

  @Test
  void theWorstUserHasTheLeastOfEachQuantity() throws IOException {
    fairbeam("run", "worst-user");

    assertThat(figure("worst_user", "mean_sinr_db")).isCloseTo(0.54, within(0.01));
    assertThat(figure("worst_user", "mean_throughput_bps")).isCloseTo(21.9e6, within(0.05e6));
    assertThat(figure("worst_user", "mean_dbm")).isEqualTo(figure("users", "u1", "mean_dbm"));
    assertThat(figure("overall", "p5_throughput_bps")).isCloseTo(21.9e6, within(0.07e6));
    assertThat(figure("overall", "throughput_jain_index"))
        .isCloseTo(Math.pow(21.9 + 43.0, 2) / (2 * (21.9 * 21.9 + 43.0 * 43.0)), within(0.002));
  }

  /** The two users have 0.54 and 5.36 dB, and powers far above any of these numbers in dBm. */
  @Test
  void aThresholdInDecibelsAppliesToTheSinr() throws IOException {
    fairbeam("run", "worst-user", "outage_threshold=3 dB");

    assertThat(figure("users", "u1", "outage_share")).isZero();
    assertThat(figure("users", "u2", "outage_share")).isOne();
    assertThat(figure("worst_user", "longest_outage_s")).isOne();
    assertThat(field("scenario", "outage_threshold").getAsString()).isEqualTo("3 dB");
    assertThat(
            Outcome.of("check", CASES.resolve("rerun.yaml"), "--set", "outage_threshold=3dB").err())
        .contains("outage_threshold", "give a bandwidth or several cells");
    assertThat(
            Outcome.of("check", CASES.resolve("jain.yaml"), "--set", "outage_threshold=400dB")
                .err())
        .contains("-300 to 300 dB");
  }

  @Test
  void fairnessSaysOfWhatItIs() {
    assertThat(fairbeam("run", "jain").out()).contains("0.337 of power, 1.000 of throughput");
  }

  @Test
  void trainingLowersThePercentileOfThroughputByItsShare() throws IOException {
    fairbeam(
        "run",
        "rerun",
        "duration=1s",
        "bandwidth=1MHz",
        "access=tdma",
        "surfaces.ris.control={every: 100 ms, knowledge: {method: pilots, pilot: 100 us}}");

    // A pilot for each of the 256 elements takes a quarter of every period.
    double bps = 1e6 * Math.log1p(Math.pow(10, figure("overall", "p5_sinr_db") / 10)) / Math.log(2);
    assertThat(figure("overall", "p5_throughput_bps"))
        .isCloseTo((1 - 0.256) * bps, withinPercentage(0.5));
  }

  @Test
  void withoutTheSurfaceAUserJoinsAnotherCell() throws IOException {
    fairbeam("run", "other-cell");

    assertThat(figure("overall", "gain_over_direct_db")).isCloseTo(7.64, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tdma", "sdma"})
  void theDirectFiguresAreThoseOfARunWithoutTheSurface(String access) throws IOException {
    String walk = "{model: constant-velocity, start: [%s, 10, 1.5], velocity: [%s, 0, 0]}";
    String[] settings = {
      "access=" + access,
      "users=[{name: u, mobility: %s}, {name: v, mobility: %s}]"
          .formatted(walk.formatted(-20, 50), walk.formatted(30, -40)),
      "handover={hysteresis: 6 dB}",
      "outage_threshold=10 dB",
      "measure_every=samples",
      "surfaces.ris.enabled=true"
    };
    fairbeam("run", "other-cell", settings);
    JsonObject with = field("overall").getAsJsonObject();
    settings[5] = "surfaces.ris.enabled=false";
    fairbeam("run", "other-cell", settings);

    assertThat(with.get("direct_outage_share").getAsDouble())
        .isStrictlyBetween(0.0, 1.0)
        .isCloseTo(figure("overall", "outage_share"), within(1e-9));
    assertThat(with.get("gain_over_direct_db").getAsDouble())
        .isCloseTo(
            with.get("mean_dbm").getAsDouble() - figure("overall", "mean_dbm"), within(1e-6));
  }

  @Test
  void theHeadlineShowsOutageWithoutAndWithSurfaces() throws IOException {
    Outcome run =
        Outcome.ok("run", CASES.resolve("behind-a-wall.yaml"), "--out", out.resolve("results"));

    assertThat(figure("overall", "direct_outage_share")).isCloseTo(0.5, within(0.002));
    assertThat(run.out()).contains("50.0% of the time without surfaces, and 0.0% with them");
    assertThat(out.resolve("results/report.html")).content().contains("Outage, no surface");
  }

  @Test
  void usersOfAnInstantOrBetweenSamplesHaveWhatFiguresThereAre() throws IOException {
    Path trace = out.resolve("cars.csv");
    Files.writeString(
        trace,
        "time,node,x,y,z\n0.01,brief,40,0,1\n0.02,brief,40,0,1\n0.2,last,40,0,1\n0.3,last,40,0,1\n");
    String users = "users=[{name: t, mobility: {model: trace, file: '" + trace + "'}}]";

    Outcome run =
        Outcome.ok(
            "run", CASES.resolve("jain.yaml"), "--set", users, "--out", out.resolve("results"));

    List<JsonObject> both =
        field("users").getAsJsonObject().asMap().values().stream()
            .map(JsonElement::getAsJsonObject)
            .toList();
    assertThat(both).map(user -> user.get("samples").getAsInt()).containsExactly(0, 1);
    assertThat(both).map(user -> user.get("min_dbm").isJsonNull()).containsExactly(true, false);
    assertThat(both).map(user -> user.get("mean_dbm").isJsonNull()).containsExactly(false, true);
    assertThat(figure("overall", "throughput_jain_index")).isOne();
    assertThat(run.out()).doesNotContain("NaN");
  }

  /** The array factor of 64 elements is 39.7 dB down at 1 GHz, and 0.85 dB at 0.245 GHz. */
  @Test
  void squintWithinTheBandIsNamed() {
    assertThat(fairbeam("solve", "squint").err()).containsPattern("squint and lose 39\\.\\d dB");
    assertThat(fairbeam("run", "squint", "bandwidth=490MHz").err()).doesNotContain("squint and");
    assertThat(fairbeam("run", "squint", "bandwidth=560MHz").err()).contains("lose 1.1 dB");
  }

  @Test
  void fixedPhasesOnASurfaceThatChangesSizeAreNamed() throws IOException {
    fairbeam("solve", "rerun");
    Path beside = out.resolve("results/phases.csv");
    Path alone = Files.copy(beside, out.resolve("phases.csv"));
    Path edited = out.resolve("edited.yaml");
    Files.writeString(
        edited, Files.readString(CASES.resolve("rerun.yaml")).replace("28 GHz", "29 GHz"));
    String fixed = "surfaces.ris.control.solver={name: fixed, file: '%s'}";
    String warning = "changes its size with the frequency";

    assertThat(fairbeam("check", edited, fixed.formatted(beside)).err()).contains(warning);
    assertThat(fairbeam("check", "rerun", fixed.formatted(alone), "frequency=27GHz").err())
        .contains(warning);
    assertThat(fairbeam("check", "rerun", fixed.formatted(alone)).err()).isEmpty();
    assertThat(fairbeam("check", edited, fixed.formatted(beside), "frequency=28GHz").err())
        .isEmpty();
    assertThat(
            fairbeam("check", edited, fixed.formatted(beside), "surfaces.ris.spacing=5.35mm").err())
        .isEmpty();
  }

  @Test
  void aSummaryAtAnotherFrequencyNamesItsOldSpacing() throws IOException {
    fairbeam("solve", "rerun");
    Path summary = Files.copy(out.resolve("results/summary.json"), out.resolve("summary.json"));

    assertThat(fairbeam("check", summary).err()).isEmpty();
    assertThat(fairbeam("check", summary, "frequency=3.5GHz").err())
        .contains("spacing: stays", "null");
    assertThat(fairbeam("solve", summary, "frequency=3.5GHz", "surfaces.ris.spacing=null").err())
        .isEmpty();
    assertThat(figure("users", "ue", "power_dbm")).isCloseTo(-65.62, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"transmitters.ap", "users.ue"})
  void aSectorWithoutAGainIsNamed(String node) {
    String sector = node + ".antenna={pattern: sector, towards: ris}";

    assertThat(fairbeam("check", "rerun", sector).err()).contains(node + ".gain", "8 dBi");
    assertThat(fairbeam("check", "rerun", sector, node + ".gain=0dBi").err()).isEmpty();
  }

  @Test
  void trialsInWhichAUserIsNotServedAreCounted() throws IOException {
    List<Object> args = new ArrayList<>(List.of("solve", "--out", out.resolve("results")));
    args.addAll(List.of("--channels", CASES.resolve("23-unserved-trials.npy")));
    args.addAll(
        List.of(
            "--axes users,elements,antennas,trials --access sdma --objective sum-rate --noise 1W"
                .split(" ")));

    assertThat(Outcome.ok(args.toArray()).out()).doesNotContain("Inf");

    List<String[]> drives = Outcome.rows(out.resolve("results/precoder.csv"));
    for (String user : List.of("0", "1", "2")) {
      long served =
          drives.stream()
              .filter(row -> row[1].equals(user) && Double.parseDouble(row[2]) != 0)
              .map(row -> row[4])
              .distinct()
              .count();
      assertThat(figure("users", user, "served_share"))
          .isCloseTo(served / 12.0, within(1e-9))
          .isLessThan(1);
      assertThat(figure("users", user, "power_dbm")).isBetween(20.0, 50.0);
    }
  }
}
