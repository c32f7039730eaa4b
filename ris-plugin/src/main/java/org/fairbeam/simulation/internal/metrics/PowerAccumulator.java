package org.fairbeam.simulation.internal.metrics;

import org.fairbeam.channel.Decibels;
import org.fairbeam.simulation.internal.link.LinkState;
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
  public double sumW;
  public double sumPerShareW;
  public double sumDirectW;
  public double sumRateBps;
  public long handovers;

  /** These three are gathered only for a network; otherwise there is no histogram. */
  public @Nullable PowerHistogram sinrHistogram;

  public double sumSinr;
  public double sumThroughputBps;
  public double minDbm = Double.POSITIVE_INFINITY;
  public double maxDbm = Double.NEGATIVE_INFINITY;
  public long longestOutageNs;

  private long outageNs;
  private long outageEndNs = Long.MIN_VALUE;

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

  public void add(LinkState reading, double dbm, double rateBps, boolean outage, double periods) {
    weight += periods;
    outageWeight += outage ? periods : 0;
    histogram.add(dbm, periods);
    sumW += periods * reading.powerW();
    sumPerShareW += periods * reading.powerW() / reading.receiver().share();
    sumDirectW += periods * reading.directW();
    sumRateBps += periods * rateBps;
    if (sinrHistogram != null) {
      sinrHistogram.add(Decibels.toDb(reading.sinr()), periods);
      sumSinr += periods * reading.sinr();
      sumThroughputBps += periods * reading.slotThroughputBps();
    }
  }

  /** Notes a stretch of outage, which prolongs one that ends where it starts. */
  public void addOutage(long fromNs, long toNs) {
    outageNs = (fromNs == outageEndNs ? outageNs : 0) + toNs - fromNs;
    outageEndNs = toNs;
    longestOutageNs = Math.max(longestOutageNs, outageNs);
  }
}
