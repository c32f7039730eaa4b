package org.fairbeam.mobility.trace.internal.recording;

import org.fairbeam.mobility.Vector3;
import org.fairbeam.mobility.trace.GeoPoint;

/** The east/north plane that touches the WGS84 ellipsoid at an origin. */
public final class TangentPlane {
  private static final double RADIUS_M = 6_378_137;
  private static final double FLATTENING = 1 / 298.257223563;
  private static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

  private final Vector3 origin;
  private final Vector3 east;
  private final Vector3 north;

  public TangentPlane(GeoPoint at) {
    double lat = Math.toRadians(at.latitudeDeg());
    double lon = Math.toRadians(at.longitudeDeg());
    origin = earthCentred(at);
    east = new Vector3(-Math.sin(lon), Math.cos(lon), 0);
    north =
        new Vector3(-Math.sin(lat) * Math.cos(lon), -Math.sin(lat) * Math.sin(lon), Math.cos(lat));
  }

  /** Returns metres east and north of the origin, and as z the distance from it. */
  public Vector3 project(GeoPoint point) {
    Vector3 offset = earthCentred(point).minus(origin);
    return new Vector3(offset.dot(east), offset.dot(north), offset.length());
  }

  /** Returns the straight distance between two places. */
  public static double distanceM(GeoPoint one, GeoPoint other) {
    return earthCentred(one).distanceTo(earthCentred(other));
  }

  private static Vector3 earthCentred(GeoPoint point) {
    double lat = Math.toRadians(point.latitudeDeg());
    double lon = Math.toRadians(point.longitudeDeg());
    double sin = Math.sin(lat);
    double normalM = RADIUS_M / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
    double fromAxisM = normalM * Math.cos(lat);
    return new Vector3(
        fromAxisM * Math.cos(lon),
        fromAxisM * Math.sin(lon),
        normalM * (1 - ECCENTRICITY_SQUARED) * sin);
  }
}
