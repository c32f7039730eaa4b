package org.fairbeam.simulation.internal.control;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.fairbeam.channel.internal.Seeds;
import org.fairbeam.policy.Report;
import org.fairbeam.scenario.Sharing;
import org.fairbeam.simulation.internal.control.BeamSolver.Beams;
import org.fairbeam.simulation.internal.link.LinkEvaluator;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.PhasePlan;
import org.jspecify.annotations.Nullable;

/**
 * Gives each group of users a configuration of its own. Under {@code turns} every user is a group.
 * Under {@code auto}, {@link GroupSearch} proposes groupings, and a {@link Rehearsal} of the
 * solver's results decides.
 */
final class TurnTaking implements Scheduler {
  /**
   * What a new grouping must gain. Plain splitting and plain turns need less, as they are the
   * yardsticks.
   */
  private static final double WORTH_REGROUPING = 1.03;

  private static final double WORTH_A_YARDSTICK = 1.005;

  private static final double HOPELESS = 0.7;
  private static final double WORTH_A_MOVE = 1.0005;
  private static final int NEIGHBOURS = 12;
  private static final int POLISHING_TRIALS = 40;

  /**
   * Until some user has moved this far, or its peak power has changed by 1 dB, a search finds
   * nothing new.
   */
  private static final double SEARCH_BEAMWIDTHS = 0.5;

  private static final double SEARCH_POWER_RATIO = 1.26;

  private final LinkEvaluator evaluator;
  private final Aperture aperture;
  private final long seed;

  private final Map<List<String>, BeamSolver> solvers = new HashMap<>();

  /** The groups solved in this update, since rival groupings have many in common. */
  private final Map<List<String>, Beams> solved = new HashMap<>();

  private List<List<String>> groups = List.of();
  private @Nullable SurfaceSituation searched;
  private List<String> searchedUsers = List.of();

  TurnTaking(LinkEvaluator evaluator, Aperture aperture, long seed) {
    this.evaluator = evaluator;
    this.aperture = aperture;
    this.seed = seed;
  }

  @Override
  public PhasePlan plan(List<Target> targets, List<String> dropped, SurfaceSituation situation) {
    solved.clear();
    List<List<Integer>> grouping = carriedOver(targets);
    if (aperture.control.sharing() == Sharing.AUTO && isSearchDue(targets, situation)) {
      grouping = best(grouping, targets, situation);
      searched = situation;
      searchedUsers = names(targets);
    }
    List<List<Target>> chosen = grouping.stream().map(group -> members(group, targets)).toList();
    groups = chosen.stream().map(TurnTaking::names).toList();
    solvers.keySet().retainAll(Set.copyOf(groups));
    List<Beams> configurations = chosen.stream().map(members -> adopt(members, targets)).toList();
    long evaluations =
        solved.values().stream().mapToLong(beams -> beams.solution().evaluations()).sum();
    return Scheduler.planOf(
        targets, configurations, dropped, aperture.control.objective(), evaluations);
  }

  /** Returns the last groups less those who have left, and a group for each newcomer. */
  private List<List<Integer>> carriedOver(List<Target> targets) {
    Map<String, Integer> places = new LinkedHashMap<>();
    targets.forEach(target -> places.put(target.name(), places.size()));
    List<List<Integer>> grouping = new ArrayList<>();
    for (List<String> group : groups) {
      grouping.add(group.stream().map(places::remove).filter(Objects::nonNull).toList());
    }
    places.values().forEach(k -> grouping.add(List.of(k)));
    return GroupSearch.inOrder(grouping);
  }

  private boolean isSearchDue(List<Target> targets, SurfaceSituation now) {
    SurfaceSituation then = searched;
    if (then == null || !now.hasNodesOf(then) || !names(targets).equals(searchedUsers)) {
      return true;
    }
    for (int k = 0; k < now.users().size(); k++) {
      Report user = now.users().get(k);
      Report before = then.users().get(k);
      double ratio = user.peakPowerW() / before.peakPowerW();
      if (now.beamwidthsMoved(k, then) > SEARCH_BEAMWIDTHS
          || Math.max(ratio, 1 / ratio) > SEARCH_POWER_RATIO) {
        return true;
      }
    }
    return now.usersOfItsCells() != then.usersOfItsCells();
  }

