package org.fairbeam.channel;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import org.fairbeam.channel.internal.obstacle.Rings;
import org.fairbeam.channel.internal.obstacle.Solid;
import org.fairbeam.mobility.Mobility;
import org.fairbeam.mobility.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * A wall, a box or a building that blocks, or attenuates, every straight leg that passes through
 * it.
 *
 * <pre>{@code
 * Obstacle.wall(new Vector3(0, 10, 0), new Vector3(20, 10, 0), 3).withLossDb(12)
 * }</pre>
 *
 * <p>A leg that only starts or ends on an obstacle is free. A surface within 0.25 m of a facade, on
 * either side, that faces away from it hangs on it, and is not shaded by it.
 */
public final class Obstacle {
  /** The kinds of obstacle. */
  public enum Shape {
    /** A thin vertical rectangle with {@link #from} and {@link #to} as opposite corners. */
    WALL,
    /**
     * A solid with edges along the axes, from its lowest corner to its highest. A polygon has the
     * shape of the box round it, and {@link #rings} besides.
     */
    BOX
  }

  private final Shape shape;
  private final Vector3 from;
  private final Vector3 to;
  private final List<List<Vector3>> rings;
  private final double lossDb;
  private final String name;
  private final @Nullable Mobility mobility;

  private Obstacle(Shape shape, Vector3 from, Vector3 to, List<List<Vector3>> rings) {
    this(shape, from, to, rings, Double.POSITIVE_INFINITY, "", null);
  }

  private Obstacle(
      Shape shape,
      Vector3 from,
      Vector3 to,
      List<List<Vector3>> rings,
      double lossDb,
      String name,
      @Nullable Mobility mobility) {
    this.shape = shape;
    this.from = from;
    this.to = to;
    this.rings = rings;
    this.lossDb = lossDb;
    this.name = name;
    this.mobility = mobility;
  }

  /**
   * Returns an opaque wall that stands on the line between two feet. Its height may be infinite.
   */
  public static Obstacle wall(Vector3 from, Vector3 to, double heightM) {
    checkArgument(from.isFinite() && to.isFinite(), "a wall's ends must be finite");
    checkArgument(
        from.x() != to.x() || from.y() != to.y(), "a wall's two ends must differ in x or y");
    checkArgument(
        from.z() == to.z(), "a wall's ends are its feet: give them the same z, and a height");
    checkArgument(heightM > 0, "a wall's height must be positive, not %s m", heightM);
    return new Obstacle(Shape.WALL, from, new Vector3(to.x(), to.y(), to.z() + heightM), List.of());
  }

  /** Returns an opaque box between two opposite corners. */
  public static Obstacle box(Vector3 a, Vector3 b) {
    checkArgument(a.isFinite() && b.isFinite(), "a box's corners must be finite");
    checkArgument(
        a.x() != b.x() && a.y() != b.y() && a.z() != b.z(),
        "a box's corners must differ in x, y and z; use a wall for something flat");
    return new Obstacle(
        Shape.BOX,
        new Vector3(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.min(a.z(), b.z())),
        new Vector3(Math.max(a.x(), b.x()), Math.max(a.y(), b.y()), Math.max(a.z(), b.z())),
        List.of());
  }

  /**
   * Returns an opaque upright prism, such as a building. Its footprint may be concave, and its
   * corners, which have one z, may run either way round. Its height may be infinite.
   *
   * @since 0.3.0
   */
  public static Obstacle polygon(List<Vector3> corners, double heightM) {
    return polygonOfRings(List.of(corners), heightM);
  }

  /**
   * As {@link #polygon}, with several rings of corners. A ring within another is a courtyard, and
   * one apart from the others is a further wing.
   *
   * @since 0.3.0
   */
  public static Obstacle polygonOfRings(List<? extends List<Vector3>> rings, double heightM) {
    checkArgument(heightM > 0, "a polygon's height must be positive, not %s m", heightM);
    List<List<Vector3>> tidy = Rings.tidy(rings);
    Vector3 low = tidy.get(0).get(0);
    Vector3 high = low.plus(new Vector3(0, 0, heightM));
    for (Vector3 corner : Iterables.concat(tidy)) {
      low = new Vector3(Math.min(low.x(), corner.x()), Math.min(low.y(), corner.y()), low.z());
      high = new Vector3(Math.max(high.x(), corner.x()), Math.max(high.y(), corner.y()), high.z());
    }
    return new Obstacle(Shape.BOX, low, high, tidy);
  }

  /**
   * Returns this obstacle with a name, for messages.
   *
   * @since 0.3.0
   */
  public Obstacle withName(String name) {
    return new Obstacle(shape, from, to, rings, lossDb, requireNonNull(name), mobility);
  }

  /** Returns this obstacle with a loss for each leg through it. Infinity blocks. */
  public Obstacle withLossDb(double lossDb) {
    checkArgument(lossDb >= 0, "a loss must be 0 dB or more, not %s", lossDb);
    return new Obstacle(shape, from, to, rings, lossDb, name, mobility);
  }

  /**
   * Returns this obstacle on the move. The middle of its footprint follows the track, wherever its
   * corners were given. It starts at the heights given, rises and sinks with the track, and does
   * not turn.
   *
   * @param name names its random stream, as a node's name does
   * @since 0.2.0
   */
  public Obstacle withMobility(String name, Mobility mobility) {
    return new Obstacle(
        shape, from, to, rings, lossDb, requireNonNull(name), requireNonNull(mobility));
  }

  /**
   * Returns this obstacle at rest, moved by an offset.
   *
   * @since 0.2.0
   */
  public Obstacle shifted(Vector3 offset) {
    checkArgument(offset.isFinite(), "an offset must be finite");
    List<List<Vector3>> moved =
        rings.stream().map(ring -> ring.stream().map(offset::plus).toList()).toList();
    return new Obstacle(shape, from.plus(offset), to.plus(offset), moved, lossDb, name, null);
  }

  /**
   * Returns the name given, or else "".
   *
   * @since 0.2.0
   */
  public String name() {
    return name;
  }

  /**
   * Returns how the obstacle moves, if it does.
   *
   * @since 0.2.0
   */
  public Optional<Mobility> mobility() {
    return Optional.ofNullable(mobility);
  }

  public Shape shape() {
    return shape;
  }

  public Vector3 from() {
    return from;
  }

  public Vector3 to() {
    return to;
  }

  /**
   * Returns a polygon's outlines, anticlockwise, and its courtyards, clockwise; none for a wall or
   * a box.
   *
   * @since 0.3.0
   */
  public List<List<Vector3>> rings() {
    return rings;
  }

  public double lossDb() {
    return lossDb;
  }

  /** Returns whether the straight line between two points passes through this obstacle. */
  public boolean obstructs(Vector3 a, Vector3 b) {
    return Solid.of(this).obstructs(a, b);
  }
}
