package org.fairbeam.io.sweep;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.compare.ComparisonReport;
import org.fairbeam.io.internal.compare.StudyJson;
import org.fairbeam.io.internal.compare.SweepResults;
import org.fairbeam.io.internal.compare.Tables;
import org.fairbeam.io.internal.output.ResultDirectory;
import org.fairbeam.io.internal.page.Page;
import org.fairbeam.io.internal.place.Placement;
import org.fairbeam.io.internal.results.Inputs;
import org.fairbeam.io.internal.scenario.ScenarioText;
import org.fairbeam.io.internal.sweep.Design;
import org.fairbeam.io.internal.sweep.Execution;
import org.fairbeam.io.internal.sweep.Grid;
import org.fairbeam.io.internal.sweep.Journal;
import org.fairbeam.io.internal.sweep.Metric;
import org.fairbeam.io.internal.sweep.RunMatrix;
import org.fairbeam.io.internal.sweep.ThreadRunner;
import org.fairbeam.io.internal.yaml.VariantsFile;
import org.fairbeam.io.scenario.ScenarioFile;
import org.fairbeam.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Runs every combination of some settings several times, and compares the results.
 *
 * <pre>{@code
 * Comparison result = Sweep.of(ScenarioFile.read(Path.of("crowd.yaml")))
 *     .vary("surfaces.ris.control.weights", "uniform", "distance")
 *     .vary("surfaces.ris.control.every", "250 ms", "1 s")
 *     .replications(20)
 *     .run(Path.of("results/crowd"));
 * Estimate best = result.ranking().order().get(0).estimate("p5_dbm");
 * }</pre>
 *
 * <p>Within a replication all variants have one seed, and so see the same walks and fading. The
 * results do not depend on the {@link Runner}. A sweep is a builder, for use by one thread.
 * Mistakes in any variant come as one {@link InputException}, before the first run.
 */
public final class Sweep {
  private static final String RUNS = "runs.csv";
  private static final String TIMINGS = "timings.csv";
  private static final String STUDY = "study.json";
  private static final String COMPARISON = "comparison.csv";
  private static final String DISTRIBUTION = "distribution.csv";

  private final @Nullable ScenarioFile file;
  private final @Nullable Scenario built;
  private final List<String> overrides = new ArrayList<>();
  private final List<Path> variantFiles = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();
  private Grid grid = new Grid(List.of());
  private int replications;
  private @Nullable Duration warmUp;
  private @Nullable String rankBy;
  private Placement.@Nullable Request placing;
  private boolean report = true;
  private Runner runner = Runner.threads(Runtime.getRuntime().availableProcessors());
  private SweepListener listener = new SweepListener() {};

  private Sweep(@Nullable ScenarioFile file, @Nullable Scenario built) {
    this.file = file;
    this.built = built;
  }

  public static Sweep of(ScenarioFile file) {
    return new Sweep(requireNonNull(file), null);
  }

  /**
   * Starts from a scenario built in Java, to be varied by {@link #vary(String, List, BiFunction)}.
   */
  public static Sweep of(Scenario scenario) {
    return new Sweep(null, requireNonNull(scenario));
  }

  /** Sets a key in all variants, as {@code KEY=VALUE}. Varied keys are applied after it. */
  public Sweep set(String assignment) {
    checkHasKeys();
    overrides.add(requireNonNull(assignment));
    return this;
  }

  /** Varies a key of the scenario file over values in YAML. The first value is the baseline's. */
  public Sweep vary(String key, String... values) {
    checkHasKeys();
    List<String> stripped = List.of(values).stream().map(String::strip).toList();
    grid = grid.plus(Grid.Factor.ofKey(key.strip(), stripped));
    return this;
  }

  /**
   * Takes variants with names from a YAML file of lines such as {@code high:
   * {surfaces.ris.position: [0, 0, 9]}}. The first is the baseline. They are crossed with all else
   * that is varied.
   *
   * @since 0.3.0
   */
  public Sweep variants(Path yaml) {
    checkHasKeys();
    ScenarioText text = ScenarioText.read(yaml);
    grid = grid.plus(Grid.Factor.ofNames(VariantsFile.parse(text.name(), text.text())));
    variantFiles.add(yaml);
    doubts.addAll(text.warnings());
    return this;
  }

