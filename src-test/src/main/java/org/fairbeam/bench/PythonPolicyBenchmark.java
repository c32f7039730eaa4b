package org.fairbeam.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A sweep of crowd.yaml as a whole process, by a formula and by Python in turn. */
final class PythonPolicyBenchmark {
  private static final int PAIRS = 2;
  private static final String FORMULA = "{formula: 1 / (share * distance^%s)}";
  private static final String IN_PYTHON = "{policy: power_law, e: %s}";
  private static final String PLUGIN =
      """
      import fairbeam

      @fairbeam.weights
      def power_law(seen, e):
          return {u["name"]: 1 / (u["share"] * u["distance_m"] ** e) for u in seen["users"]}
      """;

  private PythonPolicyBenchmark() {}

  static void print() throws IOException, InterruptedException {
    try (Workbench bench = new Workbench()) {
      Path plugin = Files.writeString(bench.folder.resolve("mine.py"), PLUGIN);
      // The launcher builds and prepares on first use.
      Commands.output(Map.of(), List.of("./fairbeam", "--version"));
      System.out.println("| Formula, s | Python, s | Ratio |");
      for (int pair = 0; pair < PAIRS; pair++) {
        double formulaS = timeS(FORMULA);
        double pythonS = timeS(IN_PYTHON, "--plugin=" + plugin);
        System.out.printf(
            Locale.ROOT, "| %.1f | %.1f | %.2f |%n", formulaS, pythonS, pythonS / formulaS);
      }
    }
  }

  private static double timeS(String policy, String... options)
      throws IOException, InterruptedException {
    String policies = Stream.of(2, 1, 0).map(policy::formatted).collect(Collectors.joining(","));
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "compare",
                "sim-examples/scenarios/crowd.yaml",
                "--replications=20",
                "--vary=surfaces.ris.control.weights=" + policies,
                "--vary=surfaces.ris.control.aim=reported,predicted,path",
                "--vary=surfaces.ris.control.every=250ms,1s,4s"));
    arguments.addAll(List.of(options));
    return Workbench.afreshS(arguments);
  }
}
