package org.fairbeam.io.internal.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairbeam.io.internal.page.Axis;
import org.fairbeam.io.internal.page.Format;
import org.fairbeam.io.internal.page.HtmlTable;
import org.fairbeam.io.internal.page.LaneChart;
import org.fairbeam.io.internal.page.Page;
import org.fairbeam.io.internal.results.Controls;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Sharing;
import org.fairbeam.simulation.Handover;
import org.fairbeam.simulation.Reading;
import org.fairbeam.simulation.Sample;
import org.fairbeam.simulation.SimulationListener;
import org.fairbeam.simulation.Update;

/** Records who serves whom: each user's cell, surface and turn, and the handovers. */
final class ServiceRecorder implements SimulationListener {
  /** About one for each pixel. */
  private static final int MOST_INSTANTS = 1200;

  private static final int MOST_HANDOVERS = 200;

  /** The turns of a surface's users, from the time at which an update takes effect. */
  private record Turns(long dueNs, Map<String, Integer> byUser) {}

  private final Scenario scenario;
  private final boolean severalControllers;
  private final long durationNs;
  private final long strideNs;
  private final Map<String, Control> takingTurns = new HashMap<>();
  private final Map<String, Deque<Turns>> pending = new HashMap<>();
  private final Map<String, Turns> inForce = new HashMap<>();
  private final AssignmentRecorder cells = new AssignmentRecorder(Reading::cell);
  private final AssignmentRecorder surfaces = new AssignmentRecorder(Reading::surface);
  private final AssignmentRecorder turns = new AssignmentRecorder(this::turn);
  private final List<Handover> first = new ArrayList<>();
  private long handovers;

  ServiceRecorder(Scenario scenario) {
    this.scenario = scenario;
    severalControllers = Controls.of(scenario).count() > 1;
    durationNs = scenario.duration().orElseThrow().toNanos();
    long periodNs = scenario.samplePeriod().toNanos();
    strideNs = periodNs * (1 + durationNs / periodNs / MOST_INSTANTS);
    scenario.surfaces().stream()
        .filter(surface -> surface.control().sharing() != Sharing.SPLIT)
        .forEach(surface -> takingTurns.put(surface.name(), surface.control()));
  }

  @Override
  public void onUpdate(Update update) {
    Control control = takingTurns.get(update.surface());
    if (control == null) {
      return;
    }
    pending
        .computeIfAbsent(update.surface(), name -> new ArrayDeque<>())
        .add(new Turns(update.timeNs() + control.latency().toNanos(), turns(update)));
    applyDue(update.timeNs());
  }

  /** Returns the turn, from 1, of each user that an update serves. */
  static Map<String, Integer> turns(Update update) {
    Map<String, Integer> byUser = new HashMap<>();
    List<? extends List<String>> groups = update.groups();
    for (int turn = 0; turn < groups.size(); turn++) {
      for (String user : groups.get(turn)) {
        byUser.put(user, turn + 1);
      }
    }
    return byUser;
  }

  private void applyDue(long nowNs) {
    pending.forEach(
        (surface, queue) -> {
          while (!queue.isEmpty() && queue.element().dueNs() <= nowNs) {
            inForce.put(surface, queue.remove());
          }
        });
  }

  private Optional<String> turn(Reading reading) {
    return reading
        .surface()
        .flatMap(
            surface ->
                Optional.ofNullable(inForce.get(surface))
                    .map(now -> now.byUser().get(reading.user()))
                    .map(turn -> (severalControllers ? surface + ", turn " : "turn ") + turn));
  }

  @Override
  public void onSample(Sample sample) {
    if (sample.timeNs() % strideNs == 0 && sample.timeNs() < durationNs) {
      applyDue(sample.timeNs());
      double untilS = Math.min(durationNs, sample.timeNs() + strideNs) / 1e9;
      List.of(cells, surfaces, turns).forEach(recorder -> recorder.add(sample, untilS));
    }
  }

  @Override
  public void onHandover(Handover handover) {
    if (handovers++ < MOST_HANDOVERS) {
      first.add(handover);
    }
  }

  /** Adds its section, unless there is only one way to serve anyone. */
  void writeTo(Page page) {
    Axis time = SeriesRecorder.timeAxis(scenario);
    Comparator<String> byName =
        Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
    String thinned =
        strideNs > scenario.samplePeriod().toNanos()
            ? " Looked at every " + Format.si(strideNs / 1e9, "s") + "."
            : "";
    List<LaneChart> charts = new ArrayList<>();
    cells
        .chart("Cell of each user", time, byName, "A gap is an absence." + thinned)
        .ifPresent(charts::add);
    surfaces
        .chart(
            "Surface of each user",
            time,
            byName,
            "Surfaces under one controller go by the name of the one that has the control. In a"
                + " gap the user is absent, or no surface reaches it."
                + thinned)
        .filter(chart -> severalControllers)
        .ifPresent(charts::add);
    turns
        .chart(
            "Turn of each user",
            time,
            byName,
            "Users with the same turn are a group: they share one configuration of the surface."
                + thinned)
        .ifPresent(charts::add);
    if (!charts.isEmpty()) {
      page.section("Who serves whom");
      charts.forEach(page::chart);
      listHandovers(page);
    }
  }

  private void listHandovers(Page page) {
    if (first.isEmpty()) {
      return;
    }
    HtmlTable table = new HtmlTable("User", "Time (s)", "Handover of", "From", "To");
    for (Handover handover : first) {
      table.row(
          Format.name(handover.user()),
          Format.significant(handover.timeS(), 12),
          handover.isOfCell() ? "cell" : "surface",
          Format.name(handover.from()),
          Format.name(handover.to()));
    }
    page.table(table);
    if (handovers > first.size()) {
      page.paragraph(
          "These are the first %s of %s handovers; %s."
              .formatted(
                  first.size(),
                  Format.count(handovers),
                  scenario.isNetwork()
                      ? "handovers.csv has all"
                      : "power.csv has each user's surface"));
    }
  }
}
