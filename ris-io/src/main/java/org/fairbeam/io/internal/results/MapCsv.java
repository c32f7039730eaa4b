package org.fairbeam.io.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fairbeam.channel.Decibels;
import org.fairbeam.io.internal.output.CsvTable;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.Reading;

/**
 * Writes {@code map.csv}: a row for each point of a coverage map, with and without the surfaces.
 */
public final class MapCsv {
  public static final String NAME = "map.csv";

  /** The figures of a reading, without the fields behind them, which can be kilobytes. */
  public record Point(
      Vector3 position,
      double powerDbm,
      double directDbm,
      String cell,
      double interferenceDbm,
      double sinrDb) {
    public static Point of(Reading reading) {
      return new Point(
          reading.position(),
          reading.powerDbm(),
          Decibels.toDbm(reading.directPowerW()),
          reading.cell().orElse(""),
          Decibels.toDbm(reading.interferenceW()),
          reading.sinrDb());
    }
  }

  private MapCsv() {}

  public static void write(Path file, Scenario scenario, List<Point> points) throws IOException {
    boolean isNetwork = scenario.isNetwork();
    CsvTable<Point> table = new CsvTable<Point>().position(Point::position);
    table.fixed("power_dbm", 4, Point::powerDbm).fixed("direct_dbm", 4, Point::directDbm);
    table.text("cell", Point::cell).onlyIf(isNetwork);
    table.fixed("interference_dbm", 4, Point::interferenceDbm).onlyIf(isNetwork);
    table.fixed("sinr_db", 4, Point::sinrDb).onlyIf(isNetwork);
    try (CsvTable<Point> csv = table.open(file)) {
      points.forEach(csv::add);
    }
  }
}
