package org.fairbeam.mobility;

import static com.google.common.base.Preconditions.checkArgument;

/** The bounds of a quantity that is drawn uniformly, such as a speed or a pause. */
public record Interval(double min, double max) {
  public Interval {
    checkArgument(
        Double.isFinite(min) && Double.isFinite(max), "bounds must be finite: %s, %s", min, max);
    checkArgument(min <= max, "the minimum %s is above the maximum %s", min, max);
  }

  public static Interval exactly(double value) {
    return new Interval(value, value);
  }
}
