package org.fairbeam.simulation;

import org.fairbeam.simulation.internal.world.Times;

/** Something that may explain a poor or odd result. The run goes on. */
public final class Warning {
  /** What a warning is about. More kinds may come. */
  public enum Kind {
    /**
     * A user is behind its surface, unless it is only passing the facade that the surface hangs on.
     */
    USER_BEHIND_SURFACE,
    /** No surface faces a transmitter. */
    TRANSMITTER_BEHIND_SURFACE,
    /** No path leads to a user by way of its surface, unless it is only passing an obstacle. */
    USER_UNREACHABLE,
    /** A track runs through a surface, where the model does not hold. */
    NODE_ON_SURFACE,
    /**
     * The log looks better than the run was: by 10% of throughput, 5 points of outage or 1 dB.
     * Under {@code measure_every: samples}, a node moves over a quarter of a beamwidth in a control
     * period that has one sample.
     */
    COARSE_SAMPLING,
    /** A surface would intercept more than an antenna sends, or a user receives all of it. */
    POWER_ABOVE_SENT,
    /** The solver stopped at its iteration limit, and its best phases are used. */
    NOT_CONVERGED,
    /**
     * The model makes a surface send out more than falls on it: by a spacing above 0.6 wavelengths,
     * by a grating lobe, or where the excess {@code (cos(in) cos(out))^(q - 1)} passes 6 dB. Its
     * losses are first subtracted.
     *
     * @since 0.2.0
     */
    SURFACE_CREATES_POWER,
    /**
     * Several transmitters are taken for one signal, and the scenario does not say so.
     *
     * @since 0.2.0
     */
    TRANSMITTERS_COHERENT,
    /**
     * Dead times take up a whole frame.
     *
     * @since 0.2.0
     */
    FRAME_FILLED,
    /**
     * A law of path loss is used outside the ranges for which it is stated.
     *
     * @since 0.2.0
     */
    LAW_OUT_OF_RANGE,
    /**
     * Obstacles hide every transmitter from a surface.
     *
     * @since 0.3.0
     */
    SURFACE_UNLIT,
    /**
     * The run is too large to be measured as often as its metrics need.
     *
     * @since 0.3.0
     */
    FEW_INSTANTS,
    /**
     * Each update of the run takes seconds. It comes before the first.
     *
     * @since 0.3.0
     */
    LONG_STEPS,
    /**
     * Precoders know a changing channel without delay, and the results owe much to that.
     *
     * @since 0.3.0
     */
    FRESH_CSI,
    /**
     * A beam would lose over 1 dB at the edges of the band, which the model leaves out.
     *
     * @since 0.3.0
     */
    BEAM_SQUINT
  }

  private final Kind kind;
  private final long timeNs;
  private final String subject;
  private final String message;

  Warning(Kind kind, long timeNs, String subject, String message) {
    this.kind = kind;
    this.timeNs = timeNs;
    this.subject = subject;
    this.message = message;
  }

  public Kind kind() {
    return kind;
  }

  /** Returns when it was first seen. */
  public double timeS() {
    return Times.seconds(timeNs);
  }

  /** Returns the name of the user, transmitter or surface concerned. */
  public String subject() {
    return subject;
  }

  /** Returns a sentence with the subject, the cause and a remedy. */
  public String message() {
    return message;
  }

  @Override
  public String toString() {
    return message;
  }
}
