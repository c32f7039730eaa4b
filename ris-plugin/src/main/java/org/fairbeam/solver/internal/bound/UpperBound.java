package org.fairbeam.solver.internal.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fairbeam.solver.ElementStates;
import org.fairbeam.solver.PhaseAmplitude;
import org.fairbeam.solver.internal.math.Kernels;
import org.fairbeam.solver.internal.model.Alphabet;
import org.fairbeam.solver.internal.model.FieldRow;
import org.fairbeam.solver.internal.model.ProblemData;
import org.fairbeam.solver.internal.model.ScaledProblem;

/**
 * A proven bound on the objective, from the dual of the semidefinite relaxation.
 *
 * <p>Take any weights {@code m >= 0} on the users and any positive diagonal {@code D}, and let
 * {@code A = sqrt(m) G D^(-1/2)}, with the offsets as one more column of G. Reflections of modulus
 * at most 1 give {@code sum_k m_k x_k^2 <= trace(D) |A|^2}, and every {@code x_k} is at least the
 * level times its demand. {@link Relaxation} only proposes m and D; the bound is computed in double
 * precision and allows for the rounding of the rows, so it holds however good they are, and however
 * early their search is cut short.
 *
 * <p>It ignores phase bits and the amplitude curve, and counts only the least loss of any states.
 * Of a very large problem it takes only the users who limit most, which keeps it valid but loosens
 * it.
 */
public final class UpperBound {
  /** Far more than the rounding errors of the sums and of the eigenvalue. */
  private static final double SAFETY = 1 + 1e-9;

  /** The relaxation gets about as many evaluations as a crowd's solve takes. */
  private static final double EVALUATIONS = 2048;

  /** And this much work besides, under a second's, within which small problems converge. */
  private static final double FREE_WORK = 1e9;

  /** A proof's time grows with the cube of this, and its memory with the square. */
  private static final int MOST_PROVEN_ROWS = 2048;

  private UpperBound() {}

  public static double of(ProblemData problem) {
    ElementStates states = problem.states();
    if (states == null) {
      return ofUnitReflections(problem);
    }
    // No state reflects more than the strongest, which is as if the offsets were that much larger.
    double peak = Arrays.stream(Alphabet.gains(states)).max().orElseThrow();
    List<FieldRow> rows =
        problem.rows().stream()
            .map(
                row ->
                    new FieldRow(
                        row.user(), row.parts(), row.offsetRe() / peak, row.offsetIm() / peak))
            .toList();
    return peak
        * peak
        * ofUnitReflections(
            new ProblemData(
                problem.elements(),
                problem.keys(),
                problem.weights(),
                rows,
                0,
                PhaseAmplitude.IDEAL,
                null));
  }

  private static double ofUnitReflections(ProblemData problem) {
    ScaledProblem scaled = ScaledProblem.of(problem, Kernels.best());
    if (scaled.usersLeftOut.size() == problem.users()) {
      return 0;
    }
    double bound = alone(problem, scaled);
    if (scaled.users() > 1 || scaled.rows.length > 1) {
      double work = FREE_WORK + EVALUATIONS * scaled.rows.length * scaled.padded;
      double amplitude =
          new Relaxation(scaled, Math.min(Relaxation.MOST_WORK, work)).provenLevel
              * scaled.unitAmplitude;
      bound = Math.min(bound, amplitude * amplitude);
    }
    return SAFETY * bound;
  }

  /** No user gets more than with the whole surface in phase on each of its rows. */
  private static double alone(ProblemData problem, ScaledProblem scaled) {
    double[] most = new double[problem.users()];
    for (FieldRow row : problem.rows()) {
      double field = Math.hypot(row.offsetRe(), row.offsetIm());
      double[] re = row.re();
      double[] im = row.im();
      for (int n = 0; n < re.length; n++) {
        double square = re[n] * re[n] + im[n] * im[n];
        field += square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(re[n], im[n]);
      }
      most[row.user()] += problem.weight(row.user()) * field * field;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < most.length; k++) {
      least = scaled.usersLeftOut.contains(k) ? least : Math.min(least, most[k]);
    }
    return least;
  }

  /** Returns the bound on the level for these weights and this diagonal. */
  static double ofLevel(ScaledProblem scaled, double[] weights, double[] diagonal) {
    int[] rows = new int[scaled.rows.length];
    double[] rowFactors = new double[rows.length];
    int count = 0;
    double demanded = 0;
    for (int k : provenUsers(scaled, weights)) {
      demanded += weights[k] * scaled.demand[k] * scaled.demand[k];
      for (int r = scaled.firstRow[k]; r < scaled.firstRow[k + 1]; r++) {
        rows[count] = r;
        rowFactors[count++] = Math.sqrt(weights[k]);
      }
    }
    if (count == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double[] columnFactors = Arrays.stream(diagonal).map(d -> 1 / Math.sqrt(d)).toArray();
    GramMatrix gram =
        new GramMatrix(
            count,
            diagonal.length,
            (i, n, part) ->
                rowFactors[i]
                    * columnFactors[n]
                    * (n == scaled.elements
                        ? scaled.offsets[2 * rows[i] + part]
                        : (part == 0 ? scaled.rows[rows[i]].re : scaled.rows[rows[i]].im)[n]),
            scaled.kernels);
    // The rows are rounded to floats, which moves the norm by at most that part of Frobenius's.
    double norm = Math.sqrt(gram.eigenvalueBound()) + 0x1p-23 * Math.sqrt(gram.trace());
    return norm * Math.sqrt(Arrays.stream(diagonal).sum() / demanded);
  }

  /** Returns all users, or if they are too many those who count most. The others' weights are 0. */
  private static int[] provenUsers(ScaledProblem scaled, double[] weights) {
    if (Math.min(scaled.rows.length, scaled.elements) <= MOST_PROVEN_ROWS) {
      return IntStream.range(0, weights.length).toArray();
    }
    int[] users =
        IntStream.range(0, weights.length)
            .boxed()
            .sorted(
                Comparator.comparingDouble(k -> -weights[k] * scaled.demand[k] * scaled.demand[k]))
            .mapToInt(Integer::intValue)
            .toArray();
    int count = 0;
    for (int rows = 0; count < users.length; count++) {
      rows += scaled.firstRow[users[count] + 1] - scaled.firstRow[users[count]];
      if (rows > MOST_PROVEN_ROWS) {
        break;
      }
    }
    return Arrays.copyOf(users, count);
  }
}
