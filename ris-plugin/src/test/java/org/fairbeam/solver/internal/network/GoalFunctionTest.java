package org.fairbeam.solver.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.fairbeam.solver.internal.math.DoubleArrays;
import org.fairbeam.solver.internal.math.Kernels;
import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.model.ScaledProblem;
import org.fairbeam.solver.internal.precoder.Goal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoalFunctionTest {
  @ParameterizedTest
  @CsvSource({
    "SINR, 0, 4, 2",
    "SINR, 2, 3, 4",
    "SINR, 1, 5, 2",
    "SUM_RATE, 0, 4, 2",
    "SUM_RATE, 2, 3, 2",
    "POWER, 2, 3, 2"
  })
  void theGradientMatchesCentralDifferences(Goal goal, int blocks, int users, int signals) {
    NetworkProblem problem =
        Networks.rayleigh(8, blocks, users, signals, 2, 0.2, 0.3, 1).build(goal);
    ScaledProblem scaled = ScaledProblem.of(problem.byRow(), Kernels.best());
    GoalFunction objective = new GoalFunction(problem, scaled);
    Candidate candidate = objective.newCandidate();
    Arrays.fill(candidate.multipliers, 1.0 / candidate.multipliers.length);
    Arrays.fill(candidate.powers, 1.0 / users);
    double[] fields = new Random(2).doubles(2 * scaled.rows.length, -1, 1).toArray();
    double[] gradient = new double[fields.length];
    objective.measure(candidate, fields);
    objective.smoothed(candidate, 2);
    objective.gradient(true, gradient);
    assertThat(DoubleArrays.dot(gradient, gradient)).isGreaterThan(0.01);
    for (int i = 0; i < fields.length; i++) {
      double difference = 0;
      for (int side : new int[] {-1, 1}) {
        double[] moved = fields.clone();
        moved[i] += side * 1e-4;
        objective.measure(candidate, moved);
        difference += side * objective.smoothed(candidate, 2) / 2e-4;
      }
      assertThat(gradient[i]).isCloseTo(difference, within(1e-4));
    }
  }
}
