package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.standing;
import static org.fairbeam.simulation.Scenes.street;
import static org.fairbeam.simulation.Scenes.xyz;

import java.util.ArrayList;
import java.util.List;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.junit.jupiter.api.Test;
import umontreal.ssj.simevents.Simulator;

/** The edges of a host's requests to re-optimise. */
class RequestsTest {
  private final Simulator simulator = new Simulator();
  private final List<Update> updates = new ArrayList<>();

  private Simulation attach(Scenario.Builder scenario) {
    simulator.init();
    Simulation simulation =
        Simulation.attach(
            scenario.duration(ms(100)).add(standing("ue", 0, 9)).build(), SsjEngine.on(simulator));
    simulation.onUpdate(updates::add);
    return simulation;
  }

  @Test
  void aFailingPolicyOfOneSurfaceLeavesAllAsTheyWere() {
    Surface broken =
        Surface.of("broken", 2, 2)
            .withNormal(xyz(0, 1, 0))
            .withControl(Control.every(ms(100)).withWeights((user, situation) -> Double.NaN));
    Simulation simulation =
        attach(
            street(2, Control.every(ms(100)))
                .add(broken)
                .add(standing("other", 3, 9).withSurface("broken")));

    assertThatThrownBy(simulation::reoptimise)
        .hasMessageContainingAll("'broken'", "'other'", "NaN");
    assertThat(simulation.phasesRad("ris")).containsOnly(0);
    assertThat(updates).isEmpty();
  }

  @Test
  void aStoppedSimulationKeepsItsPhases() {
    Simulation simulation = attach(street(2, Control.every(ms(100))));
    simulation.stop();
    simulation.reoptimise();

    assertThat(simulation.phasesRad("ris")).containsOnly(0);
    assertThat(updates).isEmpty();
  }

  @Test
  void aListenerThatAlwaysAsksForMoreIsStopped() {
    Simulation simulation = attach(street(2, Control.every(ms(100))));
    simulation.onUpdate(update -> simulation.reoptimise());

    assertThatThrownBy(simulator::start).hasMessageContaining("after every update");
  }
}
