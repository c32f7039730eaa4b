package org.fairbeam.solver.internal.ma;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.fairbeam.solver.internal.model.Alphabet;
import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.model.Multipliers;
import org.fairbeam.solver.internal.model.Products;
import org.fairbeam.solver.internal.model.ScaledProblem;
import org.jspecify.annotations.Nullable;

/**
 * Searches among the phases that could be stationary, which one complex coefficient a row
 * describes. Each pass turns the coefficients towards the fields they gave, and lets the weak users
 * pull harder. The level changes little with their angles, so they move with momentum, which also
 * carries them out of shallow optima.
 */
final class CoefficientSearch {
  /** The curvature is at most 1, so heavy-ball steps are stable up to {@code 2 (1 + MOMENTUM)}. */
  private static final double STEP = 3;

  private static final double RACING_STEP = 3.4;
  private static final int JUDGED_PASSES = 3;
  private static final double MOMENTUM = 0.85;
  private static final double PULL_RATE = 0.4;

  /** The last passes take plain steps, so that the coefficients come to rest. */
  private static final int SETTLING_PASSES = 3;

  private static final double SETTLING_MOMENTUM = 0.3;

  /** One of so many angles is within 2.8 degrees of the best, and so within 0.011 dB. */
  private static final int SCANNED_ANGLES = 64;

  private final ScaledProblem problem;
  private final Products products;
  private final double[] fromRest;
  private final double[] onOffsets = new double[2];

  CoefficientSearch(ScaledProblem problem, Products products) {
    this.problem = problem;
    this.products = products;
    fromRest = new double[2 * problem.rows.length];
  }

  /**
   * Gives a candidate random coefficients, and the pulls of an ideal split.
   *
   * @param lean how far the coefficients lean to an offset that is as strong as the reflected field
   */
  void scatter(Candidate candidate, double lean, SplittableRandom random) {
    problem.idealSplit(candidate.pull);
    for (int k = 0; k < problem.users(); k++) {
      double trust = lean / (candidate.pull[k] + 1e-3);
      for (int i = 2 * problem.firstRow[k]; i < 2 * problem.firstRow[k + 1]; i++) {
        candidate.fields[i] = random.nextGaussian() + trust * problem.offsets[i];
      }
    }
    problem.level(candidate.fields, candidate.amplitudes);
    candidate.alignWithFields(problem);
  }

  /** Makes this many passes, and leaves the candidate with the phases and fields of the last. */
  void run(Candidate candidate, int passes, @Nullable Alphabet alphabet) {
    Arrays.fill(fromRest, 0);
    resume(candidate, fromRest, passes, alphabet);
  }

  /** Like {@link #run}, for coefficients that are on the move. */
  void resume(Candidate candidate, double[] velocity, int passes, @Nullable Alphabet alphabet) {
    for (int pass = 0; pass < passes; pass++) {
      respond(candidate, alphabet);
      if (pass < passes - 1) {
        boolean settling = passes - pass <= SETTLING_PASSES;
        turn(candidate, velocity, settling ? 1 : STEP, settling ? SETTLING_MOMENTUM : MOMENTUM);
        // On a grid the fields jump, and quick pulls would chase that noise.
        Multipliers.balance(
            problem,
            candidate.pull,
            candidate.amplitudes,
            alphabet == null ? PULL_RATE : PULL_RATE / 2);
      }
    }
    if (alphabet != null) {
      alphabet.toPhasors(candidate);
    }
  }

  /**
   * Makes passes over continuous phases and leaves the coefficients on the move. Returns the
   * highest level that the last of them promise; momentum makes a single one swing.
   */
  double advance(Candidate candidate, double[] velocity, int passes) {
    double promise = 0;
    for (int pass = 0; pass < passes; pass++) {
      respond(candidate, null);
      if (passes - pass <= JUDGED_PASSES) {
        promise = Math.max(promise, levelIfEven(candidate));
      }
      turn(candidate, velocity, RACING_STEP, MOMENTUM);
      Multipliers.balance(problem, candidate.pull, candidate.amplitudes, PULL_RATE);
    }
    return promise;
  }

  /** Returns the level that evening out the users would give, to second order. */
  private double levelIfEven(Candidate candidate) {
    double given = 0;
    double asked = 0;
    for (int k = 0; k < problem.users(); k++) {
      given += candidate.pull[k] * candidate.amplitudes[k];
      asked += candidate.pull[k] * problem.demand[k];
    }
    double loss = 0;
    for (int k = 0; k < problem.users(); k++) {
      double lack = given / asked * problem.demand[k] - candidate.amplitudes[k];
      loss += candidate.pull[k] * lack * lack / (2 * candidate.amplitudes[k] + 1e-30);
    }
    return (given - loss) / asked;
  }

  private void respond(Candidate candidate, @Nullable Alphabet alphabet) {
    if (problem.hasOffsets && alphabet == null) {
      turnAllToOffsets(candidate);
    }
    products.respond(candidate, alphabet);
  }

  /** Finds the best symbols for a single row, whose one coefficient is only an angle. */
  void scan(Candidate candidate, Alphabet alphabet) {
    candidate.pull[0] = 1;
    double bestLevel = -1;
    double bestRe = 1;
    double bestIm = 0;
    for (int i = 0; i < SCANNED_ANGLES; i++) {
      candidate.coefficients[0] = Math.cos(2 * Math.PI * i / SCANNED_ANGLES);
      candidate.coefficients[1] = Math.sin(2 * Math.PI * i / SCANNED_ANGLES);
      products.respond(candidate, alphabet);
      if (candidate.level > bestLevel) {
        bestLevel = candidate.level;
        candidate.alignWithFields(problem);
        bestRe = candidate.coefficients[0];
        bestIm = candidate.coefficients[1];
      }
    }
    candidate.coefficients[0] = bestRe;
    candidate.coefficients[1] = bestIm;
    run(candidate, 1, alphabet);
  }

  /** A common turn changes only how the fields meet the offsets, so its best value is known. */
  private void turnAllToOffsets(Candidate candidate) {
    double[] coefficients = candidate.coefficients;
    problem.pullOnOffsets(candidate.pull, coefficients, onOffsets, 0);
    double re = onOffsets[0];
    double im = -onOffsets[1];
    double length = Math.sqrt(re * re + im * im);
    for (int i = 0; i < coefficients.length && length > 0; i += 2) {
      double oldRe = coefficients[i];
      coefficients[i] = (oldRe * re - coefficients[i + 1] * im) / length;
      coefficients[i + 1] = (oldRe * im + coefficients[i + 1] * re) / length;
    }
  }

  private void turn(Candidate candidate, double[] velocity, double step, double momentum) {
    double[] coefficients = candidate.coefficients;
    for (int k = 0; k < problem.users(); k++) {
      int from = 2 * problem.firstRow[k];
      int to = 2 * problem.firstRow[k + 1];
      double rate = candidate.amplitudes[k] > 0 ? step / candidate.amplitudes[k] : 0;
      double radial = 0;
      for (int i = from; i < to; i++) {
        velocity[i] = momentum * velocity[i] + rate * candidate.fields[i];
        radial += velocity[i] * coefficients[i];
      }
      for (int i = from; i < to; i++) {
        velocity[i] -= radial * coefficients[i];
        coefficients[i] += velocity[i];
      }
      double inverse = 1 / problem.norm(coefficients, k);
      for (int i = from; i < to; i++) {
        coefficients[i] *= inverse;
      }
    }
  }
}
