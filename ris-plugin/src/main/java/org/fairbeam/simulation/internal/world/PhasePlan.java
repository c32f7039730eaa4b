package org.fairbeam.simulation.internal.world;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.fairbeam.solver.Solution;

/**
 * What an update decided.
 *
 * @param weights for each user asked for, the weight on its received power: {@code alpha r^2}
 * @param solutions one for each configuration; none if no user is served
 * @param objective in its own linear unit; NaN if no user is served
 */
public record PhasePlan(
    ImmutableMap<String, Double> weights,
    ImmutableMap<String, Service> served,
    ImmutableList<String> dropped,
    List<Solution> solutions,
    double objective,
    long evaluations) {
  /**
   * How one user is served.
   *
   * @param powerW the least power that it is meant to get at its anchors
   */
  public record Service(double share, int configuration, double powerW) {}

  public static PhasePlan idle(List<String> dropped) {
    return new PhasePlan(
        ImmutableMap.of(),
        ImmutableMap.of(),
        ImmutableList.copyOf(dropped),
        List.of(),
        Double.NaN,
        0);
  }

  /** Returns this plan with a weight of 0 for some more users. */
  public PhasePlan leavingOut(List<String> users) {
    if (users.isEmpty()) {
      return this;
    }
    ImmutableMap.Builder<String, Double> all =
        ImmutableMap.<String, Double>builder().putAll(weights);
    users.forEach(user -> all.put(user, 0.0));
    return new PhasePlan(all.buildOrThrow(), served, dropped, solutions, objective, evaluations);
  }

  public boolean isIdle() {
    return solutions.isEmpty();
  }

  public boolean serves(String user) {
    return served.containsKey(user);
  }

  /** Returns whether the admission floor or a weight of 0 has turned a user away. */
  public boolean refuses(String user) {
    return !serves(user) && weights.containsKey(user);
  }

  public Set<String> refused() {
    return Sets.difference(weights.keySet(), served.keySet());
  }

  /** Returns each configuration's part of the time, if slots go by the users' shares. */
  public double[] turnShares(int configurations) {
    double[] shares = new double[configurations];
    served.values().forEach(service -> shares[service.configuration] += service.share);
    double sum = Arrays.stream(shares).sum();
    Arrays.setAll(shares, i -> sum == 0 ? 1.0 / configurations : shares[i] / sum);
    return shares;
  }

  /** Returns whether another plan serves the same users with the same shares. */
  public boolean servesAs(PhasePlan other) {
    return Maps.transformValues(served, Service::share)
        .equals(Maps.transformValues(other.served, Service::share));
  }

  public double weight(String user) {
    return weights.getOrDefault(user, 0.0);
  }

  /** Returns the least power that the phases give a user at its anchors; 0 if it is not served. */
  public double powerW(String user) {
    Service service = served.get(user);
    return service == null ? 0 : service.powerW;
  }

  /** Returns the number of a user's configuration; -1 if it is not served. */
  public int configuration(String user) {
    Service service = served.get(user);
    return service == null ? -1 : service.configuration;
  }

  public boolean converged() {
    return solutions.stream().allMatch(Solution::converged);
  }
}
