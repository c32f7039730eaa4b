package org.fairbeam.simulation;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fairbeam.channel.Decibels;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.simulation.internal.link.LinkState;

/** What one user receives at one instant. */
public final class Reading {
  private final LinkState link;

  Reading(LinkState link) {
    this.link = link;
  }

  public String user() {
    return link.user();
  }

  public Vector3 position() {
    return link.receiver().position();
  }

  public double share() {
    return link.receiver().share();
  }

  /**
   * Returns the power from the user's own cell, in its own slot; under SDMA, that of its own
   * stream.
   */
  public double powerW() {
    return link.powerW();
  }

  /** Returns the power in dBm: {@code -Infinity} for no signal. */
  public double powerDbm() {
    return Decibels.toDbm(powerW());
  }

  /** Returns the power in the same scene without surfaces: 0 unless the direct path is on. */
  public double directPowerW() {
    return link.directW();
  }

  /** Returns the signal-to-noise ratio, if the scenario has a bandwidth. */
  public OptionalDouble snrDb() {
    return ifBand(Decibels.toDb(powerW() / link.band().noiseW()));
  }

  /**
   * Returns the Shannon rate {@code B log2(1 + SNR)}, if the scenario has a bandwidth, within the
   * limits of its {@code rate}. It is a broadcast rate: every user is credited with the whole band
   * all the time, and nothing interferes. {@link #throughputBps} is the rate in a network.
   */
  public OptionalDouble rateBps() {
    return ifBand(link.broadcastRateBps());
  }

  /**
   * Returns the name of the user's cell; empty if its transmitters have none.
   *
   * @since 0.2.0
   */
  public Optional<String> cell() {
    return Optional.of(link.receiver().cell().name()).filter(name -> !name.isEmpty());
  }

  /**
   * Returns the surface that the user belongs to, or of several under one controller the leading
   * one. It is empty if none reaches the user, or none has had its report yet.
   *
   * @since 0.2.0
   */
  public Optional<String> surface() {
    return Optional.ofNullable(link.receiver().service().attached()).map(aperture -> aperture.name);
  }

  /**
   * Returns the power from other cells, and under SDMA from the own cell's other streams.
   *
   * @since 0.2.0
   */
  public double interferenceW() {
    return link.interferenceW();
  }

  /**
   * Returns the signal over interference and noise. Without a bandwidth there is no noise.
   *
   * @since 0.2.0
   */
  public double sinrDb() {
    return Decibels.toDb(link.sinr());
  }

  /**
   * Returns the part of the time in which the user gets data. It excludes dead time and training,
   * and is a mean over the frame and the control period.
   *
   * @since 0.2.0
   */
  public double airtime() {
    return link.airtime();
  }

  /**
   * Returns {@code airtime B log2(1 + SINR)}, if the scenario has a bandwidth, within the limits of
   * its {@code rate}. Like the airtime, it is a mean that does not fall to 0 during a dead time.
   *
   * @since 0.2.0
   */
  public OptionalDouble throughputBps() {
    return ifBand(link.throughputBps());
  }

  /**
   * Returns whether the direct hop from some transmitter of the user's cell is clear of fixed
   * obstacles.
   *
   * @since 0.3.0
   */
  public boolean hasLineOfSight() {
    return link.receiver().isInSight();
  }

  private OptionalDouble ifBand(double value) {
    return link.band().exists() ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  @Override
  public String toString() {
    return user() + " at " + position() + ": " + powerDbm() + " dBm";
  }
}
