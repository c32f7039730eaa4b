package org.fairbeam.io.internal.report;

import java.util.List;
import org.fairbeam.io.internal.results.Controls;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Combining;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;

/**
 * How many coverage maps a report makes, and how fine. Work is counted in elements times points,
 * not read off a clock, so that equal runs give equal maps on any machine.
 */
record MapBudget(int maps, int cells) {
  /** About half a second on the vector kernels. */
  private static final double WORK = 2.2e8;

  /** A long run may spend a tenth of its own work on maps, up to this many times the above. */
  private static final int MOST_STRETCH = 8;

  private static final int POINT_OVERHEAD = 250;
  private static final int OBSTACLE_COST = 10;

  /** For each element and obstacle. It is less than the true cost, so that shadows still move. */
  private static final int EDGE_COST = 2;

  /** However large the town, a hop pays only for the obstacles near it, and a few shade it. */
  private static final int MOST_NEAR = 100;

  private static final int MOST_EDGES = 10;

  /** Bounds the page: a cell takes under three bytes of it. */
  private static final int MOST_CELLS = 900_000;

  private static final int FINEST = 40_000;
  private static final int FAIR = 6000;
  private static final int COARSEST = 1200;
  private static final int FEW_MAPS = 4;

  /** How many groups {@code sharing: auto} is reckoned to form. */
  private static final int USUAL_GROUPS = 8;

  /** Shares out the work among up to {@code wanted} maps of a run of so many samples. */
  static MapBudget of(MapLayout layout, int wanted, long samples) {
    Scenario scenario = layout.scenario;
    double points = points(scenario, scenario.surfaces(), layout.usersAtOnce);
    double stretched = Math.min(MOST_STRETCH * points, 0.1 * samples * layout.usersAtOnce);
    double total = Math.min(MOST_CELLS, Math.max(points, stretched));
    double affordable = Math.max(total / FAIR, Math.min(FEW_MAPS, total / COARSEST));
    // A slider that skips nothing is worth some detail.
    int maps =
        (int) Math.max(1, wanted <= 2 * total / FAIR ? wanted : Math.min(wanted, affordable));
    double useful = Math.min(FINEST, FAIR + Math.pow(12 / beamwidthRad(scenario), 2));
    // In the largest networks, even one coarse map would take far longer than the run.
    double least = Math.max(COARSEST / 4.0, Math.min(COARSEST, 2 * total));
    return new MapBudget(maps, (int) Math.max(least, Math.min(useful, total / maps)));
  }

  /** Returns at how many points the field of some surfaces can be found in the time allowed. */
  static double points(Scenario scenario, List<Surface> surfaces, long usersAtOnce) {
    double elements = surfaces.stream().mapToDouble(s -> size(scenario, s, usersAtOnce)).sum();
    int sources = scenario.transmitters().size();
    int groups = scenario.combining() == Combining.POWER ? sources : MapLayout.cells(scenario);
    if (scenario.access() != Access.BROADCAST) {
      groups += antennas(scenario) - sources;
    }
    int obstacles = scenario.obstacles().size();
    double perElement =
        1 + (scenario.hasDiffraction() ? EDGE_COST * Math.min(obstacles, MOST_EDGES) : 0);
    double legs = scenario.surfaces().size() + (scenario.hasDirectPath() ? sources : 0);
    return WORK
        / (elements * (perElement + 0.2 * (groups - 1))
            + POINT_OVERHEAD * (1 + 0.2 * (legs + sources))
            + OBSTACLE_COST * legs * Math.min(obstacles, MOST_NEAR));
  }

  /** Returns the angle from peak to first null of the narrowest beam. */
  static double beamwidthRad(Scenario scenario) {
    return scenario.surfaces().stream()
        .mapToDouble(s -> beamwidthRad(scenario, s))
        .min()
        .orElseThrow();
  }

  static double beamwidthRad(Scenario scenario, Surface surface) {
    double wavelengthM = scenario.wavelengthM();
    return wavelengthM
        / (Math.max(surface.rows(), surface.columns()) * surface.spacingM(wavelengthM));
  }

  static int antennas(Scenario scenario) {
    return scenario.transmitters().stream()
        .mapToInt(source -> source.antenna().map(a -> a.rows() * a.columns()).orElse(1))
        .sum();
  }

  /** Returns a surface's elements, times the configurations that it may run through. */
  private static double size(Scenario scenario, Surface surface, long usersAtOnce) {
    double users = Math.max(1, (double) usersAtOnce / Controls.of(scenario).count());
    double configurations =
        switch (scenario.leaderOf(surface).control().sharing()) {
          case SPLIT -> 1;
          case TURNS -> users;
          case AUTO -> Math.min(users, USUAL_GROUPS);
        };
    return configurations * surface.rows() * surface.columns();
  }
}
