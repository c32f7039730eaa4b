package org.fairbeam.io.internal.results;

import org.fairbeam.io.internal.bind.Quantity;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.internal.OutageRule;

/** What must be said with a rate or an SINR, so that it is not mistaken. */
public final class Rates {
  /** Completes a sentence such as "Mbit/s is". */
  public static final String BROADCAST =
      "a broadcast rate: every user is credited with the whole band all the time. To share the"
          + " band, set access to tdma or sdma.";

  private Rates() {}

  /** Returns what the SINR is called: without a bandwidth there is no noise. */
  public static String ratioName(Scenario scenario) {
    return scenario.bandwidthHz().isPresent() ? "SINR" : "SIR";
  }

  /** Returns what makes an outage, such as "below -90 dBm" or "SINR below 5 dB". */
  public static String outage(Scenario scenario) {
    OutageRule rule = OutageRule.of(scenario);
    String below = "below " + Quantity.NUMBER.format(Math.rint(100 * rule.threshold()) / 100);
    return rule.isOfSinr() ? ratioName(scenario) + " " + below + " dB" : below + " dBm";
  }

  /** Returns whether so many users' rates or throughputs could be mistaken for shares of a band. */
  public static boolean areBroadcast(Scenario scenario, int users) {
    return users > 1 && scenario.bandwidthHz().isPresent() && scenario.access() == Access.BROADCAST;
  }
}
