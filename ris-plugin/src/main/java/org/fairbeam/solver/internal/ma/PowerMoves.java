package org.fairbeam.solver.internal.ma;

import java.util.Arrays;
import org.fairbeam.solver.internal.math.Kernels;
import org.fairbeam.solver.internal.model.Alphabet;
import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.search.TabuSearch;
import org.fairbeam.solver.internal.search.Workspace;

/**
 * On a grid, a move costs the users' squared shortfalls below a target just above the best level.
 */
final class PowerMoves extends TabuSearch {
  private static final Limits LIMITS = new Limits(10, 200, 40);
  private static final int SHORTLIST_PER_USER = 8;

  /** A round that raises the level by less than this factor, 0.009 dB, is the last. */
  private static final double WORTHWHILE = 1.001;

  private final Kernels kernels;
  private final float[] power;

  /** About how far one move shifts a field. */
  private final double shift;

  PowerMoves(Workspace workspace, Alphabet grid) {
    super(workspace, grid, SHORTLIST_PER_USER * workspace.problem.users(), LIMITS);
    kernels = workspace.products.kernels;
    power = new float[cost.length];
    shift = 2 * Math.sin(Math.PI / grid.size) / problem.elements;
  }

  @Override
  protected void score(Candidate candidate) {
    candidate.level = problem.level(candidate.fields, candidate.amplitudes);
  }

  @Override
  protected boolean isWorthwhile(double before, double after) {
    return after > WORTHWHILE * before;
  }

  @Override
  protected void beginRound(Candidate candidate) {
    candidate.alignWithFields(problem);
  }

  @Override
  protected void addCosts(Candidate candidate) {
    double[] fields = candidate.fields;
    for (int k = 0; k < problem.users(); k++) {
      // The target lies about one shift above the level; more for strong pulls.
      double margin = shift * (1 + candidate.pull[k] * Math.sqrt(problem.users())) / 2;
      float target = (float) (bestLevel * problem.demand[k] + margin);
      int last = problem.firstRow[k + 1] - 1;
      for (int r = problem.firstRow[k]; r < last; r++) {
        kernels.addPowers(moves[r], (float) fields[2 * r], (float) fields[2 * r + 1], power);
      }
      kernels.addShortfalls(
          moves[last], (float) fields[2 * last], (float) fields[2 * last + 1], power, target, cost);
      if (last > problem.firstRow[k]) {
        Arrays.fill(power, 0);
      }
    }
  }
}
