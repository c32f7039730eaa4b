package org.fairbeam.simulation;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.OptionalDouble;
import org.fairbeam.channel.Decibels;
import org.fairbeam.scenario.Scenario;

/** A summary of received power over many samples. Without any sample, its figures are NaN. */
public final class PowerStatistics {
  private final long samples;
  private final double meanW;
  private final double[] percentilesDbm;
  private final double outageShare;
  private final double longestOutageS;
  private final OptionalDouble gainDb;
  private final OptionalDouble meanRateBps;
  private final OptionalDouble noiseW;

  PowerStatistics(PowerAccumulator sums, long longestOutageNs, Scenario scenario) {
    samples = sums.samples;
    meanW = sums.sumW / samples;
    percentilesDbm = sums.histogram.percentilesDbm();
    outageShare = (double) sums.outages / samples;
    longestOutageS = Times.seconds(longestOutageNs);
    gainDb =
        sums.sumDirectW > 0
            ? OptionalDouble.of(Decibels.toDb(sums.sumW / sums.sumDirectW))
            : OptionalDouble.empty();
    noiseW = scenario.noisePowerW();
    meanRateBps =
        noiseW.isPresent() ? OptionalDouble.of(sums.sumRateBps / samples) : OptionalDouble.empty();
  }

  public long samples() {
    return samples;
  }

  /** Returns the mean of the power in watts, in dBm. */
  public double meanDbm() {
    return Decibels.toDbm(meanW);
  }

  public double minDbm() {
    return percentilesDbm[0];
  }

  public double maxDbm() {
    return percentilesDbm[100];
  }

  /** Returns a percentile from 0 to 100, by nearest rank and within 0.025 dB. */
  public double percentileDbm(int percent) {
    checkArgument(percent >= 0 && percent <= 100, "a percentile is from 0 to 100, not %s", percent);
    return percentilesDbm[percent];
  }

  /** Returns the part of the samples below the outage threshold, from 0 to 1. */
  public double outageShare() {
    return outageShare;
  }

  /** Returns the most samples in a row below the threshold, times the sample period. */
  public double longestOutageS() {
    return longestOutageS;
  }

  /** Returns the mean power over that of the same scene without surfaces, if that has any. */
  public OptionalDouble gainOverDirectDb() {
    return gainDb;
  }

  /** Returns the mean power over the noise, if the scenario has a bandwidth. */
  public OptionalDouble meanSnrDb() {
    return noiseW.isEmpty()
        ? noiseW
        : OptionalDouble.of(Decibels.toDb(meanW / noiseW.getAsDouble()));
  }

  /** Returns the mean Shannon rate, if the scenario has a bandwidth. */
  public OptionalDouble meanRateBps() {
    return meanRateBps;
  }
}
