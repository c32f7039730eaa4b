package org.fairbeam.io.internal.report;

import com.google.common.primitives.Doubles;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.io.internal.page.Chart;
import org.fairbeam.io.internal.page.Format;
import org.fairbeam.io.internal.page.Json;
import org.fairbeam.io.internal.results.Controls;
import org.fairbeam.io.internal.results.MapCsv;
import org.fairbeam.io.internal.results.Rates;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.scenario.internal.Sight;
import org.fairbeam.simulation.Reading;
import org.fairbeam.simulation.Sample;

/** The scene over its coverage map, at one instant or at many that a slider plays. */
final class SceneChart extends Chart<SceneChart> {
  static final int MOST_USERS = 200;
  static final int MOST_TRANSMITTERS = 32;
  private static final int MOST_SECTORS = 16;
  private static final int MOST_MOVING = 100;

  /** What a raster makes of the infinite SIR of a point at which nothing interferes. */
  private static final double HIGHEST_DB = 327.67;

  private final MapLayout layout;
  private final Scenario scenario;
  private final Map<String, Integer> users = new HashMap<>();
  private final List<String> surfaceNames;
  private final List<String> leaders;
  private final List<Integer> movingSurfaces;
  private final List<Integer> movingObstacles;
  private final boolean hasCells;
  private final boolean withSinr;
  private final boolean withLinks;
  private final boolean reportsSight;
  private final String obstaclesLeftOut;
  private int maps;
  private boolean crowded;

  SceneChart(String title, MapLayout layout) {
    super("scene", title, "raster.js");
    this.layout = layout;
    scenario = layout.scenario;
    List<Surface> surfaces = scenario.surfaces();
    surfaceNames = surfaces.stream().map(Surface::name).toList();
    leaders = surfaces.stream().map(surface -> scenario.leaderOf(surface).name()).toList();
    movingSurfaces = indices(surfaces, surface -> surface.mobility().isPresent());
    List<Integer> moving = indices(scenario.obstacles(), o -> o.mobility().isPresent());
    movingObstacles = moving.subList(0, Math.min(MOST_MOVING, moving.size()));
    hasCells = MapLayout.cells(scenario) > 1;
    withSinr = hasCells || (scenario.isNetwork() && scenario.bandwidthHz().isPresent());
    withLinks = hasCells || Controls.of(scenario).count() > 1;
    reportsSight = Sight.isReported(scenario);

    Window window = layout.window;
    set("x", layout.plane.acrossAxis().between(window.left(), window.right()).json());
    set("y", layout.plane.upAxis().between(window.bottom(), window.top()).json());
    set("users", List.of()).set("tracks", List.of());
    set("ratio", Rates.ratioName(scenario)).set("interference", hasCells);
    set(
        "transmitters",
        scenario.transmitters().stream().limit(MOST_TRANSMITTERS).map(Transmitter::name).toList());
    set("surfaces", List.of());
    for (int i = 0; i < surfaces.size(); i++) {
      JsonObject surface =
          movingSurfaces.contains(i) ? Json.object("route", layout.route(i)) : pose(i, 0);
      surface = surfaces.get(i).isEnabled() ? surface : new JsonObject();
      surface.add("name", Json.of(surfaceNames.get(i)));
      add("surfaces", surface);
    }
    scenario.users().stream()
        .filter(user -> user.anchorOffsets().size() > 1)
        .limit(MOST_SECTORS)
        .forEach(this::sector);
    ObstaclePaths fixed =
        inView(scenario.obstacles().stream().filter(obstacle -> obstacle.mobility().isEmpty()));
    set("obstacles", fixed.json());
    obstaclesLeftOut =
        fixed.remark()
            + (moving.size() > MOST_MOVING
                ? " The first " + MOST_MOVING + " obstacles on the move are drawn."
                : "");
  }

  private static <T> List<Integer> indices(List<T> items, Predicate<T> wanted) {
    return IntStream.range(0, items.size()).filter(i -> wanted.test(items.get(i))).boxed().toList();
  }

  private ObstaclePaths inView(Stream<Obstacle> obstacles) {
    return new ObstaclePaths(obstacles, layout.plane, layout.window);
  }

  private JsonObject pose(int surface, double timeS) {
    Vector3 normal = layout.scenery.normal(surface, timeS);
    return Json.object(
        "id",
        surface,
        "at",
        layout.plane.project(layout.scenery.position(surface, timeS)),
        "facing",
        layout.plane.project(normal.times(1 / normal.length())),
        "corners",
        layout.outline(surface, timeS));
  }

  /** Returns how many points each instant holds for the surfaces and obstacles that move. */
  int movingCorners() {
    return 4 * (movingSurfaces.size() + movingObstacles.size());
  }

  private void sector(User user) {
    Vector3 middle = user.mobility().track(layout.scenario.seed(), user.name()).position(0);
    user.anchorOffsets().forEach(to -> add("anchors", layout.plane.project(middle.plus(to))));
  }

