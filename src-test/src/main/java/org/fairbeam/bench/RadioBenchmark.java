package org.fairbeam.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fairbeam.bench.Workbench.Timed;

/**
 * Times {@code fairbeam run} on the walkers, as a whole process, with parts of the radio model
 * switched on. The variants take turns, and each is given as a multiple of the plain scenario's
 * time.
 */
public final class RadioBenchmark {
  private static final int RUNS = 5;

  private record Variant(String name, List<String> settings) {}

  private static final List<Variant> VARIANTS =
      List.of(
          new Variant("plain", List.of()),
          new Variant("horns and laws", antennasAndLaws("horn")),
          new Variant("sectors and laws", antennasAndLaws("sector")),
          new Variant(
              "multipath on the last hop", List.of("multipath.from_surface.k_factor=5 dB")));

  private RadioBenchmark() {}

  private static List<String> antennasAndLaws(String pattern) {
    return List.of(
        "transmitters.*.antenna=" + pattern,
        "users.*.antenna=" + pattern,
        "users.*.gain=8 dBi",
        "path_loss={to_surface: umi-los, from_surface: {exponent: 2.8}}");
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    // The launcher builds and prepares on first use.
    Commands.output(Map.of(), List.of("./fairbeam", "--version"));
    try (Workbench bench = new Workbench()) {
      double[] timesS =
          Workbench.mediansS(RUNS, VARIANTS.stream().map(variant -> run(bench, variant)).toList());
      for (int i = 0; i < VARIANTS.size(); i++) {
        System.out.printf(
            Locale.ROOT,
            "%s: %.2f s, x %.2f%n",
            VARIANTS.get(i).name(),
            timesS[i],
            timesS[i] / timesS[0]);
      }
    }
  }

  private static Timed run(Workbench bench, Variant variant) {
    List<String> arguments =
        new ArrayList<>(List.of("run", Cases.file("walkers").toString(), "--no-report"));
    variant.settings().forEach(setting -> arguments.add("--set=" + setting));
    return bench.fairbeam(Map.of(), arguments);
  }
}
