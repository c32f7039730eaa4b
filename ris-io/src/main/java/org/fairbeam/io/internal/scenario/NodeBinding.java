package org.fairbeam.io.internal.scenario;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairbeam.io.internal.bind.Value;
import org.fairbeam.io.internal.scenario.MobilityBinding.Mover;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Antenna;
import org.fairbeam.scenario.Sector;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.scenario.internal.key.NodeKeys;

/** Reads the items of {@code transmitters} and {@code users}. One item may make many nodes. */
final class NodeBinding {
  private final double wavelengthM;
  private final Positions positions;
  private final MobilityBinding mobility;

  NodeBinding(Positions positions, double wavelengthM) {
    this.wavelengthM = wavelengthM;
    this.positions = positions;
    mobility = new MobilityBinding(positions);
  }

  /** Returns an item's name, or after a mistake one that clashes with no other. */
  static String name(Value entry) {
    Value value = entry.get(NodeKeys.NAME);
    String name = label(value);
    return value.failed() ? entry.path() : name;
  }

  /** Reads a name that will stand in tables and reports. */
  static String label(Value value) {
    String name = value.text();
    if (name.chars().anyMatch(Character::isISOControl)) {
      value.problem("holds a line break or other control character; remove it");
    }
    return name;
  }

  private Optional<Antenna> antenna(Value entry) {
    Optional<Antenna> antenna =
        RadioBinding.antenna(entry.get(NodeKeys.ANTENNA), positions, wavelengthM);
    if (antenna.filter(a -> a.pattern() == Antenna.Pattern.SECTOR).isPresent()
        && !entry.has(NodeKeys.PEAK_GAIN)) {
      entry
          .get(NodeKeys.PEAK_GAIN)
          .warn(
              "is not given, so the sector's peak is 0 dBi; the element of TR 38.901 has `gain: 8 dBi`");
    }
    return antenna;
  }

  List<Transmitter> transmitters(Value entry) {
    String name = name(entry);
    double powerDbm = entry.get(NodeKeys.SENT_POWER).number();
    double gainDbi = entry.get(NodeKeys.PEAK_GAIN).number();
    Optional<String> cell = NetworkBinding.cell(entry);
    Optional<Antenna> antenna = antenna(entry);
    checkOnePlace(entry, List.of("position", "mobility"));
    return movers(entry, name).stream()
        .map(
            node -> Transmitter.moving(node.name(), powerDbm, node.mobility()).withGainDbi(gainDbi))
        .map(transmitter -> cell.map(transmitter::withCell).orElse(transmitter))
        .map(transmitter -> antenna.map(transmitter::withAntenna).orElse(transmitter))
        .toList();
  }

  List<User> users(Value entry) {
    String name = name(entry);
    double share = entry.get(NodeKeys.SHARE).number();
    Map<Duration, Double> schedule = schedule(entry.get(NodeKeys.SHARE_SCHEDULE));
    double gainDbi = entry.get(NodeKeys.PEAK_GAIN).number();
    String surface =
        entry.has(NodeKeys.SERVING_SURFACE) ? entry.get(NodeKeys.SERVING_SURFACE).text() : null;
    Optional<String> cell = NetworkBinding.cell(entry);
    Optional<Antenna> antenna = antenna(entry);
    checkOnePlace(entry, List.of("position", "mobility", "sector"));
    List<User> users =
        entry.has(NodeKeys.SECTOR)
            ? List.of(User.covering(name, sector(entry.get(NodeKeys.SECTOR))))
            : movers(entry, name).stream().map(m -> User.moving(m.name(), m.mobility())).toList();
    return users.stream()
        .map(user -> user.withShare(share).withShareSchedule(schedule).withGainDbi(gainDbi))
        .map(user -> surface == null ? user : user.withSurface(surface))
        .map(user -> cell.map(user::withCell).orElse(user))
        .map(user -> antenna.map(user::withAntenna).orElse(user))
        .toList();
  }

  private static void checkOnePlace(Value entry, List<String> keys) {
    List<String> given = keys.stream().filter(entry::has).toList();
    if (given.isEmpty()) {
      entry.get("position").require("one of " + String.join(", ", keys));
    } else if (given.size() > 1) {
      entry.problem("has " + String.join(" and ", given) + "; keep only one of them");
    }
  }

  private List<Mover> movers(Value entry, String name) {
    List<Mover> movers = List.of();
    if (entry.has(NodeKeys.MOBILITY)) {
      movers = mobility.read(entry, name);
    } else if (entry.has("position")) {
      if (entry.keys().contains("count")) {
        entry.get("count").problem("needs a `mobility` that spreads the nodes, not one position");
      }
      movers = List.of(new Mover(name, Track.fixed(positions.read(entry.get("position")))));
    }
    // A stand-in lets the entry's other keys be checked as well.
    return movers.isEmpty() && entry.failed()
        ? List.of(new Mover(name, Track.fixed(Positions.STAND_IN)))
        : movers;
  }

  private static Map<Duration, Double> schedule(Value list) {
    Map<Duration, Double> schedule = new HashMap<>();
    for (Value step : list.items()) {
      Duration time = step.get("time").duration();
      double share = step.get("share").number();
      if (!step.failed() && schedule.put(time, share) != null) {
        step.get("time").problem("this time has a share already; keep one of them");
      }
    }
    return schedule;
  }

  private List<Vector3> sector(Value value) {
    double rangeM = value.get("r").number();
    value.get("theta").require("a span, such as [20 deg, 32 deg]");
    double[] theta = spanRad(value.get("theta"));
    double[] phi = spanRad(value.get("phi"));
    Integer anchors = value.has("anchors") ? value.get("anchors").integer() : null;
    List<Vector3> points =
        value.attempt(
            () -> {
              Sector sector = Sector.of(rangeM, theta[0], theta[1], phi[0], phi[1]);
              return (anchors == null ? sector : sector.withAnchors(anchors))
                  .points(positions.first(), wavelengthM);
            });
    return points == null ? List.of(Positions.STAND_IN) : points;
  }

  /** Reads one angle or {@code [from, to]}. */
  private static double[] spanRad(Value value) {
    List<Value> ends = value.isList() ? value.items() : List.of(value, value);
    if (ends.size() != 2) {
      value.problem("expected one angle or two, as in [20 deg, 32 deg]");
      return new double[2];
    }
    return ends.stream().mapToDouble(e -> Math.toRadians(e.number(0))).toArray();
  }
}
