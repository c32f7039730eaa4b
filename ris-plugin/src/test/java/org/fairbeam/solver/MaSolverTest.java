package org.fairbeam.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.solver.Problems.LOSSY;
import static org.fairbeam.solver.Problems.decibels;

import java.util.Arrays;
import java.util.List;
import org.fairbeam.solver.internal.ma.MaSolver;
import org.fairbeam.solver.internal.math.Kernels;
import org.fairbeam.solver.internal.model.Products;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaSolverTest {
  @ParameterizedTest
  @CsvSource({"1, 12, 3", "1, 10, 8", "2, 6, 2", "2, 6, 7", "3, 4, 3", "4, 3, 2", "6, 2, 3"})
  void matchesExhaustiveSearchOnTinyGrids(int bits, int elements, int users) {
    for (int seed = 0; seed < 8; seed++) {
      Problem problem =
          Problems.rayleigh(elements, users, 1 + seed % 2, seed % 4 < 2 ? 0 : 0.3, seed)
              .withAmplitude(seed < 4 ? PhaseAmplitude.IDEAL : LOSSY)
              .withPhaseBits(bits);
      assertThat(decibels(Solvers.ma().solve(problem, 1).objective()))
          .as("seed %s", seed)
          .isCloseTo(decibels(Problems.exhaustive(problem, bits)), within(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 8})
  void oneUserLosesNoMoreThanTheSincOfTheGrid(int bits) {
    Problem problem = Problems.ofRows(Problems.row(2000, 1, n -> n * n)).withPhaseBits(bits);
    double half = Math.PI / (1 << bits);
    // Averaged over the common phase, rounding keeps sin(half) / half of the field.
    assertThat(decibels(Solvers.ma().solve(problem, 1).objective()))
        .isBetween(2 * decibels(2000 * Math.sin(half) / half) - 1e-4, 2 * decibels(2000));
  }

  @Test
  void twoOrthogonalBeamsKeepTwoOverPiOfTheField() {
    Problem problem =
        Problems.ofRows(
            Problems.row(1000, 1, n -> 0), Problems.row(1000, 1, n -> n * Math.sqrt(2)));
    assertThat(decibels(Solvers.ma().solve(problem, 1).objective()))
        .isCloseTo(2 * decibels(1000 * 2 / Math.PI), within(0.02));
  }

  @Test
  void powersStandInTheInverseRatioOfTheWeights() {
    Problem problem = Problems.apart(24).withWeights(1, 3, 10, 0.3);
    Solution solution = Solvers.ma().solve(problem, 1);
    assertThat(solution.converged()).isTrue();
    assertThat(Problems.spreadDb(problem, solution)).isLessThan(0.003);
  }

  @Test
  void aUserInAnothersBeamGetsMoreThanItsShareAtNoCost() {
    Problem problem =
        Problems.ofRows(Problems.steering(8, 1, 0, 0), Problems.steering(8, 2, 0.05, 0));
    Solution solution = Solvers.ma().solve(problem, 1);
    assertThat(solution.converged()).isTrue();
    assertThat(decibels(solution.objective())).isCloseTo(2 * decibels(64), within(0.001));
    assertThat(Problems.spreadDb(problem, solution)).isGreaterThan(5);
  }

  @Test
  void findsTheBestOfManyOptimaOnTwoElements() {
    for (int seed = 0; seed < 10; seed++) {
      Problem problem = Problems.rayleigh(2, 14, 2, 0, seed);
      double best = 0;
      for (double phase = 0; phase < 2 * Math.PI; phase += 1e-3) {
        best = Math.max(best, Problems.worst(problem, new double[] {0, phase}));
      }
      assertThat(decibels(Solvers.ma().solve(problem, 1).objective() / best))
          .isCloseTo(0, within(0.01));
    }
  }

  @Test
  void aUser120DbNearerCostsTheFarOneNothing() {
    Problem problem =
        Problems.ofRows(Problems.steering(8, 1e6, 0.25, 0), Problems.steering(8, 1, 0, 0));
    // The near user sits exactly in a null of the far user's beam.
    assertThat(decibels(Solvers.ma().solve(problem, 1).objective()))
        .isCloseTo(2 * decibels(64), within(0.003));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1, 1e3, 1e7})
  void theReflectedFieldJoinsAnOffsetOfAnyStrength(double ratio) {
    double[][] row = Problems.steering(8, 1, 0.3, 0.1);
    Problem problem = Problem.builder(64).user(0, 1).row(row[0], row[1], 0, -64 * ratio).build();
    assertThat(Math.sqrt(Solvers.ma().solve(problem, 1).objective()) - 64 * ratio)
        .isCloseTo(64, within(1e-3));
  }

  @Test
  void accountsForTheAmplitude() {
    // For one user the best field along a direction is a sum of independent choices.
    int elements = 60;
    double best = 0;
    for (double aim = 0; aim < 2 * Math.PI; aim += 0.05) {
      double field = 0;
      for (int n = 0; n < elements; n++) {
        double most = 0;
        for (double phase = 0; phase < 2 * Math.PI; phase += 0.02) {
          most = Math.max(most, LOSSY.at(phase) * Math.cos(phase + n * n - aim));
        }
        field += most;
      }
      best = Math.max(best, field);
    }
    Problem ideal = Problems.ofRows(Problems.row(elements, 1, n -> n * n));
    Problem lossy = ideal.withAmplitude(LOSSY);
    double objective = Solvers.ma().solve(lossy, 1).objective();
    assertThat(decibels(objective)).isCloseTo(2 * decibels(best), within(0.01));
    assertThat(objective)
        .isGreaterThan(1.2 * Problems.worst(lossy, Solvers.ma().solve(ideal, 1).phasesRad()));
  }

  @Test
  void aRaceBeatsOneStartForLessThanThreeTimesItsWork() {
    Problem problem = Problems.beams(20, 10, 1, 1);
    double gainDb = 0;
    long extraWork = 0;
    for (int seed = 0; seed < 20; seed++) {
      Solution single = Solvers.ma(0).solve(problem, seed);
      Solution raced = Solvers.ma().solve(problem, seed);
      gainDb += decibels(raced.objective() / single.objective()) / 20;
      extraWork += raced.evaluations() - 3 * single.evaluations();
    }
    assertThat(gainDb).isGreaterThan(0.01);
    assertThat(extraWork).isNegative();
  }

  @Test
  void threadsChangeNothing() {
    for (Problem problem :
        List.of(
            Problems.beams(6, 12, 1, 1),
            Problems.beams(6, 12, 1, 1).withPhaseBits(2),
            Problems.beams(64, 12, 1, 1))) {
      Solution one = Problems.solver(new MaSolver(1, Kernels.best(), 400, 1)).solve(problem, 1);
      Solution many = Problems.solver(new MaSolver(1, Kernels.best(), 400, 5)).solve(problem, 1);
      assertThat(many.phasesRad()).isEqualTo(one.phasesRad());
      assertThat(many.evaluations()).isEqualTo(one.evaluations());
    }
  }

  @Test
  void aSurfaceCutIntoPartsForThreadsIsSolvedAsWell() {
    Problem problem = Problems.beams(363, 8, 1, 1);
    assertThat(8L * problem.elements()).isGreaterThan(Products.SHARED_ENTRIES);
    Solution solution = Solvers.ma().solve(problem, 1);
    assertThat(Problems.spreadDb(problem, solution)).isLessThan(0.005);
    // Many separate beams keep about pi / 4 of an ideal split.
    double ideal = Math.pow(problem.elements(), 2) / 8;
    assertThat(solution.objective() / ideal).isBetween(Math.PI / 4, 0.85);
    assertThat(Solvers.ma().solve(problem, 1).phasesRad()).isEqualTo(solution.phasesRad());
  }

  @Test
  void restartsPayOnACrowdedSurface() {
    Problem problem = Problems.beams(5, 30, 1, 1);
    double[] single = new double[10];
    Arrays.setAll(single, seed -> decibels(Solvers.ma(0).solve(problem, seed).objective()));
    assertThat(decibels(Solvers.ma().solve(problem, 1).objective()))
        .isGreaterThan(Arrays.stream(single).average().orElseThrow() + 0.05);
  }
}
