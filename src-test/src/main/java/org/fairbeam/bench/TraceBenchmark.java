package org.fairbeam.bench;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.trace.Trace;
import org.fairbeam.mobility.trace.TraceReader;

/**
 * Reads SUMO traces of half a million and five million samples, and compares their time, memory and
 * query cost. Run it with {@code -Xmx512m}. An argument sets the samples for each vehicle; by
 * default there are two shapes, many short trips and one endless one.
 */
public final class TraceBenchmark {
  private static final int SAMPLES = 5_000_000;
  private static final int QUERIES = 1_000_000;

  private record Figures(double readS, double heapMb, double queryNs) {}

  private TraceBenchmark() {}

  public static void main(String[] args) throws IOException {
    System.out.printf(Locale.ROOT, "heap limit %d MB%n", Runtime.getRuntime().maxMemory() >> 20);
    Path file = Files.createTempFile("fairbeam", ".fcd.xml");
    try {
      write(file, SAMPLES / 10, 500);
      for (int warmUp = 0; warmUp < 4; warmUp++) {
        measure(file);
      }
      int[] trips =
          args.length > 0 ? new int[] {Integer.parseInt(args[0])} : new int[] {500, SAMPLES};
      for (int trip : trips) {
        Figures tenth = report(file, SAMPLES / 10, trip);
        Figures whole = report(file, SAMPLES, trip);
        System.out.printf(
            Locale.ROOT,
            "ten times the samples: time x %.1f, memory x %.1f, query x %.1f%n",
            whole.readS / tenth.readS,
            whole.heapMb / tenth.heapMb,
            whole.queryNs / tenth.queryNs);
      }
    } finally {
      Files.delete(file);
    }
  }

  private static Figures report(Path file, int samples, int trip) throws IOException {
    write(file, samples, Math.min(trip, samples));
    Figures figures = measure(file);
    System.out.printf(
        Locale.ROOT,
        "%,d samples, %,d a vehicle, %d MB: read in %.2f s, keeps %.1f MB, %.0f ns a query%n",
        samples,
        Math.min(trip, samples),
        Files.size(file) >> 20,
        figures.readS,
        figures.heapMb,
        figures.queryNs);
    return figures;
  }

  private static Figures measure(Path file) throws IOException {
    long before = liveBytes();
    long startNs = System.nanoTime();
    Trace trace = TraceReader.create().read(file);
    double readS = (System.nanoTime() - startNs) / 1e9;
    double heapMb = (liveBytes() - before) / (double) (1 << 20);

    String node = trace.nodes().get(0);
    Track track = trace.track(node);
    double endS = trace.summary(node).endS();
    SplittableRandom random = new SplittableRandom(1);
    double worstM = 0;
    startNs = System.nanoTime();
    for (int i = 0; i < QUERIES; i++) {
      double timeS = random.nextDouble(endS);
      worstM = Math.max(worstM, Math.abs(track.position(timeS).x() - 12.25 * timeS));
    }
    double queryNs = (System.nanoTime() - startNs) / (double) QUERIES;
    if (worstM > 1e-3) {
      throw new IllegalStateException("a position is off by " + worstM + " m");
    }
    return new Figures(readS, heapMb, queryNs);
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  /** Writes waves of up to 200 vehicles, with the attributes that SUMO gives by default. */
  private static void write(Path file, int samples, int trip) throws IOException {
    int abreast = Math.min(200, samples / trip);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("<fcd-export>\n");
      for (int step = 0; step < samples / abreast; step++) {
        out.write("  <timestep time=\"" + step + ".00\">\n");
        String x = BigDecimal.valueOf(1225L * (step % trip), 2).toPlainString();
        for (int lane = 0; lane < abreast; lane++) {
          out.write("    <vehicle id=\"flow" + lane + "." + step / trip + "\" x=\"" + x);
          out.write("\" y=\"" + 3 * lane + ".60\" angle=\"90.00\" type=\"car\" speed=\"12.25\"");
          out.write(" pos=\"" + x + "\" lane=\"main_0\" slope=\"0.00\"/>\n");
        }
        out.write("  </timestep>\n");
      }
      out.write("</fcd-export>\n");
    }
  }
}
