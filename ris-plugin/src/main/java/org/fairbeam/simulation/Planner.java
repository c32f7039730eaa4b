package org.fairbeam.simulation;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.fairbeam.channel.Decibels;
import org.fairbeam.policy.Report;
import org.fairbeam.policy.Situation;
import org.fairbeam.policy.WeightPolicy;
import org.fairbeam.scenario.Surface;
import org.fairbeam.solver.Problem;
import org.fairbeam.solver.Solution;
import org.fairbeam.solver.Tracker;

/** One surface's route from a situation to phases: weights, aim points, admission, solver. */
final class Planner {
  private final Surface surface;
  private final WeightPolicy weights;
  private final Targeting targeting;
  private final Tracker tracker;

  Planner(World world, SurfaceState state) {
    surface = state.surface;
    weights = surface.control().weights().start();
    targeting = new Targeting(world, state);
    tracker =
        surface
            .control()
            .solver()
            .tracker(Streams.seed(world.scenario.seed(), "solver", surface.name()));
  }

  /** Asks the policies now, and returns the solve, which alone changes the tracker. */
  Supplier<Plan> prepare(Situation situation) {
    List<Target> targets = new ArrayList<>();
    List<String> dropped = new ArrayList<>();
    targeting.begin(situation);
    for (Report user : situation.users()) {
      double weight = powerWeight(user, situation);
      Target target = weight == 0 ? null : targeting.target(user, weight, situation);
      if (target == null || target.anchors().isEmpty()) {
        dropped.add(user.name());
      } else {
        targets.add(target);
      }
    }
    return () -> targets.isEmpty() ? Plan.idle(dropped) : admit(targets, dropped);
  }

  /** The policy's alpha weighs {@code r^2 P}; the solver wants the weight on P itself. */
  private double powerWeight(Report user, Situation situation) {
    double alpha = weights.weight(user, situation);
    double weight = alpha * user.distanceM() * user.distanceM();
    checkState(
        weight >= 0 && Double.isFinite(weight),
        "the weight policy of surface '%s' gave user '%s' the weight %s; it must be finite and not negative",
        surface.name(),
        user.name(),
        alpha);
    return weight;
  }

  private Plan admit(List<Target> targets, List<String> dropped) {
    long evaluations = 0;
    while (true) {
      Problem.Builder builder = Problem.builder(surface.rows() * surface.columns());
      targets.forEach(target -> target.addTo(builder));
      Problem problem =
          builder.build().withPhaseBits(surface.phaseBits()).withAmplitude(surface.amplitude());
      Solution solution = tracker.solve(problem);
      evaluations += solution.evaluations();
      int costliest = costliestBelowFloor(targets, problem, solution);
      if (costliest < 0) {
        ImmutableMap.Builder<String, Double> served = ImmutableMap.builder();
        targets.forEach(target -> served.put(target.user().name(), target.weight()));
        return new Plan(
            served.buildOrThrow(), ImmutableList.copyOf(dropped), solution, evaluations);
      }
      dropped.add(targets.remove(costliest).user().name());
    }
  }

  /** Returns the user to drop, or -1. The last one stays, since it harms no one. */
  private int costliestBelowFloor(List<Target> targets, Problem problem, Solution solution) {
    OptionalDouble floorDbm = surface.control().admissionFloorDbm();
    if (floorDbm.isEmpty() || targets.size() == 1) {
      return -1;
    }
    double[] powersW = problem.powers(solution.phasesRad());
    int costliest = -1;
    double leastReach = Double.POSITIVE_INFINITY;
    int first = 0;
    for (int k = 0; k < targets.size(); k++) {
      Target target = targets.get(k);
      int end = first + target.anchors().size();
      double powerW = Arrays.stream(powersW, first, end).min().orElseThrow();
      double reach = target.weight() * target.user().peakPowerW();
      if (Decibels.toDbm(powerW) < floorDbm.getAsDouble() && reach <= leastReach) {
        costliest = k;
        leastReach = reach;
      }
      first = end;
    }
    return costliest;
  }
}
