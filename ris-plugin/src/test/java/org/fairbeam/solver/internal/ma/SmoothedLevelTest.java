package org.fairbeam.solver.internal.ma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.solver.Gradients.ELEMENTS;
import static org.fairbeam.solver.Gradients.PHASES;
import static org.fairbeam.solver.Gradients.difference;

import java.util.function.ToDoubleFunction;
import org.fairbeam.solver.Problem;
import org.fairbeam.solver.Problems;
import org.fairbeam.solver.internal.math.Kernels;
import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.model.ReflectionTables;
import org.fairbeam.solver.internal.model.ScaledProblem;
import org.fairbeam.solver.internal.search.Workspace;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SmoothedLevelTest {
  @ParameterizedTest
  @MethodSource("org.fairbeam.solver.Gradients#problems")
  void theGradientMatchesCentralDifferences(Problem problem) {
    ScaledProblem scaled = ScaledProblem.of(Problems.data(problem), Kernels.best());
    Workspace workspace = new Workspace(scaled, new ReflectionTables(Problems.data(problem)));
    SmoothedLevel smoothed = new SmoothedLevel(workspace);
    Candidate candidate = new Candidate(scaled);
    scaled.idealSplit(candidate.pull);
    smoothed.centre(candidate, 3);
    ToDoubleFunction<double[]> value =
        phases -> {
          for (int n = 0; n < ELEMENTS; n++) {
            candidate.phasors.re[n] = (float) Math.cos(phases[n]);
            candidate.phasors.im[n] = (float) Math.sin(phases[n]);
          }
          workspace.findFields(candidate);
          return smoothed.value(candidate);
        };
    float[] gradient = new float[scaled.padded];
    value.applyAsDouble(PHASES);
    smoothed.gradient(candidate, gradient, new float[scaled.padded]);
    assertThat(scaled.kernels.dot(gradient, gradient)).isGreaterThan(1e-3f);
    for (int n = 0; n < ELEMENTS; n++) {
      assertThat((double) gradient[n]).isCloseTo(difference(value, n, 1e-2), within(1e-4));
    }
  }
}
