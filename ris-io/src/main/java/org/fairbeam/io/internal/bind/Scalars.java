package org.fairbeam.io.internal.bind;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Collection;
import java.util.Locale;
import org.fairbeam.io.internal.yaml.Spelling;

/** Parsers of single values. Each throws {@link IllegalArgumentException} with the remedy. */
final class Scalars {
  private static final long MAX_SECONDS = 1_000_000_000;

  private Scalars() {}

  static long whole(String text, long limit) {
    NumberWithUnit written = NumberWithUnit.split(text, "a whole number");
    BigDecimal number = written.number();
    if (!written.unit().isEmpty() || number.stripTrailingZeros().scale() > 0) {
      throw new IllegalArgumentException(
          "expected a whole number without a unit, but found " + Spelling.quote(text));
    }
    if (number.compareTo(BigDecimal.valueOf(limit)) > 0
        || number.compareTo(BigDecimal.valueOf(-limit - 1)) < 0) {
      throw new IllegalArgumentException(
          Spelling.quote(text) + " is far beyond the limit; use a smaller number");
    }
    return number.longValueExact();
  }

  static Duration duration(String text) {
    BigDecimal seconds = Quantity.TIME.parseExact(text);
    if (seconds.abs().compareTo(BigDecimal.valueOf(MAX_SECONDS)) > 0) {
      throw new IllegalArgumentException(
          Spelling.quote(text) + " is beyond the limit of " + MAX_SECONDS + " s; shorten it");
    }
    long nanos = seconds.movePointRight(9).setScale(0, RoundingMode.HALF_EVEN).longValueExact();
    if (nanos == 0 && seconds.signum() != 0) {
      throw new IllegalArgumentException(
          Spelling.quote(text) + " is shorter than the clock's tick; use 1 ns or more");
    }
    return Duration.ofNanos(nanos);
  }

  static boolean bool(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default ->
          throw new IllegalArgumentException(
              "expected true or false, but found " + Spelling.quote(text));
    };
  }

  static String choice(String text, Collection<String> words, String hint) {
    if (words.contains(text)) {
      return text;
    }
    for (String word : words) {
      if (Spelling.fold(word).equals(Spelling.fold(text))) {
        return word;
      }
    }
    String guess = Spelling.guess(text, words).map("; "::concat).orElse(hint);
    throw new IllegalArgumentException(
        Spelling.quote(text) + " is not one of " + Spelling.list(words) + guess);
  }
}
