package org.fairbeam.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.channel.internal.obstacle.Solid;
import org.fairbeam.mobility.Vector3;

/**
 * An obstacle as a map shows it: its section if the plane cuts it, and otherwise its shadow on the
 * plane.
 */
record Footprint(List<double[]> corners, boolean isCut) {
  static Footprint of(Obstacle obstacle, Plane plane, Window window) {
    Solid solid = Solid.of(obstacle);
    List<Vector3> feet = solid.feet();
    double bottom = feet.get(0).z();
    if (plane.isLevel()) {
      return new Footprint(
          feet.stream().map(plane::project).toList(),
          bottom <= plane.offsetM() && plane.offsetM() <= solid.topM());
    }
    List<Vector3> crossings = crossings(feet, plane);
    Window base =
        Window.around(
            (crossings.isEmpty() ? feet : crossings).stream().map(plane::project).toList());
    // A wall may be infinitely high.
    double top = Math.min(solid.topM(), Math.max(bottom, window.top() + window.height()));
    return new Footprint(
        List.of(
            new double[] {base.left(), bottom},
            new double[] {base.right(), bottom},
            new double[] {base.right(), top},
            new double[] {base.left(), top}),
        !crossings.isEmpty());
  }

  private static List<Vector3> crossings(List<Vector3> ring, Plane plane) {
    List<Vector3> crossings = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      Vector3 a = ring.get(i);
      Vector3 b = ring.get((i + 1) % ring.size());
      double sideA = plane.heightM(a);
      double sideB = plane.heightM(b);
      if (sideA == 0) {
        crossings.add(a);
      } else if (sideA * sideB < 0) {
        crossings.add(a.plus(b.minus(a).times(sideA / (sideA - sideB))));
      }
    }
    return crossings;
  }
}
