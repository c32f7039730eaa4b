package org.fairbeam.scenario;

/** How transmitters add at a receiver: {@code transmitters_combine}. */
public enum Combining {
  /** As fields: the paths of one signal, as in the paper. */
  COHERENT,
  /** As powers: independent signals. */
  POWER
}
