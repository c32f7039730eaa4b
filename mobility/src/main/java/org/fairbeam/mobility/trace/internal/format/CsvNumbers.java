package org.fairbeam.mobility.trace.internal.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.Words;

/**
 * Reads the numbers of one CSV file, with a decimal point or a decimal comma. A file must keep to
 * one of them, since otherwise "1.234" and "1,234" could each be a thousand times off.
 */
final class CsvNumbers {
  private static final Pattern GROUPED =
      Pattern.compile(
          "[-+]?[1-9]\\d{0,2}([.,' \u00a0\u202f])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)[.,]\\d+)?");

  private final Source source;
  private final boolean commaExpected;
  private char mark;
  private char groupMark;
  private int markLine;
  private String markExample = "";
  private boolean markCertain;

  CsvNumbers(Source source, char separator) {
    this.source = source;
    this.commaExpected = separator == ';';
  }

  /** Returns a cell with a decimal point and no grouping of thousands. */
  String normalise(String cell) throws TextFault {
    String text = cell;
    boolean doubtful = false;
    Matcher grouped = cell.length() > 4 ? GROUPED.matcher(cell) : null;
    if (grouped != null && grouped.matches()) {
      char group = grouped.group(1).charAt(0);
      boolean lone = cell.length() - grouped.start(1) == 4;
      doubtful = (group == '.' || group == ',') && lone && group != groupMark;
      if (!doubtful) {
        text = cell.replace(grouped.group(1), "");
        if (group == '.' || group == ',') {
          groupMark = group;
          note(group == '.' ? ',' : '.', cell, true);
        }
      }
    }
    if (text.indexOf(',') >= 0) {
      note(',', cell, !doubtful);
      return text.replace(',', '.');
    }
    if (text.indexOf('.') >= 0) {
      note('.', cell, !doubtful);
    }
    return text;
  }

  private void note(char seen, String cell, boolean certain) throws TextFault {
    if (mark == 0) {
      mark = seen;
      markLine = source.line();
      markExample = cell;
    } else if (mark != seen) {
      throw source.error(
          "%s and, on line %s, %s disagree on the decimal mark; use one, and do not group thousands"
              .formatted(Words.quote(cell), markLine, Words.quote(markExample)));
    }
    markCertain |= certain;
  }

  /** Fails if nothing in the file showed whether its commas are decimal marks. */
  void finish() throws TextFault {
    if (mark == ',' && !markCertain && !commaExpected) {
      throw source.error(
          markLine,
          "the comma in "
              + Words.quote(markExample)
              + " may mark decimals or thousands; write numbers as 1234.5");
    }
    if (mark == '.' && !markCertain && commaExpected) {
      source.warn(
          markLine, "took the point as a decimal mark, not as one of thousands", markExample);
    }
  }
}
