package org.fairbeam.simulation.internal.control;

import java.util.LinkedHashMap;
import java.util.Map;
import org.fairbeam.channel.internal.Propagation;
import org.fairbeam.channel.internal.Seeds;
import org.fairbeam.channel.internal.estimate.Codebook;
import org.fairbeam.channel.internal.estimate.CodebookSweep;
import org.fairbeam.channel.internal.estimate.PilotEstimate;
import org.fairbeam.scenario.Knowledge;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.Cell;
import org.fairbeam.simulation.internal.world.Environment;
import org.fairbeam.simulation.internal.world.SurfaceNode;
import org.fairbeam.simulation.internal.world.Times;
import org.fairbeam.simulation.internal.world.World;

/** What a controller takes the channel to be, and what it pays for knowing it. */
final class ChannelKnowledge {
  private final World world;
  private final String name;
  private final Knowledge knowledge;
  private final long pilots;
  private final double pilotNoiseW;
  private final Map<Integer, Codebook> codebooks = new LinkedHashMap<>();

  ChannelKnowledge(World world, Aperture aperture) {
    this.world = world;
    name = aperture.name;
    knowledge = aperture.control.knowledge();
    pilots = knowledge.pilotCount(aperture.surfaces.stream().map(SurfaceNode::surface).toList());
    // A matched filter averages the noise over the symbols of a pilot.
    double symbols =
        world.scenario.bandwidthHz().orElse(0) * Times.seconds(knowledge.pilot().toNanos());
    pilotNoiseW = world.scenario.noisePowerW().orElse(0) / Math.max(1, symbols);
    if (knowledge.method() == Knowledge.Method.CODEBOOK) {
      for (SurfaceNode node : aperture.surfaces) {
        codebooks.put(
            node.index(),
            new Codebook(
                node.index(),
                node.surface().rows(),
                node.surface().columns(),
                knowledge.oversampling()));
      }
    }
  }

  /** Returns the channel to one user of a cell, as the controller knows it at an update. */
  Propagation at(double timeS, String user, Cell cell) {
    Environment environment = world.environment;
    return switch (knowledge.method()) {
      case POSITIONS -> environment.geometry(timeS);
      case PERFECT -> environment.truth(timeS);
      case PILOTS ->
          new PilotEstimate(environment.truth(timeS), pilots, pilotNoiseW, seed(timeS, user));
      case CODEBOOK ->
          new CodebookSweep(
              environment.truth(timeS), codebooks, cell.sources(), pilotNoiseW, seed(timeS, user));
    };
  }

  private long seed(double timeS, String user) {
    return Seeds.seed(
        world.scenario.seed(), "training", name, user, Long.toString(Math.round(timeS * 1e9)));
  }

  /** Returns how long each update's training lasts. */
  long trainingNs() {
    return pilots * knowledge.pilot().toNanos();
  }
}
