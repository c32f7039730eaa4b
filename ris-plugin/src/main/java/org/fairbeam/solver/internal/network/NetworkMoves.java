package org.fairbeam.solver.internal.network;

import com.google.common.primitives.Booleans;
import java.util.Arrays;
import org.fairbeam.solver.internal.math.ComplexFloats;
import org.fairbeam.solver.internal.math.FloatArrays;
import org.fairbeam.solver.internal.model.Alphabet;
import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.precoder.Goal;
import org.fairbeam.solver.internal.search.TabuSearch;
import org.fairbeam.solver.internal.search.Workspace;

/**
 * On a grid, a move costs the sum rate that it loses, or the groups' squared shortfalls below a
 * target: exactly for a user alone, and to first order in the signals of a block. These moves are
 * what deepens the nulls below the rounding noise.
 */
final class NetworkMoves extends TabuSearch {
  private static final Limits LIMITS = new Limits(8, 100, 30);

  /**
   * For each user and each null. A null gets the deeper the more moves there are to choose from.
   */
  private static final int SHORTLIST_PER_NULL = 40;

  /** With nulls, how far the target lies above the best level, for moves of half a turn. */
  private static final double MARGIN = 0.06;

  /** A round that raises the level by less than this, 0.009 dB, is the last. */
  private static final double WORTHWHILE = 0.002;

  private final GoalFunction objective;
  private final float[] signal;
  private final float[] disturbance;
  private final float[] change;
  private final double[] slopes;
  private final double margin;

  NetworkMoves(GoalFunction objective, Workspace workspace, Alphabet grid) {
    super(workspace, grid, SHORTLIST_PER_NULL * (nulls(objective) + objective.served()), LIMITS);
    this.objective = objective;
    signal = new float[cost.length];
    disturbance = new float[cost.length];
    change = new float[cost.length];
    slopes = new double[2 * problem.rows.length];
    double least = nulls(objective) > 0 ? MARGIN : 0;
    margin =
        Math.sin(Math.PI / grid.size)
            * Math.max(least, 4 * Math.sqrt(objective.served()) / problem.elements);
  }

  private static int nulls(GoalFunction objective) {
    return Booleans.countTrue(objective.interferes);
  }

  @Override
  protected void score(Candidate candidate) {
    objective.measure(candidate);
  }

  @Override
  protected boolean isWorthwhile(double before, double after) {
    return after > before + WORTHWHILE;
  }

  @Override
  protected void beginRound(Candidate candidate) {
    if (objective.refill(candidate, false)) {
      score(candidate);
    }
  }

  /** A deep null would show the rounding errors that the moves have added up. */
  @Override
  protected void endRound(Candidate candidate) {
    measure(candidate);
  }

  @Override
  protected void addCosts(Candidate candidate) {
    objective.gradient(false, slopes);
    boolean summing = objective.problem.goal == Goal.SUM_RATE;
    for (int g = 0; g < objective.groups.length; g++) {
      NetworkProblem.Group group = objective.group(g);
      Arrays.fill(change, 0);
      for (int k = group.first(); k < group.end(); k++) {
        if (objective.sensitivity[k] > 0) {
          predict(k, group.size() > 1 && objective.problem.goal != Goal.POWER, candidate.fields);
          addChanges((float) (2 * objective.sensitivity[k]), signal, disturbance, change);
        }
      }
      if (summing) {
        FloatArrays.add((float) -Math.exp(-candidate.level), change, cost);
      } else if (objective.groups.length == 1) {
        FloatArrays.add(-1, change, cost);
      } else {
        addShortfalls((float) (bestLevel + margin - objective.levels[g]), change, cost);
      }
    }
  }

  /** Sets a user's signal and disturbance after each move, as multiples of what they are now. */
  private void predict(int k, boolean precoded, double[] fields) {
    Arrays.fill(signal, 1);
    Arrays.fill(disturbance, 1);
    for (int s = objective.firstScaled[k]; s < objective.firstScaled[k + 1]; s++) {
      double square = objective.unit[s] * objective.unit[s];
      if (objective.interferes[s]) {
        addRises(moves[s], fields, s, square / objective.disturbance[k], disturbance);
      } else if (precoded) {
        FloatArrays.add((float) (slopes[2 * s] / objective.sensitivity[k]), moves[s].re, signal);
        FloatArrays.add(
            (float) (slopes[2 * s + 1] / objective.sensitivity[k]), moves[s].im, signal);
      } else {
        addRises(moves[s], fields, s, square / objective.signal[k], signal);
      }
    }
  }

  private static void addRises(
      ComplexFloats moves, double[] fields, int row, double scale, float[] power) {
    float factor = (float) Math.min(1e20, scale);
    addRises(moves.re, (float) (2 * fields[2 * row]), factor, power);
    addRises(moves.im, (float) (2 * fields[2 * row + 1]), factor, power);
  }

  private static void addRises(float[] moves, float twice, float factor, float[] power) {
    for (int m = 0; m < power.length; m++) {
      power[m] += factor * moves[m] * (twice + moves[m]);
    }
  }

  /** {@code 2 (a - b) / (a + b)} stands in for {@code log(a / b)}; the compiler vectorises it. */
  private static void addChanges(
      float factor, float[] signal, float[] disturbance, float[] change) {
    for (int m = 0; m < change.length; m++) {
      change[m] += factor * (signal[m] - disturbance[m]) / (Math.abs(signal[m]) + disturbance[m]);
    }
  }

  private static void addShortfalls(float needed, float[] change, float[] cost) {
    for (int m = 0; m < cost.length; m++) {
      float lack = needed - change[m];
      cost[m] += lack * (lack + Math.abs(lack));
    }
  }
}
