package org.fairbeam.simulation.internal.control;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.policy.Situation;
import org.fairbeam.scenario.Airtime;
import org.fairbeam.simulation.internal.control.Target.Row;
import org.fairbeam.simulation.internal.link.Band;
import org.fairbeam.simulation.internal.link.LinkEvaluator;
import org.jspecify.annotations.Nullable;

/**
 * Proposes groupings from an estimate of their throughput that needs no solve.
 *
 * <p>In a split beam, each user takes a part of the aperture in proportion to its <em>cost</em>, 1
 * over its weighted peak power. Users in one direction share their part. Starting from a group for
 * each user, the search merges the pair of groups that loses least, and improves the best numbers
 * of groups by moving single users.
 *
 * <p>That takes the cube of the users, and one user of a crowd matters little. So a crowd is only
 * cut by direction into groups of equal cost, for a ladder of numbers of groups.
 */
final class GroupSearch {
  /** What is left of the aperture when phases alone must form several beams. */
  private static final double SPLIT_EFFICIENCY = 0.85;

  /**
   * Under equal airtime the weakest user decides; a high power of its need stands in for the
   * maximum.
   */
  private static final double SHARPNESS = 8;

  /** A user that a grouping leaves without a rate counts as having this part of the least one. */
  private static final double STARVED = 0.01;

  private static final int PROPOSALS = 4;
  private static final int CROWD_PROPOSALS = 2;
  private static final int SWEEPS = 6;

  /** More users than this are a crowd. */
  private static final int MOST_MERGED = 256;

  /** From one number of groups that is tried for a crowd to the next. */
  private static final double RUNG = 1.25;

  /** In a crowd, about so many members of a group stand for all whose beams may overlap. */
  private static final int SAMPLE = 32;

  private final Situation situation;
  private final List<Vector3> positions;
  private final int users;
  private final Airtime airtime;
  private final Band band;
  private final double deadShare;
  private final double[] shares;
  private final double[] costs;

  /**
   * The amplitudes by the whole aperture and by the direct path, over that of noise and
   * interference.
   */
  private final double[] reflected;

  private final double[] direct;

  /** What stands for a rate of 0, so that needs stay finite. */
  private final double[] starvedBps;

  /** The part of one user's beam that reaches another; empty for a crowd. */
  private final double[][] overlap;

  GroupSearch(
      List<Target> targets, Situation situation, LinkEvaluator evaluator, double deadShare) {
    airtime = evaluator.airtime;
    band = evaluator.band;
    this.deadShare = deadShare;
    this.situation = situation;
    positions = targets.stream().map(target -> target.user().position()).toList();
    users = targets.size();
    shares = new double[users];
    costs = new double[users];
    reflected = new double[users];
    direct = new double[users];
    starvedBps = new double[users];
    overlap = isCrowd() ? new double[0][] : new double[users][users];
    for (int k = 0; k < users; k++) {
      Target target = targets.get(k);
      Target.Anchor middle = target.anchors().get(target.anchors().size() / 2);
      // Anchors lie 0.4 beamwidths apart, and a beam over several is that much weaker.
      double peakW = target.user().peakPowerW() / Math.max(1, 0.4 * target.anchors().size());
      double restW = band.noiseW() + directW(middle.interference());
      shares[k] = target.user().share();
      costs[k] = 1 / (target.weight() * peakW);
      reflected[k] = Math.sqrt(peakW / restW);
      direct[k] = Math.sqrt(directW(middle.signal()) / restW);
      // A user that has no rate even alone needs nothing, since no grouping can help it.
      boolean isInReach = band.rateBps(Math.pow(direct[k] + reflected[k], 2)) > 0;
      starvedBps[k] = isInReach ? STARVED * band.rateBps(band.minSinr()) : Double.POSITIVE_INFINITY;
      for (int j = 0; j <= k && !isCrowd(); j++) {
        overlap[k][j] = overlap(k, j);
        overlap[j][k] = overlap[k][j];
      }
    }
  }

  boolean isCrowd() {
    return users > MOST_MERGED;
  }

  private double beamwidths(int k, int j) {
    return situation.beamwidthsBetween(positions.get(k), positions.get(j));
  }

  private double overlap(int k, int j) {
    double angle = Math.PI * beamwidths(k, j);
    return angle < 1e-9 ? 1 : angle > Math.PI ? 0 : Math.pow(Math.sin(angle) / angle, 2);
  }

  private static double directW(List<Row> rows) {
    return rows.stream().mapToDouble(row -> row.offset().power()).sum();
  }

  /** Returns a grouping in the one order by which equal groupings are equal lists. */
  static List<List<Integer>> inOrder(List<List<Integer>> grouping) {
    return grouping.stream()
        .filter(group -> !group.isEmpty())
        .map(group -> group.stream().sorted().toList())
        .sorted(Comparator.comparing(group -> group.get(0)))
        .toList();
  }

