package org.fairbeam.io.internal.results;

import static org.fairbeam.io.internal.results.Feature.BANDWIDTH;
import static org.fairbeam.io.internal.results.Feature.DIRECT_PATH;
import static org.fairbeam.io.internal.results.Feature.NETWORK;
import static org.fairbeam.io.internal.results.Figure.Better.HIGHER;
import static org.fairbeam.io.internal.results.Figure.Better.LOWER;
import static org.fairbeam.io.internal.results.Figure.Place.REPORT;
import static org.fairbeam.io.internal.results.Figure.Place.TERMINAL;
import static org.fairbeam.io.internal.results.Figure.Unit.BPS;
import static org.fairbeam.io.internal.results.Figure.Unit.COUNT;
import static org.fairbeam.io.internal.results.Figure.Unit.DB;
import static org.fairbeam.io.internal.results.Figure.Unit.DBM;
import static org.fairbeam.io.internal.results.Figure.Unit.SECONDS;
import static org.fairbeam.io.internal.results.Figure.Unit.SHARE;
import static org.fairbeam.io.internal.results.Figure.Unit.SINR_DB;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.fairbeam.channel.Decibels;
import org.fairbeam.io.internal.results.Figure.Place;
import org.fairbeam.io.internal.results.Figure.Unit;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.Metrics;
import org.fairbeam.simulation.PowerStatistics;
import org.fairbeam.simulation.Reading;

/**
 * The table of figures: each one's name, unit and reader, when it applies, and where it is listed.
 * {@code summary.json}, {@code compare}, the terminal and the reports loop over it, in this order.
 */
public final class Figures {
  /** The figures of a series over time: one user's, all users' pooled, or the worst user's. */
  static final List<Figure<PowerStatistics>> OF_SERIES =
      List.of(
          count("samples", PowerStatistics::samples).in(REPORT, "Samples"),
          figure("mean_dbm", DBM, PowerStatistics::meanDbm)
              .compared("Mean power", HIGHER)
              .in(REPORT, "Mean (dBm)")
              .in(TERMINAL, "mean dBm"),
          percentile("p0_dbm", 0).unlisted().in(REPORT, "Least (dBm)"),
          percentile("p5_dbm", 5)
              .compared("5th percentile of power", HIGHER)
              .in(REPORT, "5th percentile (dBm)")
              .in(TERMINAL, "5% dBm"),
          percentile("median_dbm", 50).compared("Median power", HIGHER).in(REPORT, "Median (dBm)"),
          percentile("p100_dbm", 100).unlisted().in(REPORT, "Most (dBm)"),
          figure("min_dbm", DBM, PowerStatistics::minDbm)
              .compared("Least power", HIGHER)
              .in(TERMINAL, "min dBm"),
          figure("max_dbm", DBM, PowerStatistics::maxDbm),
          figure("outage_share", SHARE, PowerStatistics::outageShare)
              .compared("Share of time in outage", LOWER)
              .in(REPORT, "Outage (%)")
              .in(TERMINAL, "outage %"),
          figure("longest_outage_s", SECONDS, PowerStatistics::longestOutageS)
              .compared("Longest outage", LOWER)
              .in(REPORT, "Longest outage (s)"),
          optional("direct_outage_share", SHARE, PowerStatistics::directOutageShare)
              .when(DIRECT_PATH)
              .compared("Share of time in outage without surfaces", LOWER)
              .in(REPORT, "Outage without surfaces (%)"),
          optional("gain_over_direct_db", DB, PowerStatistics::gainOverDirectDb)
              .when(DIRECT_PATH)
              .compared("Gain over no surface", HIGHER)
              .in(REPORT, "Gain (dB)")
              .in(TERMINAL, "over direct dB"),
          optional("mean_snr_db", DB, PowerStatistics::meanSnrDb)
              .when(BANDWIDTH)
              .in(REPORT, "SNR (dB)"),
          optional("mean_rate_bps", BPS, PowerStatistics::meanRateBps)
              .when(BANDWIDTH)
              .compared("Mean broadcast rate", HIGHER)
              .in(REPORT, "Rate (Mbit/s)")
              .in(TERMINAL, "Mbit/s"),
          optional("mean_sinr_db", SINR_DB, PowerStatistics::meanSinrDb)
              .when(NETWORK)
              .compared("Mean SINR", HIGHER)
              .in(REPORT, "Mean SINR (dB)")
              .in(TERMINAL, "SINR dB"),
          sinrPercentile("p5_sinr_db", 5)
              .compared("5th percentile of SINR", HIGHER)
              .in(REPORT, "5th percentile (dB)")
              .in(TERMINAL, "5% SINR"),
          sinrPercentile("median_sinr_db", 50).unlisted().in(REPORT, "Median (dB)"),
          optional("mean_throughput_bps", BPS, PowerStatistics::meanThroughputBps)
              .when(NETWORK, BANDWIDTH)
              .compared("Mean throughput", HIGHER)
              .in(REPORT, "Throughput (Mbit/s)")
              .in(TERMINAL, "Mbit/s"));

