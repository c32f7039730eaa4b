package org.fairbeam.io.internal.channels;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.List;
import org.fairbeam.io.internal.yaml.Spelling;
import org.jspecify.annotations.Nullable;

/** Complex rows being read, and the rules on their shape that all formats share. */
final class Matrix {
  static final int MAX_USERS = 10_000;
  static final int MAX_ELEMENTS = 1 << 20;
  static final int MAX_ENTRIES = 1 << 25;

  private final int elements;
  private final List<double[]> re = new ArrayList<>();
  private final List<double[]> im = new ArrayList<>();

  Matrix(int elements) {
    this.elements = elements;
  }

  /** Returns zeros of a shape that passed {@link #checkShape}. */
  static Matrix zeros(int users, int elements) {
    Matrix matrix = new Matrix(elements);
    for (int k = 0; k < users; k++) {
      matrix.addRow();
    }
    return matrix;
  }

  static void checkShape(long... shape) {
    String found = "the shape is (" + Longs.join(", ", shape) + ")";
    if (shape.length != 2 || shape[0] < 1 || shape[1] < 1) {
      throw new IllegalArgumentException(
          found + ", but a matrix of users x elements is needed, with at least one of each");
    }
    if (shape[1] == 1 && shape[0] > 1) {
      throw new IllegalArgumentException(
          found + ": one element, whose phase changes nothing; transpose it to users x elements");
    }
    checkLimits(shape[0], shape[1]);
  }

  static void checkLimits(long users, long elements) {
    if (users > MAX_USERS || elements > MAX_ELEMENTS || users * elements > MAX_ENTRIES) {
      throw new IllegalArgumentException(
          "the shape (%s, %s) is beyond the limits of %s users (rows), %s elements and %s entries"
              .formatted(users, elements, MAX_USERS, MAX_ELEMENTS, MAX_ENTRIES));
    }
  }

  /** Returns the name to read: the one asked for, or the only candidate. */
  static String choose(List<String> candidates, @Nullable String wanted) {
    if (wanted != null && !candidates.contains(wanted)) {
      throw new IllegalArgumentException(
          "no numeric array "
              + Spelling.quote(wanted)
              + "; "
              + Spelling.advice(wanted, candidates));
    }
    if (wanted == null && candidates.size() != 1) {
      throw new IllegalArgumentException(
          candidates.isEmpty()
              ? "holds no numeric array; save the users x elements matrix as a variable of its own"
              : "holds several arrays ("
                  + Spelling.list(candidates)
                  + "); pick one with --variable");
    }
    return wanted != null ? wanted : candidates.get(0);
  }

  /** Adds a row of zeros and returns its index. */
  int addRow() {
    re.add(new double[elements]);
    im.add(new double[elements]);
    return re.size() - 1;
  }

  int users() {
    return re.size();
  }

  int elements() {
    return elements;
  }

  double[] re(int user) {
    return re.get(user);
  }

  double[] im(int user) {
    return im.get(user);
  }
}
