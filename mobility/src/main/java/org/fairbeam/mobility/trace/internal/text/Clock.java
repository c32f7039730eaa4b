package org.fairbeam.mobility.trace.internal.text;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.Words;
import org.jspecify.annotations.Nullable;

/** Reads the times of one file: seconds, clock times, or dates counted from the first. */
public final class Clock {
  private static final Pattern CLOCK_TIME =
      Pattern.compile("(-)?(?:(\\d{1,6}):)?(\\d{1,6}):([0-5]\\d):([0-5]\\d(?:\\.\\d{1,12})?)");
  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)[Tt ](\\d\\d?):(\\d\\d):(\\d\\d)(?:\\.(\\d{1,9})\\d*)?"
              + " ?([Zz]|UTC|[-+]\\d\\d(?::?\\d\\d)?)?");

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
    Matcher parts = CLOCK_TIME.matcher(Words.trim(text));
    if (!parts.matches()) {
      throw source.error(
          "the time must be seconds, HH:MM:SS or D:HH:MM:SS, not " + Words.quote(text));
    }
    long days = parts.group(2) == null ? 0 : Long.parseLong(parts.group(2));
    long minutes =
        (days * 24 + Long.parseLong(parts.group(3))) * 60 + Long.parseLong(parts.group(4));
    // Summed as decimals, so that 00:01:01.10 is the very double that 61.1 is.
    double seconds =
        BigDecimal.valueOf(minutes * 60).add(new BigDecimal(parts.group(5))).doubleValue();
    return parts.group(1) == null ? seconds : -seconds;
  }

  public static boolean isDate(String text) {
    return text.length() > 10 && "-/".indexOf(text.charAt(4)) >= 0 && text.indexOf(':') > 0;
  }

  /** Reads an ISO 8601 date and time as seconds after the first one read. */
  public double date(String text) throws TextFault {
    try {
      return since(parse(text));
    } catch (IllegalArgumentException e) {
      throw source.error(String.valueOf(e.getMessage()));
    }
  }

  /** Reads an ISO 8601 date and time. No zone means UTC. */
  public static Instant parse(String text) {
    Matcher parts = DATE.matcher(Words.trim(text));
    try {
      if (!parts.matches()) {
        throw new DateTimeException(text);
      }
      int[] f = IntStream.rangeClosed(1, 6).map(i -> Integer.parseInt(parts.group(i))).toArray();
      String fraction = (parts.group(7) == null ? "" : parts.group(7)) + "000000000";
      String zone = parts.group(8);
      return LocalDateTime.of(
              f[0], f[1], f[2], f[3], f[4], f[5], Integer.parseInt(fraction, 0, 9, 10))
          .toInstant(
              zone == null || Character.isLetter(zone.charAt(0))
                  ? ZoneOffset.UTC
                  : ZoneOffset.of(zone));
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(
          "the time must be a date such as 2024-05-18T08:23:04Z, not " + Words.quote(text), e);
    }
  }

  /** Returns an instant as seconds after the first one read. */
  public double since(Instant instant) {
    if (first == null) {
      first = instant;
    }
    Duration since = Duration.between(first, instant);
    return (since.getSeconds() * 1e9 + since.getNano()) / 1e9;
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
