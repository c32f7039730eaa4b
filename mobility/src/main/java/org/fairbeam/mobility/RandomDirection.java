package org.fairbeam.mobility;

import org.jspecify.annotations.Nullable;

/**
 * A node goes straight and level until it meets a wall, pauses, and leaves in a uniformly drawn
 * direction that points inwards.
 *
 * <pre>{@code
 * Mobility robots = RandomDirection.in(hall, new Interval(1, 2)).withPause(Interval.exactly(3));
 * }</pre>
 */
public final class RandomDirection implements Mobility {
  /** The inward normal of the wall at which the leg ends. */
  private record AtWall(Vector3 inwards, boolean paused) {}

  private final Area area;
  private final Interval speedMps;
  private final Interval pauseS;
  private final @Nullable Vector3 start;

  private RandomDirection(Area area, Interval speedMps, Interval pauseS, @Nullable Vector3 start) {
    this.area = area;
    this.speedMps = speedMps;
    this.pauseS = pauseS;
    this.start = start;
  }

  /** Returns the model without pauses, starting anywhere. The least speed must be above 0. */
  public static RandomDirection in(Area area, Interval speedMps) {
    Checks.crossing(area, Checks.travelSpeed(speedMps).max());
    return new RandomDirection(area, speedMps, Interval.exactly(0), null);
  }

  public RandomDirection withPause(Interval pauseS) {
    return new RandomDirection(area, speedMps, Checks.pause(pauseS), start);
  }

  public RandomDirection withStart(Vector3 position) {
    return new RandomDirection(area, speedMps, pauseS, Checks.start(area, position));
  }

  @Override
  public Track track(long seed, String node) {
    return new LegTrack<>(Draws.stream(seed, node), area, this::first, this::next);
  }

  private Leg<AtWall> first(Draws draws) {
    return depart(0, start != null ? start : area.randomPoint(draws), Vector3.ZERO, draws);
  }

  private Leg<AtWall> next(Leg<AtWall> last, Draws draws) {
    Vector3 at = area.clamp(last.end());
    Vector3 inwards = last.state().inwards;
    return last.state().paused || pauseS.max() == 0
        ? depart(last.endS(), at, inwards, draws)
        : Leg.pause(last.endS(), at, draws.within(pauseS), new AtWall(inwards, true));
  }

  private Leg<AtWall> depart(double startS, Vector3 from, Vector3 inwards, Draws draws) {
    Vector3 heading = draws.heading();
    Vector3 velocity = heading.times(draws.within(speedMps) * (heading.dot(inwards) < 0 ? -1 : 1));
    Vector3 wallS = area.timesToWalls(from, velocity);
    Vector3 normal =
        wallS.x() < wallS.y()
            ? new Vector3(-Math.signum(velocity.x()), 0, 0)
            : new Vector3(0, -Math.signum(velocity.y()), 0);
    double endS = startS + Math.min(wallS.x(), wallS.y());
    return new Leg<>(startS, endS, from, velocity, new AtWall(normal, false));
  }
}
