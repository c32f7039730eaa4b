package org.fairbeam.solver.internal.search;

import java.util.HashMap;
import java.util.Map;
import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.model.ReflectionTables;
import org.fairbeam.solver.internal.model.ScaledProblem;

/**
 * What one problem asks of the phases, as far as the {@link SearchDriver} needs to know. The driver
 * keeps it until the next problem, which takes over what was learnt about each user.
 *
 * @param <O> the subclass itself
 */
public abstract class SearchObjective<O extends SearchObjective<O>> {
  /** The driver loads the next problem into this, so it is valid only during the update. */
  public final ScaledProblem scaled;

  public final ReflectionTables hardware;

  /** The scaled offsets, which stay valid, since each problem has an array of its own. */
  protected final double[] offsets;

  private final Object[] keys;
  private final Map<Object, Integer> places = new HashMap<>();

  protected SearchObjective(ScaledProblem scaled, ReflectionTables hardware, Object[] keys) {
    this.scaled = scaled;
    this.hardware = hardware;
    this.keys = keys;
    offsets = scaled.offsets;
  }

  /** Returns whether the phases affect nobody. */
  protected abstract boolean isEmpty();

  /** Returns whether the result for the last objective, which had the same rows, can stand. */
  protected abstract boolean isSolvedBy(O last, Candidate result);

  protected abstract Candidate newCandidate();

  /** Returns a search for one thread. */
  protected abstract LocalSearch newSearch();

  /** Returns whether a search also serves later problems with as many users and rows. */
  protected abstract boolean keepsItsSearch();

  /**
   * Gives each known user its old coefficients and multipliers, and each new one a fair guess.
   *
   * @param old the result for the last objective
   * @param next measured under the old phases
   * @return the {@link #drift}
   */
  protected abstract double recall(O last, Candidate old, Candidate next);

  /** Returns the place that a user had in the last objective, or -1 if it is new. */
  protected final int placeIn(SearchObjective<O> last, int user) {
    if (user < last.keys.length && last.keys[user].equals(keys[user])) {
      return user;
    }
    if (last.places.isEmpty()) {
      for (int k = 0; k < last.keys.length; k++) {
        last.places.put(last.keys[k], k);
      }
    }
    return last.places.getOrDefault(keys[user], -1);
  }

  /**
   * Returns how far the problem has moved, as a part of its size; infinite if the users who shaped
   * the old phases have all gone.
   *
   * @param moved the square of how far the fields and the users' needs have moved
   * @param stayed the part of the old coefficients' square that belongs to users who are still here
   */
  protected static double drift(double moved, double stayed) {
    return stayed > 0.01 ? Math.sqrt(moved + Math.max(0, 1 - stayed)) : Double.POSITIVE_INFINITY;
  }
}
