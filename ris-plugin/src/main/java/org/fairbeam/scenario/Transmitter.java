package org.fairbeam.scenario;

import static java.util.Objects.requireNonNull;

import org.fairbeam.mobility.Mobility;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;

/** A source of radio waves: one item of {@code transmitters}. */
public final class Transmitter {
  private final String name;
  private final double powerDbm;
  private final Mobility mobility;
  private final double gainDbi;

  private Transmitter(String name, double powerDbm, Mobility mobility, double gainDbi) {
    this.name = requireNonNull(name);
    this.powerDbm = powerDbm;
    this.mobility = requireNonNull(mobility);
    this.gainDbi = gainDbi;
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
    return new Transmitter(name, powerDbm, mobility, 0);
  }

  /** {@code gain}, 0 dBi by default, the same in all directions. */
  public Transmitter withGainDbi(double gainDbi) {
    return new Transmitter(name, powerDbm, mobility, gainDbi);
  }

  public String name() {
    return name;
  }

  public double powerDbm() {
    return powerDbm;
  }

  public Mobility mobility() {
    return mobility;
  }

  public double gainDbi() {
    return gainDbi;
  }
}
