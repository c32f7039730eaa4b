package org.fairbeam.io.internal.bind;

import com.google.common.collect.ImmutableMap;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fairbeam.io.internal.yaml.Spelling;
import org.fairbeam.scenario.internal.key.Form;
import org.fairbeam.scenario.internal.key.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A kind of quantity and its units. Conversion is decimal, so {@code 3400 MHz} and {@code 3.4 GHz}
 * are the very same double.
 */
public enum Quantity {
  /** A plain number. */
  NUMBER("a number", "2", true),
  /** In metres. */
  LENGTH(
      "a length",
      "1.5 m",
      true,
      "m=1 km=1e3 cm=1e-2 mm=1e-3 um=1e-6 ft=0.3048",
      "meter=1 meters=1 metre=1 metres=1"),
  /** In seconds. */
  TIME(
      "a time",
      "100 ms",
      true,
      "s=1 ms=1e-3 us=1e-6 ns=1e-9 min=60 h=3600",
      "sec=1 secs=1 second=1 seconds=1 msec=1e-3 millisecond=1e-3 milliseconds=1e-3 usec=1e-6"
          + " mins=60 minute=60 minutes=60 hr=3600 hour=3600 hours=3600"),
  /** In metres per second. */
  SPEED(
      "a speed",
      "36 km/h",
      true,
      "m/s=1 km/h=1/3.6 mph=0.44704 km/s=1e3 cm/s=1e-2",
      "mps=1 kph=1/3.6 kmh=1/3.6 kmph=1/3.6 km/hr=1/3.6 m/sec=1"),
  /** In degrees. */
  ANGLE(
      "an angle",
      "30 deg",
      true,
      "deg=1 rad=57.295779513082320876798",
      "°=1 º=1 ˚=1 degree=1 degrees=1 radian=57.295779513082320876798"
          + " radians=57.295779513082320876798"),
  /** In hertz. */
  FREQUENCY("a frequency", "3.4 GHz", false, "Hz=1 kHz=1e3 MHz=1e6 GHz=1e9 THz=1e12"),
  /** In dBm. */
  POWER(
      "a power",
      "40 dBm",
      false,
      "dBm=1 dBW=1 W=1e3 mW=1 uW=1e-3 nW=1e-6 pW=1e-9 kW=1e6",
      "watt=1e3 watts=1e3"),
  /** In dBi. A bare number could be a ratio as well, so only 0 goes without a unit. */
  GAIN("an antenna gain", "15 dBi", false, "dBi=1 dB=1 dBd=1"),
  /** In dB; as with a gain, only 0 goes without a unit. */
  DECIBELS("a level", "3 dB", false, "dB=1");

  private static final Map<String, BigDecimal> OFFSETS =
      Map.of("dBW", BigDecimal.valueOf(30), "dBd", new BigDecimal("2.15"));

  private final String noun;
  private final String example;
  private final String expected;
  private final String base;
  private final boolean bareAllowed;
  private final String listed;
  private final ImmutableMap<String, BigDecimal> factors;

  /**
   * Units are written as {@code name=factor}. Messages list the first group; others are spellings.
   */
  Quantity(String noun, String example, boolean bareAllowed, String... units) {
    this.noun = noun;
    this.example = example;
    expected = noun + ", such as " + example;
    base = Kind.valueOf(name()).unit();
    this.bareAllowed = bareAllowed;
    ImmutableMap.Builder<String, BigDecimal> table = ImmutableMap.builder();
    StringBuilder names = new StringBuilder();
    for (int group = 0; group < units.length; group++) {
      for (String unit : units[group].split(" ", -1)) {
        String name = unit.substring(0, unit.indexOf('='));
        String factor = unit.substring(name.length() + 1);
        table.put(
            name,
            factor.startsWith("1/")
                ? BigDecimal.ONE.divide(new BigDecimal(factor.substring(2)), MathContext.DECIMAL128)
                : new BigDecimal(factor));
        if (group == 0) {
          names.append(names.isEmpty() ? "" : ", ").append(name);
        }
      }
    }
    listed = names.toString();
    factors = table.buildOrThrow();
  }

  /** Returns the quantity that a value of this form is, or lists. */
  static Quantity of(Form form) {
    for (Kind kind : form.choices(Kind.class)) {
      if (kind.isQuantity()) {
        return valueOf(kind.name());
      }
    }
    return of(form.choices(Form.Items.class).get(0).each());
  }

  String example() {
    return example;
  }

