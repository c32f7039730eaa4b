package org.fairbeam.io.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Measures the error rate that docs/comparing.md states.
 *
 * <p>The manual's figures are from {@code -Dsweeps=40000}, with a standard error of 0.11 percentage
 * points.
 */
class SelectionTest {
  private static final int SWEEPS = Integer.getInteger("sweeps", 2000);

  /** Three standard deviations of a share of 5% measured over that many sweeps. */
  private static final double SAMPLING_ERROR = 3 * Math.sqrt(0.05 * 0.95 / SWEEPS);

  enum Noise {
    INDEPENDENT,
    /** A part common to all variants, a part common to each third, and unequal variances. */
    CORRELATED,
    /** One run in ten has no signal. */
    DARK,
    /** One run in ten fails. */
    FAILING,
    /** A share that is 0 or 1. */
    BINARY
  }

  private static double[][] equalVariants(Random random, Noise noise, int variants, int runs) {
    double[][] merits = new double[variants][runs];
    for (int r = 0; r < runs; r++) {
      double common = 5 * random.nextGaussian();
      double[] thirds = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
      for (int v = 0; v < variants; v++) {
        double own = random.nextGaussian();
        merits[v][r] =
            switch (noise) {
              case INDEPENDENT -> own;
              case CORRELATED -> common + thirds[v % 3] + own * (v + 1) / variants;
              case DARK -> random.nextInt(10) == 0 ? Double.NEGATIVE_INFINITY : own;
              case FAILING -> random.nextInt(10) == 0 ? Double.NaN : own;
              case BINARY -> own > 0 ? 1 : 0;
            };
      }
    }
    return merits;
  }

  @ParameterizedTest
  @CsvSource({
    "INDEPENDENT, 27, 3",
    "INDEPENDENT, 27, 20",
    "CORRELATED, 27, 20",
    "DARK, 27, 10",
    "FAILING, 27, 10",
    "BINARY, 27, 10",
    "BINARY, 2, 2"
  })
  void keepsAllEqualVariantsIn95SweepsOf100(Noise noise, int variants, int runs) {
    assertThat(errorRate(noise, variants, runs)).isLessThan(0.05 + SAMPLING_ERROR);
  }

  @Test
  void withTwoVariantsTheRateIsExactly5In100() {
    assertThat(errorRate(Noise.CORRELATED, 2, 10)).isCloseTo(0.05, within(SAMPLING_ERROR));
  }

  private static double errorRate(Noise noise, int variants, int runs) {
    Random random = new Random(1);
    int errors = 0;
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      double[][] merits = equalVariants(random, noise, variants, runs);
      Selection selection = new Selection(merits, v -> true, noise != Noise.BINARY);
      errors += selection.kept.size() < variants ? 1 : 0;
    }
    double rate = (double) errors / SWEEPS;
    System.out.printf("%s, %s variants, %s replications: %.4f%n", noise, variants, runs, rate);
    return rate;
  }

  @Test
  void aLeadCountsFromStudentsTabulatedQuantile() {
    // Five variants share 5% among 20 pairs, and t(0.9975) with one degree of freedom is 127.32.
    // The differences lead - 1 and lead + 1 have a standard error of 1.
    for (double lead : new double[] {127.2, 127.4}) {
      double[] rest = {0, 0};
      double[][] merits = {rest, rest, {lead - 1, lead + 1}, rest, rest};
      assertThat(new Selection(merits, v -> true, true).kept).hasSize(lead < 127.32 ? 5 : 1);
    }
  }

  @Test
  void aNoisyLeaderDoesNotShieldAVariantThatAnotherBeats() {
    double[][] merits = {{40, -20, 10}, {1, 2, 3}, {-9, -8.1, -7}};
    assertThat(new Selection(merits, v -> true, true).kept).containsExactly(0, 1);
  }
}