  /**
   * Varies anything by code, under a name of your choice; values are shown by {@code toString}.
   * Code can be neither fingerprinted nor shipped, so such a sweep is not resumed and stays in this
   * JVM. {@code change} is called for each run, from several threads.
   */
  public <T> Sweep vary(String name, List<T> values, BiFunction<Scenario, T, Scenario> change) {
    List<UnaryOperator<Scenario>> changes = new ArrayList<>();
    values.forEach(value -> changes.add(scenario -> change.apply(scenario, value)));
    grid =
        grid.plus(
            new Grid.Factor(
                name, values.stream().map(String::valueOf).toList(), List.of(), changes));
    return this;
  }

  /**
   * Makes the variants the scenario without a surface, and the few sites on its facades where that
   * surface is estimated to do most. Nothing else can be varied. The ranking is by {@code
   * outage_share} and then {@code blocked_p5_dbm}, unless {@link #rankBy} says otherwise. A
   * directory also gets {@code sites.csv} and {@code variants.yaml}.
   *
   * @param surface its name, which may be null if there is no other
   * @param heightM the z of its centre
   * @param stepM how far apart the sites on a facade are
   * @since 0.3.0
   */
  public Sweep place(@Nullable String surface, double heightM, double stepM) {
    checkHasKeys();
    placing = new Placement.Request(surface, heightM, stepM);
    return this;
  }

  private void checkHasKeys() {
    checkState(file != null, "only a scenario file has keys; vary this scenario by a function");
  }

  /** Sets the runs per variant: by default 10, or 1 if the seed does not matter. */
  public Sweep replications(int count) {
    if (count < 1) {
      throw new InputException("replications must be at least 1, not " + count);
    }
    replications = count;
    return this;
  }

  /** Leaves the start of each run out of its metrics, in place of the file's {@code warm_up}. */
  public Sweep warmUp(Duration length) {
    if (length.isNegative()) {
      throw new InputException("the warm-up must not be negative");
    }
    warmUp = length;
    return this;
  }

  /**
   * Names the metric of the ranking and the report. By default it is the first of {@code
   * worst_user_p5_dbm}, {@code worst_user_mean_dbm} and {@code mean_dbm} that has a signal in some
   * variant. If a variant is a network, {@code least_throughput_bps}, {@code mean_throughput_bps}
   * and {@code p5_sinr_db} come before them, and {@code p5_throughput_bps} replaces the first if
   * some user is present for less than half of the time.
   */
  public Sweep rankBy(String metric) {
    rankBy = requireNonNull(metric);
    return this;
  }

  /** Sets where the runs are made; by default on all cores. */
  public Sweep runner(Runner runner) {
    this.runner = requireNonNull(runner);
    return this;
  }

  public Sweep listener(SweepListener listener) {
    this.listener = requireNonNull(listener);
    return this;
  }

  /** Skips {@code report.html}. */
  public Sweep withoutReport() {
    report = false;
    return this;
  }

  /** Runs the sweep and writes nothing. Look at {@link Comparison#failures}. */
  public Comparison run() throws IOException, InterruptedException {
    Placement placement = placement();
    RunMatrix matrix = matrix(placement);
    List<Metric> metrics = metrics(matrix);
    return result(compare(matrix, execution(matrix), metrics), placement);
  }

  /**
   * Runs the sweep and writes its tables and report, unless every run failed. Each run is saved in
   * the directory as it ends, and is not made again while all that decides it stays the same.
   *
   * @throws InputException before the first run, if a result would replace one of the inputs
   */
  public Comparison run(Path directory) throws IOException, InterruptedException {
    Placement placement = placement();
    RunMatrix matrix = matrix(placement);
    List<Metric> metrics = metrics(matrix);
    Execution execution = execution(matrix);
    try (ResultDirectory results = ResultDirectory.open(directory)) {
      List<String> planned =
          new ArrayList<>(List.of(Journal.NAME, RUNS, TIMINGS, STUDY, DISTRIBUTION, COMPARISON));
      if (report) {
        planned.add(Page.NAME);
      }
      if (placement != null) {
        planned.addAll(List.of(Placement.SITES, Placement.VARIANTS));
      }
      results.protect(file == null ? matrix.files() : Inputs.of(file, matrix.files()), planned);
      results.protect(variantFiles, planned);
      Journal journal =
          matrix.design.isPortable()
              ? execution.resume(directory, Iterables.getFirst(metrics, null))
              : null;
      try (journal) {
        SweepResults comparison = compare(matrix, execution, metrics);
        if (execution.corrects()) {
          // This build cannot make those tables again, and a paper may rest on them.
          results.keepEarlier();
        }
        if (comparison.failures().size() < matrix.variants * comparison.replications()) {
          write(comparison, placement, results);
        }
        return result(comparison, placement);
      }
    }
  }

