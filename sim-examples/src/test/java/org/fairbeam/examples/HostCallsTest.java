package org.fairbeam.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.simulation.MetricsCollector;
import org.fairbeam.simulation.Simulation;
import org.fairbeam.simulation.SsjEngine;
import org.junit.jupiter.api.Test;
import umontreal.ssj.simevents.Simulator;

/** Runs the calls that docs/embedding.md shows. */
class HostCallsTest {
  @Test
  void theDocumentedCallsWorkTogether() {
    Scenario scenario = Plaza.scenario();
    AtomicReference<Vector3> whereTheHostHasIt = new AtomicReference<>(new Vector3(5, 20, 1.5));
    List<Double> sampledS = new ArrayList<>();

    Simulator simulator = new Simulator();
    simulator.init();
    Simulation ris = Simulation.attach(scenario, SsjEngine.on(simulator));

    ris.addUser(User.following("ue", timeS -> whereTheHostHasIt.get()));
    ris.addTransmitter(Transmitter.at("relay", 20, new Vector3(10, 10, 8)));
    ris.setShare("ue", 2);
    ris.reoptimise();
    double totalDbm = ris.read("ue").powerDbm();
    double relayedDbm = ris.read("ue", "relay").powerDbm();
    ris.at(Duration.ofMillis(1500), () -> ris.removeUser("ue"));
    ris.at(Duration.ofMillis(2500), ris::stop);

    ris.onSample(sample -> sampledS.add(sample.timeS()));
    MetricsCollector metrics = MetricsCollector.of(scenario);
    ris.addListener(metrics);

    simulator.start();

    assertThat(totalDbm).isFinite().isNotEqualTo(relayedDbm);
    assertThat(sampledS).containsExactly(0.0, 1.0, 2.0);
    assertThat(metrics.snapshot().users().get("ue").samples()).isEqualTo(2);
  }
}
