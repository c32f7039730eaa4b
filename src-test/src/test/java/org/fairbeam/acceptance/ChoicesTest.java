package org.fairbeam.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.fairbeam.simulation.Metrics;
import org.fairbeam.simulation.PowerStatistics;
import org.junit.jupiter.api.Test;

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
}
