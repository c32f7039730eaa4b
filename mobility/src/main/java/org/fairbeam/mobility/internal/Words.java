package org.fairbeam.mobility.internal;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words and numbers of a text file, read the same in every locale. */
public final class Words {
  static final CharMatcher SPACE =
      CharMatcher.whitespace().or(CharMatcher.anyOf("\ufeff\u200b\u001a")).precomputed();
  static final Splitter SPLITTER = Splitter.on(SPACE).omitEmptyStrings();
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+");
  private static final Pattern DAY = Pattern.compile("\\d{1,4}[-/.]\\w{1,3}[-/.]\\d{1,4}");
  private static final Pattern AM_OR_PM = Pattern.compile("(?i)[ap]\\.?m\\.?");
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };
  private static final int QUOTED_CHARS = 60;

  private Words() {}

  public static String trim(String text) {
    return SPACE.trimFrom(text);
  }

  /** Returns a line's words, up to a word that starts a {@code #} comment. */
  public static Stream<String> of(String line) {
    return SPLITTER.splitToStream(line).takeWhile(word -> !word.startsWith("#"));
  }

  /** Returns whether a word has the shape of a day, such as 2024-05-18 or 5/18/24. */
  public static boolean isDay(String word) {
    return DAY.matcher(word).matches();
  }

  public static boolean isAmOrPm(String word) {
    return AM_OR_PM.matcher(word).matches();
  }

  /** Returns a decimal number, or NaN for all else, including Java's own forms such as "1f". */
  public static double number(String text) {
    // Up to 15 digits over a power of ten round correctly, and that is nearly every sample.
    int start = text.startsWith("-") ? 1 : 0;
    int point = -1;
    int count = 0;
    long digits = 0;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' && point < 0) {
        point = count;
      } else if (c >= '0' && c <= '9' && ++count < POWERS_OF_TEN.length) {
        digits = digits * 10 + (c - '0');
      } else {
        String plain = trim(text).replace('\u2212', '-');
        return NUMBER.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
      }
    }
    double scale = POWERS_OF_TEN[point < 0 ? 0 : count - point];
    return count == 0 ? Double.NaN : (start == 0 ? digits : -digits) / scale;
  }

  public static boolean isNumber(String text) {
    return !Double.isNaN(number(text));
  }

  /** Returns a number in the fewest digits that read back exactly, with no exponent. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Returns the first names, and how many more there are. */
  public static String list(Collection<String> names, int shown) {
    return String.join(", ", names.stream().limit(shown).toList())
        + (names.size() > shown ? " and " + (names.size() - shown) + " more" : "");
  }

  /** Returns a file's text fit for a message: short, and without control characters. */
  public static String quote(String text) {
    return "'" + printable(text, QUOTED_CHARS) + "'";
  }

  /** As {@link #quote}, with room for a table's whole row. */
  public static String quoteRow(String text) {
    return "'" + printable(text, 4 * QUOTED_CHARS) + "'";
  }

  public static String printable(String text, int maxChars) {
    return CharMatcher.javaIsoControl().replaceFrom(Ascii.truncate(text, maxChars, "..."), ' ');
  }
}
