package org.fairbeam.io.internal.sweep;

import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.MetricsCollector;
import org.fairbeam.simulation.Sample;
import org.fairbeam.simulation.Simulation;
import org.fairbeam.simulation.SimulationListener;
import org.fairbeam.simulation.SsjEngine;
import org.fairbeam.simulation.Update;
import umontreal.ssj.simevents.Simulator;

/** One run of one variant. It listens to add up the solver's time, and to stop when interrupted. */
final class Trial implements SimulationListener {
  private double solverTimeS;

  private Trial() {}

  /**
   * Returns a failure in place of throwing: whatever a user's policy does, the others go on.
   *
   * @param asNetwork whether to measure SINR and throughput even if this variant is no network
   */
  static Outcome run(Design design, int variant, long seed, boolean asNetwork) {
    long startNs = System.nanoTime();
    try {
      Design.Setup setup = design.setup(variant, OptionalLong.of(seed));
      Simulator simulator = new Simulator();
      simulator.init();
      Simulation simulation = Simulation.attach(setup.scenario(), SsjEngine.on(simulator));
      Scenario measured =
          asNetwork && !setup.scenario().isNetwork()
              ? setup.scenario().toBuilder().access(Access.BROADCAST).build()
              : setup.scenario();
      MetricsCollector metrics = MetricsCollector.after(setup.warmUp(), measured);
      Trial trial = new Trial();
      simulation.addListener(metrics);
      simulation.addListener(trial);
      simulator.start();
      Outcome outcome = Outcome.of(measured, metrics.snapshot());
      outcome.solverTimeS = trial.solverTimeS;
      outcome.wallTimeS = (System.nanoTime() - startNs) / 1e9;
      return outcome;
    } catch (Throwable thrown) {
      stopIfInterrupted();
      return Outcome.failure(thrown);
    }
  }

  @Override
  public void onSample(Sample sample) {
    stopIfInterrupted();
  }

  @Override
  public void onUpdate(Update update) {
    stopIfInterrupted();
    solverTimeS += update.wallTimeS();
  }

  private static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the sweep was stopped");
    }
  }
}
