package org.fairbeam.simulation.internal.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.fairbeam.channel.Decibels;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Objective;
import org.fairbeam.scenario.Sharing;
import org.fairbeam.solver.internal.baseline.FixedSolver;
import org.fairbeam.solver.internal.baseline.RandomSolver;
import org.fairbeam.solver.internal.model.Algorithm;

/**
 * Estimates, without a solver, how a surface's gain is divided at one instant. A beam takes the
 * part of the surface that its power is of the user's peak, and the parts add up to 1. As under the
 * default weights, the weakest users are raised to one common level per share.
 */
final class BeamSplit {
  /**
   * A user that the surface reaches.
   *
   * @param index of its visit
   * @param peakW what the whole surface could add to its direct power
   * @param beam the same for users so nearly in one direction that one beam covers them
   */
  record Claim(int index, Visit visit, double peakW, List<Long> beam) {
    double partFor(double powerW) {
      return Math.max(0, powerW - visit.directW()) / peakW;
    }

    double levelW() {
      return visit.directW() / visit.share();
    }
  }

  private BeamSplit() {}

  /** Returns whether the phases follow the users, as fixed or random ones do not. */
  static boolean steers(Control control) {
    return !Algorithm.isBehind(control.solver(), FixedSolver.class)
        && !Algorithm.isBehind(control.solver(), RandomSolver.class);
  }

  /** Writes each claimant's power at its index. */
  static void divide(List<Claim> claims, Control control, double[] powersW) {
    boolean splits = steers(control) && control.sharing() == Sharing.SPLIT;
    if (!splits || control.objective() == Objective.SUM_RATE) {
      // The sum of rates is greatest with about equal parts.
      double part = splits ? 1.0 / claims.size() : 1;
      claims.forEach(claim -> powersW[claim.index] = claim.visit.directW() + part * claim.peakW);
      return;
    }
    List<Claim> served = new ArrayList<>(claims);
    control.admissionFloorDbm().ifPresent(floorDbm -> admit(served, Decibels.toWatts(floorDbm)));
    // A beam is paid for by the costliest of its users, and the others come free.
    Map<List<Long>, Claim> payers = new LinkedHashMap<>();
    BinaryOperator<Claim> costlier =
        BinaryOperator.maxBy(
            Comparator.comparingDouble((Claim c) -> c.partFor(c.visit.neededW() * c.visit.share()))
                .thenComparingDouble(c -> -c.levelW()));
    served.forEach(claim -> payers.merge(claim.beam, claim, costlier));
    double levelW = level(new ArrayList<>(payers.values()));
    for (Claim claim : served) {
      Claim payer = payers.getOrDefault(claim.beam, claim);
      double part = payer.partFor(levelW * payer.visit.share());
      powersW[claim.index] = claim.visit.directW() + part * claim.peakW;
    }
  }

  /** Returns the power per share to which the whole surface lifts all that are below it. */
  private static double level(List<Claim> claims) {
    claims.sort(Comparator.comparingDouble(Claim::levelW));
    double levelW = Double.POSITIVE_INFINITY;
    double budget = 1;
    double partsPerW = 0;
    for (int i = 0; i < claims.size() && claims.get(i).levelW() < levelW; i++) {
      Claim claim = claims.get(i);
      budget += claim.visit.directW() / claim.peakW;
      partsPerW += claim.visit.share() / claim.peakW;
      levelW = budget / partsPerW;
    }
    return levelW;
  }

  /** Keeps the cheapest users that can all reach the floor, and at least one. */
  private static void admit(List<Claim> claims, double floorW) {
    claims.sort(Comparator.comparingDouble(claim -> claim.partFor(floorW)));
    double parts = 0;
    for (int i = 0; i < claims.size(); i++) {
      parts += claims.get(i).partFor(floorW);
      if (parts > 1 && i > 0) {
        claims.subList(i, claims.size()).clear();
      }
    }
  }
}
