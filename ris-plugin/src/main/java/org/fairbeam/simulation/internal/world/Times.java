package org.fairbeam.simulation.internal.world;

import java.util.function.LongPredicate;

/** Simulated time is whole nanoseconds; tracks and policies see seconds. */
public final class Times {
  /** Multiples of the golden ratio fill [0, 1) evenly, and fall in step with no period. */
  public static final double GOLDEN = 0.6180339887498949;

  private Times() {}

  public static double seconds(long timeNs) {
    return timeNs / 1e9;
  }

  /** Returns when something begins to hold that does not at one time, and does at a later one. */
  public static long onsetNs(long beforeNs, long afterNs, LongPredicate holds) {
    while (afterNs - beforeNs > 1) {
      long middleNs = beforeNs + (afterNs - beforeNs) / 2;
      if (holds.test(middleNs)) {
        afterNs = middleNs;
      } else {
        beforeNs = middleNs;
      }
    }
    return afterNs;
  }
}
