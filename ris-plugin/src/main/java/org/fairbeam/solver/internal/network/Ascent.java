package org.fairbeam.solver.internal.network;

import java.util.Arrays;
import org.fairbeam.solver.internal.math.ComplexFloats;
import org.fairbeam.solver.internal.math.FloatArrays;
import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.model.Products;
import org.fairbeam.solver.internal.search.PhaseAscent;
import org.fairbeam.solver.internal.search.Workspace;

/**
 * Takes a candidate to a local optimum over continuous phases: a few L-BFGS steps on the smoothed
 * goal, then new multipliers and uplink powers, and again until little is gained. The variables are
 * the phases and, after them, the targets of the {@link NullPenalty}.
 */
final class Ascent extends PhaseAscent {
  private static final int MEMORY = 6;
  private static final int STEPS_PER_ROUND = 6;
  private static final int MOST_ROUNDS = 200;
  private static final int CLOSING_STEPS = 20;

  /** A climb without rounds is judged by so many steps. */
  private static final int LAST_STEPS = 3;

  /** A climb that takes more steps has a long tail, so its tolerance shrinks. */
  private static final double QUICK_STEPS = 8;

  private static final double MOST_SLOWNESS = 3;

  /** The first rounds may lose value while the multipliers find their size. */
  private static final int FREE_ROUNDS = 6;

  /** Where closing the gap costs more than it should, the climb resumes with stiffer nulls. */
  private static final int ATTEMPTS = 3;

  private static final double FIRST_MU = 0.7;
  private static final double LARGEST_MU = 200;

  /** Mu doubles when unevenness costs this many times what a round has gained. */
  private static final double MU_WAIT = 3;

  /** How many times as stiff as a beam a null is at first, and by how much that grows. */
  private static final double STIFFNESS = 3;

  private static final double STIFFENING = 2;

  /** A round ends early when a step promises less than this part of the tolerance. */
  private static final double LEAST_SLOPE = 0.05;

  /** The gap is small enough at this part of the tolerance. */
  private static final double GAP_PART = 0.1;

  /**
   * Nulls stiffen when the gap keeps this part of itself, and a round gains at most so many gaps.
   */
  private static final double GAP_FALL = 0.7;

  private static final double GAP_GAIN = 4;

  /** Keeps the steps of elements that nobody pulls at within reason; a part of the mean sum. */
  private static final double COMPLIANCE_FLOOR = 0.2;

  /** A climb is given up if so many more rounds like the last, and 0.02 dB, would not be enough. */
  private static final double PATIENCE = 10;

  private static final double HOPE = 0.005;

  /** What single precision leaves uncertain in a value. */
  private static final double NOISE = 1e-6;

  private final GoalFunction objective;
  private final Products products;
  private final Nulls nulls;
  private final NullPenalty penalty;
  private final float[] slopes;
  private final double[] oldTargets;
  private final double[] closing;
  private double firmness;
  private double mu;

  Ascent(GoalFunction objective, Workspace workspace, Nulls nulls) {
    super(workspace, 2 * nulls.rows.length, MEMORY, NOISE);
    this.objective = objective;
    this.nulls = nulls;
    products = workspace.products;
    penalty = new NullPenalty(objective, nulls);
    slopes = new float[problem.padded];
    oldTargets = new double[penalty.targets.length];
    closing = new double[2 * problem.rows.length];
  }

