package org.fairbeam.channel.internal.kernel;

import org.fairbeam.channel.internal.Panel;

/** The elements' coordinates in the surface's frame, row after row, as the kernels read them. */
public final class ElementGrid {
  final double[] x;
  final double[] y;
  public final boolean cosine;
  final double cyclesPerM;

  public ElementGrid(Panel panel, boolean cosine, double wavelengthM) {
    x = new double[panel.elements()];
    y = new double[panel.elements()];
    for (int n = 0; n < x.length; n++) {
      x[n] = panel.acrossM(n % panel.columns());
      y[n] = panel.upM(n / panel.columns());
    }
    this.cosine = cosine;
    cyclesPerM = 1 / wavelengthM;
  }
}
