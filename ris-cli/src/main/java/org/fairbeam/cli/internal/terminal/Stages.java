package org.fairbeam.cli.internal.terminal;

import com.google.common.base.Strings;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Says which stage of its work a command is at, and for how long it has run, where there is nothing
 * to count. Like {@link Progress}, it wipes itself when closed, and a log gets a {@link Heartbeat}.
 */
public final class Stages implements AutoCloseable {
  private static final long PERIOD_MS = 250;

  private final Progress.Line line;
  private final long startNs = System.nanoTime();
  private final @Nullable Timer timer;
  private final @Nullable Heartbeat heartbeat;
  private volatile String stage;
  private boolean drawn;
  private boolean closed;

  public Stages(PrintWriter err, String first) {
    this(err, first, Progress.isShown(), Heartbeat.SILENCE);
  }

  Stages(PrintWriter err, String first, boolean shown, Duration silence) {
    line = new Progress.Line(err);
    stage = first;
    heartbeat = shown ? null : new Heartbeat(err, silence, () -> stage);
    timer = shown ? new Timer(true) : null;
    if (timer != null) {
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          },
          PERIOD_MS,
          PERIOD_MS);
    }
  }

  /** Does work of a single stage. */
  public static <T> T during(PrintWriter err, String stage, Supplier<T> work) {
    Stages shown = new Stages(err, stage);
    try (shown) {
      return work.get();
    }
  }

  public synchronized void next(String name) {
    stage = name;
    if (drawn) {
      draw();
    }
  }

  synchronized void draw() {
    if (timer != null && !closed) {
      String text = Duration.ofNanos(System.nanoTime() - startNs).toSeconds() + " s: " + stage;
      line.accept(Strings.padEnd(text, Progress.WIDTH, ' '));
      drawn = true;
    }
  }

  @Override
  public void close() {
    end();
  }

  /** Wipes the line, so that other output can follow. */
  public synchronized void end() {
    if (drawn && !closed) {
      line.close();
    }
    closed = true;
    if (heartbeat != null) {
      heartbeat.close();
    }
    if (timer != null) {
      timer.cancel();
    }
  }
}
