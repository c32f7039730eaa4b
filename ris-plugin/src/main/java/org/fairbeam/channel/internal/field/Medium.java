package org.fairbeam.channel.internal.field;

import java.util.Map;
import org.fairbeam.channel.Decibels;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.PathLoss;
import org.fairbeam.channel.internal.Complex;
import org.fairbeam.channel.internal.PlacedAntenna;
import org.fairbeam.channel.internal.law.Span;
import org.fairbeam.channel.internal.obstacle.Obstacles;
import org.fairbeam.mobility.Vector3;

/** The space between the nodes at one instant: a wavelength, laws of path loss and obstacles. */
public final class Medium {
  private final double wavelengthM;
  private final Map<Hop, PathLoss> laws;
  private final Obstacles obstacles;
  private final boolean isOpenBeyondSurfaces;

  /** Takes a law for each hop that is not free space. */
  public Medium(double wavelengthM, Map<Hop, PathLoss> laws, Obstacles obstacles) {
    this(wavelengthM, laws, obstacles, false);
  }

  private Medium(
      double wavelengthM,
      Map<Hop, PathLoss> laws,
      Obstacles obstacles,
      boolean isOpenBeyondSurfaces) {
    this.wavelengthM = wavelengthM;
    this.laws = laws;
    this.obstacles = obstacles;
    this.isOpenBeyondSurfaces = isOpenBeyondSurfaces;
  }

  /** Returns this medium with free space on the way out of a surface, as for its pattern. */
  public Medium openBeyondSurfaces() {
    return new Medium(wavelengthM, laws, obstacles, true);
  }

  double wavelengthM() {
    return wavelengthM;
  }

  /** Returns the factor on a whole leg: its law, and the obstacles that cast sharp shadows. */
  double transmission(PlacedAntenna antenna, Vector3 centre, Hop hop) {
    if (isOpen(hop)) {
      return 1;
    }
    double passed = obstacles.sharpShadows(antenna.position(), centre);
    PathLoss law = laws.get(hop);
    if (law == null) {
      return passed;
    }
    double freeSpaceDb = Span.between(antenna.centre(), centre, wavelengthM).freeSpaceDb();
    return passed
        * Decibels.toRatio((freeSpaceDb - law.lossDb(antenna.centre(), centre, wavelengthM)) / 2);
  }

  boolean diffracts(Hop hop) {
    return obstacles.castSoftShadows() && !isOpen(hop);
  }

  /** Returns the factor that diffracting obstacles put on a field between two points. */
  double softShadows(Vector3 from, Vector3 to) {
    return obstacles.softShadows(from, to, wavelengthM);
  }

  /** Returns {@code sqrt(Pt Gt Gr) L/(4 pi r) exp(-j k r)}, with the spreading capped at 1. */
  Complex directField(PlacedAntenna transmitter, PlacedAntenna receiver) {
    Vector3 from = transmitter.position();
    Vector3 to = receiver.position();
    double distanceM = from.distanceTo(to);
    double spreading = wavelengthM / (4 * Math.PI * distanceM);
    PathLoss law = laws.get(Hop.DIRECT);
    if (law != null) {
      double centresM = transmitter.centre().distanceTo(to);
      spreading =
          Decibels.toRatio(-law.lossDb(transmitter.centre(), to, wavelengthM) / 2)
              * (distanceM == centresM ? 1 : centresM / distanceM);
    }
    double amplitude = transmitter.amplitude() * receiver.amplitude() * Math.min(1, spreading);
    double patterns = transmitter.patternTowards(to) * receiver.patternTowards(from);
    return Complex.delay(distanceM, wavelengthM)
        .times(amplitude * obstacles.sharpShadows(from, to) * softShadows(from, to) * patterns);
  }

  private boolean isOpen(Hop hop) {
    return isOpenBeyondSurfaces && hop == Hop.FROM_SURFACE;
  }
}
