package org.fairbeam.simulation.internal.metrics;

import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.fairbeam.channel.Decibels;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.internal.link.LinkState;

/** The sums behind the metrics: for each user, for all together, and for the weakest. */
public final class PowerTotals {
  private final Scenario scenario;
  private final Map<String, PowerAccumulator> users = new LinkedHashMap<>();
  private PowerAccumulator overall;
  private PowerAccumulator worstUser;
  private double sumJain;
  private double jainWeight;
  private double time;

  public PowerTotals(Scenario scenario) {
    this.scenario = scenario;
    overall = newSums();
    worstUser = newSums();
  }

  private PowerAccumulator newSums() {
    return new PowerAccumulator(scenario.isNetwork());
  }

  PowerTotals copy() {
    PowerTotals copy = new PowerTotals(scenario);
    users.forEach((name, sums) -> copy.users.put(name, sums.copy()));
    copy.overall = overall.copy();
    copy.worstUser = worstUser.copy();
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
      users.computeIfAbsent(reading.user(), name -> newSums()).count(dbm);
      overall.count(dbm);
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
    if (readings.isEmpty()) {
      return;
    }
    int weakest = 0;
    for (int k = 1; k < readings.size(); k++) {
      weakest = readings.get(k).powerW() < readings.get(weakest).powerW() ? k : weakest;
    }
    double[] perShare = new double[readings.size()];
    for (int k = 0; k < perShare.length; k++) {
      LinkState reading = readings.get(k);
      double dbm = Decibels.toDbm(reading.powerW());
      double rateBps = reading.hasData() ? reading.broadcastRateBps() : 0;
      boolean outage = isOutage(reading);
      PowerAccumulator user = users.computeIfAbsent(reading.user(), name -> newSums());
      user.add(reading, dbm, rateBps, outage, periods);
      overall.add(reading, dbm, rateBps, outage, periods);
      if (outage && toNs > fromNs) {
        user.addOutage(fromNs, toNs);
      }
      if (k == weakest) {
        worstUser.add(reading, dbm, rateBps, outage, periods);
        if (outage && toNs > fromNs) {
          worstUser.addOutage(fromNs, toNs);
        }
      }
      perShare[k] = reading.powerW() / reading.receiver().share();
    }
    double jain = jain(perShare);
    if (!Double.isNaN(jain)) {
      sumJain += periods * jain;
      jainWeight += periods;
    }
  }

  boolean isOutage(LinkState reading) {
    return Decibels.toDbm(reading.powerW()) < scenario.outageThresholdDbm();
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
    users.computeIfAbsent(user, name -> newSums()).handovers++;
    overall.handovers++;
  }

  /** Returns the mean over time of the throughput of all users present. */
  public double carriedThroughputBps() {
    return overall.sumThroughputBps / time;
  }

  public PowerAccumulator overall() {
    return overall;
  }

  public PowerAccumulator worstUser() {
    return worstUser;
  }

  /** Returns Jain's index of the users' mean power per share. */
  public double jainIndex() {
    return jain(
        users.values().stream()
            .filter(sums -> sums.weight > 0)
            .mapToDouble(sums -> sums.sumPerShareW / sums.weight)
            .toArray());
  }

  public double instantJainIndex() {
    return sumJain / jainWeight;
  }

  private static double jain(double[] values) {
    double sum = 0;
    double sumOfSquares = 0;
    for (double value : values) {
      sum += value;
      sumOfSquares += value * value;
    }
    return Math.min(1, sum * sum / (values.length * sumOfSquares));
  }
}
