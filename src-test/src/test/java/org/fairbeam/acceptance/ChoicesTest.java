package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.fairbeam.simulation.Metrics;
import org.fairbeam.simulation.PowerStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What users and controllers choose agrees with what they then get. */
class ChoicesTest {
  private static Metrics run(String fault, String... overrides) throws IOException {
    return PoliciesTest.run(
        Outcome.ROOT.resolve("src-test/cases/faults/" + fault + ".yaml"), overrides);
  }

  @Test
  void sectorsOfOneMastAreShadowedAlike() throws IOException {
    PowerStatistics walker = run("one-mast").users().get("walker");

    assertThat(walker.handovers()).isZero();
    assertThat(walker.meanSinrDb().orElseThrow()).isCloseTo(23.8, within(0.1));
  }

  @Test
  void aUserShunsASurfaceWithLossyStates() throws IOException {
    assertThat(run("lossy-states").overall().meanDbm()).isCloseTo(-52.7, within(0.1));
  }

  @Test
  void aUserJoinsNoCellForABeamThatIsNeverFormed() throws IOException {
    String solver = "surfaces.ris.control.solver=";
    for (String[] overrides :
        new String[][] {
          {solver + "random"},
          {solver + "fixed"},
          {solver + "ma", "multipath={from_surface: rayleigh}"}
        }) {
      assertThat(run("random-phases", overrides).leastThroughputBps().orElseThrow())
          .isGreaterThan(224e6);
    }
  }

  @Test
  void proportionalFairnessMakesASumOfRatesNoLessFair() throws IOException {
    Metrics fair = run("fair-sum-rate");
    Metrics plain = run("fair-sum-rate", "surfaces.ris.control.weights=distance");

    assertThat(fair.leastThroughputBps().orElseThrow())
        .isGreaterThan(plain.leastThroughputBps().orElseThrow());
    assertThat(fair.sumThroughputBps().orElseThrow())
        .isGreaterThan(0.99 * plain.sumThroughputBps().orElseThrow());
  }

  /** Returns the least throughput of auto, over that of the better of split and turns. */
  private static double autoOverBest(String... overrides) throws IOException {
    double[] leastBps = new double[3];
    List<String> sharings = List.of("auto", "split", "turns");
    for (int i = 0; i < leastBps.length; i++) {
      String sharing = "surfaces.a.control.sharing=" + sharings.get(i);
      leastBps[i] =
          run("auto-in-motion", ObjectArrays.concat(overrides, sharing))
              .leastThroughputBps()
              .orElseThrow();
    }
    return leastBps[0] / Math.max(leastBps[1], leastBps[2]);
  }

  @Test
  void autoIsNotBelowSplitOrTurnsInMotion() throws IOException {
    assertThat(autoOverBest()).isGreaterThan(0.97);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void norIsItAmongOtherWalksArraysAndObjectives(int seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> overrides = new ArrayList<>();
    overrides.add("measure_every=2ms");
    overrides.add("airtime=" + (random.nextBoolean() ? "equal" : "max-min"));
    overrides.add(
        "surfaces.a.control.objective=" + List.of("power", "sinr", "sum-rate").get(seed % 3));
    overrides.add("surfaces.a.control.dead_time=" + random.nextInt(2000) + "us");
    overrides.add("transmitters.t0.antenna={columns: " + (1 + 3 * (seed % 2)) + "}");
    overrides.add("transmitters.t1.antenna={columns: " + (1 + 3 * (seed % 2)) + "}");
    for (String user : List.of("u0", "u1", "u2")) {
      String key = "users." + user + ".mobility.";
      overrides.add(
          key
              + "start=[%s, %s, 1.5]"
                  .formatted(random.nextDouble(-10, 10), random.nextDouble(8, 26)));
      overrides.add(
          key
              + "velocity=[%s, %s, 0]"
                  .formatted(random.nextDouble(-8, 8), random.nextDouble(-3, 3)));
    }

    assertThat(autoOverBest(overrides.toArray(String[]::new))).isGreaterThan(0.97);
  }
}
