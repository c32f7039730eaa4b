package org.fairbeam.simulation.internal.site;

import com.google.common.math.Quantiles;
import java.util.List;
import java.util.stream.IntStream;
import org.fairbeam.channel.Decibels;

/**
 * What a surface is estimated to do at a site.
 *
 * @param blockedP5Dbm the 5th percentile of the power without line of sight; NaN if there always is
 * @param gainDb the mean over all visits of the decibels gained over no surface
 */
public record Rating(double outageShare, double blockedP5Dbm, double gainDb) {
  /** A gain from no signal would be infinite, so it counts from this far below the threshold. */
  private static final double FLOOR_DB = -20;

  /** Sums up the visits as they are. */
  static Rating without(List<Visit> visits) {
    return of(visits, visits.stream().mapToDouble(Visit::powerW).toArray());
  }

  /**
   * Carries this rating from some instants over to all, given those of no surface at both. Ratings
   * from different instants can then be compared.
   */
  Rating carried(Rating some, Rating all) {
    double outage =
        some.outageShare > 0
            ? outageShare / some.outageShare * all.outageShare
            : outageShare + all.outageShare;
    double shiftDb = all.blockedP5Dbm - some.blockedP5Dbm;
    return new Rating(
        Math.min(1, outage), blockedP5Dbm + (Double.isFinite(shiftDb) ? shiftDb : 0), gainDb);
  }

  /** Sums up the powers that some visits would have. */
  static Rating of(List<Visit> visits, double[] powersW) {
    int outages = 0;
    double gainDb = 0;
    for (int i = 0; i < powersW.length; i++) {
      Visit visit = visits.get(i);
      outages += powersW[i] < visit.neededW() ? 1 : 0;
      if (powersW[i] != visit.powerW()) {
        double floorW = visit.neededW() * Decibels.toRatio(FLOOR_DB);
        gainDb += Decibels.toDb(Math.max(floorW, powersW[i]) / Math.max(floorW, visit.powerW()));
      }
    }
    double[] hiddenW =
        IntStream.range(0, powersW.length)
            .filter(i -> visits.get(i).hidden())
            .mapToDouble(i -> powersW[i])
            .toArray();
    return new Rating(
        (double) outages / powersW.length,
        hiddenW.length == 0
            ? Double.NaN
            : Decibels.toDbm(Quantiles.percentiles().index(5).computeInPlace(hiddenW)),
        gainDb / powersW.length);
  }
}
