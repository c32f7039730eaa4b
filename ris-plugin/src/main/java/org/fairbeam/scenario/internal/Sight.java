package org.fairbeam.scenario.internal;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.fairbeam.channel.Hop;
import org.fairbeam.mobility.Mobility;
import org.fairbeam.mobility.Track;
import org.fairbeam.scenario.Scenario;

/** What follows from a scenario's buildings, and from its laws for hops without line of sight. */
public final class Sight {
  private Sight() {}

  /** Returns whether results tell the time with line of sight from that without. */
  public static boolean isReported(Scenario scenario) {
    return !scenario.blockedPathLoss().isEmpty()
        || scenario.obstacles().stream().anyMatch(obstacle -> !obstacle.rings().isEmpty());
  }

  /** Returns whether a node is at rest for ever, unlike a car that only waits. */
  public static boolean staysPut(Mobility mobility) {
    return mobility instanceof Track track
        && track.isPresent(0)
        && track.equals(Track.fixed(track.position(0)));
  }

  /** Returns the K-factor of Rayleigh for each hop that can come to take a blocked law. */
  public static Map<Hop, Double> kFactorsIfBlockedDb(Scenario scenario) {
    Map<Hop, Double> kFactorsDb = new EnumMap<>(Hop.class);
    for (Hop hop : scenario.blockedPathLoss().keySet()) {
      if (scenario.obstacles().stream().anyMatch(obstacle -> obstacle.mobility().isEmpty())) {
        kFactorsDb.put(hop, Double.NEGATIVE_INFINITY);
      }
    }
    return kFactorsDb;
  }

  /** Returns the hops that have a diffuse field, always or while they are blocked. */
  public static Set<Hop> scatteredHops(Scenario scenario) {
    Set<Hop> hops = EnumSet.noneOf(Hop.class);
    hops.addAll(scenario.multipath().keySet());
    hops.addAll(kFactorsIfBlockedDb(scenario).keySet());
    return hops;
  }
}
