package org.fairbeam.solver.internal.network;

import static org.fairbeam.solver.internal.math.DoubleArrays.dot;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fairbeam.solver.internal.math.DoubleArrays;
import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.model.ReflectionTables;
import org.fairbeam.solver.internal.model.ScaledProblem;
import org.fairbeam.solver.internal.precoder.Uplink;
import org.fairbeam.solver.internal.search.SearchObjective;

/** A network's goal as an objective, and how it resumes from the last problem. */
final class NetworkObjective extends SearchObjective<NetworkObjective> {
  /** A new offset only turns the optimum, so it counts for this much of a new reflected field. */
  private static final double OFFSET_PART = 0.3;

  /** Offsets of this part of the users' shares of the surface are worth a start of their own. */
  private static final double ANCHORING = 0.2;

  /** Where the offsets give this part of the goal's slope, other optima are rare and near. */
  private static final double HOLDING = 0.5;

  /** Up to this {@link GoalFunction#stiffness} the plain gradient finds as good an optimum. */
  private static final double STIFF = 100;

  final GoalFunction function;

  /** See {@link GoalFunction#isAnchored}. */
  final boolean anchored;

  /** Whether the offsets held the last optimum, which then turns with them. */
  boolean held;

  /** Whether the last optimum had stiff nulls, as the next one then will. */
  boolean wasStiff;

  NetworkObjective(NetworkProblem problem, ScaledProblem scaled, ReflectionTables hardware) {
    super(
        scaled,
        hardware,
        IntStream.range(0, problem.users()).mapToObj(problem.signals::key).toArray());
    function = new GoalFunction(problem, scaled);
    anchored = hardware.grid == null && function.isAnchored(ANCHORING);
  }

  @Override
  protected boolean isEmpty() {
    return function.groups.length == 0;
  }

  @Override
  protected boolean isSolvedBy(NetworkObjective last, Candidate result) {
    return function.isLike(last.function);
  }

  @Override
  protected Candidate newCandidate() {
    return function.newCandidate();
  }

  @Override
  protected NetworkSearch newSearch() {
    return new NetworkSearch(this);
  }

  @Override
  protected boolean keepsItsSearch() {
    return false;
  }

  /** Returns whether the offsets hold this optimum, so that fresh starts would find it again. */
  boolean holds(Candidate candidate) {
    return anchored
        && dot(candidate.coefficients, offsets)
            > HOLDING * dot(candidate.coefficients, candidate.fields);
  }

  /** Returns whether a candidate has nulls so deep that they are worth steering. */
  boolean isStiff(Candidate candidate) {
    return function.stiffness(candidate.fields) > STIFF;
  }

  @Override
  protected double recall(NetworkObjective last, Candidate old, Candidate next) {
    held = anchored && last.holds(old);
    wasStiff = last.isStiff(old);
    GoalFunction now = function;
    GoalFunction then = last.function;
    double moved = 0;
    double size = Double.MIN_NORMAL;
    double stayed = 0;
    double changed = 0;
    for (int k = 0; k < now.problem.users(); k++) {
      int was = placeIn(last, k);
      if (now.placeOf[k] < 0) {
        continue;
      }
      if (was < 0 || then.placeOf[was] < 0 || !hasTheSameRows(then, was, now, k)) {
        changed += 1.0 / now.served();
        continue;
      }
      next.powers[k] =
          now.group(now.placeOf[k]).size() == then.group(then.placeOf[was]).size()
              ? old.powers[was]
              : Math.max(old.powers[was], 0.1 / now.served());
      next.multipliers[now.groups[now.placeOf[k]]] =
          old.multipliers[then.groups[then.placeOf[was]]] + 1e-9;
      double reweighting = Math.log(now.problem.weights[k] / then.problem.weights[was]) / 2;
      changed += Math.min(1, reweighting * reweighting) / now.served();
      double[] before = last.reflected(old, was);
      double[] after = reflected(next, k);
      double[] oldOffsets = last.partOf(last.offsets, was);
      double[] newOffsets = partOf(offsets, k);
      double[] coefficients = last.partOf(old.coefficients, was);
      double square = dot(before, before);
      size += square;
      stayed += dot(coefficients, coefficients);
      // A step along the path turns all of a user's rows alike, which changes nothing.
      Overlap overlap = Overlap.of(before, after);
      moved += Math.max(0, square + dot(after, after) - 2 * overlap.size);
      Overlap turn = held ? Overlap.of(oldOffsets, newOffsets) : overlap;
      turn.apply(coefficients);
      turn.apply(oldOffsets);
      DoubleArrays.add(-1, oldOffsets, newOffsets);
      moved += OFFSET_PART * Math.min(square, dot(newOffsets, newOffsets));
      System.arraycopy(coefficients, 0, next.coefficients, 2 * now.firstScaled[k], before.length);
    }
    Uplink.normalise(next.multipliers);
    return drift(moved / size + changed, stayed / dot(old.coefficients, old.coefficients));
  }

  /** Returns a copy of a user's part of a vector that has a complex number for each row. */
  private double[] partOf(double[] perRow, int user) {
    return Arrays.copyOfRange(
        perRow, 2 * function.firstScaled[user], 2 * function.firstScaled[user + 1]);
  }

  private double[] reflected(Candidate candidate, int user) {
    double[] fields = partOf(candidate.fields, user);
    DoubleArrays.add(-1, partOf(offsets, user), fields);
    return fields;
  }

  private static boolean hasTheSameRows(GoalFunction then, int was, GoalFunction now, int k) {
    return Arrays.equals(
        then.interferes,
        then.firstScaled[was],
        then.firstScaled[was + 1],
        now.interferes,
        now.firstScaled[k],
        now.firstScaled[k + 1]);
  }

  /** The scalar product of two complex vectors, whose angle turns the first towards the second. */
  private record Overlap(double along, double across, double size) {
    static Overlap of(double[] from, double[] to) {
      double along = 0;
      double across = 0;
      for (int i = 0; i < from.length; i += 2) {
        along += from[i] * to[i] + from[i + 1] * to[i + 1];
        across += from[i] * to[i + 1] - from[i + 1] * to[i];
      }
      return new Overlap(along, across, Math.hypot(along, across));
    }

    void apply(double[] vector) {
      if (size > 0) {
        DoubleArrays.rotate(vector, 0, vector.length, along / size, across / size);
      }
    }
  }
}
