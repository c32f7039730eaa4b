package org.fairbeam.io.internal.results;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.fairbeam.scenario.Scenario;

/**
 * One kind of number in the results, such as the mean power: an entry of {@link Figures}.
 *
 * @param <T> what it is read from
 * @param name its key in JSON and its column in CSV
 * @param reader gives nothing where there is nothing to measure, as for a gain over no signal
 * @param labels the places that list it, with its heading in each
 */
public record Figure<T>(
    String name,
    Unit unit,
    Function<T, OptionalDouble> reader,
    Set<Feature> needs,
    Map<Place, String> labels,
    Better better) {
  /** What a figure measures, which also decides how each output rounds it. */
  public enum Unit {
    DBM("dBm"),
    DB("dB"),
    /** It is -Inf without signal, and Inf with neither noise nor interference. */
    SINR_DB("dB"),
    BPS("bit/s"),
    SECONDS("s"),
    /** From 0 to 1. */
    SHARE(""),
    COUNT("");

    public final String symbol;

    Unit(String symbol) {
      this.symbol = symbol;
    }
  }

  /** Which way a comparison ranks a figure. */
  public enum Better {
    HIGHER,
    LOWER
  }

  /** An output that may list a figure. */
  public enum Place {
    SUMMARY,
    COMPARE,
    REPORT,
    TERMINAL
  }

  /** Starts a figure that always applies, and that only the summary lists. */
  Figure(String name, Unit unit, Function<T, OptionalDouble> reader) {
    this(name, unit, reader, Set.of(), Map.of(Place.SUMMARY, ""), Better.HIGHER);
  }

  Figure<T> when(Feature... needed) {
    return new Figure<>(name, unit, reader, Set.of(needed), labels, better);
  }

  Figure<T> in(Place place, String label) {
    Map<Place, String> more = new EnumMap<>(Place.class);
    more.putAll(labels);
    more.put(place, label);
    return new Figure<>(name, unit, reader, needs, more, better);
  }

  Figure<T> compared(String label, Better direction) {
    return new Figure<>(name, unit, reader, needs, labels, direction).in(Place.COMPARE, label);
  }

  /** Takes it out of all places so far, the summary included. */
  Figure<T> unlisted() {
    return new Figure<>(name, unit, reader, needs, Map.of(), better);
  }

  /** Returns the same figure, read from a part of something larger. */
  <W> Figure<W> of(String prefix, Function<W, T> part) {
    return new Figure<>(prefix + name, unit, part.andThen(reader), needs, labels, better);
  }

  public String label(Place place) {
    return Objects.requireNonNull(labels.get(place));
  }

  /** Returns its heading in the table of one scenario, whose SINR may be only an SIR. */
  public String heading(Place place, Scenario scenario) {
    return label(place).replace("SINR", Rates.ratioName(scenario));
  }

  public boolean appliesTo(Set<Feature> features) {
    return features.containsAll(needs);
  }

  public boolean hasValue(T source) {
    return reader.apply(source).isPresent();
  }

  /** Returns the value, or NaN. */
  public double read(T source) {
    return reader.apply(source).orElse(Double.NaN);
  }
}
