package org.fairbeam.scenario;

import java.util.Optional;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.internal.key.Key;
import org.fairbeam.scenario.internal.key.NodeKeys;

/**
 * The {@code antenna} of a transmitter or user: its pattern, where it points, and whether it is an
 * array. The node's gain is the pattern's peak.
 *
 * <pre>{@code
 * feed.withGainDbi(21).withAntenna(Antenna.horn().towards("ris"))
 * }</pre>
 *
 * <p>Its frame is that of a {@link Surface} whose normal is the boresight. It points at the first
 * surface unless told otherwise.
 *
 * @since 0.2.0
 */
public final class Antenna {
  /** How the gain depends on direction. More patterns may come. */
  public enum Pattern {
    ISOTROPIC,
    /** {@code G0 cos(angle)^(G0/2 - 1)}, and 0 behind. It needs a gain of 3.01 dBi or more. */
    HORN,
    /** The element of 3GPP TR 38.901, table 7.3-1: 65 degrees wide, and at most 30 dB down. */
    SECTOR
  }

  private static final Object TRAVEL = new Object();

  private final Settings settings;

  private Antenna(Settings settings) {
    this.settings = settings;
  }

  private <T> Antenna with(Key<T> key, T value) {
    return new Antenna(settings.with(key, value));
  }

  /** {@code pattern}. */
  public static Antenna of(Pattern pattern) {
    return new Antenna(Settings.NONE).with(NodeKeys.PATTERN, pattern);
  }

  public static Antenna isotropic() {
    return of(Pattern.ISOTROPIC);
  }

  public static Antenna horn() {
    return of(Pattern.HORN);
  }

  public static Antenna sector() {
    return of(Pattern.SECTOR);
  }

  /** {@code towards} a surface, transmitter or user, which is followed as it moves. */
  public Antenna towards(String name) {
    return with(NodeKeys.TOWARDS, name);
  }

  /** {@code towards} a point. */
  public Antenna towards(Vector3 point) {
    return with(NodeKeys.TOWARDS, point);
  }

  /** {@code towards: travel}: the way that the node moves, or last moved. */
  public Antenna towardsTravel() {
    return with(NodeKeys.TOWARDS, TRAVEL);
  }

  /** {@code rows} and {@code columns} of an array, which only a transmitter can have. */
  public Antenna withArray(int rows, int columns) {
    return with(NodeKeys.ROWS, rows).with(NodeKeys.COLUMNS, columns);
  }

  /** {@code spacing:} of an array, half a wavelength by default. */
  public Antenna withSpacingM(double spacingM) {
    return with(NodeKeys.SPACING, spacingM);
  }

  public Pattern pattern() {
    return settings.get(NodeKeys.PATTERN);
  }

  public Optional<String> targetName() {
    return target(String.class);
  }

  public Optional<Vector3> targetPoint() {
    return target(Vector3.class);
  }

  private <T> Optional<T> target(Class<T> type) {
    Object target = settings.given().get(NodeKeys.TOWARDS);
    return type.isInstance(target) ? Optional.of(type.cast(target)) : Optional.empty();
  }

  public boolean followsTravel() {
    return TRAVEL.equals(settings.given().get(NodeKeys.TOWARDS));
  }

  public int rows() {
    return settings.get(NodeKeys.ROWS);
  }

  public int columns() {
    return settings.get(NodeKeys.COLUMNS);
  }

  public boolean isArray() {
    return rows() > 1 || columns() > 1;
  }

  /** Returns the spacing of an array: the one given, or else half of this wavelength. */
  public double spacingM(double wavelengthM) {
    return settings.findDouble(NodeKeys.SPACING).orElse(wavelengthM / 2);
  }
}
