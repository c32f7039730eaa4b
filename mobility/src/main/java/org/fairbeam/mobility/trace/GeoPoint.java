package org.fairbeam.mobility.trace;

import static com.google.common.base.Preconditions.checkArgument;

/** A place on the WGS84 ellipsoid. */
public record GeoPoint(double latitudeDeg, double longitudeDeg) {
  public GeoPoint {
    checkArgument(
        Math.abs(latitudeDeg) <= 90, "latitude %s is outside -90 to 90 degrees", latitudeDeg);
    checkArgument(
        Math.abs(longitudeDeg) <= 180, "longitude %s is outside -180 to 180 degrees", longitudeDeg);
  }
}
