package org.fairbeam.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.fairbeam.io.scenario.ScenarioFile;
import org.fairbeam.io.sweep.Comparison;
import org.fairbeam.io.sweep.Runner;
import org.fairbeam.io.sweep.Sweep;

/**
 * Measures a sweep's throughput on two threads against one, and the heap that 10,000 short runs
 * need. Run it with {@code -Xmx512m}. The argument {@code throughput} or {@code memory} picks one.
 */
public final class SweepBenchmark {
  private static final int ROUNDS = 5;
  private static final String CROWD =
      """
      frequency: 3.4 GHz
      duration: 4 s
      surfaces: [{name: ris, rows: 16, columns: 16, position: [0, 0, 5], normal: [0, 1, 0]}]
      transmitters: [{name: gnb, power: 40 dBm, position: [-30, 60, 20]}]
      users:
        - name: walker
          count: 5
          mobility: {model: random-waypoint, area: {origin: [-20, 6, 1], size: [40, 30]}, speed: 1}
      """;

  private SweepBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    try (Workbench bench = new Workbench()) {
      if (args.length == 0 || args[0].equals("throughput")) {
        throughput(bench.folder);
      }
      if (args.length == 0 || args[0].equals("memory")) {
        memory(100, bench.folder.resolve("square"));
        memory(10_000, bench.folder.resolve("wide"));
      }
    }
  }

  private static Sweep crowd() {
    return Sweep.of(ScenarioFile.parse("crowd", CROWD, Path.of("")));
  }

  /** Rounds take seconds and the first are not counted, or the compiler has the second core. */
  private static void throughput(Path out) throws IOException, InterruptedException {
    double[] ratios = new double[ROUNDS];
    for (int round = -2; round < ROUNDS; round++) {
      double one = runsPerS(1, 1000, out.resolve("one" + round));
      double two = runsPerS(2, 1000, out.resolve("two" + round));
      if (round >= 0) {
        ratios[round] = two / one;
        System.out.printf(
            Locale.ROOT, "runs a second: %.1f on one thread, %.1f on two%n", one, two);
      }
    }
    Arrays.sort(ratios);
    System.out.printf(Locale.ROOT, "two threads against one: median x %.2f%n", ratios[ROUNDS / 2]);
  }

  static double runsPerS(int threads, int replications, Path out)
      throws IOException, InterruptedException {
    long startNs = System.nanoTime();
    Comparison result =
        crowd()
            .vary("surfaces.ris.control.weights", "distance", "uniform")
            .vary("surfaces.ris.control.aim", "reported", "predicted")
            .replications(replications)
            .runner(Runner.threads(threads))
            .run(out);
    return finished(result) / ((System.nanoTime() - startNs) / 1e9);
  }

  private static void memory(int variants, Path out) throws IOException, InterruptedException {
    String[] powers =
        IntStream.range(0, variants).mapToObj(i -> (i + 1) + " mW").toArray(String[]::new);
    long startNs = System.nanoTime();
    Comparison result =
        crowd()
            .set("duration=500 ms")
            .set("surfaces.ris.rows=2")
            .vary("transmitters.gnb.power", powers)
            .replications(10_000 / variants)
            .run(out);
    double tookS = (System.nanoTime() - startNs) / 1e9;
    ManagementFactory.getMemoryMXBean().gc();
    System.out.printf(
        Locale.ROOT,
        "%d runs of %d variants, with tables and report: %.1f s, %d MB live of a %d MB heap%n",
        finished(result),
        variants,
        tookS,
        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20,
        Runtime.getRuntime().maxMemory() >> 20);
  }

  private static int finished(Comparison result) {
    return result.variants().size() * result.replications() - result.failures().size();
  }
}
