package org.fairbeam.io.internal.compare;

import com.google.common.math.Stats;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fairbeam.io.internal.page.Format;
import umontreal.ssj.probdist.StudentDist;

/**
 * A mean with its Student 95% interval: the arithmetic behind the public {@code Estimate}.
 *
 * @param least with {@code most}, the values that the figure can take at all, which its interval
 *     does not leave
 */
public record MeanEstimate(
    int count, double mean, OptionalDouble halfWidth, String note, double least, double most) {
  /** A spread below this part of the values' size is rounding, and too small for the tables. */
  static final double NOISE = 1e-8;

  /** What a solver's random starts may scatter by without being worth an interval. */
  private static final double NEGLIGIBLE_DB = 0.02;

  private static final double NEGLIGIBLE_PART = 0.005;

  /** What differs between replications, and so how small a spread is still worth showing. */
  enum Chance {
    /** The walks, the channel or the reports. */
    WORLD,
    /** Only what the controller draws. */
    CONTROLLER,
    /** The same, for a figure in decibels. */
    CONTROLLER_DB
  }

  private static final double TAIL = 0.025;

  private MeanEstimate(int count, double mean, OptionalDouble halfWidth, List<String> notes) {
    this(
        count,
        mean,
        halfWidth,
        String.join("; ", notes),
        Double.NEGATIVE_INFINITY,
        Double.POSITIVE_INFINITY);
  }

  /** Cuts the interval off where the true mean cannot lie, which leaves its coverage as it is. */
  MeanEstimate within(double least, double most) {
    return new MeanEstimate(count, mean, halfWidth, note, least, most);
  }

  /** Estimates from a value for each replication, NaN where it has none. */
  static MeanEstimate of(double[] values, Chance chance) {
    return of(defined(values), values.length, size(values), chance);
  }

  /** Estimates the mean of {@code values - baseline}, replication by replication. */
  static MeanEstimate paired(double[] values, double[] baseline, Chance chance) {
    // Pairs of two infinities stay in, as NaN: leaving out the worst cases would flatter the rest.
    double[] differences =
        IntStream.range(0, values.length)
            .filter(i -> !Double.isNaN(values[i]) && !Double.isNaN(baseline[i]))
            .mapToDouble(i -> values[i] - baseline[i])
            .toArray();
    return of(differences, values.length, Math.max(size(values), size(baseline)), chance);
  }

  private static MeanEstimate of(double[] values, int replications, double size, Chance chance) {
    int n = values.length;
    if (n == 0) {
      return new MeanEstimate(0, Double.NaN, OptionalDouble.empty(), List.of("no value"));
    }
    List<String> notes = new ArrayList<>();
    if (n < replications) {
      notes.add("no value in " + (replications - n) + " of " + replications + " replications");
    }
    Stats stats = Stats.of(values);
    long infinite = Arrays.stream(values).filter(value -> !Double.isFinite(value)).count();
    if (infinite > 0 || n == 1) {
      notes.add(
          infinite > 0
              ? "no signal in " + infinite + " of " + n + " replications"
              : "one replication");
      return new MeanEstimate(n, stats.mean(), OptionalDouble.empty(), notes);
    }
    double deviation = stats.sampleStandardDeviation();
    double standardError = deviation / Math.sqrt(n);
    boolean differ = standardError > NOISE * size;
    double negligible =
        switch (chance) {
          case WORLD -> 0;
          case CONTROLLER -> NEGLIGIBLE_PART * size;
          case CONTROLLER_DB -> NEGLIGIBLE_DB;
        };
    boolean shown = differ && deviation > negligible;
    if (chance != Chance.WORLD) {
      notes.add(shown ? "nothing random but the controller" : "nothing random");
    } else if (!shown) {
      notes.add("same in every replication");
    }
    OptionalDouble halfWidth =
        shown
            ? OptionalDouble.of(StudentDist.inverseF(n - 1, 1 - TAIL) * standardError)
            : OptionalDouble.empty();
    return new MeanEstimate(n, stats.mean(), halfWidth, notes);
  }

  private static double[] defined(double[] values) {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
  }

  private static double size(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
  }

  public double low() {
    return Math.max(least, mean - halfWidth.orElse(Double.NaN));
  }

  public double high() {
    return Math.min(most, mean + halfWidth.orElse(Double.NaN));
  }

  /** Returns the text with a unit, which may be empty. */
  String in(String unit) {
    return (this + " " + unit).strip();
  }

  @Override
  public String toString() {
    if (!Double.isFinite(mean)) {
      return Double.isNaN(mean) ? "-" : mean < 0 ? "-Inf" : "Inf";
    }
    if (halfWidth.isEmpty()) {
      return Format.significant(mean, Math.max(4, (int) Math.log10(Math.abs(mean)) + 1));
    }
    BigDecimal width = new BigDecimal(halfWidth.getAsDouble(), new MathContext(2));
    return new BigDecimal(mean).setScale(width.scale(), RoundingMode.HALF_EVEN).toPlainString()
        + " ± "
        + width.toPlainString();
  }
}
