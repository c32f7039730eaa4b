package org.fairbeam.policy;

/**
 * Gives each user a part of the aperture proportional to {@code share^2 peak / average}. At rest
 * that settles at parts proportional to the shares, which maximises {@code sum share log P}; in
 * motion it serves each user most while its channel is better than usual.
 */
final class ProportionalFairWeights implements WeightPolicy {
  /** With a larger step the parts would swing between updates instead of settling. */
  private static final double MAX_STEP = 0.5;

  /** Bounds the claim of a user that has measured nothing for long. */
  private static final double MIN_AVERAGE_OVER_PEAK = 1e-4;

  private record Average(double timeS, double powerW) {}

  private final double windowS;
  private final UserMemory<Average> memory = new UserMemory<>();

  ProportionalFairWeights(double windowS) {
    this.windowS = windowS;
  }

  @Override
  public WeightPolicy start() {
    return new ProportionalFairWeights(windowS);
  }

  @Override
  public double weight(Report user, Situation situation) {
    double peakW = user.peakPowerW();
    Average old = memory.recall(user, situation);
    double averageW;
    if (old == null) {
      averageW = peakW * user.share() / situation.users().stream().mapToDouble(Report::share).sum();
    } else {
      double step = Math.min(MAX_STEP, -Math.expm1((old.timeS - situation.timeS()) / windowS));
      averageW = old.powerW + step * (user.measuredPowerW() - old.powerW);
    }
    memory.keep(user, new Average(situation.timeS(), averageW));
    double part = user.share() * user.share() / Math.max(averageW / peakW, MIN_AVERAGE_OVER_PEAK);
    // Relative to the strongest user, so that the objective stays a power of everyday size.
    double strongestW = situation.users().stream().mapToDouble(Report::peakPowerW).max().orElse(0);
    return strongestW / peakW / (part * user.distanceM() * user.distanceM());
  }
}
