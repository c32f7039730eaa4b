package org.fairbeam.mobility;

import static com.google.common.base.Preconditions.checkArgument;

/** A node at rest. */
record Fixed(Vector3 at) implements Track {
  Fixed {
    checkArgument(at.isFinite(), "a position must be finite, not %s", at);
  }

  @Override
  public Vector3 position(double timeS) {
    return at;
  }

  @Override
  public Vector3 velocity(double timeS) {
    return Vector3.ZERO;
  }

  @Override
  public double straightUntil(double timeS) {
    return Double.POSITIVE_INFINITY;
  }
}
