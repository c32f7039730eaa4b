package org.fairbeam.channel.internal.obstacle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.mobility.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
