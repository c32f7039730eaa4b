package org.fairbeam.io.internal.scenario;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.List;
import org.fairbeam.io.internal.bind.Value;
import org.fairbeam.mobility.Circle;
import org.fairbeam.mobility.Mobility;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.mobility.Waypoints;
import org.jspecify.annotations.Nullable;

/** Reads the models whose path is given: a line, waypoints or a circle. Null means a mistake. */
final class PathBinding {
  private final Positions positions;

  PathBinding(Positions positions) {
    this.positions = positions;
  }

  @Nullable Mobility constantVelocity(Value value) {
    Vector3 start = positions.read(value.get("start"));
    Vector3 velocityMps = Positions.vector(value.get("velocity"));
    return value.attempt(() -> Track.constantVelocity(start, velocityMps));
  }

  @Nullable Mobility waypoints(Value value) {
    Waypoints.Builder path = Waypoints.builder();
    Value speed = value.get("speed");
    double speedMps = speed.isPresent() ? speed.number() : Double.NaN;
    if (speedMps <= 0) {
      speed.problem("must be above 0");
    }
    Value points = value.get("points");
    points.require("a list of {time, position}, or of positions with a `speed`");
    List<Vector3> visited = new ArrayList<>();
    for (Value point : points.items()) {
      visited.add(add(point, path, speed.failed() ? 1 : speedMps, visited.isEmpty()));
    }
    boolean loops = value.get("loop").bool();
    return value.attempt(
        () -> {
          if (loops && speedMps > 0 && !visited.isEmpty()) {
            path.to(visited.get(0), speedMps);
          }
          return (loops ? path.loop() : path).build();
        });
  }

  /** Adds a bare position or {@code {position, time or speed, pause}}, and returns the position. */
  private Vector3 add(Value point, Waypoints.Builder path, double speedMps, boolean first) {
    boolean bare = point.isList() || point.keys().contains("r") || point.keys().contains("x");
    Vector3 position = positions.waypoint(bare ? point : point.get("position"));
    boolean timed = !bare && point.has("time");
    boolean paced = !bare && point.has("speed");
    if (timed && paced) {
      point.problem("has a time and a speed; keep only one of them");
    } else if (timed) {
      double timeS = point.get("time").number();
      point.get("time").attempt(() -> path.at(timeS, position));
    } else if (paced || first || speedMps > 0) {
      double legMps = paced ? point.get("speed").number() : speedMps;
      point.attempt(() -> first ? path.at(0, position) : path.to(position, legMps));
    } else if (bare) {
      point.problem("has no time; give the path a `speed`, or write {time, position}");
    } else {
      point.get("time").require("a time of arrival, or a `speed`");
    }
    if (!bare && point.has("pause")) {
      double pauseS = point.get("pause").number();
      point.attempt(() -> path.pause(pauseS));
    }
    return position;
  }

  /** Several nodes on one circle start at random angles, unless told otherwise. */
  @Nullable Mobility circle(Value value, boolean several) {
    Vector3 centre = positions.read(value.get("centre"));
    double radiusM = value.get("radius").number();
    double speedMps = value.get("speed").number();
    boolean clockwise = value.get("clockwise").bool();
    Value start = value.get("start_angle");
    boolean random = start.isPresent() ? Ascii.equalsIgnoreCase(start.peek(), "random") : several;
    double startRad = random ? 0 : Math.toRadians(start.number(0));
    if (random) {
      start.choice(start.words(), "random", "");
    }
    return value.attempt(
        () -> {
          Circle circle = Circle.around(centre, radiusM, speedMps).withStartAngle(startRad);
          Circle directed = clockwise ? circle.clockwise() : circle;
          return random ? directed.withRandomStart() : directed;
        });
  }
}
