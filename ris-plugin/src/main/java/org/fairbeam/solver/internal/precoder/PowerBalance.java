package org.fairbeam.solver.internal.precoder;

import java.util.Arrays;

/**
 * Solves {@code excess_i x_i + sum_j coupling_ij (x_i - x_j) = b_i}, where no number given is
 * negative. The elimination only adds (Grassmann, Taksar and Heyman, Oper. Res. 33, 1985), so it
 * keeps an excess, which is the noise, however far that lies below the couplings.
 */
final class PowerBalance {
  /** Among more unknowns than this, sweeps are tried first, as they take only the square. */
  private static final int FEW = 200;

  private static final double SETTLED = 1e-13;

  /** Its diagonal is not read. */
  final double[][] coupling;

  final double[] excess;

  /** Holds b, and after {@link #solve} x. */
  final double[] values;

  PowerBalance(int most) {
    coupling = new double[most][most];
    excess = new double[most];
    values = new double[most];
  }

  /** Solves for so many unknowns, and overwrites the couplings and the excesses. */
  void solve(int count) {
    if (count <= FEW || !sweep(count)) {
      eliminate(count);
    }
  }

  /**
   * Tries Jacobi's method, and returns false if it does not settle for less than elimination costs.
   * The couplings do not see a level that all unknowns share, so that is found apart, from the sum
   * of the equations. Where many users share few antennas, the rest settles within a few sweeps.
   */
  private boolean sweep(int count) {
    double[] offsets = new double[count];
    double[] rest = new double[count];
    double[] diagonal = new double[count];
    double allExcess = 0;
    for (int i = 0; i < count; i++) {
      coupling[i][i] = 0;
      diagonal[i] = excess[i] + Arrays.stream(coupling[i], 0, count).sum();
      allExcess += excess[i];
    }
    for (int sweep = 0; sweep < count / 4; sweep++) {
      double level = 0;
      for (int i = 0; i < count; i++) {
        double[] row = coupling[i];
        double sum = values[i] - diagonal[i] * offsets[i];
        for (int j = 0; j < count; j++) {
          sum += row[j] * offsets[j];
        }
        rest[i] = sum;
        level += sum / allExcess;
      }
      boolean settled = true;
      for (int i = 0; i < count; i++) {
        double step = (rest[i] - level * excess[i]) / diagonal[i];
        offsets[i] += step;
        settled &= Math.abs(step) < SETTLED * (level + offsets[i]);
      }
      if (settled) {
        for (int i = 0; i < count; i++) {
          values[i] = level + offsets[i];
        }
        return true;
      }
    }
    return false;
  }

  private void eliminate(int count) {
    for (int p = 0; p < count; p++) {
      double[] pivot = coupling[p];
      double sum = excess[p] + Double.MIN_NORMAL;
      for (int j = p + 1; j < count; j++) {
        sum += pivot[j];
      }
      pivot[p] = 1 / sum;
      for (int i = p + 1; i < count; i++) {
        double[] row = coupling[i];
        double factor = row[p] * pivot[p];
        for (int j = p + 1; j < count; j++) {
          row[j] += factor * pivot[j];
        }
        excess[i] += factor * excess[p];
        values[i] += factor * values[p];
      }
    }
    for (int i = count - 1; i >= 0; i--) {
      double[] row = coupling[i];
      double sum = values[i];
      for (int j = i + 1; j < count; j++) {
        sum += row[j] * values[j];
      }
      values[i] = sum * row[i];
    }
  }
}
