package org.fairbeam.mobility.trace.internal.format;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.Table;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.Words;
import org.fairbeam.mobility.trace.internal.recording.Midnight;
import org.fairbeam.mobility.trace.internal.recording.Recording;
import org.fairbeam.mobility.trace.internal.text.Advice;
import org.fairbeam.mobility.trace.internal.text.Clock;
import org.fairbeam.mobility.trace.internal.text.DayOrder;
import org.fairbeam.mobility.trace.internal.text.Stamp;
import org.fairbeam.mobility.trace.internal.text.Stamp.Shown;

/**
 * The times of a table's rows, from up to three columns: the day, the clock, and AM or PM. Any row
 * may be the one that shows the order of day and month, so rows first get their time of day alone,
 * and their days are added at the end.
 */
final class TableTimes {
  private static final double DAY_S = 86_400;
  private static final double HOUR_S = 3600;

  /** The years 1970 to 2100, in the days that spreadsheets count. */
  private static final double FIRST_SERIAL_DAY = 25_569;

  private static final double LAST_SERIAL_DAY = 73_051;

  /** As seconds, these steps would be rarely short; as days they are up to seven minutes. */
  private static final double SHORT_STEP = 0.005;

  /** A change of day takes as much memory as this many samples. */
  private static final int SAMPLES_PER_DAY = 6;

  private static final Pattern DAY_TITLE =
      Pattern.compile("(utc|gps|local|week)?(date|day)(utc|local|of.+)?|doy|datum|fecha|jour");
  private static final Pattern DOTTED_CLOCK =
      Pattern.compile("\\d\\d?\\.\\d\\d\\.\\d\\d([.,]\\d+)?");

  private static final Pattern AT_MIDNIGHT = Pattern.compile("[ T]0?0:00(:00(\\.0+)?)?$");

  private final Source source;
  private final Recording recording;
  private final CsvHeader header;
  private final ReadOptions options;
  private final int clockColumn;
  private final int dayColumn;
  private final int halfColumn;

  /** Whether the time column itself has the days, so that times count from the earliest. */
  private final boolean dated;

  /** Whether {@link #dayColumn} can be read, and does not only have the title. */
  private final boolean daysReadable;

  private final Set<DayOrder> orders = EnumSet.allOf(DayOrder.class);
  private final NavigableMap<Integer, Stamp> daysFromLine = new TreeMap<>();
  private final Set<Shown> shown = EnumSet.noneOf(Shown.class);
  private final DoubleSummaryStatistics numbersS = new DoubleSummaryStatistics();
  private String day = "";
  private String firstText = "";
  private double lastNumberS;
  private long shortLessLongSteps;

  TableTimes(Source source, Recording recording, CsvHeader header, ReadOptions options) {
    this.source = source;
    this.recording = recording;
    this.header = header;
    this.options = options;
    int time = header.index(Part.TIME);
    boolean whole = header.holds(time, this::isDayAndClock);
    int beside = whole || !holdsDays(time) ? -1 : clockBeside(time);
    dated = whole || beside >= 0;
    clockColumn = beside >= 0 ? header.take(beside) : time;
    dayColumn = beside >= 0 ? time : whole ? -1 : findDays();
    daysReadable = holdsDays(dayColumn);
    boolean clocks = dated || header.holds(clockColumn, this::isClock);
    halfColumn = clocks ? header.take(header.firstFree(i -> header.holds(i, Words::isAmOrPm))) : -1;
    if (clocks && daysReadable) {
      header.take(dayColumn);
    }
  }

  private boolean is(String cell, Predicate<Stamp> test) {
    Stamp stamp = Stamp.parse(cell, null);
    return stamp != null && test.test(stamp);
  }

  private boolean isDayAndClock(String cell) {
    // Of plain numbers, only one such as 20240518135950 is surely a date.
    return (!Table.isNumber(cell) || (cell.matches("\\d{14}") && options.timeUnit() == null))
        && is(cell, stamp -> stamp.hasDay() && stamp.hasClock());
  }

  private boolean isClock(String cell) {
    return is(cell, stamp -> !stamp.hasDay()) || DOTTED_CLOCK.matcher(cell).matches();
  }

  private boolean holdsDays(int column) {
    return column >= 0
        && header.holds(
            column,
            cell ->
                (isTitledAsDays(column) || !Table.isNumber(cell))
                    && is(spelled(cell), s -> !s.hasClock()));
  }

  /**
   * A day whose cell has lost its format shows as the spreadsheet's count, or with a clock at 0.
   */
  private static String spelled(String day) {
    double count = Words.number(day);
    return count >= FIRST_SERIAL_DAY && count <= LAST_SERIAL_DAY && day.length() == 5
        ? LocalDate.ofInstant(Clock.SERIAL_DAY_ZERO, ZoneOffset.UTC)
            .plusDays((long) count)
            .toString()
        : AT_MIDNIGHT.matcher(day).replaceFirst("");
  }