  List<List<Integer>> together() {
    return List.of(IntStream.range(0, users).boxed().toList());
  }

  List<List<Integer>> apart() {
    return IntStream.range(0, users).mapToObj(List::of).toList();
  }

  /**
   * Returns a number in proportion to the least throughput per share; 0 if dead time fills the
   * frame.
   */
  double estimate(List<List<Integer>> grouping) {
    return estimate(
        grouping.size(),
        grouping.stream()
            .mapToDouble(members -> isCrowd() ? sampledNeed(members) : group(members).need)
            .sum());
  }

  private double sampledNeed(List<Integer> members) {
    int others = members.size() - 1;
    int count = Math.min(others, SAMPLE);
    Map<Integer, Double> near = new HashMap<>();
    for (int i = 0; i <= others; i++) {
      int k = members.get(i);
      double sum = 0;
      for (int draw = 0; draw < count; draw++) {
        int j = members.get((i + 1 + draw * others / count) % members.size());
        sum += overlap(k, j) * costs[j] * others / count;
      }
      near.put(k, costs[k] + sum);
    }
    return need(members, k -> requireNonNull(near.get(k)));
  }

  private double estimate(int groups, double need) {
    double usable = groups == 1 ? 1 : Math.max(0, 1 - groups * deadShare);
    return usable / (airtime == Airtime.MAX_MIN ? need : Math.pow(need, 1 / SHARPNESS));
  }

  List<List<List<Integer>>> proposals() {
    if (isCrowd()) {
      return cuts();
    }
    return merged().stream()
        .sorted(Comparator.comparingDouble(level -> -level.estimate))
        .limit(PROPOSALS)
        .filter(level -> level.estimate > 0)
        .map(level -> improved(level.groups))
        .toList();
  }

  /** Returns the most promising ways to cut a crowd. */
  private List<List<List<Integer>>> cuts() {
    record Cut(List<List<Integer>> grouping, double estimate) {}
    List<Cut> cuts = new ArrayList<>();
    for (int count = 2;
        count < users && count * deadShare < 1;
        count = (int) Math.round(RUNG * count)) {
      List<List<Integer>> grouping = inOrder(cut(together().get(0), count));
      cuts.add(new Cut(grouping, estimate(grouping)));
    }
    return cuts.stream()
        .sorted(Comparator.comparingDouble(cut -> -cut.estimate))
        .limit(CROWD_PROPOSALS)
        .map(Cut::grouping)
        .toList();
  }

