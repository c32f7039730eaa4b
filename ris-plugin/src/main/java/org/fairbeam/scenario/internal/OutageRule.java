package org.fairbeam.scenario.internal;

import org.fairbeam.channel.Decibels;
import org.fairbeam.scenario.Scenario;

/**
 * Tells when a user is in outage.
 *
 * @param threshold in dB if it applies to the SINR, and else in dBm
 */
public record OutageRule(boolean isOfSinr, double threshold) {
  public static OutageRule of(Scenario scenario) {
    return new OutageRule(
        scenario.outageSinrDb().isPresent(),
        scenario.outageSinrDb().orElse(scenario.outageThresholdDbm()));
  }

  public boolean isOutage(double powerW, double sinr) {
    return (isOfSinr ? Decibels.toDb(sinr) : Decibels.toDbm(powerW)) < threshold;
  }
}
