package org.fairbeam.channel.internal.field;

import java.util.Map;
import org.fairbeam.channel.Decibels;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.PathLoss;
import org.fairbeam.channel.internal.Complex;
import org.fairbeam.channel.internal.PlacedAntenna;
import org.fairbeam.channel.internal.law.Span;
import org.fairbeam.channel.internal.obstacle.Mounting;
import org.fairbeam.channel.internal.obstacle.Obstacles;
import org.fairbeam.channel.internal.obstacle.Shadow;
import org.fairbeam.mobility.Vector3;

/** The space between the nodes at one instant: a wavelength, laws of path loss and obstacles. */
public final class Medium {
  private final double wavelengthM;
  private final Map<Hop, PathLoss> laws;
  private final Map<Hop, PathLoss> blockedLaws;
  private final Obstacles obstacles;
  private final boolean isOpenBeyondSurfaces;

  /** What lies between an antenna and a surface: a factor on the whole leg, and its shadow. */
  record Passage(double factor, Shadow shadow) {
    static final Passage OPEN = new Passage(1, Shadow.NONE);
    static final Passage SHUT = new Passage(0, Shadow.NONE);
  }

  /**
   * Takes a law for each hop that is not free space, and one for each hop that has another where a
   * fixed obstacle blocks it.
   */
  public Medium(
      double wavelengthM,
      Map<Hop, PathLoss> laws,
      Map<Hop, PathLoss> blockedLaws,
      Obstacles obstacles) {
    this(wavelengthM, laws, blockedLaws, obstacles, false);
  }

  private Medium(
      double wavelengthM,
      Map<Hop, PathLoss> laws,
      Map<Hop, PathLoss> blockedLaws,
      Obstacles obstacles,
      boolean isOpenBeyondSurfaces) {
    this.wavelengthM = wavelengthM;
    this.laws = laws;
    this.blockedLaws = blockedLaws;
    this.obstacles = obstacles;
    this.isOpenBeyondSurfaces = isOpenBeyondSurfaces;
  }

  /** Returns this medium with free space on the way out of a surface, as for its pattern. */
  public Medium openBeyondSurfaces() {
    return new Medium(wavelengthM, laws, blockedLaws, obstacles, true);
  }

  double wavelengthM() {
    return wavelengthM;
  }

  public Obstacles obstacles() {
    return obstacles;
  }

  /** Returns whether a hop takes its blocked law. The centres of its ends decide. */
  boolean isBlocked(PlacedAntenna antenna, Mounting end, Hop hop) {
    return blockedLaws.containsKey(hop)
        && !isOpen(hop)
        && !obstacles.isInSight(antenna.centre(), end.openCentre());
  }

  Passage passage(PlacedAntenna antenna, Mounting surface, Hop hop) {
    if (isOpen(hop)) {
      return Passage.OPEN;
    }
    boolean isBlocked = isBlocked(antenna, surface, hop);
    Shadow shadow = shadow(antenna, surface, hop, isBlocked);
    PathLoss law = (isBlocked ? blockedLaws : laws).get(hop);
    if (law == null) {
      return new Passage(shadow.sharp(), shadow);
    }
    Vector3 centre = surface.centre();
    double freeSpaceDb = Span.between(antenna.centre(), centre, wavelengthM).freeSpaceDb();
    double excessDb = law.lossDb(antenna.centre(), centre, wavelengthM) - freeSpaceDb;
    return new Passage(shadow.sharp() * Decibels.toRatio(-excessDb / 2), shadow);
  }

  /** Under two laws, an array's centre stands for all its antennas. */
  private Shadow shadow(PlacedAntenna antenna, Mounting end, Hop hop, boolean isBlocked) {
    Vector3 from = blockedLaws.containsKey(hop) ? antenna.centre() : antenna.position();
    return obstacles.shadow(from, end, wavelengthM, !isBlocked);
  }

  /** Returns {@code sqrt(Pt Gt Gr) L/(4 pi r) exp(-j k r)}, with the spreading capped at 1. */
  Complex directField(PlacedAntenna transmitter, PlacedAntenna receiver, boolean isBlocked) {
    Vector3 from = transmitter.position();
    Vector3 to = receiver.position();
    double distanceM = from.distanceTo(to);
    double spreading = wavelengthM / (4 * Math.PI * distanceM);
    PathLoss law = (isBlocked ? blockedLaws : laws).get(Hop.DIRECT);
    if (law != null) {
      double centresM = transmitter.centre().distanceTo(to);
      spreading =
          Decibels.toRatio(-law.lossDb(transmitter.centre(), to, wavelengthM) / 2)
              * (distanceM == centresM ? 1 : centresM / distanceM);
    }
    double amplitude = transmitter.amplitude() * receiver.amplitude() * Math.min(1, spreading);
    double patterns = transmitter.patternTowards(to) * receiver.patternTowards(from);
    Shadow shadow = shadow(transmitter, Mounting.point(to), Hop.DIRECT, isBlocked);
    return Complex.delay(distanceM, wavelengthM)
        .times(amplitude * shadow.sharp() * shadow.soft(from, to) * patterns);
  }

  private boolean isOpen(Hop hop) {
    return isOpenBeyondSurfaces && hop == Hop.FROM_SURFACE;
  }
}
