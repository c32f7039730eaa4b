package org.fairbeam.io.internal.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fairbeam.channel.Hop;
import org.fairbeam.io.internal.page.Format;
import org.fairbeam.io.internal.page.HtmlTable;
import org.fairbeam.io.internal.page.Page;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Antenna;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Idle;
import org.fairbeam.scenario.Knowledge;
import org.fairbeam.scenario.Objective;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Sharing;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.internal.key.Key;

/** Says in words where a scenario's radio and network differ from a broadcast in free space. */
final class SettingsTable {
  private static final int MOST_ROWS = 40;

  private final Scenario scenario;
  private final HtmlTable table = new HtmlTable("Part", "Settings");
  private int rows;

  private SettingsTable(Scenario scenario) {
    this.scenario = scenario;
    row("Network", network());
    row("Propagation", propagation());
    scenario.surfaces().forEach(surface -> row("Surface " + surface.name(), surface(surface)));
    scenario
        .transmitters()
        .forEach(t -> row("Transmitter " + t.name(), node(t.cell(), t.antenna(), t.gainDbi())));
    scenario
        .users()
        .forEach(u -> row("User " + u.name(), node(u.cell(), u.antenna(), u.gainDbi())));
  }

  static void addTo(Page page, Scenario scenario) {
    SettingsTable settings = new SettingsTable(scenario);
    if (settings.rows > 0) {
      page.section("Radio and network").table(settings.table);
    }
    if (settings.rows > MOST_ROWS) {
      page.paragraph("The scenario has " + Format.count(settings.rows - MOST_ROWS) + " more.");
    }
  }

  private void row(String part, List<String> settings) {
    if (!settings.isEmpty() && rows++ < MOST_ROWS) {
      table.row(Format.name(part), String.join("; ", settings));
    }
  }

  private List<String> network() {
    List<String> words = new ArrayList<>();
    if (scenario.isNetwork()) {
      words.add("access " + Key.word(scenario.access()));
      if (scenario.access() == Access.TDMA) {
        words.add(Key.word(scenario.airtime()) + " airtime");
      }
      scenario.bandwidthHz().ifPresent(hz -> words.add("bandwidth " + Format.si(hz, "Hz")));
    }
    if (scenario.hysteresisDb() > 0 || !scenario.timeToTrigger().isZero()) {
      words.add(
          "handover after a lead of %s dB for %s"
              .formatted(number(scenario.hysteresisDb()), time(scenario.timeToTrigger())));
    }
    return words;
  }

  private List<String> propagation() {
    List<String> words = new ArrayList<>();
    scenario.pathLoss().forEach((hop, law) -> words.add("path loss " + law + " " + hop(hop)));
    scenario
        .blockedPathLoss()
        .forEach((hop, law) -> words.add(law + " " + hop(hop) + " if blocked"));
    scenario
        .multipath()
        .forEach((hop, db) -> words.add("multipath with K = " + number(db) + " dB " + hop(hop)));
    if (scenario.hasDiffraction()) {
      words.add("knife-edge diffraction");
    }
    return words;
  }

  private static String hop(Hop hop) {
    return switch (hop) {
      case DIRECT -> "on the direct path";
      case TO_SURFACE -> "on the way to a surface";
      case FROM_SURFACE -> "on the way from a surface";
    };
  }

  private List<String> surface(Surface surface) {
    List<String> words = new ArrayList<>();
    if (!surface.isEnabled()) {
      return List.of("disabled");
    }
    if (surface.mobility().isPresent()) {
      words.add(surface.turns() ? "moves, and turns with its heading" : "moves");
    }
    if (surface.elementExponent() != 0 && surface.elementExponent() != 1) {
      words.add("element pattern cos^" + number(surface.elementExponent()));
    }
    surface.states().ifPresent(states -> words.add(states.size() + " measured states"));
    if (surface.idle() == Idle.OFF) {
      words.add("off while it has no user");
    }
    Control control = surface.control();
    if (control.leader().isPresent()) {
      words.add("under the controller of " + Format.name(scenario.leaderOf(surface).name()));
      return words;
    }
    if (control.objective() != Objective.POWER) {
      words.add("objective " + Key.word(control.objective()));
    }
    if (control.sharing() != Sharing.SPLIT) {
      words.add(
          "sharing %s, in frames of %s with a dead time of %s"
              .formatted(
                  Key.word(control.sharing()), time(control.frame()), time(control.deadTime())));
    }
    Knowledge knowledge = control.knowledge();
    if (knowledge.method() != Knowledge.Method.POSITIONS) {
      words.add(
          "knowledge "
              + Key.word(knowledge.method())
              + (knowledge.pilot().isZero() ? "" : ", at " + time(knowledge.pilot()) + " a pilot"));
    }
    return words;
  }

  private List<String> node(Optional<String> cell, Optional<Antenna> mounted, double gainDbi) {
    List<String> words = new ArrayList<>();
    cell.ifPresent(name -> words.add("cell " + Format.name(name)));
    mounted.ifPresent(
        antenna ->
            words.add(
                "%s%s antenna%s of %s dBi, towards %s"
                    .formatted(
                        antenna.isArray() ? antenna.rows() + " × " + antenna.columns() + " " : "",
                        Key.word(antenna.pattern()),
                        antenna.isArray() ? "s" : "",
                        number(gainDbi),
                        target(antenna))));
    return words;
  }

  private String target(Antenna antenna) {
    if (antenna.followsTravel()) {
      return "its direction of travel";
    }
    return antenna
        .targetPoint()
        .map(at -> "[%s, %s, %s]".formatted(number(at.x()), number(at.y()), number(at.z())))
        .orElse(Format.name(antenna.targetName().orElse(scenario.surfaces().get(0).name())));
  }

  private static String number(double value) {
    return Format.significant(value, 4);
  }

  private static String time(Duration time) {
    return Format.si(time.toNanos() / 1e9, "s");
  }
}