  private List<List<Integer>> best(
      List<List<Integer>> incumbent, List<Target> targets, SurfaceSituation situation) {
    Rehearsal rehearsal = new Rehearsal(evaluator, aperture, targets, situation);
    GroupSearch search = new GroupSearch(targets, situation, evaluator, rehearsal.deadShare());
    boolean first = searched == null;
    double promise = search.estimate(incumbent);
    List<List<List<Integer>>> proposals = search.proposals();
    // The estimate may be far off, so only a crowd is spared a yardstick that looks hopeless.
    double hopeless =
        search.isCrowd()
            ? HOPELESS * proposals.stream().mapToDouble(search::estimate).max().orElse(0)
            : 0;
    Map<List<List<Integer>>, Double> margins = new LinkedHashMap<>();
    for (List<List<Integer>> yardstick : List.of(search.together(), search.apart())) {
      if (search.estimate(yardstick) > hopeless) {
        margins.put(yardstick, WORTH_A_YARDSTICK);
      }
    }
    for (List<List<Integer>> proposal : proposals) {
      if (first || search.estimate(proposal) > WORTH_REGROUPING * promise) {
        margins.putIfAbsent(proposal, first ? 1 : WORTH_REGROUPING);
      }
    }
    List<List<Integer>> best = incumbent;
    double standing = promise > 0 ? rehearsal.leastThroughput(solve(incumbent, targets)) : 0;
    double most = standing;
    for (Map.Entry<List<List<Integer>>, Double> rival : margins.entrySet()) {
      double value = rehearsal.leastThroughput(solve(rival.getKey(), targets));
      if (value > most && value > rival.getValue() * standing) {
        best = rival.getKey();
        most = value;
      }
    }
    if (most == 0) {
      return search.together();
    }
    return first || !best.equals(incumbent) ? polished(best, search, targets, rehearsal) : best;
  }

  /**
   * Moves single users where the solver confirms a gain, which the estimate is too rough to see.
   */
  private List<List<Integer>> polished(
      List<List<Integer>> start, GroupSearch search, List<Target> targets, Rehearsal rehearsal) {
    List<List<Integer>> best = start;
    double most = rehearsal.leastThroughput(solve(best, targets));
    Deque<List<List<Integer>>> rivals = new ArrayDeque<>(search.neighbours(best, NEIGHBOURS));
    for (int trial = 0; trial < POLISHING_TRIALS && !rivals.isEmpty(); trial++) {
      List<List<Integer>> rival = rivals.remove();
      double value = rehearsal.leastThroughput(solve(rival, targets));
      if (value > most * WORTH_A_MOVE) {
        best = rival;
        most = value;
        rivals = new ArrayDeque<>(search.neighbours(best, NEIGHBOURS));
      }
    }
    return best;
  }

  /** A group that is only tried keeps no solver, since a hundred of them would fill the heap. */
  private List<Beams> solve(List<List<Integer>> grouping, List<Target> targets) {
    List<Beams> configurations = new ArrayList<>();
    for (List<Integer> group : grouping) {
      List<Target> members = members(group, targets);
      List<String> names = names(members);
      if (!solved.containsKey(names)) {
        BeamSolver known = solvers.get(names);
        solved.put(names, (known == null ? newSolver(names, targets) : known).solve(members));
      }
      configurations.add(solved.get(names));
    }
    return configurations;
  }

  /** Returns the beams of a chosen group. If it is new, its solver repeats the trial. */
  private Beams adopt(List<Target> members, List<Target> targets) {
    List<String> names = names(members);
    if (!solvers.containsKey(names)) {
      solved.remove(names);
    }
    BeamSolver solver = solvers.computeIfAbsent(names, key -> newSolver(key, targets));
    return solved.computeIfAbsent(names, key -> solver.solve(members));
  }

  /** With everyone in it, a group gets the very phases of plain splitting. */
  private BeamSolver newSolver(List<String> names, List<Target> targets) {
    boolean isEveryone = names.size() == targets.size();
    return new BeamSolver(
        evaluator,
        aperture,
        aperture.control.solver(),
        isEveryone ? seed : Seeds.seed(seed, names.toArray(String[]::new)));
  }

  private static List<Target> members(List<Integer> group, List<Target> targets) {
    return group.stream().map(targets::get).toList();
  }

  private static List<String> names(List<Target> targets) {
    return targets.stream().map(Target::name).toList();
  }
}
