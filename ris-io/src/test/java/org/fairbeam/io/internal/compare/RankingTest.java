package org.fairbeam.io.internal.compare;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fairbeam.io.sweep.Studies.STILL;

import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairbeam.io.internal.sweep.Design;
import org.fairbeam.io.internal.sweep.Grid;
import org.fairbeam.io.internal.sweep.Metric;
import org.fairbeam.io.internal.sweep.Outcome;
import org.fairbeam.io.internal.sweep.RunMatrix;
import org.fairbeam.io.scenario.ScenarioFile;
import org.fairbeam.io.sweep.Comparison;
import org.fairbeam.io.sweep.Studies;
import org.fairbeam.io.sweep.Sweep;
import org.junit.jupiter.api.Test;

class RankingTest {
  private static final double DARK = Double.NEGATIVE_INFINITY;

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
      ruledOut += result.ranking().contenders().size() == 6 ? 0 : 1;
    }
    assertThat(ruledOut).isLessThanOrEqualTo(3);
  }

  @Test
  void theVerdictSaysHowSureItIs() throws Exception {
    assertThat(equals(1).run().ranking().verdict())
        .contains("all pairs of 6 variants", "cannot be told from");
    assertThat(equals(1).replications(1).run().ranking().verdict()).contains("One replication");
    Sweep clear = Studies.sweep(Studies.WALKERS).vary("surfaces.ris.rows", "1", "16");
    assertThat(clear.run().ranking().verdict())
        .startsWith("First in worst_user_p5_dbm is variant 2 (surfaces.ris.rows=16).")
        .endsWith("It beats every other variant at 95% confidence.");
  }

  /** Ranks variants whose runs have these values of a metric; NaN is a run that failed. */
  private static Standings ranked(String name, double[]... values) throws Exception {
    String[] names =
        IntStream.range(0, values.length).mapToObj(i -> "u" + i).toArray(String[]::new);
    ScenarioFile file =
        ScenarioFile.parse("study.yaml", STILL + "shadowing: {sigma: 6 dB}", Path.of(""));
    Grid grid = new Grid(List.of(Grid.Factor.ofKey("users.ue.name", List.of(names))));
    RunMatrix matrix =
        new RunMatrix(new Design(file, null, List.of(), grid, null), values[0].length);
    List<Outcome> outcomes =
        Stream.generate(() -> Outcome.failure(new Error("only its identity counts")))
            .limit(matrix.runs())
            .toList();
    List<VariantRuns> variants = new SweepResults(matrix, outcomes, List.of()).variants();
    Map<Outcome, Double> given = new IdentityHashMap<>();
    for (int v = 0; v < values.length; v++) {
      for (int r = 0; r < values[v].length; r++) {
        given.put(variants.get(v).runs.get(r), values[v][r]);
      }
    }
    Metric like = Metric.of(name);
    return Standings.of(
        new Metric("m", "", like.unit(), like.better(), false, given::get), variants);
  }

  private static double[] runs(double... values) {
    return values;
  }

  @Test
  void aTieIsCalledATie() throws Exception {
    Standings ranking = ranked("mean_dbm", runs(-50, -60), runs(-50, -60), runs(-53, -63));
    assertThat(ranking.verdict()).contains("ties for first with variant 2").doesNotContain("beats");
    assertThat(ranking.contenders()).map(VariantRuns::number).containsExactly(1, 2);
  }

  @Test
  void aShareThatRepeatsTwiceMayStillBeChance() throws Exception {
    assertThat(ranked("outage_share", runs(1, 1), runs(0, 0)).verdict())
        .startsWith("First in m, where less is better, is variant 2")
        .contains("is -1.", "cannot be told from variant 1, though it is ahead in every");
    // Six heads in a row have a chance of 1 in 64, which is below 2.5%.
    assertThat(ranked("outage_share", runs(1, 1, 1, 1, 1, 1), new double[6]).verdict())
        .endsWith("It beats every other variant in every replication.");
  }

  @Test
  void oneReplicationRulesNothingOut() throws Exception {
    assertThat(ranked("mean_dbm", runs(-50), runs(-90), runs(DARK)).contenders()).hasSize(3);
  }

  @Test
  void aVariantThatLeadsByFailingItsBadRunsBeatsNobody() throws Exception {
    Standings ranking = ranked("mean_dbm", runs(-41, -42, NaN), runs(-40, -41, -90));
    assertThat(ranking.contenders()).hasSize(2);
    assertThat(ranking.verdict())
        .contains("is -1 dB", "not shown to beat variant 2", "missing for 1 variant");
    assertThat(ranked("mean_dbm", runs(-41, NaN), runs(NaN, -50)).verdict())
        .contains("not shown to beat")
        .doesNotContain("Its difference");
  }

  @Test
  void aVariantWithoutValuesIsNotSaidToBeBeaten() throws Exception {
    assertThat(ranked("mean_dbm", runs(NaN, NaN), runs(-40, -42), runs(-50, -52)).verdict())
        .contains("every other variant that has a value", "no value at all for 1 variant");
    Standings empty = ranked("mean_dbm", runs(NaN, NaN), runs(NaN, NaN));
    assertThat(empty.verdict()).isEqualTo("No variant has a value of m.");
    assertThat(empty.hasLeader()).isFalse();
  }

  @Test
  void meansOfNoSignalAreOrderedByWhatElseIsKnown() throws Exception {
    Standings ranking =
        ranked("mean_dbm", runs(DARK, DARK, -9), runs(DARK, -60, -62), runs(DARK, -50, -52));
    assertThat(ranking.order()).map(VariantRuns::number).containsExactly(3, 2, 1);
    assertThat(ranking.contenders()).map(VariantRuns::number).containsExactly(3, 1);
    assertThat(ranking.verdict()).startsWith("Every mean of m is -Inf").contains("is 43 dB");

    Standings dark = ranked("mean_dbm", runs(DARK, DARK), runs(DARK, DARK));
    assertThat(dark.verdict()).contains("that of no signal");
    assertThat(dark.hasLeader()).isFalse();
  }

  @Test
  void aRunWithoutSignalDoesNotSaveAVariantThatLosesTheRest() throws Exception {
    assertThat(ranked("mean_dbm", runs(-40, -41, -42, -43), runs(-70, DARK, -73, -72)).contenders())
        .map(VariantRuns::number)
        .containsExactly(1);
  }
}
