package org.fairbeam.simulation;

/**
 * What the simulation needs of an event engine: the time, and "run this at time t". The engine may
 * run simultaneous events in any order, since the simulation keeps its own.
 */
public interface Engine {
  /** Why the simulation wants to be woken, in the order that it keeps within one instant. */
  enum Step {
    /** A change that the host asked for with {@link Simulation#at}. */
    ACTION,
    /** Phases fall due. */
    APPLY,
    /** A surface may re-optimise. */
    UPDATE,
    /** Received power is sampled. */
    SAMPLE
  }

  long nowNs();

  /**
   * Runs an action at a time that is not in the past. Its exceptions must reach whoever runs the
   * engine.
   */
  void schedule(long timeNs, Step step, Runnable action);

  /** Returns the clock's tick. Times that are not multiples of it are refused. */
  default long resolutionNs() {
    return 1;
  }
}
