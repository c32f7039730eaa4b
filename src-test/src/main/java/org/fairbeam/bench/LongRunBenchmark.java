package org.fairbeam.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times {@code fairbeam run}, as a whole process in a 256 MB heap and with its report, on one
 * million logged samples and on ten million. Run it from the root of a checkout.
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
    Path folder = Files.createTempDirectory("fairbeam");
    try {
      Files.writeString(folder.resolve("long.yaml"), SCENARIO);
      run(folder, SAMPLES_PER_SECOND); // Builds, if need be.
      double tenthS = run(folder, 1_000_000);
      double wholeS = run(folder, 10_000_000);
      System.out.printf(Locale.ROOT, "ten times the samples: time x %.1f%n", wholeS / tenthS);
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }

  private static double run(Path folder, int samples) throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(
                List.of(
                    "./fairbeam",
                    "run",
                    folder.resolve("long.yaml").toString(),
                    "--set=duration=" + samples / SAMPLES_PER_SECOND,
                    "--out=" + folder))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    command.environment().put("JAVA_OPTS", "-Xmx256m");
    long startNs = System.nanoTime();
    if (command.start().waitFor() != 0) {
      throw new IllegalStateException("the run failed");
    }
    double seconds = (System.nanoTime() - startNs) / 1e9;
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