  /** It stands apart because the worst user's series is of no one user, and so has none. */
  public static final Figure<PowerStatistics> HANDOVERS =
      count("handovers", PowerStatistics::handovers)
          .when(NETWORK)
          .compared("Handovers", LOWER)
          .in(REPORT, "Handovers");

  /** The figures that only a whole run has. */
  private static final List<Figure<Metrics>> OF_RUN_ALONE =
      List.of(
          figure("jain_index", SHARE, Metrics::jainIndex)
              .compared("Jain's index of mean powers", HIGHER),
          figure("instant_jain_index", SHARE, Metrics::instantJainIndex)
              .compared("Jain's index of powers at each instant", HIGHER),
          count("updates", Metrics::updates).compared("Updates", LOWER),
          count("updates_not_converged", Metrics::updatesNotConverged)
              .compared("Updates not converged", LOWER),
          count("elements_changed", Metrics::elementsChanged).compared("Elements changed", LOWER),
          count("evaluations", Metrics::evaluations)
              .unlisted()
              .compared("Solver evaluations", LOWER),
          count("users_unreachable", Metrics::usersUnreachable)
              .compared("Users unreachable, over all updates", LOWER),
          count("users_dropped", Metrics::usersDropped)
              .compared("Users dropped, over all updates", LOWER),
          optional("sum_throughput_bps", BPS, Metrics::sumThroughputBps)
              .when(NETWORK, BANDWIDTH)
              .compared("Sum of mean throughputs", HIGHER),
          optional("least_throughput_bps", BPS, Metrics::leastThroughputBps)
              .when(NETWORK, BANDWIDTH)
              .compared("Least throughput", HIGHER),
          optional("carried_throughput_bps", BPS, Metrics::carriedThroughputBps)
              .when(NETWORK, BANDWIDTH)
              .compared("Carried throughput", HIGHER),
          optional("p5_throughput_bps", BPS, Metrics::p5ThroughputBps)
              .when(NETWORK, BANDWIDTH)
              .compared("5th percentile of throughput", HIGHER),
          optional("throughput_jain_index", SHARE, Metrics::throughputJainIndex)
              .when(NETWORK, BANDWIDTH)
              .compared("Jain's index of mean throughputs", HIGHER),
          ofBlocked("median_dbm").compared("Median power without line of sight", HIGHER),
          ofBlocked("p5_dbm").compared("5th percentile without line of sight", HIGHER),
          ofBlocked("outage_share").compared("Outage without line of sight", LOWER),
          ofWorstUser("mean_dbm").compared("Worst user's mean power", HIGHER),
          ofWorstUser("p5_dbm").compared("Worst user's 5th percentile", HIGHER),
          ofWorstUser("mean_rate_bps").compared("Worst user's broadcast rate", HIGHER));

