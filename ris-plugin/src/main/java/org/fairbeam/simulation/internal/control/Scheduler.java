package org.fairbeam.simulation.internal.control;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.fairbeam.channel.internal.Seeds;
import org.fairbeam.scenario.Objective;
import org.fairbeam.scenario.Sharing;
import org.fairbeam.simulation.internal.control.BeamSolver.Beams;
import org.fairbeam.simulation.internal.link.LinkEvaluator;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.PhasePlan;
import org.fairbeam.solver.Problem;
import org.fairbeam.solver.Solution;
import org.fairbeam.solver.Solver;
import org.fairbeam.solver.Solvers;

/** Shares an aperture among its users. */
interface Scheduler {
  static Scheduler of(LinkEvaluator evaluator, Aperture aperture) {
    long seed = Seeds.seed(evaluator.world.scenario.seed(), "solver", aperture.name);
    return aperture.control.sharing() == Sharing.SPLIT
        ? new Admission(evaluator, aperture, aperture.control.solver(), seed)
        : new TurnTaking(evaluator, aperture, seed);
  }

  /**
   * Returns a scheduler that sets these phases for all users, as the solver {@code fixed} would.
   */
  static Scheduler fixed(LinkEvaluator evaluator, Aperture aperture, double[] phasesRad) {
    Solver solver = Solvers.fixed(phasesRad);
    return new Scheduler() {
      @Override
      public PhasePlan plan(
          List<Target> targets, List<String> dropped, SurfaceSituation situation) {
        return new Admission(evaluator, aperture, solver, 0).plan(targets, dropped, situation);
      }

      @Override
      public PhasePlan planForNoOne(List<String> dropped) {
        Problem empty = BeamSolver.problem(aperture.hardware, List.of(), Target.Anchor::signal);
        return new PhasePlan(
            ImmutableMap.of(),
            ImmutableMap.of(),
            ImmutableList.copyOf(dropped),
            List.of(Solution.of(empty, phasesRad, 0, true)),
            Double.NaN,
            0);
      }
    };
  }

  /** Returns the plan for no target at all. */
  default PhasePlan planForNoOne(List<String> dropped) {
    return PhasePlan.idle(dropped);
  }

  /** Returns the plan for one or more targets, beside the users that are left out already. */
  PhasePlan plan(List<Target> targets, List<String> dropped, SurfaceSituation situation);

  /** Returns the plan with one configuration for each of these beams. */
  static PhasePlan planOf(
      List<Target> asked,
      List<Beams> configurations,
      List<String> dropped,
      Objective objective,
      long evaluations) {
    Map<String, PhasePlan.Service> services = new HashMap<>();
    for (int i = 0; i < configurations.size(); i++) {
      Beams beams = configurations.get(i);
      for (int k = 0; k < beams.targets().size(); k++) {
        Target target = beams.targets().get(k);
        services.put(
            target.name(),
            new PhasePlan.Service(target.user().share(), i, beams.plannedW().get(k)));
      }
    }
    ImmutableMap.Builder<String, Double> weights =
        ImmutableMap.builderWithExpectedSize(asked.size());
    ImmutableMap.Builder<String, PhasePlan.Service> served =
        ImmutableMap.builderWithExpectedSize(services.size());
    for (Target target : asked) {
      weights.put(target.name(), target.weight());
      PhasePlan.Service service = services.get(target.name());
      if (service != null) {
        served.put(target.name(), service);
      }
    }
    DoubleStream values = configurations.stream().mapToDouble(Beams::objective);
    return new PhasePlan(
        weights.buildOrThrow(),
        served.buildOrThrow(),
        ImmutableList.copyOf(dropped),
        configurations.stream().map(Beams::solution).toList(),
        objective == Objective.SUM_RATE ? values.sum() : values.min().orElseThrow(),
        evaluations);
  }
}
