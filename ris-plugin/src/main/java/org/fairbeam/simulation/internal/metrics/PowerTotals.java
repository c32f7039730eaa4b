package org.fairbeam.simulation.internal.metrics;

import com.google.common.collect.Maps;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.fairbeam.channel.Decibels;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.internal.OutageRule;
import org.fairbeam.simulation.internal.link.LinkState;

/** The sums behind the metrics: for each user, for all together, and for the worst. */
public final class PowerTotals {
  private final Scenario scenario;
  private final OutageRule outageRule;
  private final Map<String, PowerAccumulator> users = new LinkedHashMap<>();
  private PowerAccumulator overall;
  private PowerAccumulator worstUser;
  private PowerAccumulator blocked;
  private PowerHistogram throughputs = PowerHistogram.ofRates();
  private double sumJain;
  private double jainWeight;
  private double time;

  public PowerTotals(Scenario scenario) {
    this.scenario = scenario;
    outageRule = OutageRule.of(scenario);
    overall = newSums();
    worstUser = newSums();
    blocked = newSums();
  }

  private PowerAccumulator newSums() {
    return new PowerAccumulator(scenario.isNetwork());
  }

  private PowerAccumulator sumsOf(String user) {
    PowerAccumulator sums = users.get(user);
    if (sums == null) {
      sums = newSums();
      users.put(user, sums);
    }
    return sums;
  }

  PowerTotals copy() {
    PowerTotals copy = new PowerTotals(scenario);
    users.forEach((name, sums) -> copy.users.put(name, sums.copy()));
    copy.overall = overall.copy();
    copy.worstUser = worstUser.copy();
    copy.blocked = blocked.copy();
    copy.throughputs = throughputs.copy();
    copy.sumJain = sumJain;
    copy.jainWeight = jainWeight;
    copy.time = time;
    return copy;
  }

  /** Notes the rows that a sample adds to the log, which decide only their count and extremes. */
  public void count(List<LinkState> readings) {
    double leastDbm = Double.POSITIVE_INFINITY;
    for (LinkState reading : readings) {
      double dbm = Decibels.toDbm(reading.powerW());
      sumsOf(reading.user()).count(dbm);
      overall.count(dbm);
      if (!reading.receiver().isInSight()) {
        blocked.count(dbm);
      }
      leastDbm = Math.min(leastDbm, dbm);
    }
    if (!readings.isEmpty()) {
      worstUser.count(leastDbm);
    }
  }

  /**
   * Adds readings that hold for some sample periods. An outage among them lasts from one time to
   * the other.
   */
  void add(List<LinkState> readings, double periods, long fromNs, long toNs) {
    time += periods;
    PowerReading worst = null;
    JainSums fairness = new JainSums();
    for (LinkState link : readings) {
      PowerReading reading = PowerReading.of(link, outageRule);
      sumsOf(link.user()).add(reading, periods, fromNs, toNs);
      // All users' time pooled has no order, and so no unbroken outage.
      overall.add(reading, periods, 0, 0);
      if (!reading.isInSight()) {
        blocked.add(reading, periods, 0, 0);
      }
      if (scenario.isNetwork()) {
        throughputs.add(Decibels.toDb(link.throughputBps()), periods);
      }
      worst = worst == null ? reading : worst.worse(reading);
      fairness.add(reading.perShareW(), 1);
    }
    if (worst != null) {
      worstUser.add(worst, periods, fromNs, toNs);
    }
    double jain = fairness.index();
    if (!Double.isNaN(jain)) {
      sumJain += periods * jain;
      jainWeight += periods;
    }
  }

  boolean isOutage(LinkState reading) {
    return outageRule.isOutage(reading.powerW(), reading.sinr());
  }

  /** Returns whether no time has been added. */
  boolean isEmpty() {
    return time == 0;
  }

  /** Returns the users that were sampled or measured, in order of first appearance. */
  public Map<String, PowerAccumulator> users() {
    return Maps.filterValues(users, PowerAccumulator::isSeen);
  }

  /** Keeps only the latest few of the users that have gone, and returns how many it has dropped. */
  public int forget(Predicate<String> isGone, int kept) {
    users.entrySet().removeIf(user -> !user.getValue().isSeen() && isGone.test(user.getKey()));
    List<String> gone = users.keySet().stream().filter(isGone).toList();
    int excess = Math.max(0, gone.size() - kept);
    gone.subList(0, excess).forEach(users::remove);
    return excess;
  }

  public void handover(String user) {
    sumsOf(user).handovers++;
    overall.handovers++;
  }

  /** Returns the mean over time of the throughput of all users present. */
  public double carriedThroughputBps() {
    return overall.sumThroughputBps / time;
  }

  /** Returns the least time for which a user was present, over the most; 1 without users. */
  public double leastPresence() {
    DoubleSummaryStatistics times =
        users.values().stream()
            .mapToDouble(sums -> sums.weight)
            .filter(time -> time > 0)
            .summaryStatistics();
    return times.getCount() == 0 ? 1 : times.getMin() / times.getMax();
  }

  public PowerAccumulator overall() {
    return overall;
  }

  /** Returns the sums of all users' time without line of sight. */
  public PowerAccumulator blocked() {
    return blocked;
  }

  public PowerAccumulator worstUser() {
    return worstUser;
  }

  /** Returns Jain's index of the users' mean power per share. */
  public double jainIndex() {
    return jainOfMeans(sums -> sums.sumPerShareW, sums -> 1);
  }

  /** Returns Jain's index of the users' mean throughput per share, each weighted by its time. */
  public double throughputJainIndex() {
    return jainOfMeans(sums -> sums.sumPerShareBps, sums -> sums.weight);
  }

  private double jainOfMeans(
      ToDoubleFunction<PowerAccumulator> sum, ToDoubleFunction<PowerAccumulator> weight) {
    JainSums fairness = new JainSums();
    for (PowerAccumulator user : users.values()) {
      if (user.weight > 0) {
        fairness.add(sum.applyAsDouble(user) / user.weight, weight.applyAsDouble(user));
      }
    }
    return fairness.index();
  }

  /** Returns a percentile, over all users' time, of the throughput in a control period. */
  public double percentileThroughputBps(int percent) {
    return Decibels.toRatio(throughputs.percentilesDbm()[percent]);
  }

  public double instantJainIndex() {
    return sumJain / jainWeight;
  }

  private static final class JainSums {
    private double weights;
    private double sum;
    private double sumOfSquares;

    void add(double value, double weight) {
      weights += weight;
      sum += weight * value;
      sumOfSquares += weight * value * value;
    }

    double index() {
      return Math.min(1, sum * sum / (weights * sumOfSquares));
    }
  }
}
