package org.fairbeam.simulation.internal.link;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one user gets at one instant.
 *
 * @param direct is worked out on demand, since it takes slots and precoders of its own
 * @param slot its part of the frame, before an update's dead time and training
 * @param hasData false while its aperture trains
 * @param lit the same link outside any pause; null if this is that link
 */
public record LinkState(
    Receiver receiver,
    Band band,
    double powerW,
    Supplier<Direct> direct,
    double interferenceW,
    double slot,
    boolean hasData,
    @Nullable LinkState lit) {
  /** What the user would get in the same scene without surfaces. */
  public record Direct(double powerW, double sinr) {
    static final Direct NONE = new Direct(0, 0);
  }

  public String user() {
    return receiver.user();
  }

  /** Returns the power in the same scene without surfaces. */
  public double directW() {
    return direct.get().powerW;
  }

  public double sinr() {
    return band.sinr(powerW, interferenceW);
  }

  /** Returns its rate while it is being served. */
  private double rateBps() {
    return band.rateBps(powerW, interferenceW);
  }

  /** Returns the rate if the user had the band to itself, with no interference. */
  public double broadcastRateBps() {
    return band.rateBps(powerW, 0);
  }

  /** Returns its part of the time, as a mean over the control period. */
  public double airtime() {
    return lit != null ? lit.airtime() : slot * receiver.service().duty();
  }

  /** Returns the throughput for as long as the apertures pause, or work, as they do now. */
  public double slotThroughputBps() {
    return slot * rateBps();
  }

  /** Returns the throughput as a mean over the control period. */
  public double throughputBps() {
    return lit != null ? lit.throughputBps() : airtime() * rateBps();
  }
}
