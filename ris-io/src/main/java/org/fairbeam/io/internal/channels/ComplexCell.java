package org.fairbeam.io.internal.channels;

import com.google.common.base.CharMatcher;
import java.util.Locale;
import java.util.regex.Pattern;
import org.fairbeam.mobility.internal.Table;

/** What a cell of a channel table says: {@code (1+2j)}, {@code 1+2i}, a real number or a remark. */
final class ComplexCell {
  private static final Pattern MISSING =
      Pattern.compile("(?i)#[A-Z/0]+[!?]?|n/?a|null|none|missing");
  private static final Pattern WORDS = Pattern.compile("^[-+(.\\s]*+[^\\d]|\\p{L}{3}");

  private ComplexCell() {}

  /** Tells words from a mistyped or missing number, in a cell that is no number. */
  static boolean isRemark(String cell) {
    return !MISSING.matcher(cell).matches() && WORDS.matcher(cell).find();
  }

  /** Returns whether a number is written with an imaginary part, even one of 0. */
  static boolean showsImaginary(String number) {
    return CharMatcher.anyOf("ijIJ").matchesAnyOf(number);
  }

  /** A lone i or j is as likely the name of an index. */
  static boolean isComplex(String cell) {
    return cell.length() > 1 && showsImaginary(cell) && isNumber(cell);
  }

  static boolean isNumber(String cell) {
    double[] parts = parse(cell);
    return !Double.isNaN(parts[0] + parts[1]) || isNonFinite(cell);
  }

  static boolean isNonFinite(String cell) {
    return cell.toLowerCase(Locale.ROOT).matches("(.*[^a-z])?(nan|inf|infinity)[ij]?([^a-z].*)?");
  }

  /** Returns the real and imaginary parts, with NaN for what does not parse. */
  static double[] parse(String cell) {
    boolean bracketed = cell.startsWith("(") && cell.endsWith(")");
    String text = bracketed ? cell.substring(1, cell.length() - 1).strip() : cell;
    // Pasted numbers bring their typography along.
    text = text.replace('\u00a0', ' ').replace('\u2212', '-');
    if (text.indexOf(' ') >= 0) {
      text = text.replaceAll(" *([-+]) *", "$1");
    }
    // Older NumPy writes 1+-2j.
    text = text.replace("+-", "-");
    if (text.isEmpty() || "ijIJ".indexOf(text.charAt(text.length() - 1)) < 0) {
      return new double[] {Table.number(text), 0};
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
      sign == 0 ? 0 : Table.number(text.substring(0, sign)),
      Table.number(unit ? imaginary + "1" : imaginary)
    };
  }
}
