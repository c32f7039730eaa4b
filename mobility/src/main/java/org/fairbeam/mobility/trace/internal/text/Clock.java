package org.fairbeam.mobility.trace.internal.text;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Set;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.Words;
import org.jspecify.annotations.Nullable;

/** Reads the times of one file: seconds, clock times, or dates counted from the first. */
public final class Clock {
  /** The day from which spreadsheets and OziExplorer count. */
  public static final Instant SERIAL_DAY_ZERO = Instant.parse("1899-12-30T00:00:00Z");

  private final Source source;
  private @Nullable Instant first;

  public Clock(Source source) {
    this.source = source;
  }

  /** Reads seconds, {@code H:MM:SS} or {@code D:HH:MM:SS}. Hours may pass 23, as SUMO's do. */
  public double seconds(String text) throws TextFault {
    if (text.indexOf(':') < 0) {
      return source.number(text, "the time");
    }
    Stamp stamp = Stamp.parse(text, null);
    if (stamp == null || stamp.hasDay() || stamp.shown() != Stamp.Shown.FROM_HOURS) {
      throw source.error(
          "the time must be seconds, HH:MM:SS or D:HH:MM:SS, not " + Words.quote(text));
    }
    return seconds(stamp.time());
  }

  /** Divides once, so that 00:01:01.10 is the very double that 61.1 is. */
  public static double seconds(Duration time) {
    return (time.getSeconds() * 1e9 + time.getNano()) / 1e9;
  }

  /** Reads a date and time as seconds after the first one read. */
  public double date(String text) throws TextFault {
    try {
      return since(parse(text));
    } catch (IllegalArgumentException e) {
      throw source.error(String.valueOf(e.getMessage()));
    }
  }

  /** Reads a date and time that can be read in one way only. No zone means UTC. */
  public static Instant parse(String text) {
    Stamp stamp = Stamp.parse(text, null);
    checkArgument(
        stamp != null && stamp.hasClock() && Set.copyOf(stamp.days().values()).size() == 1,
        "the time must be a date such as 2024-05-18T08:23:04Z, not %s",
        Words.quote(text));
    LocalDate day = stamp.days().values().iterator().next();
    return day.atStartOfDay(ZoneOffset.UTC).toInstant().plus(stamp.time());
  }

  /** Returns an instant as seconds after the first one read. */
  public double since(Instant instant) {
    if (first == null) {
      first = instant;
    }
    return seconds(Duration.between(first, instant));
  }

  /** Returns the date from which the others are counted, or null if none was read. */
  public @Nullable Instant first() {
    return first;
  }

  /** Returns whether seconds since 1970 would lie between 1998 and 2100. */
  public static boolean isUnixTime(double seconds) {
    return seconds >= 9e8 && seconds <= 4.1e9;
  }

  /** Returns the date some seconds after another, to the nanosecond. */
  public static Instant after(Instant date, double seconds) {
    BigDecimal[] parts = BigDecimal.valueOf(seconds).divideAndRemainder(BigDecimal.ONE);
    return date.plusSeconds(parts[0].longValue())
        .plusNanos(Math.round(parts[1].doubleValue() * 1e9));
  }
}
