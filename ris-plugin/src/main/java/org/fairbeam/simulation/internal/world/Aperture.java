package org.fairbeam.simulation.internal.world;

import java.util.List;
import org.fairbeam.scenario.Control;

/** The surfaces under one controller, which act as one. */
public final class Aperture {
  /** That of the surface which has the control. */
  public final String name;

  public final int index;
  public final Control control;
  public final List<SurfaceNode> surfaces;
  public final Elements hardware;
  public final PhaseQueue phases;
  public final Overhead overhead;

  /** The leader comes first among the surfaces. */
  Aperture(int index, List<SurfaceNode> surfaces) {
    this.index = index;
    this.surfaces = surfaces;
    name = surfaces.get(0).name();
    control = surfaces.get(0).surface().control();
    hardware = new Elements(surfaces);
    phases = new PhaseQueue(control, hardware);
    overhead = new Overhead(control, phases);
  }
}
