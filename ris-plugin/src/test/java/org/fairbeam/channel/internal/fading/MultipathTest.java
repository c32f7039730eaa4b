package org.fairbeam.channel.internal.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.fairbeam.channel.Decibels;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.internal.Complex;
import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.channel.internal.Endpoint;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.channel.internal.PlacedAntenna;
import org.fairbeam.channel.internal.Propagation;
import org.fairbeam.channel.internal.field.LineOfSight;
import org.fairbeam.channel.internal.field.Medium;
import org.fairbeam.channel.internal.field.SurfaceChannel;
import org.fairbeam.channel.internal.obstacle.Obstacles;
import org.fairbeam.mobility.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The diffuse fields against their closed forms, over many seeds. */
class MultipathTest {
  private static final double WAVELENGTH_M = 0.1;
  private static final double RAYLEIGH = Double.NEGATIVE_INFINITY;
  private static final int SEEDS = 2500;
  private static final Vector3 FEED = new Vector3(300, 900, 0);
  private static final Vector3 USER = new Vector3(-500, 800, 100);

  private static LineOfSight geometry(int rows, int columns, double spacingWavelengths) {
    Medium medium = new Medium(WAVELENGTH_M, Map.of(), Map.of(), Obstacles.of(List.of(), false));
    Panel panel =
        Panel.of(
            Vector3.ZERO, new Vector3(0, 1, 0), rows, columns, spacingWavelengths * WAVELENGTH_M);
    return new LineOfSight(medium, true, List.of(new SurfaceChannel(panel, 1, 0, medium)));
  }

  private static Propagation scattered(
      LineOfSight geometry, Map<Hop, Double> kFactorsDb, long seed) {
    return geometry.with(
        new Multipath(kFactorsDb, WAVELENGTH_M, seed, List.of("ris")), Multipath.NONE);
  }

  private static Endpoint end(String name, Vector3 position) {
    return new Endpoint().set(new PlacedAntenna(name, position, 1));
  }

  private static Complex[] row(Propagation propagation, Vector3 user) {
    ComplexArray row = new ComplexArray(propagation.panel(0).elements());
    Complex phase = propagation.row(end("feed", FEED), 0, end("user", user), row);
    Complex[] terms = new Complex[row.re.length];
    Arrays.setAll(terms, n -> new Complex(row.re[n], row.im[n]).times(phase));
    return terms;
  }

  private static double sinc(double x) {
    return Math.sin(Math.PI * x) / (Math.PI * x);
  }

  /** Returns the mean powers under phases from positions and from the true channel. */
  private static double[] meanPowers(int rows, int columns, Map<Hop, Double> kFactorsDb) {
    LineOfSight geometry = geometry(rows, columns, 0.5);
    Complex[] inSight = row(geometry, USER);
    double one = inSight[0].power();
    double[] means = new double[2];
    for (int seed = 0; seed < SEEDS; seed++) {
      Complex[] terms = row(scattered(geometry, kFactorsDb, seed), USER);
      Complex aimed = Complex.ZERO;
      double aligned = 0;
      for (int n = 0; n < terms.length; n++) {
        aimed = aimed.plus(terms[n].times(inSight[n].conjugate()));
        aligned += Math.sqrt(terms[n].power());
      }
      means[0] += aimed.power() / (one * one) / SEEDS;
      means[1] += aligned * aligned / one / SEEDS;
    }
    return means;
  }

  @ParameterizedTest
  @ValueSource(doubles = {-10, 0, 10})
  void aRicianHopKeepsPartOfTheBeam(double kFactorDb) {
    double k = Decibels.toRatio(kFactorDb);

    assertThat(
            meanPowers(1, 16, Map.of(Hop.FROM_SURFACE, kFactorDb))[0] / ((k * 256 + 16) / (k + 1)))
        .isCloseTo(1, within(0.04));
  }

  @ParameterizedTest
  @CsvSource({"1, 16, 1", "16, 1, 1", "1, 16, 2"})
  void underRayleighOnlyTheTrueChannelGivesABeam(int rows, int columns, int hops) {
    double[] means =
        meanPowers(
            rows,
            columns,
            hops == 1
                ? Map.of(Hop.FROM_SURFACE, RAYLEIGH)
                : Map.of(Hop.FROM_SURFACE, RAYLEIGH, Hop.TO_SURFACE, RAYLEIGH));

    assertThat(means[0] / 16).isCloseTo(1, within(0.06));
    assertThat(means[1] / (16 + 16 * 15 * Math.pow(Math.PI / 4, hops))).isCloseTo(1, within(0.02));
  }

