package org.fairbeam.solver.internal.precoder;

import org.fairbeam.solver.internal.math.Cholesky;
import org.jspecify.annotations.Nullable;

/**
 * The uplink that is dual to an array's downlink (Schubert and Boche, IEEE Trans. Veh. Technol. 53,
 * 2004). Users who send with powers q, which sum to 1, to MMSE filters reach the same SINRs as the
 * best precoder gives them. So a search needs one number a user, not one for each user and antenna.
 *
 * <p>All follows from the error matrix {@code E = (I + sqrt(q) H H^H sqrt(q))^-1}, where H is the
 * channel over the root of the noise. User k has {@code 1 + SINR = 1 / E_kk}, and its filter is row
 * k of {@code E sqrt(q) H}.
 */
public final class Uplink {
  private static final int MOST_STEPS = 100;

  /** The relative spread of the SINRs at which they count as equal. */
  public static final double EVEN = 1e-8;

  /** Keeps products of gains in range; a user this far below the noise has no channel. */
  private static final double LEAST_GAIN = 1e-100;

  /** Where inverting the Gram matrix magnifies rounding errors more, square roots take over. */
  private static final double MOST_MAGNIFICATION = 1e6;

  private static final int FEW_USERS = 32;

  final double[] weights;
  final int antennas;

  /** H, as users x antennas. Call {@link #load} after writing it. */
  public final double[][] re;

  public final double[][] im;

  /** The users with power at the last {@link #measure}; the arrays below follow their order. */
  final int[] active;

  int count;

  /** The diagonal of E, and 1 less it, each to full relative precision. */
  final double[] error;

  final double[] captured;

  private final ComplexRows channel;
  private final ComplexRows gram;

  /** E, over the active users. */
  private final ComplexRows errors;

  private final double[] root;
  private final double[] noise;
  private final double[] harm;
  private final PowerBalance balance;

  /** Made once this channel needs them; {@code precise} if the last measurement used them. */
  private @Nullable SquareRootFilters squareRoots;

  private boolean precise;

  /**
   * As of the last {@link #gradient} for the SINR: by how much the logarithm of the least would
   * rise with even powers. Its error is the square of their spread.
   */
  public double shortfall;

  public Uplink(double[] weights, int antennas) {
    this.weights = weights;
    this.antennas = antennas;
    int users = weights.length;
    channel = new ComplexRows(users, antennas);
    re = channel.re;
    im = channel.im;
    active = new int[users];
    error = new double[users];
    captured = new double[users];
    gram = new ComplexRows(users, users);
    errors = new ComplexRows(users, users);
    root = new double[users];
    noise = new double[users];
    harm = new double[users];
    balance = new PowerBalance(users);
  }

  /** Takes up a new channel. */
  public void load() {
    gram.setGram(channel, re.length);
    squareRoots = null;
  }

  /** Returns the SNR that a user would have alone. */
  double gain(int user) {
    return gram.re[user][user];
  }

  boolean reaches(int user) {
    return gain(user) > LEAST_GAIN;
  }

  /** Sets the errors for these powers. */
  public void measure(double[] powers) {
    count = 0;
    for (int k = 0; k < powers.length; k++) {
      if (powers[k] > 0 && reaches(k)) {
        root[count] = Math.sqrt(powers[k]);
        active[count++] = k;
      }
    }
    // The Gram matrix takes the cube of the users, and square roots their square times the
    // antennas.
    precise = count > Math.max(FEW_USERS, 2 * antennas) || !invertGram();
    if (precise) {
      measureBySquareRoots();
    }
  }

  /** Returns false if the result cannot be trusted. */
  private boolean invertGram() {
    for (int i = 0; i < count; i++) {
      double[] x = gram.re[active[i]];
      double[] y = gram.im[active[i]];
      for (int j = 0; j <= i; j++) {
        errors.re[i][j] = root[i] * root[j] * x[active[j]];
        errors.im[i][j] = root[i] * root[j] * y[active[j]];
      }
      errors.re[i][i] += 1;
    }
    Cholesky.invert(errors.re, errors.im, count);
    boolean sound = true;
    for (int i = 0; i < count; i++) {
      int k = active[i];
      double snr = root[i] * root[i] * gain(k);
      error[i] = errors.re[i][i];
      captured[i] = snr < 1e-2 ? 0 : 1 - error[i];
      for (int j = 0; j < count && snr < 1e-2; j++) {
        captured[i] +=
            root[i]
                * root[j]
                * (gram.re[k][active[j]] * errors.re[i][j]
                    + gram.im[k][active[j]] * errors.im[i][j]);
      }
      sound &= snr * error[i] < MOST_MAGNIFICATION * captured[i];
    }
    return sound;
  }

