package org.fairbeam.io.sweep;

/** Follows a sweep. Calls come from several threads, but one at a time. */
public interface SweepListener {
  /** Called before the first run, for each thing that is allowed but probably not meant. */
  default void onWarning(String message) {}

  /**
   * Called when every variant is known to be valid; {@code saved} runs need not be made again. It
   * is called once more, with more runs, if the first ones show that the solver's seed matters.
   */
  default void onStart(int runs, int saved) {}

  /** Called as each run ends, with the count of those that have, saved ones included. */
  default void onProgress(int finished) {}

  /** Called for a run that failed, with its settings, its seed and the cause. */
  default void onFailure(String message) {}
}