  @Test
  void aSurfaceThatThreadsShareHasTheMeanPowerInEveryColumn() {
    int rows = 96;
    int columns = 300;
    LineOfSight geometry = geometry(rows, columns, 0.5);
    Complex[] inSight = row(geometry, USER);
    Complex[] terms = row(scattered(geometry, Map.of(Hop.FROM_SURFACE, RAYLEIGH), 1), USER);

    for (int column = 0; column < columns; column++) {
      double mean = 0;
      for (int n = column; n < terms.length; n += columns) {
        mean += terms[n].power() / inSight[n].power() / rows;
      }
      // The mean of 96 exponential draws has a standard deviation of 0.1.
      assertThat(mean).isCloseTo(1, within(0.5));
    }
    assertThat(row(scattered(geometry, Map.of(Hop.FROM_SURFACE, RAYLEIGH), 1), USER))
        .isEqualTo(terms);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.125, 0.25, 0.5})
  void elementsCorrelateAsTheSincOfTheirDistance(double spacing) {
    LineOfSight geometry = geometry(4, 4, spacing);
    Complex[] inSight = row(geometry, USER);
    Complex[] sums = new Complex[16];
    Arrays.fill(sums, Complex.ZERO);
    for (int seed = 0; seed < SEEDS; seed++) {
      Complex[] terms = row(scattered(geometry, Map.of(Hop.FROM_SURFACE, RAYLEIGH), seed), USER);
      Arrays.setAll(sums, n -> sums[n].plus(terms[n].times(terms[0].conjugate())));
    }

    Panel panel = geometry.panel(0);
    for (int n = 1; n < 16; n++) {
      double fedM = FEED.distanceTo(panel.element(0)) - FEED.distanceTo(panel.element(n));
      Complex mean =
          sums[n].times(Complex.delay(fedM, WAVELENGTH_M)).times(1 / (SEEDS * inSight[0].power()));
      assertThat(mean.re()).isCloseTo(sinc(2 * spacing * Math.hypot(n % 4, n >> 2)), within(0.06));
      assertThat(mean.im()).isCloseTo(0, within(0.06));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.25, 0.5, 0.75})
  void aMovingNodeSeesDopplerFadingOnEveryHop(double wavelengths) {
    LineOfSight geometry = geometry(1, 1, 0.5);
    Vector3 later = USER.plus(new Vector3(-0.6, 0.8, 0).times(wavelengths * WAVELENGTH_M));
    Endpoint feed = end("feed", FEED);
    double reflected = 0;
    double direct = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Propagation truth =
          scattered(geometry, Map.of(Hop.FROM_SURFACE, RAYLEIGH, Hop.DIRECT, RAYLEIGH), seed);
      reflected += row(truth, USER)[0].times(row(truth, later)[0].conjugate()).re() / SEEDS;
      direct +=
          truth
                  .direct(feed, end("user", USER))
                  .times(truth.direct(feed, end("user", later)).conjugate())
                  .re()
              / SEEDS;
    }

    assertThat(reflected / row(geometry, USER)[0].power())
        .isCloseTo(sinc(2 * wavelengths), within(0.06));
    assertThat(direct / geometry.direct(feed, end("user", USER)).power())
        .isCloseTo(sinc(2 * wavelengths), within(0.06));
  }

  @Test
  void oneSeedFadesTheNarrowBeamOfALargeSurfaceAsRayleigh() {
    LineOfSight geometry = geometry(24, 24, 0.5);
    Propagation truth = scattered(geometry, Map.of(Hop.FROM_SURFACE, RAYLEIGH), 1);
    Endpoint feed = end("feed", FEED);
    ComplexArray beam = new ComplexArray(576);
    geometry.row(feed, 0, end("user", USER), beam);
    Arrays.setAll(beam.im, n -> -beam.im[n]);
    double[] powers = new double[SEEDS];
    Arrays.setAll(powers, i -> truth.reflected(feed, 0, beam, end("user" + i, USER)).power());
    double mean = Arrays.stream(powers).average().orElseThrow();

    assertThat(Arrays.stream(powers).filter(p -> p < mean / 2).count() / (double) SEEDS)
        .isCloseTo(1 - Math.exp(-0.5), within(0.1));
  }
}