  private boolean isTitledAsDays(int column) {
    return header.index(Part.DAY) == column || DAY_TITLE.matcher(header.name(column)).matches();
  }

  private int clockBeside(int days) {
    int next = header.firstFree(i -> i == days + 1 && header.holds(i, this::isClock));
    return next >= 0 ? next : header.firstFree(i -> header.holds(i, this::isClock));
  }

  private int findDays() {
    if (options.columns().containsKey(Part.DAY)) {
      return header.index(Part.DAY);
    }
    int titled = header.firstFree(i -> isTitledAsDays(i) && holdsDays(i));
    int found = titled >= 0 ? titled : header.firstFree(this::holdsDays);
    return found >= 0 ? found : header.firstFree(this::isTitledAsDays);
  }

  /** Returns whether a row's time is a date or a clock time, and not a plain number. */
  boolean isStamp(String time) {
    return dated
        || time.indexOf(':') >= 0
        || (daysReadable && DOTTED_CLOCK.matcher(time).matches());
  }

  /** Notes a time that was a plain number, and returns it. */
  double noted(double timeS) {
    double stepS = numbersS.getCount() == 0 ? 0 : Math.abs(timeS - lastNumberS);
    shortLessLongSteps += stepS == 0 ? 0 : stepS < SHORT_STEP ? 1 : -1;
    lastNumberS = timeS;
    numbersS.accept(timeS);
    return timeS;
  }

  /** Returns a row's seconds since midnight, and notes its day. */
  double read(List<String> row) throws TextFault {
    // A row without a day has that of the row before.
    String ownDay = Table.cell(row, dayColumn);
    if (!ownDay.isEmpty() && !daysReadable && !day.isEmpty() && !ownDay.equals(day)) {
      throw source.error(
          "column %s changes from %s to %s, which are no dates; write them as 2024-05-18 or, if all rows are of one day, use %s"
              .formatted(header.label(dayColumn), Words.quote(day), Words.quote(ownDay), noDays()));
    }
    day = ownDay.isEmpty() ? day : ownDay;
    String clock = Table.cell(row, clockColumn);
    String text =
        Words.trim(
            (daysReadable ? spelled(day) : "") + " " + clock + " " + Table.cell(row, halfColumn));
    Stamp stamp = clock.isEmpty() ? null : Stamp.parse(text, options.dayOrder());
    if (stamp == null) {
      throw source.error(
          "the time must be seconds, a clock time such as 13:59:50, or a date such as 2024-05-18 13:59:50+02:00%s, not %s"
              .formatted(
                  options.dayOrder() == null ? "" : " or in the order of 'date_format'",
                  Words.quote(text)));
    }
    if (stamp.hasDay() != (dated || daysReadable)) {
      throw source.error("the time " + Words.quote(text) + " mixes dates with other times");
    }
    shown.add(stamp.shown());
    if (stamp.hasDay()) {
      noteDay(stamp, text);
    }
    double timeS = Clock.seconds(stamp.time());
    if (stamp.shown() == Shown.TWO_NUMBERS && options.timeUnit() == null && timeS >= DAY_S) {
      throw source.error(Words.quote(text) + " is no time of day; " + twoNumbers());
    }
    return stamp.shown() == Shown.TWO_NUMBERS && saysSeconds() ? timeS / 60 : timeS;
  }

  private String noDays() {
    return header.advice(Map.of(Part.DAY, Part.NONE));
  }

  private boolean saysSeconds() {
    return options.timeUnit() != null && options.unitsPerSecond() == 1;
  }

  private static String twoNumbers() {
    return "for minutes and seconds use %s, and for hours and minutes %s"
        .formatted(Advice.set("time_unit", "s"), Advice.set("time_unit", "min"));
  }

  private void noteDay(Stamp stamp, String text) throws TextFault {
    if (daysFromLine.isEmpty()) {
      firstText = text;
    } else if (daysFromLine.lastEntry().getValue().days().equals(stamp.days())) {
      return;
    }
    orders.retainAll(stamp.days().keySet());
    if (orders.isEmpty()) {
      throw source.error(
          Words.quote(text)
              + " has day and month in another order than the rows above; write all days as 2024-05-18");
    }
    recording.reserve(SAMPLES_PER_DAY);
    daysFromLine.put(source.line(), stamp);
  }

