package org.fairbeam.mobility.trace.internal.text;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairbeam.mobility.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * A day, a clock time or both, as spreadsheets and loggers write them: {@code
 * 2024-05-18T13:59:50Z}, {@code 5/18/24 1:59 PM}, {@code 18 May 2024} or {@code
 * 2024.05.18_13.59.50}.
 *
 * @param days the day under each order that fits the text; empty if it has no day
 * @param time since that day's midnight, in UTC if the text has a zone
 * @param shown which fields of a clock the text has
 */
public record Stamp(Map<DayOrder, LocalDate> days, Duration time, Shown shown) {
  /** The fields of a clock time. */
  public enum Shown {
    NONE,
    FROM_HOURS,
    /** As in {@code 59:50.5}. */
    FROM_MINUTES,
    /** As in {@code 13:59}, taken as hours and minutes, though nothing else in the text says so. */
    TWO_NUMBERS
  }

  /** Timetables count a night's hours on from 24. */
  private static final int MOST_HOURS_OF_A_DAY = 47;

  private static final Pattern DAY =
      Pattern.compile(
          "(?:(?:MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*+,? )?(?:"
              + "(\\d{1,4}+|[A-Z]{3,9}+)(?:[-/. ]|\\. )(\\d\\d?+|[A-Z]{3,9}+)(?:[-/. ]|[.,] )(\\d{1,4}+)"
              + "|((?:19|20)\\d\\d)(\\d\\d)(\\d\\d))(?:[T_ -]|, )?");

  /** Hours may pass 23, and follow a count of days, as SUMO's do. */
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?<minus>-)?(?:(?<days>\\d{1,6}):(?=\\d+:\\d\\d:\\d\\d(?!\\d)))?"
              + "(?<first>\\d{1,6}?)(?<mark>[:.-]?)(?<second>[0-5]\\d)(?:\\k<mark>(?<third>[0-5]\\d))?"
              + "(?:[.,:](?<fraction>\\d{1,9})\\d*)?(?: ?(?<half>[AP])\\.?M\\.?)?"
              + " ?(?:Z|UTC|GMT)?(?<zone>[-+]\\d\\d?(?::?\\d\\d)?)?");

  /** Returns what a text says, or null. An order holds only for days that do not show their own. */
  public static @Nullable Stamp parse(String written, @Nullable DayOrder given) {
    String text =
        Ascii.toUpperCase(CharMatcher.whitespace().collapseFrom(Words.trim(written), ' '));
    Matcher day = DAY.matcher(text);
    Map<DayOrder, LocalDate> days = day.lookingAt() ? days(day, given) : Map.of();
    String rest = days.isEmpty() ? text : text.substring(day.end());
    if (rest.isEmpty()) {
      return days.isEmpty() ? null : new Stamp(days, Duration.ZERO, Shown.NONE);
    }
    Matcher clock = CLOCK.matcher(rest);
    try {
      // Only after a day can anything but colons part the fields.
      return clock.matches() && (!days.isEmpty() || clock.group("mark").equals(":"))
          ? withClock(days, clock)
          : null;
    } catch (DateTimeException impossibleZone) {
      return null;
    }
  }

  private static Map<DayOrder, LocalDate> days(Matcher day, @Nullable DayOrder given) {
    int from = day.group(1) == null ? 4 : 1;
    String[] fields = {day.group(from), day.group(from + 1), day.group(from + 2)};
    DayOrder known = given;
    if (!Words.isNumber(fields[0])) {
      known = DayOrder.MDY;
    } else if (fields[0].length() == 4) {
      known = DayOrder.YMD;
    } else if (given != DayOrder.YMD && !Words.isNumber(fields[1])) {
      known = DayOrder.DMY;
    }
    Map<DayOrder, LocalDate> days = new EnumMap<>(DayOrder.class);
    LocalDate sure = known == null ? null : known.read(fields);
    for (DayOrder order : DayOrder.values()) {
      LocalDate date = known == null ? order.read(fields) : sure;
      if (date != null) {
        days.put(order, date);
      }
    }
    return days;
  }

  private static @Nullable Stamp withClock(Map<DayOrder, LocalDate> days, Matcher clock) {
    String half = clock.group("half");
    String zone = clock.group("zone");
    String fraction = clock.group("fraction");
    boolean ofADay = !days.isEmpty() || half != null || zone != null;
    boolean two = clock.group("third") == null;
    boolean minus = clock.group("minus") != null;
    long first = field(clock, "first");
    boolean elapsed = minus || first > MOST_HOURS_OF_A_DAY || (two && fraction != null);
    if ((ofADay && elapsed) || ("A".equals(half) && first > 12)) {
      return null;
    }
    long hours = half == null ? first : first % 12 + (half.equals("P") ? 12 : 0);
    Duration time =
        two && fraction != null
            ? Duration.ofMinutes(first).plusSeconds(field(clock, "second"))
            : Duration.ofHours(24 * field(clock, "days") + hours)
                .plusSeconds(60 * field(clock, "second") + field(clock, "third"));
    time = time.plusNanos(fraction == null ? 0 : Long.parseLong(fraction + "00000000", 0, 9, 10));
    time = time.minusSeconds(zone == null ? 0 : ZoneOffset.of(zone).getTotalSeconds());
    Shown shown =
        ofADay || !two
            ? Shown.FROM_HOURS
            : fraction == null ? Shown.TWO_NUMBERS : Shown.FROM_MINUTES;
    return new Stamp(days, minus ? time.negated() : time, shown);
  }

  private static long field(Matcher clock, String name) {
    String digits = clock.group(name);
    return digits == null ? 0 : Long.parseLong(digits);
  }

  public boolean hasDay() {
    return !days.isEmpty();
  }

  public boolean hasClock() {
    return shown != Shown.NONE;
  }
}
