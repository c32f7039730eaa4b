package org.fairbeam.io.sweep;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.collect.ListMultimap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers a plan's outcomes, from the journal where it has them and else from a runner. */
final class Execution {
  private final Plan plan;
  private final Runner runner;
  private final SweepListener listener;
  private final @Nullable Outcome[] outcomes;
  private final Interner<String> strings = Interners.newStrongInterner();
  private @Nullable Journal journal;
  private int finished;
  private int foreign;
  private boolean over;

  Execution(Plan plan, Runner runner, SweepListener listener) {
    this.plan = plan;
    this.runner = runner;
    this.listener = listener;
    outcomes = new Outcome[plan.runs()];
  }

  /** Takes up the runs saved in a directory. New ones go to the journal returned. */
  Journal resume(Path directory) throws IOException {
    ListMultimap<String, Integer> wanted = ArrayListMultimap.create(plan.runs(), 1);
    for (int run = 0; run < plan.runs(); run++) {
      wanted.put(plan.key(run), run);
    }
    journal =
        Journal.open(
            directory,
            (key, result) -> {
              foreign += wanted.containsKey(key) ? 0 : 1;
              wanted.get(key).forEach(run -> keep(run, result));
            });
    if (foreign > 0) {
      listener.onWarning(
          ("%s saved runs in %s are not used: they are of other settings, or the scenario, a file"
                  + " that it reads or the program has changed")
              .formatted(foreign, directory));
    }
    return journal;
  }

  List<Outcome> run() throws IOException, InterruptedException {
    int[] pending = IntStream.range(0, plan.runs()).filter(run -> outcomes[run] == null).toArray();
    listener.onStart(plan.runs(), finished);
    try {
      if (pending.length > 0) {
        runner.run(new Jobs(plan, pending), (result, job) -> accept(pending[job], result));
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } finally {
      end();
    }
    checkState(
        finished == plan.runs(), "the runner returned with %s runs to go", plan.runs() - finished);
    return Arrays.stream(outcomes).map(Objects::requireNonNull).toList();
  }

  /** A run that was under way when the sweep stopped may still report; it comes too late. */
  private synchronized void end() {
    over = true;
  }

  private synchronized void accept(int run, String result) {
    Outcome outcome = over ? null : keep(run, result);
    if (outcome == null) {
      return;
    }
    if (outcome.failed()) {
      // Not saved, so that the next attempt tries it again.
      listener.onFailure(failure(plan, run, outcome));
    } else if (journal != null) {
      try {
        journal.append(plan.key(run), result);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    listener.onProgress(finished);
  }

  /** Returns null for a run that is there already. */
  private @Nullable Outcome keep(int run, String result) {
    if (outcomes[run] != null) {
      return null;
    }
    outcomes[run] = Outcome.decode(result, strings::intern);
    finished++;
    return outcomes[run];
  }

  static String failure(Plan plan, int run, Outcome outcome) {
    return "%s, replication %s, seed %s: %s"
        .formatted(
            plan.design.grid().describe(plan.variant(run)),
            plan.replication(run) + 1,
            plan.seed(run),
            outcome.error());
  }
}
