package org.fairbeam.io.internal.report;

import java.util.List;

/** A rectangle of a map's plane, in metres. */
public record Window(double left, double right, double bottom, double top) {
  private static final double MARGIN = 0.07;
  private static final double NARROWEST = 1.0;
  private static final double WIDEST = 2.4;

  /** Returns the least rectangle around some points, of which there is at least one. */
  public static Window around(List<double[]> points) {
    double[] first = points.get(0);
    Window window = new Window(first[0], first[0], first[1], first[1]);
    for (double[] point : points) {
      window = window.including(point);
    }
    return window;
  }

  Window including(double[] point) {
    return new Window(
        Math.min(left, point[0]),
        Math.max(right, point[0]),
        Math.min(bottom, point[1]),
        Math.max(top, point[1]));
  }

  /** Returns this window with a margin, and a shape that suits a page. */
  public Window framed() {
    double marginM = MARGIN * Math.max(1, Math.max(width(), height()));
    double halfWidth = width() / 2 + marginM;
    double halfHeight = height() / 2 + marginM;
    halfWidth = Math.max(halfWidth, NARROWEST * halfHeight);
    halfHeight = Math.max(halfHeight, halfWidth / WIDEST);
    double u = (left + right) / 2;
    double v = (bottom + top) / 2;
    return new Window(u - halfWidth, u + halfWidth, v - halfHeight, v + halfHeight);
  }

  boolean meets(Window other) {
    return left <= other.right && other.left <= right && bottom <= other.top && other.bottom <= top;
  }

  double width() {
    return right - left;
  }

  double height() {
    return top - bottom;
  }

  double area() {
    return width() * height();
  }
}
