package org.fairbeam.channel.internal.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.fairbeam.channel.Decibels;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.channel.internal.Complex;
import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.channel.internal.PlacedAntenna;
import org.fairbeam.channel.internal.Pointing;
import org.fairbeam.channel.internal.antenna.HornPattern;
import org.fairbeam.channel.internal.antenna.RadiationPattern;
import org.fairbeam.channel.internal.antenna.SectorPattern;
import org.fairbeam.channel.internal.obstacle.Mounting;
import org.fairbeam.channel.internal.obstacle.Obstacles;
import org.fairbeam.mobility.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Patterns, element exponents and soft shadows, element by element. */
class TaperedLegTest {
  private static final double WAVELENGTH_M = 0.03;
  private static final Medium FREE =
      new Medium(WAVELENGTH_M, Map.of(), Map.of(), Obstacles.of(List.of(), false));

  private static Panel panel(int rows, int columns) {
    return Panel.of(Vector3.ZERO, new Vector3(0, 1, 0), rows, columns, WAVELENGTH_M / 2);
  }

  private static double[] gains(
      Panel panel, double exponent, Medium medium, PlacedAntenna antenna) {
    ComplexArray leg = new ComplexArray(panel.elements());
    new SurfaceChannel(panel, exponent, 0, medium).traceLeg(antenna, Hop.TO_SURFACE, () -> leg);
    double[] gains = new double[panel.elements()];
    for (int n = 0; n < gains.length; n++) {
      double rangeM = panel.element(n).distanceTo(antenna.position());
      gains[n] =
          new Complex(leg.re[n], leg.im[n]).power()
              * 4
              * Math.PI
              * Math.pow(rangeM / panel.spacingM(), 2);
    }
    return gains;
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 15.8, 126})
  void aHornRadiatesExactlyThePowerFed(double peak) {
    double sum = 0;
    for (int i = 0; i < 20_000; i++) {
      double z = (i + 0.5) / 10_000 - 1;
      sum += peak * Math.pow(new HornPattern(peak).amplitude(Math.sqrt(1 - z * z), 0, z), 2);
    }

    assertThat(sum / 20_000).isCloseTo(1, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "3.25, 0, 0.03",
    "-3.25, -3.25, 0.06",
    "0, 0, 0",
    "32.5, 0, 3",
    "0, -32.5, 3",
    "65, 65, 24",
    "-110, 0, 30",
    "180, 20, 30"
  })
  void aSectorFollowsItsTable(double azimuthDeg, double elevationDeg, double lossDb) {
    double az = Math.toRadians(azimuthDeg);
    double el = Math.toRadians(elevationDeg);
    double field =
        new SectorPattern()
            .amplitude(Math.cos(el) * Math.sin(az), Math.sin(el), Math.cos(el) * Math.cos(az));

    assertThat(-20 * Math.log10(field)).isCloseTo(lossDb, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"32, 32", "1, 300", "19, 23", "3, 2"})
  void everyElementIsWithinAThousandthOfADbFromNearAndFar(int rows, int columns) {
    Panel panel = panel(rows, columns);
    SplittableRandom random = new SplittableRandom(1);
    double worstDb = 0;
    for (int trial = 0; trial < 400; trial++) {
      Vector3 at =
          panel.pointAt(
              Math.exp(random.nextDouble(-2, 6)), random.nextDouble(1.55), random.nextDouble(7));
      Vector3 aside =
          new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
      Vector3 boresight = aside.times(at.length() * random.nextDouble()).minus(at);
      RadiationPattern pattern =
          trial % 2 == 0 ? new SectorPattern() : new HornPattern(random.nextDouble(2, 130));
      Pointing pointing = new Pointing(pattern, Panel.of(at, boresight, 1, 1, 1));
      double exponent = random.nextDouble(4);
      double[] gains = gains(panel, exponent, FREE, new PlacedAntenna("a", at, 1, pointing));
      for (int n = 0; n < gains.length; n++) {
        Vector3 way = panel.element(n).minus(at);
        double exact =
            Math.pow(pointing.amplitude(way), 2) * Math.pow(at.y() / way.length(), exponent);
        worstDb =
            Math.max(worstDb, Math.abs(Decibels.toDb((gains[n] + 1e-200) / (exact + 1e-200))));
      }
    }

    assertThat(worstDb).isLessThan(0.001);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.5, 20})
  void eachElementHasItsOwnShadow(double gapM) {
    Panel panel = panel(32, 32);
    Obstacle wall = Obstacle.wall(new Vector3(0.1, gapM, -1e4), new Vector3(1e4, gapM, -1e4), 2e4);
    Vector3 at = new Vector3(0, 100, 0);
    Obstacles obstacles = Obstacles.of(List.of(wall), true);
    Medium medium = new Medium(WAVELENGTH_M, Map.of(), Map.of(), obstacles);
    double[] gains = gains(panel, 0, medium, new PlacedAntenna("a", at, 1));

    for (int n = 0; n < gains.length; n++) {
      double exact =
          obstacles
              .shadow(at, Mounting.point(panel.element(n)), WAVELENGTH_M, true)
              .soft(at, panel.element(n));
      assertThat(Math.sqrt(gains[n]) / exact).isCloseTo(1, within(1.2e-4));
    }
  }

  /** A pole that falls between the points of any series, and a wall that hides all. */
  @ParameterizedTest
  @CsvSource({"0.33, 0.35, 0.02, 0.001", "-20, 3, 8, 0.01"})
  void narrowAndDeepShadowsAreNotLostToInterpolation(
      double leftM, double rightM, double gapM, double error) {
    Panel panel = panel(4, 256);
    Obstacle wall = Obstacle.wall(new Vector3(leftM, gapM, -9), new Vector3(rightM, gapM, -9), 18);
    Vector3 at = new Vector3(0, 100, 0);
    Obstacles obstacles = Obstacles.of(List.of(wall), true);
    Medium medium = new Medium(WAVELENGTH_M, Map.of(), Map.of(), obstacles);
    double[] gains = gains(panel, 0, medium, new PlacedAntenna("a", at, 1));

    for (int n = 0; n < gains.length; n++) {
      Vector3 element = panel.element(n);
      double exact =
          obstacles.shadow(at, Mounting.point(element), WAVELENGTH_M, true).soft(at, element);
      assertThat(Math.sqrt(gains[n]) / exact).isCloseTo(1, within(error));
    }
  }

  @Test
  void aTypicalElementIsLitEvenIfTheCentreIsBehindTheHorn() {
    Vector3 at = new Vector3(0.01, 5, 0);
    Pointing sideways =
        new Pointing(new HornPattern(2), Panel.of(at, new Vector3(1, 0, 0), 1, 1, 1));
    SurfaceChannel channel = new SurfaceChannel(panel(32, 32), 1, 0, FREE);

    assertThat(channel.elementGain(new PlacedAntenna("a", at, 1, sideways), Hop.TO_SURFACE))
        .isPositive();
  }
}
