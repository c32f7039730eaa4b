package org.fairbeam.cli.internal.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.fairbeam.cli.internal.option.OutputOptions;
import org.fairbeam.cli.internal.option.ScenarioOptions;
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
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** What {@code compare} and {@code place} share: how a sweep is set up, run and told of. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SweepOptions {
  @Option(
      names = "--warm-up",
      paramLabel = "TIME",
      description = "Leave the start of each run out of the metrics; short for --set warm_up=TIME.")
  @Nullable String warmUp;

  @Option(names = "--threads", paramLabel = "N", description = "By default one for each core.")
  @Nullable Integer threads;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Run on Apache Spark, such as local[4] or spark://host:7077.")
  @Nullable String master;

  @Mixin ScenarioOptions input;
  @Mixin OutputOptions output;

  Sweep sweep(ScenarioFile scenario, @Nullable String rankBy) {
    Sweep sweep = Sweep.of(scenario);
    input.overrides.forEach(sweep::set);
    if (warmUp != null) {
      sweep.set("warm_up=" + warmUp);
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

  /**
   * Runs a sweep, prints its ranking and then the command's own conclusion, and returns the status.
   *
   * @param more the names of the results beyond those of every sweep
   */
  int run(
      Sweep sweep, Path file, CommandSpec command, Consumer<Comparison> conclude, List<String> more)
      throws IOException, InterruptedException {
    PrintWriter err = command.commandLine().getErr();
    Path directory =
        output.out != null
            ? output.out
            : Path.of("results", OutputOptions.stem(file) + "-" + command.name());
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
    RankedTable.print(comparison, command.commandLine().getOut());
    conclude.accept(comparison);
    List<String> names =
        output.withReport(
            "runs.csv", "comparison.csv", "distribution.csv", "timings.csv", "study.json");
    names.addAll(0, more);
    new Terminal(command).wrote(directory, names);
    if (failed > 0) {
      err.println(
          "error: %s of %s runs failed; runs.csv lists them, and the same command tries them again"
              .formatted(failed, runs));
    }
    return failed > 0 ? 1 : 0;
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
        .orElseThrow(SweepOptions::noSpark)
        .runner(cluster);
  }

  private static InputException noSpark() {
    return new InputException(
        "--spark: Spark is not on the class path; set SPARK_HOME, use ./fairbeam in a source"
            + " checkout, or use spark-submit (see docs/comparing.md)");
  }
}
