package org.fairbeam.simulation;

/** Receives results as they arise. A listener may query and change the simulation. */
public interface SimulationListener {
  default void onSample(Sample sample) {}

  default void onUpdate(Update update) {}

  default void onPhaseChange(PhaseChange change) {}

  /** Called once for each kind of warning and subject. */
  default void onWarning(Warning warning) {}
}