  /** Halves some users across their widest extent, again and again, into so many groups. */
  private List<List<Integer>> cut(List<Integer> members, int count) {
    if (count == 1 || members.size() == 1) {
      return List.of(members);
    }
    int left = farthest(members, members.get(0));
    int right = farthest(members, left);
    List<Integer> along =
        members.stream()
            .map(
                k ->
                    Map.entry(
                        k, Math.pow(beamwidths(k, left), 2) - Math.pow(beamwidths(k, right), 2)))
            .sorted(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .toList();
    int half = count / 2;
    double due = members.stream().mapToDouble(k -> costs[k]).sum() * half / count;
    int end = 0;
    do {
      due -= costs[along.get(end++)];
    } while (end < along.size() - 1 && due > costs[along.get(end)] / 2);
    return union(
        cut(along.subList(0, end), half), cut(along.subList(end, along.size()), count - half));
  }

  private int farthest(List<Integer> members, int from) {
    return Collections.max(members, Comparator.comparingDouble(k -> beamwidths(k, from)));
  }

  /** Returns the most promising groupings in which one user has moved to another group. */
  List<List<List<Integer>>> neighbours(List<List<Integer>> grouping, int count) {
    if (isCrowd()) {
      return List.of();
    }
    record Move(int user, int to, double loss) {}
    List<Group> groups = grouping.stream().map(this::group).toList();
    List<Move> moves = new ArrayList<>();
    for (Group home : groups) {
      for (int user : home.members.size() > 1 ? home.members : List.<Integer>of()) {
        Group alone = group(List.of(user));
        double saved = savedByLeaving(home, alone);
        for (int to = 0; to < groups.size(); to++) {
          if (!groups.get(to).equals(home)) {
            moves.add(
                new Move(user, to, lossByMerging(groups.get(to), alone) + alone.need - saved));
          }
        }
      }
    }
    return moves.stream()
        .sorted(Comparator.comparingDouble(Move::loss))
        .limit(count)
        .map(
            move -> {
              List<List<Integer>> moved =
                  new ArrayList<>(Lists.transform(grouping, group -> without(group, move.user)));
              moved.set(move.to, union(moved.get(move.to), List.of(move.user)));
              return inOrder(moved);
            })
        .toList();
  }

  private double savedByLeaving(Group home, Group alone) {
    List<Integer> rest = without(home.members, alone.members.get(0));
    return home.need - need(rest, k -> Math.max(costs[k], home.near[k] - alone.near[k]));
  }

  private static List<Integer> without(List<Integer> members, int user) {
    return members.stream().filter(k -> k != user).toList();
  }

  private record Level(double estimate, List<Group> groups) {}

  /** Returns a grouping for every number of groups. */
  private List<Level> merged() {
    @Nullable Group[] groups = apart().stream().map(this::group).toArray(Group[]::new);
    double[][] losses = new double[users][users];
    for (int a = 0; a < users; a++) {
      for (int b = a + 1; b < users; b++) {
        losses[a][b] = lossByMerging(groups[a], groups[b]);
      }
    }
    List<Level> levels = new ArrayList<>();
    for (int count = users; ; count--) {
      List<Group> now = Arrays.stream(groups).filter(Objects::nonNull).toList();
      levels.add(
          new Level(estimate(count, now.stream().mapToDouble(group -> group.need).sum()), now));
      if (count == 1) {
        return levels;
      }
      int first = -1;
      int second = -1;
      for (int a = 0; a < users; a++) {
        for (int b = a + 1; b < users && groups[a] != null; b++) {
          if (groups[b] != null && (first < 0 || losses[a][b] < losses[first][second])) {
            first = a;
            second = b;
          }
        }
      }
      groups[first] =
          group(
              union(requireNonNull(groups[first]).members, requireNonNull(groups[second]).members));
      groups[second] = null;
      for (int other = 0; other < users; other++) {
        losses[Math.min(first, other)][Math.max(first, other)] =
            other == first ? 0 : lossByMerging(groups[first], groups[other]);
      }
    }
  }

  private double lossByMerging(@Nullable Group a, @Nullable Group b) {
    return a == null || b == null
        ? 0
        : need(union(a.members, b.members), k -> a.near[k] + b.near[k]) - a.need - b.need;
  }

  private List<List<Integer>> improved(List<Group> start) {
    List<Group> groups = new ArrayList<>(start);
    boolean moved = true;
    for (int sweep = 0; sweep < SWEEPS && moved; sweep++) {
      moved = false;
      for (int from = 0; from < groups.size(); from++) {
        for (int user : groups.get(from).members) {
          moved |= moveToBestGroup(user, from, groups);
        }
      }
    }
    return inOrder(groups.stream().map(group -> group.members).toList());
  }

  private boolean moveToBestGroup(int user, int from, List<Group> groups) {
    Group home = groups.get(from);
    List<Integer> rest = without(home.members, user);
    if (rest.isEmpty()) {
      return false;
    }
    Group alone = group(List.of(user));
    double saved = savedByLeaving(home, alone);
    int best = -1;
    double least = saved * (1 - 1e-6);
    for (int to = 0; to < groups.size(); to++) {
      double added = to == from ? least : lossByMerging(groups.get(to), alone) + alone.need;
      if (added < least) {
        best = to;
        least = added;
      }
    }
    if (best >= 0) {
      groups.set(best, group(union(groups.get(best).members, alone.members)));
      groups.set(from, group(rest));
    }
    return best >= 0;
  }

  private static <T> List<T> union(List<T> a, List<T> b) {
    List<T> both = new ArrayList<>(a);
    both.addAll(b);
    return both;
  }

  private static final class Group {
    final List<Integer> members;

    /** For every user, the members' costs as far as their beams overlap its own. */
    final double[] near;

    /** The time that the members need for a unit of throughput per share. */
    final double need;

    Group(List<Integer> members, double[] near, double need) {
      this.members = members;
      this.near = near;
      this.need = need;
    }
  }

  private Group group(List<Integer> members) {
    double[] near = new double[users];
    for (int j : members) {
      for (int k = 0; k < users; k++) {
        near[k] += overlap[j][k] * costs[j];
      }
    }
    return new Group(members, near, need(members, k -> near[k]));
  }

  private double need(List<Integer> members, IntToDoubleFunction near) {
    double load = 0;
    double largest = 0;
    for (int k : members) {
      load += costs[k] * costs[k] / near.applyAsDouble(k);
      largest = Math.max(largest, costs[k]);
    }
    load = Math.max(load, largest);
    double efficiency = SPLIT_EFFICIENCY + (1 - SPLIT_EFFICIENCY) * Math.pow(largest / load, 4);
    double need = 0;
    for (int k : members) {
      double amplitude = direct[k] + reflected[k] * Math.sqrt(efficiency * costs[k] / load);
      double rate = Math.max(band.rateBps(amplitude * amplitude), starvedBps[k]);
      need += shares[k] / (airtime == Airtime.MAX_MIN ? rate : Math.pow(rate, SHARPNESS));
    }
    return need;
  }
}
