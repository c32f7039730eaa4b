package org.fairbeam.io.internal.report;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.channel.internal.obstacle.Solid;
import org.fairbeam.io.internal.page.Format;
import org.fairbeam.io.internal.page.Json;
import org.fairbeam.mobility.Vector3;

/**
 * The obstacles in a map's window as two SVG paths: the sections of those that the plane cuts, and
 * the shadows on it of the rest. Steps on a grid over the window take some 30 bytes a building, so
 * a whole city fits in the page.
 */
public final class ObstaclePaths {
  /** The window's width on that grid, whose origin is at the top left. */
  private static final int UNITS = 10_000;

  private static final int MOST_CHARACTERS = 3_000_000;

  private final Plane plane;
  private final Window window;
  private final StringBuilder cut = new StringBuilder();
  private final StringBuilder uncut = new StringBuilder();
  private int drawn;
  private boolean isFull;

  public ObstaclePaths(Stream<Obstacle> obstacles, Plane plane, Window window) {
    this.plane = plane;
    this.window = window;
    obstacles.map(Solid::of).forEachOrdered(this::add);
  }

  private void add(Solid solid) {
    if (plane.isLevel()) {
      add(
          solid.rings().stream().map(ring -> ring.stream().map(plane::project).toList()).toList(),
          solid.baseM() <= plane.offsetM() && plane.offsetM() <= solid.topM());
      return;
    }
    // A wall may be infinitely high.
    double top = Math.min(solid.topM(), Math.max(solid.baseM(), window.top() + window.height()));
    double[] crossings = solid.rings().stream().flatMapToDouble(this::crossings).sorted().toArray();
    List<List<double[]>> sections = new ArrayList<>();
    for (int i = 0; i + 1 < crossings.length; i += 2) {
      sections.add(rectangle(crossings[i], crossings[i + 1], solid.baseM(), top));
    }
    if (sections.isEmpty()) {
      Window base =
          Window.around(solid.rings().stream().flatMap(List::stream).map(plane::project).toList());
      boolean liesInPlane = solid.feet().stream().anyMatch(foot -> plane.heightM(foot) == 0);
      add(List.of(rectangle(base.left(), base.right(), solid.baseM(), top)), liesInPlane);
    } else {
      add(sections, true);
    }
  }

  /** Returns where along an upright plane a ring passes through it, an even number of times. */
  private DoubleStream crossings(List<Vector3> ring) {
    DoubleStream.Builder crossings = DoubleStream.builder();
    for (int i = 0; i < ring.size(); i++) {
      Vector3 a = ring.get(i);
      Vector3 b = ring.get((i + 1) % ring.size());
      double sideA = plane.heightM(a);
      double sideB = plane.heightM(b);
      if ((sideA > 0) != (sideB > 0)) {
        crossings.add(plane.project(a.plus(b.minus(a).times(sideA / (sideA - sideB))))[0]);
      }
    }
    return crossings.build();
  }

  private static List<double[]> rectangle(double left, double right, double bottom, double top) {
    return List.of(
        new double[] {left, bottom},
        new double[] {right, bottom},
        new double[] {right, top},
        new double[] {left, top});
  }

  private void add(List<List<double[]>> rings, boolean isCut) {
    if (rings.stream().noneMatch(ring -> Window.around(ring).meets(window))) {
      return;
    }
    isFull |= cut.length() + uncut.length() > MOST_CHARACTERS;
    if (!isFull) {
      drawn++;
      rings.forEach(ring -> trace(ring, isCut ? cut : uncut));
    }
  }

  private void trace(List<double[]> ring, StringBuilder path) {
    long lastU = 0;
    long lastV = 0;
    for (int i = 0; i < ring.size(); i++) {
      long u = Math.round((ring.get(i)[0] - window.left()) / window.width() * UNITS);
      long v = Math.round((window.top() - ring.get(i)[1]) / window.width() * UNITS);
      path.append(i == 0 ? 'M' : 'l').append(u - lastU).append(' ').append(v - lastV);
      lastU = u;
      lastV = v;
    }
    path.append('z');
  }

  public boolean isEmpty() {
    return drawn == 0;
  }

  /** Returns what {@code obstacles} in raster.js draws. */
  public JsonObject json() {
    return Json.object(
        "units",
        UNITS,
        "count",
        drawn,
        "cut",
        new JsonPrimitive(cut.toString()),
        "uncut",
        new JsonPrimitive(uncut.toString()));
  }

  /** Returns a sentence for the caption if some were left out. */
  public String remark() {
    return isFull ? " The first " + Format.count(drawn) + " obstacles in view are drawn." : "";
  }
}
