package org.fairbeam.io.internal.channels;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairbeam.io.internal.yaml.Spelling;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.Table;
import org.fairbeam.mobility.internal.TextFault;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of complex numbers, past its headings and its columns of labels and remarks.
 *
 * <p>A column is skipped if it holds words, if its heading is one such as {@code user} or is unlike
 * those of the complex columns, or if it comes first and only counts the rows. One with an
 * imaginary part anywhere is never skipped.
 */
final class ComplexCsvReader {
  private static final int MAX_TITLE_ROWS = 5;
  private static final Pattern LABEL =
      Pattern.compile(
          "(user|ue|rx|receiver|row|element)?(id|idx|index|no\\.?|nr\\.?|number|name|#)?|k|label|unnamed:\\d+"
              + "|(remark|note|comment)s?");

  /** What the cells of one column have been. */
  private static final class Column {
    int numbers;
    int imaginary;
    boolean words;

    /** Whether a cell is neither a finite number nor a remark. */
    boolean other;

    /** The first cell that is not a finite number. */
    @Nullable String fault;

    /** The refusal of the first real number in brackets. */
    @Nullable TextFault bracketed;
  }

  private final Source source;
  private final Table table;
  private final List<String> warnings;
  private final List<List<String>> headings = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private final List<Integer> lines = new ArrayList<>();

  /** Real and imaginary parts in turn, NaN where a cell is no number. */
  private final List<double[]> rows = new ArrayList<>();

  /** Whether complex numbers stand in brackets, which then are no minus around a real one. */
  private boolean bracketsGroup;

  private ComplexCsvReader(Source source, List<String> warnings) {
    this.source = source;
    this.table = Table.byLastRow(source, ComplexCell::isNumber);
    this.warnings = warnings;
  }

  static StoredArray read(Path file, List<String> warnings) throws IOException {
    return Table.read(file, source -> new ComplexCsvReader(source, warnings).read());
  }

  private StoredArray read() throws IOException {
    List<String> cells = table.next();
    for (int line = 0; line < MAX_TITLE_ROWS && cells != null && takeHeading(cells); line++) {
      cells = table.next();
    }
    for (long entries = 0; cells != null; cells = table.next()) {
      entries += cells.size();
      ChannelLimits.checkArray(new long[] {entries});
      ChannelLimits.checkHeap(4 * Double.BYTES * entries);
      addRow(cells);
    }
    int[] kept = channelColumns();
    checkArgument(
        kept.length > 0,
        "holds no numbers; write a row for each user, with a cell such as 1+2j for each element");
    check(kept);
    long[] shape = {rows.size(), kept.length};
    ComplexArray array =
        ComplexArray.of(
            shape,
            false,
            i -> rows.get(i / kept.length)[2 * kept[i % kept.length]],
            i -> rows.get(i / kept.length)[2 * kept[i % kept.length] + 1]);
    return new StoredArray(ArrayName.NONE, shape, true, () -> array);
  }

  /** Notes each way to split a heading. The rows show later which of them names the columns. */
  private boolean takeHeading(List<String> cells) throws TextFault {
    List<List<String>> ways =
        table.splitAtEachMark().stream().filter(ComplexCsvReader::isHeading).toList();
    if (!isHeading(cells) && (ways.isEmpty() || holdsChannels(cells))) {
      return false;
    }
    for (List<String> way : ways.isEmpty() ? List.of(cells) : ways) {
      if (way.stream().anyMatch(cell -> cell.matches("(?i)(im|imag|imaginary)([_ (\\d].*)?"))) {
        throw source.error("real and imaginary parts stand apart; write one cell, as in 1+2j");
      }
      if (way.size() > 1
          && way.stream().anyMatch(cell -> cell.matches("(?i)trial|antenna|reali[sz]ation"))) {
        throw source.error(
            "a table has only two axes; save trials and antennas in a .npy or .mat file, and give --axes");
      }
    }
    warnings.add("line " + source.line() + " is taken for a heading, and skipped");
    headings.addAll(ways);
    headings.add(cells);
    return true;
  }

  /** The numbers within titles such as "Element 1" are real, and words stand between them. */
  private static boolean holdsChannels(List<String> cells) {
    return cells.stream().anyMatch(ComplexCell::isComplex)
        || IntStream.range(1, cells.size())
            .anyMatch(n -> cells.subList(n - 1, n + 1).stream().allMatch(ComplexCell::isNumber));
  }

  private void addRow(List<String> cells) {
    double[] row = new double[2 * cells.size()];
    for (int n = 0; n < cells.size(); n++) {
      if (n == columns.size()) {
        columns.add(new Column());
      }
      Column column = columns.get(n);
      int comment = cells.get(n).indexOf(" #");
      String cell = comment < 0 ? cells.get(n) : cells.get(n).substring(0, comment).strip();
      double[] parts = ComplexCell.parse(cell);
      boolean finite = Double.isFinite(parts[0]) && Double.isFinite(parts[1]);
      row[2 * n] = finite ? parts[0] : Double.NaN;
      row[2 * n + 1] = parts[1];
      if (finite) {
        column.numbers++;
        column.imaginary += ComplexCell.showsImaginary(cell) ? 1 : 0;
        if (cell.startsWith("(")) {
          noteBrackets(column, cell);
        }
      } else {
        column.words |= !cell.isEmpty();
        column.other |=
            !cell.isEmpty() && (ComplexCell.isNumber(cell) || !ComplexCell.isRemark(cell));
        column.fault = column.fault == null ? cell : column.fault;
      }
    }
    rows.add(row);
    lines.add(source.line());
  }

