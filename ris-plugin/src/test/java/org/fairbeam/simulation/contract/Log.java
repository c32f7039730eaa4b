package org.fairbeam.simulation.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.PhaseChange;
import org.fairbeam.simulation.Reading;
import org.fairbeam.simulation.Sample;
import org.fairbeam.simulation.Simulation;
import org.fairbeam.simulation.SimulationListener;
import org.fairbeam.simulation.Update;

/** Writes down all that a simulation reports. */
public final class Log implements SimulationListener {
  /** Such as {@code "500 sample"}, with the time in whole milliseconds. */
  public final List<String> steps = new ArrayList<>();

  /** Every time, power and phase, to the last bit. */
  public final List<String> results = new ArrayList<>();

  public final List<Sample> samples = new ArrayList<>();
  public final List<Update> updates = new ArrayList<>();

  public static Log of(Simulation simulation) {
    Log log = new Log();
    simulation.addListener(log);
    return log;
  }

  /** Returns the results of a scenario that runs alone and undisturbed. */
  public static List<String> resultsAlone(Scenario scenario) {
    Log log = new Log();
    Simulation.run(scenario, log);
    return log.results;
  }

  public void step(long timeNs, String what) {
    steps.add(timeNs / 1_000_000 + " " + what);
  }

  /** Returns who was in each sample. */
  public List<List<String>> usersSampled() {
    return samples.stream().map(s -> s.readings().stream().map(Reading::user).toList()).toList();
  }

  @Override
  public void onSample(Sample sample) {
    step(sample.timeNs(), "sample");
    samples.add(sample);
    for (Reading reading : sample.readings()) {
      results.add(sample.timeNs() + " " + reading.user() + " " + reading.powerW());
    }
  }

  @Override
  public void onUpdate(Update update) {
    step(update.timeNs(), "update");
    updates.add(update);
    results.add(update.timeNs() + " " + update.surface() + " " + update.objectiveDbm());
  }

  @Override
  public void onPhaseChange(PhaseChange change) {
    step(change.timeNs(), "phases");
    results.add(change.timeNs() + " " + Arrays.toString(change.phasesRad()));
  }
}
