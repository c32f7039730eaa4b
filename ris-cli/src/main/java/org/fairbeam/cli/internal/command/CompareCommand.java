package org.fairbeam.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.fairbeam.cli.internal.option.VaryOption;
import org.fairbeam.io.InputException;
import org.fairbeam.io.scenario.ScenarioFile;
import org.fairbeam.io.sweep.Sweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "compare",
    description = {
      "Rank the variants of a scenario, with confidence intervals.",
      "Writes runs.csv, comparison.csv and report.html, by default to results/NAME-compare. Runs"
          + " are saved as they end: after an interruption, the same command carries on."
    },
    footerHeading = "%nExample:%n",
    footer = {
      "  fairbeam compare crowd.yaml --replications 20 \\",
      "    --vary surfaces.ris.control.aim=reported,path \\",
      "    --vary 'surfaces.ris.control.weights=distance,{exponent: 1}'"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class CompareCommand implements Callable<Integer> {
  @Parameters(paramLabel = "SCENARIO", description = "A YAML or JSON file.")
  Path file;

  @Option(
      names = "--vary",
      paramLabel = "KEY=A,B",
      description =
          "Try each of these values, with KEY and values as for --set. Repeat it for a grid; the"
              + " first values make the baseline. Ranges are 0:0.5:2 and 100ms..10s/5.")
  List<String> factors = new ArrayList<>();

  @Option(
      names = "--variants",
      paramLabel = "FILE",
      description =
          "Variants with names, one to a line of YAML: 'no surface: {surfaces.ris.enabled: false}'."
              + " The first is the baseline. They are crossed with any --vary.")
  @Nullable Path variants;

  @Option(
      names = {"-n", "--replications"},
      paramLabel = "N",
      description = "Runs per variant; by default 10, or 1 if the seed does not matter.")
  @Nullable Integer replications;

  @Option(
      names = "--rank-by",
      paramLabel = "METRIC",
      description =
          "A column of runs.csv, such as mean_dbm; by default worst_user_p5_dbm, or for a"
              + " network least_throughput_bps, or p5_throughput_bps if users come and go.")
  @Nullable String rankBy;

  @Mixin SweepOptions options;
  @Spec CommandSpec spec;

  @Override
  public Integer call() throws IOException, InterruptedException {
    ScenarioFile scenario = options.input.read(file);
    Sweep sweep = options.sweep(scenario, rankBy);
    if (variants != null) {
      sweep.variants(variants);
    }
    for (VaryOption vary : VaryOption.parseAll(factors, more -> accepts(scenario, more))) {
      sweep.vary(vary.key(), vary.values().toArray(String[]::new));
    }
    if (replications != null) {
      sweep.replications(replications);
    }
    return options.run(sweep, file, spec, comparison -> {}, List.of());
  }

  private boolean accepts(ScenarioFile scenario, List<String> moreOverrides) {
    List<String> overrides = new ArrayList<>(options.input.overrides);
    overrides.addAll(moreOverrides);
    try {
      scenario.resolve(overrides);
      return true;
    } catch (InputException refusal) {
      return false;
    }
  }
}
