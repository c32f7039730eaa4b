package org.fairbeam.simulation;

import java.util.List;
import java.util.Optional;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.internal.obstacle.Mounting;
import org.fairbeam.channel.internal.obstacle.Solid;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.internal.Sight;
import org.fairbeam.simulation.Warning.Kind;
import org.fairbeam.simulation.internal.control.Decision;
import org.fairbeam.simulation.internal.world.SurfaceNode;
import org.fairbeam.simulation.internal.world.Times;
import org.fairbeam.simulation.internal.world.TransmitterNode;
import org.fairbeam.simulation.internal.world.UserNode;
import org.fairbeam.simulation.internal.world.World;

/**
 * Says why no path leads to a user by way of a surface. That a user on the move is hidden for a
 * while is what a street is like, and draws no warning.
 */
final class PathChecks {
  private final World world;
  private final WarningLog log;

  PathChecks(World world, WarningLog log) {
    this.world = world;
    this.log = log;
  }

  void inspect(Decision decision) {
    List<String> unreachable = decision.situation().unreachable();
    SurfaceNode first = decision.aperture().surfaces.get(0);
    long nowNs = decision.timeNs();
    if (unreachable.isEmpty() || warnIfUnlit(decision.aperture().surfaces, nowNs)) {
      return;
    }
    double timeS = Times.seconds(nowNs);
    for (String name : unreachable) {
      UserNode user = world.user(name);
      Vector3 position = user.position(timeS);
      boolean passes = !Sight.staysPut(user.track);
      Optional<SurfaceNode> facing =
          decision.aperture().surfaces.stream()
              .filter(surface -> world.panel(surface, nowNs).faces(position))
              .findFirst();
      if (facing.isPresent()) {
        Optional<Solid> solid = blocker(Hop.FROM_SURFACE, facing.get(), position, nowNs);
        if (!(passes && solid.isPresent())) {
          warnUnreachable(name, facing.get(), solid, nowNs);
        }
      } else if (!(passes && world.environment.mounting(first.index(), timeS).facade() != null)) {
        log.warn(
            Kind.USER_BEHIND_SURFACE,
            name,
            nowNs,
            "user '%s' is behind surface '%s' and is left out of the optimisation; check the position and the normal",
            name,
            first.name());
      }
    }
  }

  private void warnUnreachable(
      String user, SurfaceNode surface, Optional<Solid> solid, long nowNs) {
    if (!log.saidOf(Kind.USER_UNREACHABLE).contains(user)) {
      Optional<String> cause =
          solid
              .map(
                  blocker ->
                      blocker + " blocks the hop from the surface to the user (from_surface)")
              .or(() -> blockedFeeds(surface, nowNs).stream().findFirst());
      log.warn(
          Kind.USER_UNREACHABLE,
          user,
          nowNs,
          "user '%s' is left out of the optimisation: no path leads from a transmitter to it by way of surface '%s'%s",
          user,
          surface.name(),
          cause.map(text -> ", since " + text).orElse(""));
    }
  }

  /** Returns whether obstacles keep all power from some surfaces, which is no user's fault. */
  private boolean warnIfUnlit(List<SurfaceNode> surfaces, long nowNs) {
    String cause = null;
    for (SurfaceNode surface : surfaces) {
      List<String> blocked = blockedFeeds(surface, nowNs);
      if (blocked.size() < feeds(surface, nowNs).size()) {
        return false;
      }
      cause = cause == null && !blocked.isEmpty() ? blocked.get(0) : cause;
    }
    if (cause != null) {
      String name = surfaces.get(0).name();
      log.warn(
          Kind.SURFACE_UNLIT,
          name,
          nowNs,
          "no path leads by way of surface '%s', since %s; move one of them",
          name,
          cause);
    }
    return cause != null;
  }

  /** Returns the transmitters in front of a surface. */
  private List<TransmitterNode> feeds(SurfaceNode surface, long nowNs) {
    return world.sending(nowNs).stream()
        .filter(node -> world.panel(surface, nowNs).faces(node.position(Times.seconds(nowNs))))
        .toList();
  }

  /** Returns a clause for each of those that an obstacle hides. */
  private List<String> blockedFeeds(SurfaceNode surface, long nowNs) {
    String clause = "%s blocks the hop from transmitter '%s' to the surface (to_surface)";
    return feeds(surface, nowNs).stream()
        .flatMap(
            node ->
                blocker(Hop.TO_SURFACE, surface, node.position(Times.seconds(nowNs)), nowNs)
                    .map(solid -> clause.formatted(solid, node.name))
                    .stream())
        .toList();
  }

  private Optional<Solid> blocker(Hop hop, SurfaceNode surface, Vector3 end, long nowNs) {
    double timeS = Times.seconds(nowNs);
    Mounting mounting = world.environment.mounting(surface.index(), timeS);
    boolean ofFixed = !world.scenario.blockedPathLoss().containsKey(hop);
    return world.environment.obstacles(timeS).opaqueBetween(mounting.openCentre(), end, ofFixed);
  }
}
