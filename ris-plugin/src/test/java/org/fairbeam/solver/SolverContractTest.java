package org.fairbeam.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fairbeam.solver.Problems.decibels;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What every solver promises. */
@ParameterizedClass
@MethodSource("org.fairbeam.solver.Solvers#names")
class SolverContractTest {
  @Parameter String name;

  private Solution solve(Problem problem) {
    return Solvers.named(name).solve(problem, 7);
  }

  private static List<Problem> kinds() {
    Problem general = Problems.rayleigh(19, 3, 2, 0.2, 1);
    return List.of(
        Problems.beams(5, 3, 1e-4, 1),
        Problems.rayleigh(1, 2, 1, 0, 2),
        Problems.rayleigh(3, 9, 1, 0, 3),
        Problems.rayleigh(17, 2, 1, 1e6, 4),
        general,
        general.withPhaseBits(1),
        general.withAmplitude(Problems.LOSSY),
        general.withAmplitude(PhaseAmplitude.of(0, 1, 0.3)).withPhaseBits(8));
  }

  @Test
  void reportsWhatItsPhasesAchieve() {
    for (Problem problem : kinds()) {
      Solution solution = solve(problem);
      double[] phases = solution.phasesRad();
      assertThat(solution.objective())
          .isCloseTo(Problems.worst(problem, phases), withinPercentage(1e-7))
          .isLessThanOrEqualTo(problem.upperBound());
      double[] re = new double[problem.elements()];
      double[] im = new double[problem.elements()];
      solution.copyPhasors(re, im);
      for (int n = 0; n < re.length; n++) {
        assertThat(phases[n]).isNotNegative().isLessThan(2 * Math.PI);
        assertThat(re[n]).isCloseTo(Math.cos(phases[n]), within(1e-12));
        assertThat(im[n]).isCloseTo(Math.sin(phases[n]), within(1e-12));
      }
    }
  }

  @Test
  void staysOnTheGrid() {
    for (int bits = 1; bits <= 8; bits++) {
      for (double phase : solve(Problems.beams(3, 2, 1, 1).withPhaseBits(bits)).phasesRad()) {
        double level = phase / (2 * Math.PI) * (1 << bits);
        assertThat(level).isCloseTo(Math.rint(level), within(1e-12));
      }
    }
  }

  @Test
  void givesOneResultForOneSeedAndLeavesTheRowsAlone() {
    Problem problem = Problems.rayleigh(19, 3, 2, 0.2, 1);
    assertThat(solve(problem).phasesRad()).isEqualTo(solve(problem).phasesRad());
    assertThat(problem.rows())
        .usingRecursiveComparison()
        .isEqualTo(Problems.rayleigh(19, 3, 2, 0.2, 1).rows());
  }

  @Test
  void findsTheSameOptimumAtPowers150DbApartAndBeyond() {
    double reference = solve(Problems.beams(5, 3, 1, 2)).objective();
    for (double gainDb : new double[] {-150, 150, -2000, 2000}) {
      double objective = solve(Problems.beams(5, 3, Math.pow(10, gainDb / 20), 2)).objective();
      assertThat(decibels(objective / reference)).isCloseTo(gainDb, within(0.01));
    }
  }

  @Test
  void leavesOutAUserWhomNothingReaches() {
    double[][] first = Problems.steering(4, 1, 0.1, 0.2);
    double[][] second = Problems.steering(4, 1, -0.4, 0.3);
    Solution with = solve(Problems.ofRows(first, new double[2][16], second));
    assertThat(with.usersLeftOut()).containsExactly(1);
    assertThat(with.objective())
        .isPositive()
        .isEqualTo(solve(Problems.ofRows(first, second)).objective());
  }

  @Test
  void countsAUserWhoHasOnlyAnOffset() {
    double[][] row = Problems.steering(4, 1, 0.1, 0.2);
    Solution solution =
        solve(
            Problem.builder(16)
                .user("reflected", 1)
                .row(row[0], row[1], 0, 0)
                .user("direct", 2)
                .row(new double[16], new double[16], 3e-6, 4e-6)
                .build());
    assertThat(solution.usersLeftOut()).isEmpty();
    assertThat(solution.objective()).isCloseTo(2 * 25e-12, withinPercentage(1e-9));
  }

  @Test
  void takesNoUserAsNormal() {
    for (Problem problem : List.of(Problem.builder(5).build(), Problems.ofRows(new double[2][5]))) {
      Solution solution = solve(problem);
      assertThat(solution.objective()).isZero();
      assertThat(solution.converged()).isTrue();
      assertThat(solution.phasesRad()).hasSize(5);
      assertThat(solution.usersLeftOut()).hasSize(problem.users());
    }
  }

  @Test
  void namesTheUserWhoseRowIsNotFinite() {
    for (double bad : new double[] {Double.NaN, Double.NEGATIVE_INFINITY}) {
      double[] row = new double[21];
      Arrays.fill(row, 1);
      row[3] = bad;
      Problem problem = Problem.builder(21).user("ada", 1).row(row, row, 0, 0).build();
      assertThatIllegalArgumentException()
          .isThrownBy(() -> solve(problem))
          .withMessageContainingAll("ada", "not finite");
    }
  }
}
