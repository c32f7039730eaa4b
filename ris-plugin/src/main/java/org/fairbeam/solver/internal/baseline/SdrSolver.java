package org.fairbeam.solver.internal.baseline;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.fairbeam.solver.internal.bound.Relaxation;
import org.fairbeam.solver.internal.math.DoubleArrays;
import org.fairbeam.solver.internal.math.Kernels;
import org.fairbeam.solver.internal.model.Algorithm;
import org.fairbeam.solver.internal.model.Alphabet;
import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.model.ProblemData;
import org.fairbeam.solver.internal.model.ReflectionTables;
import org.fairbeam.solver.internal.model.ScaledProblem;
import org.fairbeam.solver.internal.model.SolverResult;

/**
 * Semidefinite relaxation with Gaussian randomisation: draws vectors whose covariance is the
 * relaxation's solution, gives each element the allowed reflection nearest to its entry, and keeps
 * the best draw.
 */
public final class SdrSolver implements Algorithm {
  private static final int DRAWS = 1000;

  @Override
  public SolverResult solve(ProblemData problem, long seed) {
    ScaledProblem scaled = ScaledProblem.of(problem, Kernels.best());
    double[] phases = new double[problem.elements()];
    if (scaled.users() == 0) {
      return SolverResult.of(problem, phases, 0, true);
    }
    Relaxation relaxation = new Relaxation(scaled, Relaxation.MOST_WORK);
    ReflectionTables hardware = new ReflectionTables(problem);
    Alphabet alphabet = hardware.grid != null ? hardware.grid : hardware.fine;
    SplittableRandom random = new SplittableRandom(seed);
    Candidate candidate = new Candidate(scaled);
    Candidate best = new Candidate(scaled);
    System.arraycopy(relaxation.pull, 0, candidate.pull, 0, candidate.pull.length);
    for (int draw = 0; draw < DRAWS; draw++) {
      draw(relaxation, random, candidate.coefficients);
      relaxation.products.respond(candidate, alphabet);
      if (draw == 0 || candidate.level > best.level) {
        best.set(candidate);
      }
    }
    // The amplitude does not turn a reflection, but may be zero.
    if (alphabet != null) {
      alphabet.toPhasors(best);
    }
    Arrays.setAll(phases, n -> Math.atan2(best.phasors.im[n], best.phasors.re[n]));
    return SolverResult.of(problem, phases, relaxation.products.count / 2, relaxation.converged);
  }

  /**
   * Mixes the components' coefficients at random, turned so that the offsets' element has phase 0.
   */
  private static void draw(Relaxation relaxation, SplittableRandom random, double[] coefficients) {
    Arrays.fill(coefficients, 0);
    double referenceRe = 0;
    double referenceIm = 0;
    for (int j = 0; j < relaxation.coefficients.length; j++) {
      double re = random.nextGaussian();
      double im = random.nextGaussian();
      double[] component = relaxation.coefficients[j];
      for (int i = 0; i < coefficients.length; i += 2) {
        coefficients[i] += component[i] * re - component[i + 1] * im;
        coefficients[i + 1] += component[i] * im + component[i + 1] * re;
      }
      referenceRe += relaxation.reference[2 * j] * re - relaxation.reference[2 * j + 1] * im;
      referenceIm += relaxation.reference[2 * j] * im + relaxation.reference[2 * j + 1] * re;
    }
    double turnRad = -Math.atan2(referenceIm, referenceRe);
    DoubleArrays.rotate(coefficients, 0, coefficients.length, Math.cos(turnRad), Math.sin(turnRad));
  }
}