  /** Gives the recording its final times. Plain numbers were divided by {@code unitsPerSecond}. */
  void finish(double unitsPerSecond, boolean unitKnown) throws TextFault {
    if (options.dayOrder() != null && daysFromLine.isEmpty()) {
      source.warn(0, "'date_format' has no effect, as no dates are read", "");
    }
    if (shown.isEmpty()) {
      finishNumbers(unitsPerSecond, unitKnown);
      return;
    }
    boolean twoNumbers = shown.contains(Shown.TWO_NUMBERS);
    if (twoNumbers && options.timeUnit() == null) {
      source.warn(0, "the times are read as hours and minutes; " + twoNumbers(), "");
    } else if (options.timeUnit() != null
        && !(twoNumbers && (saysSeconds() || unitsPerSecond == 1 / 60.))) {
      source.warn(0, "'time_unit' has no effect on " + (dated ? "dates" : "clock times"), "");
    }
    if (daysFromLine.isEmpty()) {
      boolean minutes = shown.contains(Shown.FROM_MINUTES) || (twoNumbers && saysSeconds());
      new Midnight(source, recording.nodes(), minutes ? HOUR_S : DAY_S).pass();
    } else {
      addDays();
    }
  }

  private void addDays() throws TextFault {
    if (numbersS.getCount() > 0) {
      throw source.error(
          0, "the table mixes dates with times that are plain numbers; write all as 13:59:50");
    }
    DayOrder order = orders.iterator().next();
    Stamp first = daysFromLine.firstEntry().getValue();
    int line = daysFromLine.firstKey();
    for (Stamp stamp : daysFromLine.values()) {
      if (orders.stream()
          .anyMatch(other -> between(first, stamp, other) != between(first, stamp, order))) {
        throw source.error(
            line,
            "no row shows the order of day and month, on which the times depend; "
                + readings(first));
      }
    }
    // Clock times within one day keep counting from its midnight.
    if (!dated
        && daysFromLine.values().stream().allMatch(stamp -> between(first, stamp, order) == 0)) {
      return;
    }
    if (!dated && !isTitledAsDays(dayColumn)) {
      source.warn(
          line,
          "column %s is read as the rows' days; if it is not, use %s"
              .formatted(header.label(dayColumn), noDays()),
          "");
    }
    if (orders.stream().anyMatch(other -> !date(first, other).equals(date(first, order)))) {
      source.warn(
          line,
          "the first day is taken as %s, which matters only beside other traces or a 'time_origin'; %s"
              .formatted(date(first, order), readings(first)),
          "");
    }
    double firstS = Clock.seconds(first.time());
    recording.retime(
        (at, timeS) -> {
          Stamp own = requireNonNull(daysFromLine.floorEntry(at)).getValue();
          return Math.rint((timeS - firstS + DAY_S * between(first, own, order)) * 1e9) / 1e9;
        });
    recording.datedFrom(
        date(first, order).atStartOfDay(ZoneOffset.UTC).toInstant().plus(first.time()));
  }

  private static LocalDate date(Stamp stamp, DayOrder order) {
    return requireNonNull(stamp.days().get(order));
  }

  private static long between(Stamp first, Stamp later, DayOrder order) {
    return ChronoUnit.DAYS.between(date(first, order), date(later, order));
  }

  private String readings(Stamp first) {
    return orders.stream()
        .map(
            order ->
                "on %s, use %s"
                    .formatted(date(first, order), Advice.set("date_format", order.format)))
        .collect(Collectors.joining("; if ", "if " + Words.quote(firstText) + " is ", ""));
  }

  private void finishNumbers(double unitsPerSecond, boolean unitKnown) {
    double least = numbersS.getMin() * unitsPerSecond;
    double span = numbersS.getMax() * unitsPerSecond - least;
    boolean serial = least >= FIRST_SERIAL_DAY && least + span <= LAST_SERIAL_DAY && span >= 0;
    if (serial && unitsPerSecond == 1 / DAY_S) {
      // A spreadsheet's fifteen digits hold a date to well within a millisecond, but not exactly.
      long firstMs = Math.round(numbersS.getMin() * 1e3);
      recording.retime((line, timeS) -> (Math.round(timeS * 1e3) - firstMs) / 1e3);
      recording.datedFrom(Clock.SERIAL_DAY_ZERO.plusMillis(firstMs));
    } else if (serial && !unitKnown && span > 0 && (span < 1 || shortLessLongSteps > 0)) {
      source.warn(
          0,
          "the times are read as seconds but look like a spreadsheet's days; if so, use "
              + Advice.set("time_unit", "d"),
          "");
    } else if ((header.holds(dayColumn, CsvFinder::isData) || header.varies(dayColumn))
        && !unitKnown
        && !Clock.isUnixTime(least)) {
      header.take(dayColumn);
      source.warn(
          0,
          "the times are read as seconds, without the days in column %s; if they are times of day, write them as 13:59:50"
              .formatted(header.label(dayColumn)),
          "");
    }
  }
}