  /** Adds the coverage map that the following instants show. */
  SceneChart map(MapLayout.CoverageMap map) {
    maps++;
    if (withSinr) {
      add("sinrMaps", map.raster(MapCsv.Point::sinrDb));
    }
    return add("maps", map.raster(MapCsv.Point::powerDbm));
  }

  /** Adds an instant; the age is that of the positions behind the phases in force, or NaN. */
  SceneChart instant(Sample sample, double beamAgeS) {
    double timeS = sample.timeS();
    crowded |= sample.readings().size() > MOST_USERS;
    List<double[]> sources = new ArrayList<>();
    Map<Optional<String>, Integer> sourceOfCell = new HashMap<>();
    for (int i = 0; i < Math.min(MOST_TRANSMITTERS, layout.transmitters.size()); i++) {
      Track track = layout.transmitters.get(i);
      Transmitter source = scenario.transmitters().get(i);
      if (track.isPresent(timeS)) {
        sourceOfCell.putIfAbsent(source.cell(), i);
        double[] at = layout.plane.project(track.position(timeS));
        double[] way = way(layout.boresights.ofTransmitter(source.name(), timeS));
        sources.add(Doubles.concat(new double[] {i}, at, way));
      }
    }
    JsonObject instant = Json.object("timeS", timeS, "ageS", beamAgeS, "map", maps - 1);
    instant.add(
        "users",
        Json.of(
            sample.readings().stream()
                .limit(MOST_USERS)
                .map(reading -> user(reading, sourceOfCell, timeS))
                .toList()));
    instant.add("transmitters", Json.of(sources));
    Set<String> busy = busy(sample);
    addAny(instant, "idle", indices(leaders, leader -> !busy.contains(leader)));
    addAny(
        instant,
        "surfaces",
        movingSurfaces.stream()
            .filter(i -> layout.scenery.isPresent(i, timeS))
            .map(i -> pose(i, timeS))
            .toList());
    ObstaclePaths passing =
        inView(movingObstacles.stream().flatMap(i -> layout.scenery.obstacle(i, timeS).stream()));
    if (!passing.isEmpty()) {
      instant.add("obstacles", passing.json());
    }
    addAny(
        instant,
        "hidden",
        sample.readings().stream()
            .limit(MOST_USERS)
            .filter(reading -> reportsSight && !reading.hasLineOfSight())
            .map(reading -> index(reading.user()))
            .toList());
    return add("instants", instant);
  }

  private static void addAny(JsonObject instant, String key, List<?> items) {
    if (!items.isEmpty()) {
      instant.add(key, Json.of(items));
    }
  }

  /** Returns the controllers to which some user belongs. */
  static Set<String> busy(Sample sample) {
    return sample.readings().stream()
        .flatMap(reading -> reading.surface().stream())
        .collect(Collectors.toSet());
  }

  /** Returns index, u, v and power; then, as far as needed, SINR, surface, source and boresight. */
  private double[] user(
      Reading reading, Map<Optional<String>, Integer> sourceOfCell, double timeS) {
    double[] at = layout.plane.project(reading.position());
    double[] always = {index(reading.user()), at[0], at[1], Json.round(reading.powerDbm(), 2)};
    double[] way = way(layout.boresights.ofUser(reading.user(), timeS));
    if (!withSinr && !withLinks && way.length == 0) {
      return always;
    }
    double[] link = {
      withSinr ? Json.round(Math.min(HIGHEST_DB, reading.sinrDb()), 2) : Double.NaN,
      withLinks ? reading.surface().map(surfaceNames::indexOf).orElse(-1) : -1,
      hasCells ? sourceOfCell.getOrDefault(reading.cell(), -1) : -1
    };
    return Doubles.concat(always, link, way);
  }

  private double[] way(Optional<Vector3> boresight) {
    return boresight.map(layout.plane::project).orElse(new double[0]);
  }

  /** Adds a stretch of a track, as points of u, v and time. */
  SceneChart track(String user, List<double[]> points) {
    return add("tracks", Json.object("user", index(user), "points", points));
  }

  /** Gives these users the first colours, in this order, as in the page's other charts. */
  SceneChart colours(List<String> names) {
    return set("colours", names.stream().map(this::index).toList());
  }

  /** Returns what the lines mean, and what was left out to keep the page small. */
  String remarks() {
    return (withLinks ? " An orange line joins a user to its surface" : "")
        + (hasCells ? ", and a dotted one to its cell." : withLinks ? "." : "")
        + (crowded ? " The first " + MOST_USERS + " users present are drawn." : "")
        + (layout.transmitters.size() > MOST_TRANSMITTERS
            ? " The first " + MOST_TRANSMITTERS + " transmitters are drawn."
            : "")
        + obstaclesLeftOut;
  }

  private int index(String user) {
    if (users.putIfAbsent(user, users.size()) == null) {
      add("users", Format.name(user));
    }
    return users.getOrDefault(user, 0);
  }
}
