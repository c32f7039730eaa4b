package org.fairbeam.scenario;

import java.util.Optional;
import org.fairbeam.channel.ElementPattern;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.mobility.Mobility;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.internal.key.Key;
import org.fairbeam.scenario.internal.key.SurfaceKeys;
import org.fairbeam.solver.ElementStates;
import org.fairbeam.solver.PhaseAmplitude;

/**
 * A reconfigurable surface: one item of {@code surfaces}.
 *
 * <pre>{@code
 * Surface.of("ris", 32, 32).withPosition(new Vector3(0, 0, 5)).withNormal(new Vector3(0, 1, 0))
 * }</pre>
 *
 * <p>Its x' axis is {@code worldZ x normal} (world x if the normal is vertical), and {@code y' =
 * normal x x'}. Columns run along x' and rows along y'. Arrays of phases go row after row.
 */
public final class Surface {
  private final Settings settings;

  private Surface(Settings settings) {
    this.settings = settings;
  }

  private <T> Surface with(Key<T> key, T value) {
    return new Surface(settings.with(key, value));
  }

  Settings settings() {
    return settings;
  }

  /** {@code name}, {@code rows} and {@code columns}. */
  public static Surface of(String name, int rows, int columns) {
    return new Surface(Settings.NONE)
        .with(SurfaceKeys.NAME, name)
        .with(SurfaceKeys.ROWS, rows)
        .with(SurfaceKeys.COLUMNS, columns);
  }

  /**
   * {@code enabled}, true by default. A disabled surface reflects nothing and makes no updates, but
   * antennas may still point at it. Fixed phases for a set of surfaces leave its elements out.
   *
   * @since 0.3.0
   */
  public Surface withEnabled(boolean enabled) {
    return with(SurfaceKeys.ENABLED, enabled);
  }

  /** {@code spacing:}, half a wavelength by default. */
  public Surface withSpacingM(double spacingM) {
    return with(SurfaceKeys.SPACING, spacingM);
  }

  /** {@code position} of the centre, the origin by default. */
  public Surface withPosition(Vector3 position) {
    return new Surface(settings.without(SurfaceKeys.MOBILITY)).with(SurfaceKeys.POSITION, position);
  }

  /**
   * {@code mobility} of the centre, in place of a position.
   *
   * @since 0.2.0
   */
  public Surface withMobility(Mobility mobility) {
    return with(SurfaceKeys.MOBILITY, mobility).placedBy(1);
  }

  /** Returns this surface with the position at which its mobility starts under a seed. */
  Surface placedBy(long seed) {
    return mobility()
        .map(m -> with(SurfaceKeys.POSITION, m.track(seed, name()).position(0)))
        .orElse(this);
  }

  /**
   * {@code turns}: whether a moving surface turns about the vertical as its heading changes. By
   * default its normal stays fixed in the world.
   *
   * @since 0.2.0
   */
  public Surface withTurns(boolean turns) {
    return with(SurfaceKeys.TURNS, turns);
  }

  /** {@code normal}, of any length, up by default. */
  public Surface withNormal(Vector3 normal) {
    return with(SurfaceKeys.NORMAL, normal);
  }

  /** {@code element}, {@code cosine} by default. */
  public Surface withElement(ElementPattern element) {
    return new Surface(settings.without(SurfaceKeys.EXPONENT)).with(SurfaceKeys.ELEMENT, element);
  }

  /**
   * {@code element.exponent}: q in the power pattern {@code cos^q}. 1 is cosine, and 0 isotropic.
   *
   * @since 0.2.0
   */
  public Surface withElementExponent(double exponent) {
    return with(SurfaceKeys.EXPONENT, exponent);
  }

  /**
   * {@code states}: the only reflections that an element has, in place of phase bits and an
   * amplitude model.
   *
   * @since 0.2.0
   */
  public Surface withStates(ElementStates states) {
    return with(SurfaceKeys.STATES, states);
  }

