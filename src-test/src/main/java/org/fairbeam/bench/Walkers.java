package org.fairbeam.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Ten walkers and 20,001 updates as a whole process: its time, and the power that it gives. */
final class Walkers implements AutoCloseable {
  private static final int UPDATES = 20_001;
  private static final int USERS = 10;
  private static final int RUNS = 5;
  private static final int INSTANTS = 50;

  private final Path folder = Files.createTempDirectory("fairbeam");
  private final Peer peer;

  Walkers(Peer peer) throws IOException {
    this.peer = peer;
  }

  void time() throws IOException, InterruptedException {
    double peerS = peer.fastest(Cases.file("n1024-k10")).timeS();
    System.out.printf(Locale.ROOT, "peer at n1024-k10: %.1f ms%n", 1e3 * peerS);
    for (String kernel : List.of("vector", "scalar")) {
      // The launcher builds and prepares on first use.
      Commands.output(Map.of("FAIRBEAM_KERNEL", kernel), List.of("./fairbeam", "--version"));
      double[] timesS = new double[RUNS];
      for (int i = 0; i < RUNS; i++) {
        timesS[i] = run(kernel);
      }
      Arrays.sort(timesS);
      double medianS = timesS[RUNS / 2];
      System.out.printf(
          Locale.ROOT,
          "%s: %.2f s (%.2f to %.2f), %.0f us an update, %.0f times the peer%n",
          kernel,
          medianS,
          timesS[0],
          timesS[RUNS - 1],
          1e6 * medianS / UPDATES,
          peerS * UPDATES / medianS);
    }
  }

  /** Has the peer solve the positions of evenly spaced instants from nothing. */
  void power() throws IOException, InterruptedException {
    run("vector");
    List<String> lines = Files.readAllLines(folder.resolve("power.csv"));
    String scenario = Files.readString(Cases.file("walkers"));
    double[] gainsDb = new double[INSTANTS];
    for (int i = 0; i < INSTANTS; i++) {
      int first = 1 + USERS * ((2 * i + 1) * UPDATES / (2 * INSTANTS) + i);
      StringBuilder still = new StringBuilder(scenario.substring(0, scenario.indexOf("users:")));
      still.append("users:\n");
      double worstDbm = Double.POSITIVE_INFINITY;
      for (String line : lines.subList(first, first + USERS)) {
        String[] cells = line.split(",", -1);
        still.append(
            "  - {name: %s, position: [%s, %s, %s]}%n"
                .formatted(cells[1], cells[2], cells[3], cells[4]));
        worstDbm = Math.min(worstDbm, Double.parseDouble(cells[5]));
      }
      Path file = Files.writeString(folder.resolve("still.yaml"), still);
      gainsDb[i] = worstDbm - peer.solve(file).powerDbm();
    }
    var gains = Arrays.stream(gainsDb).summaryStatistics();
    System.out.printf(
        Locale.ROOT,
        "worst user against the peer at %d instants: mean %+.3f dB, from %+.2f to %+.2f%n",
        INSTANTS,
        gains.getAverage(),
        gains.getMin(),
        gains.getMax());
  }

  private double run(String kernel) throws IOException, InterruptedException {
    long began = System.nanoTime();
    Commands.output(
        Map.of("FAIRBEAM_KERNEL", kernel),
        List.of(
            "./fairbeam",
            "run",
            Cases.file("walkers").toString(),
            "--no-report",
            "--out=" + folder));
    return (System.nanoTime() - began) / 1e9;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
