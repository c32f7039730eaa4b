package org.fairbeam.channel;

/** Conversions between logarithmic and linear power. No signal is {@code -Infinity} dBm. */
public final class Decibels {
  private Decibels() {}

  public static double toDbm(double watts) {
    return toDb(watts) + 30;
  }

  public static double toWatts(double dbm) {
    return toRatio(dbm - 30);
  }

  public static double toDb(double powerRatio) {
    return 10 * Math.log10(powerRatio);
  }

  public static double toRatio(double db) {
    return Math.pow(10, db / 10);
  }
}
