package org.fairbeam.simulation.internal.metrics;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Locale;
import java.util.Optional;
import org.fairbeam.channel.Decibels;
import org.fairbeam.simulation.internal.link.LinkState;

/** What a reader would conclude from the rows of the log alone, to set beside the true figures. */
public final class LogMeans {
  // Differences that could change a conclusion.
  private static final double THROUGHPUT_RATIO = 1.1;
  private static final double OUTAGE_SHARE = 0.05;
  private static final double POWER_DB = 1;

  private long rows;
  private long outages;
  private double sumW;
  private double sumThroughputBps;

  void add(LinkState row, boolean outage) {
    rows++;
    outages += outage ? 1 : 0;
    sumW += row.powerW();
    sumThroughputBps += row.throughputBps();
  }

  /** Returns a figure in which the log looks better than the truth, as a clause. */
  Optional<String> flattery(PowerAccumulator truth) {
    double loggedBps = sumThroughputBps / rows;
    double trueBps = truth.sumThroughputBps / truth.weight;
    if (truth.sinrHistogram != null && loggedBps > THROUGHPUT_RATIO * trueBps) {
      return clause(
          "a mean throughput of %.4g Mbit/s, against a true %.4g", loggedBps / 1e6, trueBps / 1e6);
    }
    double loggedShare = (double) outages / rows;
    double trueShare = truth.outageWeight / truth.weight;
    if (loggedShare < trueShare - OUTAGE_SHARE) {
      return clause(
          "an outage of %.0f%%, against a true %.0f%%", 100 * loggedShare, 100 * trueShare);
    }
    double loggedDbm = Decibels.toDbm(sumW / rows);
    double trueDbm = Decibels.toDbm(truth.sumW / truth.weight);
    return loggedDbm > trueDbm + POWER_DB
        ? clause("a mean power of %.1f dBm, against a true %.1f", loggedDbm, trueDbm)
        : Optional.empty();
  }

  @FormatMethod
  private static Optional<String> clause(String format, Object... values) {
    return Optional.of(String.format(Locale.ROOT, format, values));
  }
}
