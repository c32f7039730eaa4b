package org.fairbeam.simulation;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.fairbeam.channel.Decibels;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.internal.metrics.PowerAccumulator;
import org.fairbeam.simulation.internal.world.Times;
import org.jspecify.annotations.Nullable;

/**
 * A summary of received power over time, dead time included. The figures of a user that was present
 * for no time are NaN, and so are the extremes of one that no sample met.
 */
public final class PowerStatistics {
  private final PowerAccumulator sums;
  private final long longestOutageNs;
  private final OptionalDouble noiseW;
  private final boolean hasDirectPath;
  private final Supplier<double[]> percentilesDbm;
  private final double @Nullable [] sinrPercentilesDb;

  /** Keeps the sums, to which nothing may be added any more. */
  PowerStatistics(PowerAccumulator sums, long longestOutageNs, Scenario scenario) {
    this.sums = sums;
    this.longestOutageNs = longestOutageNs;
    noiseW = scenario.noisePowerW();
    hasDirectPath = scenario.hasDirectPath();
    percentilesDbm = Suppliers.memoize(sums.histogram::percentilesDbm);
    sinrPercentilesDb = sums.sinrHistogram == null ? null : sums.sinrHistogram.percentilesDbm();
  }

  public long samples() {
    return sums.samples;
  }

  /** Returns the mean of the power in watts, in dBm. */
  public double meanDbm() {
    return Decibels.toDbm(mean(sums.sumW));
  }

  /** Returns the least power sampled. Samples show the beams, so dead time does not lower it. */
  public double minDbm() {
    return sums.samples == 0 ? Double.NaN : sums.minDbm;
  }

  public double maxDbm() {
    return sums.samples == 0 ? Double.NaN : sums.maxDbm;
  }

  /** Returns a percentile from 0 to 100, by nearest rank and within 0.025 dB. */
  public double percentileDbm(int percent) {
    checkPercent(percent);
    return percentilesDbm.get()[percent];
  }

  /** Returns the part of the time below the outage threshold, from 0 to 1. */
  public double outageShare() {
    return mean(sums.outageWeight);
  }

  /**
   * Returns the outage share of the same scene without surfaces, if the direct path is on.
   *
   * @since 0.3.0
   */
  public OptionalDouble directOutageShare() {
    return onlyIf(hasDirectPath, mean(sums.directOutageWeight));
  }

  /** Returns the longest unbroken time below the threshold. */
  public double longestOutageS() {
    return Times.seconds(longestOutageNs);
  }

  /** Returns the mean power over that of the same scene without surfaces, if that has any. */
  public OptionalDouble gainOverDirectDb() {
    return onlyIf(sums.sumDirectW > 0, Decibels.toDb(sums.sumW / sums.sumDirectW));
  }

  /** Returns the mean power over the noise, if the scenario has a bandwidth. */
  public OptionalDouble meanSnrDb() {
    return noiseW.isEmpty()
        ? noiseW
        : OptionalDouble.of(Decibels.toDb(mean(sums.sumW) / noiseW.getAsDouble()));
  }

  /**
   * Returns the mean of {@link Reading#rateBps}, a broadcast rate, if the scenario has a bandwidth.
   * Training counts as 0.
   */
  public OptionalDouble meanRateBps() {
    return onlyIf(noiseW.isPresent(), mean(sums.sumRateBps));
  }

  /**
   * Returns the mean SINR, as a ratio, in dB, if the scenario is a network.
   *
   * @since 0.2.0
   */
  public OptionalDouble meanSinrDb() {
    return onlyIf(sinrPercentilesDb != null, Decibels.toDb(mean(sums.sumSinr)));
  }

  /**
   * Returns a percentile of the SINR, as {@link #percentileDbm} does, if the scenario is a network.
   *
   * @since 0.2.0
   */
  public OptionalDouble percentileSinrDb(int percent) {
    checkPercent(percent);
    return sinrPercentilesDb == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(sinrPercentilesDb[percent]);
  }

  /**
   * Returns the mean throughput while present, if the scenario is a network with a bandwidth.
   *
   * @since 0.2.0
   */
  public OptionalDouble meanThroughputBps() {
    return onlyIf(sinrPercentilesDb != null && noiseW.isPresent(), mean(sums.sumThroughputBps));
  }

  /**
   * Returns the changes of cell plus the changes of surface. The worst user's series has none.
   *
   * @since 0.2.0
   */
  public long handovers() {
    return sums.handovers;
  }

  private double mean(double sumOverTime) {
    return sumOverTime / sums.weight;
  }

  private static OptionalDouble onlyIf(boolean applies, double value) {
    return applies ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  private static void checkPercent(int percent) {
    checkArgument(percent >= 0 && percent <= 100, "a percentile is from 0 to 100, not %s", percent);
  }
}
