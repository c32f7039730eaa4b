package org.fairbeam.io.internal.sweep;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.DoubleAdder;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.MetricsCollector;
import org.fairbeam.simulation.Simulation;
import org.fairbeam.simulation.SsjEngine;
import umontreal.ssj.simevents.Simulator;

/** Makes one run of one variant, and stops when its thread is interrupted. */
final class Trial {
  private Trial() {}

  /**
   * Returns a failure in place of throwing: whatever a user's policy does, the others go on.
   *
   * @param asNetwork whether to measure SINR and throughput even if this variant is no network
   */
  static Outcome run(Setups setups, int variant, long seed, boolean asNetwork) {
    long startNs = System.nanoTime();
    try {
      Design.Setup setup = setups.of(variant, seed);
      Simulator simulator = new Simulator();
      simulator.init();
      Simulation simulation = Simulation.attach(setup.scenario(), SsjEngine.on(simulator));
      Scenario measured =
          asNetwork && !setup.scenario().isNetwork()
              ? setup.scenario().toBuilder().access(Access.BROADCAST).build()
              : setup.scenario();
      MetricsCollector metrics = MetricsCollector.after(setup.warmUp(), measured);
      DoubleAdder solverTimeS = new DoubleAdder();
      simulation.addListener(metrics);
      simulation.onSample(sample -> stopIfInterrupted());
      simulation.onUpdate(update -> stopIfInterrupted());
      simulation.onUpdate(update -> solverTimeS.add(update.wallTimeS()));
      simulator.start();
      Outcome outcome = Outcome.of(measured, metrics.snapshot());
      outcome.solverTimeS = solverTimeS.sum();
      outcome.wallTimeS = (System.nanoTime() - startNs) / 1e9;
      return outcome;
    } catch (Throwable thrown) {
      stopIfInterrupted();
      return Outcome.failure(thrown);
    }
  }

  private static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the sweep was stopped");
    }
  }
}
