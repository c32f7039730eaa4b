package org.fairbeam.policy;

import java.util.Objects;

/**
 * {@code alpha = (mean measured / mean expected) / (share r^2)}. A ratio of means, not a mean of
 * ratios, so that a reading taken in a null of a stale beam counts for little.
 */
final class FeedbackWeights implements WeightPolicy {
  /** 30 dB either way: one lost user must not take the whole surface. */
  private static final double MAX_CORRECTION = 1e3;

  private record Means(double measuredW, double expectedW) {}

  private final double gain;
  private final UserMemory<Means> memory = new UserMemory<>();

  FeedbackWeights(double gain) {
    this.gain = gain;
  }

  @Override
  public WeightPolicy start() {
    return new FeedbackWeights(gain);
  }

  @Override
  public double weight(Report user, Situation situation) {
    Means old = Objects.requireNonNullElse(memory.recall(user, situation), new Means(0, 0));
    Means means =
        new Means(
            old.measuredW + gain * (user.measuredPowerW() - old.measuredW),
            old.expectedW + gain * (user.expectedPowerW() - old.expectedW));
    memory.keep(user, means);
    double ratio =
        means.measuredW > 0 && means.expectedW > 0 ? means.measuredW / means.expectedW : 1;
    double correction = Math.max(1 / MAX_CORRECTION, Math.min(MAX_CORRECTION, ratio));
    return correction / (user.share() * user.distanceM() * user.distanceM());
  }
}
