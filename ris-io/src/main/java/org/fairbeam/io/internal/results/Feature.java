package org.fairbeam.io.internal.results;

import java.util.EnumSet;
import java.util.Set;
import org.fairbeam.scenario.Objective;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.internal.Sight;

/** Something that a scenario must have for a {@link Figure} to apply to it. */
public enum Feature {
  /** There is noise, and so there are rates. */
  BANDWIDTH,

  /** Users have an SINR and an airtime. */
  NETWORK,

  /** Users would get something without surfaces. */
  DIRECT_PATH,

  /** The time with line of sight is told from that without. */
  SIGHT;

  public static Set<Feature> of(Scenario scenario) {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    if (scenario.bandwidthHz().isPresent()) {
      features.add(BANDWIDTH);
    }
    if (scenario.isNetwork()) {
      features.add(NETWORK);
    }
    if (scenario.hasDirectPath()) {
      features.add(DIRECT_PATH);
    }
    if (Sight.isReported(scenario)) {
      features.add(SIGHT);
    }
    return features;
  }

  /** A solve for anything but power tells of links, even where the scenario is no network. */
  public static Set<Feature> ofSolve(Scenario scenario) {
    Set<Feature> features = of(scenario);
    if (Controls.of(scenario).anyMatch(control -> control.objective() != Objective.POWER)) {
      features.add(NETWORK);
    }
    return features;
  }
}
