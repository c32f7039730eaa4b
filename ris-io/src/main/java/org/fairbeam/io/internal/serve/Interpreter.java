package org.fairbeam.io.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.fairbeam.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A Python process that answers a line with a line. It is ended with the JVM, when nothing refers
 * to it any longer, and when a thread that waits for its answer is interrupted.
 */
final class Interpreter {
  private static final String VARIABLE = "FAIRBEAM_PYTHON";

  /** Runs the code that comes in the first line. Nothing may load from the working directory. */
  private static final String BOOTSTRAP =
      "import sys; sys.path = [p for p in sys.path if p]; import json;"
          + " setup = json.loads(sys.stdin.buffer.readline());"
          + " exec(compile(setup['host'], '<host>', 'exec'))";

  private static final long MAX_LINE_BYTES = 1 << 26;
  private static final long WATCH_EVERY_MS = 100;

  /** The time that an idle interpreter gets to flush its files and run its exit handlers. */
  private static final long GRACE_MS = 1000;

  private final Child child;
  private final Lines answers;

  Interpreter() {
    String named = System.getenv(VARIABLE);
    String python = named == null || named.isEmpty() ? "python3" : named;
    try {
      child =
          new Child(
              python,
              new ProcessBuilder(python, "-B", "-c", BOOTSTRAP)
                  .redirectError(ProcessBuilder.Redirect.INHERIT)
                  .start());
    } catch (IOException e) {
      throw new InputException(
          "cannot start the interpreter '%s' for a plugin in Python; install Python 3.9 or newer, or set %s to its path"
              .formatted(python, VARIABLE));
    }
    answers = new Lines(child.process.getInputStream());
    child.watch(new WeakReference<>(this));
  }

  /** Sends the first line. What a wrapper prints before Python runs is passed on to stderr. */
  String greet(String setup) {
    try {
      String line = ask(setup);
      while (!line.startsWith("{\"policies\"") && !line.startsWith("{\"error\"")) {
        System.err.print(line.isBlank() ? "" : line + '\n');
        line = ask("");
      }
      return line;
    } catch (InputException e) {
      throw new InputException(
          "%s while loading the plugins; they must not exit, and %s must name Python 3.9 or newer"
              .formatted(e.getMessage(), VARIABLE));
    }
  }

  /**
   * Sends a line, unless it is empty, and returns the next that comes.
   *
   * @throws InputException if the process ends first
   */
  synchronized String ask(String line) {
    child.waiting.set(Thread.currentThread());
    try {
      if (!line.isEmpty()) {
        child.process.getOutputStream().write((line + '\n').getBytes(UTF_8));
        child.process.getOutputStream().flush();
      }
      if (answers.hasNext()) {
        return answers.next(MAX_LINE_BYTES);
      }
    } catch (IOException ended) {
      // Its status tells more than the broken pipe.
    } finally {
      child.waiting.set(null);
    }
    child.stop();
    if (child.jvmEnds) {
      // After Ctrl-C this is no failure to report, and no further run should begin.
      Uninterruptibles.sleepUninterruptibly(Duration.ofSeconds(10));
    }
    throw new InputException(
        "%s ended with status %s"
            .formatted(child.command, child.process.onExit().join().exitValue()));
  }

  boolean isAlive() {
    return child.process.isAlive();
  }

  void close() {
    child.stop();
  }

  /** The process apart from its user, whom the threads that end it must not keep reachable. */
  private static final class Child {
    final String command;
    final Process process;
    final AtomicReference<@Nullable Thread> waiting = new AtomicReference<>();
    volatile boolean jvmEnds;

    Child(String command, Process process) {
      this.command = command;
      this.process = process;
    }

    /** No interrupt ends a read from a pipe, so another thread looks for one. */
    void watch(WeakReference<Interpreter> user) {
      Thread onShutdown =
          new Thread(
              () -> {
                jvmEnds = true;
                stop();
              });
      Runtime.getRuntime().addShutdownHook(onShutdown);
      Thread watcher =
          new Thread(
              () -> {
                while (!endsWithin(WATCH_EVERY_MS)) {
                  Thread caller = waiting.get();
                  if (user.get() == null || (caller != null && caller.isInterrupted())) {
                    stop();
                  }
                }
                try {
                  Runtime.getRuntime().removeShutdownHook(onShutdown);
                } catch (IllegalStateException shuttingDown) {
                  // The hook is running, and finds nothing left to do.
                }
              },
              "fairbeam-python");
      watcher.setDaemon(true);
      watcher.start();
    }

    void stop() {
      List<ProcessHandle> offspring = process.descendants().toList();
      if (waiting.get() == null) {
        try {
          process.getOutputStream().close();
        } catch (IOException ended) {
          // That is what was asked for.
        }
        endsWithin(GRACE_MS);
      }
      process.destroyForcibly();
      offspring.forEach(ProcessHandle::destroyForcibly);
    }

    private boolean endsWithin(long timeMs) {
      try {
        return process.waitFor(timeMs, MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        process.destroyForcibly();
        return true;
      }
    }
  }
}
