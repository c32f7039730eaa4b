package org.fairbeam.channel;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.fairbeam.channel.internal.obstacle.Solid;
import org.fairbeam.mobility.Mobility;
import org.fairbeam.mobility.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * A wall or a box that blocks, or attenuates, every straight leg that passes through it.
 *
 * <pre>{@code
 * Obstacle.wall(new Vector3(0, 10, 0), new Vector3(20, 10, 0), 3).withLossDb(12)
 * }</pre>
 *
 * <p>A leg that only starts or ends on an obstacle is free, so a surface can hang on a wall.
 */
public final class Obstacle {
  /** The kinds of obstacle. */
  public enum Shape {
    /** A thin vertical rectangle with {@link #from} and {@link #to} as opposite corners. */
    WALL,
    /** A solid with edges along the axes, from its lowest corner to its highest. */
    BOX
  }

  private final Shape shape;
  private final Vector3 from;
  private final Vector3 to;
  private final double lossDb;
  private final String name;
  private final @Nullable Mobility mobility;

  private Obstacle(Shape shape, Vector3 from, Vector3 to, double lossDb) {
    this(shape, from, to, lossDb, "", null);
  }

  private Obstacle(
      Shape shape,
      Vector3 from,
      Vector3 to,
      double lossDb,
      String name,
      @Nullable Mobility mobility) {
    this.name = name;
    this.mobility = mobility;
    this.shape = shape;
    this.from = from;
    this.to = to;
    this.lossDb = lossDb;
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
    return new Obstacle(
        Shape.WALL, from, new Vector3(to.x(), to.y(), to.z() + heightM), Double.POSITIVE_INFINITY);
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
        Double.POSITIVE_INFINITY);
  }

  /** Returns this obstacle with a loss for each leg through it. Infinity blocks. */
  public Obstacle withLossDb(double lossDb) {
    checkArgument(lossDb >= 0, "a loss must be 0 dB or more, not %s", lossDb);
    return new Obstacle(shape, from, to, lossDb, name, mobility);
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
    return new Obstacle(shape, from, to, lossDb, requireNonNull(name), requireNonNull(mobility));
  }

  /**
   * Returns this obstacle at rest, moved by an offset.
   *
   * @since 0.2.0
   */
  public Obstacle shifted(Vector3 offset) {
    checkArgument(offset.isFinite(), "an offset must be finite");
    return new Obstacle(shape, from.plus(offset), to.plus(offset), lossDb, name, null);
  }

  /**
   * Returns the name given with the mobility, or else "".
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

  public double lossDb() {
    return lossDb;
  }

  /** Returns whether the straight line between two points passes through this obstacle. */
  public boolean obstructs(Vector3 a, Vector3 b) {
    return Solid.of(this).obstructs(a, b);
  }
}
