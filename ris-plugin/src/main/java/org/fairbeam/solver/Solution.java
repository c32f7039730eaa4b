package org.fairbeam.solver;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import org.fairbeam.solver.internal.PlainKernels;
import org.jspecify.annotations.Nullable;

/** The phases that a solver chose, and what they achieve. It keeps no reference to the problem. */
public final class Solution {
  private final double[] re;
  private final double[] im;
  private final int phaseBits;
  private final double objective;
  private final long evaluations;
  private final boolean converged;
  private final ImmutableList<Integer> usersLeftOut;
  private volatile double @Nullable [] phasesRad;

  /** Takes over the unit phasors, which must lie on the grid if there is one. */
  Solution(
      double[] re,
      double[] im,
      int phaseBits,
      double objective,
      long evaluations,
      boolean converged,
      ImmutableList<Integer> usersLeftOut) {
    this.re = re;
    this.im = im;
    this.phaseBits = phaseBits;
    this.objective = objective;
    this.evaluations = evaluations;
    this.converged = converged;
    this.usersLeftOut = usersLeftOut;
  }

  /**
   * Returns the solution with these phases, rounded to the problem's grid if it has one.
   *
   * @param evaluations the work done, in evaluations of all powers with their gradient
   * @param converged false if the solver stopped at a limit
   */
  public static Solution of(
      Problem problem, double[] phasesRad, long evaluations, boolean converged) {
    problem.checkPhases(phasesRad);
    checkArgument(evaluations >= 0, "evaluations must not be negative, not %s", evaluations);
    int elements = problem.elements();
    double[] phases = new double[elements];
    double[] re = new double[elements];
    double[] im = new double[elements];
    for (int n = 0; n < elements; n++) {
      phases[n] = canonical(phasesRad[n], problem.phaseBits());
      re[n] = Math.cos(phases[n]);
      im[n] = Math.sin(phases[n]);
    }
    ImmutableList<Integer> left = problem.usersLeftOut();
    double objective = problem.objective(re, im, left, new PlainKernels());
    Solution solution =
        new Solution(re, im, problem.phaseBits(), objective, evaluations, converged, left);
    solution.phasesRad = phases;
    return solution;
  }

  /** Returns a copy of the phases, each in [0, 2 pi). */
  public double[] phasesRad() {
    double[] phases = phasesRad;
    if (phases == null) {
      phases = new double[re.length];
      for (int n = 0; n < phases.length; n++) {
        phases[n] = canonical(Math.atan2(im[n], re[n]), phaseBits);
      }
      phasesRad = phases;
    }
    return phases.clone();
  }

  /** Writes {@code exp(j w_n)}, without the amplitude. Far cheaper than {@link #phasesRad}. */
  public void copyPhasors(double[] re, double[] im) {
    checkArgument(
        re.length == this.re.length && im.length == this.im.length,
        "the arrays must have %s entries",
        this.re.length);
    System.arraycopy(this.re, 0, re, 0, re.length);
    System.arraycopy(this.im, 0, im, 0, im.length);
  }

  /** Returns the least weighted power among the users not left out; 0 if there is none. */
  public double objective() {
    return objective;
  }

  /** Returns the work done, in evaluations of all powers with their gradient. */
  public long evaluations() {
    return evaluations;
  }

  /** Returns false if the solver stopped at its iteration limit, with its best phases so far. */
  public boolean converged() {
    return converged;
  }

  /** Returns the positions in the problem of the users whose rows and offsets are all zero. */
  public ImmutableList<Integer> usersLeftOut() {
    return usersLeftOut;
  }

  @Override
  public String toString() {
    return "Solution[objective=%s, evaluations=%s, converged=%s, usersLeftOut=%s]"
        .formatted(objective, evaluations, converged, usersLeftOut);
  }

  private static double canonical(double phaseRad, int bits) {
    double turn = 2 * Math.PI;
    double phase = phaseRad % turn;
    if (bits > 0) {
      int levels = 1 << bits;
      return turn * (Math.round(phase / turn * levels) & (levels - 1)) / levels;
    }
    phase += phase < 0 ? turn : 0;
    return phase < turn ? phase : 0;
  }
}
