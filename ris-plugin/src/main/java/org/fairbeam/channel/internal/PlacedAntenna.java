package org.fairbeam.channel.internal;

import java.util.Objects;
import org.fairbeam.channel.internal.antenna.RadiationPattern;
import org.fairbeam.mobility.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * One antenna of a node, where it is now.
 *
 * @param node its owner, which names the random streams of its shadowing
 * @param site names those of its fading and multipath, which transmitters on one mast share
 * @param amplitude {@code sqrt(Pt Gt)} or {@code sqrt(Gr)}, at the pattern's peak
 * @param pointing null for a single isotropic antenna
 */
public record PlacedAntenna(
    String node, String site, Vector3 position, double amplitude, @Nullable Pointing pointing) {
  public PlacedAntenna(
      String node, Vector3 position, double amplitude, @Nullable Pointing pointing) {
    this(node, node, position, amplitude, pointing);
  }

  public PlacedAntenna(String node, Vector3 position, double amplitude) {
    this(node, position, amplitude, null);
  }

  /** Returns this antenna with its field scaled. */
  public PlacedAntenna scaled(double factor) {
    return new PlacedAntenna(node, site, position, amplitude * factor, pointing);
  }

  /** Returns the centre of the array that this antenna is part of, or else its own position. */
  public Vector3 centre() {
    return pointing == null ? position : pointing.frame().centre();
  }

  public boolean isDirectional() {
    return pointing != null && !pointing.pattern().equals(RadiationPattern.ISOTROPIC);
  }

  /** Returns the field towards a point, relative to the peak. */
  public double patternTowards(Vector3 point) {
    return pointing == null ? 1 : pointing.amplitude(point.minus(position));
  }

  /** Every cached leg is checked with this, and a record's own is slow until it is compiled. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PlacedAntenna that
        && position.x() == that.position.x()
        && position.y() == that.position.y()
        && position.z() == that.position.z()
        && amplitude == that.amplitude
        && node.equals(that.node)
        && site.equals(that.site)
        && Objects.equals(pointing, that.pointing);
  }

  @Override
  public int hashCode() {
    // An array's antennas share a node. Adding 0 turns -0 into 0, which equals takes it for.
    return Objects.hash(node, position.plus(Vector3.ZERO));
  }
}
