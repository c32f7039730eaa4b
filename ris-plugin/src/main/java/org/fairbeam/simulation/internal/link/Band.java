package org.fairbeam.simulation.internal.link;

import org.fairbeam.channel.Decibels;
import org.fairbeam.scenario.Scenario;

/**
 * The bandwidth and its noise, which turn powers into a rate. Both are 0 if there is no bandwidth.
 *
 * @param efficiency the part of Shannon's bound that a link reaches
 * @param minSinr the ratio below which it carries nothing
 * @param maxSinr the ratio above which it gains nothing
 */
public record Band(
    double widthHz, double noiseW, double efficiency, double minSinr, double maxSinr) {
  /** A band with Shannon's bound for its rate. */
  public Band(double widthHz, double noiseW) {
    this(widthHz, noiseW, 1, 0, Double.POSITIVE_INFINITY);
  }

  public static Band of(Scenario scenario) {
    return new Band(
        scenario.bandwidthHz().orElse(0),
        scenario.noisePowerW().orElse(0),
        scenario.rateEfficiency(),
        Decibels.toRatio(scenario.minSinrDb().orElse(Double.NEGATIVE_INFINITY)),
        Decibels.toRatio(scenario.maxSinrDb().orElse(Double.POSITIVE_INFINITY)));
  }

  /** Returns Shannon's bound in bit/s/Hz. */
  public static double capacity(double sinr) {
    return new Band(1, 0).rateBps(sinr);
  }

  public boolean exists() {
    return widthHz > 0;
  }

  /** Returns the SINR as a ratio: 0 without a signal, and the SIR without a bandwidth. */
  public double sinr(double signalW, double interferenceW) {
    return signalW == 0 ? 0 : signalW / (interferenceW + noiseW);
  }

  /** Returns Shannon's rate, attenuated and truncated; 0 without a bandwidth. */
  public double rateBps(double sinr) {
    return exists() && sinr >= minSinr
        ? efficiency * widthHz * Math.log1p(Math.min(sinr, maxSinr)) / Math.log(2)
        : 0;
  }

  public double rateBps(double signalW, double interferenceW) {
    return rateBps(sinr(signalW, interferenceW));
  }
}
