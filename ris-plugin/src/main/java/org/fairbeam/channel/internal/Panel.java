package org.fairbeam.channel.internal;

import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.fairbeam.mobility.Vector3;

/** A surface's pose and size: the frame x', y', z' in which its elements lie on a grid. */
public record Panel(
    Vector3 centre,
    Vector3 across,
    Vector3 up,
    Vector3 normal,
    int rows,
    int columns,
    double spacingM) {
  /** Nearer to the plane than this, a point counts as behind it; cos(90 deg) is not quite 0. */
  private static final double IN_PLANE_M = 1e-9;

  public static Panel of(Vector3 centre, Vector3 normal, int rows, int columns, double spacingM) {
    Vector3 z = unit(normal);
    // A normal that is vertical but for rounding must not spin the surface.
    boolean vertical = Math.hypot(z.x(), z.y()) < 1e-14;
    Vector3 x = vertical ? new Vector3(1, 0, 0) : unit(new Vector3(-z.y(), z.x(), 0));
    return new Panel(centre, x, z.cross(x), z, rows, columns, spacingM);
  }

  private static Vector3 unit(Vector3 v) {
    double length = Math.hypot(Math.hypot(v.x(), v.y()), v.z());
    return new Vector3(v.x() / length, v.y() / length, v.z() / length);
  }

  public int elements() {
    return rows * columns;
  }

  /** Returns the point of the surface's plane with these coordinates along x' and y'. */
  public Vector3 toWorld(double xM, double yM) {
    return new Vector3(
        centre.x() + xM * across.x() + yM * up.x(),
        centre.y() + xM * across.y() + yM * up.y(),
        centre.z() + xM * across.z() + yM * up.z());
  }

  /** Returns where an element is; they are counted row after row. */
  public Vector3 element(int index) {
    return toWorld(acrossM(index % columns), upM(index / columns));
  }

  /** Returns a column's coordinate along x'. */
  public double acrossM(int column) {
    return (column - (columns - 1) / 2.0) * spacingM;
  }

  /** Returns a row's coordinate along y'. */
  public double upM(int row) {
    return (row - (rows - 1) / 2.0) * spacingM;
  }

  /** Returns this panel at another place, and turned about the vertical. */
  public Panel moved(Vector3 to, double turnRad) {
    return new Panel(
        to,
        turned(across, turnRad),
        turned(up, turnRad),
        turned(normal, turnRad),
        rows,
        columns,
        spacingM);
  }

  /** Returns a vector turned about the vertical, anticlockwise as seen from above. */
  public static Vector3 turned(Vector3 v, double turnRad) {
    double cos = Math.cos(turnRad);
    double sin = Math.sin(turnRad);
    return new Vector3(cos * v.x() - sin * v.y(), sin * v.x() + cos * v.y(), v.z());
  }

  public Vector3 toLocal(Vector3 world) {
    Vector3 offset = world.minus(centre);
    return new Vector3(offset.dot(across), offset.dot(up), offset.dot(normal));
  }

  public Vector3 pointAt(double rangeM, double thetaRad, double phiRad) {
    double lateralM = rangeM * Math.sin(thetaRad);
    return centre
        .plus(across.times(lateralM * Math.cos(phiRad)))
        .plus(up.times(lateralM * Math.sin(phiRad)))
        .plus(normal.times(rangeM * Math.cos(thetaRad)));
  }

  public boolean faces(Vector3 world) {
    return world.minus(centre).dot(normal) > IN_PLANE_M;
  }

  /** Returns whether a point lies on the surface itself, to a hundredth of the spacing. */
  public boolean holds(Vector3 world) {
    Vector3 local = toLocal(world);
    return Math.abs(local.z()) <= spacingM / 100
        && Math.abs(local.x()) <= columns * spacingM / 2
        && Math.abs(local.y()) <= rows * spacingM / 2;
  }

  /**
   * Returns the part of its power that a beam from one point onto another keeps, if the phases stay
   * and the frequency moves by this many radians for each metre of path. It is the product of the
   * array factors of the middle row and the middle column.
   */
  public double squintGain(Vector3 from, Vector3 to, double offsetRadPerM) {
    ToDoubleFunction<Vector3> phaseRad =
        at -> offsetRadPerM * (from.distanceTo(at) + at.distanceTo(to));
    return arrayGain(columns, n -> phaseRad.applyAsDouble(toWorld(acrossM(n), 0)))
        * arrayGain(rows, n -> phaseRad.applyAsDouble(toWorld(0, upM(n))));
  }

  private static double arrayGain(int elements, IntToDoubleFunction phaseRad) {
    Complex sum = Complex.ZERO;
    for (int n = 0; n < elements; n++) {
      sum = sum.plus(Complex.phasor(phaseRad.applyAsDouble(n)));
    }
    return sum.times(1.0 / elements).power();
  }

  /**
   * Returns how far apart two points are in beamwidths: at 1, a beam focused on one has its first
   * null at the other. Range counts too, since a large surface focuses in depth.
   */
  public double beamwidthsBetween(Vector3 a, Vector3 b, double wavelengthM) {
    Vector3 p = toLocal(a);
    Vector3 q = toLocal(b);
    double inverseP = 1 / Math.max(p.length(), spacingM);
    double inverseQ = 1 / Math.max(q.length(), spacingM);
    double widthM = columns == 1 ? 0 : columns * spacingM;
    double heightM = rows == 1 ? 0 : rows * spacingM;
    double u = (p.x() * inverseP - q.x() * inverseQ) * widthM;
    double v = (p.y() * inverseP - q.y() * inverseQ) * heightM;
    double depth = (inverseP - inverseQ) * (widthM * widthM + heightM * heightM) / 16;
    return Math.sqrt(u * u + v * v + depth * depth) / wavelengthM;
  }
}
