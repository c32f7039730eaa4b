package org.fairbeam.simulation;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.PathLoss;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.simulation.internal.world.SurfaceNode;
import org.fairbeam.simulation.internal.world.Times;
import org.fairbeam.simulation.internal.world.TransmitterNode;
import org.fairbeam.simulation.internal.world.World;

/** Warns once for each hop whose law of path loss is used outside its stated ranges. */
final class LawChecks {
  private final World world;
  private final WarningLog log;
  private final Set<Hop> unwarned = EnumSet.noneOf(Hop.class);

  LawChecks(World world, WarningLog log) {
    this.world = world;
    this.log = log;
    unwarned.addAll(world.scenario.pathLoss().keySet());
    unwarned.addAll(world.scenario.blockedPathLoss().keySet());
    if (!world.scenario.hasDirectPath()) {
      unwarned.remove(Hop.DIRECT);
    }
  }

  void inspect(Sample sample) {
    if (unwarned.isEmpty()) {
      return;
    }
    long nowNs = sample.timeNs();
    for (TransmitterNode node : world.sending(nowNs)) {
      Vector3 position = node.position(sample.timeS());
      surfaces(Hop.TO_SURFACE, node.name, position, nowNs);
      sample
          .readings()
          .forEach(
              user -> check(Hop.DIRECT, user.user(), user.position(), node.name, position, nowNs));
    }
    sample
        .readings()
        .forEach(user -> surfaces(Hop.FROM_SURFACE, user.user(), user.position(), nowNs));
  }

  private void surfaces(Hop hop, String node, Vector3 position, long nowNs) {
    for (SurfaceNode surface : world.surfaces) {
      Panel panel = world.panel(surface, nowNs);
      if (panel.faces(position)
          && world.environment.isPresent(surface.index(), Times.seconds(nowNs))) {
        check(
            hop,
            node,
            position,
            surface.name(),
            world.environment.mounting(surface.index(), Times.seconds(nowNs)).openCentre(),
            nowNs);
      }
    }
  }

  private void check(
      Hop hop, String node, Vector3 position, String other, Vector3 otherPosition, long nowNs) {
    if (!unwarned.contains(hop)) {
      return;
    }
    PathLoss law = world.scenario.blockedPathLoss().get(hop);
    if (law == null || world.environment.fixedObstacles().isInSight(position, otherPosition)) {
      law = world.scenario.pathLoss().get(hop);
    }
    String cause =
        law == null
            ? null
            : law.outOfRange(position, otherPosition, world.scenario.wavelengthM()).orElse(null);
    if (law != null && cause != null) {
      unwarned.remove(hop);
      String key = "path_loss." + hop.name().toLowerCase(Locale.ROOT);
      log.warn(
          Warning.Kind.LAW_OUT_OF_RANGE,
          key,
          nowNs,
          "%s: %s is used outside its stated range between '%s' and '%s': %s; its formula is continued, so move them or choose another law",
          key,
          law,
          node,
          other,
          cause);
    }
  }
}
