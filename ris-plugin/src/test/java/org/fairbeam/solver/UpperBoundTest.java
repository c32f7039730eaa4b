package org.fairbeam.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.solver.Problems.decibels;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class UpperBoundTest {
  @Property(tries = 40, seed = "1")
  void noPhasesBeatIt(
      @ForAll @IntRange(min = 1, max = 4) int elements,
      @ForAll @IntRange(min = 1, max = 6) int users,
      @ForAll @IntRange(min = 1, max = 3) int rowsEach,
      @ForAll @IntRange(min = -3, max = 4) int offsetExponent,
      @ForAll long seed) {
    double offset = offsetExponent == -3 ? 0 : Math.pow(10, offsetExponent);
    Problem problem = Problems.rayleigh(elements, users, rowsEach, offset, seed);
    assertThat(problem.upperBound())
        .isGreaterThanOrEqualTo(Problems.exhaustive(problem, 3))
        .isGreaterThanOrEqualTo(Solvers.ma().solve(problem, 1).objective());
  }

  @Test
  void isAnIdealSplitForOrthogonalBeams() {
    Problem problem =
        Problems.ofRows(
                Problems.steering(8, 1, 0, 0),
                Problems.steering(8, 2, 0.25, 0),
                Problems.steering(8, 1, 0.5, 0.75))
            .withWeights(1, 1, 2);
    // By Parseval the beams' shares of 64^2 sum to at most 1, and the relaxation attains that.
    double ideal = 64 * 64 / (1 + 1 / 4.0 + 1 / 2.0);
    assertThat(decibels(problem.upperBound() / ideal)).isBetween(0.0, 0.02);
  }

  @Test
  void isTightWhenAllElementsCanServeEveryoneAtOnce() {
    double[][] row = Problems.steering(5, 1, 0.3, 0.1);
    Problem problem =
        Problem.builder(25)
            .user("near", 2)
            .row(row[0], row[1], 10, 0)
            .user("far", 1)
            .row(row[0], row[1], 10, 0)
            .build();
    assertThat(problem.upperBound()).isCloseTo(35 * 35, within(1e-4));
  }

  @Test
  void seesThatOpposedOffsetsCannotBothBeHelped() {
    double[][] row = Problems.steering(5, 1, 0.3, 0.1);
    Problem problem =
        Problem.builder(25)
            .user("left", 1)
            .row(row[0], row[1], 20, 0)
            .user("right", 1)
            .row(row[0], row[1], -20, 0)
            .build();
    // The best field is at right angles to both.
    double optimum = 25 * 25 + 20 * 20;
    assertThat(decibels(problem.upperBound() / optimum)).isBetween(0.0, 0.02);
    assertThat(decibels(Solvers.ma().solve(problem, 1).objective() / optimum))
        .isBetween(-0.003, 1e-9);
  }

  @Test
  void isZeroWithNobodyToServe() {
    assertThat(Problem.builder(4).build().upperBound()).isZero();
    assertThat(Problems.ofRows(new double[2][4]).upperBound()).isZero();
  }
}
