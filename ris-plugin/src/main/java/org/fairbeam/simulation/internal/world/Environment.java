package org.fairbeam.simulation.internal.world;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.channel.internal.Patches;
import org.fairbeam.channel.internal.PlacedAntenna;
import org.fairbeam.channel.internal.Pose;
import org.fairbeam.channel.internal.Propagation;
import org.fairbeam.channel.internal.fading.FadedPropagation;
import org.fairbeam.channel.internal.fading.Multipath;
import org.fairbeam.channel.internal.field.LineOfSight;
import org.fairbeam.channel.internal.field.Medium;
import org.fairbeam.channel.internal.field.SurfaceChannel;
import org.fairbeam.channel.internal.obstacle.Mounting;
import org.fairbeam.channel.internal.obstacle.Obstacles;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.internal.Scenery;
import org.fairbeam.scenario.internal.Sight;

/** The scenario's surfaces and obstacles at a time, as the propagation among them. */
public final class Environment {
  private static final double TURN_STEP_S = 5e-3;
  private static final Track STAYING = Track.fixed(Vector3.ZERO);

  private record Moment(
      double timeS, Propagation geometry, Propagation scattered, Propagation truth) {}

  public final boolean hasDirectPath;

  private final Scenario scenario;
  private final Scenery scenery;
  private final boolean moves;
  private final boolean scatters;
  private final boolean obstaclesMove;
  private final List<String> names;
  private final List<Panel> atStart;
  private final Collection<List<Integer>> byController;
  private final Multipath multipath;
  private final Multipath ifBlocked;
  private final Obstacles fixedObstacles;
  private final Presence<Integer> movingObstacles = new Presence<>(this::comingsAndGoings, i -> {});

  // As they were at the time last asked for.
  private Medium medium;
  private List<SurfaceChannel> channels = new ArrayList<>();
  private Moment last;

  Environment(Scenario scenario) {
    this.scenario = scenario;
    hasDirectPath = scenario.hasDirectPath();
    scenery = Scenery.of(scenario);
    moves = scenery.moves();
    scatters = !Sight.scatteredHops(scenario).isEmpty();
    obstaclesMove = scenario.obstacles().stream().anyMatch(o -> o.mobility().isPresent());
    names = scenario.surfaces().stream().map(Surface::name).toList();
    byController =
        IntStream.range(0, names.size())
            .boxed()
            .collect(groupingBy(i -> scenario.leaderOf(scenario.surfaces().get(i)).name()))
            .values();
    double wavelengthM = scenario.wavelengthM();
    atStart =
        scenario.surfaces().stream()
            .map(
                s ->
                    Panel.of(
                        s.position(), s.normal(), s.rows(), s.columns(), s.spacingM(wavelengthM)))
            .collect(toCollection(ArrayList::new));
    multipath = multipath(scenario.multipath());
    ifBlocked = multipath(Sight.kFactorsIfBlockedDb(scenario));
    List<Obstacle> obstacles = scenario.obstacles();
    fixedObstacles = Obstacles.of(obstacles, scenario.hasDiffraction());
    IntStream.range(0, obstacles.size())
        .filter(i -> obstacles.get(i).mobility().isPresent())
        .forEach(movingObstacles::wake);
    medium = medium(0);
    for (Surface surface : scenario.surfaces()) {
      channels.add(
          new SurfaceChannel(
              atStart.get(channels.size()),
              surface.elementExponent(),
              surface.reflectionLossDb(),
              medium));
    }
    channels = placed(medium, 0);
    last = moment(0);
  }

  /** Puts a surface that is at rest elsewhere, to try a site. A run never does. */
  public void remount(int surface, Vector3 position, Vector3 normal) {
    Panel was = atStart.get(surface);
    atStart.set(surface, Panel.of(position, normal, was.rows(), was.columns(), was.spacingM()));
    channels = placed(medium, last.timeS);
    last = moment(last.timeS);
  }

  /** Returns what can be computed from positions. */
  public Propagation geometry(double timeS) {
    return at(timeS).geometry;
  }

  /**
   * Returns the geometry with its multipath, but without the fading and shadowing of whole beams.
   */
  public Propagation scattered(double timeS) {
    return at(timeS).scattered;
  }

  /** Returns what really happens. It is the same object as the geometry if nothing is random. */
  public Propagation truth(double timeS) {
    return at(timeS).truth;
  }

  /** Returns the geometry with free space on the way out of the surfaces, for their patterns. */
  public Propagation openAir(double timeS) {
    at(timeS);
    Medium open = medium.openBeyondSurfaces();
    return new LineOfSight(open, false, placed(open, timeS))
        .with(onTheWayIn(scenario.multipath()), onTheWayIn(Sight.kFactorsIfBlockedDb(scenario)));
  }

  private Multipath onTheWayIn(Map<Hop, Double> kFactorsDb) {
    return multipath(Maps.filterKeys(kFactorsDb, Hop.TO_SURFACE::equals));
  }

