package org.fairbeam.io.internal.compare;

import com.google.common.math.StatsAccumulator;
import umontreal.ssj.probdist.BinomialDist;
import umontreal.ssj.probdist.StudentDist;

/**
 * Tests whether one variant is better than another. Runs of one replication share a seed, so they
 * are compared in pairs; a pair in which a run has no value is left out.
 *
 * <p>Where only one variant has runs without signal, it loses by the sign test, or if the rival has
 * a signal whenever it does and wins the paired test on those runs. The two tests divide the level
 * between them.
 */
final class PairedComparison {
  private final StatsAccumulator finite = new StatsAccumulator();
  private int pairs;
  private int wins;
  private int losses;
  private int infiniteWins;
  private int infiniteLosses;
  private double rounding;

  /** Takes merits by replication: more is better, -Inf is no signal, and NaN is no value. */
  PairedComparison(double[] own, double[] other) {
    for (int r = 0; r < own.length; r++) {
      if (Double.isNaN(own[r]) || Double.isNaN(other[r])) {
        continue;
      }
      pairs++;
      double lead = own[r] - other[r];
      double noise = 0;
      if (Double.isFinite(lead)) {
        finite.add(lead);
        noise = MeanEstimate.NOISE * Math.max(Math.abs(own[r]), Math.abs(other[r]));
        rounding = Math.max(rounding, noise);
      }
      // Where neither has a signal the lead is NaN, which counts as a tie.
      wins += lead > noise ? 1 : 0;
      losses += lead < -noise ? 1 : 0;
      infiniteWins += lead == Double.POSITIVE_INFINITY ? 1 : 0;
      infiniteLosses += lead == Double.NEGATIVE_INFINITY ? 1 : 0;
    }
  }

  int pairs() {
    return pairs;
  }

  int wins() {
    return wins;
  }

  boolean isTie() {
    return pairs > 0 && wins + losses == 0;
  }

  /**
   * Returns the one-sided p-value of the first variant's lead: by Student's paired test, and by the
   * sign test where the differences have no mean or no spread.
   *
   * @param random whether the seed changes the world
   * @param continuous whether chance cannot give one difference twice, as it can with a count
   */
  double chance(boolean random, boolean continuous) {
    if (pairs < 2) {
      return 1;
    }
    if (infiniteWins + infiniteLosses == 0) {
      return student(random, continuous);
    }
    if (!random && infiniteWins == pairs) {
      return 0;
    }
    // The rival's runs without signal can only add to a lead that the other runs show.
    return infiniteLosses > 0 || finite.count() < 2
        ? signs()
        : 2 * Math.min(signs(), student(random, continuous));
  }

  private double student(boolean random, boolean continuous) {
    int n = (int) finite.count();
    if (n < 2 || finite.mean() <= rounding) {
      return 1;
    }
    double standardError = finite.sampleStandardDeviation() / Math.sqrt(n);
    if (standardError > rounding) {
      return StudentDist.barF(n - 1, finite.mean() / standardError);
    }
    return random && !continuous ? signs() : 0;
  }

  private double signs() {
    return wins == 0 ? 1 : BinomialDist.cdf(wins + losses, 0.5, losses);
  }
}
