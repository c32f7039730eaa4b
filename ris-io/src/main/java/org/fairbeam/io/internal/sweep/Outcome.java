package org.fairbeam.io.internal.sweep;

import com.google.common.base.Splitter;
import com.google.common.base.Throwables;
import com.google.common.math.DoubleMath;
import com.google.common.primitives.Doubles;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairbeam.io.internal.results.Feature;
import org.fairbeam.io.internal.results.Figure;
import org.fairbeam.io.internal.results.Figures;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.User;
import org.fairbeam.scenario.internal.key.ScenarioKeys;
import org.fairbeam.simulation.Metrics;
import org.fairbeam.simulation.PowerStatistics;
import org.fairbeam.simulation.Warning;
import org.fairbeam.solver.Solvers;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of one run, about a kilobyte. It passes through the same JSON whether it comes from
 * a thread, a cluster or the journal, and that loses no bit.
 */
public final class Outcome {
  /** In a larger crowd, single users get no metrics. */
  static final int MAX_MEASURED_USERS = 16;

  /** The figures that journals up to release 0.2.0 hold, by position alone. It never changes. */
  private static final List<String> UNNAMED =
      Splitter.on(' ')
          .splitToList(
              "worst_user_mean_dbm worst_user_p5_dbm mean_dbm median_dbm p5_dbm min_dbm"
                  + " outage_share longest_outage_s jain_index instant_jain_index mean_rate_bps"
                  + " worst_user_mean_rate_bps updates elements_changed evaluations"
                  + " updates_not_converged users_unreachable users_dropped mean_sinr_db p5_sinr_db"
                  + " mean_throughput_bps sum_throughput_bps least_throughput_bps"
                  + " carried_throughput_bps handovers");

  /** The figures that are compared: those, and then any others. */
  static final List<Figure<Metrics>> FIGURES =
      Stream.concat(
              UNNAMED.stream().map(name -> Figures.named(name, Figures.OF_RUN)),
              Figures.OF_RUN.stream()
                  .filter(figure -> figure.labels().containsKey(Figure.Place.COMPARE)))
          .distinct()
          .toList();

  /** Those that are also kept for each user, by position: the mean power, then the link's. */
  static final List<Figure<PowerStatistics>> USER_FIGURES =
      Stream.of("mean_dbm", "mean_sinr_db", "p5_sinr_db", "mean_throughput_bps", "handovers")
          .map(name -> Figures.named(name, Figures.OF_USER))
          .toList();

  /** Sums that are taken in another order differ by less than this part of their size. */
  private static final double ROUNDING = 1e-9;

  private static final int MAX_MESSAGE = 1000;
  private static final Gson JSON = new GsonBuilder().serializeSpecialFloatingPointValues().create();

  private @Nullable String error;

  /** What the measures are. A run saved before a figure was added has no value of that one. */
  private String[] names = {};

  private double[] measures = {};
  private String[] users = {};
  private double[] userMeansDbm = {};

  /** For each user, its link's figures. Null unless the run was measured as a network. */
  private double @Nullable [][] userLinks;

  private float @Nullable [] sinrDb;

  /** The odd percentiles: fifty values that each stand for as many samples. */
  public float[] allDbm = {};

  public float[] worstDbm = {};

  /** The same percentiles of the users' mean throughputs, in a network with a bandwidth. */
  public float[] throughputBps = {};

  /** See {@link Metrics#leastPresence}. */
  public double leastPresence = 1;

  /** The first warning of each kind. */
  public String[] warningKinds = {};

  public String[] warnings = {};
  public String kernel = "";
  public double wallTimeS;
  public double solverTimeS;

  /** The build of Fairbeam that saved this run, unless that is the present one. */
  public transient @Nullable String otherBuild;

  private Outcome() {}

  static Outcome of(Scenario scenario, Metrics metrics) {
    boolean isNetwork = scenario.isNetwork();
    Outcome run = new Outcome();
    List<Figure<Metrics>> figures =
        FIGURES.stream().filter(f -> isNetwork || !f.needs().contains(Feature.NETWORK)).toList();
    run.names = figures.stream().map(Figure::name).toArray(String[]::new);
    run.measures = values(figures, metrics);
    run.leastPresence = metrics.leastPresence();
    run.users =
        measuredUsers(scenario).stream()
            .filter(metrics.users()::containsKey)
            .toArray(String[]::new);
    run.userMeansDbm =
        Arrays.stream(run.users)
            .map(metrics.users()::get)
            .mapToDouble(PowerStatistics::meanDbm)
            .toArray();
    run.allDbm = oddPercentiles(metrics.overall(), PowerStatistics::percentileDbm);
    run.worstDbm = oddPercentiles(metrics.worstUser(), PowerStatistics::percentileDbm);
    if (isNetwork) {
      run.sinrDb =
          oddPercentiles(metrics.overall(), (all, p) -> all.percentileSinrDb(p).orElseThrow());
      run.throughputBps = throughputs(metrics);
      run.userLinks =
          Arrays.stream(run.users)
              .map(metrics.users()::get)
              .map(user -> values(USER_FIGURES.subList(1, USER_FIGURES.size()), user))
              .toArray(double[][]::new);
    }
    Map<String, String> first = new LinkedHashMap<>();
    // A sweep writes no log that could mislead.
    metrics.warnings().stream()
        .filter(
            w ->
                w.kind() != Warning.Kind.COARSE_SAMPLING
                    || !w.subject().equals(ScenarioKeys.SAMPLE_EVERY.name()))
        .forEach(w -> first.putIfAbsent(w.kind().name(), w.message()));
    run.warningKinds = first.keySet().toArray(String[]::new);
    run.warnings = first.values().toArray(String[]::new);
    run.kernel = Solvers.kernel();
    return run;
  }

