package org.fairbeam.mobility;

/**
 * A rule for moving nodes, such as random waypoint. It is an immutable description; {@link #track}
 * draws one node's movement from it.
 */
public interface Mobility {
  /**
   * Returns the movement of one node. The same seed and name always give the same track, and
   * different names give independent ones.
   */
  Track track(long seed, String node);
}
