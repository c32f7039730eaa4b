package org.fairbeam.channel.internal.obstacle;

import org.fairbeam.mobility.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * One end of a hop among obstacles: a point, or a surface that may hang on a facade. A map's walls
 * are never exact, so the shadows on a surface that hangs are those just in front of the facade.
 *
 * @param radiusM how far its elements are from the centre
 */
public record Mounting(Vector3 centre, double radiusM, @Nullable Facade facade) {
  /** A surface hangs on a facade within this distance, on either side. */
  static final double REACH_M = 0.25 + Solid.TOUCH_M;

  private static final double STAND_OFF_M = 10 * Solid.TOUCH_M;

  public static Mounting point(Vector3 at) {
    return new Mounting(at, 0, null);
  }

  /** Returns how squarely a surface faces away from a facade, from 0 if it does not hang to 1. */
  static double fit(Facade facade, Vector3 centre, Vector3 normal) {
    double cosine = facade.normal().dot(normal) / normal.length();
    double frontM = facade.frontM(centre);
    double beyondM = (Math.abs(facade.part(centre) - 0.5) - 0.5) * facade.lengthM();
    // A wall has two fronts, and a surface that looks along it stays on its own side.
    boolean isBehindWall = frontM < -Solid.TOUCH_M && Solid.of(facade.obstacle()) instanceof Wall;
    boolean hangs =
        Math.abs(frontM) <= REACH_M
            && beyondM <= SolidIndex.JOINT_M
            && centre.z() >= facade.from().z()
            && centre.z() <= facade.topM()
            && cosine > (isBehindWall ? 0.5 : 1e-6);
    return hangs ? cosine : 0;
  }

  public Vector3 openCentre() {
    return inTheOpen(centre);
  }

  /** Returns where the shadows on a point of this end are taken. */
  public Vector3 inTheOpen(Vector3 point) {
    double lackM = facade == null ? 0 : STAND_OFF_M - facade.frontM(point);
    return facade == null || lackM <= 0 ? point : point.plus(facade.normal().times(lackM));
  }
}