  /** {@code phase_bits}, from 1 to 8; 0, the default, is continuous. */
  public Surface withPhaseBits(int phaseBits) {
    return with(SurfaceKeys.PHASE_BITS, phaseBits);
  }

  /** {@code reflection_loss}, 0 dB by default. */
  public Surface withReflectionLossDb(double lossDb) {
    return with(SurfaceKeys.REFLECTION_LOSS, lossDb);
  }

  /** {@code amplitude}: how an element's amplitude depends on its phase; not at all by default. */
  public Surface withAmplitude(PhaseAmplitude amplitude) {
    return with(SurfaceKeys.AMPLITUDE, amplitude);
  }

  /**
   * {@code idle}, {@code hold} by default.
   *
   * @since 0.2.0
   */
  public Surface withIdle(Idle idle) {
    return with(SurfaceKeys.IDLE, idle);
  }

  /** {@code control}, every second by default. */
  public Surface withControl(Control control) {
    return with(SurfaceKeys.CONTROL, control);
  }

  /**
   * Returns the world position of {@code {r, theta, phi}}: theta from the normal, phi from x' to
   * y'.
   */
  public Vector3 pointAt(double rangeM, double thetaRad, double phiRad) {
    return Panel.of(position(), normal(), rows(), columns(), 0).pointAt(rangeM, thetaRad, phiRad);
  }

  /** Returns the spacing of the elements: the one given, or else half of this wavelength. */
  public double spacingM(double wavelengthM) {
    return settings.findDouble(SurfaceKeys.SPACING).orElse(wavelengthM / 2);
  }

  public String name() {
    return settings.get(SurfaceKeys.NAME);
  }

  /**
   * Returns whether the surface takes part in a run.
   *
   * @since 0.3.0
   */
  public boolean isEnabled() {
    return settings.get(SurfaceKeys.ENABLED);
  }

  public int rows() {
    return settings.get(SurfaceKeys.ROWS);
  }

  public int columns() {
    return settings.get(SurfaceKeys.COLUMNS);
  }

  /** Returns the centre at time 0; the track of its {@link #mobility} gives later ones. */
  public Vector3 position() {
    return settings.get(SurfaceKeys.POSITION);
  }

  public Vector3 normal() {
    return settings.get(SurfaceKeys.NORMAL);
  }

  /** Returns {@code ISOTROPIC} if the {@link #elementExponent} is 0, and else {@code COSINE}. */
  public ElementPattern element() {
    return elementExponent() == 0 ? ElementPattern.ISOTROPIC : ElementPattern.COSINE;
  }

  /**
   * Returns q in the power pattern {@code cos^q}.
   *
   * @since 0.2.0
   */
  public double elementExponent() {
    return settings
        .findDouble(SurfaceKeys.EXPONENT)
        .orElse(settings.get(SurfaceKeys.ELEMENT) == ElementPattern.COSINE ? 1 : 0);
  }

  /**
   * Returns the measured states of an element, if they are given.
   *
   * @since 0.2.0
   */
  public Optional<ElementStates> states() {
    return settings.find(SurfaceKeys.STATES);
  }

  /**
   * Returns how the surface moves, if it does.
   *
   * @since 0.2.0
   */
  public Optional<Mobility> mobility() {
    return settings.find(SurfaceKeys.MOBILITY);
  }

  /**
   * Returns whether the surface turns with its heading.
   *
   * @since 0.2.0
   */
  public boolean turns() {
    return settings.get(SurfaceKeys.TURNS);
  }

  public int phaseBits() {
    return settings.get(SurfaceKeys.PHASE_BITS);
  }

  public double reflectionLossDb() {
    return settings.get(SurfaceKeys.REFLECTION_LOSS);
  }

  public PhaseAmplitude amplitude() {
    return settings.get(SurfaceKeys.AMPLITUDE);
  }

  /**
   * Returns what the surface does while it has no user.
   *
   * @since 0.2.0
   */
  public Idle idle() {
    return settings.get(SurfaceKeys.IDLE);
  }

  public Control control() {
    return settings.get(SurfaceKeys.CONTROL);
  }
}
