package org.fairbeam.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    Stream<Obstacle> obstacles =
        Stream.of(
            Obstacle.wall(at(3, 0, 0), at(7, 4, 0), 6), Obstacle.box(at(3, 5, 0), at(7, 6, 2)));

    JsonObject paths = new ObstaclePaths(obstacles, plane, window).json();

    // In millimetres from the top left.
    assertThat(paths.get("cut").getAsString()).isEqualTo("M5000 10000l0 0l0 -6000l0 0z");
    assertThat(paths.get("uncut").getAsString()).isEqualTo("M3000 10000l4000 0l0 -2000l-4000 0z");
  }

  @Test
  void allBuildingsInViewAreDrawnWithTheirCourtyards() {
    List<Vector3> outline = List.of(at(0, 0, 0), at(9, 0, 0), at(9, 9, 0), at(0, 9, 0));
    List<Vector3> yard = List.of(at(3, 3, 0), at(6, 3, 0), at(6, 6, 0));
    Obstacle house = Obstacle.polygonOfRings(List.of(outline, yard), 10);
    Stream<Obstacle> city =
        IntStream.range(0, 200 * 200)
            .mapToObj(i -> house.shifted(at(i % 200 * 10, Math.floorDiv(i, 200) * 10, 0)));

    JsonObject paths = new ObstaclePaths(city, Plane.level(1.5), new Window(0, 999, 0, 999)).json();

    assertThat(paths.get("cut").getAsString().chars().filter(c -> c == 'M').count())
        .isEqualTo(2 * 100 * 100);
  }
}
