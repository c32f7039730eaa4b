package org.fairbeam.simulation.internal.metrics;

import java.util.Arrays;

/** Sums the weights of levels in narrow bins, keeping only the bins that occur. */
public final class PowerHistogram {
  private static final int BINS = 16_000;

  private final double lowestDb;
  private final double binDb;

  /** The bins that occur, in rising order, and their weights. */
  private short[] bins = new short[4];

  private double[] weights = new double[4];
  private int size;
  private double silent;
  private double total;
  private double minDbm = Double.POSITIVE_INFINITY;
  private double maxDbm = Double.NEGATIVE_INFINITY;

  /** For powers in dBm and ratios in dB. */
  public PowerHistogram() {
    this(-480, 0.05);
  }

  private PowerHistogram(double lowestDb, double binDb) {
    this.lowestDb = lowestDb;
    this.binDb = binDb;
  }

  /** For rates in dB over 1 bit/s, to within 0.12%. */
  static PowerHistogram ofRates() {
    return new PowerHistogram(-20, 0.01);
  }

  public PowerHistogram copy() {
    PowerHistogram copy = new PowerHistogram(lowestDb, binDb);
    copy.bins = Arrays.copyOf(bins, size);
    copy.weights = Arrays.copyOf(weights, size);
    copy.size = size;
    copy.silent = silent;
    copy.total = total;
    copy.minDbm = minDbm;
    copy.maxDbm = maxDbm;
    return copy;
  }

  public void add(double dbm, double weight) {
    total += weight;
    minDbm = Math.min(minDbm, dbm);
    maxDbm = Math.max(maxDbm, dbm);
    if (dbm == Double.NEGATIVE_INFINITY) {
      silent += weight;
      return;
    }
    short bin = (short) Math.max(0, Math.min(BINS - 1, (dbm - lowestDb) / binDb));
    int at = Arrays.binarySearch(bins, 0, size, bin);
    if (at < 0) {
      at = -at - 1;
      open(at, bin);
    }
    weights[at] += weight;
  }

  private void open(int at, short bin) {
    if (size == bins.length) {
      bins = Arrays.copyOf(bins, size + size / 2 + 4);
      weights = Arrays.copyOf(weights, bins.length);
    }
    System.arraycopy(bins, at, bins, at + 1, size - at);
    System.arraycopy(weights, at, weights, at + 1, size - at);
    bins[at] = bin;
    weights[at] = 0;
    size++;
  }

  /** Returns the percentiles 0 to 100 by nearest rank, each within half a bin; NaN if empty. */
  public double[] percentilesDbm() {
    double[] result = new double[101];
    if (total == 0) {
      Arrays.fill(result, Double.NaN);
      return result;
    }
    double seen = silent;
    int percent = fill(result, 0, seen, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < size; i++) {
      seen += weights[i];
      double centreDbm = lowestDb + (bins[i] + 0.5) * binDb;
      percent = fill(result, percent, seen, Math.max(minDbm, Math.min(maxDbm, centreDbm)));
    }
    result[0] = minDbm;
    result[100] = maxDbm;
    return result;
  }

  private int fill(double[] result, int from, double seen, double dbm) {
    int percent = from;
    while (percent <= 100 && seen * 100 >= percent * total * (1 - 1e-13)) {
      result[percent++] = dbm;
    }
    return percent;
  }
}
