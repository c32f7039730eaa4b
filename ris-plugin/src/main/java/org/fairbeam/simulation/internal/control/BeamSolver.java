package org.fairbeam.simulation.internal.control;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fairbeam.simulation.internal.control.Target.Anchor;
import org.fairbeam.simulation.internal.control.Target.Row;
import org.fairbeam.simulation.internal.link.LinkEvaluator;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.Elements;
import org.fairbeam.solver.Problem;
import org.fairbeam.solver.Solution;
import org.fairbeam.solver.Solver;
import org.fairbeam.solver.Tracker;
import org.fairbeam.solver.internal.model.ComputedRows;
import org.fairbeam.solver.internal.network.NetworkProblem;
import org.fairbeam.solver.internal.network.NetworkSolution;
import org.fairbeam.solver.internal.network.NetworkSolvers;
import org.fairbeam.solver.internal.network.NetworkTracker;
import org.fairbeam.solver.internal.precoder.Goal;
import org.jspecify.annotations.Nullable;

/** Finds one configuration for a set of users, by the control's objective, and tracks it. */
final class BeamSolver {
  /**
   * One configuration and its users.
   *
   * @param objective in its own linear unit
   * @param plannedW for each user, the least power that it is meant to get
   */
  record Beams(List<Target> targets, Solution solution, double objective, List<Double> plannedW) {}

  private final Elements hardware;
  private final Goal goal;
  private final boolean precoded;
  private final double noiseW;
  private final @Nullable Tracker powerTracker;
  private final @Nullable NetworkTracker networkTracker;

  BeamSolver(LinkEvaluator evaluator, Aperture aperture, Solver solver, long seed) {
    hardware = aperture.hardware;
    goal = LinkEvaluator.goal(aperture.control.objective());
    precoded = evaluator.world.access.precodes();
    noiseW = evaluator.band.noiseW();
    boolean forPower = goal == Goal.POWER && !precoded;
    powerTracker = forPower ? solver.tracker(seed) : null;
    networkTracker = forPower ? null : NetworkSolvers.tracker(solver, seed);
  }

  Beams solve(List<Target> targets) {
    if (powerTracker != null) {
      Solution solution = powerTracker.solve(problem(hardware, targets, Anchor::signal));
      List<Target> served = List.copyOf(targets);
      return new Beams(
          served,
          solution,
          solution.objective(),
          Lists.transform(served, target -> solution.objective() / target.weight()));
    }
    NetworkProblem.Builder builder = NetworkProblem.builder(hardware.elements());
    List<Integer> owners =
        precoded ? addInBlocks(builder, targets) : addEachAnchor(builder, targets);
    NetworkSolution solution =
        requireNonNull(networkTracker).solve(hardware.limit(builder.build(goal)));
    List<Double> plannedW =
        new ArrayList<>(Collections.nCopies(targets.size(), Double.POSITIVE_INFINITY));
    for (int i = 0; i < owners.size(); i++) {
      plannedW.set(owners.get(i), Math.min(plannedW.get(owners.get(i)), solution.signalW(i)));
    }
    return new Beams(List.copyOf(targets), solution.phases(), solution.objective(), plannedW);
  }

  /** Returns the problem whose users are the targets' anchors, with some of their rows. */
  static Problem problem(
      Elements hardware, List<Target> targets, Function<Anchor, List<Row>> rows) {
    Problem.Builder builder = Problem.builder(hardware.elements());
    for (Target target : targets) {
      for (int anchor = 0; anchor < target.anchors().size(); anchor++) {
        builder.user(new Target.Key(target.name(), anchor), target.weight());
        for (Row row : rows.apply(target.anchors().get(anchor))) {
          ComputedRows.of(builder).addComputed(row::parts, row.offset().re(), row.offset().im());
        }
      }
    }
    return hardware.limit(builder.build());
  }

  /** Adds every anchor as a user, and returns the target behind each. */
  private List<Integer> addEachAnchor(NetworkProblem.Builder builder, List<Target> targets) {
    List<Integer> owners = new ArrayList<>();
    for (int k = 0; k < targets.size(); k++) {
      int anchors = targets.get(k).anchors().size();
      for (int anchor = 0; anchor < anchors; anchor++) {
        add(builder, targets.get(k), anchor, anchors);
        owners.add(k);
      }
    }
    return owners;
  }

  /** A precoder follows its users, so each cell has one for each moment along their paths. */
  private List<Integer> addInBlocks(NetworkProblem.Builder builder, List<Target> targets) {
    Map<String, List<Integer>> byCell = new LinkedHashMap<>();
    for (int k = 0; k < targets.size(); k++) {
      byCell.computeIfAbsent(targets.get(k).cell(), cell -> new ArrayList<>()).add(k);
    }
    List<Integer> owners = new ArrayList<>();
    for (List<Integer> users : byCell.values()) {
      int moments =
          users.stream().mapToInt(k -> targets.get(k).anchors().size()).max().orElseThrow();
      for (int moment = 0; moment < moments; moment++) {
        builder.block();
        for (int k : users) {
          add(builder, targets.get(k), moment, moments);
          owners.add(k);
        }
      }
    }
    return owners;
  }

  private void add(NetworkProblem.Builder builder, Target target, int moment, int moments) {
    Anchor anchor = target.anchors().get(moment * target.anchors().size() / moments);
    // A sum of rates takes each user's mean over its path.
    double weight = goal == Goal.SUM_RATE ? target.weight() * moments : target.weight();
    builder.user(new Target.Key(target.name(), moment), weight, noiseW);
    for (Row row : anchor.signal()) {
      builder.signal(row::parts, row.offset().re(), row.offset().im());
    }
    for (Row row : anchor.interference()) {
      builder.interference(row::parts, row.offset().re(), row.offset().im());
    }
  }
}
