package org.fairbeam.simulation.internal.link;

import java.util.function.DoubleSupplier;

/**
 * What one user gets at one instant.
 *
 * @param direct gives {@link #directW}, which under SDMA takes precoders of its own
 * @param slot its part of the frame, before an update's dead time and training
 * @param rateBps Shannon's rate while it is being served
 * @param hasData false while its aperture trains
 */
public record LinkState(
    Receiver receiver,
    Band band,
    double powerW,
    DoubleSupplier direct,
    double interferenceW,
    double slot,
    double rateBps,
    boolean hasData) {
  LinkState(
      Receiver receiver,
      Band band,
      double powerW,
      DoubleSupplier direct,
      double interferenceW,
      double slot,
      boolean hasData) {
    this(
        receiver,
        band,
        powerW,
        direct,
        interferenceW,
        slot,
        band.rateBps(powerW, interferenceW),
        hasData);
  }

  /** Returns these powers with the airtime and throughput of the link outside any pause. */
  LinkState withMeansOf(LinkState lit) {
    return new LinkState(
        receiver, band, powerW, direct, interferenceW, lit.slot, lit.rateBps, hasData);
  }

  public String user() {
    return receiver.user();
  }

  /** Returns the power in the same scene without surfaces. */
  public double directW() {
    return direct.getAsDouble();
  }

  public double sinr() {
    return band.sinr(powerW, interferenceW);
  }

  /** Returns the rate if the user had the band to itself, with no interference. */
  public double broadcastRateBps() {
    return band.rateBps(powerW, 0);
  }

  /** Returns its part of the time, as a mean over the control period. */
  public double airtime() {
    return slot * receiver.service().duty();
  }

  /** Returns the throughput for as long as the apertures pause, or work, as they do now. */
  public double slotThroughputBps() {
    return slot * rateBps;
  }

  public double throughputBps() {
    return airtime() * rateBps;
  }
}