  /**
   * Climbs to a local optimum, and leaves the candidate measured. If a rival's level is plainly out
   * of reach it gives up, with a level of minus infinity.
   */
  void run(Candidate candidate, double tolerance, double rival) {
    workspace.findFields(candidate);
    firmness = nulls.firmness(candidate.coefficients);
    penalty.start(candidate, STIFFNESS * firmness);
    mu = FIRST_MU;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      if (!climb(candidate, tolerance, rival)) {
        candidate.level = Double.NEGATIVE_INFINITY;
        return;
      }
      double promised = candidate.level;
      closeGap(candidate, promised - tolerance / 4);
      if (!candidate.converged || candidate.level > promised - 3 * tolerance) {
        return;
      }
      penalty.stiffen(STIFFENING * STIFFENING);
    }
  }

  /**
   * Climbs where there are no multipliers to find, and so no rounds, until a few steps together
   * gain less than the tolerance. The candidate's fields must be those of its phases.
   */
  void runStraight(Candidate candidate, double tolerance) {
    firmness = nulls.firmness(candidate.coefficients);
    mu = FIRST_MU;
    restart();
    value = evaluate(candidate);
    differentiate(candidate);
    double[] earlier = new double[LAST_STEPS];
    Arrays.fill(earlier, Double.NEGATIVE_INFINITY);
    candidate.converged = false;
    for (int step = 0; step < MOST_ROUNDS * STEPS_PER_ROUND && !candidate.converged; step++) {
      earlier[step % earlier.length] = value;
      double slowness = Math.max(1, Math.min(MOST_SLOWNESS, step / QUICK_STEPS));
      double least = tolerance / (slowness * slowness);
      candidate.converged =
          !step(candidate, step < 2 ? FLAT : LEAST_SLOPE / LAST_STEPS * least)
              || value - earlier[(step + 1) % earlier.length] < least;
    }
  }

  /** Ends when a round gains little, the groups are even and the nulls are near their targets. */
  private boolean climb(Candidate candidate, double tolerance, double rival) {
    double lastValue = 0;
    double lastGap = Double.POSITIVE_INFINITY;
    restart();
    candidate.converged = false;
    for (int round = 0; round < MOST_ROUNDS && !candidate.converged; round++) {
      double first = evaluate(candidate);
      value = objective.refill(candidate, false) ? evaluate(candidate) : first;
      penalty.prepare();
      differentiate(candidate);
      int steps = 0;
      while (steps < STEPS_PER_ROUND
          && step(candidate, steps < 2 ? FLAT : LEAST_SLOPE * tolerance)) {
        steps++;
      }
      double gain = value - first;
      double imbalance = objective.recentre(candidate);
      double gap = penalty.loss();
      if (value + PATIENCE * (gain + gap) + HOPE < rival) {
        return false;
      }
      boolean even = imbalance < 2 * tolerance;
      boolean tied = gap < GAP_PART * tolerance;
      candidate.converged = even && tied && gain < tolerance;
      penalty.recentre();
      // Multipliers that only undo what each round gains are too soft for this problem.
      boolean swinging = round >= FREE_ROUNDS && value < lastValue;
      lastValue = value;
      // Stiffer terms make steps harder, so each waits until its own loss is the greater.
      if (!even && (swinging || MU_WAIT * gain < imbalance)) {
        mu = Math.min(LARGEST_MU, 2 * mu);
      }
      if (!tied
          && penalty.gap() > GAP_FALL * lastGap
          && (swinging || gain < GAP_GAIN * gap + tolerance)) {
        // Past the stiffest, what is left of the gap is rounding error.
        candidate.converged = !penalty.stiffen(STIFFENING) && even && gain < tolerance;
      }
      lastGap = penalty.gap();
    }
    return true;
  }

  /**
   * Moves the interfering fields to their targets by the least turns, by conjugate gradients, until
   * the true level is high enough.
   */
  private void closeGap(Candidate candidate, double enough) {
    double gap = penalty.gap();
    double lastSquare = Double.POSITIVE_INFINITY;
    Arrays.fill(turns, 0);
    objective.measure(candidate);
    for (int step = 0; step < CLOSING_STEPS && gap > 0 && candidate.level < enough; step++) {
      penalty.close(closing);
      products.combine(candidate.pull, closing);
      kernels.slopes(products.sum, tangents(candidate), 1, slopes, compliance);
      FloatArrays.multiply(1, nulls.ease, slopes, compliance);
      double square = kernels.dot(slopes, compliance) + 1e-30;
      FloatArrays.scale((float) (square / lastSquare), turns, turns);
      FloatArrays.add(1, compliance, turns);
      lastSquare = square;
      origin.set(candidate.phasors);
      double slope = kernels.dot(slopes, turns);
      double bend = gapAfter(candidate, 1) - gap + slope;
      double next = gapAfter(candidate, bend > 0 ? slope / (2 * bend) : 1);
      if (!(next < gap)) {
        gapAfter(candidate, 0);
      }
      gap = next < gap ? next : 0;
      objective.measure(candidate);
    }
  }

  private double gapAfter(Candidate candidate, double length) {
    turn(candidate, length);
    penalty.findGap(candidate.fields);
    return penalty.gap();
  }

  private double evaluate(Candidate candidate) {
    return penalty.measure(candidate) + objective.smoothed(candidate, mu);
  }

  /** Returns each reflection's derivative by its phase, over j. */
  private ComplexFloats tangents(Candidate candidate) {
    ComplexFloats reflections = workspace.reflect(candidate);
    float[] amplitudeSlopes = workspace.amplitudeSlopes;
    for (int n = 0; n < amplitudeSlopes.length; n++) {
      reflections.re[n] += amplitudeSlopes[n] * candidate.phasors.im[n];
      reflections.im[n] -= amplitudeSlopes[n] * candidate.phasors.re[n];
    }
    return reflections;
  }

  /** Sets the gradient and the rows' coefficients, at the last evaluation. */
  @Override
  protected void differentiate(Candidate candidate) {
    objective.gradient(true, candidate.coefficients);
    penalty.differentiate(candidate.coefficients, gradient, problem.padded);
    products.combine(candidate.pull, candidate.coefficients);
    float floor = (float) (COMPLIANCE_FLOOR * firmness / problem.elements);
    kernels.slopes(products.sum, tangents(candidate), floor, slopes, compliance);
    System.arraycopy(slopes, 0, gradient, 0, slopes.length);
  }

  @Override
  protected void precondition(float factor, float[] vector, float[] result) {
    super.precondition(factor, vector, result);
    penalty.precondition(factor, vector, result, compliance.length);
  }

  @Override
  protected boolean step(Candidate candidate, double leastSlope) {
    System.arraycopy(penalty.targets, 0, oldTargets, 0, oldTargets.length);
    return super.step(candidate, leastSlope);
  }

  @Override
  protected double valueAfter(Candidate candidate, double length) {
    for (int i = 0; i < oldTargets.length; i++) {
      penalty.targets[i] = oldTargets[i] + length * direction[turns.length + i];
    }
    return evaluate(candidate);
  }

  @Override
  protected double firstScale() {
    return 0.5;
  }
}
