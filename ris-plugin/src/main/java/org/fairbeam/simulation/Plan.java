package org.fairbeam.simulation;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import org.fairbeam.solver.Solution;
import org.jspecify.annotations.Nullable;

/**
 * What an update decided.
 *
 * @param weights for each user served, the weight on its received power: {@code alpha r^2}
 * @param solution null if no user is served
 */
record Plan(
    ImmutableMap<String, Double> weights,
    ImmutableList<String> dropped,
    @Nullable Solution solution,
    long evaluations) {
  static Plan idle(List<String> dropped) {
    return new Plan(ImmutableMap.of(), ImmutableList.copyOf(dropped), null, 0);
  }

  double objective() {
    return solution == null ? Double.NaN : solution.objective();
  }

  /** Returns the least power that the phases give a user at its anchors; 0 if it is not served. */
  double powerW(String user) {
    Double weight = weights.get(user);
    return weight == null ? 0 : objective() / weight;
  }
}
