package org.fairbeam.solver.internal.network;

import java.util.stream.IntStream;
import org.fairbeam.solver.internal.math.BlockDiagonal;
import org.fairbeam.solver.internal.math.ComplexFloats;
import org.fairbeam.solver.internal.math.FloatArrays;
import org.fairbeam.solver.internal.model.Products;
import org.fairbeam.solver.internal.model.ScaledProblem;

/**
 * The rows that interfere, and how their fields answer a change of coefficients. Whatever the
 * phases, that is about the rows' Gram matrix G over the firmness with which the beams hold the
 * elements. Steps scaled by G settle nulls that lie close together, or close to a beam, as fast as
 * any.
 *
 * <p>Interfering rows that are not <em>steered</em> so are no nulls, and follow the plain gradient.
 * A vector over the nulls has their real and imaginary parts in turn.
 */
final class Nulls {
  /** Above what single precision leaves uncertain in G. */
  static final double RIDGE = 1e-6;

  private static final double LEAST_FIRMNESS = 0.1;

  /** The scaled row of each null. */
  final int[] rows;

  /** How far each element turns when pushed; a weakly lit one turns further. */
  final float[] ease;

  /** G among the nulls. */
  final BlockDiagonal gram;

  private final boolean[] interferes;
  private final double leastFirmness;

  /** For each null, the conjugates of its entries of G with all rows. */
  private final double[][] products;

  Nulls(GoalFunction objective, ScaledProblem scaled, Products products, boolean steered) {
    interferes = objective.interferes;
    int[] interfering = interfering(objective);
    rows = steered ? interfering : new int[0];
    this.products = new double[rows.length][2 * interferes.length];
    double stake = 1e-14;
    for (int s : interfering) {
      double rest =
          Math.hypot(
              1 / objective.unit[s], Math.hypot(scaled.offsets[2 * s], scaled.offsets[2 * s + 1]));
      stake = Math.max(stake, Math.min(1, 1 / rest));
    }
    leastFirmness = LEAST_FIRMNESS * stake;
    gram = new BlockDiagonal(rows.length);
    ease = new float[rows.length == 0 ? 0 : scaled.padded];
    for (int s = 0; s < interferes.length && rows.length > 0; s++) {
      products.kernels.addPowers(scaled.rows[s], 0, 0, ease);
    }
    double sum = 0;
    for (int n = 0; n < ease.length; n++) {
      ease[n] = (float) Math.sqrt(ease[n]);
      sum += ease[n];
    }
    for (int n = 0; n < ease.length; n++) {
      ease[n] = (float) (sum / (ease[n] + 0.01 * sum / ease.length));
    }
    ComplexFloats conjugate = new ComplexFloats(ease.length);
    for (int i = 0; i < rows.length; i++) {
      // A phase can move a field only across itself, which is half of what a push asks for.
      FloatArrays.multiply(0.5f, ease, scaled.rows[rows[i]].re, conjugate.re);
      FloatArrays.multiply(-0.5f, ease, scaled.rows[rows[i]].im, conjugate.im);
      double[] column = this.products[i];
      products.fields(conjugate, column);
      for (int j = BlockDiagonal.firstColumn(i); j <= i; j++) {
        gram.set(i, j, column[2 * rows[j]], j == i ? 0 : -column[2 * rows[j] + 1]);
      }
      gram.addToDiagonal(i, RIDGE * gram.diagonal(i));
    }
  }

  /** Returns the scaled rows that disturb a user who takes part. */
  static int[] interfering(GoalFunction objective) {
    return IntStream.range(0, objective.interferes.length)
        .filter(s -> objective.interferes[s] && objective.placeOf[objective.userOf[s]] >= 0)
        .toArray();
  }

  /** Returns the place in a vector over all rows of an entry of one over the nulls. */
  int place(int entry) {
    return 2 * rows[entry / 2] + entry % 2;
  }

  /** Adds {@code factor G step}, for the beams' part of a step of all coefficients. */
  void addLeak(double factor, double[] step, double[] sum) {
    for (int s = 0; s < interferes.length; s++) {
      double re = factor * step[2 * s];
      double im = factor * step[2 * s + 1];
      for (int i = 0; i < rows.length && !interferes[s]; i++) {
        sum[2 * i] += products[i][2 * s] * re + products[i][2 * s + 1] * im;
        sum[2 * i + 1] += products[i][2 * s] * im - products[i][2 * s + 1] * re;
      }
    }
  }

  /**
   * Returns how firmly these coefficients hold the elements: the norm of the beams' part, but no
   * less than a part of what the nulls could change, since a surface may serve only to cancel.
   */
  double firmness(double[] coefficients) {
    double square = 0;
    for (int i = 0; i < coefficients.length; i++) {
      square += interferes[i / 2] ? 0 : coefficients[i] * coefficients[i];
    }
    return Math.max(Math.sqrt(square), leastFirmness);
  }
}
