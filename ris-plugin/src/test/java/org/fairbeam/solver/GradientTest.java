package org.fairbeam.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fairbeam.solver.internal.Kernels;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Both forms of the smoothed objective, against central differences. */
class GradientTest {
  private static final int ELEMENTS = 21;
  private static final double[] PHASES = PowerModel.randomPhases(ELEMENTS, 1);

  static Stream<Problem> problems() {
    Problem general = Problems.rayleigh(ELEMENTS, 4, 2, 0.1, 1);
    return Stream.of(
        Problems.rayleigh(ELEMENTS, 5, 1, 0, 2), general, general.withAmplitude(Problems.LOSSY));
  }

  private static double difference(ToDoubleFunction<double[]> function, int n, double stepRad) {
    double[] above = PHASES.clone();
    double[] below = PHASES.clone();
    above[n] += stepRad;
    below[n] -= stepRad;
    return (function.applyAsDouble(above) - function.applyAsDouble(below)) / (2 * stepRad);
  }

  @ParameterizedTest
  @MethodSource("problems")
  void ofThePapersFunction(Problem problem) {
    PaperSolver.Run run = new PaperSolver.Run(new PowerModel(problem), PHASES.clone(), 0);
    for (double mu : new double[] {0.01, 1, 100}) {
      double[] descent = new double[ELEMENTS];
      run.smoothedMaximum(PHASES, mu);
      run.descent(descent);
      assertThat(DoubleArrays.dot(descent, descent)).isGreaterThan(1e-4);
      for (int n = 0; n < ELEMENTS; n++) {
        assertThat(-descent[n])
            .isCloseTo(
                difference(phases -> run.smoothedMaximum(phases, mu), n, 1e-5), within(1e-8));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("problems")
  void ofTheDefaultSolversFunction(Problem problem) {
    ScaledProblem scaled = ScaledProblem.of(problem, Kernels.best());
    SmoothedLevel smoothed =
        new SmoothedLevel(scaled, new Products(scaled), new Hardware(problem).amplitude);
    Beam beam = new Beam(scaled);
    scaled.idealSplit(beam.pull);
    smoothed.centre(beam, 3);
    ToDoubleFunction<double[]> value =
        phases -> {
          for (int n = 0; n < ELEMENTS; n++) {
            beam.phasors.re[n] = (float) Math.cos(phases[n]);
            beam.phasors.im[n] = (float) Math.sin(phases[n]);
          }
          smoothed.measure(beam);
          return smoothed.value(beam);
        };
    float[] gradient = new float[scaled.padded];
    value.applyAsDouble(PHASES);
    smoothed.gradient(beam, gradient, new float[scaled.padded]);
    assertThat(scaled.kernels.dot(gradient, gradient)).isGreaterThan(1e-3f);
    for (int n = 0; n < ELEMENTS; n++) {
      assertThat((double) gradient[n]).isCloseTo(difference(value, n, 1e-2), within(1e-4));
    }
  }
}
