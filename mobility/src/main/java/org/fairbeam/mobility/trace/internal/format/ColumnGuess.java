package org.fairbeam.mobility.trace.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fairbeam.mobility.internal.Table;

/** What a table's columns seem to hold. This only fills in advice, and is never acted on. */
final class ColumnGuess {
  private static final int COLUMNS = 30;

  private final List<List<String>> rows;
  private final double[][] values;

  private ColumnGuess(List<List<String>> rows) {
    this.rows = rows;
    values = new double[Math.min(rows.get(0).size(), COLUMNS)][];
    Arrays.setAll(
        values, i -> rows.stream().mapToDouble(row -> Table.number(Table.cell(row, i))).toArray());
  }

  /** Returns numbers for the parts of a table that starts with these rows. */
  static Map<Part, String> of(List<List<String>> sample) {
    List<List<String>> rows =
        sample.stream().filter(row -> row.stream().filter(CsvFinder::isData).count() >= 3).toList();
    Map<Part, Integer> found = rows.isEmpty() ? Map.of() : new ColumnGuess(rows).guess();
    Map<Part, String> numbers = new EnumMap<>(Part.class);
    (found.isEmpty() ? Map.of(Part.TIME, 0, Part.NODE, 1, Part.X, 2, Part.Y, 3) : found)
        .forEach((part, index) -> numbers.put(part, Integer.toString(index + 1)));
    return numbers;
  }

  private Map<Part, Integer> guess() {
    int dated = first(i -> isDate(i) || (values[i][0] >= 1e9 && range(i) > 0));
    int degrees =
        first(
            i ->
                i + 1 < values.length
                    && holdsDegrees(i)
                    && holdsDegrees(i + 1)
                    && (isFine(i) || isFine(i + 1)));
    int time = dated >= 0 ? dated : degrees == 0 ? 2 : 0;
    int node = first(i -> i != time && i < 2 && (degrees < 0 || i < degrees) && holdsIds(i));
    if (dated < 0 && degrees != 0 && values.length >= 4) {
      if (Double.isNaN(values[0][0]) || (holdsIds(0) && meanStep(0) < meanStep(1))) {
        return withPlace(1, 0, degrees);
      }
    }
    return withPlace(time, values.length >= 4 ? node : -1, degrees);
  }

  private Map<Part, Integer> withPlace(int time, int node, int degrees) {
    Map<Part, Integer> parts = new EnumMap<>(Map.of(Part.TIME, time));
    if (node >= 0) {
      parts.put(Part.NODE, node);
    }
    if (degrees >= 0 && degrees != time && degrees + 1 != time) {
      boolean longitudeFirst = Math.abs(values[degrees][0]) > 90;
      parts.put(longitudeFirst ? Part.LONGITUDE : Part.LATITUDE, degrees);
      parts.put(longitudeFirst ? Part.LATITUDE : Part.LONGITUDE, degrees + 1);
      return parts;
    }
    List<Integer> free = new ArrayList<>();
    IntStream.range(0, values.length)
        .filter(i -> i != time && i != node && !Double.isNaN(values[i][0]))
        .forEach(free::add);
    if (free.stream().filter(i -> i > time).count() >= 2) {
      free.removeIf(i -> i < time);
    }
    if (free.size() > 2 && Arrays.stream(values[free.get(1)]).allMatch(value -> value == 0)) {
      // Some pedestrian data sets put an unused height between x and y.
      free.remove(1);
    }
    if (free.size() < 2 || time >= values.length) {
      return Map.of();
    }
    parts.put(Part.X, free.get(0));
    parts.put(Part.Y, free.get(1));
    return parts;
  }

  private int first(IntPredicate test) {
    return IntStream.range(0, values.length).filter(test).findFirst().orElse(-1);
  }

  private boolean isDate(int column) {
    return Double.isNaN(values[column][0]) && CsvFinder.isData(rows.get(0).get(column));
  }

  private double range(int column) {
    return Arrays.stream(values[column]).max().orElseThrow()
        - Arrays.stream(values[column]).min().orElseThrow();
  }

  private boolean holdsDegrees(int column) {
    return range(column) < 2
        && Arrays.stream(values[column]).anyMatch(value -> value != Math.rint(value))
        && Math.abs(values[column][0]) <= 180
        && Math.abs(values[column][0]) > 20 * range(column);
  }

  /** Returns whether a column has more than two decimals. */
  private boolean isFine(int column) {
    return Arrays.stream(values[column])
        .anyMatch(v -> Math.abs(v * 100 - Math.rint(v * 100)) > 1e-6);
  }

  private boolean holdsIds(int column) {
    if (Double.isNaN(values[column][0])) {
      return !isDate(column);
    }
    return Arrays.stream(values[column]).allMatch(value -> value == Math.rint(value))
        && Arrays.stream(values[column]).distinct().count() < rows.size();
  }

  /** Rows of one node lie close together in the third column; rows of one instant do not. */
  private double meanStep(int column) {
    Map<String, Double> last = new HashMap<>();
    double sum = 0;
    int steps = 0;
    for (int row = 0; row < rows.size(); row++) {
      Double before = last.put(Table.cell(rows.get(row), column), values[2][row]);
      if (before != null) {
        sum += Math.abs(values[2][row] - before);
        steps++;
      }
    }
    return steps == 0 ? Double.POSITIVE_INFINITY : sum / steps;
  }
}
