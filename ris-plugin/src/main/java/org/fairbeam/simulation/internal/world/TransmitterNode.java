package org.fairbeam.simulation.internal.world;

import java.util.List;
import java.util.stream.IntStream;
import org.fairbeam.channel.Decibels;
import org.fairbeam.channel.internal.PlacedAntenna;
import org.fairbeam.channel.internal.Pointing;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Transmitter;

/** A transmitter during a run. */
public final class TransmitterNode extends Node {
  /** Empty if it has none. */
  public final String cell;

  public final double powerW;

  /** Its cell without the other transmitters, for queries about one link. */
  final ActiveCells alone;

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
                        name, pointing.frame().element(i), centre.amplitude(), pointing))
            .toList();
  }

  /** Returns the size of its array. */
  public int antennas() {
    return mount == null ? 1 : mount.antennas();
  }
}
