package org.fairbeam.simulation.internal.metrics;

import org.fairbeam.channel.Decibels;
import org.jspecify.annotations.Nullable;

/**
 * The sums over time of one series of readings, such as one user's, in constant memory. Weights are
 * in sample periods.
 */
public final class PowerAccumulator implements Cloneable {
  public PowerHistogram histogram = new PowerHistogram();
  public long samples;
  public double weight;
  public double outageWeight;
  public double directOutageWeight;
  public double sumW;
  public double sumPerShareW;
  public double sumDirectW;
  public double sumRateBps;
  public long handovers;

  /** These are gathered only for a network; otherwise there is no histogram. */
  public @Nullable PowerHistogram sinrHistogram;

  public double sumSinr;
  public double sumThroughputBps;
  public double sumPerShareBps;
  public double minDbm = Double.POSITIVE_INFINITY;
  public double maxDbm = Double.NEGATIVE_INFINITY;
  public Streak outage = Streak.NONE;

  /** Outage without line of sight. */
  public Streak blockedOutage = Streak.NONE;

  PowerAccumulator(boolean ofNetwork) {
    sinrHistogram = ofNetwork ? new PowerHistogram() : null;
  }

  PowerAccumulator copy() {
    try {
      PowerAccumulator copy = (PowerAccumulator) clone();
      copy.histogram = histogram.copy();
      copy.sinrHistogram = sinrHistogram == null ? null : sinrHistogram.copy();
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  boolean isSeen() {
    return samples > 0 || weight > 0;
  }

  /** Notes a row of the log. */
  public void count(double dbm) {
    samples++;
    minDbm = Math.min(minDbm, dbm);
    maxDbm = Math.max(maxDbm, dbm);
  }

  /** Adds a reading that holds for some periods. An outage lasts from one time to the other. */
  void add(PowerReading reading, double periods, long fromNs, long toNs) {
    weight += periods;
    outageWeight += reading.outage() ? periods : 0;
    directOutageWeight += reading.directOutage() ? periods : 0;
    histogram.add(reading.dbm(), periods);
    sumW += periods * reading.powerW();
    sumPerShareW += periods * reading.perShareW();
    sumDirectW += periods * reading.directW();
    sumRateBps += periods * reading.rateBps();
    if (sinrHistogram != null) {
      sinrHistogram.add(Decibels.toDb(reading.sinr()), periods);
      sumSinr += periods * reading.sinr();
      sumThroughputBps += periods * reading.throughputBps();
      sumPerShareBps += periods * reading.perShareBps();
    }
    if (reading.outage()) {
      outage = outage.plus(fromNs, toNs);
      blockedOutage = reading.isInSight() ? blockedOutage : blockedOutage.plus(fromNs, toNs);
    }
  }
}
