package org.fairbeam.io.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.fairbeam.io.internal.output.CsvWriter;
import org.fairbeam.simulation.SimulationListener;
import org.fairbeam.simulation.Update;

/** Streams {@code updates.csv}: a row for each re-optimisation of each surface. */
public final class UpdatesCsv implements SimulationListener, AutoCloseable {
  public static final String NAME = "updates.csv";

  private static final byte[] TRUE = CsvWriter.encode("true");
  private static final byte[] FALSE = CsvWriter.encode("false");

  private final CsvWriter csv;
  private final Map<String, byte[]> names = new HashMap<>();

  public UpdatesCsv(Path file) throws IOException {
    csv =
        CsvWriter.create(
            file,
            "time_s",
            "surface",
            "users_served",
            "objective_dbm",
            "evaluations",
            "converged",
            "wall_time_s",
            "users_unreachable",
            "users_dropped",
            "elements_changed");
  }

  @Override
  public void onUpdate(Update update) {
    csv.seconds(update.timeNs())
        .cell(names.computeIfAbsent(update.surface(), CsvWriter::encode))
        .integer(update.usersServed().size())
        .fixed(update.objectiveDbm(), 4)
        .integer(update.evaluations())
        .cell(update.converged() ? TRUE : FALSE)
        .fixed(update.wallTimeS(), 6)
        .integer(update.usersUnreachable().size())
        .integer(update.usersDropped().size())
        .integer(update.elementsChanged())
        .endRow();
  }

  @Override
  public void close() throws IOException {
    csv.close();
  }
}
