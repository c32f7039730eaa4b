package org.fairbeam.mobility;

import static com.google.common.base.Preconditions.checkArgument;

import org.jspecify.annotations.Nullable;

/**
 * A node goes straight to a uniformly drawn point of the area, pauses, and draws again.
 *
 * <pre>{@code
 * Mobility walkers =
 *     RandomWaypoint.in(Area.rectangle(new Vector3(-20, 5, 1.5), 40, 30), new Interval(0.5, 2))
 *         .withPause(new Interval(0, 10))
 *         .withSteadyState();
 * }</pre>
 */
public final class RandomWaypoint implements Mobility {
  private enum Phase {
    MOVING,
    PAUSED
  }

  private final Area area;
  private final Interval speedMps;
  private final Interval pauseS;
  private final boolean steady;
  private final @Nullable Vector3 start;

  private RandomWaypoint(
      Area area, Interval speedMps, Interval pauseS, boolean steady, @Nullable Vector3 start) {
    checkArgument(!steady || start == null, "a steady state draws its own start; give only one");
    this.area = area;
    this.speedMps = speedMps;
    this.pauseS = pauseS;
    this.steady = steady;
    this.start = start;
  }

  /** Returns the model without pauses, starting anywhere. The least speed must be above 0. */
  public static RandomWaypoint in(Area area, Interval speedMps) {
    Checks.crossing(area, Checks.travelSpeed(speedMps).max());
    return new RandomWaypoint(area, speedMps, Interval.exactly(0), false, null);
  }

  public RandomWaypoint withPause(Interval pauseS) {
    return new RandomWaypoint(area, speedMps, Checks.pause(pauseS), steady, start);
  }

  /** Starts as if the model had run for ever, so that no warm-up needs to be thrown away. */
  public RandomWaypoint withSteadyState() {
    return new RandomWaypoint(area, speedMps, pauseS, true, start);
  }

  public RandomWaypoint withStart(Vector3 position) {
    return new RandomWaypoint(area, speedMps, pauseS, steady, Checks.start(area, position));
  }

  @Override
  public Track track(long seed, String node) {
    return new LegTrack<>(Draws.stream(seed, node), area, this::first, this::next);
  }

  private Leg<Phase> first(Draws draws) {
    if (steady) {
      return steadyLeg(draws);
    }
    return travel(0, start != null ? start : area.randomPoint(draws), draws);
  }

  private Leg<Phase> next(Leg<Phase> last, Draws draws) {
    Vector3 at = area.clamp(last.end());
    return last.state() == Phase.MOVING && pauseS.max() > 0
        ? Leg.pause(last.endS(), at, draws.within(pauseS), Phase.PAUSED)
        : travel(last.endS(), at, draws);
  }

  private Leg<Phase> travel(double startS, Vector3 from, Draws draws) {
    return Leg.travel(startS, from, area.randomPoint(draws), draws.within(speedMps), Phase.MOVING);
  }

  /**
   * An observer meets a leg or pause with a chance in proportion to its duration, at a uniform
   * point within it. So speeds have the density 1/v, and lengths and pauses are weighted by
   * rejection. Rejecting the phase as well makes the mean leg length unnecessary.
   */
  private Leg<Phase> steadyLeg(Draws draws) {
    double diagonalM = area.size().length();
    double spreadMps = speedMps.max() - speedMps.min();
    double logRatio = StrictMath.log1p(Math.min(spreadMps / speedMps.min(), Double.MAX_VALUE));
    double meanSlowness = spreadMps > 0 ? logRatio / spreadMps : 1 / speedMps.min();
    double pausedWeight = pauseS.max() / (pauseS.max() + diagonalM * meanSlowness);
    while (true) {
      Vector3 from = area.randomPoint(draws);
      if (draws.uniform() < pausedWeight) {
        double durationS = draws.within(pauseS);
        if (draws.uniform() * pauseS.max() < durationS) {
          return Leg.pause(0, from, draws.uniform() * durationS, Phase.PAUSED);
        }
      } else {
        Vector3 to = area.randomPoint(draws);
        if (draws.uniform() * diagonalM < from.distanceTo(to)) {
          Vector3 at = from.plus(to.minus(from).times(draws.uniform()));
          double speed = speedMps.min() * StrictMath.exp(draws.uniform() * logRatio);
          return Leg.travel(0, at, to, speed, Phase.MOVING);
        }
      }
    }
  }
}
