package org.fairbeam.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.fairbeam.cli.internal.option.OptionValues;
import org.fairbeam.cli.internal.option.OutputOptions;
import org.fairbeam.cli.internal.option.ScenarioOptions;
import org.fairbeam.cli.internal.terminal.Stages;
import org.fairbeam.cli.internal.terminal.Terminal;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.bind.Quantity;
import org.fairbeam.io.internal.output.ResultDirectory;
import org.fairbeam.io.internal.page.Page;
import org.fairbeam.io.internal.report.SolveReport;
import org.fairbeam.io.internal.results.Inputs;
import org.fairbeam.io.internal.results.MapCsv;
import org.fairbeam.io.internal.results.PatternCsv;
import org.fairbeam.io.internal.results.PhasesCsv;
import org.fairbeam.io.internal.results.PowerCsv;
import org.fairbeam.io.internal.results.Summary;
import org.fairbeam.io.internal.scenario.Plugins;
import org.fairbeam.io.scenario.ResolvedScenario;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.internal.MemoryEstimate;
import org.fairbeam.simulation.MetricsCollector;
import org.fairbeam.simulation.Snapshot;
import org.fairbeam.simulation.Update;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "solve",
    customSynopsis = {
      "fairbeam solve SCENARIO [OPTIONS]",
      "   or: fairbeam solve --channels=FILE [OPTIONS]"
    },
    description = {
      "Find the phases for one instant, and a bound that no phases can beat.",
      "Writes phases.csv and summary.json; for a scenario, which is taken at time 0, also"
          + " power.csv, the beam patterns and report.html."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  fairbeam solve street.yaml --set surfaces.ris.phase_bits=2",
      "  fairbeam solve --channels G.npy --shares 2,1,1",
      "  fairbeam solve --channels runs.mat --variable Hr --incident G \\",
      "      --access sdma --objective sinr --power 30dBm --noise -90dBm"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class SolveCommand implements Callable<Integer> {
  static final String BOUND_STAGE = "proving the upper bound, which --no-bound skips";

  @Parameters(paramLabel = "SCENARIO", arity = "0..1", description = "A YAML or JSON file.")
  @Nullable Path file;

  @Option(
      names = "--cut-phi",
      paramLabel = "ANGLE",
      description = "The plane of pattern-cut.csv; by default 0 deg, along the surface's rows.")
  String cutPhi = "0";

  @Option(
      names = "--no-bound",
      description = "Skip the upper bound, which can take longer than the solve.")
  boolean noBound;

  @Option(
      names = "--map",
      description = "Also write map.csv: the coverage map's grid, with and without the surfaces.")
  boolean map;

  @ArgGroup(exclusive = false, heading = "%nFor channels of your own:%n")
  @Nullable ChannelSolve channels;

  @Mixin ScenarioOptions input;
  @Mixin OutputOptions output;
  @Spec CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    Terminal terminal = new Terminal(spec);
    if (file != null && channels == null) {
      solve(file, terminal);
    } else if (channels != null && !given("--channels")) {
      throw new InputException(
          "--solver, --seed and the other options for channels of your own need --channels FILE;"
              + " a scenario has keys for them, as in --set surfaces.NAME.control.solver=sdr");
    } else if (file != null || channels == null) {
      throw new InputException("give a SCENARIO or --channels FILE, but not both");
    } else if (!input.overrides.isEmpty() || !cutPhi.equals("0") || map) {
      throw new InputException(
          "--set, --cut-phi and --map need a scenario; 'fairbeam solve --help' lists the"
              + " options for --channels");
    } else {
      channels.solve(Plugins.load(input.plugins), output, !noBound, spec);
    }
    return 0;
  }

  private boolean given(String option) {
    return spec.commandLine().getParseResult().hasMatchedOption(option);
  }

  private void solve(Path source, Terminal terminal) throws IOException {
    double cutPhiDeg = OptionValues.checked("--cut-phi", () -> Quantity.ANGLE.parse(cutPhi));
    ResolvedScenario resolved = input.read(source).resolve(input.overrides);
    terminal.warn(resolved.warnings());
    try {
      solve(resolved, source, cutPhiDeg, terminal);
    } catch (OutOfMemoryError e) {
      throw output.withRemedy(MemoryEstimate.of(resolved.scenario()).explain(e));
    }
  }

  private void solve(ResolvedScenario resolved, Path source, double cutPhiDeg, Terminal terminal)
      throws IOException {
    Scenario scenario = resolved.scenario();
    Summary summary = new Summary("solve", "none").scenario(resolved);
    Path directory = output.directory(source);
    try (ResultDirectory results = ResultDirectory.open(directory);
        Stages stages = new Stages(spec.commandLine().getErr(), "solving")) {
      List<String> planned =
          output.withReport(
              PhasesCsv.NAME, PowerCsv.NAME, PatternCsv.CUT, PatternCsv.HEMISPHERE, Summary.NAME);
      if (map) {
        planned.add(MapCsv.NAME);
      }
      results.protect(Inputs.of(resolved), planned);
      Snapshot solved = Snapshot.solve(scenario);
      stages.next(BOUND_STAGE);
      double boundDbm = noBound ? Double.NaN : solved.upperBoundDbm();
      stages.next("computing the beam patterns");
      writeTables(scenario, solved, results);
      PatternCsv.writeCut(results.file(PatternCsv.CUT), scenario, solved, cutPhiDeg);
      PatternCsv.writeHemisphere(results.file(PatternCsv.HEMISPHERE), scenario, solved);

      describe(scenario, solved, boundDbm, summary);
      if (map || !output.noReport) {
        stages.next(map ? "computing the map" : "drawing the report, which --no-report skips");
        SolveReport report = new SolveReport(resolved, solved, boundDbm);
        if (map) {
          MapCsv.write(results.file(MapCsv.NAME), scenario, report.mapPoints());
        }
        if (!output.noReport) {
          report.write(
              results.file(Page.NAME),
              OutputOptions.stem(source),
              given("--cut-phi") ? OptionalDouble.of(cutPhiDeg) : OptionalDouble.empty());
        }
      }
      List<String> found = warnings(scenario, solved);
      summary.write(results.file(Summary.NAME), found);
      stages.end();
      terminal.commit(results, directory, () -> terminal.solved(scenario, solved, boundDbm), found);
    }
  }

  private static List<String> warnings(Scenario scenario, Snapshot solved) {
    List<String> warnings = new ArrayList<>();
    solved.warnings().forEach(warning -> warnings.add(warning.message()));
    for (Surface surface : scenario.surfaces()) {
      int configurations = solved.configurationsRad(surface.name()).size();
      if (configurations > 1) {
        warnings.add(
            ("surface '%s' runs through %s configurations in a frame, and %s holds only the first;"
                    + " in Java, Snapshot.configurationsRad gives them all")
                .formatted(surface.name(), configurations, PhasesCsv.NAME));
      }
    }
    return warnings;
  }

  private static void writeTables(Scenario scenario, Snapshot solved, ResultDirectory results)
      throws IOException {
    try (PhasesCsv phases = new PhasesCsv(results.file(PhasesCsv.NAME), scenario.surfaces());
        PowerCsv power = new PowerCsv(results.file(PowerCsv.NAME), scenario)) {
      for (Surface surface : scenario.surfaces()) {
        phases.add(surface, solved.phasesRad(surface.name()));
      }
      power.onSample(solved.sample());
    }
  }

  private static void describe(Scenario scenario, Snapshot solved, double boundDbm, Summary into) {
    List<Update> updates = solved.updates();
    MetricsCollector metrics = MetricsCollector.of(scenario);
    updates.forEach(metrics::onUpdate);
    metrics.onSample(solved.sample());
    into.solved(
            solved.objectiveDbm(),
            boundDbm,
            updates.stream().mapToLong(Update::evaluations).sum(),
            updates.stream().allMatch(Update::converged))
        .links(scenario, solved)
        .figure("wall_time_s", updates.stream().mapToDouble(Update::wallTimeS).sum())
        .metrics(scenario, metrics.snapshot());
  }
}