  private void noteBrackets(Column column, String cell) {
    bracketsGroup |= ComplexCell.showsImaginary(cell);
    if (!bracketsGroup && column.bracketed == null) {
      column.bracketed =
          source.error(
              "the brackets of %s may stand for a minus, as in accounts; write the number without them, and with its sign"
                  .formatted(Spelling.quote(cell)));
    }
  }

  private int[] channelColumns() {
    int width = (int) columns.stream().filter(column -> column.numbers > 0).count();
    List<String> names =
        headings.stream()
            .filter(heading -> heading.size() >= Math.max(2, width))
            .min(
                // A title may have as many words as the table has columns, or more.
                Comparator.comparing((List<String> heading) -> !namesLabels(heading))
                    .thenComparing(heading -> heading.size() > columns.size()))
            .orElse(List.of());
    // Such as "e" in e0, e1 and so on.
    Set<String> stems =
        IntStream.range(0, Math.min(names.size(), columns.size()))
            .filter(n -> columns.get(n).imaginary > 0)
            .mapToObj(n -> stem(names.get(n)))
            .collect(Collectors.toSet());
    IntStream.Builder kept = IntStream.builder();
    for (int n = 0; n < columns.size(); n++) {
      String contents = otherContents(n, n < names.size() ? names.get(n) : null, stems);
      if (contents == null) {
        kept.add(n);
      } else {
        warnings.add("column %s (from 0) is taken for %s, and skipped".formatted(n, contents));
      }
    }
    int[] channels = kept.build().toArray();
    if (channels.length > 1 && channels[0] == 0 && rows.size() > 2 && counts()) {
      warnings.add(
          "column 0 counts up like row numbers, but is solved as an element; if it is none, head it 'user'");
    }
    return channels;
  }

  /** Returns what a column holds if it is not channels, and otherwise null. */
  private @Nullable String otherContents(int n, @Nullable String name, Set<String> stems) {
    Column column = columns.get(n);
    if (column.imaginary > 0) {
      return null;
    }
    if (column.numbers == 0 && !column.other && (column.words || n == 0)) {
      return "remarks";
    }
    if (name != null) {
      // pandas and R leave the cell above their row numbers empty.
      boolean label = name.isEmpty() ? n == 0 : isLabel(name);
      boolean unlike = stems.size() == 1 && !stems.contains(stem(name));
      return !label && !unlike ? null : n == 0 && counts() ? "row numbers" : "labels or remarks";
    }
    if (n > 0) {
      return null;
    }
    List<Column> rest = columns.stream().skip(1).filter(other -> other.numbers > 0).toList();
    boolean complex =
        rest.size() > 1 && rest.stream().allMatch(other -> other.imaginary == other.numbers);
    return complex && rows.size() > 1 && counts() ? "row numbers" : null;
  }

  private static boolean namesLabels(List<String> heading) {
    return !Spelling.fold(heading.get(0)).isEmpty() && isLabel(heading.get(0));
  }

  private static boolean isLabel(String name) {
    return LABEL.matcher(Spelling.fold(name)).matches();
  }

  private static String stem(String name) {
    return CharMatcher.inRange('0', '9').removeFrom(name);
  }

  /** Returns whether the first column counts up from 0 or 1, in plain numbers. */
  private boolean counts() {
    double first = rows.get(0)[0];
    return columns.get(0).imaginary == 0
        && (first == 0 || first == 1)
        && IntStream.range(0, rows.size()).allMatch(k -> rows.get(k)[0] == first + k);
  }

  private void check(int[] kept) throws TextFault {
    for (int n : kept) {
      TextFault bracketed = columns.get(n).bracketed;
      if (bracketed != null && !bracketsGroup) {
        throw bracketed;
      }
    }
    for (int k = 0; k < rows.size(); k++) {
      double[] row = rows.get(k);
      if (2 * kept[kept.length - 1] >= row.length) {
        throw source.error(
            lines.get(k),
            "wrong shape: this row has %s columns and another has %s; each user needs all elements"
                .formatted(row.length / 2, kept[kept.length - 1] + 1));
      }
      for (int n : kept) {
        if (Double.isNaN(row[2 * n])) {
          String cell = Strings.nullToEmpty(columns.get(n).fault);
          throw source.error(
              lines.get(k),
              "row %s, column %s (from 0): %s is %s; write a finite number, such as 1.5-2j"
                  .formatted(
                      k,
                      n,
                      Spelling.quote(cell),
                      ComplexCell.isNonFinite(cell) ? "NaN or infinite" : "no complex number"));
        }
      }
    }
  }

  /** Words, or the column numbers that pandas writes by default. */
  private static boolean isHeading(List<String> cells) {
    boolean labelled = isLabel(cells.get(0));
    int first = labelled ? 1 : 0;
    for (int from = 0; from <= first; from++) {
      int shift = from - first;
      if (cells.size() > 1
          && IntStream.range(first, cells.size())
              .allMatch(i -> cells.get(i).equals(Integer.toString(i + shift)))) {
        return true;
      }
    }
    return !ComplexCell.isNumber(cells.get(0))
        && cells.stream().filter(ComplexCell::isNumber).count() * 2 < cells.size()
        && cells.stream().noneMatch(ComplexCell::isComplex);
  }
}
