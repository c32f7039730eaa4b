package org.fairbeam.cli.internal.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import org.fairbeam.cli.internal.option.OutputOptions;
import org.fairbeam.cli.internal.option.ScenarioOptions;
import org.fairbeam.cli.internal.option.VaryOption;
import org.fairbeam.cli.internal.terminal.CompareProgress;
import org.fairbeam.cli.internal.terminal.RankedTable;
import org.fairbeam.cli.internal.terminal.Terminal;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.cluster.Cluster;
import org.fairbeam.io.scenario.ScenarioFile;
import org.fairbeam.io.sweep.Comparison;
import org.fairbeam.io.sweep.Runner;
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
      names = "--warm-up",
      paramLabel = "TIME",
      description = "Leave the start of each run out of the metrics; short for --set warm_up=TIME.")
  @Nullable String warmUp;

  @Option(
      names = "--rank-by",
      paramLabel = "METRIC",
      description =
          "A column of runs.csv, such as mean_dbm; by default worst_user_p5_dbm, or for a"
              + " network least_throughput_bps, or p5_throughput_bps if users come and go.")
  @Nullable String rankBy;

  @Option(names = "--threads", paramLabel = "N", description = "By default one for each core.")
  @Nullable Integer threads;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Run on Apache Spark, such as local[4] or spark://host:7077.")
  @Nullable String master;

  @Mixin ScenarioOptions input;
  @Mixin OutputOptions output;
  @Spec CommandSpec spec;

  @Override
  public Integer call() throws IOException, InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    Sweep sweep = sweep();
    Path directory =
        output.out != null ? output.out : Path.of("results", OutputOptions.stem(file) + "-compare");
    Comparison comparison;
    try (CompareProgress progress = new CompareProgress(err, System::nanoTime)) {
      comparison = sweep.listener(progress).run(directory);
    }
    int runs = comparison.variants().size() * comparison.replications();
    int failed = comparison.failures().size();
    if (failed == runs) {
      err.println("error: every run failed, so no tables were written");
      return 1;
    }
    RankedTable.print(comparison, spec.commandLine().getOut());
    List<String> names =
        new ArrayList<>(
            List.of("runs.csv", "comparison.csv", "distribution.csv", "timings.csv", "study.json"));
    if (!output.noReport) {
      names.add("report.html");
    }
    new Terminal(spec).wrote(directory, names);
    if (failed > 0) {
      err.println(
          "error: %s of %s runs failed; runs.csv lists them, and the same command tries them again"
              .formatted(failed, runs));
    }
    return failed > 0 ? 1 : 0;
  }

  private boolean accepts(ScenarioFile scenario, List<String> moreOverrides) {
    List<String> overrides = new ArrayList<>(input.overrides);
    overrides.addAll(moreOverrides);
    try {
      scenario.resolve(overrides);
      return true;
    } catch (InputException refusal) {
      return false;
    }
  }

  private Sweep sweep() {
    ScenarioFile scenario = input.read(file);
    Sweep sweep = Sweep.of(scenario);
    input.overrides.forEach(sweep::set);
    if (warmUp != null) {
      sweep.set("warm_up=" + warmUp);
    }
    if (variants != null) {
      sweep.variants(variants);
    }
    for (VaryOption vary : VaryOption.parseAll(factors, more -> accepts(scenario, more))) {
      sweep.vary(vary.key(), vary.values().toArray(String[]::new));
    }
    if (replications != null) {
      sweep.replications(replications);
    }
    if (rankBy != null) {
      sweep.rankBy(rankBy);
    }
    if (output.noReport) {
      sweep.withoutReport();
    }
    String cluster = master != null ? master : submittedTo();
    if (cluster != null) {
      sweep.runner(spark(cluster));
    } else if (threads != null) {
      sweep.runner(Runner.threads(threads));
    }
    return sweep;
  }

  /** Returns the master that spark-submit was given, if that started this JVM. */
  private static @Nullable String submittedTo() {
    return System.getProperty("spark.submit.deployMode") == null
        ? null
        : System.getProperty("spark.master");
  }

  private Runner spark(String cluster) {
    if (threads != null) {
      throw new InputException("--threads: on Spark the master sets that, as in --spark local[4]");
    }
    try {
      Class.forName("org.apache.spark.SparkConf");
    } catch (ClassNotFoundException e) {
      throw noSpark();
    }
    return ServiceLoader.load(Cluster.class, Cluster.class.getClassLoader())
        .findFirst()
        .orElseThrow(CompareCommand::noSpark)
        .runner(cluster);
  }

  private static InputException noSpark() {
    return new InputException(
        "--spark: Spark is not on the class path; set SPARK_HOME, use ./fairbeam in a source"
            + " checkout, or use spark-submit (see docs/comparing.md)");
  }
}
