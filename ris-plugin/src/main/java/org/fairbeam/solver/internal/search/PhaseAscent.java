package org.fairbeam.solver.internal.search;

import org.fairbeam.solver.internal.math.ComplexFloats;
import org.fairbeam.solver.internal.math.Kernels;
import org.fairbeam.solver.internal.math.Lbfgs;
import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.model.ScaledProblem;

/**
 * L-BFGS steps over continuous phases, with a backtracking line search. An objective brings the
 * function to be climbed, and may have variables of its own, which follow the phases in all
 * vectors.
 */
public abstract class PhaseAscent {
  /** A step that promises no more than this has met rounding error. */
  protected static final double FLAT = 1e-14;

  private static final int LINE_TRIALS = 8;

  /** The root mean square of a step's turns. */
  private static final double LONGEST_STEP_RAD = 0.5;

  protected final Workspace workspace;
  protected final ScaledProblem problem;
  protected final Kernels kernels;

  /** For each phase, an estimate of the inverse curvature. */
  protected final float[] compliance;

  /** The last step's direction, and the phases' part of it. */
  protected final float[] direction;

  protected final float[] turns;

  /** The phasors before the last step. */
  protected ComplexFloats origin;

  /** The function's value and gradient at the candidate. */
  protected double value;

  protected float[] gradient;

  private final Lbfgs lbfgs;
  private final double noise;
  private float[] oldGradient;
  private double stretch;

  /**
   * Prepares a climb.
   *
   * @param extra how many variables there are besides the phases
   * @param noise what single precision leaves uncertain in a value
   */
  protected PhaseAscent(Workspace workspace, int extra, int memory, double noise) {
    this.workspace = workspace;
    this.noise = noise;
    problem = workspace.problem;
    kernels = workspace.products.kernels;
    int length = problem.padded + Kernels.padded(extra);
    lbfgs = new Lbfgs(kernels, length, memory, this::precondition);
    compliance = new float[problem.padded];
    direction = new float[length];
    turns = extra == 0 ? direction : new float[problem.padded];
    gradient = new float[length];
    oldGradient = new float[length];
    origin = new ComplexFloats(problem.padded);
  }

  /** Returns the value once the phases have gone so far along {@link #direction}. */
  protected abstract double valueAfter(Candidate candidate, double length);

  /** Sets {@link #gradient} and {@link #compliance}, at the last value. */
  protected abstract void differentiate(Candidate candidate);

  /** Returns the factor on the compliance for a step that has nothing to learn from. */
  protected abstract double firstScale();

  /** Applies the {@link #compliance}; see {@link Lbfgs.Preconditioner}. */
  protected void precondition(float factor, float[] vector, float[] result) {
    for (int n = 0; n < compliance.length; n++) {
      result[n] = factor * compliance[n] * vector[n];
    }
  }

  /** Forgets all earlier steps. */
  protected final void restart() {
    stretch = 1;
    lbfgs.reset(firstScale());
  }

  /** Takes one step, if it promises at least this slope; returns false if it gains nothing. */
  protected boolean step(Candidate candidate, double leastSlope) {
    lbfgs.direction(gradient, direction);
    if (turns != direction) {
      System.arraycopy(direction, 0, turns, 0, turns.length);
    }
    float slope = kernels.dot(gradient, direction);
    double size = Math.sqrt(kernels.dot(turns, turns) / problem.elements);
    if (slope > FLAT && slope < leastSlope) {
      return false;
    }
    if (!(slope > FLAT && size < Double.POSITIVE_INFINITY)) {
      lbfgs.reset(firstScale());
      return false;
    }
    ComplexFloats start = candidate.phasors;
    candidate.phasors = origin;
    origin = start;
    double length = Math.min(stretch, LONGEST_STEP_RAD / size);
    for (int trial = 0; trial < LINE_TRIALS; trial++) {
      turn(candidate, length);
      double gain = valueAfter(candidate, length) - value;
      if (gain >= 1e-4 * length * slope - noise) {
        value += gain;
        float[] before = gradient;
        gradient = oldGradient;
        oldGradient = before;
        differentiate(candidate);
        stretch = lbfgs.learn(direction, (float) length, slope, before, gradient) ? 1 : 3 * length;
        return true;
      }
      length *= Math.max(0.1, length * slope / (2 * (length * slope - gain)));
    }
    candidate.phasors.set(origin);
    workspace.findFields(candidate);
    value = valueAfter(candidate, 0);
    lbfgs.reset(length * firstScale());
    return false;
  }

  /**
   * Sets the candidate's phasors to {@link #origin} after so many {@link #turns}, and its fields.
   */
  protected final void turn(Candidate candidate, double length) {
    kernels.turn(origin, turns, (float) length, candidate.phasors);
    workspace.findFields(candidate);
  }
}
