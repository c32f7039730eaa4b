package org.fairbeam.solver.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.fairbeam.solver.internal.math.ComplexFloats;
import org.fairbeam.solver.internal.math.Kernels;
import org.fairbeam.solver.internal.model.Alphabet;
import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.model.ScaledProblem;

/**
 * Tabu search on a grid of phases. A move turns one element to a neighbouring symbol; the cheapest
 * move is made even if it loses, and that element then rests for a while. On a large surface only
 * the elements whose moves cost least take part, since the coefficients settle the others. An
 * objective says what the moves cost.
 */
public abstract class TabuSearch {
  /**
   * How far a search goes.
   *
   * @param longestRest in moves
   */
  public record Limits(int longestRest, int movesPerRound, int mostRounds) {}

  private static final int LEAST_SHORTLIST = 64;

  protected final ScaledProblem problem;
  protected final Alphabet grid;

  /** For each row, what each move adds to its field. */
  protected final ComplexFloats[] moves;

  /** Each move's cost. */
  protected final float[] cost;

  /** The highest level of this round. */
  protected double bestLevel;

  private final Workspace workspace;
  private final Limits limits;
  private final int[] listed;
  private final int[] restsUntil;
  private final long[] ranking;
  private final int[] bestSymbols;
  private final double[] bestFields;
  private double[] bestPowers = {};

  /** Prepares a search in which about {@code shortlist} elements take part in each round. */
  protected TabuSearch(Workspace workspace, Alphabet grid, int shortlist, Limits limits) {
    this.workspace = workspace;
    this.grid = grid;
    this.limits = limits;
    problem = workspace.problem;
    int length = Math.min(problem.elements, Math.max(LEAST_SHORTLIST, shortlist));
    listed = new int[length];
    restsUntil = new int[length];
    ranking = new long[problem.elements];
    cost = new float[Kernels.padded(grid.sides * length)];
    moves = ComplexFloats.matrix(problem.rows.length, cost.length);
    bestSymbols = new int[length];
    bestFields = new double[2 * problem.rows.length];
  }

  /** Sets the candidate's level from its fields. */
  protected abstract void score(Candidate candidate);

  /** Adds to each {@link #cost}, which is 0 on entry. */
  protected abstract void addCosts(Candidate candidate);

  /** Returns whether a round has raised the level by enough to make another. */
  protected abstract boolean isWorthwhile(double before, double after);

  /** Readies a measured candidate for a round, whose elements its coefficients then choose. */
  protected abstract void beginRound(Candidate candidate);

  /** Sets the level of a candidate that has been given back the best of its round. */
  protected void endRound(Candidate candidate) {
    score(candidate);
  }

  /** Sets the candidate's fields and level from its symbols. */
  public final void measure(Candidate candidate) {
    workspace.findFields(candidate, grid);
    score(candidate);
  }

  /** Improves the symbols of a measured candidate, and leaves it with the best seen. */
  public final void run(Candidate candidate, SplittableRandom random) {
    if (bestPowers.length != candidate.powers.length) {
      bestPowers = new double[candidate.powers.length];
    }
    candidate.converged = false;
    for (int round = 0; round < limits.mostRounds && !candidate.converged; round++) {
      double before = candidate.level;
      beginRound(candidate);
      round(candidate, random);
      endRound(candidate);
      candidate.converged = !isWorthwhile(before, candidate.level);
    }
    grid.toPhasors(candidate);
  }

  private void round(Candidate candidate, SplittableRandom random) {
    shortlist(candidate);
    remember(candidate);
    Arrays.fill(restsUntil, 0);
    int longestRest = Math.min(limits.longestRest, listed.length / 3 + 2);
    for (int move = 0; move < limits.movesPerRound; move++) {
      int choice = cheapestMove(candidate, move);
      if (choice < 0) {
        break;
      }
      make(candidate, choice);
      int rest = Math.min(listed.length - 1, 1 + random.nextInt(longestRest));
      restsUntil[choice / grid.sides] = move + 1 + rest;
      if (candidate.level > bestLevel) {
        remember(candidate);
      }
    }
    for (int i = 0; i < listed.length; i++) {
      candidate.symbols[listed[i]] = bestSymbols[i];
    }
    System.arraycopy(bestFields, 0, candidate.fields, 0, bestFields.length);
    System.arraycopy(bestPowers, 0, candidate.powers, 0, bestPowers.length);
    workspace.products.count += (long) limits.movesPerRound * cost.length / problem.padded;
  }

  private void shortlist(Candidate candidate) {
    workspace.products.combine(candidate.pull, candidate.coefficients);
    grid.rankByLoss(workspace.products.sum, candidate.symbols, ranking);
    for (int i = 0; i < listed.length; i++) {
      listed[i] = (int) ranking[i];
      grid.describeMoves(problem.rows, listed[i], candidate.symbols[listed[i]], moves, i);
    }
  }

  private void remember(Candidate candidate) {
    bestLevel = candidate.level;
    for (int i = 0; i < listed.length; i++) {
      bestSymbols[i] = candidate.symbols[listed[i]];
    }
    System.arraycopy(candidate.fields, 0, bestFields, 0, bestFields.length);
    System.arraycopy(candidate.powers, 0, bestPowers, 0, bestPowers.length);
  }

  private int cheapestMove(Candidate candidate, int move) {
    Arrays.fill(cost, 0);
    addCosts(candidate);
    int choice = -1;
    float least = Float.POSITIVE_INFINITY;
    for (int m = 0; m < grid.sides * listed.length; m++) {
      if (cost[m] < least && restsUntil[m / grid.sides] <= move) {
        least = cost[m];
        choice = m;
      }
    }
    return choice;
  }

  private void make(Candidate candidate, int choice) {
    for (int r = 0; r < moves.length; r++) {
      candidate.fields[2 * r] += moves[r].re[choice];
      candidate.fields[2 * r + 1] += moves[r].im[choice];
    }
    score(candidate);
    int i = choice / grid.sides;
    int n = listed[i];
    candidate.symbols[n] = grid.neighbour(candidate.symbols[n], choice % grid.sides);
    grid.describeMoves(problem.rows, n, candidate.symbols[n], moves, i);
  }
}
