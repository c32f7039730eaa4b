package org.fairbeam.io.internal.results;

import java.io.IOException;
import java.util.List;
import org.fairbeam.io.internal.output.CsvTable;
import org.fairbeam.io.internal.output.ResultDirectory;
import org.fairbeam.scenario.Objective;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.Handover;
import org.fairbeam.simulation.SimulationListener;
import org.fairbeam.simulation.Update;

/**
 * Streams {@code updates.csv}, with a row for each re-optimisation by each controller, and for a
 * network {@code handovers.csv}, with one for each change of a user's cell or surface.
 */
public final class EventsCsv implements SimulationListener, AutoCloseable {
  private static final String UPDATES = "updates.csv";
  private static final String HANDOVERS = "handovers.csv";

  private final CsvTable<Update> updates = new CsvTable<>();
  private final CsvTable<Handover> handovers = new CsvTable<>();

  public EventsCsv(ResultDirectory results, Scenario scenario) throws IOException {
    updates.column("time_s", (cell, update) -> cell.seconds(update.timeNs()));
    updates.text("surface", Update::surface);
    updates.integer("users_served", update -> update.usersServed().size());
    updates.fixed("objective_dbm", 4, Update::objectiveDbm);
    updates.integer("evaluations", Update::evaluations);
    updates.text("converged", update -> Boolean.toString(update.converged()));
    updates.fixed("wall_time_s", 6, Update::wallTimeS);
    updates.integer("users_unreachable", update -> update.usersUnreachable().size());
    updates.integer("users_dropped", update -> update.usersDropped().size());
    updates.integer("elements_changed", Update::elementsChanged);
    updates
        .fixed("objective_db", 4, update -> update.objectiveDb().orElse(Double.NaN))
        .onlyIf(Controls.pursue(scenario, Objective.SINR));
    updates
        .fixed("objective_bps_per_hz", 6, update -> update.objectiveBpsPerHz().orElse(Double.NaN))
        .onlyIf(Controls.pursue(scenario, Objective.SUM_RATE));
    updates
        .integer("configurations", update -> update.groups().size())
        .onlyIf(Controls.takeTurns(scenario));
    updates.open(results.file(UPDATES));

    handovers.column("time_s", (cell, handover) -> cell.seconds(handover.timeNs()));
    handovers.text("user", Handover::user);
    handovers.text("kind", handover -> handover.isOfCell() ? "cell" : "surface");
    handovers.text("from", Handover::from).text("to", Handover::to);
    if (names(scenario).contains(HANDOVERS)) {
      handovers.open(results.file(HANDOVERS));
    }
  }

  public static List<String> names(Scenario scenario) {
    return scenario.isNetwork() ? List.of(UPDATES, HANDOVERS) : List.of(UPDATES);
  }

  @Override
  public void onUpdate(Update update) {
    updates.add(update);
  }

  @Override
  public void onHandover(Handover handover) {
    handovers.add(handover);
  }

  @Override
  public void close() throws IOException {
    try (handovers) {
      updates.close();
    }
  }
}
