package org.fairbeam.io.internal.compare;

import com.google.common.math.Stats;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Subset selection: orders variants, and rules out each that a paired test shows to be worse than
 * one above it. Which are above is itself chance, so the 5% is shared among all k (k - 1) ordered
 * pairs (Bonferroni). The subset then holds all the best variants, however many tie and however
 * their noise is correlated, with a probability of at least 95%.
 */
final class Selection {
  private static final double ERROR_RATE = 0.05;

  /** Only so many leaders rule others out, which bounds the work and cannot add an error. */
  private static final int MAX_LEADERS = 32;

  /** The variants' indices, the best first. */
  final List<Integer> order;

  /** Those that are not ruled out, in the same order. */
  final List<Integer> kept;

  /** How many variants have a value. They come first in the order. */
  final int valued;

  /** Orders by the mean; means of -Inf by the share of runs without signal, then by the rest. */
  private record Standing(int index, double darkShare, double mean) {
    static Standing of(int index, double[] merits) {
      long values = Arrays.stream(merits).filter(merit -> !Double.isNaN(merit)).count();
      double[] finite = Arrays.stream(merits).filter(Double::isFinite).toArray();
      return new Standing(
          index,
          values == 0 ? Double.NaN : 1 - (double) finite.length / values,
          finite.length == 0 ? 0 : Stats.meanOf(finite));
    }
  }

  /**
   * Selects among variants.
   *
   * @param merits by variant and replication, as for a {@link PairedComparison}
   * @param random whether the seed changes a variant's world
   */
  Selection(double[][] merits, IntPredicate random, boolean continuous) {
    List<Standing> standings =
        IntStream.range(0, merits.length)
            .mapToObj(v -> Standing.of(v, merits[v]))
            .sorted(
                Comparator.comparingDouble(Standing::darkShare)
                    .thenComparingDouble(standing -> -standing.mean() + 0.0))
            .toList();
    order = standings.stream().map(Standing::index).toList();
    valued = (int) standings.stream().filter(s -> !Double.isNaN(s.darkShare())).count();
    double level = ERROR_RATE / valued / (valued - 1);
    IntPredicate beaten =
        rank -> {
          int v = order.get(rank);
          return order.subList(0, Math.min(rank, MAX_LEADERS)).stream()
              .anyMatch(
                  above ->
                      new PairedComparison(merits[above], merits[v])
                              .chance(random.test(above) || random.test(v), continuous)
                          <= level);
        };
    kept = IntStream.range(0, valued).filter(beaten.negate()).mapToObj(order::get).toList();
  }
}
