package org.fairbeam.scenario;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fairbeam.scenario.ScenarioException.Mistake;
import org.fairbeam.scenario.internal.key.Form;
import org.fairbeam.scenario.internal.key.Key;

/** Collects mistakes, so that all are reported at once. Each check returns whether it passed. */
final class Mistakes {
  /** Sums of a few such times still fit in 64 bits of nanoseconds. */
  private static final Duration MAX_TIME = Duration.ofSeconds(1_000_000_000);

  private final List<Mistake> found = new ArrayList<>();

  void add(String key, String message) {
    found.add(new Mistake(key, message));
  }

  /** The message is built even if all is well, so a check of every node uses {@link #add}. */
  boolean require(boolean condition, String key, String message) {
    if (!condition) {
      add(key, message);
    }
    return condition;
  }

  /** Checks each value that was given against the range of its key. */
  void checkRanges(String prefix, Settings settings) {
    for (Map.Entry<Key<?>, Object> given : settings.given().entrySet()) {
      checkRange(prefix, given.getKey(), given.getValue());
    }
  }

  boolean checkRange(String prefix, Key<?> key, Object value) {
    if (value instanceof Duration time) {
      boolean positive = key.form() instanceof Form.Range range && range.above();
      return positive ? period(prefix + key.path(), time) : time(prefix + key.path(), time);
    }
    return !(key.form() instanceof Form.Range range && value instanceof Number number)
        || between(prefix + key.path(), number.doubleValue(), range);
  }

  /** Tells a further rule whether it can rely on a value, without a second message about it. */
  static <T> boolean isInRange(Key<T> key, T value) {
    return new Mistakes().checkRange("", key, value);
  }

  boolean between(String key, double value, Form.Range range) {
    if ((range.above() ? value > range.low() : value >= range.low()) && value <= range.high()) {
      return true;
    }
    String unit = (" " + range.kind().unit()).stripTrailing();
    add(
        key,
        "is %s%s; give a value from %s%s to %s%s"
            .formatted(
                plain(value),
                unit,
                range.above() ? "above " : "",
                plain(range.low()),
                plain(range.high()),
                unit));
    return false;
  }

  boolean time(String key, Duration time) {
    return require(!time.isNegative(), key, "is negative; give a time of 0 s or more")
        && require(
            time.compareTo(MAX_TIME) <= 0, key, "is above the limit of 1e9 s; give a shorter time");
  }

  boolean period(String key, Duration period) {
    return require(
            period.compareTo(Duration.ZERO) > 0,
            key,
            "must be positive; give a period such as 100 ms")
        && time(key, period);
  }

  void throwIfAny() {
    if (!found.isEmpty()) {
      throw new ScenarioException(found);
    }
  }

  private static String plain(double value) {
    double size = Math.abs(value);
    return size == 0 || (size >= 1e-6 && size <= 1e9)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value).replace(".0E", "e").replace('E', 'e');
  }
}
