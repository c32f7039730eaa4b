package org.fairbeam.cli.internal.terminal;

import java.io.PrintWriter;
import java.util.function.LongSupplier;
import org.fairbeam.io.sweep.SweepListener;
import org.jspecify.annotations.Nullable;

/** Tells how a comparison is going: by a bar on a terminal, and by a line now and then in a log. */
public final class CompareProgress implements SweepListener, AutoCloseable {
  private static final long LOG_EVERY_NS = 10_000_000_000L;
  private static final int MAX_MESSAGES = 10;

  private final PrintWriter err;
  private final LongSupplier clockNs;
  private final Thread onCtrlC = new Thread(this::stopped);
  private volatile @Nullable Progress bar;
  private int runs;
  private int saved;
  private int warnings;
  private int failures;
  private long startNs;
  private long loggedNs;

  public CompareProgress(PrintWriter err, LongSupplier clockNs) {
    this.err = err;
    this.clockNs = clockNs;
  }

  @Override
  public void onWarning(String message) {
    say("warning: ", message, ++warnings);
  }

  @Override
  public void onFailure(String message) {
    say("error: run failed: ", message, ++failures);
  }

  private void say(String kind, String message, int count) {
    if (count <= MAX_MESSAGES + 1) {
      String wipe = bar != null && Progress.isShown() ? "\r\033[K" : "";
      err.println(wipe + kind + (count > MAX_MESSAGES ? "and more" : message));
    }
  }

  @Override
  public void onStart(int runs, int saved) {
    this.runs = runs;
    this.saved = saved;
    if (bar != null) {
      closeBar();
      err.println("The solver's seed changes the result, so there are " + runs + " runs in all.");
    } else {
      Runtime.getRuntime().addShutdownHook(onCtrlC);
      if (saved > 0) {
        err.println("Resuming: " + saved + " of " + runs + " runs are saved from before.");
      }
    }
    // The saved runs stay off the bar, or they would shorten the time remaining.
    bar = new Progress(err, "runs", runs - saved);
  }

  private void stopped() {
    closeBar();
    err.println("Stopped. Finished runs are saved, and the same command carries on.");
  }

  @Override
  public void onProgress(int finished) {
    if (bar != null) {
      bar.done(finished - saved);
    }
    long nowNs = clockNs.getAsLong();
    if (finished == saved + 1) {
      // Timed from here, as the wait for a cluster or the compiler does not recur.
      startNs = nowNs;
      loggedNs = nowNs;
    }
    // Ever more rarely, so that a night's log stays short.
    long pauseNs = Math.max(LOG_EVERY_NS, (loggedNs - startNs) / 4);
    if (bar != null && !Progress.isShown() && finished < runs && nowNs - loggedNs >= pauseNs) {
      loggedNs = nowNs;
      bar.heard();
      long leftS = Math.round((nowNs - startNs) / 1e9 * (runs - finished) / (finished - saved - 1));
      String left = leftS < 120 ? leftS + " s" : (leftS + 30) / 60 + " min";
      err.println(finished + " of " + runs + " runs; about " + left + " remaining");
    }
  }

  private void closeBar() {
    if (bar != null) {
      bar.close();
    }
  }

  @Override
  public void close() {
    closeBar();
    try {
      Runtime.getRuntime().removeShutdownHook(onCtrlC);
    } catch (IllegalStateException shuttingDown) {
      // The hook has its say.
    }
  }
}
