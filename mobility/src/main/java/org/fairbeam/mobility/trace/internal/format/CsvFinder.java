package org.fairbeam.mobility.trace.internal.format;

import static org.fairbeam.mobility.internal.Table.BLANKS;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.Table;
import org.fairbeam.mobility.internal.Words;
import org.fairbeam.mobility.trace.internal.text.Stamp;
import org.fairbeam.mobility.trace.internal.text.Units;
import org.jspecify.annotations.Nullable;

/** Tells the table of a trace: by the titles of its header, or else by its numbers. */
final class CsvFinder {
  private final Source source;
  private final Map<Part, String> named;

  CsvFinder(Source source, Map<Part, String> named) {
    this.source = source;
    this.named = named;
  }

  /** Returns the table under the line that names most parts, at least two; or null. */
  @Nullable Table byTitles() {
    return Table.byBestHeader(
        source,
        table -> {
          int parts = countParts(Title.of(table));
          return parts >= 2 && suitsTheRows(table) ? parts : 0;
        });
  }

  private int countParts(List<Title> titles) {
    if (titles.size() < 2) {
      return 0;
    }
    Set<String> names = titles.stream().map(Title::name).collect(Collectors.toSet());
    return (int)
        Arrays.stream(Part.values())
            .filter(
                part -> {
                  String given = named.get(part);
                  return (given != null
                          && titles.stream().anyMatch(title -> title.answersTo(given)))
                      || part.titles.stream().anyMatch(names::contains);
                })
            .count();
  }

  private static boolean fitsBlanks(String row, Table table) {
    return table.cells(row, BLANKS).size() == table.titles().size();
  }

  /** Prose has blanks too, and a comment such as "# t,x,y" may stand above other formats. */
  private static boolean suitsTheRows(Table table) {
    char separator = table.separator();
    List<String> rows = table.rows().limit(50).toList();
    if (separator != BLANKS && (!table.isCommented() || rows.isEmpty())) {
      return true;
    }
    if (separator != BLANKS && rows.stream().anyMatch(row -> row.indexOf(separator) >= 0)) {
      return true;
    }
    if (!table.isCommented()) {
      // The first may be a row of units.
      return rows.stream()
          .limit(2)
          .anyMatch(
              row ->
                  fitsBlanks(row, table)
                      && countData(row) >= Math.max(2, table.titles().size() / 3));
    }
    // BonnMotion's nodes all start at one time; a table's rows do not.
    return rows.stream().allMatch(row -> fitsBlanks(row, table))
        && rows.stream().map(row -> Words.of(row).findFirst()).distinct().count() > 1;
  }

  private static long countData(String row) {
    return Words.of(row).filter(CsvFinder::isData).count();
  }

  /** Returns whether a cell is a number, a time or a date. */
  static boolean isData(String cell) {
    return Table.isNumber(cell)
        || Stamp.parse(cell, null) != null
        || (cell.indexOf(':') > 0 && Character.isDigit(cell.charAt(0)));
  }

  /** Returns the table that starts with the first row of data, under any header; or null. */
  @Nullable Table byNumbers() {
    List<String> lines = source.headLines();
    int above = 0;
    for (int line = 1; line <= Math.min(lines.size(), Table.TITLE_LINES + 1); line++) {
      String text = lines.get(line - 1);
      for (char separator : Table.SEPARATORS) {
        List<String> cells = Table.isRow(text) ? Table.split(text, separator) : List.of();
        if (holdsASample(cells)) {
          return withHeader(above, separator, cells.size());
        }
      }
      above = Words.trim(text).isEmpty() ? above : line;
    }
    return null;
  }

  private boolean holdsASample(List<String> cells) {
    return cells.stream().filter(CsvFinder::isData).count()
            >= Math.max(3, named.isEmpty() ? cells.size() / 3 : 0)
        && named.entrySet().stream()
            .filter(part -> part.getKey() != Part.NODE && part.getKey() != Part.Z)
            .mapToInt(part -> Part.index(part.getValue()))
            .allMatch(index -> index < 0 || isData(Table.cell(cells, index)));
  }

  private Table withHeader(int above, char separator, int width) {
    for (int line = above; line > 0 && line >= above - 1; line--) {
      Table table = Table.under(source, line, separator);
      List<String> titles = table.titles();
      if (table.isCommented()
          || titles.size() != width
          || titles.stream().anyMatch(CsvFinder::isData)) {
        break;
      }
      boolean units = titles.stream().filter(Units::isKnown).count() >= 2;
      if (!units || line == 1) {
        return table;
      }
    }
    return new Table(source, above, separator, List.of());
  }
}
