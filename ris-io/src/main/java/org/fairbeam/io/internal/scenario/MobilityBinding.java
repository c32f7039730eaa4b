package org.fairbeam.io.internal.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fairbeam.io.internal.bind.Value;
import org.fairbeam.mobility.Interval;
import org.fairbeam.mobility.Mobility;
import org.fairbeam.mobility.ReferencePointGroup;
import org.fairbeam.mobility.Track;
import org.fairbeam.scenario.internal.key.MobilityKeys;
import org.fairbeam.scenario.internal.key.NodeKeys;
import org.jspecify.annotations.Nullable;

/** Reads the {@code mobility} and {@code count} of a node, surface or obstacle. */
final class MobilityBinding {
  /** One of the nodes that an entry stands for. */
  record Mover(String name, Mobility mobility) {}

  private final PathBinding paths;
  private final RandomModelBinding random;
  private final Map<String, Mobility> referencePoints = new HashMap<>();

  MobilityBinding(Positions positions) {
    paths = new PathBinding(positions);
    random = new RandomModelBinding(positions);
  }

  /** Returns the nodes of a list entry that has a {@code mobility}; none after a mistake. */
  List<Mover> read(Value entry, String name) {
    Value value = entry.get("mobility");
    String model = chosenModel(value, MobilityKeys.MODELS);
    if (model.equals(MobilityKeys.TRACE)) {
      if (entry.has("count")) {
        entry.get("count").problem("a trace brings its own nodes; choose among them with `node`");
      }
      return TraceBinding.read(value, name);
    }
    List<String> names = names(entry, name);
    Mobility mobility = model(value, model, name, entry.has("count"));
    if (mobility instanceof Track && names.size() > 1) {
      entry.get("count").warn("this model is not random, so all these nodes move as one");
    }
    return mobility == null ? List.of() : names.stream().map(n -> new Mover(n, mobility)).toList();
  }

  /** Returns the mobility of a surface, of which there is only one; null after a mistake. */
  @Nullable Mobility readOne(Value value, String name) {
    return one(value, MobilityKeys.MODELS, name, "surface");
  }

  private @Nullable Mobility one(Value value, List<String> models, String name, String follower) {
    String model = chosenModel(value, models);
    if (!model.equals(MobilityKeys.TRACE)) {
      return model(value, model, name, false);
    }
    List<Mover> nodes = TraceBinding.read(value, name);
    if (nodes.size() > 1) {
      value.problem("a " + follower + " follows one node; name it with `node`");
    }
    return nodes.size() == 1 ? nodes.get(0).mobility() : null;
  }

  /** Reads the required {@code model}, which decides the other keys; "" after a mistake. */
  static String chosenModel(Value value, List<String> allowed) {
    String model = value.get("model").choice(allowed);
    value.declare(MobilityKeys.of(model));
    return model;
  }

  /** Numbers the nodes from 1, so that a larger count leaves the first ones' walks as they were. */
  private static List<String> names(Value entry, String name) {
    if (!entry.has("count")) {
      return List.of(name);
    }
    int count = entry.get("count").integer();
    if (count < 1 || count > NodeKeys.MAX_COUNT) {
      entry.get("count").problem("must be from 1 to the limit of " + NodeKeys.MAX_COUNT);
      return List.of();
    }
    String stem = name.matches(".*\\d") ? name + "-" : name;
    return IntStream.rangeClosed(1, count).mapToObj(number -> stem + number).toList();
  }

  private @Nullable Mobility model(Value value, String model, String name, boolean several) {
    return switch (model) {
      case "constant-velocity" -> paths.constantVelocity(value);
      case "waypoints" -> paths.waypoints(value);
      case "circle" -> paths.circle(value, several);
      case "random-waypoint" -> random.waypoint(value, 0);
      case "random-walk" -> random.walk(value);
      case "random-direction" -> random.direction(value);
      case "gauss-markov" -> random.gaussMarkov(value);
      case "manhattan-grid" -> random.manhattan(value);
      case MobilityKeys.GROUP -> group(value, name);
      default -> {
        value.ignoreUnknownKeys();
        yield null;
      }
    };
  }

  private @Nullable Mobility group(Value value, String entryName) {
    String name = value.get("group").text(entryName);
    double radiusM = value.get("radius").number();
    Interval speedMps = RandomModelBinding.interval(value.get("member_speed"));
    Mobility reference = referencePoint(value, name, radiusM);
    return reference == null
        ? null
        : value.attempt(
            () -> ReferencePointGroup.around(name, reference, radiusM).withMemberSpeed(speedMps));
  }

  /** The first entry of a group says how its reference point moves; later ones need not. */
  private @Nullable Mobility referencePoint(Value value, String group, double radiusM) {
    boolean known = referencePoints.containsKey(group);
    if (known && !value.has("reference") && !value.has("area")) {
      return referencePoints.get(group);
    }
    Mobility own =
        value.has("reference")
            ? one(
                value.get("reference"),
                MobilityKeys.MODELS.stream().filter(m -> !m.equals(MobilityKeys.GROUP)).toList(),
                group,
                "group")
            : random.waypoint(value, Math.max(radiusM, 0));
    if (own == null) {
      // A stand-in spares the group's later entries a second message.
      referencePoints.putIfAbsent(group, Track.fixed(Positions.STAND_IN));
      return null;
    }
    Mobility first = referencePoints.putIfAbsent(group, own);
    if (first != null && !first.equals(Track.fixed(Positions.STAND_IN)) && !alike(first, own)) {
      value.problem(
          "an earlier entry moves the reference point of group '"
              + group
              + "' differently; keep only group, radius and member_speed here, or rename the group");
    }
    return own;
  }

  /** Compares walks rather than text, which may spell one model in many ways. */
  private static boolean alike(Mobility one, Mobility other) {
    Track a = one.track(0, "");
    Track b = other.track(0, "");
    return DoubleStream.of(0, 1.7, 31, 997).allMatch(t -> a.position(t).equals(b.position(t)));
  }
}
