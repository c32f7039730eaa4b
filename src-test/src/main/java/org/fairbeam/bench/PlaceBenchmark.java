package org.fairbeam.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.fairbeam.bench.Workbench.Timed;

/** {@code place} against one {@code run} of the same scenario, as whole processes and in turn. */
final class PlaceBenchmark {
  private static final int PAIRS = 3;

  private PlaceBenchmark() {}

  static void print(Path scenario) throws IOException, InterruptedException {
    Timed run = () -> Workbench.afreshS(List.of("run", scenario.toString()));
    Timed place = () -> Workbench.afreshS(List.of("place", scenario.toString()));
    run.timeS(); // The launcher builds and prepares on first use.
    double[] timesS = Workbench.mediansS(PAIRS, List.of(run, place));
    System.out.println("| Scenario | run, s | place, s | Ratio |");
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f | %.1f | %.1f |%n",
        scenario.getFileName(),
        timesS[0],
        timesS[1],
        timesS[1] / timesS[0]);
  }
}
