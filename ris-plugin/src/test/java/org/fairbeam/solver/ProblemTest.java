package org.fairbeam.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemTest {
  private static ZMatrixRMaj matrix(int rows, double... entries) {
    return new ZMatrixRMaj(rows, entries.length / 2 / rows, true, entries);
  }

  private static void assertRefused(ThrowingCallable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
  }

  @Test
  void channelsAreCopiedAndNotConjugated() {
    ZMatrixRMaj channels = matrix(1, 1, 0, 0, 1);
    Problem problem = Problem.ofChannels(channels);
    channels.zero();
    assertThat(problem.powers(new double[] {0, -Math.PI / 2})[0]).isCloseTo(4, within(1e-12));
    assertThat(problem.powers(new double[] {0, Math.PI / 2})[0]).isCloseTo(0, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 9, 20})
  void aQuadraticFormGivesItsValueWithAsManyRowsAsItsRank(int terms) {
    int size = 9;
    Random random = new Random(terms);
    ZMatrixRMaj form = new ZMatrixRMaj(size, size);
    for (int term = 0; term < terms; term++) {
      double[] h = random.doubles(2L * size, -1e-9, 1e-9).toArray();
      for (int i = 0; i < size * size; i++) {
        int m = 2 * (i / size);
        int n = 2 * (i % size);
        form.data[2 * i] += h[m] * h[n] + h[m + 1] * h[n + 1];
        form.data[2 * i + 1] += h[m + 1] * h[n] - h[m] * h[n + 1];
      }
    }
    double[] phases = random.doubles(size, 0, 7).toArray();
    double expected = 0;
    for (int i = 0; i < size * size; i++) {
      double turn = phases[i % size] - phases[i / size];
      expected += form.data[2 * i] * Math.cos(turn) - form.data[2 * i + 1] * Math.sin(turn);
    }
    Problem problem = Problem.ofQuadraticForms(List.of(form));
    assertThat(problem.rows()).hasSize(Math.min(terms, size));
    assertThat(problem.powers(phases)[0]).isCloseTo(expected, withinPercentage(1e-8));
    assertThat(Solvers.ma().solve(problem, 1).usersLeftOut()).hasSize(terms == 0 ? 1 : 0);
  }

  @Test
  void badMatricesAreRefusedByName() {
    ZMatrixRMaj good = matrix(2, 1, 0, 0, 0, 0, 0, 1, 0);
    assertRefused(() -> Problem.ofChannels(matrix(1, 1, 0, 0, Double.NaN)), "row 0, column 1");
    assertRefused(() -> Problem.ofQuadraticForms(List.of()), "at least one matrix");
    assertRefused(
        () -> Problem.ofQuadraticForms(List.of(good, matrix(1, 1, 0))), "matrix 1 is 1 x 1");
    assertRefused(
        () -> Problem.ofQuadraticForms(List.of(matrix(2, 1, 0, 0, 1, 0, 1, 1, 0))),
        "not Hermitian");
    for (double diagonal : new double[] {-1, 0, 1, 1.99}) {
      assertRefused(
          () -> Problem.ofQuadraticForms(List.of(matrix(2, diagonal, 0, 2, 0, 2, 0, diagonal, 0))),
          "not positive semidefinite");
    }
  }

  @Test
  void badSettingsAreRefusedByName() {
    Problem problem = Problems.beams(2, 2, 1, 1);
    assertRefused(() -> problem.withWeights(1), "1 weights were given for 2 users");
    assertRefused(() -> problem.withWeights(1, 0), "user 1 must be positive");
    assertRefused(() -> problem.withPhaseBits(9), "from 1 to 8");
    assertRefused(() -> problem.powers(new double[] {0, 0, Double.NaN, 0}), "element 2");
    assertRefused(() -> Problem.builder(0), "at least one element");
    assertRefused(
        () -> Problem.builder(2).user("ada", 1).row(new double[2], new double[3], 0, 0),
        "ada must have 2 entries");
    assertRefused(() -> PhaseAmplitude.of(1.1, 0, 1), "from 0 to 1");
    assertRefused(() -> PhaseAmplitude.of(0.2, 0, -1), "steepness");
  }

  @Test
  void theAmplitudeFollowsItsFormula() {
    PhaseAmplitude curve = PhaseAmplitude.of(0.2, 1, 2);
    assertThat(curve.at(1 - Math.PI / 2)).isCloseTo(0.2, within(1e-15));
    assertThat(curve.at(1)).isCloseTo(0.2 + 0.8 / 4, within(1e-15));
    assertThat(curve.at(1 + Math.PI / 2)).isCloseTo(1, within(1e-15));
    assertThat(curve).isEqualTo(PhaseAmplitude.of(0.2, 1, 2)).isNotEqualTo(PhaseAmplitude.IDEAL);
    assertThat(PhaseAmplitude.of(0, -0.0, 1)).hasSameHashCodeAs(PhaseAmplitude.of(0, 0, 1));
    assertThat(PhaseAmplitude.IDEAL.at(3)).isOne();
  }
}
