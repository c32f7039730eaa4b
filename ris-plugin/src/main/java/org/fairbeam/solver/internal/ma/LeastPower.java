package org.fairbeam.solver.internal.ma;

import org.fairbeam.solver.internal.math.DoubleArrays;
import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.model.Multipliers;
import org.fairbeam.solver.internal.model.ReflectionTables;
import org.fairbeam.solver.internal.model.ScaledProblem;
import org.fairbeam.solver.internal.search.SearchObjective;

/** The objective of raising the least weighted power, and how it resumes from the last problem. */
final class LeastPower extends SearchObjective<LeastPower> {
  /** Keeps a pull in range when a user's demand leaps. */
  private static final double LARGEST_RISE = 1e6;

  /** A new offset only turns the optimum, so it counts for this much of a new reflected field. */
  private static final double OFFSET_PART = 0.1;

  final MaSolver settings;
  private final int[] firstRow;

  /** The amplitude that an ideal split of the surface would give each user. */
  private final double[] due;

  /** The pulls of that split. */
  private final double[] split;

  LeastPower(ScaledProblem scaled, ReflectionTables hardware, MaSolver settings) {
    super(scaled, hardware, scaled.keys);
    this.settings = settings;
    firstRow = scaled.firstRow;
    split = new double[scaled.users()];
    due = scaled.demand.clone();
    DoubleArrays.scale(scaled.idealSplit(split), due);
  }

  @Override
  protected boolean isEmpty() {
    return due.length == 0;
  }

  @Override
  protected boolean isSolvedBy(LeastPower last, Candidate result) {
    return result.converged;
  }

  @Override
  protected Candidate newCandidate() {
    return new Candidate(scaled);
  }

  @Override
  protected PowerSearch newSearch() {
    return new PowerSearch(this);
  }

  @Override
  protected boolean keepsItsSearch() {
    return true;
  }

  @Override
  protected double recall(LeastPower last, Candidate old, Candidate next) {
    next.alignWithFields(scaled);
    double moved = 0;
    double size = Double.MIN_NORMAL;
    double changed = 0;
    double stayed = 0;
    for (int k = 0; k < due.length; k++) {
      int was = placeIn(last, k);
      if (was >= 0) {
        // New weights change what is due without any motion.
        double shift = Math.min(1, due[k]) - Math.min(1, last.due[was]);
        changed += shift * shift;
      }
      int from = 2 * firstRow[k];
      int length = 2 * firstRow[k + 1] - from;
      if (was < 0 || 2 * (last.firstRow[was + 1] - last.firstRow[was]) != length) {
        next.pull[k] = split[k];
        changed += split[k] * split[k];
        continue;
      }
      stayed += old.pull[was] * old.pull[was];
      next.pull[k] = old.pull[was] * Math.min(LARGEST_RISE, due[k] / last.due[was]);
      int oldFrom = 2 * last.firstRow[was];
      System.arraycopy(old.coefficients, oldFrom, next.coefficients, from, length);
      double reflected = 0;
      double offsetChange = 0;
      for (int i = 0; i < length; i++) {
        double before = old.fields[oldFrom + i] - last.offsets[oldFrom + i];
        double now = next.fields[from + i] - offsets[from + i];
        double shift = offsets[from + i] - last.offsets[oldFrom + i];
        moved += (now - before) * (now - before);
        reflected += before * before;
        offsetChange += shift * shift;
      }
      moved += OFFSET_PART * Math.min(reflected, offsetChange);
      size += reflected;
    }
    Multipliers.normalise(next.pull);
    return drift(moved / size + changed, stayed / DoubleArrays.dot(old.pull, old.pull));
  }
}
