package org.fairbeam.mobility.trace.internal.text;

import com.google.common.base.Ascii;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairbeam.mobility.internal.Words;
import org.jspecify.annotations.Nullable;

/** The order in which a date has its day, month and year. */
public enum DayOrder {
  DMY("dd/MM/yyyy"),
  MDY("MM/dd/yyyy"),
  YMD("yy/MM/dd");

  private static final Pattern FORMAT =
      Pattern.compile("%?([DMY])\\1*+\\W*+([DMY])\\2*+\\W*+([DMY])\\3*+([ T_',].*)?");

  /** Years of two digits from this one on are of the last century, as in C's strptime. */
  private static final int FIRST_OLD_YEAR = 69;

  /** How a user asks for this order. */
  public final String format;

  DayOrder(String format) {
    this.format = format;
  }

  /** Reads a format such as {@code dd.MM.yyyy} or {@code %m/%d/%Y %H:%M}, for its order alone. */
  public static DayOrder of(String format) {
    Matcher parts = FORMAT.matcher(Ascii.toUpperCase(Words.trim(format)));
    String letters = parts.matches() ? parts.group(1) + parts.group(2) + parts.group(3) : "";
    for (DayOrder order : values()) {
      if (order.name().equals(letters)) {
        return order;
      }
    }
    throw new IllegalArgumentException(
        "%s is no format of a date; use %s, %s or %s"
            .formatted(Words.quote(format), DMY.format, MDY.format, YMD.format));
  }

  /** Returns the day that three fields in upper case stand for, or null if there is none. */
  @Nullable LocalDate read(String... fields) {
    String yearText = fields[name().indexOf('Y')];
    double year = Words.number(yearText);
    double day = Words.number(fields[name().indexOf('D')]);
    int month = month(fields[name().indexOf('M')]);
    if (Double.isNaN(year + day) || yearText.length() % 2 != 0 || month < 1 || month > 12) {
      return null;
    }
    int century = yearText.length() > 2 ? 0 : year < FIRST_OLD_YEAR ? 2000 : 1900;
    YearMonth within = YearMonth.of(century + (int) year, month);
    return within.isValidDay((int) day) ? within.atDay((int) day) : null;
  }

  private static int month(String field) {
    if (Character.isDigit(field.charAt(0))) {
      return Integer.parseInt(field);
    }
    for (Month month : Month.values()) {
      if (month.name().startsWith(field)) {
        return month.getValue();
      }
    }
    return 0;
  }
}
