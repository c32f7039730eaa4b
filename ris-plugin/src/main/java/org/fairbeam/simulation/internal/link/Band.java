package org.fairbeam.simulation.internal.link;

import org.fairbeam.scenario.Scenario;

/**
 * The bandwidth and its noise, which turn powers into a rate. Both are 0 if there is no bandwidth.
 */
public record Band(double widthHz, double noiseW) {
  public static Band of(Scenario scenario) {
    return new Band(scenario.bandwidthHz().orElse(0), scenario.noisePowerW().orElse(0));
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

  /** Returns Shannon's rate; 0 without a bandwidth. */
  public double rateBps(double sinr) {
    return exists() ? widthHz * Math.log1p(sinr) / Math.log(2) : 0;
  }

  public double rateBps(double signalW, double interferenceW) {
    return rateBps(sinr(signalW, interferenceW));
  }
}
