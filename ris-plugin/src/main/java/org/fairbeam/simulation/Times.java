package org.fairbeam.simulation;

/** Simulated time is whole nanoseconds; tracks and policies see seconds. */
final class Times {
  private Times() {}

  static double seconds(long timeNs) {
    return timeNs / 1e9;
  }
}
