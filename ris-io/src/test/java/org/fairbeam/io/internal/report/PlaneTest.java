package org.fairbeam.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Surface;
import org.junit.jupiter.api.Test;

class PlaneTest {
  private static final Surface FLOOR = Surface.of("ris", 8, 8).withPosition(at(1, 2, 0));
  private static final Surface WALL = FLOOR.withPosition(at(0, 0, 5)).withNormal(at(0, 1, 0));
  private static final Surface CEILING = FLOOR.withPosition(at(0, 0, 3)).withNormal(at(0, 0, -1));

  private static Vector3 at(double x, double y, double z) {
    return new Vector3(x, y, z);
  }

  private static String fit(Surface surface, Vector3... users) {
    Plane plane = Plane.fit(List.of(users), surface);
    for (Vector3 user : users) {
      double[] uv = plane.project(user);
      assertThat(plane.point(uv[0], uv[1]).distanceTo(user)).isCloseTo(0, within(2e-3));
    }
    return plane.describe();
  }

  @Test
  void streetsAndRoomsAreLevel() {
    assertThat(fit(WALL, at(0, 20, 1.5))).isEqualTo("the plane z = 1.5 m");
    assertThat(fit(CEILING, at(4, 0, 1), at(0, 4, 1), at(-3, -3, 1)))
        .isEqualTo("the plane z = 1 m");
    assertThat(fit(WALL)).isEqualTo("the plane z = 5 m");
  }

  @Test
  void usersAboveASurfaceGetTheUprightPlaneThatHoldsThem() {
    assertThat(fit(FLOOR, at(1, 2, 15), at(-8, 2, 11))).isEqualTo("the plane y = 2 m");
    assertThat(fit(FLOOR, at(1, 2, 15))).isEqualTo("the plane y = 2 m");
    assertThat(fit(FLOOR, at(1, 9, 15), at(1, -4, 3))).isEqualTo("the plane x = 1 m");
    assertThat(fit(FLOOR, at(6, -3, 15), at(-2, 5, 3))).endsWith("azimuth -45°");
    assertThat(fit(WALL, at(0, 20, 1), at(0, 20, 30))).isEqualTo("the plane x = 0 m");
  }

  @Test
  void anUprightPlaneShowsWhereItCutsAWall() {
    Plane plane = Plane.fit(List.of(at(9, 2, 9)), FLOOR);
    Window window = new Window(0, 10, 0, 10);
    Footprint cut = Footprint.of(Obstacle.wall(at(3, 0, 0), at(7, 4, 0), 6), plane, window);
    assertThat(cut.isCut()).isTrue();
    assertThat(Window.around(cut.corners())).isEqualTo(new Window(5, 5, 0, 6));
    assertThat(Footprint.of(Obstacle.box(at(3, 5, 0), at(7, 6, 2)), plane, window).isCut())
        .isFalse();
  }
}
