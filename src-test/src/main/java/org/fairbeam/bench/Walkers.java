package org.fairbeam.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fairbeam.bench.Workbench.Timed;

/** Ten walkers and 20,001 updates as a whole process: its time, and the power that it gives. */
final class Walkers implements AutoCloseable {
  private static final int UPDATES = 20_001;
  private static final int USERS = 10;
  private static final int RUNS = 9;
  private static final int INSTANTS = 50;

  private final Workbench bench = new Workbench();
  private final Peer peer;

  Walkers(Peer peer) throws IOException {
    this.peer = peer;
  }

  void time() throws IOException, InterruptedException {
    List<String> kernels = List.of("vector", "scalar");
    for (String kernel : kernels) {
      // The launcher builds and prepares on first use.
      Commands.output(Map.of("FAIRBEAM_KERNEL", kernel), List.of("./fairbeam", "--version"));
    }
    List<Timed> rivals = new ArrayList<>();
    rivals.add(() -> peer.solve(Cases.file("n1024-k10")).timeS());
    kernels.forEach(kernel -> rivals.add(run(kernel)));
    double[][] timesS = Workbench.inTurns(RUNS, rivals);
    double[] peerS = timesS[0];
    System.out.printf(
        Locale.ROOT,
        "peer at n1024-k10: %.1f ms (%.1f to %.1f)%n",
        1e3 * peerS[RUNS / 2],
        1e3 * peerS[0],
        1e3 * peerS[RUNS - 1]);
    for (int k = 0; k < kernels.size(); k++) {
      double[] ownS = timesS[1 + k];
      double medianS = ownS[RUNS / 2];
      System.out.printf(
          Locale.ROOT,
          "%s: %.2f s (%.2f to %.2f), %.0f us an update, %.0f times the peer, %.0f times its fastest%n",
          kernels.get(k),
          medianS,
          ownS[0],
          ownS[RUNS - 1],
          1e6 * medianS / UPDATES,
          peerS[RUNS / 2] * UPDATES / medianS,
          peerS[0] * UPDATES / medianS);
    }
  }

  /** Has the peer solve the positions of evenly spaced instants from nothing. */
  void power() throws IOException, InterruptedException {
    run("vector").timeS();
    List<String> lines = Files.readAllLines(bench.out().resolve("power.csv"));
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
      Path file = Files.writeString(bench.folder.resolve("still.yaml"), still);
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

  private Timed run(String kernel) {
    return bench.fairbeam(
        Map.of("FAIRBEAM_KERNEL", kernel),
        List.of("run", Cases.file("walkers").toString(), "--no-report"));
  }

  @Override
  public void close() throws IOException {
    bench.close();
  }
}
