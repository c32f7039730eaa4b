package org.fairbeam.channel.internal.obstacle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.mobility.Vector3;

/**
 * The obstacles at one instant, and the one place that answers what lies on a hop. Their shadows
 * are all sharp, so that an obstacle costs its whole loss or nothing, or all softened by
 * diffraction. Those at rest are indexed once for a run, and each instant adds the moving ones. A
 * question costs time only for the obstacles near it, and any thread may ask.
 */
public final class Obstacles {
  private final boolean diffract;

  // Each has one index, or none for no obstacles.
  private final List<SolidIndex> fixed;
  private final List<SolidIndex> moving;
  private final List<SolidIndex> all;

  private Obstacles(boolean diffract, List<SolidIndex> fixed, List<SolidIndex> moving) {
    this.diffract = diffract;
    this.fixed = fixed;
    this.moving = moving;
    all = new ArrayList<>(fixed);
    all.addAll(moving);
  }

  /** Takes the obstacles that have no mobility, and leaves out the rest. */
  public static Obstacles of(List<Obstacle> obstacles, boolean diffract) {
    List<Obstacle> atRest = obstacles.stream().filter(o -> o.mobility().isEmpty()).toList();
    return new Obstacles(diffract, index(atRest), List.of());
  }

  /** Returns the fixed obstacles with these moving ones, as they stand now. */
  public Obstacles withMoving(List<Obstacle> now) {
    return new Obstacles(diffract, fixed, index(now));
  }

  private static List<SolidIndex> index(List<Obstacle> obstacles) {
    return obstacles.isEmpty() ? List.of() : List.of(new SolidIndex(obstacles));
  }

  /** Returns whether the line between two points passes through no fixed obstacle. */
  public boolean isInSight(Vector3 a, Vector3 b) {
    return fixed.isEmpty() || SolidIndex.crossed(fixed.get(0).on(a, b), a, b).isEmpty();
  }

  /** Returns the opaque obstacle on a line that is nearest to its start; see {@link #shadow}. */
  public Optional<Solid> opaqueBetween(Vector3 a, Vector3 b, boolean ofFixed) {
    return (ofFixed ? all : moving)
        .stream()
            .flatMap(index -> SolidIndex.crossed(index.on(a, b), a, b).stream())
            .filter(solid -> Double.isInfinite(solid.obstacle.lossDb()))
            .min(Comparator.comparingDouble(solid -> solid.middle().distanceTo(a)));
  }

  /** Returns how many fixed obstacles a line passes, which is what a question about it costs. */
  public int countAlong(Vector3 a, Vector3 b) {
    return fixed.isEmpty() ? 0 : fixed.get(0).on(a, b).size();
  }

  /** Returns the fixed obstacles' faces, less what their neighbours hide, as party walls. */
  public List<Facade> facades() {
    return fixed.stream()
        .flatMap(index -> index.all().stream().flatMap(solid -> index.facades(solid).stream()))
        .toList();
  }

  /** Returns a surface as one end of hops, with the facade that it hangs on if there is one. */
  public Mounting mounting(Vector3 centre, Vector3 normal, double radiusM) {
    Facade best = null;
    double bestFit = 0;
    List<Facade> near = new ArrayList<>();
    for (SolidIndex index : all) {
      index
          .along(centre, centre, Mounting.REACH_M)
          .forEach(solid -> near.addAll(index.facades(solid)));
    }
    for (Facade facade : near) {
      double fit = Mounting.fit(facade, centre, normal);
      if (fit > bestFit) {
        best = facade;
        bestFit = fit;
      }
    }
    return new Mounting(centre, radiusM, best);
  }

  /**
   * Returns the shadow on a hop.
   *
   * @param ofFixed whether the fixed obstacles count, for which a law may stand in
   */
  public Shadow shadow(Vector3 from, Mounting end, double wavelengthM, boolean ofFixed) {
    List<SolidIndex> indices = ofFixed ? all : moving;
    if (indices.isEmpty()) {
      return Shadow.NONE;
    }
    Vector3 to = end.openCentre();
    double lossDb = 0;
    List<Shadow.Caster> casters = new ArrayList<>();
    for (SolidIndex index : indices) {
      if (!diffract) {
        lossDb += SolidIndex.lossDb(index.on(from, to), from, to);
        continue;
      }
      for (var near : bodiesNear(index, from, to, end.radiusM(), wavelengthM).entrySet()) {
        List<Solid> pieces = near.getValue();
        if (pieces.stream().anyMatch(piece -> hasNoEdge(piece, from, to))) {
          lossDb += SolidIndex.lossDb(pieces, from, to);
          continue;
        }
        Body body = facing(near.getKey(), pieces, from, end);
        if (!body.isEmpty()) {
          casters.add(Shadow.Caster.of(body, pieces));
        }
      }
    }
    return new Shadow(lossDb, casters, wavelengthM);
  }

  /** Returns the bodies that may reach into the ellipsoid of small detours, with those pieces. */
  private static Map<Body, List<Solid>> bodiesNear(
      SolidIndex index, Vector3 a, Vector3 b, double radiusM, double wavelengthM) {
    double detourM = Silhouette.CLEAR_WAVELENGTHS * wavelengthM;
    double reachM = Math.sqrt(detourM * (2 * (a.distanceTo(b) + radiusM) + detourM)) / 2 + radiusM;
    Map<Body, List<Solid>> near = new LinkedHashMap<>();
    for (Solid solid : index.along(a, b, reachM)) {
      near.computeIfAbsent(index.body(solid), body -> new ArrayList<>()).add(solid);
    }
    return near;
  }

  /**
   * No edge stands between a solid and what sits on it or in it. Nor has a polygon edges for a hop
   * through its floor.
   */
  private static boolean hasNoEdge(Solid piece, Vector3 a, Vector3 b) {
    return piece.holds(a)
        || piece.holds(b)
        || (Math.min(a.z(), b.z()) < piece.baseM()
            && !piece.obstacle.rings().isEmpty()
            && piece.obstructs(a, b));
  }

  /** Of the body that a surface hangs on, only what stands out can shade the front. */
  private static Body facing(Body body, List<Solid> pieces, Vector3 from, Mounting end) {
    Facade facade = end.facade();
    return facade != null
            && facade.frontM(from) > 0
            && pieces.stream().anyMatch(piece -> piece.obstacle.equals(facade.obstacle()))
        ? body.inFrontOf(facade, Mounting.REACH_M)
        : body;
  }
}
