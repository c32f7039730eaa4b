package org.fairbeam.io.internal.report;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fairbeam.channel.internal.obstacle.Solid;
import org.fairbeam.io.internal.page.Format;
import org.fairbeam.io.internal.page.Raster;
import org.fairbeam.io.internal.results.Controls;
import org.fairbeam.io.internal.results.MapCsv;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.scenario.internal.PresenceCounter;
import org.fairbeam.scenario.internal.Scenery;
import org.fairbeam.scenario.internal.Sight;
import org.fairbeam.simulation.Reading;

/**
 * Chooses the part of the world that a report's coverage maps show, a plane and a window in it, and
 * places things there. Maps are drawn during the run, so the choice is made before it, from a look
 * at the users' tracks.
 */
final class MapLayout {
  /** What an antenna would receive at the middle of each cell, row after row from below. */
  record CoverageMap(int columns, List<MapCsv.Point> points) {
    JsonObject raster(ToDoubleFunction<MapCsv.Point> value) {
      return Raster.of(columns, points.size() / columns, at -> value.applyAsDouble(points.get(at)));
    }
  }

  private static final int PROBED_USERS = 1000;
  private static final int PROBES = 30_000;
  private static final int PROBES_PER_USER = 500;
  private static final int ROUTE_STEPS = 200;

  /** A transmitter that would make the window this many times larger is shown at its edge. */
  private static final double MOST_GROWTH = 1.6;

  final Scenario scenario;
  final Scenery scenery;
  final Boresights boresights;
  final Plane plane;
  final Window window;

  /** The transmitters' tracks, in the scenario's order. */
  final List<Track> transmitters;

  /** The most users that are present together. */
  final long usersAtOnce;

  private final double durationS;
  private final double farthestOffPlaneM;

  MapLayout(Scenario scenario, double durationS) {
    this.scenario = scenario;
    this.durationS = durationS;
    scenery = Scenery.of(scenario);
    boresights = new Boresights(scenario, scenery);
    transmitters =
        scenario.transmitters().stream()
            .map(source -> source.mobility().track(scenario.seed(), source.name()))
            .toList();
    PresenceCounter census = new PresenceCounter(0, durationS);
    usersAtOnce = census.peak(scenario.users(), User::mobility, user -> 1).count();
    List<Vector3> users = probeUsers(census);
    plane = Plane.fit(users, scenario.surfaces().get(0));
    farthestOffPlaneM =
        users.stream().mapToDouble(user -> Math.abs(plane.heightM(user))).max().orElse(0);

    List<double[]> points = new ArrayList<>(users.stream().map(plane::project).toList());
    for (int surface = 0; surface < scenario.surfaces().size(); surface++) {
      points.addAll(outline(surface, 0));
      points.addAll(route(surface));
    }
    Window tight = Window.around(points);
    double mostArea = users.isEmpty() ? Double.MAX_VALUE : MOST_GROWTH * tight.framed().area();
    for (Track track : transmitters) {
      Window wider = tight;
      for (Vector3 position : probe(track, 16)) {
        wider = wider.including(plane.project(position));
      }
      tight = wider.framed().area() <= mostArea ? wider : tight;
    }
    window = tight.framed();
  }

