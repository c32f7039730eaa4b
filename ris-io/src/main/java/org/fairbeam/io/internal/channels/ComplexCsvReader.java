package org.fairbeam.io.internal.channels;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.fairbeam.io.internal.yaml.Spelling;

/** Reads a row of complex numbers for each user: {@code (1+2j)} or {@code 1+2i}. */
final class ComplexCsvReader {
  private static final int MAX_TITLE_ROWS = 5;

  private ComplexCsvReader() {}

  static Matrix read(Path file, List<String> warnings) throws IOException {
    try (TextTable table = new TextTable(file)) {
      List<String> cells = table.next();
      int labels = 0;
      for (int i = 0; cells != null && isHeading(cells) && i < MAX_TITLE_ROWS; i++) {
        if (cells.stream().anyMatch(cell -> cell.matches("(?i)(im|imag|imaginary)([_ (\\d].*)?"))) {
          throw table.refusal("real and imaginary parts stand apart; write one cell, as in 1+2j");
        }
        warnings.add("line " + table.line() + " is taken for a heading, and skipped");
        // pandas leaves the cell above its index column empty.
        labels = cells.get(0).isEmpty() ? 1 : 0;
        cells = table.next();
      }
      if (cells == null) {
        throw new IllegalArgumentException(
            "holds no numbers; write a row for each user, with a cell such as 1+2j for each element");
      }
      Matrix matrix = new Matrix(cells.size() - labels);
      for (; cells != null; cells = table.next()) {
        addRow(matrix, cells.subList(labels, cells.size()), table);
      }
      Matrix.checkShape(matrix.users(), matrix.elements());
      return matrix;
    }
  }

  private static void addRow(Matrix matrix, List<String> cells, TextTable table) {
    if (cells.size() != matrix.elements()) {
      throw table.refusal(
          "wrong shape: this row has %s columns and the first has %s; each user needs all elements"
              .formatted(cells.size(), matrix.elements()));
    }
    Matrix.checkLimits(matrix.users() + 1L, matrix.elements());
    int k = matrix.addRow();
    for (int n = 0; n < cells.size(); n++) {
      double[] parts = complex(cells.get(n));
      if (!Double.isFinite(parts[0]) || !Double.isFinite(parts[1])) {
        String what = isNonFinite(cells.get(n)) ? "NaN or infinite" : "no complex number";
        throw table.refusal(
            "row %s, column %s (from 0): %s is %s; write a finite number, such as 1.5-2j"
                .formatted(k, n, Spelling.quote(cells.get(n)), what));
      }
      matrix.re(k)[n] = parts[0];
      matrix.im(k)[n] = parts[1];
    }
  }

  /** Words, or the column numbers that pandas writes by default. */
  private static boolean isHeading(List<String> cells) {
    int first = cells.get(0).isEmpty() ? 1 : 0;
    boolean numbered =
        cells.size() > 1
            && IntStream.range(first, cells.size())
                .allMatch(i -> cells.get(i).equals(Integer.toString(i - first)));
    return numbered
        || (!isNumber(cells.get(0))
            && cells.stream().filter(c -> isNumber(c)).count() * 2 < cells.size());
  }

  private static boolean isNumber(String cell) {
    double[] parts = complex(cell);
    return !Double.isNaN(parts[0] + parts[1]) || isNonFinite(cell);
  }

  private static boolean isNonFinite(String cell) {
    return cell.toLowerCase(Locale.ROOT).matches("(.*[^a-z])?(nan|inf|infinity)[ij]?([^a-z].*)?");
  }

  /** Returns the real and imaginary parts, with NaN for what does not parse. */
  private static double[] complex(String cell) {
    boolean bracketed = cell.startsWith("(") && cell.endsWith(")");
    String text = bracketed ? cell.substring(1, cell.length() - 1).strip() : cell;
    if (text.indexOf(' ') >= 0) {
      text = text.replaceAll(" *([-+]) *", "$1");
    }
    // Older NumPy writes 1+-2j.
    text = text.replace("+-", "-");
    if (text.isEmpty() || "ijIJ".indexOf(text.charAt(text.length() - 1)) < 0) {
      return new double[] {TextTable.number(text), 0};
    }
    int sign = text.length() - 1;
    while (sign > 0
        && ("+-".indexOf(text.charAt(sign)) < 0 || "eE".indexOf(text.charAt(sign - 1)) >= 0)) {
      sign--;
    }
    String imaginary = text.substring(sign, text.length() - 1);
    // Spreadsheets write 1+i for 1+1i.
    boolean unit = imaginary.isEmpty() || imaginary.equals("+") || imaginary.equals("-");
    return new double[] {
      sign == 0 ? 0 : TextTable.number(text.substring(0, sign)),
      TextTable.number(unit ? imaginary + "1" : imaginary)
    };
  }
}