  private static SweepResults compare(RunMatrix matrix, Execution execution, List<Metric> metrics)
      throws IOException, InterruptedException {
    RunMatrix needed = matrix;
    if (matrix.isTentative) {
      RunMatrix two = matrix.first(2);
      boolean seedMatters = new SweepResults(two, execution.run(two.runs()), metrics).seedMatters();
      needed = matrix.first(seedMatters ? matrix.replications : 1);
    }
    return new SweepResults(needed, execution.run(needed.runs()), metrics);
  }

  private static Comparison result(SweepResults results, @Nullable Placement placement) {
    return new Comparison(results, placement == null ? List.of() : List.of(placement.summary()));
  }

  private @Nullable Placement placement() {
    if (placing == null) {
      return null;
    }
    checkState(grid.factors().isEmpty(), "a sweep that places a surface varies nothing else");
    String metric = requireNonNullElse(rankBy, Placement.RANKED_BY.get(0));
    return new Placement(requireNonNull(file), overrides, warmUp, placing, metric);
  }

  private RunMatrix matrix(@Nullable Placement placement) throws IOException {
    Grid all = placement == null ? grid : grid.plus(placement.variants());
    Design design = new Design(file, built, List.copyOf(overrides), all, warmUp);
    RunMatrix matrix = new RunMatrix(design.reread(), replications);
    doubts.forEach(listener::onWarning);
    matrix.warnings().forEach(listener::onWarning);
    return matrix;
  }

  private Execution execution(RunMatrix matrix) {
    Runner fitting = fitting(matrix);
    return new Execution(
        matrix, (jobs, finished) -> fitting.run(new Jobs(jobs), finished), listener);
  }

  /** Only threads share this heap; other runners have their own. */
  private Runner fitting(RunMatrix matrix) {
    if (!(runner instanceof ThreadRunner wanted)) {
      return runner;
    }
    int threads = matrix.runsThatFit();
    if (threads >= Math.min(wanted.threads(), matrix.runs())) {
      return runner;
    }
    listener.onWarning(
        "only %s of %s threads are used, as more runs may not fit in the heap; JAVA_OPTS=-Xmx sets it"
            .formatted(threads, wanted.threads()));
    return Runner.threads(threads);
  }

  private List<Metric> metrics(RunMatrix matrix) {
    List<Metric> known = matrix.metrics();
    if (rankBy != null) {
      return List.of(Metric.named(rankBy, known));
    }
    List<String> names = placing == null ? List.of() : Placement.RANKED_BY;
    return names.stream()
        .flatMap(name -> known.stream().filter(metric -> metric.name().equals(name)))
        .toList();
  }

  private void write(
      SweepResults comparison, @Nullable Placement placement, ResultDirectory results)
      throws IOException {
    if (placement != null) {
      placement.write(comparison.ranking(), results);
    }
    Tables.runs(comparison, results.file(RUNS));
    Tables.timings(comparison, results.file(TIMINGS));
    Tables.distributions(comparison, results.file(DISTRIBUTION));
    StudyJson.write(comparison, results.file(STUDY));
    if (report) {
      new ComparisonReport(comparison)
          .write(
              results.file(Page.NAME),
              placement == null ? "Comparison" : "Placement",
              placement == null ? page -> {} : page -> placement.addTo(page, comparison.ranking()));
    }
    Tables.comparison(comparison, results.file(COMPARISON));
    results.commit().forEach(listener::onWarning);
  }
}