  /** With neither noise nor interference an SINR is infinite, which counts as no value. */
  private static <T> double[] values(List<Figure<T>> figures, T source) {
    return figures.stream()
        .mapToDouble(figure -> figure.read(source))
        .map(value -> value == Double.POSITIVE_INFINITY ? Double.NaN : value)
        .toArray();
  }

  private static float[] oddPercentiles(
      PowerStatistics power, ToDoubleBiFunction<PowerStatistics, Integer> percentile) {
    float[] dbm = new float[Double.isNaN(power.meanDbm()) ? 0 : 50];
    for (int i = 0; i < dbm.length; i++) {
      dbm[i] = (float) (Math.rint(100 * percentile.applyAsDouble(power, 2 * i + 1)) / 100);
    }
    return dbm;
  }

  private static float[] throughputs(Metrics metrics) {
    double[] means =
        metrics.users().values().stream()
            .flatMapToDouble(user -> user.meanThroughputBps().stream())
            .filter(bps -> !Double.isNaN(bps))
            .sorted()
            .toArray();
    float[] bps = new float[means.length == 0 ? 0 : 50];
    for (int i = 0; i < bps.length; i++) {
      bps[i] = (float) means[(2 * i + 1) * means.length / 100];
    }
    return bps;
  }

  static List<String> measuredUsers(Scenario scenario) {
    return scenario.users().size() > MAX_MEASURED_USERS
        ? List.of()
        : scenario.users().stream().map(User::name).toList();
  }

  public static Outcome failure(Throwable thrown) {
    Throwable root = Throwables.getRootCause(thrown);
    boolean explained =
        (thrown instanceof IllegalArgumentException || thrown instanceof IllegalStateException)
            && thrown.getMessage() != null;
    String text = explained ? String.valueOf(thrown.getMessage()) : thrown.toString();
    if (root instanceof OutOfMemoryError) {
      text = "out of memory; use fewer threads or a larger heap";
    } else if (!text.contains(String.valueOf(root.getMessage())) && !root.equals(thrown)) {
      text += ", from " + root;
    }
    text = text.replaceAll("\\p{Cc}+", " ");
    Outcome run = new Outcome();
    run.error = text.length() > MAX_MESSAGE ? text.substring(0, MAX_MESSAGE) + "..." : text;
    return run;
  }

  String encode() {
    return JSON.toJson(this);
  }

  /** Reads {@link #encode}'s line; {@code pool} gives one instance for equal strings. */
  static Outcome decode(String line, UnaryOperator<String> pool) {
    Outcome run = JSON.fromJson(line, Outcome.class);
    for (String[] texts : List.of(run.names, run.users, run.warningKinds, run.warnings)) {
      Arrays.asList(texts).replaceAll(pool);
    }
    run.kernel = pool.apply(run.kernel);
    return run;
  }

  /** Returns whether another run has the same value of every figure that both have. */
  boolean hasFiguresOf(@Nullable Outcome other) {
    if (other == null || other.failed()) {
      return false;
    }
    return names().stream()
            .filter(other.names()::contains)
            .allMatch(name -> agree(get(name), other.get(name)))
        && Arrays.equals(users, other.users)
        && agree(userMeansDbm, other.userMeansDbm)
        && (userLinks == null
            || other.userLinks == null
            || agree(Doubles.concat(userLinks), Doubles.concat(other.userLinks)));
  }

  private static boolean agree(double[] some, double[] others) {
    return IntStream.range(0, some.length).allMatch(i -> agree(some[i], others[i]));
  }

  private static boolean agree(double one, double other) {
    return DoubleMath.fuzzyEquals(
        one, other, Double.isFinite(one) ? ROUNDING * Math.max(1, Math.abs(one)) : 0);
  }

  /** Returns whether release 0.2.0 or an earlier one saved this run. */
  boolean predatesCorrections() {
    return !failed() && names.length == 0;
  }

  /** Returns whether this run was saved before a metric existed. */
  public boolean predates(Metric metric) {
    return !failed()
        && !names().contains(metric.name())
        && FIGURES.stream().anyMatch(figure -> figure.name().equals(metric.name()));
  }

  boolean hasNetworkFigures() {
    return userLinks != null;
  }

  /** Returns the odd percentiles of all users' SINR, if they were measured. */
  public float[] sinrDb() {
    return sinrDb == null ? new float[0] : sinrDb;
  }

  public @Nullable String error() {
    return error;
  }

  public boolean failed() {
    return error != null;
  }

  private List<String> names() {
    return names.length == 0 ? UNNAMED.subList(0, measures.length) : Arrays.asList(names);
  }

  double get(String figure) {
    int index = names().indexOf(figure);
    return index < 0 ? Double.NaN : measures[index];
  }

  /** Returns one of {@link #USER_FIGURES}. */
  double get(Figure<?> figure, String user) {
    int index = Arrays.asList(users).indexOf(user);
    int link = USER_FIGURES.indexOf(figure) - 1;
    if (index >= 0 && link < 0) {
      return userMeansDbm[index];
    }
    return index < 0 || userLinks == null ? Double.NaN : userLinks[index][link];
  }
}
