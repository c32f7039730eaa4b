package org.fairbeam.io.internal.compare;

import com.google.common.primitives.Floats;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fairbeam.io.internal.page.Axis;
import org.fairbeam.io.internal.sweep.Outcome;

/** The quantities whose distributions a comparison has, in its charts and in a table. */
@SuppressWarnings("ImmutableEnumChecker") // The readers have no state.
enum Distribution {
  POWER("power_dbm", "Power of all users", Axis.POWER, run -> run.allDbm),
  WORST_POWER(
      "worst_user_power_dbm",
      "Power of the worst user at each instant",
      Axis.POWER,
      run -> run.worstDbm),
  SINR("sinr_db", "SINR of all users", Axis.SINR, Outcome::sinrDb),
  THROUGHPUT(
      "throughput_bps",
      "Each user's mean throughput",
      Axis.of("Throughput", "Mbit/s"),
      run -> run.throughputBps);

  final String quantity;
  final String title;
  final Axis axis;
  private final Function<Outcome, float[]> ofRun;

  Distribution(String quantity, String title, Axis axis, Function<Outcome, float[]> ofRun) {
    this.quantity = quantity;
    this.title = title;
    this.axis = axis;
    this.ofRun = ofRun;
  }

  /** Returns 1, 3, ... 99: the percentiles that a run keeps. */
  static double[] percents() {
    return IntStream.range(0, 50).mapToDouble(i -> 2 * i + 1).toArray();
  }

  /** Returns the values at {@link #percents} over all replications, or none if no run has any. */
  double[] of(VariantRuns variant) {
    float[] pooled = Floats.concat(variant.runs.stream().map(ofRun).toArray(float[][]::new));
    Arrays.sort(pooled);
    return pooled.length == 0
        ? new double[0]
        : Arrays.stream(percents())
            .map(percent -> decimal(pooled[(int) (percent * pooled.length / 100)]))
            .toArray();
  }

  /** Returns {@link #of} in the unit of the axis. */
  double[] plotted(VariantRuns variant) {
    return Arrays.stream(of(variant)).map(x -> this == THROUGHPUT ? x / 1e6 : x).toArray();
  }

  /** Widening alone would make -61.27 into -61.27000045776367. */
  private static double decimal(float value) {
    return Float.isFinite(value) ? new BigDecimal(value, new MathContext(7)).doubleValue() : value;
  }
}
