package org.fairbeam.bench;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fairbeam.bench.Workbench.Timed;

/** Short runs as whole processes, on the default kernels and on the plain ones in turn. */
final class ShortRunBenchmark {
  private static final int PAIRS = 11;

  private ShortRunBenchmark() {}

  static void print() throws IOException, InterruptedException {
    try (Workbench bench = new Workbench()) {
      System.out.println("| Scenario | Default, s | Plain, s | Ratio |");
      for (String name : List.of("moving-user", "drive-by", "crowd")) {
        List<String> run =
            List.of("run", "sim-examples/scenarios/" + name + ".yaml", "--no-report");
        List<Timed> kernels =
            List.of(
                bench.fairbeam(Map.of("FAIRBEAM_KERNEL", "vector"), run),
                bench.fairbeam(Map.of("FAIRBEAM_KERNEL", "scalar"), run));
        Workbench.inTurns(1, kernels); // The launcher builds and prepares on first use.
        double[] timesS = Workbench.mediansS(PAIRS, kernels);
        System.out.printf(
            Locale.ROOT,
            "| %s | %.2f | %.2f | %.2f |%n",
            name,
            timesS[0],
            timesS[1],
            timesS[0] / timesS[1]);
      }
    }
  }
}
