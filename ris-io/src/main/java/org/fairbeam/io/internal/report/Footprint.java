package org.fairbeam.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.mobility.Vector3;

/**
 * An obstacle as a map shows it: its section if the plane cuts it, and otherwise its shadow on the
 * plane.
 */
record Footprint(List<double[]> corners, boolean isCut) {
  static Footprint of(Obstacle obstacle, Plane plane, Window window) {
    Vector3 from = obstacle.from();
    Vector3 to = obstacle.to();
    List<Vector3> feet =
        obstacle.shape() == Obstacle.Shape.WALL
            ? List.of(from, new Vector3(to.x(), to.y(), from.z()))
            : List.of(
                from,
                new Vector3(to.x(), from.y(), from.z()),
                new Vector3(to.x(), to.y(), from.z()),
                new Vector3(from.x(), to.y(), from.z()));
    if (plane.isLevel()) {
      return new Footprint(
          feet.stream().map(plane::project).toList(),
          from.z() <= plane.offsetM() && plane.offsetM() <= to.z());
    }
    List<Vector3> crossings = crossings(feet, plane);
    Window base =
        Window.around(
            (crossings.isEmpty() ? feet : crossings).stream().map(plane::project).toList());
    // A wall may be infinitely high.
    double top = Math.min(to.z(), Math.max(from.z(), window.top() + window.height()));
    return new Footprint(
        List.of(
            new double[] {base.left(), from.z()},
            new double[] {base.right(), from.z()},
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
