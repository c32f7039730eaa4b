package org.fairbeam.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ExamplesTest {
  private static final String[] NO_ARGUMENTS = {};

  @Test
  void theFirstRunSplitsTheSurfaceBetweenTwoUsers() throws Throwable {
    Printed printed = Printed.by(() -> FirstRun.main(NO_ARGUMENTS));

    double apertureM2 = 256 * Math.pow(299_792_458 / 3.4e9 / 2, 2);
    double wholeDbm = 30 + 20 * Math.log10(apertureM2 / (4 * Math.PI * 10 * Math.hypot(10, 20)));
    assertThat(printed.number("sitter")).isBetween(wholeDbm - 6, wholeDbm - 3);
    assertThat(printed.number("walker")).isCloseTo(printed.number("sitter"), within(1.0));
  }

  @Test
  void theSolverAloneHonoursTheWeightsAndNearsTheBound() throws Throwable {
    Printed printed = Printed.by(() -> SolverAlone.main(NO_ARGUMENTS));

    assertThat(printed.number("user 1") / printed.number("user 0")).isCloseTo(1, within(0.02));
    assertThat(printed.number("user 2") / printed.number("user 0")).isCloseTo(2, within(0.04));
    assertThat(printed.number("objective") / printed.number("upper bound")).isBetween(0.85, 1.0);
  }

  @Test
  void theCustomPolicyGivesTheCyclistTwiceThePower() throws Throwable {
    Printed printed = Printed.by(() -> CustomWeights.main(NO_ARGUMENTS));

    assertThat(printed.number("distance, cyclist") - printed.number("distance, sitter"))
        .isCloseTo(0, within(0.5));
    assertThat(printed.number("speed margin, cyclist") - printed.number("speed margin, sitter"))
        .isCloseTo(3, within(0.5));
  }

  @Test
  void theSsjHostGainsFromReoptimising() throws Throwable {
    Printed.by(() -> SsjQueue.main(NO_ARGUMENTS)).assertReoptimisingShortensTheDelay();
  }
}
