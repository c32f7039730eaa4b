package org.fairbeam.solver.internal.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.model.FieldRow;
import org.fairbeam.solver.internal.model.ScaledProblem;
import org.fairbeam.solver.internal.network.NetworkProblem.Group;
import org.fairbeam.solver.internal.precoder.ComplexRows;
import org.fairbeam.solver.internal.precoder.Goal;
import org.fairbeam.solver.internal.precoder.Uplink;
import org.fairbeam.solver.internal.precoder.WaterFilling;
import org.jspecify.annotations.Nullable;

/**
 * The goal as a function of the rows' fields, with its gradient. It knows nothing of elements.
 *
 * <p>Each group has a level: the logarithm of its least weighted SINR or power under its best
 * precoder, or its sum rate. Only groups that the phases affect take part. Fields are in units of
 * the root of their user's noise.
 */
final class GoalFunction {
  /** A multiplier keeps this part of an even one, and in one round this part of itself. */
  private static final double LEAST_MULTIPLIER = 1e-3;

  private static final double FADE = 0.3;

  final NetworkProblem problem;

  /** The groups that take part. The arrays about groups below follow this order. */
  final int[] groups;

  final double[] levels;

  /** The goal's slope by each level, as of the last {@link #smoothed}. */
  final double[] weights;

  /** For each scaled row: its user, whether it interferes, and the field that 1 stands for. */
  final int[] userOf;

  final boolean[] interferes;
  final double[] unit;

  /** Each user's place in {@link #groups}, or -1. */
  final int[] placeOf;

  /** User k has the scaled rows from {@code firstScaled[k]} up to {@code firstScaled[k + 1]}. */
  final int[] firstScaled;

  final double[] signal;

  /** Noise and interference, the latter as far as it {@link #counts}. */
  final double[] disturbance;

  /** The part of each user's interference that counts; see {@link #soften}. */
  final double[] counts;

  /** The slope of its group's level by the logarithm of each user's signal. */
  final double[] sensitivity;

  /** The relative spread of a block's SINRs that may remain; a level is off by its square. */
  double spread = Uplink.EVEN;

  private final ScaledProblem scaled;
  private final @Nullable Uplink[] uplinks;
  private final double[] fields;
  private final double[] offsets;
  private final double[] slopes;
  private final double[] reach;

  /** Each user's noise, and the interference of rows that the phases do not affect. */
  private final double[] floor;

  private final double[][] powers;
  private final ComplexRows channelSlopes;
  private final int served;

  GoalFunction(NetworkProblem problem, ScaledProblem scaled) {
    this.problem = problem;
    this.scaled = scaled;
    int users = problem.users();
    fields = new double[2 * problem.rows.size()];
    slopes = new double[fields.length];
    userOf = new int[scaled.rows.length];
    interferes = new boolean[userOf.length];
    unit = new double[userOf.length];
    firstScaled = new int[users + 1];
    signal = new double[users];
    reach = new double[users];
    floor = new double[users];
    Arrays.fill(floor, 1);
    layOut();
    offsets = fields.clone();
    disturbance = new double[users];
    Arrays.fill(disturbance, 1);
    counts = new double[users];
    sensitivity = new double[users];
    placeOf = new int[users];
    Arrays.fill(placeOf, -1);
    groups = IntStream.range(0, problem.groups.size()).filter(this::isAffected).toArray();
    uplinks = new Uplink[groups.length];
    powers = new double[groups.length][];
    int antennas = 0;
    int largest = 0;
    for (int g = 0; g < groups.length; g++) {
      Group group = group(g);
      for (int k = group.first(); k < group.end(); k++) {
        placeOf[k] = signal[k] > 0 ? g : -1;
      }
      powers[g] = new double[group.size()];
      if (group.size() > 1 && problem.goal != Goal.POWER) {
        uplinks[g] =
            new Uplink(
                Arrays.copyOfRange(problem.weights, group.first(), group.end()), group.antennas());
        antennas = Math.max(antennas, group.antennas());
        largest = Math.max(largest, group.size());
      }
    }
    channelSlopes = new ComplexRows(largest, antennas);
    served = (int) Arrays.stream(placeOf).filter(place -> place >= 0).count();
    levels = new double[groups.length];
    weights = new double[groups.length];
    soften(Double.POSITIVE_INFINITY);
  }

