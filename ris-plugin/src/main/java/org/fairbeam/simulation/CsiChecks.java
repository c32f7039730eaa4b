package org.fairbeam.simulation;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.simulation.Warning.Kind;
import org.fairbeam.simulation.internal.link.Hindsight;
import org.fairbeam.simulation.internal.link.LinkEvaluator;
import org.fairbeam.simulation.internal.link.LinkState;
import org.fairbeam.simulation.internal.link.Reception;
import org.fairbeam.simulation.internal.world.Node;
import org.fairbeam.simulation.internal.world.Times;
import org.fairbeam.simulation.internal.world.World;

/** Warns once if results owe much to precoders that know a moving channel without any delay. */
final class CsiChecks {
  /** Speed alone tells little: it takes several paths or streams for an old channel to hurt. */
  private static final double NOTABLE_LOSS = 0.1;

  /** A trial costs three instants, so each comes after this many times more looks than the last. */
  private static final int BACKOFF = 3;

  private record Seen(Track track, Vector3 position) {}

  private final LinkEvaluator evaluator;
  private final World world;
  private final WarningLog log;
  private long lastLookNs = Long.MIN_VALUE;
  private Map<Node, Seen> lastSeen = Map.of();
  private long looks;
  private long nextTrial = 1;

  CsiChecks(LinkEvaluator evaluator, WarningLog log) {
    this.evaluator = evaluator;
    this.log = log;
    world = evaluator.world;
  }

  void inspect(long nowNs) {
    if (nowNs == lastLookNs || !log.saidOf(Kind.FRESH_CSI).isEmpty()) {
      return;
    }
    if (world.scenario.csiAge().isEmpty()) {
      tryUsualAge(nowNs);
    } else if (world.hasHostTracks()) {
      findTrackWithoutPast(nowNs);
    }
    lastLookNs = nowNs;
  }

  private void tryUsualAge(long nowNs) {
    boolean moves =
        evaluator.couldLag(nowNs)
            && (world.environment.moves()
                || nodes(nowNs).stream().anyMatch(node -> hasMoved(node, nowNs)));
    if (!moves || ++looks < nextTrial) {
      return;
    }
    nextTrial *= BACKOFF;
    double loss = 1 - total(evaluator.lagging(nowNs)) / total(evaluator.at(nowNs));
    if (loss > NOTABLE_LOSS) {
      log.warn(
          Kind.FRESH_CSI,
          "csi_age",
          nowNs,
          "the precoders know the channel without delay, but with one that is %d ms old the users would lose %.0f%% of their %s; set csi_age, if only to 0 s",
          Hindsight.USUAL_AGE.toMillis(),
          100 * loss,
          evaluator.band.exists() ? "throughput" : "power");
    }
  }

  private List<Node> nodes(long nowNs) {
    return ImmutableList.copyOf(Iterables.concat(world.present(nowNs), world.sending(nowNs)));
  }

  private boolean hasMoved(Node node, long nowNs) {
    return !evaluator.hindsight.position(node, nowNs).equals(node.position(Times.seconds(nowNs)));
  }

  private double total(Reception reception) {
    List<LinkState> links = reception.ofAll().links();
    return links.stream()
        .mapToDouble(link -> evaluator.band.exists() ? link.throughputBps() : link.powerW())
        .sum();
  }

  /** Such a track now puts its node elsewhere at the last look than it did then. */
  private void findTrackWithoutPast(long nowNs) {
    Map<Node, Seen> seen = new HashMap<>();
    for (Node node : evaluator.lags(nowNs) ? nodes(nowNs) : List.<Node>of()) {
      Vector3 position = node.position(Times.seconds(nowNs));
      seen.put(node, new Seen(node.track, position));
      Seen before = lastSeen.get(node);
      if (before != null
          && before.track.equals(node.track)
          && !before.position.equals(position)
          && !hasMoved(node, nowNs)
          && node.position(Times.seconds(lastLookNs)).equals(position)) {
        log.warn(
            Kind.FRESH_CSI,
            "csi_age",
            nowNs,
            "csi_age has no effect on '%s', whose track gives the present position for earlier times too; let it answer for the past, or move the node by giving it new tracks",
            node.name);
      }
    }
    lastSeen = seen;
  }
}
