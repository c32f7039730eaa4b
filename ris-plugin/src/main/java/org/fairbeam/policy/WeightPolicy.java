package org.fairbeam.policy;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.Duration;
import org.fairbeam.policy.internal.PowerBlind;

/**
 * Sets the paper's weights {@code alpha_k}. The solver maximises {@code min_k alpha_k r_k^2 P_k},
 * so a larger weight means <em>less</em> power.
 *
 * <pre>{@code
 * WeightPolicy halfway = (user, situation) -> 1 / (user.share() * user.distanceM());
 * }</pre>
 */
@FunctionalInterface
public non-sealed interface WeightPolicy extends Policy {
  /** Returns a finite weight, once per user and update. Zero leaves the user out of the update. */
  double weight(Report user, Situation situation);

  /** Returns the policy for one surface in one run. One that keeps state returns a fresh copy. */
  default WeightPolicy start() {
    return this;
  }

  /**
   * Returns whether this policy reads {@link Report#throughputBps}, which takes time to work out.
   *
   * @since 0.2.0
   */
  default boolean usesThroughput() {
    return false;
  }

  /** {@code distance}: received powers stand in the ratio of the shares. The paper's 1/r^2. */
  static WeightPolicy distance() {
    return exponent(2);
  }

  /** {@code uniform}: beams of equal strength, so a far user gets less. */
  static WeightPolicy uniform() {
    return exponent(0);
  }

  /** {@code {exponent: e}}: {@code alpha = 1 / (share r^e)}. */
  static WeightPolicy exponent(double exponent) {
    checkArgument(
        Math.abs(exponent) <= 10, "the exponent must be from -10 to 10, not %s", exponent);
    return (WeightPolicy & PowerBlind)
        (user, situation) -> 1 / (user.share() * Math.pow(user.distanceM(), exponent));
  }

  /**
   * {@code feedback}: {@link #distance}, corrected by the ratio of measured to expected power.
   *
   * @param gain the part of each new measurement in the running averages; 0.5 in scenario files
   */
  static WeightPolicy feedback(double gain) {
    checkArgument(gain > 0 && gain <= 1, "the gain must be above 0 and at most 1, not %s", gain);
    return new FeedbackWeights(gain);
  }

  /**
   * {@code proportional-fair}: favours users whose channel is good compared with their long-run
   * average power, or under a sum of rates those whose average throughput lags.
   *
   * @param window the time constant of that average; 10 s in scenario files
   */
  static WeightPolicy proportionalFair(Duration window) {
    checkArgument(window.compareTo(Duration.ZERO) > 0, "the window must be longer than 0 s");
    return new ProportionalFairWeights(window.getSeconds() + window.getNano() / 1e9, false);
  }
}