  private SquareRootFilters squareRoots() {
    if (squareRoots == null) {
      squareRoots = new SquareRootFilters(channel, antennas);
    }
    return squareRoots;
  }

  private void measureBySquareRoots() {
    squareRoots().measure(active, root, count, errors);
    for (int i = 0; i < count; i++) {
      captured[i] = errors.re[i][i] + Double.MIN_NORMAL;
      noise[i] = squareRoots().noise(i) + Double.MIN_NORMAL;
      double disturbance = noise[i];
      for (int j = 0; j < count; j++) {
        errors.re[i][j] *= -1;
        errors.im[i][j] *= -1;
        disturbance += leak(i, j);
      }
      // Unlike 1 less what is captured, this cancels nothing.
      error[i] = disturbance / captured[i];
      errors.re[i][i] = error[i];
    }
  }

  /** Returns the power with which one active user leaks through another's filter. */
  double leak(int i, int j) {
    return i == j ? 0 : errors.re[i][j] * errors.re[i][j] + errors.im[i][j] * errors.im[i][j];
  }

  /** Sets the noise that passes each filter: what the leaks leave of its disturbance. */
  private void findNoise() {
    for (int i = 0; i < count && !precise; i++) {
      double all = error[i] * captured[i];
      double rest = all;
      for (int j = 0; j < count; j++) {
        rest -= leak(i, j);
      }
      noise[i] = Math.max(rest, 1e-13 * all);
    }
  }

  /**
   * Sets the powers that maximise the least weighted SINR, and returns that; 0 without users. The
   * search starts from the powers given, unless one is 0, ends at this relative spread of the
   * SINRs, and leaves the uplink measured.
   */
  public double equalise(double[] powers, double spread) {
    boolean known = true;
    for (int k = 0; k < powers.length; k++) {
      known &= (powers[k] > 0) == reaches(k);
    }
    for (int k = 0; k < powers.length && !known; k++) {
      powers[k] = reaches(k) ? 1 / (weights[k] * gain(k)) : 0;
    }
    double before = 0;
    for (int step = 0; ; step++) {
      normalise(powers);
      measure(powers);
      double least = count == 0 ? 0 : Double.POSITIVE_INFINITY;
      double most = 0;
      for (int i = 0; i < count; i++) {
        double level = weights[active[i]] * captured[i] / error[i];
        least = Math.min(least, level);
        most = Math.max(most, level);
      }
      if (most <= least * (1 + spread) || least <= before || step == MOST_STEPS) {
        return least;
      }
      before = least;
      stepTowardsEqual(powers, least);
    }
  }

  /**
   * For fixed filters the even powers are a Perron vector. One step of Noda's inverse iteration
   * towards it keeps them positive, never lowers the least SINR, and converges quadratically; the
   * usual fixed-point rule swings for ever where interference outweighs noise.
   */
  private void stepTowardsEqual(double[] powers, double least) {
    findNoise();
    for (int i = 0; i < count; i++) {
      double scale = least / (weights[active[i]] * captured[i] * captured[i]);
      for (int j = 0; j < count; j++) {
        balance.coupling[i][j] = scale * (leak(i, j) + noise[i] * powers[active[j]]);
      }
      balance.excess[i] = Math.max(0, 1 - scale * error[i] * captured[i]) + 1e-13;
      balance.values[i] = 1;
    }
    balance.solve(count);
    for (int i = 0; i < count; i++) {
      powers[active[i]] *= balance.values[i];
    }
  }

  public static void normalise(double[] powers) {
    double sum = 0;
    for (double power : powers) {
      sum += power;
    }
    for (int k = 0; k < powers.length && sum > 0; k++) {
      powers[k] /= sum;
    }
  }

