package org.fairbeam.simulation.internal.site;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.channel.internal.Propagation;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.internal.MemoryEstimate;
import org.fairbeam.simulation.internal.world.ActiveCells;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.Cell;
import org.fairbeam.simulation.internal.world.Coverage;
import org.fairbeam.simulation.internal.world.Times;
import org.fairbeam.simulation.internal.world.UserNode;
import org.fairbeam.simulation.internal.world.World;

/**
 * Rates many sites for one surface without solving for phases. At some instants of a run without
 * it, the surface is put on each site in turn. The peak powers by which users choose their cells
 * and surfaces then tell whom it would serve, and {@link BeamSplit} what they would get.
 *
 * <p>Shadows are sharp here even under diffraction, which would cost fifty times as much.
 */
public final class SiteRater {
  /** How many pairs of a site and a visit are worth their time: a few seconds. */
  private static final double PAIRS = 1e6;

  private static final int FEWEST_INSTANTS = 8;

  /** At so many instants a site is tested for a transmitter's light, if anything moves. */
  private static final int PROBES = 16;

  private final Scenario scenario;
  private final String name;

  /** Takes a scenario in which the surface of this name is enabled and at rest. */
  public SiteRater(Scenario scenario, String name) {
    this.scenario = scenario.toBuilder().diffraction(false).build();
    this.name = name;
  }

  /**
   * Returns the sites' ratings, in their order.
   *
   * @param run the visits at each time, in nanoseconds; at least one
   */
  public List<Rating> rate(List<Site> sites, NavigableMap<Long, List<Visit>> run) {
    List<Integer> lit = lit(sites, spread(run, PROBES));
    double visitsEach = run.values().stream().mapToInt(List::size).average().orElseThrow();
    List<Map.Entry<Long, List<Visit>>> instants =
        spread(run, (int) Math.max(FEWEST_INSTANTS, PAIRS / (lit.size() * visitsEach)));
    List<Visit> visits = instants.stream().flatMap(instant -> instant.getValue().stream()).toList();
    double[] withoutW = visits.stream().mapToDouble(Visit::powerW).toArray();
    Rating some = Rating.without(visits);
    Rating all = Rating.without(run.values().stream().flatMap(List::stream).toList());
    List<Rating> ratings = new ArrayList<>(Collections.nCopies(sites.size(), all));
    // A batch at a time bounds the memory. Time runs forwards in a world, so each gets a new one.
    for (List<Integer> batch : Lists.partition(lit, (int) (2 * PAIRS / visits.size()) + 1)) {
      double[][] powersW = batch.stream().map(site -> withoutW.clone()).toArray(double[][]::new);
      World world = world();
      int first = 0;
      for (Map.Entry<Long, List<Visit>> instant : instants) {
        for (int i = 0; i < batch.size(); i++) {
          mount(world, sites.get(batch.get(i)));
          serve(world, instant.getKey(), instant.getValue(), first, powersW[i]);
        }
        first += instant.getValue().size();
      }
      for (int i = 0; i < batch.size(); i++) {
        ratings.set(batch.get(i), Rating.of(visits, powersW[i]).carried(some, all));
      }
    }
    return ratings;
  }

  private static List<Map.Entry<Long, List<Visit>>> spread(
      NavigableMap<Long, List<Visit>> run, int most) {
    List<Map.Entry<Long, List<Visit>>> all = List.copyOf(run.entrySet());
    int count = Math.min(most, all.size());
    return IntStream.range(0, count)
        .mapToObj(i -> all.get((int) ((i + 0.5) * all.size() / count)))
        .toList();
  }

  /** Returns the sites that some transmitter reaches, which in a town are few. */
  private List<Integer> lit(List<Site> sites, List<Map.Entry<Long, List<Visit>>> probes) {
    World world = world();
    int surface = world.surface(name).index();
    BitSet lit = new BitSet();
    List<Vector3> tried = null;
    for (Map.Entry<Long, List<Visit>> probe : probes) {
      long timeNs = probe.getKey();
      double timeS = Times.seconds(timeNs);
      List<Vector3> sources = world.sending(timeNs).stream().map(t -> t.position(timeS)).toList();
      if (sources.equals(tried) && !world.environment.moves()) {
        continue;
      }
      tried = sources;
      for (int i = lit.nextClearBit(0); i < sites.size(); i = lit.nextClearBit(i + 1)) {
        mount(world, sites.get(i));
        for (Cell cell : world.cellsAt(timeNs).all()) {
          Propagation geometry = world.environment.geometry(timeS);
          if (cell.elementGainW(geometry, surface, scenario.wavelengthM()) > 0) {
            lit.set(i);
          }
        }
      }
    }
    return lit.stream().boxed().toList();
  }

  private World world() {
    return new World(scenario, 0, MemoryEstimate.of(scenario));
  }

  private void mount(World world, Site site) {
    world.environment.remount(world.surface(name).index(), site.position(), site.normal());
  }

  /** Writes the powers of those visits, numbered from {@code first}, that the surface serves. */
  private void serve(World world, long timeNs, List<Visit> visits, int first, double[] powersW) {
    double timeS = Times.seconds(timeNs);
    Aperture aperture = world.aperture(name);
    ActiveCells cells = world.cellsAt(timeNs);
    Panel panel = world.panel(world.surface(name), timeNs);
    double periodS = Times.seconds(aperture.control.period().toNanos());
    boolean steers = BeamSplit.steers(aperture.control);
    List<BeamSplit.Claim> claims = new ArrayList<>();
    for (int i = 0; i < visits.size(); i++) {
      Visit visit = visits.get(i);
      Vector3 at = visit.position();
      if (visit.share() == 0 || (aperture.surfaces.size() == 1 && !panel.faces(at))) {
        continue;
      }
      UserNode user = world.user(visit.user());
      Cell cell = world.coverage.cellOf(user, cells, timeS);
      Coverage.Survey choice = world.coverage.apertures(user, cell, at, timeS, timeS);
      if (choice.bestW() > 0 && choice.best().equals(aperture.name)) {
        // A beam must be wide enough for the way that its user goes until the next update.
        Vector3 next = at.plus(user.velocity(timeS).times(periodS));
        double widening =
            !steers ? 1 : 1 + panel.beamwidthsBetween(at, next, scenario.wavelengthM());
        double peakW = choice.bestW() / widening;
        claims.add(new BeamSplit.Claim(first + i, visit, peakW, beam(panel, at)));
      }
    }
    BeamSplit.divide(claims, aperture.control, powersW);
  }

  /** Returns a point's direction from a surface, in whole beamwidths across and up. */
  private List<Long> beam(Panel panel, Vector3 at) {
    Vector3 local = panel.toLocal(at);
    double perElement = panel.spacingM() / scenario.wavelengthM() / local.length();
    return List.of(
        Math.round(local.x() * perElement * panel.columns()),
        Math.round(local.y() * perElement * panel.rows()));
  }
}
