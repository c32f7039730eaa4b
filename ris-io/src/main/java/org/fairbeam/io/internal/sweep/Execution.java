package org.fairbeam.io.internal.sweep;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.SetMultimap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.fairbeam.io.sweep.SweepListener;
import org.jspecify.annotations.Nullable;

/** Gathers a run matrix's outcomes, from the journal where it has them and else from a runner. */
public final class Execution {
  /** A {@code Runner}, as it takes jobs before they are wrapped for the public API. */
  public interface Workers {
    void run(JobList jobs, ObjIntConsumer<String> finished)
        throws IOException, InterruptedException;
  }

  /** The runs that stand or fall together: one variant's, from one build. */
  private record Batch(int variant, String build) {}

  private static final String CORRECTED =
      "they are from release 0.2.0 or earlier, whose figures for such a scenario have been corrected; see docs/upgrading.md";

  private final RunMatrix matrix;
  private final Workers workers;
  private final SweepListener listener;
  private final @Nullable Outcome[] outcomes;
  private final Interner<String> strings = Interners.newStrongInterner();

  /** What other builds of Fairbeam saved, by run. The batches are in the journal's order. */
  private final Map<Batch, SortedMap<Integer, Outcome>> inherited = new LinkedHashMap<>();

  /** By variant, {@link RunMatrix#trustsSpotCheck}. */
  private final Map<Integer, Boolean> trusted = new HashMap<>();

  private String build = "";
  private @Nullable Journal journal;

  /** The runs that have been asked for, which are the matrix's first, and those of them at hand. */
  private int wanted;

  private int finished;
  private int unused;
  private boolean over;
  private boolean corrects;

  public Execution(RunMatrix matrix, Workers workers, SweepListener listener) {
    this.matrix = matrix;
    this.workers = workers;
    this.listener = listener;
    outcomes = new Outcome[matrix.runs()];
  }

  /**
   * Takes up the runs saved in a directory. New ones go to the journal returned.
   *
   * @param rankBy a metric that every run must have
   */
  public Journal resume(Path directory, @Nullable Metric rankBy) throws IOException {
    ListMultimap<String, Integer> byKey = ArrayListMultimap.create(matrix.runs(), 1);
    for (int run = 0; run < matrix.runs(); run++) {
      byKey.put(matrix.key(run), run);
    }
    SetMultimap<String, Integer> refused = LinkedHashMultimap.create();
    build = Fingerprints.build();
    journal =
        Journal.open(
            directory,
            (key, result) -> {
              List<Integer> runs = byKey.get(key.replaceFirst("@.*", ""));
              if (runs.isEmpty()) {
                unused++;
                return;
              }
              Outcome outcome = decode(result);
              objection(outcome, matrix.variant(runs.get(0)), rankBy)
                  .ifPresentOrElse(
                      cause -> refused.putAll(cause, runs),
                      () -> load(runs, key.substring(key.indexOf('@') + 1), outcome));
            });
    Set<Integer> fromOthers = inheritedRuns();
    refused.values().removeIf(run -> !isMissing(run) || fromOthers.contains(run));
    refused.asMap().forEach((cause, runs) -> warnOfRemaking(runs.size(), cause));
    if (unused > 0) {
      listener.onWarning(
          ("%s saved runs in %s are not used: they are of other settings, or the scenario or a file"
                  + " that it reads has changed")
              .formatted(unused, directory));
    }
    return journal;
  }

  /** Returns why a saved run is of no use to this sweep, whatever a spot check would show. */
  private Optional<String> objection(Outcome outcome, int variant, @Nullable Metric rankBy) {
    if (matrix.hasNetwork() && !outcome.hasNetworkFigures()) {
      return Optional.of("they have no SINR or throughput to compare with a network's");
    }
    if (rankBy != null && outcome.predates(rankBy)) {
      return Optional.of("they were saved before " + rankBy.name() + " existed");
    }
    if (outcome.predatesCorrections()
        && !trusted.computeIfAbsent(variant, matrix::trustsSpotCheck)) {
      return Optional.of(CORRECTED);
    }
    return Optional.empty();
  }

  /** Returns whether it makes an earlier release's runs again because their figures were wrong. */
  public boolean corrects() {
    return corrects;
  }

  private void warnOfRemaking(int runs, String cause) {
    corrects |= cause.equals(CORRECTED);
    listener.onWarning(runs + " saved runs are made again: " + cause);
  }

  private void load(List<Integer> runs, String savedBy, Outcome outcome) {
    for (int run : runs) {
      if (savedBy.equals(build)) {
        keep(run, outcome);
      } else {
        outcome.otherBuild = savedBy;
        inherited
            .computeIfAbsent(new Batch(matrix.variant(run), savedBy), batch -> new TreeMap<>())
            .put(run, outcome);
      }
    }
  }

