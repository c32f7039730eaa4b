package org.fairbeam.io.internal.sweep;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.results.Feature;
import org.fairbeam.io.internal.results.Figure;
import org.fairbeam.io.internal.results.Figure.Better;
import org.fairbeam.io.internal.results.Figures;
import org.fairbeam.io.internal.yaml.Spelling;
import org.fairbeam.simulation.Metrics;

/** A column of {@code runs.csv}: a {@link Figure} as the finished runs hold it. */
public record Metric(
    String name,
    String label,
    String unit,
    Better better,
    boolean isShare,
    ToDoubleFunction<Outcome> reader) {
  /** Returns the metric of a whole run with this name, whether or not a comparison has it. */
  public static Metric of(String name) {
    Figure<Metrics> figure = Figures.named(name, Outcome.FIGURES);
    return of(figure, name, "", run -> run.get(name));
  }

  private static Metric of(
      Figure<?> figure, String name, String whose, ToDoubleFunction<Outcome> reader) {
    return new Metric(
        name,
        figure.label(Figure.Place.COMPARE) + whose,
        figure.unit().symbol,
        figure.better(),
        figure.unit() == Figure.Unit.SHARE,
        reader);
  }

  /** Returns the columns of a comparison whose variants have, between them, these features. */
  static List<Metric> all(Set<Feature> features, Collection<String> users) {
    List<Metric> metrics = new ArrayList<>();
    Figures.listed(Outcome.FIGURES, Figure.Place.COMPARE, features)
        .forEach(figure -> metrics.add(of(figure.name())));
    // Each variant may bring users of its own.
    for (String user : users.stream().limit(4 * Outcome.MAX_MEASURED_USERS).toList()) {
      for (Figure<?> figure :
          Figures.listed(Outcome.USER_FIGURES, Figure.Place.COMPARE, features)) {
        String name = "users." + user + "." + figure.name();
        metrics.add(of(figure, name, " of " + user, run -> run.get(figure, user)));
      }
    }
    return metrics;
  }

  public static Metric named(String name, List<Metric> known) {
    for (Metric metric : known) {
      if (metric.name().equals(name)) {
        return metric;
      }
    }
    throw new InputException(
        "this comparison has no metric %s; %s"
            .formatted(Spelling.quote(name), advice(name, known)));
  }

  private static String advice(String name, List<Metric> known) {
    List<String> names = known.stream().map(Metric::name).toList();
    if (name.matches(".*(sinr_db|throughput_bps|handovers)") && !names.contains("handovers")) {
      return "only a network has it: set access, or give a transmitter a cell";
    }
    return name.endsWith("_bps") && !names.contains("mean_rate_bps")
        ? "rates need a bandwidth"
        : Spelling.advice(name, names);
  }

  /** Returns this metric as people read it, with rates in Mbit/s. */
  public Metric readable() {
    return unit.equals("bit/s")
        ? new Metric(name, label, "Mbit/s", better, isShare, run -> reader.applyAsDouble(run) / 1e6)
        : this;
  }

  public boolean isInDecibels() {
    return unit.startsWith("dB");
  }

  /** Returns the unit of a difference between two values. */
  public String differenceUnit() {
    return unit.equals("dBm") ? "dB" : unit;
  }

  /** Returns a value with the sign that makes more better. */
  public double merit(double value) {
    return better == Better.HIGHER ? value : -value;
  }
}
