package org.fairbeam.channel.internal.kernel;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.channel.internal.Panel;

/**
 * Scales each element's field by a real function of its place, such as an antenna's pattern.
 *
 * <p>From afar such a function is nearly flat across a surface, and its powers and arctangents
 * would cost many times the rest of the leg. So it is first taken at a few Chebyshev points. If the
 * series through them has died away, which leaves under 0.001 dB, that series gives the elements'
 * values. Otherwise the function is taken at every element. A shadow is costlier still, and has
 * kinks, so it may be off by 0.0005 of the unshaded field, but by no more than a tenth of what is
 * left.
 */
public final class Taper {
  private static final double LAST_TERM = 2e-5;
  private static final double LAST_BUT_ONE = 2e-3;

  /** A shadow is deep below this factor on a field. */
  public static final double DEEP = 0.05;

  private static final double SHADOW_ERROR = 5e-4;

  private final Panel panel;
  private final int rows;
  private final int columns;
  private final Supplier<Series[]> series;
  private final double[] line;

  public Taper(Panel panel) {
    this.panel = panel;
    rows = panel.rows();
    columns = panel.columns();
    series =
        Suppliers.memoize(
            () ->
                Arrays.stream(new int[] {3, 5, 9})
                    .filter(points -> 2 * points * points < rows * columns)
                    .mapToObj(Series::new)
                    .toArray(Series[]::new));
    line = new double[columns];
  }

  /** Multiplies a leg by a function of x' and y' that is not negative. */
  public void apply(DoubleBinaryOperator function, ComplexArray leg) {
    apply(function, Double.POSITIVE_INFINITY, false, leg);
  }

  /** Multiplies a leg by a shadow that has no detail narrower than a grain. */
  public void applyShadow(DoubleBinaryOperator shadow, double grainM, ComplexArray leg) {
    apply(shadow, grainM, true, leg);
  }

  private void apply(
      DoubleBinaryOperator function, double grainM, boolean isShadow, ComplexArray leg) {
    // Three points along a side cannot tell an edge through the middle from a slope.
    int fewestPoints = isShadow && function.applyAsDouble(0, 0) < DEEP ? 3 : 5;
    Series[] series = this.series.get();
    Series fitted = null;
    for (int i = 0; fitted == null && i < series.length; i++) {
      boolean mayDo = series[i].widestGapM() <= grainM && series[i].size >= fewestPoints;
      fitted = mayDo && series[i].fit(function, isShadow) ? series[i] : null;
    }
    for (int row = 0; row < rows; row++) {
      if (fitted != null) {
        fitted.scale(leg, row);
        continue;
      }
      double yM = panel.upM(row);
      for (int column = 0; column < columns; column++) {
        line[column] = function.applyAsDouble(panel.acrossM(column), yM);
      }
      FieldKernels.FASTEST.scale(leg, row * columns, line);
    }
  }

  /** A double Chebyshev series over the rectangle of the elements, corners included. */
  private final class Series {
    private final int size;
    private final double[] points;
    private final double[][] analysis;
    private final double[][] atColumns;
    private final double[][] atRows;
    private final double[][] values;
    private final double[][] terms;

    /** For each degree in y', its coefficient at every column. */
    private final double[][] lines;

    private final double[] weights;

    Series(int size) {
      this.size = size;
      int last = size - 1;
      points = new double[size];
      Arrays.setAll(points, i -> Math.cos(Math.PI * i / last));
      analysis = new double[size][size];
      for (int degree = 0; degree < size; degree++) {
        for (int i = 0; i < size; i++) {
          double ends = (i % last == 0 ? 0.5 : 1) * (degree % last == 0 ? 0.5 : 1);
          analysis[degree][i] = 2 * ends / last * Math.cos(Math.PI * degree * i / last);
        }
      }
      atColumns = polynomials(columns);
      atRows = polynomials(rows);
      values = new double[size][size];
      terms = new double[size][size];
      lines = new double[size][columns];
      weights = new double[size];
    }

    private double[][] polynomials(int count) {
      double[][] table = new double[size][count];
      for (int i = 0; i < count; i++) {
        double angle = Math.acos(count == 1 ? 0 : 2.0 * i / (count - 1) - 1);
        for (int degree = 0; degree < size; degree++) {
          table[degree][i] = Math.cos(degree * angle);
        }
      }
      return table;
    }

    double widestGapM() {
      return (Math.max(rows, columns) - 1) * panel.spacingM() / 2 * points[size / 2 - 1];
    }

    /** Returns whether the series stands for the function. */
    boolean fit(DoubleBinaryOperator function, boolean isShadow) {
      double least = Double.POSITIVE_INFINITY;
      double most = 0;
      for (int j = 0; j < size; j++) {
        double yM = points[j] * (rows - 1) * panel.spacingM() / 2;
        for (int i = 0; i < size; i++) {
          weights[i] = function.applyAsDouble(points[i] * (columns - 1) * panel.spacingM() / 2, yM);
          least = Math.min(least, weights[i]);
          most = Math.max(most, weights[i]);
        }
        for (int degree = 0; degree < size; degree++) {
          values[degree][j] = dot(analysis[degree], weights);
        }
      }
      for (int inY = 0; inY < size; inY++) {
        for (int inX = 0; inX < size; inX++) {
          terms[inY][inX] = dot(analysis[inY], values[inX]);
        }
      }
      double last =
          isShadow && (most < DEEP || size == 9) ? Math.min(0.1, SHADOW_ERROR / most) : LAST_TERM;
      if (tail(size - 1) >= last * least
          || tail(size - 2) >= LAST_BUT_ONE / LAST_TERM * last * least) {
        return false;
      }
      for (int inY = 0; inY < size; inY++) {
        FieldKernels.FASTEST.mix(terms[inY], atColumns, lines[inY]);
      }
      return true;
    }

    private double tail(int degree) {
      double sum = 0;
      for (int i = 0; i < size; i++) {
        sum += Math.abs(terms[degree][i]) + Math.abs(terms[i][degree]);
      }
      return sum;
    }

    private double dot(double[] a, double[] b) {
      double sum = 0;
      for (int i = 0; i < size; i++) {
        sum += a[i] * b[i];
      }
      return sum;
    }

    void scale(ComplexArray leg, int row) {
      for (int degree = 0; degree < size; degree++) {
        weights[degree] = atRows[degree][row];
      }
      if (size == 5) {
        FieldKernels.FASTEST.scaleByFive(leg, row * columns, weights, lines);
      } else {
        FieldKernels.FASTEST.mix(weights, lines, line);
        FieldKernels.FASTEST.scale(leg, row * columns, line);
      }
    }
  }
}
