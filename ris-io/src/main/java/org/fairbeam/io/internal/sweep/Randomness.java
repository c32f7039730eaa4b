package org.fairbeam.io.internal.sweep;

import java.util.List;
import org.fairbeam.channel.Hop;
import org.fairbeam.mobility.Mobility;
import org.fairbeam.mobility.Track;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.internal.Sight;

/** Finds out whether replications of a scenario can differ. */
final class Randomness {
  private static final int DRAWS = 10;

  private Randomness() {}

  /** Returns whether the seed changes the world. What a solver or policy draws does not count. */
  static boolean isRandom(Scenario scenario) {
    return scenario.fading().isPresent()
        || scenario.shadowing().filter(shadowing -> shadowing.sigmaDb() > 0).isPresent()
        || Sight.scatteredHops(scenario).stream()
            .anyMatch(hop -> hop != Hop.DIRECT || scenario.hasDirectPath())
        || scenario.surfaces().stream().anyMatch(surface -> isRandom(surface, scenario))
        || scenario.obstacles().stream()
            .anyMatch(o -> o.mobility().filter(m -> isRandom(m, o.name(), scenario)).isPresent())
        || scenario.positionErrorM() > 0
        || scenario.velocityErrorMps() > 0
        || scenario.users().stream().anyMatch(u -> isRandom(u.mobility(), u.name(), scenario))
        || scenario.transmitters().stream()
            .anyMatch(t -> isRandom(t.mobility(), t.name(), scenario));
  }

  /** Pilots are measured in noise. */
  private static boolean isRandom(Surface surface, Scenario scenario) {
    return scenario.leaderOf(surface).control().knowledge().pilotCount(List.of(surface)) > 0
            && surface.isEnabled()
        || surface.mobility().filter(m -> isRandom(m, surface.name(), scenario)).isPresent();
  }

  private static boolean isRandom(Mobility mobility, String node, Scenario scenario) {
    if (mobility instanceof Track) {
      return false;
    }
    // A mobility may merely wrap a fixed track, so draw a few and see.
    double durationS = scenario.duration().orElseThrow().toNanos() / 1e9;
    Track first = mobility.track(scenario.seed(), node);
    for (int draw = 1; draw < DRAWS; draw++) {
      Track other = mobility.track(Design.seed(scenario.seed(), draw), node);
      for (int step = 0; step <= 32; step++) {
        double timeS = durationS * step / 32;
        if (first.isPresent(timeS) != other.isPresent(timeS)
            || !first.position(timeS).equals(other.position(timeS))) {
          return true;
        }
      }
    }
    return false;
  }
}
