package org.fairbeam.solver.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.fairbeam.solver.internal.math.Kernels;
import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.model.ProblemData;
import org.fairbeam.solver.internal.model.ReflectionTables;
import org.fairbeam.solver.internal.model.ScaledProblem;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best phases for an {@link SearchObjective}, and follows them from one problem to the
 * next. A solve from nothing is the first update.
 *
 * <p>The <em>drift</em>, how far the fields have moved under the old phases, sets the work: the
 * passes that the old coefficients get, and the fresh starts that challenge the result. So a small
 * change costs little, a poor optimum does not last, and after a jump the solve is a cold one.
 */
public final class SearchDriver<O extends SearchObjective<O>> {
  /** Turns the outcome of an update into the caller's solution. */
  @FunctionalInterface
  public interface Answer<O, R> {
    R of(O objective, Candidate best, long evaluations);
  }

  private final double effort;
  private final Kernels kernels;
  private final SplittableRandom random;
  private @Nullable Surface surface;

  /** Starts a sequence of problems. The effort scales the number of starts; 0 means one. */
  public SearchDriver(double effort, Kernels kernels, long seed) {
    this.effort = effort;
    this.kernels = kernels;
    random = new SplittableRandom(seed);
  }

  /** Solves the next problem, whose objective is made once its rows have been scaled. */
  public <R> R solve(
      ProblemData rows,
      BiFunction<ScaledProblem, ReflectionTables, O> objectiveOf,
      Answer<O, R> answer) {
    Surface known = surface;
    if (known == null || known.scaled.elements != rows.elements() || !known.hardware.fits(rows)) {
      known = new Surface(rows);
    }
    // A problem that is refused halfway must not leave a half-updated state behind.
    surface = null;
    boolean changed = known.scaled.load(rows);
    O objective = objectiveOf.apply(known.scaled, known.hardware);
    long evaluations = known.update(objective, changed);
    R solution = answer.of(objective, known.best, evaluations);
    surface = known;
    return solution;
  }

  /** Returns the part of a cold solve's starts that an update with this drift earns. */
  private static double renewal(double drift) {
    return Math.min(1, 0.003 + 0.1 * drift + 0.7 * drift * drift);
  }

  /** What is kept while the elements stay the same. */
  private final class Surface {
    final ScaledProblem scaled;
    final ReflectionTables hardware;
    Candidate best;
    @Nullable O last;
    @Nullable LocalSearch kept;
    double startsEarned;

    /** The size of the last problem that was searched, and the starts made since it changed. */
    int rows;

    int users;
    int startsMade;

    Surface(ProblemData rows) {
      scaled = new ScaledProblem(kernels, rows.elements());
      hardware = new ReflectionTables(rows);
      best = new Candidate(scaled);
      Arrays.fill(best.phasors.re, 1);
    }

    /** Brings {@link #best} up to date, and returns the evaluations that this took. */
    long update(O objective, boolean changed) {
      if (!changed && last != null && objective.isSolvedBy(last, best)) {
        return 0;
      }
      Candidate old = best;
      best = objective.newCandidate();
      best.setPhases(old);
      if (objective.isEmpty()) {
        last = null;
        best.converged = true;
        return 0;
      }
      if (rows != scaled.rows.length || users != scaled.users()) {
        rows = scaled.rows.length;
        users = scaled.users();
        kept = null;
        startsMade = 0;
      }
      LocalSearch search = kept == null ? objective.newSearch() : kept;
      kept = objective.keepsItsSearch() ? search : null;
      double drift = Double.POSITIVE_INFINITY;
      if (last != null) {
        search.takeOver(best, random);
        drift = objective.recall(last, old, best);
      }
      improve(search, drift);
      last = objective;
      return (search.workspace.products.takeCount() + 1) / 2;
    }

    private void improve(LocalSearch search, double drift) {
      double starts = Math.max(1, Math.round(effort * search.starts()));
      boolean cold = !Double.isFinite(drift);
      int due;
      if (cold) {
        best.level = Double.NEGATIVE_INFINITY;
        due = (int) (starts * search.open(best));
      } else {
        double eagerness = search.track(best, drift, Math.max(1, effort), random);
        startsEarned += starts * Math.min(1, eagerness * renewal(drift));
        due = (int) startsEarned;
        startsEarned -= due;
      }
      if (due > 0 && search.challenge(best, startsMade, due, random) && hardware.grid == null) {
        search.finish(best, cold);
      }
      startsMade += due;
    }
  }
}
