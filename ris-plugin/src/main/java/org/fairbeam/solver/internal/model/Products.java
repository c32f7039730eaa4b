package org.fairbeam.solver.internal.model;

import java.util.Arrays;
import java.util.concurrent.RecursiveAction;
import org.fairbeam.solver.internal.math.ComplexFloats;
import org.fairbeam.solver.internal.math.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * The two matrix products of an evaluation: fields from reflections, and each element's sum over
 * the coefficients. A very large surface is cut into parts that threads share. The cut depends on
 * the problem alone, so results do not depend on the number of threads.
 */
public final class Products {
  /** From this many matrix entries on, a product takes far longer than waking a thread. */
  public static final long SHARED_ENTRIES = 1 << 20;

  private static final int SHARED_PARTS = 8;

  /** A block's rows are still in cache for the second product, and its sums keep six digits. */
  private static final int BLOCK = 1024;

  /** {@code sum_r conj(row_r) c_r}, as of the last {@link #combine} or {@link #respond}. */
  public final ComplexFloats sum;

  /** For the thread that uses these products. */
  public final Kernels kernels;

  /** How many products have been computed; an evaluation is two. */
  public long count;

  private final ScaledProblem problem;
  private final ComplexFloats pulled;
  private final Part[] parts;

  // The job that the parts are to do.
  private boolean combining;
  private @Nullable ComplexFloats reflections;
  private @Nullable Alphabet alphabet;
  private int[] symbols = {};

  public Products(ScaledProblem problem) {
    this.problem = problem;
    kernels = problem.kernels.copy();
    sum = new ComplexFloats(problem.padded);
    pulled = new ComplexFloats(problem.rows.length);
    boolean shared = (long) problem.padded * problem.rows.length >= SHARED_ENTRIES;
    parts = new Part[shared ? SHARED_PARTS : 1];
    int length = Kernels.padded((problem.padded + parts.length - 1) / parts.length);
    for (int i = 0; i < parts.length; i++) {
      parts[i] = new Part(i * length, Math.min(problem.padded, (i + 1) * length));
    }
  }

  /** Returns the {@link #count}, and starts it anew. */
  public long takeCount() {
    long taken = count;
    count = 0;
    return taken;
  }

  /** Sets a candidate's fields, amplitudes and level from these reflections. */
  public void measure(ComplexFloats reflections, Candidate candidate) {
    fields(reflections, candidate.fields);
    finish(candidate);
  }

  /** Writes the fields that these reflections give, without the offsets. */
  public void fields(ComplexFloats reflections, double[] fields) {
    run(false, reflections);
    collect(fields);
  }

  /** Sets {@link #sum}, with {@code c_r} as a row's coefficient times its user's pull. */
  public void combine(double[] pull, double[] coefficients) {
    setCoefficients(pull, coefficients);
    run(true, null);
  }

  /**
   * Sets a candidate's phases to the best for its coefficients, and measures it. With an alphabet
   * that sets its symbols and leaves reflections in place of its phasors.
   */
  public void respond(Candidate candidate, @Nullable Alphabet alphabet) {
    setCoefficients(candidate.pull, candidate.coefficients);
    this.alphabet = alphabet;
    symbols = candidate.symbols;
    run(true, candidate.phasors);
    collect(candidate.fields);
    finish(candidate);
  }

  private void setCoefficients(double[] pull, double[] coefficients) {
    for (int k = 0; k < pull.length; k++) {
      for (int r = problem.firstRow[k]; r < problem.firstRow[k + 1]; r++) {
        pulled.re[r] = (float) (pull[k] * coefficients[2 * r]);
        pulled.im[r] = (float) (pull[k] * coefficients[2 * r + 1]);
      }
    }
  }

  private void run(boolean combining, @Nullable ComplexFloats reflections) {
    this.combining = combining;
    this.reflections = reflections;
    count += (combining ? 1 : 0) + (reflections == null ? 0 : 1);
    for (int i = parts.length - 1; i > 0; i--) {
      parts[i].reinitialize();
      parts[i].fork();
    }
    parts[0].compute();
    for (int i = 1; i < parts.length; i++) {
      parts[i].join();
    }
  }

  private void collect(double[] fields) {
    System.arraycopy(parts[0].fields, 0, fields, 0, fields.length);
    for (int p = 1; p < parts.length; p++) {
      for (int i = 0; i < fields.length; i++) {
        fields[i] += parts[p].fields[i];
      }
    }
  }

  private void finish(Candidate candidate) {
    if (problem.hasOffsets) {
      for (int i = 0; i < candidate.fields.length; i++) {
        candidate.fields[i] += problem.offsets[i];
      }
    }
    candidate.level = problem.level(candidate.fields, candidate.amplitudes);
  }

  @SuppressWarnings("serial") // A task only so as to be forked again and again; never stored.
  private final class Part extends RecursiveAction {
    private final int from;
    private final int to;
    private final Kernels own = kernels.copy();
    private final double[] fields = new double[2 * problem.rows.length];

    Part(int from, int to) {
      this.from = from;
      this.to = to;
    }

    @Override
    protected void compute() {
      Arrays.fill(fields, 0);
      for (int start = from; start < to; start += BLOCK) {
        int end = Math.min(to, start + BLOCK);
        if (combining) {
          own.combine(problem.rows, pulled, sum, start, end);
        }
        if (reflections != null) {
          if (combining && alphabet != null) {
            alphabet.respond(sum, symbols, reflections, start, end);
          } else if (combining) {
            own.unit(sum, reflections, start, end);
          }
          own.addFields(problem.rows, reflections, fields, start, end);
        }
      }
    }
  }
}
