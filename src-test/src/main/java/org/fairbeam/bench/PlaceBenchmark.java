package org.fairbeam.bench;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.math.Quantiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** {@code place} against one {@code run} of the same scenario, as whole processes and in turn. */
final class PlaceBenchmark {
  private static final int PAIRS = 3;

  private PlaceBenchmark() {}

  static void print(Path scenario) throws IOException, InterruptedException {
    // The launcher builds and prepares on first use.
    timeS("run", scenario);
    double[] runS = new double[PAIRS];
    double[] placeS = new double[PAIRS];
    for (int i = 0; i < PAIRS; i++) {
      runS[i] = timeS("run", scenario);
      placeS[i] = timeS("place", scenario);
    }
    double run = Quantiles.median().compute(runS);
    double place = Quantiles.median().compute(placeS);
    System.out.println("| Scenario | run, s | place, s | Ratio |");
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f | %.1f | %.1f |%n",
        scenario.getFileName(),
        run,
        place,
        place / run);
  }

  /** Takes a new folder each time, or {@code place} would find its runs saved. */
  private static double timeS(String command, Path scenario)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("fairbeam");
    try {
      long began = System.nanoTime();
      Commands.output(
          Map.of(), List.of("./fairbeam", command, scenario.toString(), "--out=" + folder));
      return (System.nanoTime() - began) / 1e9;
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }
}
