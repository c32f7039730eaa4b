package org.fairbeam.simulation.internal.world;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.fairbeam.channel.Decibels;
import org.fairbeam.channel.internal.PlacedAntenna;
import org.fairbeam.channel.internal.Pointing;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Transmitter;
import org.jspecify.annotations.Nullable;

/** A transmitter during a run. */
public final class TransmitterNode extends Node {
  private static final double MAST_M = 2;

  /** Where a transmitter begins, how it moves then, and when that is if it has yet to arrive. */
  private record Start(Vector3 position, Vector3 velocity, double arrivalS) {
    boolean isBeside(Start other) {
      return arrivalS == other.arrivalS
          && position.distanceTo(other.position) <= MAST_M
          && velocity.distanceTo(other.velocity) < 1e-6;
    }
  }

  /** Empty if it has none. */
  public final String cell;

  public final double powerW;

  /** Its cell without the other transmitters, for queries about one link. */
  final ActiveCells alone;

  private @Nullable Start start;

  TransmitterNode(Transmitter transmitter, Scenario scenario) {
    super(
        transmitter.name(),
        transmitter.mobility().track(scenario.seed(), transmitter.name()),
        transmitter.gainDbi(),
        Math.sqrt(Decibels.toWatts(transmitter.powerDbm() + transmitter.gainDbi())));
    cell = transmitter.cell().orElse("");
    powerW = Decibels.toWatts(transmitter.powerDbm());
    alone = new ActiveCells(scenario);
  }

  /**
   * Takes the site of the first of some others that starts beside it and moves alike. A random
   * field is a function of the hop, so theirs then differ only as far as their places do.
   */
  void joinMast(Collection<TransmitterNode> others, double nowS) {
    double arrivalS = track.isPresent(nowS) ? 0 : track.straightUntil(nowS);
    start = new Start(position(nowS), velocity(nowS), arrivalS);
    for (TransmitterNode other : others) {
      if (other.start != null && other.start.isBeside(start)) {
        site = other.site;
        return;
      }
    }
  }

  /** Returns its antennas while it is at this position, each as if it had all the power. */
  List<PlacedAntenna> antennasAt(Vector3 position, double timeS) {
    PlacedAntenna centre = antennaAt(position, timeS);
    Pointing pointing = centre.pointing();
    return pointing == null || antennas() == 1
        ? List.of(centre)
        : IntStream.range(0, antennas())
            .mapToObj(
                i ->
                    new PlacedAntenna(
                        name, site, pointing.frame().element(i), centre.amplitude(), pointing))
            .toList();
  }

  /** Returns the size of its array. */
  public int antennas() {
    return mount == null ? 1 : mount.antennas();
  }
}
