package org.fairbeam.simulation.internal.control;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.channel.internal.Patches;
import org.fairbeam.channel.internal.Propagation;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.SurfaceNode;

/**
 * The shape of an aperture as its beams see it. Surfaces that touch form one patch, with one narrow
 * beam. Between distant patches the phase turns within a wavelength of motion.
 *
 * @param patches the surfaces of each patch
 * @param panels for each patch, one panel that covers it
 * @param centre the mean position of all elements
 */
public record ApertureShape(List<List<SurfaceNode>> patches, List<Panel> panels, Vector3 centre) {
  static ApertureShape of(Aperture aperture, Propagation geometry) {
    if (aperture.surfaces.size() == 1) {
      Panel panel = geometry.panel(aperture.surfaces.get(0).index());
      return new ApertureShape(List.of(aperture.surfaces), List.of(panel), panel.centre());
    }
    List<List<SurfaceNode>> patches =
        Patches.of(aperture.surfaces, surface -> geometry.panel(surface.index()));
    Vector3 centre = Vector3.ZERO;
    for (SurfaceNode surface : aperture.surfaces) {
      centre =
          centre.plus(
              geometry
                  .panel(surface.index())
                  .centre()
                  .times((double) surface.elements() / aperture.hardware.elements()));
    }
    return new ApertureShape(
        patches, patches.stream().map(patch -> cover(patch, geometry)).toList(), centre);
  }

  private static Panel cover(List<SurfaceNode> patch, Propagation geometry) {
    Panel first = geometry.panel(patch.get(0).index());
    DoubleSummaryStatistics x = new DoubleSummaryStatistics();
    DoubleSummaryStatistics y = new DoubleSummaryStatistics();
    for (SurfaceNode surface : patch) {
      Panel panel = geometry.panel(surface.index());
      Vector3 local = first.toLocal(panel.centre());
      for (int side = -1; side <= 1; side += 2) {
        x.accept(local.x() + side * panel.columns() * panel.spacingM() / 2);
        y.accept(local.y() + side * panel.rows() * panel.spacingM() / 2);
      }
    }
    return new Panel(
        first
            .centre()
            .plus(first.across().times((x.getMin() + x.getMax()) / 2))
            .plus(first.up().times((y.getMin() + y.getMax()) / 2)),
        first.across(),
        first.up(),
        first.normal(),
        (int) Math.round((y.getMax() - y.getMin()) / first.spacingM()),
        (int) Math.round((x.getMax() - x.getMin()) / first.spacingM()),
        first.spacingM());
  }

  /** Returns how far apart two points are for the patch that tells them apart best. */
  double beamwidthsBetween(Vector3 a, Vector3 b, double wavelengthM) {
    double most = 0;
    for (int i = 0; i < panels.size(); i++) {
      most = Math.max(most, panels.get(i).beamwidthsBetween(a, b, wavelengthM));
    }
    return most;
  }
}
