package org.fairbeam.cli.internal.terminal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;

/** Writes a line to a log that has been silent for long, to show that the command is alive. */
final class Heartbeat implements AutoCloseable {
  static final Duration SILENCE = Duration.ofSeconds(20);

  private final PrintWriter err;
  private final long silenceNs;
  private final Supplier<String> state;
  private final long startNs = System.nanoTime();
  private final Timer timer = new Timer(true);
  private long heardNs = startNs;
  private boolean closed;

  Heartbeat(PrintWriter err, Duration silence, Supplier<String> state) {
    this.err = err;
    this.state = state;
    silenceNs = silence.toNanos();
    long periodMs = Math.max(1, silence.toMillis() / 20);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            beat(System.nanoTime());
          }
        },
        periodMs,
        periodMs);
  }

  /** Notes that the log has had a line from elsewhere. */
  synchronized void heard() {
    heardNs = System.nanoTime();
  }

  /** Ever more rarely, so that a night's log stays short. */
  private synchronized void beat(long nowNs) {
    if (!closed && nowNs - heardNs >= Math.max(silenceNs, (heardNs - startNs) / 2)) {
      heardNs = nowNs;
      err.println(Duration.ofNanos(nowNs - startNs).toSeconds() + " s: " + state.get());
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
  }
}
