package org.fairbeam.cli.internal.channels;

import java.util.function.DoubleUnaryOperator;
import org.fairbeam.channel.Decibels;
import org.fairbeam.scenario.Objective;

/**
 * The unit in which an objective is shown.
 *
 * @param fromLinear converts watts, a ratio or bit/s/Hz to it
 */
record ObjectiveUnit(String suffix, String symbol, DoubleUnaryOperator fromLinear) {
  static ObjectiveUnit of(Objective objective) {
    return switch (objective) {
      case POWER -> new ObjectiveUnit("dbm", "dBm", Decibels::toDbm);
      case SINR -> new ObjectiveUnit("db", "dB", Decibels::toDb);
      case SUM_RATE -> new ObjectiveUnit("bps_per_hz", "bit/s/Hz", rate -> rate);
    };
  }

  /** Returns the name of a field or column in this unit. */
  String key(String figure) {
    return figure + "_" + suffix;
  }
}