  /** Returns whether a number of this sign may stand without a unit. */
  boolean allowsBare(int signum) {
    return bareAllowed || (signum == 0 && (this == GAIN || this == DECIBELS));
  }

  /** Returns a regular expression for a number with one of the units. */
  String pattern() {
    String units = String.join("|", factors.keySet()).replace("|u", "|[u\u00b5\u03bc]");
    return "^" + NumberWithUnit.NUMBER_PATTERN + " *(" + units + (bareAllowed ? ")?$" : ")$");
  }

  /** Returns what to write, for messages: "a time, such as 100 ms". */
  String expected() {
    return expected;
  }

  /**
   * Returns the value in this kind's own unit.
   *
   * @throws IllegalArgumentException with the cause and the remedy
   */
  public double parse(String text) {
    double value = parseExact(text).doubleValue();
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          Spelling.quote(text) + " is too large; check the exponent");
    }
    return value;
  }

  BigDecimal parseExact(String text) {
    NumberWithUnit written = NumberWithUnit.split(text, expected());
    BigDecimal number = written.number();
    if (written.unit().isEmpty()) {
      if (!allowsBare(number.signum())) {
        throw new IllegalArgumentException(
            Spelling.quote(text) + " needs a unit (" + listed + "), such as " + example);
      }
      return number;
    }
    String unit = find(written.unit());
    BigDecimal factor = unit == null ? null : factors.get(unit);
    if (unit == null || factor == null) {
      throw new IllegalArgumentException(wrongUnit(written.unit()));
    }
    BigDecimal value = number.multiply(factor);
    if (this == POWER && !unit.startsWith("dB")) {
      double milliwatts = value.doubleValue();
      if (milliwatts <= 0 || Double.isInfinite(milliwatts)) {
        throw new IllegalArgumentException(
            Spelling.quote(text) + " must be above 0 W and finite; did you mean dBm?");
      }
      return BigDecimal.valueOf(10 * StrictMath.log10(milliwatts));
    }
    return OFFSETS.containsKey(unit) ? value.add(OFFSETS.get(unit)) : value;
  }

  /** Forgives case, except where it tells milli from mega. */
  private @Nullable String find(String written) {
    if (factors.containsKey(written)) {
      return written;
    }
    for (String unit : factors.keySet()) {
      if (unit.equalsIgnoreCase(written) && !isMilliOrMega(written, unit)) {
        return unit;
      }
    }
    return null;
  }

  private static boolean isMilliOrMega(String written, String unit) {
    return (unit.equals("mW") && written.startsWith("M"))
        || List.of("mHz", "Ms", "Mm").contains(written);
  }

  private String wrongUnit(String unit) {
    String quoted = Spelling.quote(unit);
    if (this == NUMBER) {
      return "takes a plain number; remove " + quoted;
    }
    for (String known : factors.keySet()) {
      if (known.equalsIgnoreCase(unit)) {
        return "in " + quoted + " the case tells milli from mega; did you mean '" + known + "'?";
      }
    }
    for (Quantity other : values()) {
      if (other.factors.containsKey(unit)) {
        return quoted + " is a unit of " + other.noun + ", not of " + noun + "; use " + listed;
      }
    }
    String guess = Spelling.guess(unit, factors.keySet()).map("; "::concat).orElse("");
    return "unknown unit " + quoted + "; " + noun + " takes " + listed + guess;
  }

  /** Returns text that {@link #parse} turns into exactly this value. */
  public String format(double value) {
    return format(BigDecimal.valueOf(value));
  }

  String format(BigDecimal value) {
    double size = Math.abs(value.doubleValue());
    if (this == FREQUENCY && size >= 1e3) {
      int group = size >= 1e9 ? 3 : size >= 1e6 ? 2 : 1;
      return plain(value.movePointLeft(3 * group)) + " " + "kMG".charAt(group - 1) + "Hz";
    }
    if (this == TIME && size > 0 && size < 1) {
      return plain(value.movePointRight(3)) + " ms";
    }
    return base.isEmpty() ? plain(value) : plain(value) + " " + base;
  }

  private static String plain(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    return Math.abs(stripped.scale()) <= 24
        ? stripped.toPlainString()
        : stripped.toString().toLowerCase(Locale.ROOT);
  }

  /** Returns a value as the resolved scenario shows it. */
  JsonPrimitive toJson(double value) {
    String text = format(value);
    return this == NUMBER ? new JsonPrimitive(new BigDecimal(text)) : new JsonPrimitive(text);
  }
}
