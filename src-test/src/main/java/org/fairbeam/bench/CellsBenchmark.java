package org.fairbeam.bench;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fairbeam.bench.Workbench.Timed;

/**
 * Times whole networks as whole processes in a 1 GB heap, beside their sums in plain NumPy. All
 * variants take turns, and each ratio is that of two medians.
 */
public final class CellsBenchmark {
  private static final int ROUNDS = 3;
  private static final String SAMPLES = "--set=measure_every=samples";
  private static final String NO_REPORT = "--no-report";

  private final Workbench bench;

  private CellsBenchmark(Workbench bench) {
    this.bench = bench;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    try (Workbench bench = new Workbench()) {
      new CellsBenchmark(bench).print();
    }
  }

  private void print() throws IOException, InterruptedException {
    String plain = network(57, "power", false);
    List<String> peer = List.of("python3", "src-test/reference/cell_sums.py", "57", "11");
    Map<String, Timed> variants = new LinkedHashMap<>();
    variants.put("measure_every: samples", run(plain, SAMPLES, NO_REPORT));
    variants.put("default", run(plain, NO_REPORT));
    variants.put("default, with the report", run(plain));
    variants.put("objective: sinr", run(network(57, "sinr", false), NO_REPORT));
    variants.put("NumPy", () -> Double.parseDouble(Commands.output(Peer.ONE_THREAD, peer).strip()));
    run(network(1, "power", false)).timeS(); // The launcher builds and prepares on first use.
    double[] timesS = Workbench.mediansS(ROUNDS, List.copyOf(variants.values()));
    List<String> names = List.copyOf(variants.keySet());
    for (int i = 0; i < names.size(); i++) {
      System.out.printf(
          Locale.ROOT,
          "57 cells, %s: %.1f s, x %.2f%n",
          names.get(i),
          timesS[i],
          timesS[i] / timesS[0]);
    }
    for (int cells : List.of(19, 57)) {
      double timeS = run(network(cells, "power", true), "--set=duration=1ms").timeS();
      System.out.printf(
          Locale.ROOT, "%d cells with arrays, 1 ms with the report: %.1f s%n", cells, timeS);
    }
  }

  /** Writes a square grid of cells 200 m apart, each with a surface and ten walkers. */
  private String network(int cells, String objective, boolean withArrays) throws IOException {
    StringBuilder surfaces = new StringBuilder("surfaces:\n");
    StringBuilder transmitters = new StringBuilder("transmitters:\n");
    StringBuilder users = new StringBuilder("users:\n");
    int columns = (int) Math.ceil(Math.sqrt(cells));
    for (int i = 0; i < cells; i++) {
      int xM = 200 * (i % columns);
      int yM = 200 * (i / columns);
      surfaces.append(
          "- {name: s%sx, rows: 16, columns: 16, position: [%s, %s, 5], normal: [0, 1, 0], control: {every: 500 ms, objective: %s}}%n"
              .formatted(i, xM, yM, objective));
      String array = withArrays ? ", antenna: {rows: 4, columns: 4, towards: s" + i + "x}" : "";
      transmitters.append(
          "- {name: t%sx, power: 40 dBm, position: [%s, %s, 20], cell: c%s%s}%n"
              .formatted(i, xM - 30, yM + 60, i, array));
      users.append(
          "- {name: u%sx, count: 10, mobility: {model: random-waypoint, area: {origin: [%s, %s, 1.5], size: [40, 30]}, speed: [0.8, 1.8], steady_state: true}}%n"
              .formatted(i, xM - 20, yM + 6));
    }
    String settings =
        """
        frequency: 3.5 GHz
        duration: 1 s
        bandwidth: 20 MHz
        access: tdma
        direct_path: true
        path_loss: {direct: umi-nlos}
        """;
    Path file = bench.folder.resolve(cells + objective + withArrays + ".yaml");
    return Files.writeString(file, settings + surfaces + transmitters + users).toString();
  }

  private Timed run(String... arguments) {
    return bench.fairbeam(Map.of("JAVA_OPTS", "-Xmx1g"), Lists.asList("run", arguments));
  }
}
