package org.fairbeam.solver.internal.ma;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.model.Products;
import org.fairbeam.solver.internal.model.ScaledProblem;

/**
 * The best of several starts, on several threads if they are long enough. Each start has its own
 * seed and ties go to the earliest, so the result does not depend on the number of threads.
 *
 * <p>Where starts can be told apart early, they race. That takes a third of the evaluations that
 * finishing all would, and loses up to 0.01 dB on average.
 */
final class Restarts {
  /** In matrix entries times starts: a few milliseconds of work. */
  private static final long SHARED_WORK = 250_000;

  /** What a start costs besides its products, in matrix entries. */
  private static final long OVERHEAD = 4_000;

  private static final int HEAT_PASSES = 10;
  private static final int FINAL_PASSES = 14;

  /** After each heat, a challenger must promise this part of the level that it is to beat. */
  private static final double[] NEEDED = {0.997, 1};

  private final PowerSearch caller;
  private final List<Worker> workers = new ArrayList<>();

  /** Takes the calling thread's search; the other threads get searches like it. */
  Restarts(PowerSearch caller) {
    this.caller = caller;
    workers.add(new Worker(caller));
  }

  /**
   * Returns the best candidate, which the next call overwrites. Its level is negative if every
   * start was given up.
   *
   * @param first the number of the first start
   * @param toBeat the level that is known already, if positive
   */
  Candidate run(int first, int starts, double toBeat, SplittableRandom random) {
    SplittableRandom[] randoms = new SplittableRandom[starts];
    Arrays.setAll(randoms, i -> new SplittableRandom(random.nextLong()));
    ScaledProblem problem = caller.objective.scaled;
    long entries = (long) problem.padded * problem.rows.length;
    boolean shared =
        entries < Products.SHARED_ENTRIES && starts * (entries + OVERHEAD) >= SHARED_WORK;
    int threads = shared ? Math.min(starts, caller.objective.settings.threads()) : 1;
    while (workers.size() < threads) {
      workers.add(new Worker(caller.objective.newSearch()));
    }
    for (Worker worker : workers) {
      worker.best.level = -1;
    }
    if ((starts > 1 || toBeat > 0) && caller.racing) {
      race(first, randoms, toBeat, threads);
    } else {
      share(
          starts,
          threads,
          (worker, i) -> {
            worker.search.start(worker.trial, first + i, toBeat, randoms[i]);
            worker.keepIfBest(i);
          });
    }
    Worker winner = workers.get(0);
    for (Worker worker : workers.subList(1, threads)) {
      caller.workspace.products.count += worker.search.workspace.products.takeCount();
      if (worker.best.level > winner.best.level
          || (worker.best.level == winner.best.level && worker.bestStart < winner.bestStart)) {
        winner = worker;
      }
    }
    return winner.best;
  }

  /** Runs two heats, after each of which the most promising third goes on, and then a final. */
  private void race(int first, SplittableRandom[] randoms, double toBeat, int threads) {
    Candidate scratch = workers.get(0).trial;
    Contender[] field = new Contender[randoms.length];
    Arrays.setAll(field, i -> new Contender(caller, scratch, first + i, randoms[i]));
    int left = field.length;
    for (int heat = 0; heat < NEEDED.length; heat++) {
      share(
          left, threads, (worker, i) -> field[i].advance(worker.search, worker.trial, HEAT_PASSES));
      Arrays.sort(field, 0, left, (a, b) -> Double.compare(b.promise, a.promise));
      left = Math.min(left, Math.max(NEEDED.length - heat, (left + 1) / 3));
      while (left > 0 && field[left - 1].promise < toBeat * NEEDED[heat]) {
        left--;
      }
    }
    share(
        left,
        threads,
        (worker, i) -> {
          field[i].finish(worker.search, worker.trial, FINAL_PASSES);
          worker.keepIfBest(i);
        });
  }

  /** Has the workers do so many jobs; each worker gets its own in rising order. */
  private void share(int jobs, int threads, ObjIntConsumer<Worker> job) {
    AtomicInteger next = new AtomicInteger();
    if (Math.min(jobs, threads) <= 1) {
      workers.get(0).run(jobs, next, job);
    } else {
      IntStream.range(0, threads).parallel().forEach(i -> workers.get(i).run(jobs, next, job));
    }
  }

  private static final class Worker {
    final PowerSearch search;
    Candidate best;
    Candidate trial;
    int bestStart;

    Worker(PowerSearch search) {
      this.search = search;
      best = search.objective.newCandidate();
      trial = search.objective.newCandidate();
    }

    void run(int jobs, AtomicInteger next, ObjIntConsumer<Worker> job) {
      for (int i = next.getAndIncrement(); i < jobs; i = next.getAndIncrement()) {
        job.accept(this, i);
      }
    }

    void keepIfBest(int start) {
      if (trial.level > best.level) {
        Candidate loser = best;
        best = trial;
        trial = loser;
        bestStart = start;
      }
    }
  }
}
