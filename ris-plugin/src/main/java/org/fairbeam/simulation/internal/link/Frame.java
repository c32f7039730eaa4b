package org.fairbeam.simulation.internal.link;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fairbeam.scenario.Airtime;
import org.jspecify.annotations.Nullable;

/**
 * The slots of one TDMA frame, as parts of its length.
 *
 * <p>The frame is a sequence of steps: one for each configuration of each aperture that takes
 * turns, after that aperture's dead time, and one for all other users. Within a step, each cell
 * serves its users one after another. Cells that share no such aperture have frames of their own.
 *
 * <p>A user without a rate needs no equal throughput, and so gets no slot under max-min. It keeps a
 * vanishing demand, so that a cell with only such users goes on interfering: if it fell silent, its
 * neighbours would gain rates that they lose again as soon as it sends.
 */
public final class Frame {
  /**
   * A user's wish for time.
   *
   * @param aperture with {@code turn}, the configuration that it needs; both are -1 if any will do
   * @param share 0 if it is to get no slot
   * @param rateBps its rate while it is served
   * @param deadShare that aperture's dead time, as a part of the frame
   */
  public record Claim(
      String cell, int aperture, int turn, double share, double rateBps, double deadShare) {}

  /**
   * A configuration's time: the aperture switches from {@code switchesAt}, and reflects from {@code
   * from}.
   */
  record Step(int aperture, int turn, double switchesAt, double from) {}

  /** So little time for a share that it is lost in rounding beside that of any rate. */
  private static final double VANISHING = 1e-60;

  private final List<Claim> claims;
  private final Airtime airtime;

  /** The length of each slot, relative to the others. */
  private final double[] demands;

  // For each claim: its frame, its step's part of the time between switches, and its part of that.
  private final String[] frameOf;
  private final double[] stepShares;
  private final double[] sharesOfStep;

  private final double[] starts;
  private final double[] lengths;
  private final List<Step> steps = new ArrayList<>();
  private boolean isFilledByDeadTime;

  public Frame(List<Claim> claims, Airtime airtime) {
    this.claims = claims;
    this.airtime = airtime;
    demands = IntStream.range(0, claims.size()).mapToDouble(this::demand).toArray();
    frameOf = new String[claims.size()];
    stepShares = new double[claims.size()];
    sharesOfStep = new double[claims.size()];
    starts = new double[claims.size()];
    lengths = new double[claims.size()];
    Map<String, String> joined = joinCells();
    Map<String, Map<Long, List<Integer>>> frames = new LinkedHashMap<>();
    for (int k = 0; k < claims.size(); k++) {
      Claim claim = claims.get(k);
      frameOf[k] = root(joined, claim.cell);
      if (demands[k] > 0) {
        frames
            .computeIfAbsent(frameOf[k], cell -> new TreeMap<>())
            .computeIfAbsent(step(claim.aperture, claim.turn), step -> new ArrayList<>())
            .add(k);
      }
    }
    for (Map<Long, List<Integer>> frame : frames.values()) {
      divide(frame.values());
      layOut(
          frame.values().stream()
              .map(users -> users.stream().filter(this::getsSlot).toList())
              .filter(users -> !users.isEmpty())
              .toList());
    }
  }

  /** Numbers the steps in their order. */
  static long step(int aperture, int turn) {
    return ((long) aperture << 32) + turn;
  }

  private boolean getsSlot(int claim) {
    return airtime == Airtime.EQUAL || claims.get(claim).rateBps > 0;
  }

  private double demand(int k) {
    Claim claim = claims.get(k);
    if (airtime == Airtime.EQUAL) {
      return claim.share;
    }
    return getsSlot(k) ? claim.share / claim.rateBps : claim.share * VANISHING;
  }

  /** Returns a forest in which the cells that share a turn-taking aperture have one root. */
  private Map<String, String> joinCells() {
    Map<String, String> parents = new HashMap<>();
    Map<Integer, String> cellOfAperture = new HashMap<>();
    for (int k = 0; k < demands.length; k++) {
      Claim claim = claims.get(k);
      if (claim.aperture >= 0 && demands[k] > 0) {
        String first =
            root(parents, cellOfAperture.computeIfAbsent(claim.aperture, a -> claim.cell));
        String own = root(parents, claim.cell);
        if (!own.equals(first)) {
          parents.put(own, first);
        }
      }
    }
    return parents;
  }

