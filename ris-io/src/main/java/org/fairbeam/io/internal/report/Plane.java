package org.fairbeam.io.internal.report;

import java.util.List;
import org.fairbeam.io.internal.page.Axis;
import org.fairbeam.io.internal.page.Format;
import org.fairbeam.io.internal.page.Json;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Surface;

/**
 * The plane of a map, level or upright: the points {@code u across + v up + offsetM normal}. Along
 * a world axis, u and v are that axis's coordinates.
 */
public record Plane(Vector3 across, Vector3 up, double offsetM) {
  private static final Vector3 X = new Vector3(1, 0, 0);
  private static final Vector3 Y = new Vector3(0, 1, 0);
  private static final Vector3 Z = new Vector3(0, 0, 1);

  public static Plane level(double zM) {
    return new Plane(X, Y, zM);
  }

  /** Returns the plane that shows these users best: level, unless the scene is not. */
  static Plane fit(List<Vector3> users, Surface surface) {
    Vector3 centre = surface.position();
    boolean facesUpOrDown = Math.abs(surface.normal().z()) > 0.7 * surface.normal().length();
    double[] heightsM = users.stream().mapToDouble(Vector3::z).sorted().toArray();
    Plane level = level(users.isEmpty() ? centre.z() : heightsM[users.size() / 2]);
    Plane upright = upright(users, centre);
    double sizeM = rms(users.stream().mapToDouble(centre::distanceTo).toArray());
    double offLevelM = level.misfitM(users);
    double offUprightM = upright.misfitM(users);
    // Of equally good planes, the one that holds the surface's normal shows the beams.
    boolean standsUp =
        facesUpOrDown
            ? offUprightM <= Math.max(offLevelM, 0.02 * sizeM)
            : offLevelM > 0.15 * sizeM && offUprightM < offLevelM / 2;
    return standsUp ? upright : level;
  }

  /** Returns the upright plane through a centre that lies nearest to the users. */
  private static Plane upright(List<Vector3> users, Vector3 centre) {
    double cosines = 0;
    double sines = 0;
    for (Vector3 user : users) {
      Vector3 d = user.minus(centre);
      cosines += d.x() * d.x() - d.y() * d.y();
      sines += 2 * d.x() * d.y();
    }
    double azimuthRad = Math.atan2(sines, cosines + 1e-12) / 2;
    Vector3 across = new Vector3(Math.cos(azimuthRad), Math.sin(azimuthRad), 0);
    if (Math.abs(across.y()) < 0.01 || across.x() < 0.01) {
      across = across.x() < 0.01 ? Y : X;
    }
    return new Plane(across, Z, centre.dot(across.cross(Z)));
  }

  private double misfitM(List<Vector3> points) {
    return rms(points.stream().mapToDouble(this::heightM).toArray());
  }

  private static double rms(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value * value;
    }
    return Math.sqrt(sum / Math.max(1, values.length));
  }

  boolean isLevel() {
    return up.equals(Y);
  }

  Vector3 point(double u, double v) {
    return across.times(u).plus(up.times(v)).plus(across.cross(up).times(offsetM));
  }

  /** Returns u and v, to a millimetre. */
  public double[] project(Vector3 point) {
    return new double[] {Json.round(point.dot(across), 3), Json.round(point.dot(up), 3)};
  }

  /** Returns a point's signed distance from the plane. */
  double heightM(Vector3 point) {
    return point.dot(across.cross(up)) - offsetM;
  }

  public Axis acrossAxis() {
    return Axis.of(across.equals(X) ? "x" : across.equals(Y) ? "y" : "Along " + azimuth(), "m");
  }

  public Axis upAxis() {
    return Axis.of(isLevel() ? "y" : "z", "m");
  }

  /** Returns the plane in words, such as "the plane z = 1.5 m". */
  String describe() {
    if (!across.equals(X) && !across.equals(Y)) {
      return "the upright plane through the surface at " + azimuth();
    }
    String equation = isLevel() ? "z = " : across.equals(X) ? "y = " : "x = ";
    double valueM = !isLevel() && across.equals(X) ? -offsetM : offsetM;
    return "the plane " + equation + Format.significant(Json.round(valueM, 2), 12) + " m";
  }

  private String azimuth() {
    return "azimuth " + Format.fixed(Math.toDegrees(Math.atan2(across.y(), across.x())), 0) + "°";
  }
}
