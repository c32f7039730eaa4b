package org.fairbeam.simulation.internal;

import java.util.function.Consumer;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.EngineProvider;
import org.fairbeam.simulation.Simulation;
import org.fairbeam.simulation.SsjEngine;
import umontreal.ssj.simevents.Simulator;

/** Runs a scenario on an SSJ simulator of its own. */
public final class SsjProvider implements EngineProvider {
  @Override
  public String name() {
    return "ssj";
  }

  @Override
  public void run(Scenario scenario, Consumer<Simulation> setUp) {
    Simulator simulator = new Simulator();
    simulator.init();
    setUp.accept(Simulation.attach(scenario, SsjEngine.on(simulator)));
    simulator.start();
  }
}
