package org.fairbeam.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.fairbeam.mobility.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObstacleTest {
  private static final Obstacle WALL =
      Obstacle.wall(new Vector3(0, 0, 0), new Vector3(10, 0, 0), 3);
  private static final Obstacle BOX = Obstacle.box(new Vector3(10, 4, 3), new Vector3(0, 0, 0));

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "through,            5, -1, 1,    5,  9, 1,   true,  true",
    "along the ground,   5, -1, 0,    5,  9, 0,   true,  true",
    "over,               5, -1, 4,    5,  9, 4,   false, false",
    "down behind it,     5, -1, 4,    5,  4, 1,   false, true",
    "past the end,      11, -1, 1,   11,  9, 1,   false, false",
    "short of it,        5, -9, 1,    5, -1, 1,   false, false",
    "out from its face,  5,  0, 1,    5, -9, 1,   false, false",
    "in from its face,   5,  0, 1,    5,  9, 1,   false, true",
    "along its face,    -5,  0, 1,   15,  0, 1,   false, false",
    "round a corner,     8, -3, 1,   13,  2, 1,   false, false",
    "up from the roof,   5,  2, 3,    5,  9, 9,   false, false",
  })
  void obstructsOnlyLegsThatPassThrough(
      String name,
      double ax,
      double ay,
      double az,
      double bx,
      double by,
      double bz,
      boolean wall,
      boolean box) {
    Vector3 a = new Vector3(ax, ay, az);
    Vector3 b = new Vector3(bx, by, bz);

    assertThat(List.of(WALL.obstructs(a, b), WALL.obstructs(b, a))).containsOnly(wall);
    assertThat(List.of(BOX.obstructs(a, b), BOX.obstructs(b, a))).containsOnly(box);
  }

  @Test
  void shapesWithoutExtentAreRefused() {
    assertThatThrownBy(() -> Obstacle.wall(Vector3.ZERO, Vector3.ZERO, 1))
        .hasMessageContaining("must differ");
    assertThatThrownBy(() -> Obstacle.box(Vector3.ZERO, new Vector3(1, 1, 0)))
        .hasMessageContaining("use a wall");
    assertThatThrownBy(() -> WALL.withLossDb(-1)).hasMessageContaining("0 dB or more");
  }
}
