package org.fairbeam.examples;

import java.time.Duration;
import java.util.Locale;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.policy.WeightPolicy;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.simulation.Simulation;

/** A weight policy of your own: a margin for fast users, who drift out of their beams. */
public final class CustomWeights {
  private CustomWeights() {}

  public static void main(String[] args) {
    // A larger weight means less power, so dividing by 2 asks for twice as much.
    WeightPolicy speedMargin =
        (user, situation) -> {
          double margin = 1 + user.velocity().length() / 5;
          return WeightPolicy.distance().weight(user, situation) / margin;
        };
    run("distance", WeightPolicy.distance());
    run("speed margin", speedMargin);
  }

  private static void run(String label, WeightPolicy weights) {
    Control control = Control.every(Duration.ofMillis(200)).withWeights(weights);
    Track ride = Track.constantVelocity(new Vector3(-15, -10, 25), new Vector3(0, 5, 0));
    Scenario scenario =
        Scenario.builder(3.4e9)
            .duration(Duration.ofSeconds(4))
            .samplePeriod(Duration.ofMillis(50))
            .add(Surface.of("ris", 16, 16).withControl(control))
            .add(Transmitter.at("gnb", 30, new Vector3(0, 0, 10)))
            .add(User.at("sitter", new Vector3(10, 0, 20)))
            .add(User.following("cyclist", ride))
            .build();
    Simulation.run(scenario)
        .users()
        .forEach(
            (user, power) ->
                System.out.printf(Locale.ROOT, "%s, %s: %.1f dBm%n", label, user, power.meanDbm()));
  }
}
