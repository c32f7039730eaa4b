package org.fairbeam.io.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import org.fairbeam.io.internal.output.CsvTable;
import org.fairbeam.scenario.Objective;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.SimulationListener;
import org.fairbeam.simulation.Update;

/** Streams {@code updates.csv}: a row for each re-optimisation by each controller. */
public final class UpdatesCsv implements SimulationListener, AutoCloseable {
  public static final String NAME = "updates.csv";

  private final CsvTable<Update> csv = new CsvTable<>();

  public UpdatesCsv(Path file, Scenario scenario) throws IOException {
    csv.column("time_s", (cell, update) -> cell.seconds(update.timeNs()));
    csv.text("surface", Update::surface);
    csv.integer("users_served", update -> update.usersServed().size());
    csv.fixed("objective_dbm", 4, Update::objectiveDbm);
    csv.integer("evaluations", Update::evaluations);
    csv.text("converged", update -> Boolean.toString(update.converged()));
    csv.fixed("wall_time_s", 6, Update::wallTimeS);
    csv.integer("users_unreachable", update -> update.usersUnreachable().size());
    csv.integer("users_dropped", update -> update.usersDropped().size());
    csv.integer("elements_changed", Update::elementsChanged);
    csv.fixed("objective_db", 4, update -> update.objectiveDb().orElse(Double.NaN))
        .onlyIf(Controls.pursue(scenario, Objective.SINR));
    csv.fixed("objective_bps_per_hz", 6, update -> update.objectiveBpsPerHz().orElse(Double.NaN))
        .onlyIf(Controls.pursue(scenario, Objective.SUM_RATE));
    csv.integer("configurations", update -> update.groups().size())
        .onlyIf(Controls.takeTurns(scenario));
    csv.open(file);
  }

  @Override
  public void onUpdate(Update update) {
    csv.add(update);
  }

  @Override
  public void close() throws IOException {
    csv.close();
  }
}
