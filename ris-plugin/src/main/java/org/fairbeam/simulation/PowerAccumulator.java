package org.fairbeam.simulation;

/** Gathers one series of readings in constant memory. */
final class PowerAccumulator {
  final PowerHistogram histogram = new PowerHistogram();
  long samples;
  long outages;
  long longestOutageNs;
  double sumW;
  double sumPerShareW;
  double sumDirectW;
  double sumRateBps;

  private long outageNs;
  private long outageEndNs = Long.MIN_VALUE;

  /** Adds a reading that stands for the time until the next sample. */
  void add(
      Reading reading, double dbm, double rateBps, boolean outage, long timeNs, long periodNs) {
    samples++;
    histogram.add(dbm);
    sumW += reading.powerW();
    sumPerShareW += reading.powerW() / reading.share();
    sumDirectW += reading.directPowerW();
    sumRateBps += rateBps;
    if (outage) {
      outages++;
      outageNs = (timeNs == outageEndNs ? outageNs : 0) + periodNs;
      outageEndNs = timeNs + periodNs;
      longestOutageNs = Math.max(longestOutageNs, outageNs);
    }
  }
}
