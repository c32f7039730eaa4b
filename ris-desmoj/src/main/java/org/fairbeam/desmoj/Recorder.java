package org.fairbeam.desmoj;

import desmoj.core.simulator.Model;
import org.fairbeam.scenario.Surface;
import org.fairbeam.simulation.PhaseChange;
import org.fairbeam.simulation.Sample;
import org.fairbeam.simulation.Simulation;
import org.fairbeam.simulation.SimulationListener;
import org.fairbeam.simulation.Update;
import org.fairbeam.simulation.Warning;

/** Passes the simulation's results to the entities that they concern. */
final class Recorder implements SimulationListener {
  final Simulation simulation;
  final Roster<SurfaceEntity> surfaces;
  final Roster<UserEntity> users;
  private final Roster<TransmitterEntity> transmitters;
  private final Model model;

  Recorder(Model model, Simulation simulation) {
    this.model = model;
    this.simulation = simulation;
    double thresholdDbm = simulation.scenario().outageThresholdDbm();
    surfaces = new Roster<>(name -> new SurfaceEntity(model, name));
    users = new Roster<>(name -> new UserEntity(model, name, thresholdDbm));
    transmitters = new Roster<>(name -> new TransmitterEntity(model, name));
    surfaces.follow(simulation.scenario().surfaces().stream().map(Surface::name).toList());
    followNodes();
  }

  void followNodes() {
    transmitters.follow(simulation.transmitters());
    users.follow(simulation.users());
  }

  @Override
  public void onSample(Sample sample) {
    followNodes();
    sample.readings().forEach(reading -> users.get(reading.user()).sampled(reading));
  }

  @Override
  public void onUpdate(Update update) {
    followNodes();
    surfaces.get(update.surface()).updated(update);
  }

  @Override
  public void onPhaseChange(PhaseChange change) {
    surfaces.get(change.surface()).phasesApplied();
  }

  @Override
  public void onWarning(Warning warning) {
    // A DESMO-J warning goes to the host's error log, and this is advice.
    model.sendTraceNote("warns: " + Html.text(warning.message()));
  }
}
