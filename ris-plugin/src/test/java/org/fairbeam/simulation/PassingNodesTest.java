package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.junit.jupiter.api.Test;

class PassingNodesTest {
  private long questions;

  /** Returns a track that is at one place between two times, and counts how often it is asked. */
  private Track visit(double fromS, double untilS, Vector3 place) {
    return new Track() {
      @Override
      public Vector3 position(double timeS) {
        return place;
      }

      @Override
      public boolean isPresent(double timeS) {
        questions++;
        return timeS >= fromS && timeS <= untilS;
      }

      @Override
      public double straightUntil(double timeS) {
        return timeS < fromS ? fromS : timeS < untilS ? untilS : Double.POSITIVE_INFINITY;
      }
    };
  }

  private static Scenario.Builder scenario(int side, int seconds) {
    return Scenario.builder(3.4e9)
        .duration(Duration.ofSeconds(seconds))
        .samplePeriod(Duration.ofSeconds(1))
        .add(Surface.of("ris", side, side).withControl(Control.every(Duration.ofSeconds(1))));
  }

  private long questionsFor(int nodes) {
    Scenario.Builder builder = scenario(2, nodes);
    for (int i = 0; i < nodes; i++) {
      builder.add(User.moving("u" + i, visit(i, i + 1.5, new Vector3(3, 0, 9))));
      builder.add(Transmitter.moving("t" + i, 20, visit(i, i + 1.5, new Vector3(-3, 0, 9))));
      builder.add(
          Obstacle.wall(new Vector3(50, 0, 0), new Vector3(50, 1, 0), 2)
              .withMobility("o" + i, visit(i, i + 1.5, new Vector3(50, 0, 0))));
    }
    questions = 0;
    Metrics metrics = Simulation.run(builder.build());
    assertThat(metrics.users()).hasSize(nodes);
    assertThat(metrics.overall().samples()).isEqualTo(2L * nodes);
    assertThat(metrics.overall().minDbm()).isFinite();
    return questions;
  }

  @Test
  void tenTimesTheNodesAreAskedAboutTenTimesAsOften() {
    assertThat(questionsFor(300)).isLessThan(11 * questionsFor(30));
  }

  private Scenario.Builder crowds(int users, int transmitters, double stayS) {
    Scenario.Builder builder = scenario(1024, 5000);
    for (int i = 0; i < users; i++) {
      builder.add(User.moving("u" + i, visit(i, i + stayS, new Vector3(3, 0, 900))));
    }
    for (int i = 0; i < transmitters; i++) {
      builder.add(Transmitter.moving("t" + i, 20, visit(i, i + stayS, new Vector3(-3, 0, 900))));
    }
    return builder;
  }

  @Test
  void theLimitsCountThoseWhoArePresentAtOnce() {
    // 2^28 entries are 256 rows of this surface, and a stay of 127 s meets 127 later arrivals.
    assertThat(crowds(2000, 2000, 127).build().users()).hasSize(2000);
    assertThatThrownBy(() -> crowds(2000, 2000, 128).build())
        .hasMessageContaining("129 user points");
    assertThatThrownBy(() -> crowds(1, 2000, 1024).build())
        .hasMessageContaining("transmitters: has 1025 items present at 1024.0 s");
  }
}
