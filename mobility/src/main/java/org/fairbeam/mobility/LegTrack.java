package org.fairbeam.mobility;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A random model's track, drawn as far as it is asked for. Before time 0 it holds still.
 *
 * <p>A leg follows from the one before and from random numbers that depend only on its index, so
 * any leg can be drawn again from an earlier one. Only checkpoints and the latest legs are kept: a
 * query is a binary search and a bounded replay, and its answer is the same in any order.
 */
final class LegTrack<S> implements Track {
  private static final int LEGS_PER_CHECKPOINT = 512;
  // A simulation looks a little into the past, for delayed reports.
  private static final int RECENT_LEGS = 32;

  private final long stream;
  private final Area area;
  private final BiFunction<Leg<S>, Draws, Leg<S>> next;
  private final List<Leg<S>> checkpoints = new ArrayList<>();
  private final ArrayDeque<Leg<S>> recent = new ArrayDeque<>();
  private long newestIndex;

  /** The leg last asked for, which nearly always holds for the next question too. */
  private volatile Leg<S> last;

  LegTrack(
      long stream,
      Area area,
      Function<Draws, Leg<S>> first,
      BiFunction<Leg<S>, Draws, Leg<S>> next) {
    this.stream = stream;
    this.area = area;
    this.next = next;
    checkpoints.add(first.apply(new Draws(stream, 0)));
    recent.add(checkpoints.get(0));
    last = checkpoints.get(0);
  }

  @Override
  public Vector3 position(double timeS) {
    double atS = Math.max(timeS, 0);
    return area.clamp(legAt(atS).position(atS));
  }

  @Override
  public Vector3 velocity(double timeS) {
    return timeS < 0 ? Vector3.ZERO : legAt(timeS).velocity();
  }

  @Override
  public double straightUntil(double timeS) {
    return timeS < 0 ? 0 : legAt(timeS).endS();
  }

  private Leg<S> legAt(double timeS) {
    Leg<S> leg = last;
    if (!(timeS >= leg.startS() && timeS < leg.endS())) {
      leg = find(timeS);
      last = leg;
    }
    return leg;
  }

  private synchronized Leg<S> find(double timeS) {
    checkArgument(Double.isFinite(timeS), "the time must be finite, not %s", timeS);
    if (timeS >= recent.getLast().startS() && timeS < recent.getFirst().endS()) {
      for (Leg<S> leg : recent) {
        if (leg.startS() <= timeS) {
          return leg;
        }
      }
    }
    int checkpoint = checkpointAt(timeS);
    long checkpointIndex = (long) checkpoint * LEGS_PER_CHECKPOINT;
    if (timeS < recent.getFirst().startS() || checkpointIndex > newestIndex) {
      recent.clear();
      recent.add(checkpoints.get(checkpoint));
      newestIndex = checkpointIndex;
    }
    while (recent.getFirst().endS() <= timeS) {
      drawNext();
    }
    return recent.getFirst();
  }

  private void drawNext() {
    newestIndex++;
    Leg<S> leg = next.apply(recent.getFirst(), new Draws(stream, newestIndex));
    if (newestIndex == (long) checkpoints.size() * LEGS_PER_CHECKPOINT) {
      checkpoints.add(leg);
    }
    recent.addFirst(leg);
    if (recent.size() > RECENT_LEGS) {
      recent.removeLast();
    }
  }

  private int checkpointAt(double timeS) {
    int low = 0;
    int high = checkpoints.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (checkpoints.get(middle).startS() <= timeS) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