  private static String root(Map<String, String> parents, String cell) {
    String parent = parents.get(cell);
    return parent == null ? cell : root(parents, parent);
  }

  /** A step is as long as its busiest cell needs, and the others stretch their slots to fill it. */
  private void divide(Collection<List<Integer>> usersByStep) {
    double load = 0;
    for (List<Integer> users : usersByStep) {
      Map<String, Double> byCell = new HashMap<>();
      users.forEach(k -> byCell.merge(claims.get(k).cell, demands[k], Double::sum));
      double most = Collections.max(byCell.values());
      for (int k : users) {
        stepShares[k] = most;
        sharesOfStep[k] = demands[k] / requireNonNull(byCell.get(claims.get(k).cell));
      }
      load += most;
    }
    for (int k : Iterables.concat(usersByStep)) {
      stepShares[k] /= load;
    }
  }

  private void layOut(List<List<Integer>> usersByStep) {
    Multiset<Integer> turns = HashMultiset.create();
    usersByStep.forEach(users -> turns.add(claims.get(users.get(0)).aperture));
    double[] gaps = new double[usersByStep.size()];
    for (int step = 0; step < gaps.length; step++) {
      Claim first = claims.get(usersByStep.get(step).get(0));
      gaps[step] = first.aperture >= 0 && turns.count(first.aperture) > 1 ? first.deadShare : 0;
    }
    double usable = Math.max(0, 1 - Arrays.stream(gaps).sum());
    isFilledByDeadTime |= usable < 1e-12;
    double at = 0;
    for (int step = 0; step < gaps.length; step++) {
      List<Integer> users = usersByStep.get(step);
      Claim first = claims.get(users.get(0));
      double from = at + gaps[step];
      double length = usable * stepShares[users.get(0)];
      steps.add(new Step(first.aperture, first.turn, at, from));
      Map<String, Double> used = new HashMap<>();
      for (int k : users) {
        lengths[k] = length * sharesOfStep[k];
        starts[k] = from + used.merge(claims.get(k).cell, lengths[k], Double::sum) - lengths[k];
      }
      at = from + length;
    }
  }

  /** Returns the length of a claim's slot. */
  public double slot(int claim) {
    return lengths[claim];
  }

  /** Returns the part of the time between switches that a claim's step takes. */
  double stepShare(int claim) {
    return stepShares[claim];
  }

  /** Returns the part of its step that a claim has. */
  double shareOfStep(int claim) {
    return sharesOfStep[claim];
  }

  /** Returns the part of one claim's slot that falls in the step of another. */
  double overlap(int claim, int other) {
    if (!frameOf[claim].equals(frameOf[other])) {
      return stepShares[other];
    }
    Claim own = claims.get(claim);
    return own.aperture == claims.get(other).aperture && own.turn == claims.get(other).turn ? 1 : 0;
  }

  /** Returns how an aperture's steps divide their time among its configurations, if it has any. */
  Optional<double[]> turnShares(int aperture, int configurations) {
    double[] shares = new double[configurations];
    for (int k = 0; k < demands.length; k++) {
      if (claims.get(k).aperture == aperture && demands[k] > 0) {
        shares[claims.get(k).turn] = stepShares[k];
      }
    }
    double sum = Arrays.stream(shares).sum();
    return sum == 0
        ? Optional.empty()
        : Optional.of(Arrays.stream(shares).map(share -> share / sum).toArray());
  }

  public boolean isFilledByDeadTime() {
    return isFilledByDeadTime;
  }

  /** Returns whether a claim's slot covers a point of the frame. */
  boolean covers(int claim, double at) {
    return at >= starts[claim] && at < starts[claim] + lengths[claim];
  }

  /**
   * Returns the step that an aperture has last begun by a point of the frame; null if it has none.
   */
  @Nullable Step stepOf(int aperture, double at) {
    List<Step> own = steps.stream().filter(step -> step.aperture == aperture).toList();
    // Before its first step it is still as the frame before left it.
    Step current = own.isEmpty() ? null : own.get(own.size() - 1);
    for (Step step : own) {
      current = step.switchesAt <= at ? step : current;
    }
    return current;
  }
}
