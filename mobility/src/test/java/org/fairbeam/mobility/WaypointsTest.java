package org.fairbeam.mobility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class WaypointsTest {
  private static final Vector3 A = new Vector3(0, 0, 1);
  private static final Vector3 B = new Vector3(6, 8, 1);

  @Test
  void interpolatesAndHoldsStillOutside() {
    Track track = Waypoints.builder().at(2, A).at(6, B).build();
    assertThat(track.position(-1)).isEqualTo(A);
    assertThat(track.position(3)).isEqualTo(new Vector3(1.5, 2, 1));
    assertThat(track.position(60)).isEqualTo(B);
    assertThat(track.velocity(1)).isEqualTo(Vector3.ZERO);
    assertThat(track.velocity(2)).isEqualTo(new Vector3(1.5, 2, 0));
    assertThat(track.velocity(6)).isEqualTo(Vector3.ZERO);
  }

  @Test
  void loopsAtASpeedWithPauses() {
    Track track = Waypoints.builder().to(A, 2).to(B, 2).pause(3).to(A, 5).loop().build();
    assertThat(track.position(1006)).isEqualTo(B);
    assertThat(track.position(1009)).isEqualTo(new Vector3(3, 4, 1));
    assertThat(track.velocity(1009)).isEqualTo(new Vector3(-3, -4, 0));
    assertThat(track.straightUntil(1006)).isEqualTo(1008);
  }

  @Test
  void refusesTimesThatDoNotRiseAndOpenLoops() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Waypoints.builder().at(1, A).at(1, B))
        .withMessageContaining("must rise");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Waypoints.builder().at(0, A).at(1, B).loop().build())
        .withMessageContaining("end where it starts");
  }

  @Test
  void constantVelocityRunsBothWaysInTime() {
    Track track = Track.constantVelocity(A, new Vector3(2, 0, -1));
    assertThat(track.position(-2)).isEqualTo(new Vector3(-4, 0, 3));
    assertThat(track.velocity(7)).isEqualTo(new Vector3(2, 0, -1));
  }
}
