package org.fairbeam.simulation.internal.world;

import org.fairbeam.channel.Decibels;
import org.fairbeam.channel.internal.PlacedAntenna;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.jspecify.annotations.Nullable;

/** A user or a transmitter during a run. */
public abstract class Node {
  public final String name;
  public final double gain;
  private final double amplitude;
  public Track track;

  /** Names the random streams of its paths: its own name, unless it shares another's mast. */
  String site;

  /** Null for a single isotropic antenna. */
  @Nullable Mount mount;

  public Node(String name, Track track, double gainDbi, double amplitude) {
    gain = Decibels.toRatio(gainDbi);
    this.name = name;
    site = name;
    this.track = track;
    this.amplitude = amplitude;
  }

  public Vector3 position(double timeS) {
    return position(track, timeS);
  }

  /** Returns its position on a track that it has or had. */
  public Vector3 position(Track on, double timeS) {
    return finite(on.position(timeS), "position", timeS);
  }

  public Vector3 velocity(double timeS) {
    return finite(track.velocity(timeS), "velocity", timeS);
  }

  public PlacedAntenna antennaAt(Vector3 position, double timeS) {
    return new PlacedAntenna(
        name, site, position, amplitude, mount == null ? null : mount.pointing(position, timeS));
  }

  // A host's own track can return anything, and one NaN would spread to every user.
  private Vector3 finite(@Nullable Vector3 value, String what, double timeS) {
    if (value == null || !value.isFinite()) {
      throw new IllegalStateException(
          "the track of '" + name + "' gave the " + what + " " + value + " at " + timeS + " s");
    }
    return value;
  }
}
