package org.fairbeam.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.fairbeam.cli.internal.option.Engines;
import org.fairbeam.cli.internal.option.OutputOptions;
import org.fairbeam.cli.internal.option.ScenarioOptions;
import org.fairbeam.cli.internal.terminal.Progress;
import org.fairbeam.cli.internal.terminal.Terminal;
import org.fairbeam.io.internal.output.ResultDirectory;
import org.fairbeam.io.internal.page.Page;
import org.fairbeam.io.internal.report.RunReport;
import org.fairbeam.io.internal.results.EventsCsv;
import org.fairbeam.io.internal.results.Inputs;
import org.fairbeam.io.internal.results.PowerCsv;
import org.fairbeam.io.internal.results.Summary;
import org.fairbeam.io.scenario.ResolvedScenario;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.ScenarioException;
import org.fairbeam.scenario.internal.MemoryEstimate;
import org.fairbeam.simulation.EngineProvider;
import org.fairbeam.simulation.Metrics;
import org.fairbeam.simulation.MetricsCollector;
import org.fairbeam.simulation.SimulationListener;
import org.fairbeam.simulation.Warning;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = {
      "Simulate a scenario over time.",
      "Writes power.csv, updates.csv, summary.json and report.html; for a network, also"
          + " handovers.csv."
    },
    footerHeading = "%nExample:%n",
    footer = "  fairbeam run street.yaml --set surfaces.ris.control.aim=path --out path")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class RunCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "SCENARIO",
      description = "A YAML or JSON file, or the summary.json of a run to repeat.")
  Path file;

  @Option(
      names = "--engine",
      paramLabel = "ssj|desmoj",
      description = "The event engine; by default DESMO-J if it is installed, and else SSJ.")
  @Nullable String engineName;

  @Mixin ScenarioOptions input;
  @Mixin OutputOptions output;
  @Spec CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    Terminal terminal = new Terminal(spec);
    EngineProvider engine = Engines.choose(engineName);
    ResolvedScenario resolved = input.read(file).resolveForRun(input.overrides);
    terminal.warn(resolved.warnings());
    try {
      run(resolved, engine, terminal);
    } catch (OutOfMemoryError e) {
      throw output.withRemedy(MemoryEstimate.of(resolved.scenario()).explain(e));
    } catch (ScenarioException e) {
      throw output.withRemedy(e);
    }
    return 0;
  }

  private void run(ResolvedScenario resolved, EngineProvider engine, Terminal terminal)
      throws IOException {
    Summary summary = new Summary("run", engine.name()).scenario(resolved);
    Path directory = output.directory(file);
    try (ResultDirectory results = ResultDirectory.open(directory)) {
      List<String> planned = output.withReport(PowerCsv.NAME, Summary.NAME);
      planned.addAll(EventsCsv.names(resolved.scenario()));
      results.protect(Inputs.of(resolved), planned);
      long startNs = System.nanoTime();
      RunReport report = output.noReport ? null : new RunReport(resolved);
      Metrics metrics = simulate(resolved, engine, results, report);
      summary
          .figure("wall_time_s", (System.nanoTime() - startNs) / 1e9)
          .metrics(resolved.scenario(), metrics);
      if (report != null) {
        report.write(results.file(Page.NAME), OutputOptions.stem(file), metrics);
      }
      List<String> found = metrics.warnings().stream().map(Warning::message).toList();
      summary.write(results.file(Summary.NAME), found);
      terminal.commit(
          results,
          directory,
          () -> terminal.metrics(resolved.scenario(), metrics),
          metrics.warnings().stream()
              .filter(warning -> warning.kind() != Warning.Kind.LONG_STEPS)
              .map(Warning::message)
              .toList());
    }
  }

  private Metrics simulate(
      ResolvedScenario resolved,
      EngineProvider engine,
      ResultDirectory results,
      @Nullable RunReport report)
      throws IOException {
    Scenario scenario = resolved.scenario();
    MetricsCollector metrics = MetricsCollector.after(resolved.warmUp(), scenario);
    long periodNs = scenario.samplePeriod().toNanos();
    long samples = scenario.duration().orElseThrow().toNanos() / periodNs + 1;
    try (PowerCsv power = new PowerCsv(results.file(PowerCsv.NAME), scenario);
        EventsCsv events = new EventsCsv(results, scenario);
        Progress progress = new Progress(spec.commandLine().getErr(), "samples", samples)) {
      engine.run(
          scenario,
          simulation -> {
            simulation.addListener(metrics);
            simulation.addListener(power);
            simulation.addListener(
                new SimulationListener() {
                  @Override
                  public void onWarning(Warning warning) {
                    if (warning.kind() == Warning.Kind.LONG_STEPS) {
                      new Terminal(spec).warn(List.of(warning.message()));
                    }
                  }
                });
            simulation.addListener(events);
            if (report != null) {
              report.listenTo(simulation);
            }
            simulation.onSample(sample -> progress.done(sample.timeNs() / periodNs + 1));
          });
    }
    return metrics.snapshot();
  }
}
