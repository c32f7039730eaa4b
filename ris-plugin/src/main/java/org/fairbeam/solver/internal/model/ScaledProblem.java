package org.fairbeam.solver.internal.model;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.List;
import org.fairbeam.solver.internal.math.ComplexFloats;
import org.fairbeam.solver.internal.math.FloatArrays;
import org.fairbeam.solver.internal.math.Kernels;

/**
 * A problem in single precision and free of units; its arrays are reused for the next problem.
 *
 * <p>Each user's rows are scaled so that the whole surface could give it an amplitude {@code x_k}
 * of about 1. The goal is then the highest <em>level</em> {@code min_k x_k / demand_k}. Only users
 * whom the phases affect are kept: the others' power is settled already.
 */
public final class ScaledProblem {
  /** A reflected part this much weaker than the offset is lost in its rounding error. */
  private static final double NEGLIGIBLE = 1e-9;

  /** Keeps the squares of demands within range; a user so well served never limits the level. */
  private static final double LEAST_DEMAND = 1e-100;

  public final Kernels kernels;
  public final int elements;
  public final int padded;

  public ComplexFloats[] rows = {};

  /** Row r's offset, as real and imaginary part at 2r and 2r + 1. */
  public double[] offsets = {};

  public boolean hasOffsets;

  /** User k has the rows from {@code firstRow[k]} up to {@code firstRow[k + 1]}. */
  public int[] firstRow = {0};

  /** At most 1. */
  public double[] demand = {};

  public Object[] keys = {};

  /** The problem's row behind each row here, and the factor from the one to the other. */
  public int[] sourceRow = {};

  public double[] rowScale = {};

  /** The objective at level 1 is the square of this. */
  public double unitAmplitude;

  public ImmutableList<Integer> usersLeftOut = ImmutableList.of();

  public ScaledProblem(Kernels kernels, int elements) {
    this.kernels = kernels.copy();
    this.elements = elements;
    padded = Kernels.padded(elements);
  }

  public static ScaledProblem of(ProblemData problem, Kernels kernels) {
    ScaledProblem scaled = new ScaledProblem(kernels, problem.elements());
    scaled.load(problem);
    return scaled;
  }

  public int users() {
    return demand.length;
  }

  /**
   * Returns whether users are so many for the elements that some optimal phases do not follow from
   * coefficients.
   */
  public boolean isCrowded() {
    return elements < 12 * users();
  }

  /** Takes the next problem; returns false if it asks for the same phases as the last. */
  public boolean load(ProblemData problem) {
    double[] reach = reaches(problem);
    int[] oldFirstRow = firstRow;
    double[] oldDemand = demand;
    double[] oldOffsets = offsets;
    layOut(problem, reach);
    boolean changed = false;
    hasOffsets = false;
    offsets = new double[2 * rows.length];
    for (int r = 0; r < rows.length; r++) {
      FieldRow row = problem.rows().get(sourceRow[r]);
      changed |= take(row.re(), rowScale[r], rows[r].re);
      changed |= take(row.im(), rowScale[r], rows[r].im);
      offsets[2 * r] = row.offsetRe() * rowScale[r];
      offsets[2 * r + 1] = row.offsetIm() * rowScale[r];
      hasOffsets |= row.offsetRe() != 0 || row.offsetIm() != 0;
    }
    return changed
        || !Arrays.equals(firstRow, oldFirstRow)
        || !Arrays.equals(demand, oldDemand)
        || !Arrays.equals(offsets, oldOffsets);
  }

  /** Writes {@code scale * values}; returns whether that changed anything. */
  private boolean take(double[] values, double scale, float[] target) {
    if (FloatArrays.holds(target, scale, values)) {
      return false;
    }
    kernels.narrow(values, scale, target);
    return true;
  }

  /** Returns about the amplitude that each user would get alone; 0 if phases do not affect it. */
  private double[] reaches(ProblemData problem) {
    double[] reach = new double[problem.users()];
    double[] offset = new double[problem.users()];
    for (FieldRow row : problem.rows()) {
      // Over all phases |re| + |im| averages 4 / pi of the modulus, and needs no root.
      double sum = Math.PI / 4 * (kernels.absoluteSum(row.re()) + kernels.absoluteSum(row.im()));
      int user = row.user();
      if (!Double.isFinite(sum)) {
        throw new IllegalArgumentException("a row of user " + problem.key(user) + " is not finite");
      }
      reach[user] = reach[user] == 0 ? sum : Math.hypot(reach[user], sum);
      offset[user] += Math.abs(row.offsetRe()) + Math.abs(row.offsetIm());
    }
    ImmutableList.Builder<Integer> leftOut = ImmutableList.builder();
    for (int k = 0; k < reach.length; k++) {
      if (reach[k] == 0 && offset[k] == 0) {
        leftOut.add(k);
      }
      if (reach[k] < NEGLIGIBLE * offset[k] || reach[k] < Double.MIN_NORMAL) {
        reach[k] = 0;
      }
    }
    usersLeftOut = leftOut.build();
    return reach;
  }

