package org.fairbeam.policy;

import java.util.List;
import java.util.stream.IntStream;
import org.fairbeam.policy.internal.HasRateForm;
import org.jspecify.annotations.Nullable;

/**
 * Gives each user a part of the aperture proportional to {@code share^2 peak / average}. At rest
 * that settles at parts proportional to the shares, which maximises {@code sum share log P}; in
 * motion it serves each user most while its channel is better than usual.
 *
 * <p>Under a sum of rates, each user's share is divided by its average throughput per share,
 * relative to everyone's. That is the classic proportional-fair scheduler.
 */
final class ProportionalFairWeights implements WeightPolicy, HasRateForm<WeightPolicy> {
  /** With a larger step the parts would swing between updates instead of settling. */
  private static final double MAX_STEP = 0.5;

  /** Bounds the claim of a user that has measured nothing for long. */
  private static final double MIN_RELATIVE_AVERAGE = 1e-4;

  /**
   * After this many windows at rest the averages have settled. They are then held, since discrete
   * phases would keep them dithering, and the surface switching.
   */
  private static final double SETTLING_WINDOWS = 10;

  private record Average(double timeS, double value) {}

  private final double windowS;
  private final boolean ofRates;
  private @Nullable Situation last;
  private double windowsAtRest;
  private List<Report> summed = List.of();
  private double allShares;
  private double strongestW;
  private double allBps;
  private final UserMemory<Average> memory = new UserMemory<>();

  ProportionalFairWeights(double windowS, boolean ofRates) {
    this.windowS = windowS;
    this.ofRates = ofRates;
  }

  @Override
  public WeightPolicy start() {
    return new ProportionalFairWeights(windowS, ofRates);
  }

  @Override
  public WeightPolicy rateForm() {
    return new ProportionalFairWeights(windowS, true);
  }

  @Override
  public boolean usesThroughput() {
    return ofRates;
  }

  @Override
  public double weight(Report user, Situation situation) {
    sumUp(situation);
    if (ofRates) {
      double dueBps = allBps * user.share() / allShares;
      double relative = dueBps > 0 ? user.throughputBps().orElse(0) / dueBps : 1;
      return Math.max(average(user, situation, 1, relative), MIN_RELATIVE_AVERAGE)
          / (user.share() * user.distanceM() * user.distanceM());
    }
    double peakW = user.peakPowerW();
    double averageW =
        average(user, situation, peakW * user.share() / allShares, user.measuredPowerW());
    double part = user.share() * user.share() / Math.max(averageW / peakW, MIN_RELATIVE_AVERAGE);
    // Relative to the strongest user, so that the objective stays a power of everyday size.
    return strongestW / peakW / (part * user.distanceM() * user.distanceM());
  }

  /** Takes a user's latest value into its average. A newcomer has the first value instead. */
  private double average(Report user, Situation situation, double first, double latest) {
    Average old = memory.recall(user, situation);
    double average = first;
    if (old != null) {
      double step = hasSettled(situation) ? 0 : step(situation.timeS() - old.timeS);
      average = old.value + step * (latest - old.value);
    }
    memory.keep(user, new Average(situation.timeS(), average));
    return average;
  }

  /** Once for each update, or a crowd would cost the square of its size. */
  @SuppressWarnings("ReferenceEquality")
  private void sumUp(Situation situation) {
    if (situation.users() != summed) {
      summed = situation.users();
      allShares = summed.stream().mapToDouble(Report::share).sum();
      strongestW = summed.stream().mapToDouble(Report::peakPowerW).max().orElse(0);
      allBps = summed.stream().mapToDouble(user -> user.throughputBps().orElse(0)).sum();
    }
  }

  private double step(double elapsedS) {
    return Math.min(MAX_STEP, -Math.expm1(-elapsedS / windowS));
  }

  private boolean hasSettled(Situation now) {
    Situation before = last;
    if (before == null || before.timeS() != now.timeS()) {
      last = now;
      boolean atRest =
          before != null
              && areAlike(now.users(), before.users())
              && areAlike(now.transmitters(), before.transmitters());
      windowsAtRest =
          before != null && atRest ? windowsAtRest + step(now.timeS() - before.timeS()) : 0;
    }
    return windowsAtRest > SETTLING_WINDOWS;
  }

  private static boolean areAlike(List<Report> nodes, List<Report> others) {
    return nodes.size() == others.size()
        && IntStream.range(0, nodes.size())
            .allMatch(
                i ->
                    nodes.get(i).position().equals(others.get(i).position())
                        && nodes.get(i).share() == others.get(i).share()
                        && nodes.get(i).peakPowerW() == others.get(i).peakPowerW());
  }
}
