package org.fairbeam.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fairbeam.io.internal.page.Format;
import org.fairbeam.io.internal.page.Json;
import org.fairbeam.io.internal.page.Page;
import org.fairbeam.io.scenario.ResolvedScenario;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.internal.PresenceCounter;
import org.fairbeam.simulation.Warning;

/** What the reports of one scenario all say about it. */
final class Preamble {
  private static final int MOST_WARNINGS = 8;
  private static final int MOST_SCENARIO_CHARACTERS = 100_000;

  private Preamble() {}

  /**
   * Returns a page whose subtitle sums up the scenario until a time, and then says these things.
   */
  static Page page(String title, ResolvedScenario resolved, double untilS, String... more) {
    Scenario scenario = resolved.scenario();
    Surface first = scenario.surfaces().get(0);
    List<String> facts = new ArrayList<>();
    facts.add(Format.si(scenario.frequencyHz(), "Hz"));
    facts.add(
        scenario.surfaces().size() > 1 || !first.isEnabled()
            ? Format.count(
                scenario.surfaces().stream().filter(Surface::isEnabled).count(), "surface")
            : first.rows()
                + " × "
                + first.columns()
                + (first.phaseBits() > 0
                    ? " " + first.phaseBits() + "-bit elements"
                    : " elements"));
    facts.add(Format.count(scenario.transmitters().size(), "transmitter"));
    if (MapLayout.cells(scenario) > 1) {
      facts.add(Format.count(MapLayout.cells(scenario), "cell"));
    }
    // A trace may hold many who come only after the end.
    PresenceCounter census = new PresenceCounter(0, untilS);
    facts.add(
        Format.count(
            scenario.users().stream().filter(u -> census.appears(u.mobility())).count(), "user"));
    long buildings = scenario.obstacles().stream().filter(o -> !o.rings().isEmpty()).count();
    if (buildings > 0) {
      facts.add(Format.count(buildings, "building"));
    }
    facts.addAll(List.of(more));
    resolved.overrides().forEach(override -> facts.add(Format.name(override)));
    return new Page(title, String.join(" · ", facts));
  }

  static void warnings(Page page, ResolvedScenario resolved, List<Warning> found) {
    List<String> all =
        Stream.concat(resolved.warnings().stream(), found.stream().map(Warning::message)).toList();
    all.stream()
        .limit(MOST_WARNINGS)
        .forEach(text -> page.warning(Format.clip(text, Json.LONGEST_TEXT)));
    if (all.size() > MOST_WARNINGS) {
      page.warning("summary.json has " + Format.count(all.size() - MOST_WARNINGS) + " more.");
    }
  }

  static void scenario(Page page, ResolvedScenario resolved) {
    SettingsTable.addTo(page, resolved.scenario());
    String yaml = resolved.toYaml();
    page.listing(
        "The scenario, with defaults filled in",
        yaml.length() <= MOST_SCENARIO_CHARACTERS
            ? yaml
            : yaml.substring(0, MOST_SCENARIO_CHARACTERS) + "\n… summary.json has the rest.");
  }
}