  /** Also leaves in {@link #signal} about the most that each user could get. */
  private void layOut() {
    for (int r = 0, s = 0; r < problem.rows.size(); r++) {
      FieldRow row = problem.rows.get(r);
      int k = row.user();
      double scale = 1 / Math.sqrt(problem.noiseW[k]);
      boolean foreign = r >= problem.firstInterference[k];
      fields[2 * r] = scale * row.offsetRe();
      fields[2 * r + 1] = scale * row.offsetIm();
      signal[k] += foreign ? 0 : square(r);
      if (s < unit.length && scaled.sourceRow[s] == r) {
        userOf[s] = k;
        interferes[s] = foreign;
        unit[s] = scale / scaled.rowScale[s];
        (foreign ? reach : signal)[k] += unit[s] * unit[s];
        s++;
        firstScaled[k + 1]++;
      } else if (foreign) {
        floor[k] += square(r);
      }
    }
    for (int k = 0; k < signal.length; k++) {
      firstScaled[k + 1] += firstScaled[k];
    }
  }

  private boolean isAffected(int index) {
    Group group = problem.groups.get(index);
    return IntStream.range(group.first(), group.end())
        .anyMatch(k -> signal[k] > 0 && firstScaled[k + 1] > firstScaled[k]);
  }

  /** Returns whether another objective is this function too. */
  boolean isLike(GoalFunction other) {
    return problem.goal == other.problem.goal
        && problem.groups.equals(other.problem.groups)
        && Arrays.equals(problem.weights, other.problem.weights)
        && Arrays.equals(problem.firstRow, other.problem.firstRow)
        && Arrays.equals(problem.firstInterference, other.problem.firstInterference)
        && Arrays.equals(userOf, other.userOf)
        && Arrays.equals(unit, other.unit)
        && Arrays.equals(offsets, other.offsets);
  }

  /** Returns a candidate whose pulls are all 1, which leaves the coefficients to say everything. */
  Candidate newCandidate() {
    Candidate candidate = new Candidate(scaled, problem.groups.size(), problem.users());
    Arrays.fill(candidate.pull, 1);
    return candidate;
  }

  Group group(int place) {
    return problem.groups.get(groups[place]);
  }

  /**
   * Returns whether the goal is the SINR of one block with antennas enough, in which the phases
   * steer no nulls, and each user's offset is at least this part of its even share of the surface.
   */
  boolean isAnchored(double part) {
    boolean anchored =
        problem.goal == Goal.SINR
            && groups.length == 1
            && served > 1
            && served <= group(0).antennas();
    for (int k = 0; k < placeOf.length && anchored; k++) {
      double lack = 0;
      for (int s = firstScaled[k]; s < firstScaled[k + 1]; s++) {
        double x = scaled.offsets[2 * s];
        double y = scaled.offsets[2 * s + 1];
        lack += unit[s] * unit[s] * (part * part / served - x * x - y * y);
        anchored &= !interferes[s];
      }
      anchored &= lack <= 0;
    }
    return anchored;
  }

  /** Returns the number of users who take part. */
  int served() {
    return served;
  }

  /**
   * Counts only so much of each user's interference that a null bends the goal about {@code
   * stiffness} times as sharply as a beam does. That never lowers a level, and leaves it as it is
   * where the nulls are exact.
   */
  void soften(double stiffness) {
    for (int k = 0; k < counts.length; k++) {
      counts[k] = reach[k] > 0 ? Math.min(1, stiffness * served / reach[k]) : 1;
    }
  }

  /** Returns the greatest stiffness, as in {@link #soften}, of a user's nulls at these fields. */
  double stiffness(double[] measured) {
    double most = 0;
    for (int k = 0; k < reach.length; k++) {
      double left = floor[k];
      for (int i = 2 * firstScaled[k]; i < 2 * firstScaled[k + 1]; i++) {
        double field = interferes[i / 2] ? unit[i / 2] * measured[i] : 0;
        left += field * field;
      }
      most = Math.max(most, placeOf[k] < 0 ? 0 : reach[k] / left / served);
    }
    return most;
  }

