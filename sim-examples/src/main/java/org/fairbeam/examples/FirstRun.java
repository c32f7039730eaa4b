package org.fairbeam.examples;

import java.time.Duration;
import java.util.Locale;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.simulation.Metrics;
import org.fairbeam.simulation.Simulation;

/** A whole simulation: one surface shares its beams between a user at rest and one who walks. */
public final class FirstRun {
  private FirstRun() {}

  public static void main(String[] args) {
    Track walk = Track.constantVelocity(new Vector3(-10, 0, 20), new Vector3(0, 1.4, 0));
    Scenario scenario =
        Scenario.builder(3.4e9)
            .duration(Duration.ofSeconds(10))
            .add(Surface.of("ris", 16, 16))
            .add(Transmitter.at("gnb", 30, new Vector3(0, 0, 10)))
            .add(User.at("sitter", new Vector3(10, 0, 20)))
            .add(User.following("walker", walk))
            .build();
    Metrics metrics = Simulation.run(scenario);
    metrics
        .users()
        .forEach((user, p) -> System.out.printf(Locale.ROOT, "%s: %.1f dBm%n", user, p.meanDbm()));
  }
}
