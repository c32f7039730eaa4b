package org.fairbeam.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fairbeam.channel.internal.Antenna;
import org.fairbeam.channel.internal.SurfaceChannel;
import org.fairbeam.channel.internal.Wavefront;
import org.fairbeam.scenario.Combining;

/** The transmitters at one moment, in groups: fields add within a group, powers across groups. */
final class Illumination {
  /** Transmitters whose fields add. */
  record Group(List<String> names, List<Antenna> antennas) {}

  private final Combining combining;
  private final Map<SurfaceChannel, List<Wavefront>> wavefronts = new HashMap<>();
  private List<Group> groups = List.of();

  Illumination(Combining combining) {
    this.combining = combining;
  }

  Illumination set(List<String> names, List<Antenna> antennas) {
    int size = combining == Combining.COHERENT ? names.size() : 1;
    groups = new ArrayList<>();
    for (int i = 0; i < names.size(); i += size) {
      groups.add(new Group(names.subList(i, i + size), antennas.subList(i, i + size)));
    }
    return this;
  }

  List<Group> groups() {
    return groups;
  }

  Wavefront on(SurfaceChannel channel, int group) {
    List<Wavefront> kept = wavefronts.computeIfAbsent(channel, c -> new ArrayList<>());
    while (kept.size() <= group) {
      kept.add(new Wavefront(channel));
    }
    return kept.get(group).trace(groups.get(group).antennas());
  }

  /** Returns the power gain onto a surface's centre, times the power sent, of all transmitters. */
  double centreGainW(SurfaceChannel channel) {
    double sum = 0;
    for (Group group : groups) {
      for (Antenna antenna : group.antennas()) {
        sum += channel.centreGain(antenna);
      }
    }
    return sum;
  }
}
