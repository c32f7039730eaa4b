package org.fairbeam.simulation.internal.link;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  private final List<Claim> claims;

  /** The length of each slot, relative to the others. */
  private final double[] demands;

  private final double[] starts;
  private final double[] lengths;
  private final List<Step> steps = new ArrayList<>();
  private boolean isFilledByDeadTime;

  public Frame(List<Claim> claims, Airtime airtime) {
    this.claims = claims;
    demands = claims.stream().mapToDouble(claim -> demand(claim, airtime)).toArray();
    starts = new double[claims.size()];
    lengths = new double[claims.size()];
    Map<String, String> joined = joinCells();
    Map<String, Map<Long, List<Integer>>> frames = new LinkedHashMap<>();
    for (int k = 0; k < claims.size(); k++) {
      Claim claim = claims.get(k);
      if (demands[k] > 0) {
        frames
            .computeIfAbsent(root(joined, claim.cell), cell -> new TreeMap<>())
            .computeIfAbsent(((long) claim.aperture << 32) + claim.turn, step -> new ArrayList<>())
            .add(k);
      }
    }
    frames.values().forEach(frame -> layOut(List.copyOf(frame.values())));
  }

  /** A user that can receive nothing needs no equal throughput. */
  private static double demand(Claim claim, Airtime airtime) {
    return airtime == Airtime.EQUAL
        ? claim.share
        : claim.rateBps > 0 ? claim.share / claim.rateBps : 0;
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

  private void layOut(List<List<Integer>> usersByStep) {
    Multiset<Integer> turns = HashMultiset.create();
    usersByStep.forEach(users -> turns.add(claims.get(users.get(0)).aperture));
    double[] gaps = new double[usersByStep.size()];
    double[] loads = new double[usersByStep.size()];
    List<Map<String, Double>> cellLoads = new ArrayList<>();
    for (int step = 0; step < gaps.length; step++) {
      Claim first = claims.get(usersByStep.get(step).get(0));
      gaps[step] = first.aperture >= 0 && turns.count(first.aperture) > 1 ? first.deadShare : 0;
      Map<String, Double> byCell = new HashMap<>();
      usersByStep.get(step).forEach(k -> byCell.merge(claims.get(k).cell, demands[k], Double::sum));
      cellLoads.add(byCell);
      loads[step] = Collections.max(byCell.values());
    }
    double usable = Math.max(0, 1 - Arrays.stream(gaps).sum());
    isFilledByDeadTime |= usable < 1e-12;
    double load = Arrays.stream(loads).sum();
    double at = 0;
    for (int step = 0; step < gaps.length; step++) {
      Claim first = claims.get(usersByStep.get(step).get(0));
      double from = at + gaps[step];
      double length = usable * loads[step] / load;
      steps.add(new Step(first.aperture, first.turn, at, from));
      Map<String, Double> used = new HashMap<>();
      for (int k : usersByStep.get(step)) {
        Claim claim = claims.get(k);
        lengths[k] = length * demands[k] / requireNonNull(cellLoads.get(step).get(claim.cell));
        starts[k] = from + used.merge(claim.cell, lengths[k], Double::sum) - lengths[k];
      }
      at = from + length;
    }
  }

  /** Returns the length of a claim's slot. */
  public double slot(int claim) {
    return lengths[claim];
  }

  public double leastThroughputPerShare() {
    return IntStream.range(0, lengths.length)
        .mapToDouble(k -> lengths[k] * (claims.get(k).rateBps / claims.get(k).share))
        .min()
        .orElseThrow();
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