  /** Returns the outcomes of the first so many runs, and makes those that are not there yet. */
  public List<Outcome> run(int runs) throws IOException, InterruptedException {
    if (runs > wanted) {
      complete(runs);
    }
    return Arrays.stream(outcomes, 0, runs).map(Objects::requireNonNull).toList();
  }

  private void complete(int runs) throws IOException, InterruptedException {
    begin(runs);
    // An earlier attempt may have made the runs that confirm a batch.
    adoptConfirmed(() -> {});
    listener.onStart(runs, finished);
    try {
      checkInherited();
      make(IntStream.range(0, runs).filter(this::isMissing));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } finally {
      end();
    }
    checkState(finished == runs, "the runner returned with %s runs to go", runs - finished);
  }

  private synchronized void begin(int runs) {
    wanted = runs;
    finished = (int) IntStream.range(0, runs).filter(run -> !isMissing(run)).count();
    over = false;
  }

  private void make(IntStream runs) throws IOException, InterruptedException {
    int[] pending = runs.toArray();
    if (pending.length > 0) {
      workers.run(new JobList(matrix, pending), (result, job) -> accept(pending[job], result));
    }
  }

  /** Makes a run of each unchecked batch again, and takes the others if that one is the same. */
  private void checkInherited() throws IOException, InterruptedException {
    Set<Integer> outdated = inheritedRuns();
    outdated.removeIf(run -> !isMissing(run));
    make(
        inherited.values().stream()
            .filter(saved -> repeated(saved).isEmpty())
            .flatMap(saved -> saved.keySet().stream().filter(this::isMissing).limit(1))
            .mapToInt(Integer::intValue)
            .distinct());
    adoptConfirmed(() -> listener.onProgress(finished));
    // What is left of the batches is refuted, but a confirmed one may have had the same run.
    outdated.retainAll(inheritedRuns());
    outdated.removeIf(run -> outcomes[run] != null && outcomes[run].otherBuild != null);
    boolean corrected =
        inherited.values().stream()
            .flatMap(saved -> saved.values().stream())
            .anyMatch(Outcome::predatesCorrections);
    inherited.clear();
    if (!outdated.isEmpty()) {
      warnOfRemaking(
          outdated.size(), corrected ? CORRECTED : "another build of Fairbeam gave other figures");
    }
  }

  /**
   * Takes the missing runs from each batch, the latest first, of which this build has repeated some
   * and got the same figures in all, and forgets that batch. The runs are not saved again, so that
   * they stay known as another build's.
   */
  private synchronized void adoptConfirmed(Runnable afterEach) {
    for (SortedMap<Integer, Outcome> saved : Lists.reverse(List.copyOf(inherited.values()))) {
      Map<Integer, Outcome> repeated = repeated(saved);
      if (!repeated.isEmpty()
          && repeated.entrySet().stream()
              .allMatch(run -> run.getValue().hasFiguresOf(outcomes[run.getKey()]))) {
        saved.forEach(
            (run, outcome) -> {
              if (keep(run, outcome)) {
                afterEach.run();
              }
            });
        saved.clear();
      }
    }
  }

  /** Returns the part of a batch that this build has made too. */
  private Map<Integer, Outcome> repeated(Map<Integer, Outcome> saved) {
    return Maps.filterKeys(saved, run -> outcomes[run] != null && outcomes[run].otherBuild == null);
  }

  private Set<Integer> inheritedRuns() {
    Set<Integer> runs = new HashSet<>();
    inherited.values().forEach(saved -> runs.addAll(saved.keySet()));
    return runs;
  }

  private boolean isMissing(int run) {
    return outcomes[run] == null;
  }

  /** A run that was under way when the sweep stopped may still report; it comes too late. */
  private synchronized void end() {
    over = true;
  }

  private synchronized void accept(int run, String result) {
    Outcome outcome = decode(result);
    if (over || !keep(run, outcome)) {
      return;
    }
    if (outcome.failed()) {
      // Not saved, so that the next attempt tries it again.
      listener.onFailure(matrix.describeFailure(run, outcome));
    } else if (journal != null) {
      try {
        journal.append(matrix.key(run) + "@" + build, result);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    listener.onProgress(finished);
  }

  /** Returns false for a run that is there already. */
  private boolean keep(int run, Outcome outcome) {
    if (!isMissing(run)) {
      return false;
    }
    outcomes[run] = outcome;
    finished += run < wanted ? 1 : 0;
    return true;
  }

  private Outcome decode(String result) {
    return Outcome.decode(result, strings::intern);
  }
}
