package org.fairbeam.mobility;

/** A stretch of constant velocity, with all that its model needs to draw the next one. */
record Leg<S>(double startS, double endS, Vector3 from, Vector3 velocity, S state) {
  static <S> Leg<S> travel(double startS, Vector3 from, Vector3 to, double speedMps, S state) {
    double durationS = from.distanceTo(to) / speedMps;
    Vector3 velocity = durationS > 0 ? to.minus(from).times(1 / durationS) : Vector3.ZERO;
    return new Leg<>(startS, startS + durationS, from, velocity, state);
  }

  static <S> Leg<S> pause(double startS, Vector3 at, double durationS, S state) {
    return new Leg<>(startS, startS + durationS, at, Vector3.ZERO, state);
  }

  Vector3 position(double timeS) {
    return from.plus(velocity.times(timeS - startS));
  }

  Vector3 end() {
    return position(endS);
  }
}
