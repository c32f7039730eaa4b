package org.fairbeam.channel.internal.obstacle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.mobility.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sharp shadows, facades, and surfaces that hang. */
class ObstaclesTest {
  private static final List<Vector3> OUTLINE = ring(0, 0, 30, 0, 30, 30, 0, 30);
  private static final List<Vector3> COURTYARD = ring(10, 10, 20, 10, 20, 20, 10, 20);

  private static List<Vector3> ring(double... xy) {
    return IntStream.range(0, xy.length / 2)
        .mapToObj(i -> xyz(xy[2 * i], xy[2 * i + 1], 0))
        .toList();
  }

  private static Vector3 xyz(double x, double y, double z) {
    return new Vector3(x, y, z);
  }

  private static double lossDb(Vector3 a, Vector3 b, Obstacle... obstacles) {
    Shadow shadow = Obstacles.of(List.of(obstacles), false).shadow(a, Mounting.point(b), 0.1, true);
    return -20 * Math.log10(shadow.sharp());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "through both wings,     -5, 15, 1,   35, 15,  1, 7",
    "within the courtyard,   11, 11, 1,   19, 19,  1, 0",
    "from facade to facade,  10, 11, 1,   20, 19,  1, 0",
    "out of the courtyard,   15, 15, 1,   15, 50,  1, 7",
    "steeply out of it,      15, 15, 1,   15, 25, 40, 0",
    "over the roof,          -5, 15, 13,  35, 15, 13, 0",
    "down through the roof,   5,  5, 20,   5,  5,  1, 7",
    "down into the yard,     15, 15, 20,  15, 15,  1, 0",
    "along a facade,         -5,  0, 1,   35,  0,  1, 0",
    "across two corners,     -5, -5, 1,   35, 35,  1, 7",
    "touching a corner,      -5,  5, 1,    5, -5,  1, 0",
    "within a wing,           1,  1, 1,    2,  2,  1, 7",
  })
  void aBuildingCostsItsLossOnceWhicheverWayItsRingsRun(
      String name, double ax, double ay, double az, double bx, double by, double bz, double db) {
    for (List<List<Vector3>> rings :
        List.of(
            List.of(OUTLINE, COURTYARD),
            List.of(Lists.reverse(COURTYARD), Lists.reverse(OUTLINE)))) {
      Obstacle building = Obstacle.polygonOfRings(rings, 12).withLossDb(7);

      assertThat(lossDb(xyz(ax, ay, az), xyz(bx, by, bz), building)).isCloseTo(db, within(1e-9));
    }
  }

  @Test
  void outlinesThatBoundNoBuildingAreRefused() {
    assertThatThrownBy(() -> Obstacle.polygon(ring(0, 0, 9, 9, 9, 0, 0, 9), 5))
        .hasMessageContaining("crosses");
    assertThatThrownBy(() -> Obstacle.polygon(ring(0, 0, 9, 9, 0, 0), 5))
        .hasMessageContaining("three");
    assertThatThrownBy(() -> Obstacle.polygonOfRings(List.of(OUTLINE, ring(5, 5, 40, 5, 5, 9)), 5))
        .hasMessageContaining("overlap");
  }

  @Test
  void aHopAlongAJointPaysForOnePiece() {
    Vector3 a = xyz(0, -10, 1);
    Vector3 b = xyz(0, 10, 1);
    Obstacle box = Obstacle.box(xyz(-5, 0, 0), xyz(0, 5, 5)).withLossDb(9);
    Obstacle wall = Obstacle.wall(xyz(-5, 0, 0), xyz(0, 0, 0), 5).withLossDb(9);

    assertThat(lossDb(a, b, box, box.shifted(xyz(5, 0, 0)))).isCloseTo(9, within(1e-9));
    assertThat(lossDb(a, b, wall, wall.shifted(xyz(5, 0, 0)))).isCloseTo(9, within(1e-9));
    assertThat(lossDb(a, b, box, box.shifted(xyz(0, -5, 0)))).isCloseTo(0, within(1e-9));
  }

  @Test
  void theIndexFindsWhatALookAtEveryObstacleFinds() {
    SplittableRandom random = new SplittableRandom(1);
    List<Obstacle> town = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      Vector3 at = xyz(random.nextDouble(1000), random.nextDouble(1000), 0);
      town.add(Obstacle.polygon(ring(0, 0, 20, 5, 5, 5, 0, 20), 10).shifted(at));
    }
    Obstacles index = Obstacles.of(town, false);
    int hidden = 0;
    for (int i = 0; i < 400; i++) {
      Vector3 a = xyz(random.nextDouble(1000), random.nextDouble(1000), 1.5);
      Vector3 b = a.plus(xyz(random.nextDouble(-200, 200), random.nextDouble(-200, 200), 12));
      boolean isHidden = town.stream().anyMatch(building -> building.obstructs(a, b));
      hidden += isHidden ? 1 : 0;

      assertThat(index.isInSight(a, b)).isNotEqualTo(isHidden);
    }
    assertThat(hidden).isBetween(100, 300);
  }

  @Test
  void aPartyWallIsAFacadeOnlyAboveTheNeighboursRoof() {
    List<Facade> facades =
        Obstacles.of(
                List.of(
                    Obstacle.polygon(OUTLINE, 20), Obstacle.box(xyz(30, 10, 0), xyz(40, 20, 8))),
                false)
            .facades();

    assertThat(facades.stream().mapToDouble(f -> f.lengthM() * (f.topM() - f.from().z())).sum())
        .isCloseTo(120 * 20 - 10 * 8 + 30 * 8, within(1e-3));
    assertThat(facades)
        .allMatch(f -> !Solid.of(f.obstacle()).holds(f.foot(0.5).plus(f.normal().times(0.1))));
  }

  @ParameterizedTest(name = "{0} m behind the facade, normal {1}")
  @CsvSource({
    "0.24, -1, true",
    "-0.24, -1, true",
    "0.26, -1, false",
    "-0.26, -1, false",
    "0.1, 1, false"
  })
  void aSurfaceHangsNearAFacadeThatItFacesAwayFrom(double depthM, double normalY, boolean hangs) {
    Obstacles building = Obstacles.of(List.of(Obstacle.polygon(OUTLINE, 20)), false);

    assertThat(building.mounting(xyz(9, depthM, 6), xyz(0, normalY, 0), 1).facade() != null)
        .isEqualTo(hangs);
  }
}
