package org.fairbeam.simulation.internal.site;

import java.util.ArrayList;
import java.util.List;
import org.fairbeam.channel.internal.obstacle.Facade;
import org.fairbeam.mobility.Vector3;

/**
 * A place for a surface on a facade, facing outwards. Its numbers are rounded, so that the lines
 * printed for a scenario are short and give the very site that was run.
 *
 * <p>Sites lie 5 cm off the obstacles that stand still, where the facade has room for the surface
 * and is no party wall.
 *
 * @param widthM how much of the facade it stands for
 */
public record Site(Facade facade, Vector3 position, Vector3 normal, double widthM) {
  private static final double STAND_OFF_M = 0.05;

  /** Returns how many sites {@link #along} finds. */
  public static long count(Facade facade, double zM, double stepM, double widthM, double heightM) {
    boolean fits =
        facade.lengthM() >= widthM
            && zM - heightM / 2 >= facade.from().z()
            && zM + heightM / 2 <= facade.topM();
    return fits ? Math.max(1, (long) (facade.lengthM() / Math.max(stepM, widthM))) : 0;
  }

  /** Returns evenly spaced sites at least a step apart, if a surface of this size fits at all. */
  public static List<Site> along(
      Facade facade, double zM, double stepM, double widthM, double heightM) {
    long count = count(facade, zM, stepM, widthM, heightM);
    Vector3 normal = facade.normal();
    List<Site> sites = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Vector3 foot = facade.foot((i + 0.5) / count).plus(normal.times(STAND_OFF_M));
      sites.add(
          new Site(
              facade,
              new Vector3(round(foot.x(), 100), round(foot.y(), 100), zM),
              new Vector3(round(normal.x(), 1000), round(normal.y(), 1000), 0),
              facade.lengthM() / count));
    }
    return sites;
  }

  private static double round(double value, double scale) {
    return Math.rint(value * scale) / scale + 0.0;
  }
}
