package org.fairbeam.simulation.internal.world;

import java.util.function.BooleanSupplier;
import org.fairbeam.channel.internal.Endpoint;
import org.fairbeam.scenario.internal.MemoryEstimate;

/**
 * Hands out the heap that a run has to spare, for keeping legs and channel rows. Those that are not
 * kept are computed again, to the same bits, so no result depends on it.
 */
public final class CacheBudget {
  private static final double PART_FOR_LEGS = 0.4;
  private static final double PART_FOR_ROWS = 0.2;

  /** An update reuses the leg to one surface. With this many, the rest only crowd the caches. */
  private static final int MANY_SURFACES = 8;

  private final boolean keepsMovingLegs;
  private final Endpoint sharedLegs = new Endpoint();
  private long sparePoints;
  private double spareRowBytes;

  CacheBudget(MemoryEstimate memory, int surfaces, boolean scatters) {
    // A scattered leg also keeps its waves, which outlast a move.
    keepsMovingLegs = surfaces < MANY_SURFACES || scatters;
    double spareBytes = memory.spareBytes();
    sparePoints = (long) (PART_FOR_LEGS * spareBytes / memory.legBytes());
    spareRowBytes = PART_FOR_ROWS * spareBytes;
  }

  /** Takes room for one more row, if there is any. */
  public boolean keepsRow(int elements) {
    spareRowBytes -= 2.0 * Double.BYTES * elements;
    return spareRowBytes >= 0;
  }

  /** Returns a point for a user, which keeps its own legs if that pays and there is room. */
  Endpoint takePoint(BooleanSupplier moves) {
    if (sparePoints == 0 || (!keepsMovingLegs && moves.getAsBoolean())) {
      return new Endpoint(sharedLegs);
    }
    sparePoints--;
    return new Endpoint();
  }

  void giveBack(Endpoint point) {
    sparePoints += point.keeperOfLegs().equals(point) ? 1 : 0;
  }
}
