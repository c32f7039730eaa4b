package org.fairbeam.cli.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class StagesTest {
  private static String show(boolean terminal) {
    StringWriter text = new StringWriter();
    try (Stages stages =
        new Stages(new PrintWriter(text), "solving", terminal, Heartbeat.SILENCE)) {
      stages.draw();
      stages.next("bounding");
    }
    return text.toString();
  }

  @Test
  void namesEachStageOnATerminalAndWipesItself() {
    assertThat(show(true))
        .containsSubsequence(" s: solving", " s: bounding")
        .matches("(?s).*\\r +\\r");
    assertThat(show(false)).isEmpty();
  }
}
