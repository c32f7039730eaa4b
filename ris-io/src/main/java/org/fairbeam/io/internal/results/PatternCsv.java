package org.fairbeam.io.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import org.fairbeam.io.internal.output.CsvWriter;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.simulation.BeamPattern;
import org.fairbeam.simulation.Snapshot;

/** Writes the beam patterns of a solved scenario. */
public final class PatternCsv {
  public static final String CUT = "pattern-cut.csv";
  public static final String HEMISPHERE = "pattern-hemisphere.csv";

  private static final int CUT_STEPS_PER_DEG = 10;

  /** Above this size the hemisphere is sampled more coarsely, to keep a solve short. */
  private static final int FINE_ELEMENTS = 16_384;

  private PatternCsv() {}

  /** Writes theta from -90 to 90 degrees in the plane at {@code phiDeg}. */
  public static void writeCut(Path file, Scenario scenario, Snapshot solved, double phiDeg)
      throws IOException {
    try (CsvWriter csv = create(file)) {
      for (Surface surface : scenario.surfaces()) {
        BeamPattern pattern = solved.pattern(surface.name());
        byte[] name = CsvWriter.encode(surface.name());
        for (int step = -90 * CUT_STEPS_PER_DEG; step <= 90 * CUT_STEPS_PER_DEG; step++) {
          row(csv, name, pattern, (double) step / CUT_STEPS_PER_DEG, phiDeg);
        }
      }
    }
  }

  /** Writes a grid over theta and phi. */
  public static void writeHemisphere(Path file, Scenario scenario, Snapshot solved)
      throws IOException {
    try (CsvWriter csv = create(file)) {
      for (Surface surface : scenario.surfaces()) {
        BeamPattern pattern = solved.pattern(surface.name());
        byte[] name = CsvWriter.encode(surface.name());
        int stepDeg = surface.rows() * surface.columns() <= FINE_ELEMENTS ? 1 : 3;
        for (int theta = 0; theta <= 90; theta += stepDeg) {
          for (int phi = 0; phi < 360; phi += 2 * stepDeg) {
            row(csv, name, pattern, theta, phi);
          }
        }
      }
    }
  }

  private static CsvWriter create(Path file) throws IOException {
    return CsvWriter.create(file, "surface", "theta_deg", "phi_deg", "range_m", "power_dbm");
  }

  private static void row(
      CsvWriter csv, byte[] surface, BeamPattern pattern, double thetaDeg, double phiDeg) {
    csv.cell(surface)
        .rounded(thetaDeg, 4)
        .rounded(phiDeg, 4)
        .rounded(pattern.rangeM(), 6)
        .fixed(pattern.powerDbm(Math.toRadians(thetaDeg), Math.toRadians(phiDeg)), 4)
        .endRow();
  }
}
