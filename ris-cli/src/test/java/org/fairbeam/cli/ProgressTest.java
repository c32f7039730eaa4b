package org.fairbeam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private static String shown(boolean terminal) {
    StringWriter err = new StringWriter();
    try (Progress progress = new Progress(new PrintWriter(err), "samples", 200, terminal)) {
      progress.done(50);
    }
    return err.toString();
  }

  @Test
  void drawsABarOnATerminalAndWipesIt() {
    for (int race = 0; race < 100; race++) {
      assertThat(shown(true)).contains("\rsamples", "25%").matches("(?s).*\r +\r");
    }
  }

  @Test
  void keepsOutOfLogs() {
    assertThat(shown(false)).isEmpty();
  }
}
