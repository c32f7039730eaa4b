package org.fairbeam.io.internal.report;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.fairbeam.channel.Decibels;
import org.fairbeam.io.internal.page.Format;
import org.fairbeam.io.internal.page.HtmlTable;
import org.fairbeam.io.internal.page.Page;
import org.fairbeam.io.internal.results.Controls;
import org.fairbeam.io.internal.results.Figure;
import org.fairbeam.io.internal.results.Figures;
import org.fairbeam.io.internal.results.MapCsv;
import org.fairbeam.io.internal.results.Rates;
import org.fairbeam.io.scenario.ResolvedScenario;
import org.fairbeam.scenario.Idle;
import org.fairbeam.scenario.Objective;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.simulation.Reading;
import org.fairbeam.simulation.Snapshot;
import org.fairbeam.simulation.Update;

/** The report of a scenario solved once. */
public final class SolveReport {
  private static final int MOST_SURFACES = 4;

  private final ResolvedScenario resolved;
  private final Scenario scenario;
  private final Snapshot solved;
  private final double upperBoundDbm;
  private final MapLayout layout;
  private final int cells;
  private final MapLayout.CoverageMap map;
  private final List<Figure<Reading>> linkFigures;

  /** Computes the map. The bound is NaN if none was asked for. */
  public SolveReport(ResolvedScenario resolved, Snapshot solved, double upperBoundDbm) {
    this.resolved = resolved;
    this.scenario = resolved.scenario();
    this.solved = solved;
    this.upperBoundDbm = upperBoundDbm;
    layout = new MapLayout(scenario, 0);
    cells = MapBudget.of(layout, 1, 1).cells();
    map = layout.map(cells, solved::readAt);
    linkFigures = Figures.ofSolvedLinks(Figure.Place.REPORT, scenario);
  }

  /** Returns what is received at each point of the map's grid, row after row. */
  public List<MapCsv.Point> mapPoints() {
    return map.points();
  }

  /** Writes the page. Patterns are cut in the plane given, or else in the one nearest the users. */
  public void write(Path file, String title, OptionalDouble cutPhiDeg) throws IOException {
    Page page = Preamble.page(title, resolved, 0, "solved at time 0");
    headlines(page);
    Preamble.warnings(page, resolved, solved.warnings());
    page.chart(scene());
    List<Surface> surfaces = scenario.surfaces().stream().limit(MOST_SURFACES).toList();
    for (Surface surface : surfaces) {
      SurfaceCharts charts = new SurfaceCharts(scenario, solved, surface, surfaces.size());
      page.section("Surface " + Format.name(surface.name()));
      role(surface).ifPresent(page::paragraph);
      if (isOff(surface)) {
        continue;
      }
      page.chart(
              charts
                  .cut("Beam pattern", "power", cutPhiDeg.orElseGet(charts::busiestPlaneDeg))
                  .zoomable())
          .chart(charts.hemisphere("Beam pattern over the hemisphere").halfWidth())
          .chart(charts.phases("Phases").halfWidth());
    }
    if (surfaces.size() < scenario.surfaces().size()) {
      page.paragraph("The CSV files have the other surfaces.");
    }
    users(page);
    Preamble.scenario(page, resolved);
    page.write(file);
  }

  private Update update(Surface surface) {
    String leader = scenario.leaderOf(surface).name();
    return solved.updates().stream()
        .filter(u -> u.surface().equals(leader))
        .findAny()
        .orElseThrow();
  }

  private boolean isOff(Surface surface) {
    return !surface.isEnabled()
        || (surface.idle() == Idle.OFF && update(surface).usersServed().isEmpty());
  }

  /** Says what is needed to read a surface's patterns rightly, if anything is. */
  private Optional<String> role(Surface surface) {
    if (isOff(surface)) {
      return Optional.of(
          surface.isEnabled() ? "It serves no user, and so is off." : "It is disabled.");
    }
    Update update = update(surface);
    List<String> sentences = new ArrayList<>();
    if (update.usersServed().isEmpty()) {
      sentences.add("It serves no user.");
    }
    if (scenario.surfaces().stream().filter(s -> s.isEnabled() && update(s).equals(update)).count()
        > 1) {
      sentences.add(
          "It is one of the surfaces under the controller of %s. The patterns are of this one alone."
              .formatted(Format.name(update.surface())));
    }
    if (update.groups().size() > 1) {
      sentences.add(
          "It takes " + update.groups().size() + " turns in a frame. The patterns are their mean.");
    }
    if (MapLayout.cells(scenario) > 1) {
      sentences.add("What it reflects from all cells is added up.");
    }
    return Optional.of(String.join(" ", sentences)).filter(text -> !text.isEmpty());
  }

