package org.fairbeam.scenario.internal;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.channel.internal.obstacle.Solid;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Scenario;

/**
 * Where a scenario's surfaces and obstacles are at any time, just as a run has them. Both are
 * numbered as in the scenario. A scenery belongs to one thread.
 */
public final class Scenery {
  private static final double ENDLESS_S = 86_400;

  private final Scenario scenario;
  private final List<Track> surfaces;
  private final List<Heading> headings;
  private final double[] firstHeadingsRad;
  private final List<Optional<Track>> obstacles;

  private Scenery(Scenario scenario) {
    this.scenario = scenario;
    surfaces =
        scenario.surfaces().stream()
            .map(
                s ->
                    s.mobility().orElse(Track.fixed(s.position())).track(scenario.seed(), s.name()))
            .toList();
    double untilS =
        scenario.duration().map(d -> d.getSeconds() + d.getNano() / 1e9).orElse(ENDLESS_S);
    headings = surfaces.stream().map(track -> new Heading(track, true, untilS)).toList();
    firstHeadingsRad = new double[surfaces.size()];
    Arrays.setAll(firstHeadingsRad, surface -> headingRad(surface, 0));
    obstacles =
        scenario.obstacles().stream()
            .map(o -> o.mobility().map(mobility -> mobility.track(scenario.seed(), o.name())))
            .toList();
  }

  public static Scenery of(Scenario scenario) {
    return new Scenery(scenario);
  }

  /** Returns whether any surface or obstacle has a mobility. */
  public boolean moves() {
    return scenario.surfaces().stream().anyMatch(surface -> surface.mobility().isPresent())
        || obstacles.stream().anyMatch(Optional::isPresent);
  }

  /** Returns whether a surface is there. One that is disabled, or outside its trace, is not. */
  public boolean isPresent(int surface, double timeS) {
    return scenario.surfaces().get(surface).isEnabled() && surfaces.get(surface).isPresent(timeS);
  }

  /** Returns a surface's centre. */
  public Vector3 position(int surface, double timeS) {
    return finite(
        surfaces.get(surface).position(timeS), scenario.surfaces().get(surface).name(), timeS);
  }

  public Vector3 velocity(int surface, double timeS) {
    return finite(
        surfaces.get(surface).velocity(timeS), scenario.surfaces().get(surface).name(), timeS);
  }

  /** Returns how far a surface has turned about the vertical since time 0, anticlockwise. */
  public double turnRad(int surface, double timeS) {
    return Math.IEEEremainder(headingRad(surface, timeS) - firstHeadingsRad[surface], 2 * Math.PI);
  }

  /** Returns a surface's normal, as long as the one given. */
  public Vector3 normal(int surface, double timeS) {
    return Panel.turned(scenario.surfaces().get(surface).normal(), turnRad(surface, timeS));
  }

  /** Returns an obstacle as it stands at a time; nothing while it is absent. */
  public Optional<Obstacle> obstacle(int index, double timeS) {
    Obstacle obstacle = scenario.obstacles().get(index);
    Track track = obstacles.get(index).orElse(null);
    if (track == null) {
      return Optional.of(obstacle);
    }
    if (!track.isPresent(timeS)) {
      return Optional.empty();
    }
    Vector3 now = finite(track.position(timeS), obstacle.name(), timeS);
    Vector3 middle = Solid.of(obstacle).middle();
    Vector3 origin = new Vector3(middle.x(), middle.y(), track.position(0).z());
    return Optional.of(obstacle.shifted(now.minus(origin)));
  }

  /** Returns the obstacles that are present, as they stand at a time. */
  public ImmutableList<Obstacle> obstacles(double timeS) {
    ImmutableList.Builder<Obstacle> present = ImmutableList.builder();
    for (int i = 0; i < obstacles.size(); i++) {
      obstacle(i, timeS).ifPresent(present::add);
    }
    return present.build();
  }

  private double headingRad(int surface, double timeS) {
    return scenario.surfaces().get(surface).turns()
        ? headings.get(surface).at(timeS).map(way -> Math.atan2(way.y(), way.x())).orElse(0.0)
        : 0;
  }

  private static Vector3 finite(Vector3 value, String name, double timeS) {
    checkState(
        value != null && value.isFinite(), "the track of '%s' gave %s at %s s", name, value, timeS);
    return value;
  }
}
