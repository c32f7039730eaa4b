package org.fairbeam.cli.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
  private static String shown(boolean terminal) {
    StringWriter err = new StringWriter();
    try (Progress progress =
        new Progress(new PrintWriter(err), "samples", 200, terminal, Heartbeat.SILENCE)) {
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
  void keepsOutOfTheLogOfAShortCommand() {
    assertThat(shown(false)).isEmpty();
  }

  @Test
  @Timeout(60)
  void aLogShowsThatALongStepIsAlive() throws InterruptedException {
    BlockingQueue<String> log = new LinkedBlockingQueue<>();
    PrintWriter err =
        new PrintWriter(Writer.nullWriter()) {
          @Override
          public void println(String line) {
            log.add(line);
          }
        };
    try (Progress progress = new Progress(err, "samples", 200, false, Duration.ofMillis(1))) {
      assertThat(log.take()).matches("[0-9]+ s: 0 of 200 samples");
      progress.done(50);
      assertThat(firstWithout(log, ".* 0 of.*")).endsWith(" s: 50 of 200 samples");
    }
    try (Stages stages = new Stages(err, "reading", false, Duration.ofMillis(1))) {
      stages.next("solving");
      assertThat(firstWithout(log, ".*(samples|reading)")).endsWith(" s: solving");
    }
  }

  private static String firstWithout(BlockingQueue<String> log, String pattern)
      throws InterruptedException {
    String line = log.take();
    return line.matches(pattern) ? firstWithout(log, pattern) : line;
  }

  @Test
  void aLogGetsTheTimeRemainingFromThisStartsRunsOnly() {
    StringWriter err = new StringWriter();
    AtomicLong nowNs = new AtomicLong();
    try (CompareProgress progress = new CompareProgress(new PrintWriter(err, true), nowNs::get)) {
      progress.onStart(100, 50);
      nowNs.set(60_000_000_000L);
      progress.onProgress(51);
      nowNs.set(78_000_000_000L);
      progress.onProgress(60);
    }
    assertThat(err.toString().lines())
        .containsExactly(
            "Resuming: 50 of 100 runs are saved from before.",
            "60 of 100 runs; about 80 s remaining");
  }
}
