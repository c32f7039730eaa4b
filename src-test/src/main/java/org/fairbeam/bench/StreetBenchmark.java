package org.fairbeam.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.fairbeam.bench.Workbench.Timed;

/**
 * What obstacles cost, as whole processes side by side. Fifty users walk the streets of a town of
 * 10,000 boxes, within 300 m of a surface on one of them.
 */
final class StreetBenchmark {
  private static final int ROUNDS = 5;
  private static final int PAIRS = 3;
  private static final int BLOCK_M = 40;

  private static final String SCENE =
      """
      frequency: 3.5 GHz
      duration: 2 s
      sample_every: 100 ms
      direct_path: true
      surfaces:
        - {name: ris, rows: 32, columns: 32, position: [20, -10, 8], normal: [0, 1, 0], control: {every: 100 ms}}
      transmitters:
        - {name: gnb, power: 30 dBm, position: [-60, 0, 10]}
      users:
      """;

  private StreetBenchmark() {}

  static void print() throws IOException, InterruptedException {
    try (Workbench bench = new Workbench()) {
      write(bench.folder);
      String near = bench.folder.resolve("town.yaml").toString();
      String far = bench.folder.resolve("town-and-far.yaml").toString();
      List<Timed> commands =
          List.of(
              bench.fairbeam(Map.of(), List.of("run", near, "--no-report")),
              bench.fairbeam(
                  Map.of(), List.of("run", near, "--no-report", "--set=diffraction=true")),
              bench.fairbeam(Map.of(), List.of("run", far, "--no-report")),
              Workbench.process(Map.of(), List.of("./fairbeam", "check", near)),
              Workbench.process(Map.of(), List.of("./fairbeam", "check", far)));
      commands.get(0).timeS(); // The launcher builds and prepares on first use.
      double[] timesS = Workbench.mediansS(ROUNDS, commands);
      System.out.printf(
          Locale.ROOT,
          "10,000 boxes: %.2f s, and %.2f s with diffraction: x %.2f%n"
              + "100,000 far buildings add %.2f s to `run`, and %.2f s to `check`, which only reads%n",
          timesS[0],
          timesS[1],
          timesS[1] / timesS[0],
          timesS[2] - timesS[0],
          timesS[4] - timesS[3]);
    }
  }

  private static void write(Path folder) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder town = new StringBuilder(SCENE);
    for (int user = 0; user < 50; user++) {
      town.append(
          "  - {name: u%s, mobility: {model: constant-velocity, start: [%s, %s, 1.5], velocity: [1.4, 0, 0]}}\n"
              .formatted(user, random.nextInt(-200, 200), BLOCK_M * random.nextInt(6)));
    }
    town.append("obstacles:\n");
    for (int box = 0; box < 10_000; box++) {
      int x = BLOCK_M * (box % 100 - 50) + 10;
      int y = BLOCK_M * (box / 100 - 50) + 10;
      town.append(
          "  - {shape: box, from: [%s, %s, 0], to: [%s, %s, %s]}\n"
              .formatted(x, y, x + 20, y + 20, random.nextInt(10, 30)));
    }
    Files.writeString(folder.resolve("town.yaml"), town);
    Files.writeString(
        folder.resolve("town-and-far.yaml"), town + "  - {file: far.xml, height: 15 m}\n");
    StringBuilder far = new StringBuilder("<shapes>\n");
    for (int house = 0; house < 100_000; house++) {
      // They surround the town, so that the users are within their bounds.
      int x = (house % 2 == 0 ? 1 : -1) * (5000 + BLOCK_M * (house / 2 % 250));
      int y = BLOCK_M * (house / 500 - 100);
      far.append(
          "<poly id='%s' type='building' shape='%s,%s %s,%s %s,%s %s,%s'/>\n"
              .formatted(house, x, y, x + 20, y + 3, x + 17, y + 23, x - 3, y + 20));
    }
    Files.writeString(folder.resolve("far.xml"), far + "</shapes>\n");
  }

  /** {@code place} against one {@code run} of the same scenario, as whole processes and in turn. */
  static void printPlace(Path scenario) throws IOException, InterruptedException {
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