  private void headlines(Page page) {
    double objectiveDbm = solved.objectiveDbm();
    List<Update> updates = solved.updates();
    if (Controls.pursue(scenario, Objective.SINR)) {
      page.headline(
          "Objective", Format.fixed(solved.objectiveDb(), 1, "dB"), "the least weighted SINR");
    }
    if (Controls.pursue(scenario, Objective.SUM_RATE)) {
      page.headline(
          "Objective",
          Format.fixed(solved.objectiveBpsPerHz(), 2, "bit/s/Hz"),
          "the weighted sum rate");
    }
    if (Controls.pursue(scenario, Objective.POWER)) {
      page.headline("Objective", Format.dbm(objectiveDbm), "the least weighted power");
      if (!Double.isNaN(upperBoundDbm)) {
        page.headline("Upper bound", Format.dbm(upperBoundDbm), "proven: no phases give more")
            .headline(
                "Gap",
                Format.fixed(upperBoundDbm - objectiveDbm, 2, "dB"),
                "at most, to the optimum");
      }
    }
    List<Reading> users = solved.sample().readings();
    if (!linkFigures.isEmpty() && scenario.bandwidthHz().isPresent()) {
      double leastBps =
          users.stream().flatMapToDouble(u -> u.throughputBps().stream()).min().orElse(Double.NaN);
      page.headline(
          "Least throughput",
          Format.si(leastBps, "bit/s"),
          Rates.areBroadcast(scenario, users.size())
              ? "a broadcast rate; see access"
              : "of any user");
    }
    page.headline(
            "Users served",
            Format.count(
                updates.stream().flatMap(u -> u.usersServed().stream()).distinct().count()),
            "of " + Format.count(solved.sample().readings().size()) + " present")
        .headline(
            "Evaluations",
            Format.count(updates.stream().mapToLong(Update::evaluations).sum()),
            updates.stream().allMatch(Update::converged) ? "converged" : "did not converge");
  }

  private SceneChart scene() {
    SceneChart chart = new SceneChart("Coverage", layout);
    List<Reading> readings = solved.sample().readings();
    chart.map(map).instant(solved.sample(), Double.NaN);
    return chart
        .colours(readings.stream().limit(RunReport.MOST_LINES).map(Reading::user).toList())
        .caption(layout.describe(cells) + chart.remarks());
  }

  private void users(Page page) {
    List<Reading> readings = solved.sample().readings();
    page.section("Users");
    if (readings.isEmpty()) {
      page.paragraph("No user is present at time 0.");
      return;
    }
    boolean cut = readings.size() > UserTable.MOST_ROWS;
    Stream<Reading> ordered =
        cut
            ? readings.stream().sorted(Comparator.comparingDouble(Reading::powerW))
            : readings.stream();
    Map<String, Reading> listed =
        Maps.uniqueIndex(ordered.limit(UserTable.MOST_ROWS).iterator(), Reading::user);
    page.table(
        new UserTable<Reading>()
            .text("x (m)", user -> Format.fixed(user.position().x(), 2))
            .text("y (m)", user -> Format.fixed(user.position().y(), 2))
            .text("z (m)", user -> Format.fixed(user.position().z(), 2))
            .text("Share", user -> Format.significant(user.share(), 4))
            .text("Power (dBm)", user -> Format.level(user.powerDbm()))
            .text(
                "Power per share (dBm)",
                user -> Format.level(Decibels.toDbm(user.powerW() / user.share())))
            .of(listed));
    if (!linkFigures.isEmpty() || Controls.of(scenario).count() > 1) {
      page.table(links(listed));
    }
    if (!linkFigures.isEmpty() && Rates.areBroadcast(scenario, readings.size())) {
      page.paragraph("The throughput is " + Rates.BROADCAST);
    }
    if (cut) {
      page.paragraph(
          "These are the " + Format.count(UserTable.MOST_ROWS) + " weakest; power.csv has all.");
    }
  }

  private HtmlTable links(Map<String, Reading> users) {
    UserTable<Reading> table = new UserTable<>();
    if (users.values().stream().anyMatch(user -> user.cell().isPresent())) {
      table.text("Cell", user -> Format.name(user.cell().orElse("")));
    }
    table.text("Surface", user -> Format.name(user.surface().orElse("none")));
    if (Controls.takeTurns(scenario)) {
      Map<String, Integer> turns = new HashMap<>();
      solved.updates().forEach(update -> turns.putAll(ServiceRecorder.turns(update)));
      table.text("Turn", user -> Objects.toString(turns.get(user.user()), ""));
    }
    return table.figures(linkFigures, scenario).of(users);
  }
}
