package org.fairbeam.examples;

import java.time.Duration;
import java.util.Locale;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;

/** The system that both queue examples model: a plaza that is served only through a surface. */
public final class Plaza {
  public static final double RUN_S = 120;
  public static final double MEAN_ARRIVAL_GAP_S = 4;
  public static final double MEAN_STAY_S = 10;
  public static final double MEAN_PACKET_GAP_S = 0.05;
  public static final double PACKET_BITS = 100_000;

  /** The sender asks for the rate again after at most this long. */
  public static final double BURST_S = 0.01;

  private Plaza() {}

  /** Returns an open-ended scenario with no users. The surface updates only when it is asked to. */
  public static Scenario scenario() {
    Surface wall =
        Surface.of("ris", 16, 16)
            .withPosition(new Vector3(0, 0, 6))
            .withNormal(new Vector3(0, 1, 0))
            .withControl(Control.every(Duration.ofDays(1)).withLatency(Duration.ofMillis(5)));
    return Scenario.builder(3.4e9)
        .samplePeriod(Duration.ofSeconds(1))
        .bandwidthHz(10e6)
        .add(wall)
        .add(Transmitter.at("gnb", 20, new Vector3(-10, 15, 10)))
        .build();
  }

  /** Returns a visitor at a place on the plaza, given as two fractions from 0 to 1. */
  public static User visitor(String name, double across, double along) {
    return User.at(name, new Vector3(40 * across - 20, 10 + 20 * along, 1.5));
  }

  public static void print(boolean reoptimised, long packets, double meanDelayMs) {
    String label = reoptimised ? "re-optimised" : "optimised once";
    System.out.printf(Locale.ROOT, "%s, packets delivered: %d%n", label, packets);
    System.out.printf(Locale.ROOT, "%s, mean delay: %.2f ms%n", label, meanDelayMs);
  }
}
