package org.fairbeam.solver.internal.network;

import java.util.Arrays;
import org.fairbeam.solver.internal.math.DoubleArrays;
import org.fairbeam.solver.internal.model.Alphabet;
import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.model.Products;
import org.fairbeam.solver.internal.model.ScaledProblem;
import org.fairbeam.solver.internal.precoder.Goal;
import org.fairbeam.solver.internal.precoder.Uplink;
import org.jspecify.annotations.Nullable;

/**
 * Searches among the phases that could be stationary, as {@code ma} does: each element does its
 * best for the sum of one coefficient a row, and the coefficients then move towards the goal's
 * gradient. A null's coefficient grows until it cancels the field, also where the phases come from
 * a grid.
 */
final class CoefficientPasses {
  /**
   * The part of the way to the gradient that a pass goes, and its factors after a swing or none.
   */
  private static final double RATE = 0.3;

  private static final double SLOWING = 0.8;
  private static final double QUICKENING = 1.1;
  private static final double ANCHORED_RATE = 0.5;

  /**
   * The heavy-ball step and momentum of the beams' phases, and the part of the passes that has
   * them.
   */
  private static final double TURN = 1;

  private static final double MOMENTUM = 0.8;
  private static final double TURNING_PART = 0.7;

  /** A group in need has at least this part of an even multiplier, from which it can grow. */
  private static final double LEAST = 0.1;

  private final GoalFunction objective;
  private final ScaledProblem scaled;
  private final Products products;
  private final Nulls nulls;
  private final NullSteering steering;
  private final Candidate best;
  private final double[] gradient;
  private final double[] step;
  private final double[] lastStep;

  /** How fast each user's beam turns, as the tangent of the angle in one pass. */
  private final double[] spin;

  /** The last gradient's firmness. During the passes the coefficients are in units of it. */
  private double size;

  CoefficientPasses(GoalFunction objective, ScaledProblem scaled, Products products, Nulls nulls) {
    this.objective = objective;
    this.scaled = scaled;
    this.products = products;
    this.nulls = nulls;
    steering = new NullSteering(objective, scaled, nulls);
    best = objective.newCandidate();
    gradient = new double[2 * scaled.rows.length];
    step = new double[gradient.length];
    lastStep = new double[gradient.length];
    spin = new double[objective.problem.users()];
  }

  /** Makes this many passes, and leaves the candidate measured, at the best of the later ones. */
  void run(Candidate candidate, int passes, @Nullable Alphabet alphabet) {
    Arrays.fill(lastStep, 0);
    Arrays.fill(spin, 0);
    DoubleArrays.scale(1 / nulls.firmness(candidate.coefficients), candidate.coefficients);
    double rate = RATE;
    int settling = (int) (TURNING_PART * passes);
    for (int pass = 0; pass < passes; pass++) {
      products.respond(candidate, alphabet);
      objective.measure(candidate);
      if (pass == settling || (pass > settling && candidate.level > best.level)) {
        best.set(candidate);
      }
      balance(candidate, rate);
      objective.gradient(true, gradient);
      boolean swinging = step(candidate, pass, rate, pass < settling);
      rate = Math.min(RATE, rate * (swinging ? SLOWING : QUICKENING));
    }
    candidate.set(best);
    DoubleArrays.scale(size, candidate.coefficients);
    if (alphabet != null) {
      alphabet.toPhasors(candidate);
    }
    objective.measure(candidate);
  }

  /**
   * Makes passes for one block whose offsets hold the beams' phases. The coefficients then neither
   * spin nor swing, and can go further at each pass.
   */
  void runAnchored(Candidate candidate, int passes, @Nullable Alphabet alphabet) {
    double[] coefficients = candidate.coefficients;
    objective.weights[0] = 1;
    for (int pass = 0; pass < passes; pass++) {
      products.respond(candidate, alphabet);
      objective.measure(candidate);
      objective.gradient(true, gradient);
      DoubleArrays.scale(
          (1 - ANCHORED_RATE) * nulls.firmness(gradient) / nulls.firmness(coefficients),
          coefficients);
      DoubleArrays.add(ANCHORED_RATE, gradient, coefficients);
    }
    if (alphabet != null) {
      alphabet.toPhasors(candidate);
    }
  }

  /** Sets the goal's weights: weak groups weigh more, and their multipliers rise. */
  private void balance(Candidate candidate, double rate) {
    int[] groups = objective.groups;
    if (objective.problem.goal == Goal.SUM_RATE) {
      objective.smoothed(candidate, 1);
      return;
    }
    double[] multipliers = candidate.multipliers;
    double mean = 0;
    for (int g = 0; g < groups.length; g++) {
      mean += multipliers[groups[g]] * objective.levels[g];
    }
    for (int g = 0; g < groups.length; g++) {
      double lack = Math.max(-1, Math.min(1, mean - objective.levels[g]));
      double least = (lack > 0 ? LEAST : 1e-6) / groups.length;
      multipliers[groups[g]] = Math.max(least, multipliers[groups[g]] * (1 + rate * lack));
    }
    Uplink.normalise(multipliers);
    for (int g = 0; g < groups.length; g++) {
      objective.weights[g] = multipliers[groups[g]];
    }
  }

  /**
   * The goal changes little with the phase at which a beam arrives, so that turns with momentum.
   */
  private void turn(double[] coefficients) {
    for (int k = 0; k < spin.length; k++) {
      double along = 0;
      double across = 0;
      int end = objective.firstScaled[k];
      for (; end < objective.firstScaled[k + 1] && !objective.interferes[end]; end++) {
        int i = 2 * end;
        along += coefficients[i] * gradient[i] + coefficients[i + 1] * gradient[i + 1];
        across += coefficients[i] * gradient[i + 1] - coefficients[i + 1] * gradient[i];
      }
      spin[k] =
          MOMENTUM * spin[k] + TURN * across / Math.sqrt(along * along + across * across + 1e-300);
      double cos = 1 / Math.sqrt(1 + spin[k] * spin[k]);
      DoubleArrays.rotate(step, 2 * objective.firstScaled[k], 2 * end, cos, spin[k] * cos);
    }
  }

  /** Moves the coefficients, and returns whether that undid some of the last step. */
  private boolean step(Candidate candidate, int pass, double rate, boolean turning) {
    double[] coefficients = candidate.coefficients;
    double firmness = 0;
    for (int i = 0; i < gradient.length; i++) {
      if (objective.interferes[i / 2]) {
        gradient[i] = -objective.wholeCurvature(i / 2) * candidate.fields[i];
      }
      firmness += coefficients[i] * (candidate.fields[i] - scaled.offsets[i]);
    }
    size = nulls.firmness(gradient);
    double agreement = 0;
    for (int i = 0; i < gradient.length; i++) {
      double change = rate * (gradient[i] / size - coefficients[i]);
      step[i] = coefficients[i] + change;
      if (!objective.interferes[i / 2]) {
        agreement += change * lastStep[i];
        lastStep[i] = change;
      }
    }
    if (turning) {
      turn(coefficients);
    }
    DoubleArrays.add(-1, coefficients, step);
    steering.steer(pass, step, size, Math.max(firmness, 1e-6));
    DoubleArrays.add(1, step, coefficients);
    for (int i = 0; i < step.length; i++) {
      if (objective.interferes[i / 2]) {
        agreement += step[i] * lastStep[i];
        lastStep[i] = step[i];
      }
    }
    return agreement < 0;
  }
}
