package org.fairbeam.channel.internal.obstacle;

import java.util.ArrayList;
import java.util.List;
import org.fairbeam.channel.Decibels;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.mobility.Vector3;

/**
 * The obstacles at one instant, and the one place that answers what lies on a hop. Their shadows
 * are all sharp, so that an obstacle costs its whole loss or nothing, or all softened by
 * diffraction. Those at rest are prepared once for a run, and each instant adds the moving ones.
 */
public final class Obstacles {
  private record Blocker(Solid solid, double lossDb) {}

  private final boolean diffract;
  private final List<Blocker> sharp = new ArrayList<>();
  private final List<Shadow> soft = new ArrayList<>();

  private Obstacles(boolean diffract) {
    this.diffract = diffract;
  }

  public static Obstacles of(List<Obstacle> obstacles, boolean diffract) {
    return new Obstacles(diffract).plus(obstacles);
  }

  /** Returns these obstacles and some more. */
  public Obstacles plus(List<Obstacle> more) {
    Obstacles all = new Obstacles(diffract);
    all.sharp.addAll(sharp);
    all.soft.addAll(soft);
    for (Obstacle obstacle : more) {
      if (diffract) {
        all.soft.add(new Shadow(obstacle));
      } else {
        all.sharp.add(new Blocker(Solid.of(obstacle), obstacle.lossDb()));
      }
    }
    return all;
  }

  /** Returns the factor that sharp shadows put on a field between two points. */
  public double sharpShadows(Vector3 from, Vector3 to) {
    double lossDb = 0;
    for (int i = 0; i < sharp.size(); i++) {
      if (sharp.get(i).solid.obstructs(from, to)) {
        lossDb += sharp.get(i).lossDb;
      }
    }
    return lossDb == 0 ? 1 : Decibels.toRatio(-lossDb / 2);
  }

  /** Returns whether there are soft shadows, which differ from element to element of a surface. */
  public boolean castSoftShadows() {
    return !soft.isEmpty();
  }

  /** Returns the factor that soft shadows put on a field between two points. */
  public double softShadows(Vector3 from, Vector3 to, double wavelengthM) {
    double passed = 1;
    for (int i = 0; i < soft.size(); i++) {
      passed *= soft.get(i).transmission(from, to, wavelengthM);
    }
    return passed;
  }
}
