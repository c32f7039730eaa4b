package org.fairbeam.cli.internal.channels;

import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fairbeam.channel.internal.Complex;
import org.fairbeam.io.internal.output.CsvWriter;
import org.fairbeam.io.internal.output.ResultDirectory;
import org.fairbeam.io.internal.results.PhasesCsv;

/**
 * The CSV files of {@code solve --channels}. With several trials, each row says which it is from.
 */
public final class ChannelTables {
  private static final String PRECODER = "precoder.csv";
  private static final String TRIALS = "trials.csv";

  private final ChannelSolver solver;
  private final boolean several;

  public ChannelTables(ChannelSolver solver) {
    this.solver = solver;
    several = solver.channels.trials() > 1;
  }

  public List<String> names() {
    List<String> names = new ArrayList<>(List.of(PhasesCsv.NAME));
    if (solver.channels.antennas() > 1 || solver.task.scheme().precodes()) {
      names.add(PRECODER);
    }
    if (several) {
      names.add(TRIALS);
    }
    return names;
  }

  public void write(List<SolvedTrial> trials, ResultDirectory results) throws IOException {
    try (CsvWriter csv =
        create(results.file(PhasesCsv.NAME), "surface", "row", "column", "phase_rad")) {
      byte[] surface = CsvWriter.encode("ris");
      for (int t = 0; t < trials.size(); t++) {
        double[] phasesRad = trials.get(t).phasesRad;
        for (int n = 0; n < phasesRad.length; n++) {
          endRow(csv.cell(surface).integer(0).integer(n).exact(phasesRad[n]), t);
        }
      }
    }
    if (names().contains(PRECODER)) {
      try (CsvWriter csv = create(results.file(PRECODER), "antenna", "user", "real", "imag")) {
        for (int t = 0; t < trials.size(); t++) {
          SolvedTrial trial = trials.get(t);
          for (int m = 0; m < solver.channels.antennas(); m++) {
            for (int k = 0; k < trial.links.size(); k++) {
              Complex drive =
                  trial.links.get(k).beam().drive().get(m).times(Math.sqrt(solver.task.powerW()));
              endRow(csv.integer(m).integer(k).exact(drive.re()).exact(drive.im()), t);
            }
          }
        }
      }
    }
    if (several) {
      try (CsvWriter csv =
          CsvWriter.create(results.file(TRIALS), "trial", solver.task.unit().key("objective"))) {
        for (int t = 0; t < trials.size(); t++) {
          csv.integer(t).fixed(trials.get(t).objective, 6).endRow();
        }
      }
    }
  }

  private CsvWriter create(Path file, String... header) throws IOException {
    return CsvWriter.create(file, several ? ObjectArrays.concat(header, "trial") : header);
  }

  private void endRow(CsvWriter csv, int trial) {
    (several ? csv.integer(trial) : csv).endRow();
  }
}
