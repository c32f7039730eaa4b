package org.fairbeam.io.internal.scenario;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fairbeam.channel.Fading;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.channel.Shadowing;
import org.fairbeam.io.internal.bind.Quantity;
import org.fairbeam.io.internal.bind.Value;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Combining;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.internal.key.ScenarioKeys;

/** Reads the radio world's impairments, all of which are off unless a file asks for them. */
final class WorldBinding {

  private WorldBinding() {}

  static void read(Value root, double wavelengthM, Scenario.Builder scenario) {
    Combining combining = root.choice(ScenarioKeys.COMBINING);
    if (root.has(ScenarioKeys.COMBINING)) {
      scenario.combining(combining);
    }
    scenario.directPath(root.get(ScenarioKeys.DIRECT_PATH).bool());
    fading(root.get(ScenarioKeys.FADING), wavelengthM).ifPresent(scenario::fading);
    shadowing(root.get(ScenarioKeys.SHADOWING)).ifPresent(scenario::shadowing);
    Value reports = root.get(ScenarioKeys.REPORTS);
    scenario
        .reportDelay(reports.get(ScenarioKeys.REPORT_DELAY).duration())
        .positionErrorM(reports.get(ScenarioKeys.POSITION_ERROR).number())
        .velocityErrorMps(reports.get(ScenarioKeys.VELOCITY_ERROR).number());
    if (root.has(ScenarioKeys.BANDWIDTH)) {
      scenario.bandwidthHz(root.get(ScenarioKeys.BANDWIDTH).number());
    }
    double noiseFigureDb = root.get(ScenarioKeys.NOISE_FIGURE).number();
    if (noiseFigureDb != 0 && !root.has(ScenarioKeys.BANDWIDTH)) {
      root.get(ScenarioKeys.NOISE_FIGURE).warn("has no effect without a bandwidth");
    }
    scenario.noiseFigureDb(noiseFigureDb);
    Value threshold = root.get(ScenarioKeys.OUTAGE_THRESHOLD);
    if (threshold.peek().toLowerCase(Locale.ROOT).endsWith("db")) {
      scenario.outageSinrDb(threshold.number(Quantity.DECIBELS));
    } else {
      scenario.outageThresholdDbm(threshold.number());
    }
  }

  private static Optional<Fading> fading(Value value, double wavelengthM) {
    if (!value.isPresent()) {
      return Optional.empty();
    }
    double kFactorDb = levelOr(value.get("k_factor"), Double.NEGATIVE_INFINITY);
    double distanceM = value.get("correlation_distance").number(wavelengthM / 2);
    return Optional.ofNullable(value.attempt(() -> Fading.rician(kFactorDb, distanceM)));
  }

  private static Optional<Shadowing> shadowing(Value value) {
    if (!value.isPresent()) {
      return Optional.empty();
    }
    double sigmaDb = value.get("sigma").number();
    double distanceM = value.get("correlation_distance").number();
    return Optional.ofNullable(value.attempt(() -> Shadowing.logNormal(sigmaDb, distanceM)));
  }

  /** Reads an item of {@code obstacles}, which makes many if its mobility does. */
  static List<Obstacle> obstacles(Value entry, Positions positions, MobilityBinding mobility) {
    String name = entry.has("name") ? NodeBinding.name(entry) : entry.path();
    Optional<Obstacle> shape = shape(entry, positions);
    if (!entry.has("mobility")) {
      return shape.stream().toList();
    }
    return mobility.read(entry, name).stream()
        .flatMap(mover -> shape.map(o -> o.withMobility(mover.name(), mover.mobility())).stream())
        .toList();
  }

  private static Optional<Obstacle> shape(Value entry, Positions positions) {
    boolean box = entry.get("shape").choice(entry.get("shape").words()).equals("box");
    Vector3 from = positions.read(entry.get("from"));
    Vector3 to = positions.read(entry.get("to"));
    double heightM =
        !box && entry.has("height") ? entry.get("height").number() : Double.POSITIVE_INFINITY;
    double lossDb =
        entry.has("loss")
            ? levelOr(entry.get("loss"), Double.POSITIVE_INFINITY)
            : Double.POSITIVE_INFINITY;
    return Optional.ofNullable(
        entry.attempt(
            () ->
                (box ? Obstacle.box(from, to) : Obstacle.wall(from, to, heightM))
                    .withLossDb(lossDb)));
  }

  /** Reads a required level in dB, or the word that stands for an infinite one. */
  static double levelOr(Value value, double infinity) {
    String word = value.words().get(0);
    if (value.peek().equalsIgnoreCase(word)) {
      value.choice(List.of(word));
      return infinity;
    }
    return value.number();
  }
}
