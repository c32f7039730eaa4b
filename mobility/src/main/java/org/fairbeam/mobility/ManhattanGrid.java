package org.fairbeam.mobility;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * A node follows the streets of a grid, which include the area's edges. At each crossing it may
 * pause, draws a new speed, and goes straight on or turns. It never turns back.
 *
 * <pre>{@code
 * Mobility cars = ManhattanGrid.in(town, 4, 3, new Interval(8, 14)).withTurnProbability(0.3);
 * }</pre>
 */
public final class ManhattanGrid implements Mobility {
  /** The crossing at which the leg ends, and the direction of arrival. */
  private record Crossing(int column, int row, int dx, int dy, boolean paused) {
    Crossing onwards(int newDx, int newDy) {
      return new Crossing(column + newDx, row + newDy, newDx, newDy, false);
    }
  }

  private final Area area;
  private final int blocksX;
  private final int blocksY;
  private final Interval speedMps;
  private final double turnProbability;
  private final Interval pauseS;

  private ManhattanGrid(
      Area area,
      int blocksX,
      int blocksY,
      Interval speedMps,
      double turnProbability,
      Interval pauseS) {
    this.area = area;
    this.blocksX = blocksX;
    this.blocksY = blocksY;
    this.speedMps = speedMps;
    this.turnProbability = turnProbability;
    this.pauseS = pauseS;
  }

  /** Returns a grid of equal blocks, on which nodes turn at half the crossings and never pause. */
  public static ManhattanGrid in(Area area, int blocksX, int blocksY, Interval speedMps) {
    checkArgument(blocksX > 0 && blocksY > 0, "a grid needs at least one block each way");
    Checks.crossing(
        Math.min(area.size().x() / blocksX, area.size().y() / blocksY),
        Checks.travelSpeed(speedMps).max());
    return new ManhattanGrid(area, blocksX, blocksY, speedMps, 0.5, Interval.exactly(0));
  }

  /** Sets the chance of turning at an inner crossing. Left and right share it equally. */
  public ManhattanGrid withTurnProbability(double probability) {
    Checks.fraction(probability, "the turn probability");
    return new ManhattanGrid(area, blocksX, blocksY, speedMps, probability, pauseS);
  }

  public ManhattanGrid withPause(Interval pauseS) {
    return new ManhattanGrid(
        area, blocksX, blocksY, speedMps, turnProbability, Checks.pause(pauseS));
  }

  @Override
  public Track track(long seed, String node) {
    return new LegTrack<>(Draws.stream(seed, node), area, this::first, this::next);
  }

  /** Starts at a uniform point of all the streets' length. */
  private Leg<Crossing> first(Draws draws) {
    double alongXM = area.size().x() * (blocksY + 1.0);
    double alongYM = area.size().y() * (blocksX + 1.0);
    int dx = draws.between(0, alongXM + alongYM) < alongXM ? 1 : 0;
    int dy = 1 - dx;
    int column = (int) (draws.uniform() * (blocksX + 1.0 - dx));
    int row = (int) (draws.uniform() * (blocksY + 1.0 - dy));
    Crossing low = new Crossing(column, row, -dx, -dy, false);
    Crossing high = low.onwards(dx, dy);
    double z = area.randomPoint(draws).z();
    Vector3 from = place(low, z).plus(place(high, z).minus(place(low, z)).times(draws.uniform()));
    return travel(0, from, draws.uniform() < 0.5 ? low : high, draws);
  }

  private Leg<Crossing> next(Leg<Crossing> last, Draws draws) {
    Crossing at = last.state();
    Vector3 from = place(at, last.from().z());
    if (!at.paused && pauseS.max() > 0) {
      Crossing waiting = new Crossing(at.column, at.row, at.dx, at.dy, true);
      return Leg.pause(last.endS(), from, draws.within(pauseS), waiting);
    }
    return travel(last.endS(), from, choose(at, draws), draws);
  }

  /** At an edge, the ways that exist keep their relative chances. */
  private Crossing choose(Crossing at, Draws draws) {
    Crossing ahead = at.onwards(at.dx, at.dy);
    Crossing left = at.onwards(-at.dy, at.dx);
    Crossing right = at.onwards(at.dy, -at.dx);
    boolean bothSides = exists(left) && exists(right);
    double turnWeight = bothSides ? turnProbability : turnProbability / 2;
    double aheadWeight = 1 - turnProbability;
    if (exists(ahead) && draws.between(0, aheadWeight + turnWeight) < aheadWeight) {
      return ahead;
    }
    boolean goesLeft = bothSides ? draws.uniform() < 0.5 : exists(left);
    return goesLeft ? left : right;
  }

  private boolean exists(Crossing at) {
    return at.column >= 0 && at.column <= blocksX && at.row >= 0 && at.row <= blocksY;
  }

  private Leg<Crossing> travel(double startS, Vector3 from, Crossing to, Draws draws) {
    return Leg.travel(startS, from, place(to, from.z()), draws.within(speedMps), to);
  }

  private Vector3 place(Crossing at, double z) {
    return new Vector3(
        area.min().x() + area.size().x() * at.column / blocksX,
        area.min().y() + area.size().y() * at.row / blocksY,
        z);
  }
}
