package org.fairbeam.simulation.internal.world;

import java.util.List;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.internal.Complex;
import org.fairbeam.channel.internal.Endpoint;
import org.fairbeam.channel.internal.PlacedAntenna;
import org.fairbeam.channel.internal.Propagation;
import org.fairbeam.channel.internal.obstacle.Obstacles;
import org.fairbeam.mobility.Vector3;

/**
 * Transmitters that send together, at one moment. Fields add within a source, powers across them.
 *
 * @param name empty for the transmitters without a {@code cell}
 * @param first the number of its first source among those of all cells
 * @param steers whether the sources are one array's antennas, which a precoder drives
 * @param beams the antennas, in the groups whose phases are fixed among themselves
 */
public record Cell(
    String name,
    int first,
    List<Endpoint> sources,
    boolean steers,
    List<List<PlacedAntenna>> beams) {
  public static final Cell NONE = silent("");

  /** Returns a cell whose transmitters are all absent. */
  public static Cell silent(String name) {
    return new Cell(name, 0, List.of(), false, List.of());
  }

  /** Returns whether the line from some transmitter's centre to a point is clear. */
  public boolean sees(Vector3 point, Obstacles obstacles) {
    Vector3 tried = null;
    for (List<PlacedAntenna> beam : beams) {
      for (PlacedAntenna antenna : beam) {
        if (!antenna.centre().equals(tried) && obstacles.isInSight(antenna.centre(), point)) {
          return true;
        }
        tried = antenna.centre();
      }
    }
    return false;
  }

  /** Returns the power gain onto one element of a surface, times the power sent. */
  public double elementGainW(Propagation propagation, int surface, double wavelengthM) {
    double sum = 0;
    for (List<PlacedAntenna> beam : beams) {
      if (beam.size() == 1) {
        sum += propagation.elementGain(beam.get(0), Hop.TO_SURFACE, surface);
        continue;
      }
      Complex field = Complex.ZERO;
      for (PlacedAntenna antenna : beam) {
        double phaseRad =
            2
                * Math.PI
                * antenna.position().distanceTo(propagation.panel(surface).centre())
                / wavelengthM;
        double amplitude = Math.sqrt(propagation.elementGain(antenna, Hop.TO_SURFACE, surface));
        field = field.plus(Complex.phasor(phaseRad).times(amplitude));
      }
      sum += field.power();
    }
    return sum;
  }
}