  private List<Vector3> probeUsers(PresenceCounter census) {
    List<User> users = scenario.users().stream().filter(u -> census.appears(u.mobility())).toList();
    int count = Math.min(PROBED_USERS, users.size());
    List<Vector3> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      User user = users.get((int) ((long) i * users.size() / count));
      Track track = user.mobility().track(scenario.seed(), user.name());
      List<Vector3> visited = probe(track, Math.min(PROBES_PER_USER, PROBES / count));
      points.addAll(visited);
      if (!visited.isEmpty()) {
        user.anchorOffsets().forEach(offset -> points.add(visited.get(0).plus(offset)));
      }
    }
    return points;
  }

  /** Returns where a node is at even steps, and both ends of a visit that falls between two. */
  private List<Vector3> probe(Track track, int steps) {
    List<Vector3> points = new ArrayList<>();
    for (int step = 0; step <= (durationS > 0 ? steps : 0); step++) {
      double timeS = durationS * step / steps;
      double nextS = Math.min(durationS, durationS * (step + 1) / steps);
      if (track.isPresent(timeS)) {
        points.add(track.position(timeS));
      } else if (!track.isPresent(nextS)) {
        double arrivalS = track.straightUntil(timeS);
        if (timeS < arrivalS && arrivalS < nextS) {
          points.addAll(List.of(track.position(arrivalS), track.position(nextS)));
        }
      }
    }
    return points;
  }

  /** Returns how many cells the transmitters form. */
  static int cells(Scenario scenario) {
    return (int) scenario.transmitters().stream().map(Transmitter::cell).distinct().count();
  }

  /** Returns the way that a surface goes, as seen in the plane; nothing if it has no mobility. */
  List<double[]> route(int index) {
    Surface surface = scenario.surfaces().get(index);
    return surface.mobility().stream()
        .flatMap(
            mobility ->
                probe(mobility.track(scenario.seed(), surface.name()), ROUTE_STEPS).stream())
        .map(plane::project)
        .toList();
  }

  /** Returns a surface's four corners as seen in the plane. */
  List<double[]> outline(int index, double timeS) {
    Surface surface = scenario.surfaces().get(index);
    double spacingM = surface.spacingM(scenario.wavelengthM());
    double radiusM = Math.hypot(surface.columns(), surface.rows()) * spacingM / 2;
    double phiRad = Math.atan2(surface.rows(), surface.columns());
    double cos = Math.cos(scenery.turnRad(index, timeS));
    double sin = Math.sin(scenery.turnRad(index, timeS));
    return Stream.of(phiRad, Math.PI - phiRad, Math.PI + phiRad, -phiRad)
        .map(corner -> surface.pointAt(radiusM, Math.PI / 2, corner).minus(surface.position()))
        .map(to -> new Vector3(cos * to.x() - sin * to.y(), sin * to.x() + cos * to.y(), to.z()))
        .map(to -> plane.project(scenery.position(index, timeS).plus(to)))
        .toList();
  }

  /**
   * Returns where all that shapes a map stands and points at a time, for comparing with another.
   */
  List<Object> arrangement(double timeS) {
    List<Object> state = new ArrayList<>();
    for (int i = 0; i < transmitters.size(); i++) {
      state.add(
          transmitters.get(i).isPresent(timeS)
              ? List.of(
                  transmitters.get(i).position(timeS),
                  boresights.ofTransmitter(scenario.transmitters().get(i).name(), timeS))
              : List.of());
    }
    if (scenery.moves()) {
      for (int i = 0; i < scenario.surfaces().size(); i++) {
        state.add(
            scenery.isPresent(i, timeS)
                ? List.of(scenery.position(i, timeS), scenery.turnRad(i, timeS))
                : List.of());
      }
      scenery.obstacles(timeS).forEach(obstacle -> state.add(Solid.of(obstacle).feet().get(0)));
    }
    return state;
  }

  /** Returns a coverage map of about so many square cells. */
  CoverageMap map(int cells, Function<Vector3, Reading> probe) {
    int columns = columns(cells);
    int rows = Math.max(1, (int) Math.round(columns * window.height() / window.width()));
    List<MapCsv.Point> points = new ArrayList<>(columns * rows);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        points.add(
            MapCsv.Point.of(
                probe.apply(
                    plane.point(
                        window.left() + (column + 0.5) / columns * window.width(),
                        window.bottom() + (row + 0.5) / rows * window.height()))));
      }
    }
    return new CoverageMap(columns, points);
  }

  private int columns(int cells) {
    return (int) Math.round(Math.sqrt(cells * window.width() / window.height()));
  }

  /** Returns what a map shows, and what it does not. */
  String describe(int cells) {
    double cellM = window.width() / columns(cells);
    StringBuilder text = new StringBuilder("What a 0 dBi antenna receives in ");
    text.append(plane.describe()).append(", from the same model as the log");
    if (!Sight.scatteredHops(scenario).isEmpty()) {
      text.append(" but without multipath, fading and shadowing");
    } else if (scenario.fading().isPresent() || scenario.shadowing().isPresent()) {
      text.append(" but without fading and shadowing");
    }
    text.append(", computed every ").append(Format.significant(cellM, 2)).append(" m.");
    if (cells(scenario) > 1) {
      text.append(
          " It listens to the strongest cell, and the others interfere while they serve users.");
    }
    if (Controls.takeTurns(scenario)) {
      text.append(" Of a surface that takes turns it gets the mean, and a user only its own turn.");
    }
    if (scenario.access() != Access.BROADCAST
        && MapBudget.antennas(scenario) > scenario.transmitters().size()) {
      text.append(" An array aims its whole power at each point of the map.");
    }
    if (cellM > MapBudget.beamwidthRad(scenario) * window.width() / 3) {
      text.append(" Beams are narrower than that, so the map may miss their peaks.");
    }
    if (farthestOffPlaneM > cellM) {
      text.append(" Users lie up to ").append(Format.significant(farthestOffPlaneM, 2));
      text.append(" m off this plane.");
    }
    return text.toString();
  }
}
