package org.fairbeam.channel.internal.obstacle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.mobility.Vector3;

/**
 * An upright rectangle on the outside of an obstacle. The open air is on the right of the way from
 * one foot to the other, and the feet are as high as its lower edge.
 */
public record Facade(Obstacle obstacle, Vector3 from, Vector3 to, double topM) {
  /** What is this near to a face hides it. */
  private static final double HIDING_M = 10 * Solid.TOUCH_M;

  public double lengthM() {
    return from.distanceTo(to);
  }

  /** Returns the unit vector that points away from the obstacle. */
  public Vector3 normal() {
    return Solid.leftOf(to, from);
  }

  /** Returns the point of the lower edge at a part of its length. */
  public Vector3 foot(double part) {
    return part == 1 ? to : from.plus(to.minus(from).times(part));
  }

  /** Returns how far a point is in front of the facade's plane; negative behind it. */
  double frontM(Vector3 point) {
    return point.minus(from).dot(normal());
  }

  /** Returns at which part of the length a point lies abreast. */
  double part(Vector3 point) {
    Vector3 way = to.minus(from);
    return point.minus(from).dot(way) / way.dot(way);
  }

  double distanceInPlanM(Vector3 point) {
    Vector3 nearest = foot(Math.max(0, Math.min(1, part(point))));
    return Math.hypot(point.x() - nearest.x(), point.y() - nearest.y());
  }

  /** Returns the rectangles of this face that none of its obstacle's neighbours hides. */
  List<Facade> exposed(List<Solid> neighbours) {
    Vector3 outwards = normal().times(HIDING_M);
    List<Solid> lowestFirst = new ArrayList<>(neighbours);
    lowestFirst.sort(Comparator.comparingDouble(Solid::baseM));
    List<Facade> exposed = new ArrayList<>();
    double start = 0;
    for (double end : cuts(neighbours)) {
      Vector3 inFront = foot((start + end) / 2).plus(outwards);
      double bottomM = from.z();
      for (Solid neighbour : lowestFirst) {
        if (neighbour.covers(inFront)) {
          addPart(start, end, bottomM, Math.min(topM, neighbour.baseM()), exposed);
          bottomM = Math.max(bottomM, neighbour.topM());
        }
      }
      addPart(start, end, bottomM, topM, exposed);
      start = end;
    }
    return exposed;
  }

  /** Returns the parts of the length at which a neighbour begins or ends, and 1. */
  private TreeSet<Double> cuts(List<Solid> neighbours) {
    TreeSet<Double> cuts = new TreeSet<>(List.of(1.0));
    double margin = 2 * HIDING_M / lengthM();
    for (Solid neighbour : neighbours) {
      for (Facade face : neighbour.faces()) {
        double first = frontM(face.from) - HIDING_M;
        double second = frontM(face.to) - HIDING_M;
        double part = (first > 0) == (second > 0) ? 0 : part(face.foot(first / (first - second)));
        if (part > margin && part < 1 - margin) {
          cuts.add(part);
        }
      }
    }
    return cuts;
  }

  private void addPart(double start, double end, double bottomM, double upToM, List<Facade> parts) {
    if (upToM > bottomM + Solid.TOUCH_M && (end - start) * lengthM() > Solid.TOUCH_M) {
      Vector3 lift = new Vector3(0, 0, bottomM - from.z());
      parts.add(new Facade(obstacle, foot(start).plus(lift), foot(end).plus(lift), upToM));
    }
  }
}