  /** Sets the levels and their slopes from the candidate's fields, and its own level. */
  void measure(Candidate candidate) {
    measure(candidate, candidate.fields);
  }

  /** Does the same with other fields of the scaled rows. */
  void measure(Candidate candidate, double[] measured) {
    for (int s = 0; s < unit.length; s++) {
      fields[2 * scaled.sourceRow[s]] = unit[s] * measured[2 * s];
      fields[2 * scaled.sourceRow[s] + 1] = unit[s] * measured[2 * s + 1];
    }
    double least = Double.POSITIVE_INFINITY;
    double sum = Double.MIN_NORMAL;
    for (int g = 0; g < groups.length; g++) {
      Group group = group(g);
      for (int k = group.first(); k < group.end(); k++) {
        signal[k] = power(problem.firstRow[k], problem.firstInterference[k]) + 1e-100;
        disturbance[k] =
            1 + counts[k] * power(problem.firstInterference[k], problem.firstRow[k + 1]);
      }
      Uplink uplink = uplinks[g];
      levels[g] = uplink == null ? apart(group) : precoded(g, uplink, candidate);
      for (int k = group.first(); k < group.end(); k++) {
        setSlopes(
            problem.firstInterference[k],
            problem.firstRow[k + 1],
            -2 * sensitivity[k] * counts[k] / disturbance[k]);
      }
      least = Math.min(least, levels[g]);
      sum += levels[g];
    }
    candidate.level = problem.goal == Goal.SUM_RATE ? Math.log(sum) : least;
  }

  /** Returns the level of one user, or of several whose streams do not count against each other. */
  private double apart(Group group) {
    double cost = 0;
    for (int k = group.first(); k < group.end(); k++) {
      sensitivity[k] = placeOf[k] < 0 ? 0 : disturbance[k] / (problem.weights[k] * signal[k]);
      cost += sensitivity[k];
    }
    boolean summing = problem.goal == Goal.SUM_RATE;
    for (int k = group.first(); k < group.end(); k++) {
      sensitivity[k] =
          summing
              ? signal[k] / (signal[k] + disturbance[k]) / problem.weights[k]
              : sensitivity[k] / cost;
      setSlopes(problem.firstRow[k], problem.firstInterference[k], 2 * sensitivity[k] / signal[k]);
    }
    int only = group.first();
    return summing
        ? Math.log1p(signal[only] / disturbance[only]) / problem.weights[only]
        : -Math.log(cost);
  }

  private double precoded(int g, Uplink uplink, Candidate candidate) {
    int first = group(g).first();
    double[] own = powers[g];
    for (int i = 0; i < own.length; i++) {
      double scale = 1 / Math.sqrt(disturbance[first + i]);
      int from = problem.firstRow[first + i];
      for (int r = from; r < problem.firstInterference[first + i]; r++) {
        uplink.re[i][r - from] = scale * fields[2 * r];
        uplink.im[i][r - from] = scale * fields[2 * r + 1];
      }
    }
    uplink.load();
    System.arraycopy(candidate.powers, first, own, 0, own.length);
    double level =
        problem.goal == Goal.SINR
            ? Math.log(uplink.equalise(own, spread) + Double.MIN_NORMAL)
            : uplink.rate(own);
    System.arraycopy(own, 0, candidate.powers, first, own.length);
    uplink.gradient(problem.goal, channelSlopes);
    for (int i = 0; i < own.length; i++) {
      double scale = 1 / Math.sqrt(disturbance[first + i]);
      int from = problem.firstRow[first + i];
      double along = 0;
      for (int r = from; r < problem.firstInterference[first + i]; r++) {
        slopes[2 * r] = scale * channelSlopes.re[i][r - from];
        slopes[2 * r + 1] = scale * channelSlopes.im[i][r - from];
        along += slopes[2 * r] * fields[2 * r] + slopes[2 * r + 1] * fields[2 * r + 1];
      }
      sensitivity[first + i] = Math.max(0, along / 2);
    }
    return level + Math.min(spread, uplink.shortfall);
  }