  private void layOut(ProblemData problem, double[] reach) {
    List<FieldRow> source = problem.rows();
    int[] first = new int[reach.length + 1];
    int[] origin = new int[source.size()];
    double[] scale = new double[source.size()];
    double[] amplitude = new double[reach.length];
    Object[] names = new Object[reach.length];
    int users = 0;
    int count = 0;
    unitAmplitude = Double.MAX_VALUE;
    for (int i = 0; i < source.size(); i++) {
      int user = source.get(i).user();
      if (reach[user] > 0) {
        if (i == 0 || source.get(i - 1).user() != user) {
          amplitude[users] =
              Math.max(Double.MIN_NORMAL, reach[user] * Math.sqrt(problem.weight(user)));
          unitAmplitude = Math.min(unitAmplitude, amplitude[users]);
          names[users++] = problem.key(user);
        }
        origin[count] = i;
        scale[count++] = 1 / reach[user];
        first[users] = count;
      }
    }
    firstRow = Arrays.copyOf(first, users + 1);
    keys = Arrays.copyOf(names, users);
    sourceRow = origin;
    rowScale = scale;
    demand = new double[users];
    for (int k = 0; k < users; k++) {
      demand[k] = Math.max(LEAST_DEMAND, unitAmplitude / amplitude[k]);
    }
    if (count != rows.length) {
      int kept = rows.length;
      rows = Arrays.copyOf(rows, count);
      for (int r = kept; r < count; r++) {
        rows[r] = new ComplexFloats(padded);
      }
    }
  }

  /** Returns the norm of user k's part of a vector that has a complex number for each row. */
  public double norm(double[] perRow, int k) {
    double square = 0;
    for (int i = 2 * firstRow[k]; i < 2 * firstRow[k + 1]; i++) {
      square += perRow[i] * perRow[i];
    }
    return Math.sqrt(square);
  }

  /**
   * Writes {@code sum_r conj(offset_r) pull_k coefficient_r}, as if the offsets were an element.
   */
  public void pullOnOffsets(double[] pull, double[] coefficients, double[] sum, int at) {
    double re = 0;
    double im = 0;
    for (int k = 0; k < pull.length; k++) {
      for (int i = 2 * firstRow[k]; i < 2 * firstRow[k + 1]; i += 2) {
        re += pull[k] * (offsets[i] * coefficients[i] + offsets[i + 1] * coefficients[i + 1]);
        im += pull[k] * (offsets[i] * coefficients[i + 1] - offsets[i + 1] * coefficients[i]);
      }
    }
    sum[at] = re;
    sum[at + 1] = im;
  }

  /** Writes each user's amplitude under these fields, and returns the level. */
  public double level(double[] fields, double[] amplitudes) {
    double level = Double.POSITIVE_INFINITY;
    for (int k = 0; k < demand.length; k++) {
      amplitudes[k] = norm(fields, k);
      double own = amplitudes[k] / demand[k];
      level = own < level ? own : level;
    }
    return level;
  }

  /** Returns how far users who pull lie above the level, as a part of what the phases command. */
  public double spread(double[] amplitudes, double[] pull, double level) {
    double spread = 0;
    for (int k = 0; k < pull.length; k++) {
      if (pull[k] > 0) {
        double commanded = amplitudes[k] < 1 ? amplitudes[k] + 1e-30 : 1;
        double excess = (amplitudes[k] - level * demand[k]) / commanded;
        spread = excess > spread ? excess : spread;
      }
    }
    return spread;
  }

  /**
   * Writes the amplitudes with which beams that do not disturb each other would share the surface:
   * each user's lack below a common level, with squares that sum to 1. Returns that level.
   */
  public double idealSplit(double[] split) {
    double level = Double.POSITIVE_INFINITY;
    for (int k = 0; k < split.length; k++) {
      level = Math.min(level, (norm(offsets, k) + 1) / demand[k]);
    }
    // Newton's method from above, on a convex function; without offsets one step is exact.
    for (int step = 0; step < 30; step++) {
      double square = 0;
      double slope = 0;
      for (int k = 0; k < split.length; k++) {
        split[k] = Math.max(0, level * demand[k] - norm(offsets, k));
        square += split[k] * split[k];
        slope += split[k] * demand[k];
      }
      if (square < 1.001) {
        break;
      }
      level -= (square - Math.sqrt(square)) / slope;
    }
    return level;
  }
}
