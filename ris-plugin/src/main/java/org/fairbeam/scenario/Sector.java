package org.fairbeam.scenario;

import static com.google.common.base.Preconditions.checkArgument;
import static org.fairbeam.scenario.internal.key.NodeKeys.MAX_ANCHORS;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fairbeam.mobility.Vector3;

/**
 * An angular sector to cover with a wide beam: {@code users[].sector}.
 *
 * <pre>{@code
 * Sector.of(30, toRadians(20), toRadians(32), 0, 0).withAnchors(21).points(surface, wavelengthM)
 * }</pre>
 */
public final class Sector {

  private static final double SPACING_BEAMWIDTHS = 0.4;

  private final double rangeM;
  private final double thetaFromRad;
  private final double thetaToRad;
  private final double phiFromRad;
  private final double phiToRad;
  private final int anchors;

  private Sector(
      double rangeM,
      double thetaFromRad,
      double thetaToRad,
      double phiFromRad,
      double phiToRad,
      int anchors) {
    this.rangeM = rangeM;
    this.thetaFromRad = thetaFromRad;
    this.thetaToRad = thetaToRad;
    this.phiFromRad = phiFromRad;
    this.phiToRad = phiToRad;
    this.anchors = anchors;
  }

  /**
   * {@code r}, {@code theta} and {@code phi}. A negative theta lies on the far side of the normal.
   */
  public static Sector of(
      double rangeM, double thetaFromRad, double thetaToRad, double phiFromRad, double phiToRad) {
    checkArgument(rangeM > 0 && Double.isFinite(rangeM), "r must be positive, not %s m", rangeM);
    checkArgument(
        Math.abs(thetaFromRad) < Math.PI / 2 && Math.abs(thetaToRad) < Math.PI / 2,
        "theta must lie between -90 and 90 deg, in front of the surface");
    checkArgument(Math.abs(phiToRad - phiFromRad) <= 2 * Math.PI, "phi must span at most 360 deg");
    return new Sector(rangeM, thetaFromRad, thetaToRad, phiFromRad, phiToRad, 0);
  }

  /**
   * {@code anchors}: points along each angle that has a span. By default, as the beamwidth needs.
   */
  public Sector withAnchors(int anchors) {
    checkArgument(
        anchors >= 2 && anchors <= MAX_ANCHORS,
        "anchors must be from 2 to %s, not %s",
        MAX_ANCHORS,
        anchors);
    return new Sector(rangeM, thetaFromRad, thetaToRad, phiFromRad, phiToRad, anchors);
  }

  /** Returns the anchor points, for {@link User#covering}. */
  public ImmutableList<Vector3> points(Surface surface, double wavelengthM) {
    double apertureM = Math.max(surface.rows(), surface.columns()) * surface.spacingM(wavelengthM);
    double stepRad = SPACING_BEAMWIDTHS * wavelengthM / apertureM;
    List<Vector3> points = new ArrayList<>();
    for (double theta : spread(thetaFromRad, thetaToRad, stepRad)) {
      for (double phi : spread(phiFromRad, phiToRad, stepRad / Math.abs(Math.sin(theta)))) {
        points.add(surface.pointAt(rangeM, theta, phi));
      }
      checkArgument(
          points.size() <= MAX_ANCHORS,
          "the sector needs more than %s anchors; narrow it or set fewer anchors",
          MAX_ANCHORS);
    }
    return ImmutableList.copyOf(points);
  }

  private double[] spread(double fromRad, double toRad, double stepRad) {
    double needed = Math.min(MAX_ANCHORS, Math.ceil(Math.abs(toRad - fromRad) / stepRad));
    int gaps = anchors > 0 && fromRad != toRad ? anchors - 1 : (int) needed;
    return IntStream.rangeClosed(0, gaps)
        .mapToDouble(i -> fromRad + (toRad - fromRad) * i / Math.max(1, gaps))
        .toArray();
  }
}
