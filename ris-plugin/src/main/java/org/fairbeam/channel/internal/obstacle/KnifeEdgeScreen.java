package org.fairbeam.channel.internal.obstacle;

import org.fairbeam.mobility.Vector3;

/**
 * A thin opaque rectangle with four knife edges: blockage model B of 3GPP TR 38.901, section
 * 7.6.4.2. It passes {@code 1 - (F_h1 + F_h2)(F_w1 + F_w2)} of a field, where {@code F =
 * atan(+-(pi/2) sqrt(pi extra / L)) / pi}, {@code extra} is how much longer the way round that edge
 * is, and the sign is + if the straight way passes on the screen's side of it.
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

  /** Returns the factor on a field; 1 unless the screen's plane lies between the two points. */
  double transmission(Vector3 from, Vector3 to, double wavelengthM) {
    Vector3 a = from.minus(corner);
    Vector3 b = to.minus(corner);
    double sideA = a.dot(normal);
    double sideB = b.dot(normal);
    if (!Solid.separates(sideA, sideB)) {
      return 1;
    }
    double wa = a.dot(along);
    double wb = b.dot(along);
    double ha = a.dot(up);
    double hb = b.dot(up);
    double inWidth =
        edge(wa, sideA, wb, sideB, ha - hb, wavelengthM)
            + edge(widthM - wa, sideA, widthM - wb, sideB, ha - hb, wavelengthM);
    double inHeight =
        edge(ha, sideA, hb, sideB, wa - wb, wavelengthM)
            + edge(heightM - ha, sideA, heightM - hb, sideB, wa - wb, wavelengthM);
    return 1 - inWidth * inHeight;
  }

  /**
   * Returns F for two ends that lie so far inwards of an edge, off the plane, and apart along it.
   */
  private static double edge(
      double inA, double offA, double inB, double offB, double apartM, double wavelengthM) {
    if (Double.isInfinite(inA)) {
      return 0.5;
    }
    double roundM = Math.sqrt(inA * inA + offA * offA) + Math.sqrt(inB * inB + offB * offB);
    double straightSquared = (inA - inB) * (inA - inB) + (offA - offB) * (offA - offB);
    double extraM =
        Math.sqrt(roundM * roundM + apartM * apartM) - Math.sqrt(straightSquared + apartM * apartM);
    double f = Math.atan(Math.PI / 2 * Math.sqrt(Math.PI * Math.max(0, extraM) / wavelengthM));
    return Math.copySign(f / Math.PI, inA * Math.abs(offB) + inB * Math.abs(offA));
  }
}
