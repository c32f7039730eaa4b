package org.fairbeam.solver.internal.search;

import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.fairbeam.solver.internal.model.Alphabet;
import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.model.ReflectionTables;
import org.fairbeam.solver.internal.model.ScaledProblem;
import org.jspecify.annotations.Nullable;

/**
 * Takes one candidate to one local optimum, on one thread. An objective brings its own steps:
 * passes over the coefficients, a climb over continuous phases, and the costs of moves on a grid.
 */
public abstract class LocalSearch {
  public final Workspace workspace;
  protected final ScaledProblem problem;
  protected final ReflectionTables hardware;

  /** For trying something beside the candidate in hand. */
  protected final Candidate trial;

  /** Present if the phases come from a grid. */
  protected final @Nullable TabuSearch tabuSearch;

  protected LocalSearch(
      SearchObjective<?> objective, BiFunction<Workspace, Alphabet, TabuSearch> moves) {
    problem = objective.scaled;
    hardware = objective.hardware;
    workspace = new Workspace(problem, hardware);
    trial = objective.newCandidate();
    tabuSearch = hardware.grid == null ? null : moves.apply(workspace, hardware.grid);
  }

  /** Returns how many starts the problem deserves at an effort of 1. */
  protected abstract double starts();

  /** May begin a cold solve with a start of its own; returns the part of the others to be made. */
  protected double open(Candidate candidate) {
    return 1;
  }

  /**
   * Finds a local optimum from random coefficients.
   *
   * @param rival the best level so far; a start that cannot reach it may end at minus infinity
   */
  protected abstract void start(
      Candidate candidate, int number, double rival, SplittableRandom random);

  /**
   * Makes fresh starts, of which the best replaces the holder if it ends higher; returns whether it
   * did.
   *
   * @param first the number of the first start
   */
  protected boolean challenge(Candidate holder, int first, int starts, SplittableRandom random) {
    boolean won = false;
    for (int number = first; number < first + starts; number++) {
      start(trial, number, holder.level, random);
      won |= holder.takeIfBetter(trial);
    }
    return won;
  }

  /** Measures a candidate that has only the phases of the last problem. */
  protected void takeOver(Candidate candidate, SplittableRandom random) {
    if (tabuSearch == null) {
      workspace.findFields(candidate);
    } else {
      tabuSearch.measure(candidate);
    }
  }

  /**
   * Follows the old optimum from the candidate's recalled coefficients.
   *
   * @param effort at least 1
   * @return the factor on the fresh starts that the drift earns
   */
  protected abstract double track(
      Candidate candidate, double drift, double effort, SplittableRandom random);

  /** Refines the continuous phases of a winning start more closely than was needed to choose it. */
  protected abstract void finish(Candidate candidate, boolean cold);

  /** Makes passes over continuous phases and climbs on from there, as closely as starts need. */
  protected abstract void climb(
      Candidate candidate, int passes, double rival, SplittableRandom random);

  /** Makes passes that choose from the grid, and leaves the candidate measured. */
  protected abstract void passOnGrid(Candidate candidate, int passes, Alphabet grid);

  /** Finds a local optimum from the candidate's coefficients, unless a rival is out of reach. */
  protected final void follow(
      Candidate candidate, int passes, double rival, SplittableRandom random) {
    if (tabuSearch == null) {
      climb(candidate, passes, rival, random);
      return;
    }
    if (candidate.byRounding) {
      climb(candidate, passes, rival, random);
      if (candidate.level == Double.NEGATIVE_INFINITY) {
        return;
      }
      tabuSearch.grid.round(candidate);
      tabuSearch.measure(candidate);
    } else {
      passOnGrid(candidate, passes, tabuSearch.grid);
    }
    tabuSearch.run(candidate, random);
  }
}
