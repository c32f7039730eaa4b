package org.fairbeam.mobility;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * A level circle at constant speed.
 *
 * <pre>{@code
 * Track drone = Circle.around(new Vector3(0, 40, 30), 25, 8).withStartAngle(Math.PI / 2);
 * }</pre>
 */
public final class Circle implements Track {
  private final Vector3 centre;
  private final double radiusM;
  private final double rateRadPerS;
  private final double startAngleRad;

  private Circle(Vector3 centre, double radiusM, double rateRadPerS, double startAngleRad) {
    checkArgument(Math.abs(rateRadPerS) <= 1e9, "the speed is too high for the radius");
    checkArgument(Double.isFinite(startAngleRad), "the start angle must be finite");
    this.centre = centre;
    this.radiusM = radiusM;
    this.rateRadPerS = rateRadPerS;
    this.startAngleRad = startAngleRad;
  }

  /** Returns a circle that starts on the centre's +x side and runs anticlockwise from above. */
  public static Circle around(Vector3 centre, double radiusM, double speedMps) {
    checkArgument(centre.isFinite(), "a position must be finite, not %s", centre);
    checkArgument(
        radiusM > 0 && Double.isFinite(radiusM), "the radius must be above 0, not %s", radiusM);
    return new Circle(centre, radiusM, Checks.notNegative(speedMps, "a speed") / radiusM, 0);
  }

  public Circle clockwise() {
    return new Circle(centre, radiusM, -Math.abs(rateRadPerS), startAngleRad);
  }

  /** Sets the angle at time 0, from +x towards +y. */
  public Circle withStartAngle(double angleRad) {
    return new Circle(centre, radiusM, rateRadPerS, angleRad);
  }

  /** Returns the model in which each node draws its own start angle. */
  public Mobility withRandomStart() {
    return (seed, node) -> withStartAngle(new Draws(Draws.stream(seed, node), 0).angleRad());
  }

  @Override
  public Vector3 position(double timeS) {
    return centre.plus(outwards(timeS).times(radiusM));
  }

  @Override
  public Vector3 velocity(double timeS) {
    return new Vector3(0, 0, rateRadPerS * radiusM).cross(outwards(timeS));
  }

  private Vector3 outwards(double timeS) {
    double angleRad = startAngleRad + rateRadPerS * timeS;
    return new Vector3(StrictMath.cos(angleRad), StrictMath.sin(angleRad), 0);
  }
}
