package org.fairbeam.simulation.internal.world;

import org.fairbeam.scenario.Surface;

/**
 * A surface during a run.
 *
 * @param index its number in the scenario
 * @param offset where its elements start among those of its {@link Aperture}
 */
public record SurfaceNode(Surface surface, int index, int offset, int elements) {
  public SurfaceNode(Surface surface, int index, int offset) {
    this(surface, index, offset, surface.rows() * surface.columns());
  }

  public String name() {
    return surface.name();
  }
}
