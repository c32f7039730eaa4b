package org.fairbeam.simulation.internal.control;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fairbeam.channel.internal.Endpoint;
import org.fairbeam.channel.internal.Propagation;
import org.fairbeam.simulation.internal.world.ActiveCells;
import org.fairbeam.simulation.internal.world.Cell;
import org.fairbeam.simulation.internal.world.SurfaceNode;
import org.fairbeam.simulation.internal.world.Times;
import org.fairbeam.simulation.internal.world.UserNode;
import org.fairbeam.simulation.internal.world.World;
import org.fairbeam.solver.Problem;
import org.fairbeam.solver.internal.model.ComputedRows;

/** The problem of all surfaces together, for users where they truly are. It bounds any control. */
public final class JointProblem {
  /**
   * Beyond this many entries, only the users who count most are in it, which bounds no less surely.
   */
  private static final long MOST_ENTRIES = 1 << 26;

  private record Entry(UserNode user, Cell cell, double weight, double reach) {
    int points() {
      return user.offsets.size();
    }
  }

  private JointProblem() {}

  /** Returns the problem for users with these weights on their power. */
  public static Problem of(
      World world, Propagation propagation, Map<String, Double> weights, long timeNs) {
    List<SurfaceNode> surfaces = new ArrayList<>();
    int elements = 0;
    for (SurfaceNode surface : world.surfaces) {
      surfaces.add(new SurfaceNode(surface.surface(), surface.index(), elements));
      elements += surface.elements();
    }
    double timeS = Times.seconds(timeNs);
    ActiveCells cells = world.cellsAt(timeNs);
    RowBuilder rows = new RowBuilder(elements, () -> false);
    Problem.Builder joint = Problem.builder(elements);
    for (Entry entry : hardest(world, cells, weights, MOST_ENTRIES / elements, timeS)) {
      UserNode user = entry.user;
      for (int point = 0; point < entry.points(); point++) {
        Endpoint to = user.point(point, user.position(timeS), timeS);
        joint.user(List.of(user.name, point), entry.weight);
        for (Endpoint from : entry.cell.sources()) {
          Target.Row row = rows.coherent(propagation, from, surfaces, to, true);
          ComputedRows.of(joint).addComputed(row::parts, row.offset().re(), row.offset().im());
        }
      }
    }
    return joint.build();
  }

  /** Returns the users with the least weighted offer, as far as so many rows go. */
  private static List<Entry> hardest(
      World world, ActiveCells cells, Map<String, Double> weights, long mostRows, double timeS) {
    List<Entry> all = new ArrayList<>();
    weights.forEach(
        (name, weight) -> {
          UserNode user = world.user(name);
          Cell cell = world.coverage.cellOf(user, cells, timeS);
          double offerW =
              world.coverage.apertures(user, cell, user.position(timeS), timeS, timeS).bestW();
          all.add(new Entry(user, cell, weight, weight * offerW));
        });
    Set<UserNode> chosen = new HashSet<>();
    long rows = 0;
    for (Entry entry : all.stream().sorted(Comparator.comparingDouble(Entry::reach)).toList()) {
      rows += (long) entry.points() * entry.cell.sources().size();
      if (rows > mostRows && !chosen.isEmpty()) {
        break;
      }
      chosen.add(entry.user);
    }
    return all.stream().filter(entry -> chosen.contains(entry.user)).toList();
  }
}
