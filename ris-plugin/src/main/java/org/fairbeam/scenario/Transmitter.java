package org.fairbeam.scenario;

import java.util.Optional;
import org.fairbeam.mobility.Mobility;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.internal.key.Key;
import org.fairbeam.scenario.internal.key.NodeKeys;

/** A source of radio waves: one item of {@code transmitters}. */
public final class Transmitter {
  private final Settings settings;

  private Transmitter(Settings settings) {
    this.settings = settings;
  }

  private <T> Transmitter with(Key<T> key, T value) {
    return new Transmitter(settings.with(key, value));
  }

  Settings settings() {
    return settings;
  }

  /** {@code name}, {@code power} and {@code position}. */
  public static Transmitter at(String name, double powerDbm, Vector3 position) {
    return moving(name, powerDbm, Track.fixed(position));
  }

  /** Returns a transmitter on one given track, which may be a lambda that asks the host. */
  public static Transmitter following(String name, double powerDbm, Track track) {
    return moving(name, powerDbm, track);
  }

  /** {@code name}, {@code power} and {@code mobility}. */
  public static Transmitter moving(String name, double powerDbm, Mobility mobility) {
    return new Transmitter(Settings.NONE)
        .with(NodeKeys.NAME, name)
        .with(NodeKeys.SENT_POWER, powerDbm)
        .with(NodeKeys.MOBILITY, mobility);
  }

  /** {@code gain}, 0 dBi by default, the peak of the antenna's pattern. */
  public Transmitter withGainDbi(double gainDbi) {
    return with(NodeKeys.PEAK_GAIN, gainDbi);
  }

  /**
   * {@code cell}: transmitters of one cell send together, and interfere with every other cell.
   * Those without one form a cell too.
   *
   * @since 0.2.0
   */
  public Transmitter withCell(String cell) {
    return with(NodeKeys.OWN_CELL, cell);
  }

  /**
   * {@code antenna}, a single isotropic one by default.
   *
   * @since 0.2.0
   */
  public Transmitter withAntenna(Antenna antenna) {
    return with(NodeKeys.ANTENNA, antenna);
  }

  public String name() {
    return settings.get(NodeKeys.NAME);
  }

  public double powerDbm() {
    return settings.get(NodeKeys.SENT_POWER);
  }

  public Mobility mobility() {
    return settings.get(NodeKeys.MOBILITY);
  }

  public double gainDbi() {
    return settings.get(NodeKeys.PEAK_GAIN);
  }

  /**
   * Returns the name of this transmitter's cell, if it has one.
   *
   * @since 0.2.0
   */
  public Optional<String> cell() {
    return settings.find(NodeKeys.OWN_CELL);
  }

  /**
   * Returns the antenna, if one is given.
   *
   * @since 0.2.0
   */
  public Optional<Antenna> antenna() {
    return settings.find(NodeKeys.ANTENNA);
  }
}
