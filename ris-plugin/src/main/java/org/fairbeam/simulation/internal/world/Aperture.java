package org.fairbeam.simulation.internal.world;

import java.time.Duration;
import java.util.List;
import org.fairbeam.channel.internal.Complex;
import org.fairbeam.channel.internal.Endpoint;
import org.fairbeam.channel.internal.Propagation;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Knowledge;
import org.fairbeam.scenario.Surface;

/** The surfaces under one controller, which act as one. */
public final class Aperture {
  /** That of the surface which has the control. */
  public final String name;

  /** Its place among the world's apertures; -1 if all its surfaces are disabled. */
  public final int index;

  public final Control control;
  public final List<SurfaceNode> surfaces;
  public final Elements hardware;
  public final PhaseQueue phases;
  public final Overhead overhead;

  /** Whether its switches take time, in which it reflects nothing. */
  public final boolean mayBeDark;

  /**
   * The leader comes first among the surfaces, unless it is disabled and only lends its control.
   */
  Aperture(int index, Surface leader, List<SurfaceNode> surfaces) {
    this.index = index;
    this.surfaces = surfaces;
    name = leader.name();
    control = leader.control();
    hardware = new Elements(surfaces);
    phases = new PhaseQueue(control, hardware);
    overhead = new Overhead(control, phases);
    mayBeDark = !control.deadTime().isZero();
  }

  /** Returns a copy to try things on, with another dead time, as if it were the only aperture. */
  public Aperture alone(Duration deadTime) {
    return new Aperture(
        0, surfaces.get(0).surface().withControl(control.withDeadTime(deadTime)), surfaces);
  }

  /** Returns whether its channel is measured where the nodes truly are, and not computed. */
  public boolean measuresChannel() {
    return control.knowledge().method() != Knowledge.Method.POSITIONS;
  }

  /** Returns the field by way of all its surfaces, under one configuration. */
  public Complex field(Propagation propagation, Endpoint from, Configuration phases, Endpoint to) {
    Complex sum = Complex.ZERO;
    for (int i = 0; i < surfaces.size(); i++) {
      sum =
          sum.plus(
              propagation.reflected(
                  from, surfaces.get(i).index(), phases.coefficients().get(i), to));
    }
    return sum;
  }
}
