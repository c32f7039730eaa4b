package org.fairbeam.channel.internal.obstacle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.mobility.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A leg of 20 m along y at 28 GHz, with obstacles half way. */
class ShadowTest {
  private static final double WAVELENGTH_M = 0.0107;
  private static final Vector3 A = new Vector3(0, -10, 0);
  private static final Vector3 B = new Vector3(0, 10, 0);

  private static Obstacle screen(double left, double right, double bottom, double top) {
    return Obstacle.wall(new Vector3(left, 0, bottom), new Vector3(right, 0, bottom), top - bottom);
  }

  private static double lossDb(Obstacle obstacle, Vector3 a, Vector3 b) {
    return lossDb(List.of(obstacle), a, b);
  }

  private static double lossDb(List<Obstacle> obstacles, Vector3 a, Vector3 b) {
    Shadow shadow = Obstacles.of(obstacles, true).shadow(a, Mounting.point(b), WAVELENGTH_M, true);
    return -20 * Math.log10(shadow.sharp() * shadow.soft(a, b));
  }

  private static double f(double clearanceM) {
    double extraM = 2 * Math.hypot(10, clearanceM) - 20;
    return Math.signum(clearanceM)
        * Math.atan(Math.PI / 2 * Math.sqrt(Math.PI * extraM / WAVELENGTH_M))
        / Math.PI;
  }

  @Test
  void grazingALongWallCostsSixDb() {
    assertThat(lossDb(screen(-1e5, 1e5, -1e5, 0), A, B)).isCloseTo(6.02, within(0.01));
    assertThat(lossDb(screen(0, 1e5, -1e5, Double.POSITIVE_INFINITY), A, B))
        .isCloseTo(6.02, within(0.01));
    assertThat(lossDb(screen(-1e5, 1e5, -1e5, 0), new Vector3(-30, -10, 2), new Vector3(9, 5, -1)))
        .isCloseTo(6.02, within(0.01));
  }

  @Test
  void aThinPoleCostsAboutOneDb() {
    assertThat(lossDb(screen(-0.025, 0.025, -5, 5), A, B)).isCloseTo(1.2, within(0.1));
    assertThat(
            lossDb(
                Obstacle.box(new Vector3(-0.025, -0.025, -5), new Vector3(0.025, 0.025, 5)), A, B))
        .isCloseTo(1.2, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 0.15, 0.3, 0.45})
  void aPersonCastsTheShadowOfTheFormula(double asideM) {
    Obstacle person = screen(asideM - 0.15, asideM + 0.15, -1.2, 0.5);
    double blocked = (f(1.2) + f(0.5)) * (f(asideM + 0.15) + f(0.15 - asideM));

    assertThat(lossDb(person, A, B)).isCloseTo(-20 * Math.log10(1 - blocked), within(1e-6));
    assertThat(lossDb(person, B, A)).isCloseTo(lossDb(person, A, B), within(1e-9));
  }

  @Test
  void noShadowIsDeeperThanTheObstaclesOwnLoss() {
    assertThat(lossDb(screen(-9, 9, -9, 9), A, B)).isGreaterThan(30);
    assertThat(lossDb(screen(-9, 9, -9, 9).withLossDb(12), A, B)).isCloseTo(12, within(1e-9));
  }

  @Test
  void aBoxSeenAcrossItsCornerHidesAsItsOutlineDoes() {
    Obstacle box = Obstacle.box(new Vector3(-1, -1, -2), new Vector3(1, 1, 2));
    Vector3 end = new Vector3(1, 1, 0).times(10 / Math.sqrt(2));

    assertThat(lossDb(box, end, end.times(-1)))
        .isCloseTo(-20 * Math.log10(1 - 4 * f(2) * f(Math.sqrt(2))), within(0.05));
  }

  private static Obstacle box(double x0, double y0, double z0, double x1, double y1, double z1) {
    return Obstacle.box(new Vector3(x0, y0, z0), new Vector3(x1, y1, z1));
  }

  private static Obstacle wall(double x0, double y0, double x1, double y1) {
    return Obstacle.wall(new Vector3(x0, y0, -20), new Vector3(x1, y1, -20), 40);
  }

  private static Obstacle polygon(double heightM, double... xy) {
    return Obstacle.polygon(
        IntStream.range(0, xy.length / 2)
            .mapToObj(i -> new Vector3(xy[2 * i], xy[2 * i + 1], 0))
            .toList(),
        heightM);
  }

  static Stream<Arguments> cuts() {
    List<Obstacle> block = List.of(box(-3, -2, 0, 3, 2, 4));
    return Stream.of(
        arguments(
            block, List.of(box(-3, -2, 0, 1, 2, 4), box(1, -2, 0, 3, 0, 4), box(1, 0, 0, 3, 2, 4))),
        arguments(
            block,
            List.of(box(-3, -2, 0, 3, 2, 1), box(-3, -2, 1, 3, 2, 2), box(-3, -2, 2, 3, 2, 4))),
        arguments(
            block,
            List.of(box(-3, -2, 0, 2, 2, 4), box(-1, -2, 0, 3, 2, 4), box(0, 0, 0, 1, 1, 1))),
        arguments(block, List.of(polygon(4, -3, -2, 3, -2, 3, 2), polygon(4, -3, -2, -3, 2, 3, 2))),
        arguments(
            List.of(polygon(4, -3, -3, 3, -3, 3, 0, 0, 0, 0, 3, -3, 3)),
            List.of(box(-3, -3, 0, 3, 0, 4), box(-3, 0, 0, 0, 3, 4))),
        arguments(
            List.of(box(-3, -2, 0, 3, 2, 2), box(-3, -2, 2, 0, 2, 5)),
            List.of(box(-3, -2, 0, 0, 2, 5), box(0, -2, 0, 3, 2, 2))),
        arguments(List.of(wall(-4, -2, 4, 2)), List.of(wall(-4, -2, 2, 1), wall(4, 2, 2, 1))));
  }

