package org.fairbeam.solver.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fairbeam.solver.internal.precoder.Goal;
import org.fairbeam.solver.internal.precoder.Precoder;
import org.fairbeam.solver.internal.precoder.Precoders;
import org.fairbeam.solver.internal.precoder.Uplink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrecodersTest {
  @SuppressWarnings("ArrayRecordComponent")
  private record Link(double[][] re, double[][] im, double[] weights) {
    static Link rayleigh(int users, int antennas, double snrDb, Random random) {
      double[][][] parts = new double[2][users][antennas];
      for (int k = 0; k < 2 * users; k++) {
        Arrays.setAll(parts[k % 2][k / 2], m -> Math.pow(10, snrDb / 20) * random.nextGaussian());
      }
      return new Link(parts[0], parts[1], random.doubles(users, 0.5, 2).toArray());
    }

    /** Users whose strengths fall evenly over a spread, and who hear so many paths. */
    static Link ofRank(
        int users, int antennas, int rank, double snrDb, double spreadDb, Random random) {
      Link paths = rayleigh(rank, antennas, 0, random);
      Link mix = rayleigh(users, rank, snrDb, random);
      Link link = new Link(new double[users][antennas], new double[users][antennas], mix.weights);
      for (int k = 0; k < users; k++) {
        double scale = Math.pow(10, -spreadDb / 20 * k / (users - 1));
        for (int p = 0; p < rank; p++) {
          for (int m = 0; m < antennas; m++) {
            link.re[k][m] +=
                scale * (mix.re[k][p] * paths.re[p][m] - mix.im[k][p] * paths.im[p][m]);
            link.im[k][m] +=
                scale * (mix.re[k][p] * paths.im[p][m] + mix.im[k][p] * paths.re[p][m]);
          }
        }
      }
      return link;
    }

    /** Returns the best precoder for a noise of 1, as antennas x users x real and imaginary. */
    double[][][] best(Goal goal) {
      double[] noise = new double[weights.length];
      Arrays.fill(noise, 1);
      Precoder precoder = Precoders.best(goal, re, im, weights, noise);
      double[][][] entries = new double[re[0].length][weights.length][];
      for (int m = 0; m < entries.length; m++) {
        for (int k = 0; k < weights.length; k++) {
          entries[m][k] = new double[] {precoder.re(m, k), precoder.im(m, k)};
        }
      }
      return entries;
    }

    double stream(double[][][] precoder, int k, int j) {
      double x = 0;
      double y = 0;
      for (int m = 0; m < precoder.length; m++) {
        x += re[k][m] * precoder[m][j][0] - im[k][m] * precoder[m][j][1];
        y += re[k][m] * precoder[m][j][1] + im[k][m] * precoder[m][j][0];
      }
      return (x * x + y * y) / square(precoder);
    }

    double sinr(double[][][] precoder, int k) {
      return stream(precoder, k, k)
          / (1
              + IntStream.range(0, weights.length)
                  .filter(j -> j != k)
                  .mapToDouble(j -> stream(precoder, k, j))
                  .sum());
    }

    double value(Goal goal, double[][][] precoder) {
      IntStream users = IntStream.range(0, weights.length);
      return goal == Goal.SINR
          ? users.mapToDouble(k -> weights[k] * sinr(precoder, k)).min().orElseThrow()
          : users.mapToDouble(k -> Math.log1p(sinr(precoder, k)) / Math.log(2) / weights[k]).sum();
    }
  }

  private static double square(double[][][] precoder) {
    return Arrays.stream(precoder)
        .flatMap(Arrays::stream)
        .mapToDouble(v -> v[0] * v[0] + v[1] * v[1])
        .sum();
  }

  @Test
  void orthogonalUsersSplitThePowerInClosedForm() {
    Link link =
        new Link(
            new double[][] {{2, 0, 0}, {0, 0, 0}, {0, 0, 0}, {0, 0, 0.1}},
            new double[][] {{0, 0, 0}, {0, 0, 0}, {0, 3, 0}, {0, 0, 0}},
            new double[] {1, 1, 1, 1});
    double level = 1 / (1 / 4.0 + 1 / 9.0 + 100);
    for (int k : new int[] {0, 2, 3}) {
      assertThat(link.sinr(link.best(Goal.SINR), k)).isCloseTo(level, withinPercentage(1e-6));
      assertThat(link.stream(link.best(Goal.POWER), k, k)).isCloseTo(level, withinPercentage(1e-9));
    }
    // Water-filling leaves the weak user dry.
    double water = (1 + 1 / 4.0 + 1 / 9.0) / 2;
    assertThat(link.value(Goal.SUM_RATE, link.best(Goal.SUM_RATE)))
        .isCloseTo(Math.log(4 * water * 9 * water) / Math.log(2), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-60, -10, 20, 60, 100, 130, 160, 220})
  void usersInOneDirectionShareOneChannel(double snrDb) {
    for (int antennas : new int[] {1, 4}) {
      Link link = Link.rayleigh(3, antennas, snrDb, new Random(1));
      double noiseSum = 0;
      double strongest = 0;
      for (int k = 2; k >= 0; k--) {
        double gain = 0;
        for (int m = 0; m < antennas; m++) {
          link.re[k][m] = (k + 1) * link.re[0][m];
          link.im[k][m] = (k + 1) * link.im[0][m];
          gain += link.re[k][m] * link.re[k][m] + link.im[k][m] * link.im[k][m];
        }
        link.weights[k] = 1;
        noiseSum += 1 / gain;
        strongest = Math.max(strongest, gain);
      }
      assertThat(link.value(Goal.SINR, link.best(Goal.SINR)))
          .isCloseTo(1 / (2 + noiseSum), withinPercentage(0.01));
      assertThat(link.value(Goal.SUM_RATE, link.best(Goal.SUM_RATE)))
          .isCloseTo(Math.log1p(strongest) / Math.log(2), withinPercentage(0.01));
    }
  }

  /** Users on one antenna hear no other's streams, so each antenna's power follows from theirs. */
  @ParameterizedTest
  @CsvSource({"1, -20", "1, 100", "4, -20", "4, 10", "4, 100"})
  void aCrowdOnSeparateAntennasGetsTheClosedForm(int antennas, double snrDb) {
    int users = 240;
    Link link = Link.rayleigh(users, antennas, snrDb, new Random(3));
    double noiseSum = 0;
    for (int k = 0; k < users; k++) {
      for (int m = 0; m < antennas; m++) {
        link.re[k][m] = m == k % antennas ? Math.pow(10, snrDb / 20) * (1 + k / 100.0) : 0;
        link.im[k][m] = 0;
      }
      link.weights[k] = 1;
      noiseSum += Math.pow(link.re[k][k % antennas], -2);
    }

    assertThat(link.value(Goal.SINR, link.best(Goal.SINR)))
        .isCloseTo(1 / ((double) users / antennas - 1 + noiseSum), withinPercentage(1e-4));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-60, -10, 5, 20, 60, 100, 150})
  void noSmallChangeImprovesAPrecoder(double snrDb) {
    Random random = new Random(2);
    for (int trial = 0; trial < 40; trial++) {
      int users = 1 + random.nextInt(6);
      Link link = Link.rayleigh(users, 1 + random.nextInt(5), snrDb, random);
      for (Goal goal : List.of(Goal.SINR, Goal.SUM_RATE)) {
        double[][][] best = link.best(goal);
        double value = link.value(goal, best);
        assertThat(square(best)).isCloseTo(1, within(1e-12));
        for (int k = 0; k < users && goal == Goal.SINR; k++) {
          assertThat(link.weights[k] * link.sinr(best, k)).isCloseTo(value, withinPercentage(0.01));
        }
        for (int change = 0; change < 10; change++) {
          double[] entry = best[random.nextInt(best.length)][random.nextInt(users)];
          double step = 1e-3 * random.nextGaussian();
          entry[change % 2] += step;
          assertThat(link.value(goal, best)).isLessThan(value * (1 + 2e-5));
          entry[change % 2] -= step;
        }
      }
    }
  }

  /** Without noise, the users' {@code SINR / (1 + SINR)} sum to the channel's rank. */
  @ParameterizedTest
  @CsvSource({"100, 0", "120, 0", "140, 0", "200, 0", "160, 60", "220, 60", "240, 120"})
  void usersBeyondTheRankReachTheLimitWithoutNoise(double snrDb, double spreadDb) {
    Random random = new Random(3);
    for (int trial = 0; trial < 60; trial++) {
      int rank = 1 + random.nextInt(5);
      int users = rank + 1 + random.nextInt(6);
      int antennas = rank + trial % 2 * random.nextInt(12);
      Link link = Link.ofRank(users, antennas, rank, snrDb, spreadDb, random);
      double level = link.value(Goal.SINR, link.best(Goal.SINR));
      assertThat(Arrays.stream(link.weights).map(weight -> level / (weight + level)).sum())
          .isCloseTo(rank, within(1e-5));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 140, 200})
  void theMostCrowdedDirectionsSetTheLevel(double snrDb) {
    Random random = new Random(4);
    for (int trial = 0; trial < 40; trial++) {
      // Three users in a plane reach 2 / (3 - 2), whatever the others in the other directions do.
      Link link = Link.rayleigh(6, 5 + trial % 3, snrDb, random);
      Link plane = Link.ofRank(3, link.re[0].length, 2, snrDb, trial % 2 * 20, random);
      System.arraycopy(plane.re, 0, link.re, trial % 4, 3);
      System.arraycopy(plane.im, 0, link.im, trial % 4, 3);
      Arrays.fill(link.weights, 1);
      assertThat(link.value(Goal.SINR, link.best(Goal.SINR))).isCloseTo(2, within(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {40, 80, 120, 160, 200})
  void twoUsersAtATinyAngleHaveTheirClosedForm(double snrDb) {
    double amplitude = Math.pow(10, snrDb / 20);
    double half = amplitude * amplitude / 2;
    for (double angle = 0.1; angle > 1e-12; angle /= 10) {
      Link link =
          new Link(
              new double[][] {
                {amplitude * Math.cos(1), amplitude * Math.sin(1)},
                {amplitude * Math.cos(1 + angle), amplitude * Math.sin(1 + angle)}
              },
              new double[2][2],
              new double[] {1, 1});
      assertThat(link.value(Goal.SINR, link.best(Goal.SINR)))
          .isCloseTo(
              half * (1 + half * Math.pow(Math.sin(angle), 2)) / (1 + half),
              withinPercentage(0.01));
    }
  }

  @ParameterizedTest
  @CsvSource({"120, 0", "180, 0", "180, 60"})
  void theSumRateGainsABitForEachDirectionWhenThePowerDoubles(double snrDb, double spreadDb) {
    for (int seed = 0; seed < 20; seed++) {
      int rank = 1 + seed % 4;
      double[] rates = new double[2];
      for (int i = 0; i < 2; i++) {
        double db = snrDb + i * 10 * Math.log10(2);
        Link link = Link.ofRank(7, rank + seed % 3, rank, db, spreadDb, new Random(seed));
        Arrays.fill(link.weights, 1);
        rates[i] = link.value(Goal.SUM_RATE, link.best(Goal.SUM_RATE));
      }
      assertThat(rates[1] - rates[0]).isCloseTo(rank, within(1e-3));
    }
  }

  @Test
  void borderingGivesTheRateThatAnInversionGives() {
    Link link = Link.rayleigh(5, 4, 10, new Random(5));
    Uplink uplink = new Uplink(link.weights, 4);
    System.arraycopy(link.re, 0, uplink.re, 0, 5);
    System.arraycopy(link.im, 0, uplink.im, 0, 5);
    uplink.load();
    double joined = uplink.rate(new double[] {0.1, 0.2, 0.3, 0, 0.4});
    double before = uplink.rate(new double[] {0.1, 0, 0.3, 0, 0.4});
    assertThat(uplink.gainOfJoining(1, 0.2)).isCloseTo(joined - before, within(1e-10));
  }

  @Test
  void withoutAnyChannelNothingIsSent() {
    for (Goal goal : Goal.values()) {
      assertThat(
              square(new Link(new double[2][3], new double[2][3], new double[] {1, 1}).best(goal)))
          .isZero();
      assertThat(
              Precoders.best(goal, new double[0][], new double[0][], new double[0], new double[0])
                  .users())
          .isZero();
    }
  }
}
