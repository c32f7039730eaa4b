package org.fairbeam.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fairbeam.cli.Main;

/**
 * Times whole processes in a 1 GB heap: nodes that pass by, a crowd, and scenarios at the edge of
 * memory. Arguments choose among {@code passing}, {@code crowd} and {@code memory}.
 */
public final class ScaleBenchmark {
  private static final int REFUSED = 2;

  private final Path folder;

  private ScaleBenchmark(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    try (Workbench bench = new Workbench()) {
      ScaleBenchmark benchmark = new ScaleBenchmark(bench.folder);
      for (String part : args.length > 0 ? args : new String[] {"passing", "crowd", "memory"}) {
        switch (part) {
          case "passing" -> benchmark.passing();
          case "crowd" -> benchmark.crowd();
          case "memory" -> benchmark.memory();
          default -> throw new IllegalArgumentException("there is no part '" + part + "'");
        }
      }
    }
  }

  private void passing() throws IOException, InterruptedException {
    String file =
        Files.copy(Cases.file("scale/passing"), folder.resolve("passing.yaml")).toString();
    double[][] timesS = new double[2][2];
    for (int size = 0; size < 2; size++) {
      int nodes = size == 0 ? 10_000 : 100_000;
      writeTrace(nodes);
      String duration = "--set=duration=" + nodes / 10 + "s";
      timesS[0][size] = time("run", file, duration, "--no-report");
      timesS[1][size] = time("run", file, duration);
    }
    for (int report = 0; report < 2; report++) {
      System.out.printf(
          Locale.ROOT,
          "10,000 and 100,000 passing nodes, %s the report: %.1f and %.1f s, x %.1f (at most 12)%n",
          report == 0 ? "without" : "with",
          timesS[report][0],
          timesS[report][1],
          timesS[report][1] / timesS[report][0]);
    }
  }

  private void writeTrace(int nodes) throws IOException {
    try (Writer out = Files.newBufferedWriter(folder.resolve("passing.csv"))) {
      out.write("time,node,x,y,z\n");
      for (int i = 0; i < nodes; i++) {
        int yM = 10 + 7 * i % 20;
        out.write(i / 10.0 + ",n" + i + ",-3," + yM + ",1.5\n");
        out.write((i + 6) / 10.0 + ",n" + i + ",3," + yM + ",1.5\n");
      }
    }
  }

  private void crowd() throws IOException, InterruptedException {
    String file = Cases.file("scale/crowd-1000").toString();
    double plainS = time("run", file);
    double solveS = time("solve", file);
    double floorS = time("run", file, "--set=surfaces.ris.control.admission_floor=-35dBm");
    List<String> admitted =
        Files.readAllLines(folder.resolve("out/updates.csv")).stream()
            .skip(1)
            .map(line -> line.split(",", -1)[2])
            .toList();
    System.out.printf(
        Locale.ROOT,
        "crowd-1000: run %.1f s; solve x %.2f, with the floor x %.2f (each at most 2), admitting %s%n",
        plainS,
        solveS / plainS,
        floorS / plainS,
        String.join(" and ", admitted));
  }

  private void memory() throws IOException, InterruptedException {
    System.out.printf(
        Locale.ROOT,
        "cars-large-surface runs in 1 GB: %.1f s%n",
        time("run", Cases.file("scale/cars-large-surface").toString()));
    for (Path file : List.of(manySurfaces(), Cases.file("scale/long-latency"))) {
      long beganNs = System.nanoTime();
      int status = command("run", file.toString());
      System.out.printf(
          Locale.ROOT,
          "%s in 1 GB, after %.1f s: %s%n",
          file.getFileName(),
          (System.nanoTime() - beganNs) / 1e9,
          status == 0 ? "runs" : (status == REFUSED ? "refused, " : "FAILS, ") + errors());
    }
  }

  private Path manySurfaces() throws IOException {
    StringBuilder text = new StringBuilder("frequency: 3.4 GHz\nduration: 0.1 s\nsurfaces:\n");
    for (int i = 0; i < 100; i++) {
      text.append("  - {name: ris" + i + ", rows: 32, columns: 32, normal: [0, 1, 0],");
      text.append(" position: [" + 10 * i + ", 0, 5]}\n");
    }
    text.append(
        """
        sample_every: 0.1 s
        transmitters: [{name: gnb, power: 40 dBm, position: [500, 600, 20]}]
        users:
          - name: walker
            count: 1000
            mobility: {model: random-waypoint, area: {origin: [0, 6, 1.5], size: [1000, 30]}, speed: [1, 2]}
        """);
    return Files.writeString(folder.resolve("100-surfaces.yaml"), text);
  }

  /** Returns the seconds that a command takes; it must succeed. */
  private double time(String... args) throws IOException, InterruptedException {
    long beganNs = System.nanoTime();
    if (command(args) != 0) {
      throw new IOException(String.join(" ", args) + " failed: " + errors());
    }
    return (System.nanoTime() - beganNs) / 1e9;
  }

  private int command(String... args) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx1g", "-XX:+UseSerialGC", "--add-modules=jdk.incubator.vector"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(args));
    command.add("--out=" + folder.resolve("out"));
    return new ProcessBuilder(command)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(folder.resolve("errors.txt").toFile())
        .start()
        .waitFor();
  }

  private String errors() throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("errors.txt"));
    return lines.isEmpty() ? "" : lines.get(lines.size() - 1);
  }
}
