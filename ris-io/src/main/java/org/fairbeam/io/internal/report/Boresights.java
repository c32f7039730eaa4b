package org.fairbeam.io.internal.report;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.fairbeam.mobility.Mobility;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Antenna;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.internal.Boresight;
import org.fairbeam.scenario.internal.Heading;
import org.fairbeam.scenario.internal.Scenery;

/** Which way the antennas of a scenario's nodes point, where that matters. */
final class Boresights {
  private record Node(String name, Mobility mobility, Optional<Antenna> antenna) {}

  private final Scenario scenario;
  private final Scenery scenery;
  private final double durationS;
  private final Map<String, Integer> surfaces = new HashMap<>();
  private final Map<String, Node> users = new HashMap<>();
  private final Map<String, Node> transmitters = new HashMap<>();
  private final IdentityHashMap<Node, Track> tracks = new IdentityHashMap<>();

  Boresights(Scenario scenario, Scenery scenery) {
    this.scenario = scenario;
    this.scenery = scenery;
    durationS = scenario.duration().map(length -> length.toNanos() / 1e9).orElse(86_400.0);
    scenario.surfaces().forEach(surface -> surfaces.put(surface.name(), surfaces.size()));
    scenario
        .users()
        .forEach(u -> users.put(u.name(), new Node(u.name(), u.mobility(), u.antenna())));
    scenario
        .transmitters()
        .forEach(t -> transmitters.put(t.name(), new Node(t.name(), t.mobility(), t.antenna())));
  }

  Optional<Vector3> ofUser(String name, double timeS) {
    return Optional.ofNullable(users.get(name)).flatMap(node -> of(node, timeS));
  }

  Optional<Vector3> ofTransmitter(String name, double timeS) {
    return Optional.ofNullable(transmitters.get(name)).flatMap(node -> of(node, timeS));
  }

  /** Returns a unit vector; nothing for an antenna that is alike in all directions. */
  private Optional<Vector3> of(Node node, double timeS) {
    return node.antenna
        .filter(antenna -> antenna.isArray() || antenna.pattern() != Antenna.Pattern.ISOTROPIC)
        .map(
            antenna ->
                Boresight.of(
                    antenna,
                    track(node).position(timeS),
                    () -> new Heading(track(node), false, durationS).at(timeS),
                    () -> target(node, antenna, timeS)))
        .filter(way -> way.length() > 0)
        .map(way -> way.times(1 / way.length()));
  }

  private Vector3 target(Node node, Antenna antenna, double timeS) {
    String name = antenna.targetName().orElse(scenario.surfaces().get(0).name());
    Node user = users.get(name);
    Node other = user == null || user.equals(node) ? transmitters.get(name) : user;
    return other == null || surfaces.containsKey(name)
        ? scenery.position(surfaces.getOrDefault(name, 0), timeS)
        : track(other).position(timeS);
  }

  private Track track(Node node) {
    return tracks.computeIfAbsent(node, key -> node.mobility.track(scenario.seed(), node.name));
  }
}
