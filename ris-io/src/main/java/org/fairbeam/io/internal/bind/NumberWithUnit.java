package org.fairbeam.io.internal.bind;

import java.math.BigDecimal;
import org.fairbeam.io.internal.yaml.Spelling;

/** A number and the unit after it, as people type or paste them. */
record NumberWithUnit(BigDecimal number, String unit) {
  /** The numbers that {@link #split} takes, as a regular expression for editors. */
  static final String NUMBER_PATTERN = "[-+\u2212]?(\\d[\\d_]*\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?";

  private static final int MAX_LENGTH = 80;
  private static final int MAX_EXPONENT = 400;

  /** Splits text, or throws with the cause and what was {@code expected}. */
  static NumberWithUnit split(String original, String expected) {
    String text =
        original.strip().replace('\u2212', '-').replace('\u2013', '-').replace('\u00a0', ' ');
    int start = isAt(text, 0, "+-") ? 1 : 0;
    int end = digits(text, start);
    int count = end - start;
    if (isAt(text, end, ".")) {
      int point = end + 1;
      end = digits(text, point);
      count += end - point;
    }
    if (count == 0 || text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "expected " + expected + ", but found " + Spelling.quote(original));
    }
    if (isAt(text, end, "eE")) {
      int from = isAt(text, end + 1, "+-") ? end + 2 : end + 1;
      int to = digits(text, from);
      if (to > from) {
        if (to - from > 4 || Integer.parseInt(text, from, to, 10) > MAX_EXPONENT) {
          throw new IllegalArgumentException(
              Spelling.quote(original) + " is out of range; check the exponent");
        }
        end = to;
      }
    }
    String unit = text.substring(end).strip();
    if (isAt(unit, 0, ",.'0123456789")) {
      throw new IllegalArgumentException(
          Spelling.quote(original)
              + " is ambiguous; write decimals with a point, not a comma, and leave out"
              + " thousands separators");
    }
    return new NumberWithUnit(
        new BigDecimal(text.substring(0, end).replace("_", "")),
        unit.replace('\u00b5', 'u').replace('\u03bc', 'u').replace(" ", ""));
  }

  private static int digits(String text, int from) {
    int end = from;
    while (isAt(text, end, "0123456789")
        || (end > from && isAt(text, end, "_") && isAt(text, end + 1, "0123456789"))) {
      end++;
    }
    return end;
  }

  private static boolean isAt(String text, int index, String anyOf) {
    return index < text.length() && anyOf.indexOf(text.charAt(index)) >= 0;
  }
}
