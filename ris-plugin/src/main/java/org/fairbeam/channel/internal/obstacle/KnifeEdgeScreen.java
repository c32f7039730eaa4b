package org.fairbeam.channel.internal.obstacle;

import org.fairbeam.mobility.Vector3;

/**
 * A thin opaque rectangle with four knife edges, which it marks in a hop's {@link Silhouette} by
 * their detours: how much longer the way round an edge is than the straight one.
 *
 * @param along a unit vector from the corner along the width
 * @param up a unit vector from the corner along the height, which may be infinite
 */
record KnifeEdgeScreen(
    Vector3 corner, Vector3 along, double widthM, Vector3 up, double heightM, Vector3 normal) {
  static KnifeEdgeScreen of(Vector3 corner, Vector3 width, Vector3 up, double heightM) {
    Vector3 along = width.times(1 / width.length());
    return new KnifeEdgeScreen(corner, along, width.length(), up, heightM, along.cross(up));
  }

  static KnifeEdgeScreen of(Facade facade) {
    Vector3 foot = facade.from();
    return of(foot, facade.to().minus(foot), Solid.UP, facade.topM() - foot.z());
  }

  /** Marks this screen if its plane lies between the two ends, and returns whether it does. */
  boolean markAcross(Vector3 from, Vector3 to, Silhouette silhouette) {
    Vector3 a = local(from);
    Vector3 b = local(to);
    if (!Solid.separates(a.z(), b.z())) {
      return false;
    }
    // Seen from the other side, a screen's width runs the other way.
    double handed = Math.signum(a.z());
    silhouette.addAcross(
        handed * sidewaysM(0, a, b),
        handed * sidewaysM(widthM, a, b),
        upwardsM(0, a, b),
        upwardsM(heightM, a, b));
    return true;
  }

  /**
   * Marks what lies between the two ends of a screen that has both on one side, as a room's side
   * wall has for someone in it. If it reaches past an end, it closes all wider ways round.
   */
  void markBeside(Vector3 from, Vector3 to, Silhouette silhouette) {
    Vector3 a = local(from);
    Vector3 b = local(to);
    double offM = Math.abs(a.z()) + Math.abs(b.z());
    if (offM < Solid.TOUCH_M || a.x() == b.x()) {
      return;
    }
    double slope = (b.z() - a.z()) / (b.x() - a.x());
    double firstAbreastM = Math.min(a.x() + slope * a.z(), b.x() + slope * b.z());
    double lastAbreastM = Math.max(a.x() + slope * a.z(), b.x() + slope * b.z());
    double startM = Math.max(0, firstAbreastM);
    double endM = Math.min(widthM, lastAbreastM);
    if (startM >= endM) {
      return;
    }
    double mirrorM = (a.x() * Math.abs(b.z()) + b.x() * Math.abs(a.z())) / offM;
    double nearM = roundSideM(Math.max(startM, Math.min(endM, mirrorM)), a, b);
    double farM =
        firstAbreastM >= 0 || lastAbreastM <= widthM
            ? Double.POSITIVE_INFINITY
            : Math.max(roundSideM(startM, a, b), roundSideM(endM, a, b));
    double middleM = (startM + endM) / 2;
    double side = Math.copySign(1, (middleM - b.x()) * a.z() - (middleM - a.x()) * b.z());
    silhouette.add(side * nearM, side * farM, upwardsM(0, a, b), upwardsM(heightM, a, b));
  }

  double distanceM(Vector3 point) {
    Vector3 p = local(point);
    return p.distanceTo(
        new Vector3(
            Math.max(0, Math.min(widthM, p.x())), Math.max(0, Math.min(heightM, p.y())), 0));
  }

  /** Returns a point as x along the width, y along the height, and z off the plane. */
  private Vector3 local(Vector3 point) {
    Vector3 offset = point.minus(corner);
    return new Vector3(offset.dot(along), offset.dot(up), offset.dot(normal));
  }

  private static double roundSideM(double atM, Vector3 a, Vector3 b) {
    return Math.abs(sidewaysM(atM, a, b));
  }

  private static double sidewaysM(double atM, Vector3 a, Vector3 b) {
    return detourM(atM - a.x(), a.z(), atM - b.x(), b.z(), a.y() - b.y());
  }

  /** For a screen beside the hop, this is relative to the way that it mirrors. */
  private static double upwardsM(double atM, Vector3 a, Vector3 b) {
    return detourM(atM - a.y(), Math.abs(a.z()), atM - b.y(), -Math.abs(b.z()), a.x() - b.x());
  }

  /**
   * Returns the detour round an edge that lies so far beyond two ends, which are off the plane, and
   * apart along the edge. It is negative if the straight way passes beyond the edge.
   */
  private static double detourM(double inA, double offA, double inB, double offB, double apartM) {
    if (Double.isInfinite(inA)) {
      return inA;
    }
    double roundM = Math.sqrt(inA * inA + offA * offA) + Math.sqrt(inB * inB + offB * offB);
    double straightSquared = (inA - inB) * (inA - inB) + (offA - offB) * (offA - offB);
    double extraM =
        Math.sqrt(roundM * roundM + apartM * apartM) - Math.sqrt(straightSquared + apartM * apartM);
    return Math.copySign(Math.max(0, extraM), inA * Math.abs(offB) + inB * Math.abs(offA));
  }
}
