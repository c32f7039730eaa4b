package org.fairbeam.mobility.trace.internal.text;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairbeam.mobility.internal.Words;
import org.jspecify.annotations.Nullable;

/** The units of a trace's numbers, each as how many of it make a second, metre or degree. */
public enum Units {
  TIME,
  LENGTH,
  ANGLE;

  private static final Map<String, Double> TIMES =
      table(
          Map.of(
              "s sec secs second seconds utc gmt iso iso8601 hh:mm:ss", 1.,
              "ms msec millis millisecond milliseconds", 1e3,
              "us µs μs usec microsecond microseconds", 1e6,
              "ns nsec nanosecond nanoseconds", 1e9,
              "min mins minute minutes", 1 / 60.,
              "h hr hour hours", 1 / 3600.,
              "d day days", 1 / 86_400.));
  private static final Map<String, Double> LENGTHS =
      table(
          Map.of(
              "m metre metres meter meters", 1.,
              "km kilometre kilometres kilometer kilometers", 1e-3,
              "cm centimetre centimetres centimeter centimeters", 1e2,
              "mm millimetre millimetres millimeter millimeters", 1e3,
              "ft foot feet", 1 / 0.3048,
              "mi mile miles", 1 / 1609.344));
  private static final Map<String, Double> ANGLES =
      table(Map.of("deg ° degree degrees", 1., "rad radian radians", Math.PI / 180));
  private static final Pattern MULTIPLE =
      Pattern.compile("([\\d.]++(?:e[-+]?\\d++)?+)?+\\s*+(\\S*+)");
  private static final Pattern RATE = Pattern.compile("(?i).*(hz|fps)\\s*");

  private static Map<String, Double> table(Map<String, Double> bySpellings) {
    Map<String, Double> units = new HashMap<>();
    bySpellings.forEach(
        (words, scale) -> Splitter.on(' ').split(words).forEach(word -> units.put(word, scale)));
    return Map.copyOf(units);
  }

  /** Returns the scale of a unit's name, which may stand in brackets, or null if it is none. */
  public @Nullable Double find(String word) {
    Map<String, Double> units = this == TIME ? TIMES : this == LENGTH ? LENGTHS : ANGLES;
    return units.get(Ascii.toLowerCase(CharMatcher.anyOf("()[] ").trimFrom(word)));
  }

  public static boolean isKnown(String word) {
    return TIME.find(word) != null || LENGTH.find(word) != null || ANGLE.find(word) != null;
  }

  public static boolean isFrameRate(String text) {
    return RATE.matcher(text).matches();
  }

  /** Reads a unit, a multiple of one such as {@code 0.4 s}, or for time a frame rate. */
  public double parse(String text) {
    Matcher parts = MULTIPLE.matcher(Ascii.toLowerCase(Words.trim(text)));
    double scale = Double.NaN;
    if (parts.matches()) {
      String word = parts.group(2);
      Double unit = find(word);
      if (unit != null) {
        scale = parts.group(1) == null ? unit : unit / Words.number(parts.group(1));
      } else if (this == TIME && parts.group(1) != null && word.matches("k?hz|fps")) {
        scale = Words.number(parts.group(1)) * (word.equals("khz") ? 1000 : 1);
      }
    }
    checkArgument(
        scale >= 1e-6 && scale <= 1e12,
        "%s is no unit of %s",
        Words.quote(text),
        this == TIME
            ? "time; use s, ms, us, ns, min, h or d, a step such as 0.4s, or a frame rate such as 25Hz"
            : "length; use m, km, cm, mm, ft or mi, or a length such as 0.05m");
    return scale;
  }
}
