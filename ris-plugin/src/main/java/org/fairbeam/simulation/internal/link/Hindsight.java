package org.fairbeam.simulation.internal.link;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.time.Duration;
import java.util.List;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.simulation.internal.world.ActiveCells;
import org.fairbeam.simulation.internal.world.Node;
import org.fairbeam.simulation.internal.world.Times;
import org.fairbeam.simulation.internal.world.TransmitterNode;
import org.fairbeam.simulation.internal.world.UserNode;
import org.fairbeam.simulation.internal.world.World;

/**
 * Where the nodes were when the channel that precoders know was measured, {@code csi_age} ago.
 *
 * <p>Nothing is known from before the start, or of a node from before it came: until it has been
 * there for that long, it is taken where it arrived. No channel is stored. It is computed again
 * from the tracks, so it does not matter which instants have been asked about.
 */
public final class Hindsight {
  /** The age at which a scenario without one is tried: a usual period of channel reports. */
  public static final Duration USUAL_AGE = Duration.ofMillis(5);

  /** A track that a host has replaced. */
  private record Former(Track track, long untilNs) {}

  private final World world;
  private final long ageNs;
  private final ListMultimap<Node, Former> formerTracks = ArrayListMultimap.create();

  /** Apart from those of the present, so that both keep their legs. */
  private final ActiveCells cells;

  Hindsight(World world) {
    this.world = world;
    ageNs = world.scenario.csiAge().orElse(USUAL_AGE).toNanos();
    cells = new ActiveCells(world.scenario);
  }

  /** Comes before a host gives a node a new track. */
  public void beforeMove(Node node, long nowNs) {
    if (world.access.schedulesUsers()) {
      formerTracks.put(node, new Former(node.track, nowNs));
      formerTracks.get(node).removeIf(former -> former.untilNs < nowNs - ageNs);
    }
  }

  /** Comes when a host removes a node. */
  public void forget(Node node) {
    formerTracks.removeAll(node);
  }

  /** Returns whether any of some cells has a precoder that could lag behind at a time. */
  boolean concerns(ActiveCells present, long timeNs) {
    return thenNs(timeNs) < timeNs && present.steer();
  }

  /** Returns when the channel that is known at a time was measured. */
  public long thenNs(long timeNs) {
    return Math.max(timeNs - ageNs, world.startNs);
  }

  /** Returns the same cells with their transmitters where they were. */
  ActiveCells cells(ActiveCells present, long timeNs) {
    List<TransmitterNode> nodes = present.nodes();
    return cells.set(
        nodes,
        nodes.stream().map(node -> position(node, timeNs)).toList(),
        Times.seconds(thenNs(timeNs)));
  }

  /** Returns where a node was that is present at a time. */
  public Vector3 position(Node node, long timeNs) {
    long thenNs =
        Math.max(thenNs(timeNs), node instanceof UserNode user ? user.joinedNs : Long.MIN_VALUE);
    if (!isPresent(node, thenNs)) {
      thenNs = Times.onsetNs(thenNs, timeNs, atNs -> isPresent(node, atNs));
    }
    return node.position(track(node, thenNs), Times.seconds(thenNs));
  }

  private boolean isPresent(Node node, long timeNs) {
    return track(node, timeNs).isPresent(Times.seconds(timeNs));
  }

  private Track track(Node node, long timeNs) {
    for (Former former : formerTracks.get(node)) {
      if (timeNs < former.untilNs) {
        return former.track;
      }
    }
    return node.track;
  }
}
