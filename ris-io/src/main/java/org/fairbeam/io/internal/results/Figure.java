package org.fairbeam.io.internal.results;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.fairbeam.scenario.Scenario;

/**
 * One kind of number in the results, such as the mean power: an entry of {@link Figures}. Only that
 * table sets its properties.
 *
 * @param <T> what it is read from
 */
public final class Figure<T> {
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

  private final String name;
  private final Unit unit;
  private final Function<T, OptionalDouble> reader;
  private final Set<Feature> needs = EnumSet.noneOf(Feature.class);
  private final Map<Place, String> labels = new EnumMap<>(Place.class);
  private Better better = Better.HIGHER;

  Figure(String name, Unit unit, Function<T, OptionalDouble> reader) {
    this.name = name;
    this.unit = unit;
    this.reader = reader;
    labels.put(Place.SUMMARY, "");
  }

  Figure<T> needs(Feature... features) {
    needs.addAll(List.of(features));
    return this;
  }

  /** Lists it in one more place, under this heading. */
  Figure<T> in(Place place, String label) {
    labels.put(place, label);
    return this;
  }

  Figure<T> compared(String label, Better direction) {
    better = direction;
    return in(Place.COMPARE, label);
  }

  Figure<T> notInSummary() {
    labels.remove(Place.SUMMARY);
    return this;
  }

  /** Returns the same figure, read from a part of something larger, under a longer name. */
  <W> Figure<W> of(String prefix, Function<W, T> part) {
    Figure<W> whole = new Figure<>(prefix + name, unit, part.andThen(reader));
    whole.needs.addAll(needs);
    whole.labels.clear();
    whole.labels.putAll(labels);
    whole.better = better;
    return whole;
  }

  /** Returns its key in JSON and its column in CSV. */
  public String name() {
    return name;
  }

  public Unit unit() {
    return unit;
  }

  public Better better() {
    return better;
  }

  public boolean isIn(Place place) {
    return labels.containsKey(place);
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

  public boolean requires(Feature feature) {
    return needs.contains(feature);
  }

  /** Returns false where there is nothing to measure, as for a gain over no direct signal. */
  public boolean hasValue(T source) {
    return reader.apply(source).isPresent();
  }

  /** Returns the value, or NaN. */
  public double read(T source) {
    return reader.apply(source).orElse(Double.NaN);
  }
}
