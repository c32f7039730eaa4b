package org.fairbeam.io.scenario;

import java.util.List;
import org.fairbeam.io.internal.bind.Quantity;
import org.fairbeam.io.internal.bind.Value;
import org.fairbeam.mobility.Mobility;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.mobility.Waypoints;

/** Reads the {@code mobility} of a user or transmitter. */
final class MobilityBinding {
  /** One of the nodes that an entry stands for. */
  record Mover(String name, Mobility mobility) {}

  private final Positions positions;

  MobilityBinding(Positions positions) {
    this.positions = positions;
  }

  /** Returns the nodes of a list entry that has a {@code mobility}; none after a mistake. */
  List<Mover> read(Value entry, String name) {
    Value mobility = entry.get("mobility");
    if (mobility.get("model").choice(List.of("waypoints")).isEmpty()) {
      mobility.ignoreUnknownKeys();
      return List.of();
    }
    Waypoints.Builder path = Waypoints.builder();
    mobility.get("points").require("a list of {time, position}");
    for (Value point : mobility.get("points").items()) {
      double timeS = point.get("time").number(Quantity.TIME);
      Vector3 position = positions.waypoint(point.get("position"));
      point.attempt(() -> path.at(timeS, position));
    }
    Mobility track = mobility.attempt(path::build);
    return track == null ? List.of() : List.of(new Mover(name, track));
  }
}
