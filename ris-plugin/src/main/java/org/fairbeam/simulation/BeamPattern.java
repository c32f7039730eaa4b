package org.fairbeam.simulation;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.fairbeam.channel.Decibels;
import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.channel.internal.Endpoint;
import org.fairbeam.channel.internal.PlacedAntenna;
import org.fairbeam.channel.internal.Propagation;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.SurfaceNode;
import org.fairbeam.simulation.internal.world.World;

/**
 * The power that one surface reflects in each direction, at a fixed range and with no obstacle on
 * the way out. It is the sum over all cells, and the mean over the configurations of a frame.
 */
public final class BeamPattern {
  private final Propagation openAir;
  private final int surface;
  private final List<ComplexArray> coefficients;
  private final List<Endpoint> sources;
  private final Endpoint probe = new Endpoint();
  private final double rangeM;

  BeamPattern(World world, SurfaceNode node, double rangeM) {
    this.rangeM = rangeM;
    openAir = world.environment.openAir(0);
    surface = node.index();
    Aperture aperture = world.aperture(node.name());
    int member = aperture.surfaces.indexOf(node);
    coefficients =
        aperture.phases.at(0).configurations().stream()
            .filter(c -> node.surface().isEnabled())
            .map(c -> c.coefficients().get(member))
            .toList();
    // Its own copies, so that patterns do not disturb each other or the snapshot.
    sources =
        world.cellsAt(0).all().stream()
            .flatMap(cell -> cell.sources().stream())
            .map(s -> new Endpoint().set(s.antennas()))
            .toList();
  }

  public double rangeM() {
    return rangeM;
  }

  /**
   * Returns what a 0 dBi antenna receives at theta from the normal and phi from x' towards y'. A
   * negative theta lies on the far side of the normal, so that a cut is one sweep of theta.
   */
  public double powerDbm(double thetaRad, double phiRad) {
    checkArgument(Double.isFinite(thetaRad) && Double.isFinite(phiRad), "angles must be finite");
    probe.set(
        new PlacedAntenna("probe", openAir.panel(surface).pointAt(rangeM, thetaRad, phiRad), 1));
    double powerW = 0;
    for (Endpoint source : sources) {
      for (ComplexArray configuration : coefficients) {
        powerW +=
            openAir.reflected(source, surface, configuration, probe).power() / coefficients.size();
      }
    }
    return Decibels.toDbm(powerW);
  }
}