  /** The figures of a user's link at one instant: the last columns of {@code power.csv}. */
  static final List<Figure<Reading>> OF_LINK =
      List.of(
          figure("interference_dbm", DBM, (Reading user) -> Decibels.toDbm(user.interferenceW()))
              .when(NETWORK)
              .unlisted()
              .in(REPORT, "Interference (dBm)"),
          figure("sinr_db", SINR_DB, Reading::sinrDb)
              .when(NETWORK)
              .in(REPORT, "SINR (dB)")
              .in(TERMINAL, "SINR dB"),
          figure("airtime", SHARE, Reading::airtime)
              .when(NETWORK)
              .in(REPORT, "Airtime (%)")
              .in(TERMINAL, "airtime %"),
          optional("throughput_bps", BPS, Reading::throughputBps)
              .when(NETWORK, BANDWIDTH)
              .in(REPORT, "Throughput (Mbit/s)")
              .in(TERMINAL, "Mbit/s"));

  public static final List<Figure<PowerStatistics>> OF_USER =
      Stream.concat(OF_SERIES.stream(), Stream.of(HANDOVERS)).toList();

  /** The figures of a run: those of all users pooled, and its own. */
  public static final List<Figure<Metrics>> OF_RUN =
      Streams.concat(
              OF_SERIES.stream().map(figure -> figure.of("", Metrics::overall)),
              OF_RUN_ALONE.stream(),
              Stream.of(HANDOVERS.of("", Metrics::overall)))
          .toList();

  private Figures() {}

  /** Returns those of some figures that a place lists for a scenario with these features. */
  public static <T> List<Figure<T>> listed(
      List<Figure<T>> figures, Place place, Set<Feature> features) {
    return figures.stream()
        .filter(f -> f.labels().containsKey(place) && f.appliesTo(features))
        .toList();
  }

  /**
   * Returns the columns of a table of a run's users. A network's own rates take the place of the
   * broadcast ones, and a figure that no user has is left out.
   */
  public static List<Figure<PowerStatistics>> ofUsers(
      Place place, Scenario scenario, Metrics metrics) {
    Set<Feature> features = Feature.of(scenario);
    return listed(OF_USER, place, features).stream()
        .filter(
            f ->
                !features.contains(NETWORK)
                    || f.needs().contains(NETWORK)
                    || !f.needs().contains(BANDWIDTH))
        .filter(f -> f.hasValue(metrics.overall()))
        .toList();
  }

  /** Returns what a place tells of each link of a solved scenario: nothing if power says it all. */
  public static List<Figure<Reading>> ofSolvedLinks(Place place, Scenario scenario) {
    return listed(OF_LINK, place, Feature.ofSolve(scenario));
  }

  public static <T> Figure<T> named(String name, List<Figure<T>> figures) {
    return figures.stream().filter(figure -> figure.name().equals(name)).findAny().orElseThrow();
  }

  private static <T> Figure<T> optional(
      String name, Unit unit, Function<T, OptionalDouble> reader) {
    return new Figure<>(name, unit, reader);
  }

  private static <T> Figure<T> figure(String name, Unit unit, ToDoubleFunction<T> reader) {
    return optional(name, unit, source -> OptionalDouble.of(reader.applyAsDouble(source)));
  }

  /** Counts stay far below 2^53, so a double holds them exactly. */
  private static <T> Figure<T> count(String name, ToLongFunction<T> reader) {
    return figure(name, COUNT, source -> (double) reader.applyAsLong(source));
  }

  private static Figure<PowerStatistics> percentile(String name, int percent) {
    return figure(name, DBM, series -> series.percentileDbm(percent));
  }

  private static Figure<PowerStatistics> sinrPercentile(String name, int percent) {
    return optional(name, SINR_DB, (PowerStatistics series) -> series.percentileSinrDb(percent))
        .when(NETWORK);
  }

  private static Figure<Metrics> ofBlocked(String name) {
    return named(name, OF_SERIES).of("blocked_", Metrics::blocked).unlisted().when(Feature.SIGHT);
  }

  /** The summary has these, like those of the blocked time, in a block of their own. */
  private static Figure<Metrics> ofWorstUser(String name) {
    return named(name, OF_SERIES).of("worst_user_", Metrics::worstUser).unlisted();
  }
}
