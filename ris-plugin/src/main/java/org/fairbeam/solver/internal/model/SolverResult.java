package org.fairbeam.solver.internal.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import org.fairbeam.solver.ElementStates;
import org.fairbeam.solver.internal.math.Kernels;
import org.jspecify.annotations.Nullable;

/** What a {@code Solution} holds, as the built-in solvers make it. */
public final class SolverResult {
  private final double[] re;
  private final double[] im;
  private final int phaseBits;
  private final double objective;
  private final long evaluations;
  private final boolean converged;
  private final ImmutableList<Integer> usersLeftOut;
  private volatile double @Nullable [] phasesRad;

  /** Takes over the unit phasors, which must lie on the grid if there is one. */
  private SolverResult(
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
   * Returns the result with these phases, rounded to the problem's phase bits or states.
   *
   * @param evaluations the work done, in evaluations of all powers with their gradient
   * @param converged false if the solver stopped at a limit
   */
  public static SolverResult of(
      ProblemData problem, double[] phasesRad, long evaluations, boolean converged) {
    problem.checkPhases(phasesRad);
    checkArgument(evaluations >= 0, "evaluations must not be negative, not %s", evaluations);
    int elements = problem.elements();
    ElementStates states = problem.states();
    double[] phases = new double[elements];
    double[] re = new double[elements];
    double[] im = new double[elements];
    for (int n = 0; n < elements; n++) {
      phases[n] =
          states == null
              ? canonical(phasesRad[n], problem.phaseBits())
              : states.phaseRad(states.nearest(phasesRad[n]));
      re[n] = Math.cos(phases[n]);
      im[n] = Math.sin(phases[n]);
    }
    ImmutableList<Integer> left = problem.usersLeftOut();
    double objective = problem.objective(problem.reflections(re, im, phases), left, Kernels.best());
    SolverResult result =
        new SolverResult(re, im, problem.phaseBits(), objective, evaluations, converged, left);
    result.phasesRad = phases;
    return result;
  }

  /** Returns the result of a search, without the trigonometry that phases in radians would cost. */
  public static SolverResult of(
      ProblemData problem,
      ScaledProblem scaled,
      @Nullable Alphabet grid,
      Candidate candidate,
      long evaluations) {
    double[] re = new double[scaled.elements];
    double[] im = new double[scaled.elements];
    candidate.copyPhasors(grid, re, im);
    double[] phases = new double[problem.states() == null ? 0 : scaled.elements];
    if (grid != null) {
      Arrays.setAll(phases, n -> grid.phaseRad[candidate.symbols[n]]);
    }
    double objective =
        problem.objective(problem.reflections(re, im, phases), scaled.usersLeftOut, scaled.kernels);
    SolverResult result =
        new SolverResult(
            re,
            im,
            problem.phaseBits(),
            objective,
            evaluations,
            candidate.converged,
            scaled.usersLeftOut);
    result.phasesRad = phases.length == 0 ? null : phases;
    return result;
  }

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

  public void copyPhasors(double[] re, double[] im) {
    checkArgument(
        re.length == this.re.length && im.length == this.im.length,
        "the arrays must have %s entries",
        this.re.length);
    System.arraycopy(this.re, 0, re, 0, re.length);
    System.arraycopy(this.im, 0, im, 0, im.length);
  }

  public double objective() {
    return objective;
  }

  public long evaluations() {
    return evaluations;
  }

  public boolean converged() {
    return converged;
  }

  public ImmutableList<Integer> usersLeftOut() {
    return usersLeftOut;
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
