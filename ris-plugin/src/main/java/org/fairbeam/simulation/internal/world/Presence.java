package org.fairbeam.simulation.internal.world;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongPredicate;
import org.fairbeam.mobility.Track;
import org.jspecify.annotations.Nullable;

/** Knows which nodes are present. An absent one costs nothing until its track may bring it back. */
final class Presence<N> {
  /** A node wakes this early, so that rounding in a track's delay cannot make it late. */
  private static final double EARLY_S = 1e-6;

  private record Sleeper<N>(double untilS, N node) {}

  private final Function<N, Track> tracks;
  private final Consumer<N> whenAbsent;
  private final Map<N, Long> serials = new HashMap<>();
  private final NavigableMap<Long, N> awake = new TreeMap<>();
  private final PriorityQueue<Sleeper<N>> asleep =
      new PriorityQueue<>(Comparator.comparingDouble(Sleeper::untilS));

  /** The nodes awake, from when all were last found present until one is added or removed. */
  private @Nullable List<N> whole;

  private long added;
  private double lastSleepS = Double.NEGATIVE_INFINITY;

  Presence(Function<N, Track> tracks, Consumer<N> whenAbsent) {
    this.tracks = tracks;
    this.whenAbsent = whenAbsent;
  }

  /** Looks at a node from now on: it is new, or has a new track. */
  void wake(N node) {
    whole = null;
    awake.put(serials.computeIfAbsent(node, newcomer -> added++), node);
  }

  void remove(N node) {
    Long serial = serials.remove(node);
    if (serial != null) {
      whole = null;
      awake.remove(serial);
      whenAbsent.accept(node);
    }
  }

  /**
   * Returns the nodes present, in the order that they were added. Going back past a departure is
   * slow.
   */
  List<N> at(double timeS) {
    while (!asleep.isEmpty() && (asleep.element().untilS <= timeS || timeS < lastSleepS)) {
      N node = asleep.remove().node;
      if (serials.containsKey(node)) {
        wake(node);
      }
    }
    lastSleepS = Math.min(lastSleepS, timeS);
    if (whole != null && arePresent(whole, timeS)) {
      return whole;
    }
    List<N> present = new ArrayList<>();
    for (Iterator<N> nodes = awake.values().iterator(); nodes.hasNext(); ) {
      N node = nodes.next();
      Track track = tracks.apply(node);
      if (track.isPresent(timeS)) {
        present.add(node);
        continue;
      }
      whenAbsent.accept(node);

      double untilS = track.straightUntil(timeS) - EARLY_S;
      if (untilS > timeS) {
        nodes.remove();
        lastSleepS = timeS;
        asleep.add(new Sleeper<>(untilS, node));
      }
    }
    List<N> found = List.copyOf(present);
    whole = found.size() == awake.size() ? found : null;
    return found;
  }

  private boolean arePresent(List<N> nodes, double timeS) {
    for (int i = 0; i < nodes.size(); i++) {
      if (!tracks.apply(nodes.get(i)).isPresent(timeS)) {
        return false;
      }
    }
    return true;
  }

  /** Returns when a node next comes or goes after one time, or else another time. */
  long staysUntilNs(long fromNs, long limitNs) {
    at(Times.seconds(fromNs + 1));
    long untilNs =
        asleep.isEmpty()
            ? limitNs
            : Math.min(limitNs, Math.round((asleep.element().untilS + EARLY_S) * 1e9));
    for (N node : whole != null ? whole : awake.values()) {
      untilNs = staysUntilNs(tracks.apply(node), fromNs + 1, untilNs);
    }
    return untilNs;
  }

  /** A node is there both when it arrives and when it leaves. */
  private static long staysUntilNs(Track track, long fromNs, long limitNs) {
    boolean isThere = track.isPresent(Times.seconds(fromNs));
    if (limitNs - 1 <= fromNs || track.isPresent(Times.seconds(limitNs - 1)) == isThere) {
      return limitNs;
    }
    LongPredicate differs = timeNs -> track.isPresent(Times.seconds(timeNs)) != isThere;
    return Times.onsetNs(fromNs, limitNs - 1, differs) - (isThere ? 1 : 0);
  }
}
