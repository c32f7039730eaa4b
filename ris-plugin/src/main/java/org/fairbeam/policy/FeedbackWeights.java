package org.fairbeam.policy;

import java.util.Objects;

/**
 * {@code alpha = (mean measured / mean expected) / (share r^2)}. A ratio of means, not a mean of
 * ratios, so that a reading taken in a null of a stale beam counts for little. Both are running
 * averages in which a new value has the weight {@code gain}, and both belong to one instant, also
 * when reports are late.
 */
final class FeedbackWeights implements WeightPolicy {
  /** 30 dB either way: one lost user must not take the whole surface. */
  private static final double MAX_CORRECTION = 1e3;

  private static final WeightPolicy DISTANCE = WeightPolicy.distance();

  private record Means(double measuredW, double expectedW, double ratio) {}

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
    Means old = Objects.requireNonNullElse(memory.recall(user, situation), new Means(0, 0, 1));
    double measuredW = old.measuredW + gain * (user.measuredPowerW() - old.measuredW);
    double expectedW = old.expectedW + gain * (user.expectedPowerW() - old.expectedW);
    double ratio = measuredW > 0 && expectedW > 0 ? measuredW / expectedW : 1;
    // A change by rounding alone would set the solver to work in a scene at rest.
    ratio = Math.abs(ratio / old.ratio - 1) < 1e-9 ? old.ratio : ratio;
    memory.keep(user, new Means(measuredW, expectedW, ratio));
    double correction = Math.max(1 / MAX_CORRECTION, Math.min(MAX_CORRECTION, ratio));
    return correction * DISTANCE.weight(user, situation);
  }
}
