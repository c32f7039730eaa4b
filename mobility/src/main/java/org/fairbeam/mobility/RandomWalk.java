package org.fairbeam.mobility;

import java.util.function.DoubleUnaryOperator;
import org.fairbeam.mobility.Reflection.Step;
import org.jspecify.annotations.Nullable;

/**
 * A node draws a new level direction and speed after a fixed time or distance, and bounces off the
 * walls.
 *
 * <pre>{@code
 * Mobility crowd = RandomWalk.in(hall, new Interval(0, 1.5)).withTurnEvery(4);
 * }</pre>
 */
public final class RandomWalk implements Mobility {
  private final Area area;
  private final Interval speedMps;
  private final DoubleUnaryOperator legTimeAtSpeed;
  private final @Nullable Vector3 start;

  private RandomWalk(
      Area area, Interval speedMps, DoubleUnaryOperator legTimeAtSpeed, @Nullable Vector3 start) {
    this.area = area;
    this.speedMps = speedMps;
    this.legTimeAtSpeed = legTimeAtSpeed;
    this.start = start;
  }

  /** Returns a walk that starts anywhere and turns every second. */
  public static RandomWalk in(Area area, Interval speedMps) {
    Checks.notNegative(speedMps.min(), "a speed");
    Checks.crossing(area, speedMps.max());
    return new RandomWalk(area, speedMps, speed -> 1, null);
  }

  public RandomWalk withTurnEvery(double timeS) {
    Checks.legTime(timeS);
    return new RandomWalk(area, speedMps, speed -> timeS, start);
  }

  /** Turns after a distance instead of a time. The least speed must then be above 0. */
  public RandomWalk withTurnAfter(double distanceM) {
    Checks.crossing(distanceM, Checks.travelSpeed(speedMps).max());
    return new RandomWalk(area, speedMps, speed -> distanceM / speed, start);
  }

  public RandomWalk withStart(Vector3 position) {
    return new RandomWalk(area, speedMps, legTimeAtSpeed, Checks.start(area, position));
  }

  @Override
  public Track track(long seed, String node) {
    return Reflection.track(
        Draws.stream(seed, node), area, start, this::step, (last, draws) -> step(draws));
  }

  private Step<Double> step(Draws draws) {
    double speed = draws.within(speedMps);
    return new Step<>(draws.heading().times(speed), legTimeAtSpeed.applyAsDouble(speed), speed);
  }
}
