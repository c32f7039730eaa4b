package org.fairbeam.io.internal.scenario;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.fairbeam.channel.Fading;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.channel.Shadowing;
import org.fairbeam.channel.internal.obstacle.Solid;
import org.fairbeam.io.internal.bind.Quantity;
import org.fairbeam.io.internal.bind.Value;
import org.fairbeam.io.internal.buildings.BuildingBinding;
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

  /** Reads an item of {@code obstacles}, which makes many if its file or its mobility does. */
  static List<Obstacle> obstacles(Value entry, Positions positions, MobilityBinding mobility) {
    String name = entry.has("name") ? NodeBinding.name(entry) : entry.path();
    if (namesFile(entry)) {
      return BuildingBinding.read(
          entry,
          name,
          Positions.vector(entry.get("offset")),
          heightM(entry),
          lossDb(entry),
          () -> SharedFrame.of(entry).origin());
    }
    Optional<Obstacle> shape = shape(entry, positions);
    if (!entry.has("mobility")) {
      return shape.map(o -> o.withName(name)).stream().toList();
    }
    return mobility.read(entry, name).stream()
        .flatMap(mover -> shape.map(o -> o.withMobility(mover.name(), mover.mobility())).stream())
        .toList();
  }

  /** Returns whether an item of {@code obstacles} is a file of buildings. */
  static boolean namesFile(Value entry) {
    return !entry.keys().contains("shape") && entry.has("file");
  }

  private static Optional<Obstacle> shape(Value entry, Positions positions) {
    String shape = entry.get("shape").choice(entry.get("shape").words());
    Supplier<Obstacle> make;
    if (shape.equals("polygon") || (shape.isEmpty() && entry.keys().contains("corners"))) {
      List<List<Vector3>> rings = new ArrayList<>(List.of(corners(entry.get("corners"))));
      entry.get("courtyards").items().forEach(ring -> rings.add(corners(ring)));
      double heightM = heightM(entry);
      make = () -> polygon(rings, heightM);
    } else {
      Vector3 from = positions.read(entry.get("from"));
      Vector3 to = positions.read(entry.get("to"));
      double heightM = shape.equals("box") ? 0 : heightM(entry);
      make = () -> shape.equals("box") ? Obstacle.box(from, to) : Obstacle.wall(from, to, heightM);
    }
    double lossDb = lossDb(entry);
    return Optional.ofNullable(entry.attempt(() -> make.get().withLossDb(lossDb)));
  }

  private static Obstacle polygon(List<List<Vector3>> rings, double heightM) {
    Obstacle building = Obstacle.polygonOfRings(rings, heightM);
    Solid filled = Solid.of(Obstacle.polygon(rings.get(0), heightM));
    for (List<Vector3> courtyard : rings.subList(1, rings.size())) {
      checkArgument(
          courtyard.stream().anyMatch(filled::encloses), "a courtyard lies outside the `corners`");
    }
    return building;
  }

  private static List<Vector3> corners(Value list) {
    list.require("the footprint's corners in order, such as [[0, 0], [20, 0], [20, 8]]");
    List<Vector3> corners = new ArrayList<>();
    for (Value corner : list.items()) {
      List<Value> parts = corner.isList() ? corner.items() : List.of();
      if (parts.size() == 2 || parts.size() == 3) {
        double z = parts.size() == 3 ? parts.get(2).number() : 0;
        corners.add(new Vector3(parts.get(0).number(), parts.get(1).number(), z));
      } else {
        corner.problem("expected x and y in square brackets, as in [20, 8]");
      }
    }
    return corners;
  }

  private static double heightM(Value entry) {
    return entry.has("height") ? entry.get("height").number() : Double.POSITIVE_INFINITY;
  }

  private static double lossDb(Value entry) {
    return entry.has("loss")
        ? levelOr(entry.get("loss"), Double.POSITIVE_INFINITY)
        : Double.POSITIVE_INFINITY;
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
