package org.fairbeam.mobility;

import static com.google.common.base.Preconditions.checkArgument;

/** A node on a straight line, at {@code start} at time 0. */
record ConstantVelocity(Vector3 start, Vector3 velocityMps) implements Track {
  ConstantVelocity {
    checkArgument(start.isFinite(), "a position must be finite, not %s", start);
    checkArgument(velocityMps.isFinite(), "a velocity must be finite, not %s", velocityMps);
  }

  @Override
  public Vector3 position(double timeS) {
    return start.plus(velocityMps.times(timeS));
  }

  @Override
  public Vector3 velocity(double timeS) {
    return velocityMps;
  }

  @Override
  public double straightUntil(double timeS) {
    return Double.POSITIVE_INFINITY;
  }
}
