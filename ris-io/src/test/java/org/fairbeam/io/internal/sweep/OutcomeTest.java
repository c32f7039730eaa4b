package org.fairbeam.io.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class OutcomeTest {
  /** As a release saved it that stored no names: the worst user's two figures, then the mean. */
  private static final Outcome RELEASED = saved("{measures: [-61, -62, -50]}");

  private static Outcome saved(String json) {
    return Outcome.decode(json, UnaryOperator.identity());
  }

  @Test
  void figuresGoByTheirNamesOrElseByTheReleasedOrder() {
    Outcome named = saved("{names: [later, mean_dbm], measures: [7, -50]}");

    assertThat(named.get("later")).isEqualTo(7);
    assertThat(named.get("mean_dbm")).isEqualTo(-50);
    assertThat(RELEASED.get("mean_dbm")).isEqualTo(-50);
    assertThat(RELEASED.get("median_dbm")).isNaN();
    assertThat(RELEASED.get("later")).isNaN();
  }

  @Test
  void aNewFigureDoesNotRefuteASavedRunButAChangedOneDoes() {
    assertThat(RELEASED.hasFiguresOf(saved("{names: [later, mean_dbm], measures: [7, -50]}")))
        .isTrue();
    assertThat(RELEASED.hasFiguresOf(saved("{names: [later, mean_dbm], measures: [7, -51]}")))
        .isFalse();
  }
}
