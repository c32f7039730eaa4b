package org.fairbeam.io.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import org.fairbeam.io.internal.output.CsvWriter;

/** Writes {@code phases.csv}, with every digit, so that it reads back to the same phases. */
public final class PhasesCsv implements AutoCloseable {
  public static final String NAME = "phases.csv";

  private final CsvWriter csv;

  public PhasesCsv(Path file) throws IOException {
    csv = CsvWriter.create(file, "surface", "row", "column", "phase_rad");
  }

  /** Adds a surface whose phases go row after row. */
  public void add(String surface, int columns, double[] phasesRad) {
    byte[] name = CsvWriter.encode(surface);
    for (int n = 0; n < phasesRad.length; n++) {
      csv.cell(name).integer(n / columns).integer(n % columns).exact(phasesRad[n]).endRow();
    }
  }

  @Override
  public void close() throws IOException {
    csv.close();
  }
}
