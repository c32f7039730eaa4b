package org.fairbeam.simulation.internal.metrics;

/** The latest unbroken stretch of some state, such as outage, and the longest so far. */
public record Streak(long lengthNs, long endNs, long longestNs) {
  static final Streak NONE = new Streak(0, Long.MIN_VALUE, 0);

  /** Adds a stretch, which prolongs one that ends where it starts. */
  Streak plus(long fromNs, long toNs) {
    long nowNs = (fromNs == endNs ? lengthNs : 0) + toNs - fromNs;
    return toNs > fromNs ? new Streak(nowNs, toNs, Math.max(longestNs, nowNs)) : this;
  }
}
