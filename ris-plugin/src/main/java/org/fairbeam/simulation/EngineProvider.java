package org.fairbeam.simulation;

import java.util.function.Consumer;
import org.fairbeam.scenario.Scenario;

/**
 * Runs a scenario alone on an engine of its own. Providers are found by {@link
 * java.util.ServiceLoader}.
 */
public interface EngineProvider {
  /** Returns the name for {@code --engine}. */
  String name();

  /**
   * Runs to the scenario's end, or until {@link Simulation#stop}. An exception in an event ends the
   * run and is thrown from here.
   *
   * @param setUp called before the first event, to add listeners
   */
  void run(Scenario scenario, Consumer<Simulation> setUp);
}
