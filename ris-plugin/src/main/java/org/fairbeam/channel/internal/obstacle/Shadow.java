package org.fairbeam.channel.internal.obstacle;

import java.util.List;
import org.fairbeam.channel.Decibels;
import org.fairbeam.mobility.Vector3;

/**
 * What obstacles do to one hop. Sharp shadows put one factor on all of it, and soft ones a factor
 * that differs from element to element of a surface.
 */
public final class Shadow {
  public static final Shadow NONE = new Shadow(0, List.of(), 1);

  /** A body near the hop, with those of its pieces that are, and the greatest of their losses. */
  record Caster(Body body, List<Solid> pieces, double mostLossDb, boolean isOpaque) {
    static Caster of(Body body, List<Solid> pieces) {
      var lossesDb = pieces.stream().mapToDouble(p -> p.obstacle.lossDb()).summaryStatistics();
      return new Caster(body, pieces, lossesDb.getMax(), Double.isInfinite(lossesDb.getMin()));
    }

    /** No shadow is deeper than the loss on the way through. */
    double transmission(Vector3 a, Vector3 b, double wavelengthM) {
      double round = body.transmission(a, b, wavelengthM);
      if (isOpaque || round == 1) {
        return round;
      }
      double lossDb = SolidIndex.lossDb(pieces, a, b);
      return Math.max(round, Decibels.toRatio(-(lossDb > 0 ? lossDb : mostLossDb) / 2));
    }
  }

  private final double sharpLossDb;
  private final List<Caster> casters;
  private final double wavelengthM;

  Shadow(double sharpLossDb, List<Caster> casters, double wavelengthM) {
    this.sharpLossDb = sharpLossDb;
    this.casters = casters;
    this.wavelengthM = wavelengthM;
  }

  /** Returns the factor on the whole hop's field. */
  public double sharp() {
    return sharpLossDb == 0 ? 1 : Decibels.toRatio(-sharpLossDb / 2);
  }

  public boolean isSoft() {
    return !casters.isEmpty();
  }

  /**
   * Returns about how narrow the soft shadows can be at one end: the nearer an edge, the sharper.
   */
  public double grainM(Vector3 end) {
    double nearestM = Double.POSITIVE_INFINITY;
    for (Caster caster : casters) {
      nearestM = Math.min(nearestM, caster.body.distanceM(end));
    }
    double detourM = Silhouette.CLEAR_WAVELENGTHS * wavelengthM;
    return 2 * Math.sqrt(detourM * (2 * nearestM + detourM));
  }

  /** Returns the further factor on the field between two points at the hop's ends. */
  public double soft(Vector3 a, Vector3 b) {
    double passed = 1;
    for (int i = 0; i < casters.size(); i++) {
      passed *= casters.get(i).transmission(a, b, wavelengthM);
    }
    return passed;
  }
}
