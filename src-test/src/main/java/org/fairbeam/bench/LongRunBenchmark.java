package org.fairbeam.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Times {@code fairbeam run}, as a whole process in a 256 MB heap and with its report, on one
 * million logged samples and on ten million.
 */
public final class LongRunBenchmark {
  private static final int SAMPLES_PER_SECOND = 1000;
  private static final String SCENARIO =
      """
      frequency: 3.4 GHz
      sample_every: 10 ms
      surfaces:
        - {name: ris, rows: 16, columns: 16, position: [0, 0, 5], normal: [0, 1, 0]}
      transmitters:
        - {name: gnb, power: 40 dBm, position: [-30, 60, 20]}
      users:
        - name: walker
          count: 10
          mobility: {model: random-waypoint, area: {origin: [-40, 15, 1.5], size: [80, 55]}, speed: 1.4}
      """;

  private LongRunBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    try (Workbench bench = new Workbench()) {
      Files.writeString(bench.folder.resolve("long.yaml"), SCENARIO);
      run(bench, SAMPLES_PER_SECOND); // Builds, if need be.
      double tenthS = run(bench, 1_000_000);
      double wholeS = run(bench, 10_000_000);
      System.out.printf(Locale.ROOT, "ten times the samples: time x %.1f%n", wholeS / tenthS);
    }
  }

  private static double run(Workbench bench, int samples) throws IOException, InterruptedException {
    List<String> arguments =
        List.of(
            "run",
            bench.folder.resolve("long.yaml").toString(),
            "--set=duration=" + samples / SAMPLES_PER_SECOND);
    double seconds = bench.fairbeam(Map.of("JAVA_OPTS", "-Xmx256m"), arguments).timeS();
    Path folder = bench.out();
    try (Stream<String> lines = Files.lines(folder.resolve("power.csv"))) {
      System.out.printf(
          Locale.ROOT,
          "%,d samples in %.1f s; power.csv %d MB, report.html %.1f MB%n",
          lines.count() - 1,
          seconds,
          Files.size(folder.resolve("power.csv")) >> 20,
          Files.size(folder.resolve("report.html")) / 1048576.0);
    }
    return seconds;
  }
}
