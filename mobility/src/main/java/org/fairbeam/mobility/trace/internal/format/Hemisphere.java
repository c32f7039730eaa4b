package org.fairbeam.mobility.trace.internal.format;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.Table;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.Words;

/**
 * The sign of a latitude or longitude, where a letter gives it: in the cell or in its own column.
 */
final class Hemisphere {
  private static final Pattern TITLE =
      Pattern.compile("(?i)(n.?s|s.?n|e.?w|w.?e)([\\W_].*)?|.*(hemi|lat|lon|lng|south|west).*");
  private static final Pattern COURSE = Pattern.compile(".*(head|dir|course|bearing|wind).*");

  private final Source source;
  private final Pattern side;
  private final Pattern withSide;
  private final int column;

  /** Takes the coordinate's column, and whether that holds latitudes. */
  Hemisphere(Source source, CsvHeader header, int coordinate, boolean latitude) {
    this.source = source;
    String sides = latitude ? "N|S|North|South" : "E|W|East|West";
    side = Pattern.compile("(?i)" + sides);
    withSide =
        Pattern.compile("(?i)(%s)?\\h*+([-+\\d.,]++)\\h*+\u00b0?\\h*+(%<s)?".formatted(sides));
    // A heading has the same letters.
    column =
        header.take(
            header.firstFree(
                i ->
                    header.holds(i, side.asMatchPredicate())
                        && (TITLE.matcher(Table.cell(header.table.titles(), i)).matches()
                            || (i == coordinate + 1
                                && !COURSE.matcher(header.name(i)).matches()))));
    int doubtful =
        column >= 0 ? -1 : header.firstFree(i -> header.holds(i, side.asMatchPredicate()));
    if (header.take(doubtful) >= 0) {
      source.warn(
          header.table.line(),
          "column %s is not read; if it gives the hemisphere, title it %s"
              .formatted(header.label(doubtful), latitude ? "N/S" : "E/W"),
          "");
    }
  }

  /** Returns a coordinate's cell with a sign in place of its letter. */
  String signed(String cell, List<String> row) throws TextFault {
    String number = cell;
    String letter = Table.cell(row, column);
    Matcher parts = Table.isNumber(cell) ? null : withSide.matcher(cell);
    if (parts != null && parts.matches()) {
      number = parts.group(2);
      letter =
          parts.group(1) != null
              ? parts.group(1)
              : parts.group(3) != null ? parts.group(3) : letter;
    }
    if (letter.isEmpty() && column < 0) {
      return number;
    }
    double value = Table.number(number);
    boolean negative = !letter.isEmpty() && "SW".indexOf(Ascii.toUpperCase(letter.charAt(0))) >= 0;
    if (value != 0 && (!side.matcher(letter).matches() || (value < 0 && !negative))) {
      throw source.error(
          "the hemisphere %s does not fit %s".formatted(Words.quote(letter), Words.quote(number)));
    }
    if (Math.abs(value) > 180) {
      throw source.error(
          Words.quote(number)
              + " seems to be degrees and minutes, as in NMEA; write 4807.038 as 48 + 7.038/60 degrees");
    }
    return negative && value > 0 ? "-" + number.substring(number.startsWith("+") ? 1 : 0) : number;
  }
}
