package org.fairbeam.io.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairbeam.io.sweep.Studies.STILL;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RankingTest {
  /** Shadowing goes by the user's name, so these variants are equally good but for chance. */
  private static Sweep equals(int seed) {
    String[] names = IntStream.range(0, 6).mapToObj(i -> "ue" + i).toArray(String[]::new);
    return Studies.sweep(STILL + "shadowing: {sigma: 6 dB}")
        .set("duration=100 ms")
        .set("seed=" + seed)
        .vary("users.ue.name", names)
        .replications(4);
  }

  @Test
  void seldomRulesOutAVariantThatIsAsGoodAsAny() throws Exception {
    int ruledOut = 0;
    for (int seed = 1; seed <= 60; seed++) {
      Comparison result = equals(seed).run();
      ruledOut += result.ranking().contenders().contains(result.variants().get(0)) ? 0 : 1;
    }
    assertThat(ruledOut).isLessThanOrEqualTo(3);
  }

  @Test
  void theVerdictSaysHowSureItIs() throws Exception {
    assertThat(equals(1).run().ranking().verdict())
        .contains("allowing for 5 comparisons", "cannot be told from");
    assertThat(equals(1).replications(1).run().ranking().verdict()).contains("One replication");
    Sweep clear = Studies.sweep(Studies.WALKERS).vary("surfaces.ris.rows", "1", "16");
    assertThat(clear.run().ranking().verdict())
        .startsWith("First in worst_user_p5_dbm is variant 2 (surfaces.ris.rows=16).")
        .endsWith("It beats every other variant at 95% confidence.");
  }
}