  /** Returns the factors on the filters' powers that give the downlink these SINRs. */
  private double[] solveDownlink() {
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        balance.coupling[i][j] = leak(i, j);
      }
      balance.excess[i] = noise[i];
      balance.values[i] = root[i] * root[i];
    }
    balance.solve(count);
    return balance.values;
  }

  /**
   * Writes the gradient by H, at the last {@link #measure}, of the sum rate in nats or of the
   * logarithm of the equalised SINR. Both are {@code 2 sqrt(q) E D E sqrt(q) H} for a diagonal D.
   */
  public void gradient(Goal goal, ComplexRows slopes) {
    double[] diagonal = balance.values;
    if (goal == Goal.SINR) {
      findNoise();
      diagonal = solveDownlink();
      double sum = 0;
      for (int i = 0; i < count; i++) {
        sum += diagonal[i] * error[i] * captured[i];
      }
      for (int i = 0; i < count; i++) {
        diagonal[i] /= sum;
      }
      shortfall = findShortfall(diagonal);
    } else {
      for (int i = 0; i < count; i++) {
        diagonal[i] = 1 / (weights[active[i]] * error[i]);
      }
    }
    for (int k = 0; k < re.length; k++) {
      slopes.clear(k);
    }
    if (precise) {
      ComplexRows filters = filters();
      for (int i = 0; i < count; i++) {
        for (int j = 0; j < count; j++) {
          double scale = 2 * root[i] * diagonal[j];
          slopes.add(active[i], scale * errors.re[i][j], scale * errors.im[i][j], filters, j);
        }
      }
    } else {
      addSlopes(diagonal, slopes);
    }
  }

  /** Returns the logarithm of the SINRs' mean, weighted by their multipliers, over the least. */
  private double findShortfall(double[] diagonal) {
    double least = Double.POSITIVE_INFINITY;
    double mean = 0;
    for (int i = 0; i < count; i++) {
      double level = weights[active[i]] * captured[i] / error[i];
      least = Math.min(least, level);
      mean += diagonal[i] * error[i] * captured[i] * level;
    }
    return mean > least ? Math.log(mean / least) : 0;
  }

  /** Multiplies the small matrices first, which spares a product over the antennas. */
  private void addSlopes(double[] diagonal, ComplexRows slopes) {
    for (int i = 0; i < count; i++) {
      double[] x = errors.re[i];
      double[] y = errors.im[i];
      for (int j = 0; j <= i; j++) {
        double[] u = errors.re[j];
        double[] v = errors.im[j];
        double sumRe = 0;
        double sumIm = 0;
        for (int p = 0; p < count; p++) {
          sumRe += diagonal[p] * (x[p] * u[p] + y[p] * v[p]);
          sumIm += diagonal[p] * (y[p] * u[p] - x[p] * v[p]);
        }
        double scale = 2 * root[i] * root[j];
        slopes.add(active[i], scale * sumRe, scale * sumIm, channel, active[j]);
        if (j < i) {
          slopes.add(active[j], scale * sumRe, -scale * sumIm, channel, active[i]);
        }
      }
    }
  }

  /** Returns the active users' filters. */
  private ComplexRows filters() {
    ComplexRows filters = new ComplexRows(count, antennas);
    for (int i = 0; i < count; i++) {
      if (precise) {
        squareRoots().addFilter(i, filters);
      }
      for (int j = 0; j < count && !precise; j++) {
        filters.add(i, errors.re[i][j] * root[j], errors.im[i][j] * root[j], channel, active[j]);
      }
    }
    return filters;
  }

  /** Returns the precoder that gives the downlink the SINRs of these powers. */
  public Precoder precoder(double[] powers) {
    measure(powers);
    ComplexRows filters = filters();
    for (int i = 0; i < count; i++) {
      noise[i] = filters.square(i) + Double.MIN_NORMAL;
    }
    double[] factors = solveDownlink();
    ComplexRows sent = new ComplexRows(re.length, antennas);
    for (int i = 0; i < count; i++) {
      double scale = Math.sqrt(factors[i]);
      for (int m = 0; m < antennas; m++) {
        sent.re[active[i]][m] = scale * filters.re[i][m];
        sent.im[active[i]][m] = -scale * filters.im[i][m];
      }
    }
    return new Precoder(sent.re, sent.im);
  }

  /**
   * Returns what the weighted sum rate would gain if a user who is not active joined with this
   * power. That borders E, and so needs no inversion.
   */
  public double gainOfJoining(int user, double power) {
    double[] x = gram.re[user];
    double[] y = gram.im[user];
    double[] overlapRe = balance.values;
    double[] overlapIm = balance.excess;
    for (int i = 0; i < count; i++) {
      overlapRe[i] = root[i] * x[active[i]];
      overlapIm[i] = -root[i] * y[active[i]];
    }
    double free = gain(user);
    for (int i = 0; i < count; i++) {
      double[] u = errors.re[i];
      double[] v = errors.im[i];
      double sumRe = 0;
      double sumIm = 0;
      for (int j = 0; j < count; j++) {
        sumRe += u[j] * overlapRe[j] - v[j] * overlapIm[j];
        sumIm += u[j] * overlapIm[j] + v[j] * overlapRe[j];
      }
      free -= overlapRe[i] * sumRe + overlapIm[i] * sumIm;
      harm[i] = power * (sumRe * sumRe + sumIm * sumIm) / error[i];
    }
    double sinr = power * Math.max(0, free);
    double gain = Math.log1p(sinr) / weights[user];
    for (int i = 0; i < count; i++) {
      gain -= Math.log(1 + harm[i] / (1 + sinr)) / weights[active[i]];
    }
    return gain;
  }

  /** Returns the weighted sum rate in nats, and leaves the uplink measured. */
  public double rate(double[] powers) {
    measure(powers);
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += Math.log1p(captured[i] / error[i]) / weights[active[i]];
    }
    return sum;
  }
}
