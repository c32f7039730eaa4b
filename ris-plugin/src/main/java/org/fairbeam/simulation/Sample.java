package org.fairbeam.simulation;

import com.google.common.collect.ImmutableList;

/** What every user receives at one instant. */
public final class Sample {
  private final long timeNs;
  private final ImmutableList<Reading> readings;

  Sample(long timeNs, ImmutableList<Reading> readings) {
    this.timeNs = timeNs;
    this.readings = readings;
  }

  public long timeNs() {
    return timeNs;
  }

  public double timeS() {
    return Times.seconds(timeNs);
  }

  /** Returns one reading for each user present, in the order that they were added. May be empty. */
  public ImmutableList<Reading> readings() {
    return readings;
  }
}
