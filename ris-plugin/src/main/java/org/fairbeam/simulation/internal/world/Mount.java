package org.fairbeam.simulation.internal.world;

import com.google.common.collect.Iterables;
import java.util.Optional;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.channel.internal.Pointing;
import org.fairbeam.channel.internal.antenna.HornPattern;
import org.fairbeam.channel.internal.antenna.RadiationPattern;
import org.fairbeam.channel.internal.antenna.SectorPattern;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Antenna;
import org.fairbeam.scenario.internal.Boresight;
import org.fairbeam.scenario.internal.Heading;
import org.jspecify.annotations.Nullable;

/** Turns a node's antenna towards its target. */
final class Mount {
  private static final double ENDLESS_S = 86_400;

  private final World world;
  private final Node node;
  private final Antenna antenna;
  private final RadiationPattern pattern;
  private final int surface;

  /** A target that a host removes is followed on, along the track that it had. */
  private @Nullable Node target;

  private @Nullable Pointing last;
  private Vector3 lastWay = Vector3.ZERO;
  private @Nullable Track headingOf;
  private double headingAtS;
  private Optional<Vector3> heading = Optional.empty();

  Mount(World world, Node node, Antenna antenna) {
    this.world = world;
    this.node = node;
    this.antenna = antenna;
    pattern =
        switch (antenna.pattern()) {
          case ISOTROPIC -> RadiationPattern.ISOTROPIC;
          case HORN -> new HornPattern(node.gain);
          case SECTOR -> new SectorPattern();
        };
    surface =
        antenna
            .targetName()
            .map(name -> Iterables.indexOf(world.scenario.surfaces(), s -> s.name().equals(name)))
            .orElse(0);
  }

  /** Looks the target up among the nodes, and returns whether there is one. */
  boolean findTarget() {
    if (surface >= 0) {
      return true;
    }
    String name = antenna.targetName().orElseThrow();
    Node user = world.users().get(name);
    Node found = user == null || user.equals(node) ? world.transmitters().get(name) : user;
    target = found == null || found.equals(node) ? target : found;
    return target != null;
  }

  int antennas() {
    return antenna.rows() * antenna.columns();
  }

  Pointing pointing(Vector3 position, double timeS) {
    Vector3 way = Boresight.of(antenna, position, () -> heading(timeS), () -> targetAt(timeS));
    Pointing pointing = last;
    // One instant asks several times, and an equal object is quickest to tell if it is the same.
    if (pointing == null || !way.equals(lastWay) || !position.equals(pointing.frame().centre())) {
      pointing =
          new Pointing(
              pattern,
              Panel.of(
                  position,
                  // On its very target, an antenna has no way to look but up.
                  way.length() == 0 ? new Vector3(0, 0, 1) : way,
                  antenna.rows(),
                  antenna.columns(),
                  antenna.spacingM(world.scenario.wavelengthM())));
      last = pointing;
      lastWay = way;
    }
    return pointing;
  }

  private Vector3 targetAt(double timeS) {
    return findTarget() && target != null
        ? target.position(timeS)
        : world.environment.geometry(timeS).panel(Math.max(0, surface)).centre();
  }

  private Optional<Vector3> heading(double timeS) {
    if (!node.track.equals(headingOf) || timeS != headingAtS) {
      double untilS =
          Times.seconds(world.startNs)
              + world.scenario.duration().map(d -> Times.seconds(d.toNanos())).orElse(ENDLESS_S);
      heading = new Heading(node.track, false, untilS).at(timeS);
      headingOf = node.track;
      headingAtS = timeS;
    }
    return heading;
  }
}