  /**
   * For the sum rate, improves the uplink powers of a measured candidate. Returns whether it must
   * be measured again.
   *
   * @param reselect whether to try other sets of users too
   */
  boolean refill(Candidate candidate, boolean reselect) {
    boolean changed = false;
    for (int g = 0; g < groups.length && problem.goal == Goal.SUM_RATE; g++) {
      Uplink uplink = uplinks[g];
      if (uplink != null) {
        WaterFilling filling = new WaterFilling(uplink);
        if (reselect) {
          filling.select(powers[g]);
        } else {
          filling.improve(powers[g], 2);
        }
        System.arraycopy(powers[g], 0, candidate.powers, group(g).first(), powers[g].length);
        changed = true;
      }
    }
    return changed;
  }

  /**
   * Sets the weights, and returns the goal at the last levels. The least level is smoothed to
   * {@code -log(sum multiplier exp(-mu level)) / mu}, which keeps the weights positive: a user with
   * power to spare still needs its nulls.
   */
  double smoothed(Candidate candidate, double mu) {
    if (problem.goal == Goal.SUM_RATE) {
      Arrays.fill(weights, Math.exp(-candidate.level));
      return candidate.level;
    }
    double sum = 0;
    for (int g = 0; g < groups.length; g++) {
      weights[g] = candidate.multipliers[groups[g]] * Math.exp(mu * (candidate.level - levels[g]));
      sum += weights[g];
    }
    for (int g = 0; g < groups.length; g++) {
      weights[g] /= sum;
    }
    return candidate.level - Math.log(sum) / mu;
  }

  /**
   * Takes the last weights as multipliers; returns about what evening out the groups would gain.
   */
  double recentre(Candidate candidate) {
    double imbalance = 0;
    for (int g = 0; g < groups.length && problem.goal != Goal.SUM_RATE; g++) {
      candidate.multipliers[groups[g]] =
          Math.max(
              weights[g],
              Math.max(LEAST_MULTIPLIER / groups.length, FADE * candidate.multipliers[groups[g]]));
      imbalance += weights[g] * (levels[g] - candidate.level);
    }
    Uplink.normalise(candidate.multipliers);
    return imbalance;
  }

  /** Writes the slopes by the scaled rows' fields: of the goal, or of each row's own level. */
  void gradient(boolean weighted, double[] gradient) {
    for (int s = 0; s < unit.length; s++) {
      double scale = unit[s] * (weighted ? weight(userOf[s]) : 1);
      gradient[2 * s] = scale * slopes[2 * scaled.sourceRow[s]];
      gradient[2 * s + 1] = scale * slopes[2 * scaled.sourceRow[s] + 1];
    }
  }

  double weight(int user) {
    return placeOf[user] < 0 ? 0 : weights[placeOf[user]];
  }

  /** Returns how sharply the goal bends with the field of a scaled row that interferes. */
  double curvature(int row) {
    int k = userOf[row];
    return placeOf[k] < 0
        ? 0
        : 2 * weight(k) * sensitivity[k] * counts[k] / disturbance[k] * unit[row] * unit[row];
  }

  /** Returns the curvature as if all interference counted. */
  double wholeCurvature(int row) {
    int k = userOf[row];
    double whole = 1 + (disturbance[k] - 1) / counts[k];
    return curvature(row) * disturbance[k] / (counts[k] * whole);
  }

  private double square(int row) {
    return fields[2 * row] * fields[2 * row] + fields[2 * row + 1] * fields[2 * row + 1];
  }

  private double power(int from, int to) {
    double sum = 0;
    for (int r = from; r < to; r++) {
      sum += square(r);
    }
    return sum;
  }

  private void setSlopes(int from, int to, double factor) {
    for (int i = 2 * from; i < 2 * to; i++) {
      slopes[i] = factor * fields[i];
    }
  }
}
