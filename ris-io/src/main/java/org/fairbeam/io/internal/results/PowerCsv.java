package org.fairbeam.io.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.BiConsumer;
import org.fairbeam.channel.Decibels;
import org.fairbeam.io.internal.output.CsvTable;
import org.fairbeam.io.internal.output.CsvWriter;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.Reading;
import org.fairbeam.simulation.Sample;
import org.fairbeam.simulation.SimulationListener;

/** Streams {@code power.csv}: a row for each user present at each sample. */
public final class PowerCsv implements SimulationListener, AutoCloseable {
  public static final String NAME = "power.csv";

  private final CsvTable<Reading> csv = new CsvTable<>();
  private long timeNs;

  public PowerCsv(Path file, Scenario scenario) throws IOException {
    Set<Feature> features = Feature.of(scenario);
    csv.column("time_s", (cell, user) -> cell.seconds(timeNs));
    csv.text("user", Reading::user).position(Reading::position);
    csv.fixed("power_dbm", 4, Reading::powerDbm);
    csv.fixed("snr_db", 4, user -> user.snrDb().orElseThrow())
        .onlyIf(features.contains(Feature.BANDWIDTH));
    csv.column("rate_bps", (cell, user) -> cell.rounded(user.rateBps().orElseThrow(), 3))
        .onlyIf(features.contains(Feature.BANDWIDTH));
    csv.fixed("direct_dbm", 4, user -> Decibels.toDbm(user.directPowerW()))
        .onlyIf(scenario.hasDirectPath());
    csv.text("cell", user -> user.cell().orElse("")).onlyIf(features.contains(Feature.NETWORK));
    csv.text("surface", user -> user.surface().orElse(""))
        .onlyIf(features.contains(Feature.NETWORK) || scenario.surfaces().size() > 1);
    for (Figure<Reading> figure : Figures.OF_LINK) {
      csv.column(figure.name(), cell(figure)).onlyIf(figure.appliesTo(features));
    }
    csv.text("line_of_sight", user -> Boolean.toString(user.hasLineOfSight()))
        .onlyIf(features.contains(Feature.SIGHT));
    csv.open(file);
  }

  private static BiConsumer<CsvWriter, Reading> cell(Figure<Reading> figure) {
    return switch (figure.unit()) {
      case DBM, DB, SINR_DB -> (cell, user) -> cell.fixed(figure.read(user), 4);
      case BPS -> (cell, user) -> cell.rounded(figure.read(user), 3);
      case SECONDS, SHARE, COUNT -> (cell, user) -> cell.rounded(figure.read(user), 9);
    };
  }

  @Override
  public void onSample(Sample sample) {
    timeNs = sample.timeNs();
    sample.readings().forEach(csv::add);
  }

  @Override
  public void close() throws IOException {
    csv.close();
  }
}
