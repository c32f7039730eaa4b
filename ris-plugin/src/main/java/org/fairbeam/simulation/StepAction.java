package org.fairbeam.simulation;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Stepper} does about the waiting update. It is immutable.
 *
 * <pre>{@code
 * stepper.step(StepAction.update().withWeights(Map.of("ue1", 0.01)));
 * }</pre>
 *
 * @since 0.2.0
 */
public final class StepAction {
  private static final double MAX_WEIGHT = 1e100;

  final boolean skips;
  private final ImmutableMap<String, Double> weights;
  private final ImmutableMap<String, Double> factors;
  final ImmutableMap<String, Double> shares;
  final double @Nullable [] phasesRad;

  private StepAction(
      boolean skips,
      Map<String, Double> weights,
      Map<String, Double> factors,
      Map<String, Double> shares,
      double @Nullable [] phasesRad) {
    checkArgument(
        !skips || (weights.isEmpty() && factors.isEmpty() && phasesRad == null),
        "skip makes no update, so it cannot go with weights or phases");
    this.skips = skips;
    this.weights = ImmutableMap.copyOf(weights);
    this.factors = ImmutableMap.copyOf(factors);
    this.shares = ImmutableMap.copyOf(shares);
    this.phasesRad = phasesRad;
  }

  /** Makes the update by the scenario's own policies and solver. */
  public static StepAction update() {
    return new StepAction(false, Map.of(), Map.of(), Map.of(), null);
  }

  /** Leaves the phases as they are, as if the trigger had not fired. */
  public static StepAction skip() {
    return new StepAction(true, Map.of(), Map.of(), Map.of(), null);
  }

  /**
   * Sets some users' alphas for this update, as a {@link org.fairbeam.policy.WeightPolicy} would: a
   * larger one means less power, and 0 leaves the user out. The others keep the policy's.
   */
  public StepAction withWeights(Map<String, Double> alphas) {
    checkRange("weight", alphas);
    return new StepAction(skips, alphas, factors, shares, phasesRad);
  }

  /**
   * Multiplies some users' alphas for this update, whatever policy has chosen them.
   *
   * @since 0.3.0
   */
  public StepAction withWeightFactors(Map<String, Double> factors) {
    checkRange("weight factor", factors);
    return new StepAction(skips, weights, factors, shares, phasesRad);
  }

  private static void checkRange(String what, Map<String, Double> byUser) {
    byUser.forEach(
        (user, value) ->
            checkArgument(
                value == 0 || (value >= 1 / MAX_WEIGHT && value <= MAX_WEIGHT),
                "the %s of user '%s' must be 0 or from 1e-100 to 1e100, not %s",
                what,
                user,
                value));
  }

  /** Sets some users' shares from this update on, as {@link Simulation#setShare} does. */
  public StepAction withShares(Map<String, Double> shares) {
    shares.forEach(Simulation::checkShare);
    return new StepAction(skips, weights, factors, shares, phasesRad);
  }

  /**
   * Sets these phases in place of the solver's, rounded to what the elements can do. They go row
   * after row, and then on to the other surfaces under the same controller.
   */
  public StepAction withPhases(double[] phasesRad) {
    double[] copy = phasesRad.clone();
    for (int n = 0; n < copy.length; n++) {
      checkArgument(Double.isFinite(copy[n]), "the phase of element %s is not finite", n);
    }
    return new StepAction(skips, weights, factors, shares, copy);
  }

  Set<String> weighted() {
    return Sets.union(weights.keySet(), factors.keySet());
  }

  /** Returns a user's alpha under this action, given the one that the policy chose. */
  double weight(String user, double alpha) {
    return weights.getOrDefault(user, alpha) * factors.getOrDefault(user, 1.0);
  }
}
