package org.fairbeam.io.internal.buildings;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.channel.internal.obstacle.Obstacles;
import org.fairbeam.channel.internal.obstacle.Solid;
import org.fairbeam.io.internal.bind.Value;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.scenario.internal.Sight;
import org.locationtech.jts.geom.Envelope;

/** Warns of nodes and buildings that are unlikely to be where the user meant them. */
public final class SiteChecks {
  /** Users further than this from all of a file's buildings are somewhere else. */
  private static final double NEAR_M = 500;

  /** What is this near to a surface decides whether it hangs. */
  private static final double AROUND_SURFACE_M = 1;

  private static final String ALIGN =
      "give `origin`, the place at which the users' x and y are 0, or move either by `offset`. For"
          + " SUMO, write the trace with --fcd-output.geo, or make the buildings with polyconvert"
          + " --net-file";

  private SiteChecks() {}

  /** Warns of surfaces and transmitters at rest that are inside a building. */
  public static void warnIfInside(Scenario scenario, Function<String, Value> entries) {
    List<Obstacle> buildings =
        scenario.obstacles().stream()
            .filter(o -> o.mobility().isEmpty())
            // A box with a loss may well be a room.
            .filter(o -> !o.rings().isEmpty() || Double.isInfinite(o.lossDb()))
            .toList();
    List<Solid> solids = buildings.stream().map(Solid::of).toList();
    for (Surface surface : scenario.surfaces()) {
      if (surface.mobility().isEmpty() && surface.isEnabled()) {
        Vector3 centre = surface.position();
        Envelope around = new Envelope(centre.x(), centre.x(), centre.y(), centre.y());
        around.expandBy(AROUND_SURFACE_M);
        List<Solid> near = solids.stream().filter(s -> s.envelope().intersects(around)).toList();
        Vector3 inTheOpen =
            Obstacles.of(near.stream().map(Solid::obstacle).toList(), false)
                .mounting(centre, surface.normal(), 0)
                .openCentre();
        warnIfInside(
            entries.apply("surfaces." + surface.name()),
            near,
            inTheOpen,
            "put it within 0.25 m of a facade, facing outwards");
      }
    }
    for (Transmitter node : scenario.transmitters()) {
      if (Sight.staysPut(node.mobility())) {
        warnIfInside(
            entries.apply("transmitters." + node.name()),
            solids,
            node.mobility().track(scenario.seed(), node.name()).position(0),
            "move it out, or above the roof");
      }
    }
  }

  private static void warnIfInside(Value entry, List<Solid> solids, Vector3 point, String remedy) {
    for (Solid solid : solids) {
      if (solid.encloses(point)) {
        entry.warn("is inside " + solid + ", which shades all its hops; " + remedy);
        return;
      }
    }
  }

  /**
   * Warns if a file's buildings and the users do not belong together.
   *
   * @param isAdrift whether the buildings are in degrees, a trace is in metres, and nothing ties
   *     them
   */
  public static void warnIfApart(
      Scenario scenario, Value entry, List<Obstacle> buildings, boolean isAdrift) {
    Envelope town = new Envelope();
    buildings.forEach(building -> town.expandToInclude(Solid.of(building).envelope()));
    Envelope crowd = new Envelope();
    double endS = scenario.duration().map(d -> d.toNanos() / 1e9).orElse(0.0);
    for (User user : scenario.users()) {
      Track track = user.mobility().track(scenario.seed(), user.name());
      // A random walk would have to be drawn to its end, and stays within its area anyway.
      for (int step = 0; step <= (user.mobility() instanceof Track ? 4 : 0); step++) {
        Vector3 at = track.position(endS * step / 4);
        crowd.expandToInclude(at.x(), at.y());
      }
      if (!isAdrift && crowd.distance(town) <= NEAR_M) {
        return;
      }
    }
    if (!crowd.isNull() && crowd.distance(town) > NEAR_M) {
      entry.warn(
          "the buildings, around %s, are nowhere near the users, around %s; to align them, %s"
              .formatted(middle(town), middle(crowd), ALIGN));
    } else if (isAdrift) {
      entry.warn(
          "the buildings are in degrees and a trace is in metres, so they meet only by chance; to align them, "
              + ALIGN);
    }
  }

  private static String middle(Envelope box) {
    return String.format(Locale.ROOT, "[%.0f, %.0f]", box.centre().x, box.centre().y);
  }
}
