package org.fairbeam.simulation.internal.control;

import static java.util.function.Predicate.not;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.fairbeam.channel.Decibels;
import org.fairbeam.channel.internal.Seeds;
import org.fairbeam.simulation.internal.control.BeamSolver.Beams;
import org.fairbeam.simulation.internal.control.Target.Anchor;
import org.fairbeam.simulation.internal.link.LinkEvaluator;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.PhasePlan;
import org.fairbeam.solver.Solver;

/** Splits an aperture among its users, and drops the costliest while some are below the floor. */
final class Admission implements Scheduler {
  /** Among more users than this, one solve for each one dropped would take too long. */
  private static final int MOST_DROPPED_SINGLY = 16;

  /** A search may drop one user too many for every so many that it admits. */
  private static final int USERS_PER_SPARE_DROP = 50;

  /** In dB of power for each dB of cost dropped. Users who share beams gain less than 1. */
  private static final double LEAST_SLOPE = 0.2;

  /**
   * A set of users, solved.
   *
   * @param shortfallDb how far the weakest is below the floor
   * @param order in which to drop them: those below the floor first, and the costliest of those
   */
  private record Trial(Beams beams, double shortfallDb, List<Target> order) {
    /** The last user stays, since it harms no one. */
    boolean fits() {
      return shortfallDb <= 0 || order.size() == 1;
    }

    List<Target> without(int drops) {
      Set<String> dropped = Set.copyOf(Lists.transform(order.subList(0, drops), Target::name));
      return beams.targets().stream().filter(target -> !dropped.contains(target.name())).toList();
    }
  }

  private final Aperture aperture;

  // A solver that went back and forth between sets of users would never settle on one.
  private final BeamSolver ofAll;
  private BeamSolver ofAdmitted;
  private BeamSolver ofOthers;

  private List<String> admittedNames = List.of();
  private long evaluations;
  private PhasePlan last = PhasePlan.idle(List.of());

  Admission(LinkEvaluator evaluator, Aperture aperture, Solver solver, long seed) {
    this.aperture = aperture;
    ofAll = new BeamSolver(evaluator, aperture, solver, seed);
    boolean drops = aperture.control.admissionFloorDbm().isPresent();
    ofAdmitted =
        drops ? new BeamSolver(evaluator, aperture, solver, Seeds.seed(seed, "admitted")) : ofAll;
    ofOthers =
        drops ? new BeamSolver(evaluator, aperture, solver, Seeds.seed(seed, "others")) : ofAll;
  }

  @Override
  public PhasePlan plan(List<Target> asked, List<String> leftOut, SurfaceSituation situation) {
    evaluations = 0;
    Trial trial = solve(asked, ofAll);
    // With nothing new for the solver, the same users fit, even those right at the floor.
    if (!trial.fits() && evaluations == 0 && areAsLast(asked)) {
      trial = solve(asked.stream().filter(target -> !last.refuses(target.name())).toList());
    }
    while (!trial.fits()) {
      trial = trial.order.size() > MOST_DROPPED_SINGLY ? search(trial) : solve(trial.without(1));
    }
    List<String> dropped = new ArrayList<>(leftOut);
    if (trial.beams.targets().size() < asked.size()) {
      Set<String> admitted = Set.copyOf(Lists.transform(trial.beams.targets(), Target::name));
      asked.stream().map(Target::name).filter(not(admitted::contains)).forEach(dropped::add);
    }
    last =
        Scheduler.planOf(
            asked, List.of(trial.beams), dropped, aperture.control.objective(), evaluations);
    return last;
  }

  private boolean areAsLast(List<Target> asked) {
    return last.weights().size() == asked.size()
        && asked.stream().allMatch(target -> last.weight(target.name()) == target.weight());
  }

  /**
   * Returns a trial that fits with about the fewest of a crowd dropped. The shortfall goes roughly
   * with the logarithm of the cost that is kept, so interpolation needs only a few solves.
   */
  private Trial search(Trial crowd) {
    int users = crowd.order.size();
    double[] keptDb = new double[users];
    double cost = 0;
    for (int drops = users - 1; drops >= 0; drops--) {
      cost += cost(crowd.order.get(drops));
      keptDb[drops] = Decibels.toDb(cost);
    }
    int tooFew = 0;
    double shortDb = crowd.shortfallDb;
    int enough = users;
    Trial best = null;
    double slope = 1;
    while (best == null || enough - tooFew > Math.max(1, (users - enough) / USERS_PER_SPARE_DROP)) {
      int drops = tooFew + 1;
      while (drops < enough - 1 && slope * (keptDb[tooFew] - keptDb[drops]) < shortDb) {
        drops++;
      }
      // Keeping off the ends bounds the number of solves, however crooked the curve.
      int margin = best == null ? 0 : (enough - tooFew) / 4;
      drops = Math.max(tooFew + margin, Math.min(enough - margin, drops));
      Trial trial = solve(crowd.without(drops));
      double gained = (shortDb - trial.shortfallDb) / (keptDb[tooFew] - keptDb[drops]);
      if (trial.fits()) {
        best = trial;
        enough = drops;
      } else {
        tooFew = drops;
        shortDb = trial.shortfallDb;
      }
      double towardsBest =
          best == null ? gained : (shortDb - best.shortfallDb) / (keptDb[tooFew] - keptDb[enough]);
      slope = towardsBest > LEAST_SLOPE ? towardsBest : LEAST_SLOPE;
    }
    return best;
  }

  /** Solves for some of the users, and leaves the last set that fitted with {@link #ofAdmitted}. */
  private Trial solve(List<Target> targets) {
    boolean asLast = admittedNames.equals(Lists.transform(targets, Target::name));
    BeamSolver solver = asLast ? ofAdmitted : ofOthers;

    Trial trial = solve(targets, solver);
    if (trial.fits() && !asLast) {
      ofOthers = ofAdmitted;
      ofAdmitted = solver;
      admittedNames = targets.stream().map(Target::name).toList();
    }
    return trial;
  }

  private Trial solve(List<Target> targets, BeamSolver solver) {
    Beams beams = solver.solve(targets);
    evaluations += beams.solution().evaluations();
    OptionalDouble floorDbm = aperture.control.admissionFloorDbm();
    if (floorDbm.isEmpty()) {
      return new Trial(beams, 0, targets);
    }
    double[] powersW =
        BeamSolver.problem(aperture.hardware, targets, Anchor::signal)
            .powers(beams.solution().phasesRad());
    List<Target> below = new ArrayList<>();
    List<Target> above = new ArrayList<>();
    double shortfallDb = Double.NEGATIVE_INFINITY;
    int first = 0;
    for (Target target : targets) {
      int end = first + target.anchors().size();
      double ownDb =
          floorDbm.getAsDouble()
              - Decibels.toDbm(Arrays.stream(powersW, first, end).min().orElseThrow());
      (ownDb > 0 ? below : above).add(target);
      shortfallDb = Math.max(shortfallDb, ownDb);
      first = end;
    }
    Comparator<Target> cheapestFirst = Comparator.comparingDouble(Admission::cost);
    above.sort(cheapestFirst);
    below.sort(cheapestFirst);
    above.addAll(below);
    return new Trial(beams, shortfallDb, Lists.reverse(above));
  }

  private static double cost(Target target) {
    return Readmission.cost(target.user(), target.weight());
  }
}
