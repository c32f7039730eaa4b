package org.fairbeam.solver.internal.model;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.fairbeam.solver.internal.math.ComplexFloats;
import org.jspecify.annotations.Nullable;

/**
 * A solution in the making: phases, the fields they give, and the multipliers that go with them. At
 * a stationary point the phases are {@code phase(sum_r conj(row_r) pull_k coefficient_r)}, where
 * row r belongs to user k.
 */
public final class Candidate {
  /** Unit phasors. */
  public ComplexFloats phasors;

  /** Each element's place in its {@link Alphabet}, while the phases come from one. */
  public final int[] symbols;

  /** Each user's Lagrange multiplier, with squares that sum to about 1; for a network, all 1. */
  public final double[] pull;

  /**
   * A complex number for each row: where its field should point. For the least power they have norm
   * 1 over a user's rows.
   */
  public final double[] coefficients;

  /** For a network, each group's Lagrange multiplier; they sum to 1. */
  public final double[] multipliers;

  /** For a network, each user's uplink power in its block; 0 if it is switched off. */
  public final double[] powers;

  public final double[] fields;
  public final double[] amplitudes;

  /**
   * How good the phases are, as last measured. {@link Products} set the level of the {@link
   * ScaledProblem}, which a network's goal then replaces with the logarithm of its own value.
   */
  public double level;

  public boolean converged;

  /** On a grid: whether the symbols come from rounding continuous phases. */
  public boolean byRounding;

  public Candidate(ScaledProblem problem) {
    this(problem, 0, 0);
  }

  /** Makes a candidate for a network with so many groups and users. */
  public Candidate(ScaledProblem problem, int groups, int users) {
    multipliers = new double[groups];
    powers = new double[users];
    phasors = new ComplexFloats(problem.padded);
    symbols = new int[problem.padded];
    pull = new double[problem.users()];
    amplitudes = new double[problem.users()];
    coefficients = new double[2 * problem.rows.length];
    fields = new double[2 * problem.rows.length];
  }

  public void set(Candidate other) {
    setPhases(other);
    System.arraycopy(other.pull, 0, pull, 0, pull.length);
    System.arraycopy(other.amplitudes, 0, amplitudes, 0, amplitudes.length);
    System.arraycopy(other.coefficients, 0, coefficients, 0, coefficients.length);
    System.arraycopy(other.fields, 0, fields, 0, fields.length);
    System.arraycopy(other.multipliers, 0, multipliers, 0, multipliers.length);
    System.arraycopy(other.powers, 0, powers, 0, powers.length);
    level = other.level;
    converged = other.converged;
  }

  /** Becomes a copy of the other if that has a higher level; returns whether it had. */
  @CanIgnoreReturnValue
  public boolean takeIfBetter(Candidate other) {
    boolean better = other.level > level;
    if (better) {
      set(other);
    }
    return better;
  }

  /** Takes the phases alone, so the other candidate may have different users. */
  public void setPhases(Candidate other) {
    phasors.set(other.phasors);
    System.arraycopy(other.symbols, 0, symbols, 0, symbols.length);
    byRounding = other.byRounding;
  }

  /** Writes the unit phasors in double precision; from the symbols if there is a grid. */
  public void copyPhasors(@Nullable Alphabet grid, double[] re, double[] im) {
    if (grid != null) {
      for (int n = 0; n < re.length; n++) {
        re[n] = grid.unitRe[symbols[n]];
        im[n] = grid.unitIm[symbols[n]];
      }
      return;
    }
    for (int n = 0; n < re.length; n++) {
      double x = phasors.re[n];
      double y = phasors.im[n];
      // One Newton step towards modulus 1 doubles the correct digits, with no root.
      double correction = 1.5 - 0.5 * (x * x + y * y);
      re[n] = x * correction;
      im[n] = y * correction;
    }
  }

  /** Points each user's coefficients along its fields. */
  public void alignWithFields(ScaledProblem problem) {
    for (int k = 0; k < pull.length; k++) {
      int from = 2 * problem.firstRow[k];
      double inverse = amplitudes[k] > 0 ? 1 / amplitudes[k] : 0;
      for (int i = from; i < 2 * problem.firstRow[k + 1]; i++) {
        coefficients[i] = fields[i] * inverse;
      }
      if (inverse == 0) {
        coefficients[from] = 1;
      }
    }
  }
}