  private Multipath multipath(Map<Hop, Double> kFactorsDb) {
    return new Multipath(kFactorsDb, scenario.wavelengthM(), scenario.seed(), names);
  }

  /** Returns the obstacles at rest. */
  public Obstacles fixedObstacles() {
    return fixedObstacles;
  }

  /** Returns all obstacles as they stand at a time. */
  public Obstacles obstacles(double timeS) {
    at(timeS);
    return medium.obstacles();
  }

  /** Returns a surface as one end of hops. */
  public Mounting mounting(int surface, double timeS) {
    at(timeS);
    return channels.get(surface).mounting();
  }

  /** Returns whether a hop at a surface takes its blocked law, and so is wholly diffuse. */
  boolean isBlocked(PlacedAntenna antenna, Hop hop, int surface, double timeS) {
    at(timeS);
    return channels.get(surface).isBlocked(antenna, hop);
  }

  /** Returns whether any hop has a diffuse field, always or while it is blocked. */
  public boolean scatters() {
    return scatters;
  }

  /** Returns whether any surface or obstacle moves. */
  public boolean moves() {
    return moves;
  }

  /** Returns whether any path has fading, shadowing or multipath. */
  public boolean isRandom() {
    return !last.truth.equals(last.geometry);
  }

  public boolean isPresent(int surface, double timeS) {
    return scenery.isPresent(surface, timeS);
  }

  /** Returns how far a surface has come since time 0. */
  public Pose pose(int surface, double timeS) {
    return scenario.surfaces().get(surface).mobility().isEmpty()
        ? Pose.AT_REST
        : new Pose(
            atStart.get(surface).centre(),
            scenery.position(surface, timeS),
            scenery.turnRad(surface, timeS));
  }

  /** Returns the velocity of the point that is at a position and fixed to a surface. */
  public Vector3 carriedVelocity(int surface, Vector3 position, double timeS) {
    double endS = Math.max(timeS, 2 * TURN_STEP_S);
    double recent = turnedRad(surface, endS);
    double earlier = turnedRad(surface, endS - TURN_STEP_S);
    // The lesser of two steps, so that a sharp corner does not pass for a lasting spin.
    double radiansPerS = (Math.abs(recent) < Math.abs(earlier) ? recent : earlier) / TURN_STEP_S;
    Vector3 arm = position.minus(scenery.position(surface, timeS));
    return scenery.velocity(surface, timeS).plus(new Vector3(0, 0, radiansPerS).cross(arm));
  }

  private double turnedRad(int surface, double endS) {
    return Math.IEEEremainder(
        scenery.turnRad(surface, endS) - scenery.turnRad(surface, endS - TURN_STEP_S), 2 * Math.PI);
  }

  private Moment at(double timeS) {
    if (moves && timeS != last.timeS) {
      medium = obstaclesMove ? medium(timeS) : medium;
      channels = placed(medium, timeS);
      last = moment(timeS);
    }
    return last;
  }

  /** An obstacle that follows a random model is always there. */
  private Track comingsAndGoings(int obstacle) {
    return scenario.obstacles().get(obstacle).mobility().orElse(STAYING) instanceof Track track
        ? track
        : STAYING;
  }

  private Medium medium(double timeS) {
    List<Obstacle> moving =
        movingObstacles.at(timeS).stream()
            .flatMap(i -> scenery.obstacle(i, timeS).stream())
            .toList();
    return new Medium(
        scenario.wavelengthM(),
        scenario.pathLoss(),
        scenario.blockedPathLoss(),
        fixedObstacles.withMoving(moving));
  }

  private List<SurfaceChannel> placed(Medium around, double timeS) {
    List<SurfaceChannel> placed = new ArrayList<>();
    for (int i = 0; i < channels.size(); i++) {
      placed.add(
          channels.get(i).at(pose(i, timeS).move(atStart.get(i)), around, isPresent(i, timeS)));
    }
    return placed;
  }

  private Moment moment(double timeS) {
    LineOfSight geometry = new LineOfSight(medium, hasDirectPath, channels);
    Propagation scattered = scatters ? geometry.with(multipath, ifBlocked) : geometry;
    Propagation truth =
        scenario.fading().isEmpty() && scenario.shadowing().isEmpty()
            ? scattered
            : new FadedPropagation(
                scattered,
                scenario.fading(),
                scenario.shadowing(),
                scenario.seed(),
                names,
                fadesAs(geometry));
    return new Moment(timeS, geometry, scattered, truth);
  }

  /** Tiles that act as one surface send one beam, which fades as that of the first does. */
  private int[] fadesAs(Propagation geometry) {
    int[] first = new int[names.size()];
    for (List<Integer> surfaces : byController) {
      for (List<Integer> patch : Patches.of(surfaces, geometry::panel)) {
        patch.forEach(surface -> first[surface] = patch.get(0));
      }
    }
    return first;
  }
}
