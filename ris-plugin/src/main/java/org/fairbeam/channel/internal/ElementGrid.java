package org.fairbeam.channel.internal;

import org.fairbeam.channel.ElementPattern;

/** The elements' coordinates in the surface's frame, row after row, as the kernels read them. */
final class ElementGrid {
  final double[] x;
  final double[] y;
  final boolean cosine;
  final double cyclesPerM;

  ElementGrid(Panel panel, ElementPattern pattern, double wavelengthM) {
    x = new double[panel.elements()];
    y = new double[panel.elements()];
    for (int n = 0; n < x.length; n++) {
      int row = n / panel.columns();
      int column = n % panel.columns();
      x[n] = (column - (panel.columns() - 1) / 2.0) * panel.spacingM();
      y[n] = (row - (panel.rows() - 1) / 2.0) * panel.spacingM();
    }
    cosine = pattern == ElementPattern.COSINE;
    cyclesPerM = 1 / wavelengthM;
  }
}
