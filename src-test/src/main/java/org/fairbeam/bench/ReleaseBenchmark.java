package org.fairbeam.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairbeam.bench.Workbench.Timed;
import org.fairbeam.solver.Problem;
import org.fairbeam.solver.Solvers;

/**
 * Sets this checkout beside that of an earlier release, each with its own launcher and options. The
 * two take turns, and each ratio is that of two medians.
 */
public final class ReleaseBenchmark {
  private static final int SHORT_TURNS = 31;
  private static final int TURNS = 11;

  /** What a sweep does once a run is compiled only after some 15,000 runs. */
  private static final int WARMING_TURNS = 8;

  private static final int REPLICATIONS = 500;
  private static final int SOLVES = 1000;
  private static final String SWEEP = "sweep";

  private ReleaseBenchmark() {}

  static void print(Path earlier) throws IOException, InterruptedException {
    List<Path> homes = List.of(earlier, Cases.ROOT);
    System.out.println("| Work | Earlier, s | This, s | Ratio |");
    for (String name : List.of("moving-user", "drive-by", "crowd")) {
      whole(homes, Cases.ROOT.resolve("sim-examples/scenarios/" + name + ".yaml"), SHORT_TURNS);
    }
    whole(homes, Cases.file("walkers"), TURNS);
    for (String work : List.of("n400-k10", "n1024-k10", SWEEP)) {
      try (Worker first = new Worker(earlier, work);
          Worker second = new Worker(Cases.ROOT, work)) {
        compare(work, WARMING_TURNS, TURNS, List.of(first, second));
      }
    }
  }

  private static void whole(List<Path> homes, Path scenario, int turns)
      throws IOException, InterruptedException {
    try (Workbench bench = new Workbench()) {
      List<Timed> runs = new ArrayList<>();
      for (Path home : homes) {
        runs.add(
            Workbench.process(
                Map.of("JAVA_OPTS", "-Xmx1g"),
                List.of(
                    home + "/fairbeam",
                    "run",
                    scenario.toString(),
                    "--no-report",
                    "--out=" + bench.folder.resolve("out" + runs.size()))));
      }
      // A launcher builds and prepares on first use.
      compare(String.valueOf(scenario.getFileName()), 1, turns, runs);
    }
  }

  private static void compare(String work, int uncounted, int turns, List<Timed> rivals)
      throws IOException, InterruptedException {
    Workbench.inTurns(uncounted, rivals);
    double[] timesS = Workbench.mediansS(turns, rivals);
    System.out.printf(
        Locale.ROOT,
        "| %s | %.3f | %.3f | %.2f |%n",
        work,
        timesS[0],
        timesS[1],
        timesS[1] / timesS[0]);
  }

  /** Is a worker: does some work for each line that it reads, and prints the seconds. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Problem problem = args[0].equals(SWEEP) ? null : Cases.problem(args[0]);
    BufferedReader turns = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    while (turns.readLine() != null) {
      try (Workbench bench = new Workbench()) {
        long beganNs = System.nanoTime();
        if (problem == null) {
          SweepBenchmark.runsPerS(1, REPLICATIONS, bench.out());
        } else {
          IntStream.range(0, SOLVES).forEach(seed -> Solvers.ma().solve(problem, seed));
        }
        System.out.println((System.nanoTime() - beganNs) / 1e9);
      }
    }
  }

  /**
   * A JVM that stays warm between its turns, with the jars that a checkout's launcher has built.
   */
  private static final class Worker implements Timed, AutoCloseable {
    private final Process process;
    private final BufferedReader answers;

    Worker(Path home, String work) throws IOException {
      Path jars;
      try (Stream<Path> builds = Files.list(home.resolve("target/launcher"))) {
        jars =
            builds
                .filter(build -> String.valueOf(build.getFileName()).startsWith("build-"))
                .max(Comparator.comparingLong(build -> build.toFile().lastModified()))
                .orElseThrow();
      }
      List<String> command =
          new ArrayList<>(
              List.of(
                  Commands.JAVA,
                  "-Xmx1g",
                  "-XX:+UseSerialGC",
                  "--add-modules=jdk.incubator.vector",
                  "-Dfairbeam.root=" + Cases.ROOT));
      Path options = home.resolve("config/jvm.options");
      if (Files.exists(options)) {
        command.add("@" + options);
      }
      // The benchmarks' own classes come first in the class path, and use the public API alone.
      String own = System.getProperty("java.class.path").split(File.pathSeparator, 2)[0];
      command.addAll(
          List.of(
              "-cp",
              own + File.pathSeparator + jars + "/*",
              ReleaseBenchmark.class.getName(),
              work));
      process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      answers = process.inputReader(UTF_8);
    }

    @Override
    public double timeS() throws IOException {
      process.getOutputStream().write('\n');
      process.getOutputStream().flush();
      return Double.parseDouble(requireNonNull(answers.readLine(), "a worker has failed"));
    }

    @Override
    public void close() {
      process.destroy();
    }
  }
}
