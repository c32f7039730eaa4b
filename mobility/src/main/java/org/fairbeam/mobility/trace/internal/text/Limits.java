package org.fairbeam.mobility.trace.internal.text;

/** What a trace may hold. The limits lie far above real use and stop runaway files early. */
public record Limits(long bytes, int lineChars, int idleChars, int nodes, long samples) {
  /** Covers a sample's 32 bytes, its line number, and arrays that are being grown. */
  private static final int PEAK_BYTES_PER_SAMPLE = 56;

  public static final int NAME_CHARS = 1000;
  static final int XML_DEPTH = 100;

  /** Beyond this a coordinate is a marker, such as the -2^30 that SUMO writes for "nowhere". */
  public static final double PLACE_M = 1e9;

  public static boolean isPlace(double x, double y) {
    return Math.abs(x) <= PLACE_M && Math.abs(y) <= PLACE_M;
  }

  public static Limits standard() {
    long fitting = Runtime.getRuntime().maxMemory() / PEAK_BYTES_PER_SAMPLE;
    return new Limits(8L << 30, 16 << 20, 32 << 20, 1_000_000, Math.min(100_000_000, fitting));
  }
}
