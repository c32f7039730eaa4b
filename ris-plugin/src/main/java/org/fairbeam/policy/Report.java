package org.fairbeam.policy;

import java.util.OptionalDouble;
import org.fairbeam.mobility.Vector3;

/** What a controller knows of one node. Fairbeam implements this, and may add methods. */
public interface Report {
  String name();

  /** Returns when position and velocity were true: now, less the report delay. */
  double timeS();

  Vector3 position();

  /** Returns the velocity relative to the surface, which may itself move. */
  Vector3 velocity();

  /** Returns the standard deviation of the position's error along x and along y. */
  double positionErrorM();

  /** Returns the standard deviation of the velocity's error along x and along y. */
  double velocityErrorMps();

  /** Returns the distance from the surface's centre to the reported position. */
  double distanceM();

  /** Returns the share in force. It is 1, and all powers are 0, for a transmitter. */
  double share();

  /**
   * Returns the power that the user receives now, fading and shadowing included, dead time aside.
   */
  double measuredPowerW();

  /**
   * Returns what geometry alone predicts for that measurement: under the same phases and at the
   * same instant, with the position as wrong as this report's.
   */
  double expectedPowerW();

  /**
   * Returns what the phases in force were meant to give, less what other surfaces cancel of it; 0
   * if they do not serve this user.
   */
  double plannedPowerW();

  /** Returns the far-field estimate of the power with the whole surface on this user. */
  double peakPowerW();

  /**
   * Returns the user's mean throughput since the report before, or a newcomer's present one. It is
   * empty unless the scenario is a network and the weight policy {@linkplain
   * WeightPolicy#usesThroughput asks for it}.
   *
   * @since 0.2.0
   */
  default OptionalDouble throughputBps() {
    return OptionalDouble.empty();
  }

  /** Returns where the node is at a time, if it keeps its velocity. */
  default Vector3 positionAt(double timeS) {
    return position().plus(velocity().times(timeS - timeS()));
  }
}
