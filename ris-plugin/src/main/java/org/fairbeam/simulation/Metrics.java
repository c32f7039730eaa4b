package org.fairbeam.simulation;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.internal.metrics.PowerTotals;

/** A run's figures, for each user and overall. */
public final class Metrics {
  /** The totals over all updates. */
  record Costs(
      long updates,
      long evaluations,
      long elementsChanged,
      long unreachable,
      long dropped,
      long notConverged) {
    Costs plus(Update update) {
      return new Costs(
          updates + 1,
          evaluations + update.evaluations(),
          elementsChanged + update.elementsChanged(),
          unreachable + update.usersUnreachable().size(),
          dropped + update.usersDropped().size(),
          notConverged + (update.converged() ? 0 : 1));
    }
  }

  private final ImmutableMap<String, PowerStatistics> users;
  private final PowerStatistics overall;
  private final PowerStatistics worstUser;
  private final PowerStatistics blocked;
  private final PowerTotals totals;
  private final Costs costs;
  private final ImmutableList<Warning> warnings;

  Metrics(PowerTotals totals, Scenario scenario, Costs costs, List<Warning> warnings) {
    users =
        ImmutableMap.copyOf(
            Maps.transformValues(
                totals.users(),
                sums -> new PowerStatistics(sums, sums.outage.longestNs(), scenario)));
    long longestNs =
        totals.users().values().stream().mapToLong(sums -> sums.outage.longestNs()).max().orElse(0);
    overall = new PowerStatistics(totals.overall(), longestNs, scenario);
    worstUser =
        new PowerStatistics(totals.worstUser(), totals.worstUser().outage.longestNs(), scenario);
    long blockedNs =
        totals.users().values().stream()
            .mapToLong(sums -> sums.blockedOutage.longestNs())
            .max()
            .orElse(0);
    blocked = new PowerStatistics(totals.blocked(), blockedNs, scenario);
    this.totals = totals;
    this.costs = costs;
    this.warnings = ImmutableList.copyOf(warnings);
  }

  /** Returns the users that were ever present, in order of first appearance. */
  public ImmutableMap<String, PowerStatistics> users() {
    return users;
  }

  /** Returns all users' samples pooled. Its longest outage is the longest of any one user. */
  public PowerStatistics overall() {
    return overall;
  }

  /** Returns the series of the least power, SINR and rates that any user has at each instant. */
  public PowerStatistics worstUser() {
    return worstUser;
  }

  /**
   * Returns all users' time without {@linkplain Reading#hasLineOfSight line of sight}, pooled. Its
   * figures are NaN if there is none.
   *
   * @since 0.3.0
   */
  public PowerStatistics blocked() {
    return blocked;
  }

  /**
   * Returns that time's part of all users' time, from 0 to 1.
   *
   * @since 0.3.0
   */
  public double blockedShare() {
    return totals.blocked().weight / totals.overall().weight;
  }

  /**
   * Returns Jain's index of the users' mean power per share: 1 is fair, 1/K is not. NaN without
   * signal.
   */
  public double jainIndex() {
    return totals.jainIndex();
  }

  /** Returns the mean over instants of Jain's index of power per share. NaN without signal. */
  public double instantJainIndex() {
    return totals.instantJainIndex();
  }

  /**
   * Returns the sum of the users' mean throughputs, if the scenario is a network with a bandwidth.
   * Each mean is over the time that its user is present; see {@link #carriedThroughputBps}.
   *
   * @since 0.2.0
   */
  public OptionalDouble sumThroughputBps() {
    return ifThroughput(meanThroughputsBps().sum());
  }

  /**
   * Returns the least of the users' mean throughputs, likewise. It is NaN without users.
   *
   * @since 0.2.0
   */
  public OptionalDouble leastThroughputBps() {
    return ifThroughput(meanThroughputsBps().min().orElse(Double.NaN));
  }

  /**
   * Returns the mean over time of the throughput of all users present, likewise. It is less than
   * the sum of their means if they come and go.
   *
   * @since 0.2.0
   */
  public OptionalDouble carriedThroughputBps() {
    return ifThroughput(totals.carriedThroughputBps());
  }

  /**
   * Returns the throughput that is exceeded during 95% of all users' time, likewise. It is that of
   * {@link Reading#throughputBps}, which dead time and training lower but do not interrupt.
   *
   * @since 0.3.0
   */
  public OptionalDouble p5ThroughputBps() {
    return ifThroughput(totals.percentileThroughputBps(5));
  }

  /**
   * Returns Jain's index of the users' mean throughput per share, likewise. Each user counts by the
   * time that it is present.
   *
   * @since 0.3.0
   */
  public OptionalDouble throughputJainIndex() {
    return ifThroughput(totals.throughputJainIndex());
  }

  private OptionalDouble ifThroughput(double bps) {
    return overall.meanThroughputBps().isPresent()
        ? OptionalDouble.of(bps)
        : OptionalDouble.empty();
  }

  /** A user that was there for no time at all has no mean. */
  private DoubleStream meanThroughputsBps() {
    return users.values().stream()
        .flatMapToDouble(user -> user.meanThroughputBps().stream())
        .filter(bps -> !Double.isNaN(bps));
  }

  /**
   * Returns the shortest time for which a user is present, over the longest. Where it is small,
   * {@link #leastThroughputBps} may rest on a moment. Users that are there for no time do not
   * count.
   *
   * @since 0.3.0
   */
  public double leastPresence() {
    return totals.leastPresence();
  }

  /** Returns the updates made, by all surfaces. */
  public long updates() {
    return costs.updates();
  }

  /**
   * Returns the sum of {@link Update#evaluations} over the updates.
   *
   * @since 0.3.0
   */
  public long evaluations() {
    return costs.evaluations();
  }

  public long elementsChanged() {
    return costs.elementsChanged();
  }

  /** Returns how often an update left out a user that no path reached. */
  public long usersUnreachable() {
    return costs.unreachable();
  }

  /** Returns how often an update left out a user by policy. */
  public long usersDropped() {
    return costs.dropped();
  }

  public long updatesNotConverged() {
    return costs.notConverged();
  }

  public ImmutableList<Warning> warnings() {
    return warnings;
  }
}
