package org.fairbeam.simulation;

import java.util.PriorityQueue;
import org.fairbeam.simulation.Engine.Step;
import org.jspecify.annotations.Nullable;

/** The simulation's own order of work, which holds however the engine breaks ties. */
final class Agenda {
  private record Item(
      long timeNs, Step step, int rank, @Nullable String surface, long serial, Runnable work)
      implements Comparable<Item> {
    @Override
    public int compareTo(Item other) {
      if (timeNs != other.timeNs) {
        return Long.compare(timeNs, other.timeNs);
      }
      if (step != other.step) {
        return step.compareTo(other.step);
      }
      return rank != other.rank
          ? Integer.compare(rank, other.rank)
          : Long.compare(serial, other.serial);
    }
  }

  private final Engine engine;
  private final PriorityQueue<Item> items = new PriorityQueue<>();
  private long endNs;
  private long serial;

  Agenda(Engine engine, long endNs) {
    this.engine = engine;
    this.endNs = endNs;
  }

  /**
   * Plans work, unless it falls after the end. Ranks order the surfaces within one step, and the
   * engine is told the surface if the work is that of one.
   */
  void add(long timeNs, Step step, int rank, @Nullable String surface, Runnable work) {
    if (timeNs <= endNs) {
      Item item = new Item(timeNs, step, rank, surface, serial++, work);
      wakeFor(item);
      items.add(item);
    }
  }

  /** Plans work at a time and every period after. A failure does not end the series. */
  void repeat(
      long firstNs, long periodNs, Step step, int rank, @Nullable String surface, Runnable work) {
    add(
        firstNs,
        step,
        rank,
        surface,
        () -> {
          repeat(firstNs + periodNs, periodNs, step, rank, surface, work);
          work.run();
        });
  }

  /** Returns the time of the next work; {@link Long#MAX_VALUE} if there is none. */
  long nextNs() {
    return items.isEmpty() ? Long.MAX_VALUE : items.element().timeNs;
  }

  /** Does the next work alone, for a caller that keeps the clock itself. */
  void runNext() {
    items.remove().work.run();
  }

  /** Returns whether all the work has been done, as opposed to cancelled. */
  boolean isOver() {
    return items.isEmpty() && endNs != Long.MIN_VALUE;
  }

  boolean hasEnded() {
    return engine.nowNs() > endNs;
  }

  void cancel() {
    endNs = Long.MIN_VALUE;
    items.clear();
  }

  private void wakeFor(Item item) {
    if (item.surface == null) {
      engine.schedule(item.timeNs, item.step, () -> runUpTo(item));
    } else {
      engine.schedule(item.timeNs, item.step, item.surface, () -> runUpTo(item));
    }
  }

  private void runUpTo(Item last) {
    try {
      while (hasWorkUpTo(last)) {
        items.remove().work.run();
      }
    } finally {
      // After an exception, a host that carries on must still get the rest of this instant.
      if (hasWorkUpTo(last)) {
        wakeFor(last);
      }
    }
  }

  private boolean hasWorkUpTo(Item last) {
    Item next = items.peek();
    return next != null && next.compareTo(last) <= 0;
  }
}
