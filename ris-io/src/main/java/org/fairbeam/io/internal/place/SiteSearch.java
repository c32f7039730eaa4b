package org.fairbeam.io.internal.place;

import com.google.common.collect.Streams;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.fairbeam.channel.internal.obstacle.Facade;
import org.fairbeam.channel.internal.obstacle.Obstacles;
import org.fairbeam.channel.internal.obstacle.Solid;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.page.Format;
import org.fairbeam.io.internal.yaml.Spelling;
import org.fairbeam.io.scenario.ResolvedScenario;
import org.fairbeam.io.scenario.ScenarioFile;
import org.fairbeam.mobility.Mobility;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.simulation.internal.site.Rating;
import org.fairbeam.simulation.internal.site.Site;
import org.fairbeam.simulation.internal.site.SiteRater;
import org.fairbeam.simulation.internal.site.Visit;
import org.jspecify.annotations.Nullable;

/** Finds the sites on all facades of a scenario for one of its surfaces, and rates them. */
final class SiteSearch {
  private static final long MOST_SITES = 2_000_000;

  /** Where many more sites share the rating's time, so many of the best are rated again. */
  private static final int FINALISTS = 150;

  /** The surface's keys that take it away. */
  static final Map<String, String> WITHOUT = Map.of("enabled", "false");

  record Rated(Site site, Rating rating) {
    boolean reachesUsers() {
      return rating.gainDb() != 0;
    }
  }

  final Scenario scenario;
  final NavigableMap<Long, List<Visit>> baseline;
  final List<Rated> bestFirst;

  private final Surface surface;
  private final ScenarioFile file;
  private final List<String> overrides;

  SiteSearch(
      ScenarioFile file,
      List<String> overrides,
      @Nullable Duration warmUp,
      Placement.Request request,
      Comparator<Rating> order) {
    this.file = file;
    this.overrides = overrides;
    scenario = file.resolveForRun(overrides).scenario();
    surface = surface(scenario, request.surface());
    List<Site> sites = sites(request.heightM(), request.stepM());
    Scenario mounted = resolve(keysOf(sites.get(0))).scenario();
    refuseFollowers(mounted);
    ResolvedScenario without = resolve(WITHOUT);
    baseline = Baseline.run(without.scenario(), warmUp != null ? warmUp : without.warmUp());
    if (baseline.isEmpty()) {
      throw new InputException(
          file.name()
              + ": no user is present at any sample after the warm-up, so no site can be rated");
    }
    SiteRater rater = new SiteRater(mounted, surface.name());
    bestFirst = new ArrayList<>(rate(rater, sites, order));
    if (bestFirst.stream().filter(Rated::reachesUsers).count() > 2 * FINALISTS) {
      List<Site> finalists = bestFirst.stream().limit(FINALISTS).map(Rated::site).toList();
      Collections.copy(bestFirst, rate(rater, finalists, order));
    }
  }

  private List<Rated> rate(SiteRater rater, List<Site> sites, Comparator<Rating> order) {
    return Streams.zip(sites.stream(), rater.rate(sites, baseline).stream(), Rated::new)
        .sorted(Comparator.comparing(Rated::rating, order))
        .toList();
  }

  private static Surface surface(Scenario scenario, @Nullable String name) {
    List<String> names = scenario.surfaces().stream().map(Surface::name).toList();
    if (name == null && names.size() > 1) {
      throw new InputException("--surface: name the one to place, of " + Spelling.list(names));
    }
    if (name != null && !names.contains(name)) {
      throw new InputException(
          "--surface: there is no surface %s; %s"
              .formatted(Spelling.quote(name), Spelling.advice(name, names)));
    }
    return scenario.surfaces().get(name == null ? 0 : names.indexOf(name));
  }

  private List<Site> sites(double zM, double stepM) {
    List<Facade> facades = Obstacles.of(scenario.obstacles(), false).facades();
    if (facades.isEmpty()) {
      throw new InputException(
          file.name()
              + ": obstacles: there is no facade to try; add buildings, boxes or walls that stand still");
    }
    double widthM = surface.columns() * surface.spacingM(scenario.wavelengthM());
    double heightM = surface.rows() * surface.spacingM(scenario.wavelengthM());
    double count =
        facades.stream().mapToDouble(f -> Site.count(f, zM, stepM, widthM, heightM)).sum();
    if (count == 0) {
      throw new InputException(
          "--height: no facade has room at %s m for a surface of %s by %s m; the highest ends at %s m"
              .formatted(
                  number(zM),
                  Format.significant(widthM, 2),
                  Format.significant(heightM, 2),
                  number(facades.stream().mapToDouble(Facade::topM).max().orElseThrow())));
    }
    if (count > MOST_SITES) {
      throw new InputException(
          "--step: %s m gives %s sites, beyond the limit of %s; take a longer step or a smaller map"
              .formatted(number(stepM), Format.count((long) count), Format.count(MOST_SITES)));
    }
    return facades.stream()
        .flatMap(facade -> Site.along(facade, zM, stepM, widthM, heightM).stream())
        .toList();
  }

  /** What is given as {r, theta, phi} would go along with the first surface, from site to site. */
  private void refuseFollowers(Scenario mounted) {
    if (!places(mounted).equals(places(scenario))) {
      throw new InputException(
          "%s: some positions are {r, theta, phi} from the surface %s, and would move with it; give them as [x, y, z], as `fairbeam check` prints them"
              .formatted(file.name(), Spelling.quote(surface.name())));
    }
  }

  private List<Vector3> places(Scenario of) {
    List<Vector3> places = new ArrayList<>();
    of.users().forEach(user -> places.addAll(way(user.mobility(), user.name())));
    of.transmitters().forEach(source -> places.addAll(way(source.mobility(), source.name())));
    of.surfaces().stream()
        .filter(other -> !other.name().equals(surface.name()))
        .forEach(other -> places.add(other.position()));
    of.obstacles().forEach(obstacle -> places.add(Solid.of(obstacle).middle()));
    return places;
  }

  private List<Vector3> way(Mobility mobility, String node) {
    Track track = mobility.track(scenario.seed(), node);
    double durationS = scenario.duration().orElseThrow().toNanos() / 1e9;
    return IntStream.rangeClosed(0, 8).mapToObj(i -> track.position(durationS * i / 8)).toList();
  }

  private ResolvedScenario resolve(Map<String, String> keys) {
    List<String> all = new ArrayList<>(overrides);
    keys.forEach((key, value) -> all.add(path(key) + "=" + value));
    return file.resolveForRun(all);
  }

  /** Returns the path of one of the surface's keys, as for {@code --set}. */
  String path(String key) {
    String name = surface.name();
    boolean plain = name.matches("[^=\\[*]+");
    return "surfaces." + (plain ? name : scenario.surfaces().indexOf(surface)) + "." + key;
  }

  /** Returns the surface's keys that put it on a site, with their values in YAML. */
  Map<String, String> keysOf(Site site) {
    Map<String, String> keys = new LinkedHashMap<>();
    keys.put("position", yaml(site.position()));
    keys.put("normal", yaml(site.normal()));
    if (!surface.isEnabled()) {
      keys.put("enabled", "true");
    }
    if (surface.mobility().isPresent()) {
      keys.put("mobility", "null");
      keys.put("turns", "null");
    }
    return keys;
  }

  private static String yaml(Vector3 v) {
    return "[%s, %s, %s]".formatted(number(v.x()), number(v.y()), number(v.z()));
  }

  static String number(double value) {
    return Format.significant(value, 12);
  }
}
