package org.fairbeam.cli.internal.terminal;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar with the time remaining that wipes itself when closed, or in a log a {@link Heartbeat}. */
public final class Progress implements AutoCloseable {
  static final int WIDTH = 78;

  private final Line line;
  private final @Nullable ProgressBar bar;
  private final @Nullable Heartbeat heartbeat;
  private volatile long done;

  public Progress(PrintWriter err, String task, long total) {
    this(err, task, total, isShown(), Heartbeat.SILENCE);
  }

  Progress(PrintWriter err, String task, long total, boolean shown, Duration silence) {
    line = new Line(err);
    heartbeat =
        shown ? null : new Heartbeat(err, silence, () -> done + " of " + total + " " + task);
    bar =
        shown
            ? new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(Math.max(1, total))
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                // Its clock goes on during a long step, which shows that the command is alive.
                .continuousUpdate()
                .setConsumer(line)
                .build()
            : null;
  }

  static boolean isShown() {
    // Java can tell only whether input and output are a terminal; the launcher tells of stderr.
    return Boolean.getBoolean("fairbeam.terminal");
  }

  /** Says how much of the total is done. Any thread may call it. */
  public void done(long count) {
    done = count;
    if (bar != null) {
      bar.stepTo(count);
    }
  }

  /** Notes that the log has had a line from elsewhere. */
  void heard() {
    if (heartbeat != null) {
      heartbeat.heard();
    }
  }

  @Override
  public void close() {
    if (heartbeat != null) {
      heartbeat.close();
    }
    if (bar != null) {
      bar.close();
      // The library leaves that out if the bar ends before it was first drawn.
      line.close();
    }
  }

  /** A line that is written over and over, until it is wiped. */
  static final class Line implements ProgressBarConsumer {
    private final PrintWriter err;
    private boolean closed;

    Line(PrintWriter err) {
      this.err = err;
    }

    @Override
    public int getMaxRenderedLength() {
      return WIDTH;
    }

    @Override
    public synchronized void accept(String rendered) {
      if (!closed) {
        err.append('\r').append(rendered).flush();
      }
    }

    @Override
    public synchronized void close() {
      accept(" ".repeat(WIDTH) + "\r");
      closed = true;
    }
  }
}
