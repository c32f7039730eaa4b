package org.fairbeam.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fairbeam.channel.Decibels;
import org.fairbeam.io.internal.page.Json;
import org.junit.jupiter.api.Test;

class ThinnedSeriesTest {
  private static double shownDbm(double powerW) {
    return Json.round(Decibels.toDbm(powerW), 2);
  }

  private static double watts(double dbm) {
    return Math.pow(10, dbm / 10) / 1000;
  }

  @Property(tries = 100, seed = "1")
  void drawsOnlyRealSamplesAndLosesNoDip(
      @ForAll @IntRange(min = 1, max = 3000) int length,
      @ForAll @IntRange(min = 2, max = 64) int buckets,
      @ForAll long seed) {
    int[] dbm = new SplittableRandom(seed).ints(length, -120, -20).toArray();
    ThinnedSeries series = new ThinnedSeries(buckets);
    for (int i = 0; i < length; i++) {
      series.add(i, i, watts(dbm[i]));
    }
    double[] timesS = series.points(ThinnedSeriesTest::shownDbm).timesS();
    double[] drawn = series.points(ThinnedSeriesTest::shownDbm).values();
    assertThat(timesS).isSorted().doesNotHaveDuplicates().startsWith(0).endsWith(length - 1);
    assertThat(timesS.length).isLessThanOrEqualTo(2 * buckets + 2);
    double[] nearby = new double[length];
    for (int p = 0; p < timesS.length; p++) {
      int at = (int) timesS[p];
      assertThat(drawn[p]).isEqualTo(dbm[at]);
      int reach = 2 * length / (buckets & ~1) + 1;
      for (int i = Math.max(0, at - reach); i < Math.min(length, at + reach + 1); i++) {
        nearby[i] = Math.min(nearby[i], drawn[p]);
      }
    }
    assertThat(IntStream.range(0, length)).allMatch(i -> nearby[i] <= dbm[i]);
  }

  @Test
  void oneSilentSampleAndOneAbsenceSurviveAMillion() {
    ThinnedSeries series = new ThinnedSeries(100);
    for (int i = 0; i < 1_000_000; i++) {
      if (i != 700_001) {
        series.add(i, i, i == 123_457 ? 0 : watts(-50));
      }
    }
    double[] timesS = series.points(ThinnedSeriesTest::shownDbm).timesS();
    double[] drawn = series.points(ThinnedSeriesTest::shownDbm).values();
    assertThat(drawn[Arrays.binarySearch(timesS, 123_457)]).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(drawn[Arrays.binarySearch(timesS, 700_001)]).isNaN();
  }

  @Test
  void decimatorKeepsAnEvenSpread() {
    Decimator<Integer> decimator = new Decimator<>(4);
    for (int i = 0; i < 25; i++) {
      decimator.offer(i);
    }
    assertThat(decimator.kept()).containsExactly(0, 8, 16, 24);
  }
}
