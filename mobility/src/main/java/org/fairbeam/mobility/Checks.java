package org.fairbeam.mobility;

import static com.google.common.base.Preconditions.checkArgument;

/** The rules that the random models share. */
final class Checks {
  /** With shorter legs, a run would do little else than draw them. */
  static final double SHORTEST_LEG_S = 1e-3;

  private Checks() {}

  /** For models that keep a speed until they arrive. */
  static Interval travelSpeed(Interval speedMps) {
    checkArgument(
        speedMps.min() > 0,
        "the minimum speed must be above 0: the slower a leg, the longer it lasts, so with a"
            + " minimum of 0 the nodes' mean speed decays towards 0 and there is no steady state;"
            + " use, say, 0.1 m/s");
    return speedMps;
  }

  static Interval pause(Interval pauseS) {
    notNegative(pauseS.min(), "a pause");
    return pauseS;
  }

  static double notNegative(double value, String what) {
    checkArgument(
        value >= 0 && Double.isFinite(value), "%s must not be negative, but is %s", what, value);
    return value;
  }

  static double fraction(double value, String what) {
    checkArgument(value >= 0 && value <= 1, "%s must be from 0 to 1, not %s", what, value);
    return value;
  }

  static double legTime(double timeS) {
    checkArgument(
        timeS >= SHORTEST_LEG_S && Double.isFinite(timeS),
        "the time between changes must be at least 1 ms, not %s s",
        timeS);
    return timeS;
  }

  static void crossing(double lengthM, double speedMps) {
    checkArgument(
        lengthM > 0 && lengthM >= speedMps * SHORTEST_LEG_S,
        "at %s m/s a node covers %s m in under 1 ms; lower the speed or give it more room",
        speedMps,
        lengthM);
  }

  static void crossing(Area area, double speedMps) {
    Vector3 size = area.size();
    crossing(Math.min(size.x(), size.y()), speedMps);
  }

  static Vector3 start(Area area, Vector3 start) {
    // The far walls are sums, which may round to just short of the point that a user means.
    Vector3 inside = area.clamp(start);
    checkArgument(
        inside.distanceTo(start) < 1e-9, "the start %s is outside the area, %s", start, area);
    return inside;
  }
}
