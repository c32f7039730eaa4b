package org.fairbeam.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.fairbeam.solver.Solvers;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code src-test/benchmark} runs. */
@Command(name = "benchmark", description = "Measures the figures of docs/performance.md.")
public final class Performance implements Callable<Integer> {
  private enum Section {
    COLD,
    SHORT,
    WALKERS,
    TRACKING,
    EVALUATION,
    LARGE,
    QUALITY,
    TRACES,
    LONG,
    SWEEP,
    RADIO,
    NETWORK,
    CELLS,
    STEPPING,
    PYTHON,
    PLACE,
    STREETS,
    SCALE,
    RELEASE
  }

  @Option(
      names = "--peer",
      paramLabel = "SCRIPT",
      description = "A Python solver to compare with, in place of src-test/reference/risref.py.")
  private @Nullable Path script;

  @Option(names = "--town", paramLabel = "SCENARIO", description = "What the section PLACE times.")
  private Path town = Cases.ROOT.resolve("sim-examples/scenarios/town/town.yaml");

  @Option(
      names = "--against",
      paramLabel = "CHECKOUT",
      description = "An earlier release, for the section RELEASE.")
  private @Nullable Path earlier;

  @Parameters(paramLabel = "SECTION", description = "Of ${COMPLETION-CANDIDATES}; all by default.")
  private List<Section> sections = List.of(Section.values());

  @Option(names = "--help", usageHelp = true, description = "Shows this help.")
  boolean help;

  private Performance() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Performance()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException, RunnerException {
    Peer peer = script == null ? Peer.shipped() : new Peer(script.toRealPath());
    System.out.println("Java " + Runtime.version() + ", " + Solvers.kernel());
    for (Section section : sections) {
      System.out.println("\n## " + section);
      measure(section, peer);
    }
    return 0;
  }

  private void measure(Section section, Peer peer)
      throws IOException, InterruptedException, RunnerException {
    switch (section) {
      case COLD -> SolverFigures.coldStarts(peer);
      case SHORT -> ShortRunBenchmark.print();
      case WALKERS -> {
        try (Walkers walkers = new Walkers(peer)) {
          walkers.time();
        }
      }
      case TRACKING -> {
        try (Walkers walkers = new Walkers(peer)) {
          walkers.power();
        }
      }
      case EVALUATION -> SolverFigures.evaluations();
      case LARGE -> Commands.java(LargeSurfaceBenchmark.class);
      case QUALITY -> SolverFigures.quality();
      case TRACES -> Commands.java(TraceBenchmark.class);
      case LONG -> Commands.java(LongRunBenchmark.class);
      case SWEEP -> Commands.java(SweepBenchmark.class);
      case RADIO -> Commands.java(RadioBenchmark.class);
      case NETWORK -> {
        // This one takes even its channels from the reference.
        if (Peer.shipped().script() != null) {
          Commands.java(NetworkBenchmark.class);
        }
      }
      case CELLS -> Commands.java(CellsBenchmark.class);
      case PLACE -> StreetBenchmark.printPlace(town.toAbsolutePath());
      case RELEASE -> {
        if (earlier == null) {
          System.out.println("This needs --against.");
        } else {
          ReleaseBenchmark.print(earlier.toRealPath());
        }
      }
      case STREETS -> StreetBenchmark.print();
      case SCALE -> Commands.java(ScaleBenchmark.class);
      case PYTHON -> PythonPolicyBenchmark.print();
      case STEPPING -> Commands.java(SteppingBenchmark.class);
    }
  }
}