  @ParameterizedTest
  @MethodSource("cuts")
  void aShadowDoesNotDependOnHowASolidIsCut(List<Obstacle> whole, List<Obstacle> pieces) {
    SplittableRandom random = new SplittableRandom(1);
    int shaded = 0;
    for (int i = 0; i < 300; i++) {
      Vector3 a =
          new Vector3(random.nextDouble(-9, 9), random.nextDouble(-9, -4), random.nextDouble(6));
      Vector3 b =
          new Vector3(random.nextDouble(-9, 9), random.nextDouble(4, 9), random.nextDouble(6));
      double wholeDb = lossDb(whole, a, b);
      shaded += wholeDb > 1 ? 1 : 0;

      assertThat(lossDb(pieces, a, b)).as("%s to %s", a, b).isCloseTo(wholeDb, within(0.01));
    }
    assertThat(shaded).isBetween(50, 280);
  }

  @Test
  void theJointOfTwoWallsDoesNotLeak() {
    List<Obstacle> walls = List.of(wall(-20, 0, 0, 0), wall(0, 0, 20, 0));

    assertThat(lossDb(walls, A, B))
        .isCloseTo(-20 * Math.log10(1 - 4 * f(20) * f(20)), within(1e-6));
    assertThat(lossDb(walls.stream().map(wall -> wall.withLossDb(12)).toList(), A, B))
        .isCloseTo(12, within(1e-9));
  }

  @Test
  void aClosedRoomHidesAllOfItsFloorAsAWallWould() {
    List<Obstacle> room =
        List.of(wall(-5, 0, 5, 0), wall(5, 0, 5, 10), wall(5, 10, -5, 10), wall(-5, 10, -5, 0));
    double wallDb = lossDb(room.get(0), A, new Vector3(0, 5, 0));
    for (double x : new double[] {-4.99, -2, 0, 4.9}) {
      for (Vector3 outside : List.of(A, new Vector3(x, -10, 0), new Vector3(10 - x, -5, 0))) {
        assertThat(lossDb(room, outside, new Vector3(x, 5, 0)))
            .as("%s to %s", outside, x)
            .isGreaterThan(wallDb - 1);
      }
    }
  }

  @Test
  void aWallBehindTheUserClosesNoWayRound() {
    Obstacle front = wall(-5, 0, 0.1, 0);
    List<Obstacle> bay = List.of(front, wall(-5, 0, -5, 10.03), wall(-5, 10.03, 9, 10.03));

    assertThat(lossDb(bay, A, B)).isCloseTo(lossDb(front, A, B), within(0.5));
  }

  @Test
  void housesWellClearOfAHopCostNothing() {
    List<Obstacle> street =
        IntStream.range(-5, 5).mapToObj(i -> box(0.5, 2 * i + 0.2, -5, 9, 2 * i + 1.8, 5)).toList();

    assertThat(lossDb(street, A, B)).isCloseTo(0, within(1e-12));
  }

  @Test
  void aShadowFadesWithoutAStep() {
    double lastDb = lossDb(screen(0.2, 9, -9, 9), A, B);
    for (double asideM = 0.2; asideM < 0.6; asideM += 0.002) {
      double lossDb = lossDb(screen(asideM, 9, -9, 9), A, B);

      assertThat(lastDb - lossDb).isBetween(-1e-12, 0.03);
      lastDb = lossDb;
    }
    assertThat(lastDb).isCloseTo(0, within(1e-12));
  }

  @Test
  void separateWallsAdd() {
    assertThat(lossDb(List.of(wall(-9, -3, 9, -3), wall(-9, 3, 9, 3)), A, B))
        .isCloseTo(2 * lossDb(wall(-9, 3, 9, 3), A, B), within(1e-6));
  }

  @Test
  void whatALegStartsOnOrLeavesBehindCostsNothing() {
    Obstacle bus = Obstacle.box(new Vector3(-6, -2, -2), new Vector3(6, 0, 1));
    Vector3 oblique = new Vector3(30, 10, 0);

    assertThat(lossDb(screen(-9, 9, -9, 9), Vector3.ZERO, oblique)).isCloseTo(0, within(1e-12));
    assertThat(lossDb(screen(-9, 9, -9, 9), new Vector3(0, 1, 0), oblique))
        .isCloseTo(0, within(1e-12));
    assertThat(lossDb(bus, Vector3.ZERO, oblique)).isCloseTo(0, within(1e-12));
    assertThat(lossDb(bus.withLossDb(9), new Vector3(0, -1, 0), oblique))
        .isCloseTo(9, within(1e-9));
  }
}
