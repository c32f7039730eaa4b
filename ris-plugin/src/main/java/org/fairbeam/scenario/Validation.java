package org.fairbeam.scenario;

import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.mobility.Mobility;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.internal.PresenceCounter;
import org.fairbeam.scenario.internal.RunSize;
import org.fairbeam.scenario.internal.key.ControlKeys;
import org.fairbeam.scenario.internal.key.Key;
import org.fairbeam.scenario.internal.key.NodeKeys;
import org.fairbeam.scenario.internal.key.ScenarioKeys;
import org.fairbeam.scenario.internal.key.SurfaceKeys;

/**
 * Checks a scenario, the same for Java and for files: each value against the range that its key
 * declares, and then the rules and limits that concern several values.
 */
final class Validation {
  private static final int MAX_SURFACES = 256;
  private static final int MAX_TRANSMITTERS = 1024;
  private static final int MAX_USERS = 100_000;
  private static final int MAX_OBSTACLES = 1_000_000;

  /** The three limits above are on those present at once, and this is on each whole list. */
  private static final int MAX_PASSING = 1_000_000;

  private static final long MAX_CHANNEL_ENTRIES = 1L << 28;
  private static final long MAX_INSTANTS = 1_000_000_000;
  private static final long MAX_UPDATES_IN_FLIGHT = 10_000;
  private static final double MAX_COORDINATE_M = 1e9;

  private final Scenario scenario;
  private final Mistakes mistakes = new Mistakes();
  private final NetworkRules network;
  private final RadioRules radio;

  /** The enabled surfaces whose shape and place have no mistake. */
  private final Map<Surface, Panel> panels = new LinkedHashMap<>();

  private Validation(Scenario scenario) {
    this.scenario = scenario;
    network = new NetworkRules(scenario, mistakes);
    radio = new RadioRules(scenario, mistakes);
    mistakes.checkRanges("", scenario.settings());
    boolean tuned = Mistakes.isInRange(ScenarioKeys.CARRIER, scenario.frequencyHz());
    for (Surface surface : scenario.surfaces()) {
      surface(surface, tuned);
    }
  }

  static void check(Scenario scenario) {
    Validation validation = new Validation(scenario);
    validation.timing();

    validation.lists();
    scenario.transmitters().forEach(transmitter -> validation.transmitter(transmitter, 0));
    scenario.users().stream().limit(MAX_PASSING).forEach(user -> validation.user(user, 0));
    validation.network.check();
    validation.radio.check();
    validation.mistakes.throwIfAny();
  }

  static void check(Scenario scenario, User user, double timeS) {
    Validation validation = new Validation(scenario);
    validation.user(user, timeS);
    validation.network.check(user);
    validation.mistakes.throwIfAny();
  }

  static void check(Scenario scenario, Transmitter transmitter, double timeS) {
    Validation validation = new Validation(scenario);
    validation.transmitter(transmitter, timeS);
    validation.network.check(transmitter);
    validation.mistakes.throwIfAny();
  }

  private void timing() {
    boolean timed =
        scenario.duration().isPresent()
            && Mistakes.isInRange(ScenarioKeys.DURATION, scenario.duration().get());
    instants("", ScenarioKeys.SAMPLE_EVERY, scenario.samplePeriod(), timed);
    scenario
        .settings()
        .find(ScenarioKeys.HANDOVER_EVERY)
        .ifPresent(period -> instants("", ScenarioKeys.HANDOVER_EVERY, period, timed));
    scenario
        .measuring()
        .period()
        .filter(period -> mistakes.period(ScenarioKeys.MEASURE_EVERY.path(), period))
        .ifPresent(period -> areFew(ScenarioKeys.MEASURE_EVERY.path(), period, timed));

    for (Surface surface : scenario.surfaces()) {
      String key = "surfaces." + surface.name() + ".control.";
      Control control = surface.control();
      mistakes.require(
          !control.weights().usesThroughput()
              || (scenario.isNetwork() && scenario.bandwidthHz().isPresent()),
          key + "weights",
          "uses `throughput`, which needs `bandwidth` and either `access` or cells; add them");
      mistakes.checkRanges(key, control.settings());
      boolean periodic = instants(key, ControlKeys.EVERY, control.period(), timed);
      if (periodic && Mistakes.isInRange(ControlKeys.LATENCY, control.latency())) {
        mistakes.require(
            control.latency().toNanos() / control.period().toNanos() <= MAX_UPDATES_IN_FLIGHT,
            key + "latency",
            "is above the limit of "
                + MAX_UPDATES_IN_FLIGHT
                + " periods; shorten it or update less often");
      }
    }
  }

  private boolean instants(String prefix, Key<Duration> key, Duration period, boolean timed) {
    return Mistakes.isInRange(key, period) && areFew(prefix + key.path(), period, timed);
  }

  private boolean areFew(String key, Duration period, boolean timed) {
    long count = timed ? scenario.duration().orElseThrow().toNanos() / period.toNanos() : 0;
    return mistakes.require(
        count <= MAX_INSTANTS,
        key,
        "gives "
            + count
            + " instants, above the limit of "
            + MAX_INSTANTS
            + "; lengthen it or shorten the duration");
  }

  private void lists() {
    mistakes.require(!scenario.surfaces().isEmpty(), "surfaces", "is empty; add a surface");
    count("surfaces", scenario.surfaces().size(), MAX_SURFACES);
    names("surfaces", scenario.surfaces().stream().map(Surface::name).toList());
    names("transmitters", scenario.transmitters().stream().map(Transmitter::name).toList());
    names("users", scenario.users().stream().map(User::name).toList());
    // The name seeds a random model, so namesakes would walk as one.
    names(
        "obstacles",
        scenario.obstacles().stream()
            .filter(o -> o.mobility().filter(mobility -> !(mobility instanceof Track)).isPresent())
            .map(Obstacle::name)
            .toList());
    atOnce("transmitters", scenario.transmitters(), Transmitter::mobility, MAX_TRANSMITTERS);
    atOnce("users", scenario.users(), User::mobility, MAX_USERS);
    Track standing = Track.fixed(Vector3.ZERO);
    atOnce("obstacles", scenario.obstacles(), o -> o.mobility().orElse(standing), MAX_OBSTACLES);
    channelEntries();
  }

  private <N> void atOnce(String list, List<N> nodes, Function<N, Mobility> mobility, int limit) {
    if (nodes.size() > limit && count(list, nodes.size(), MAX_PASSING)) {
      PresenceCounter.Peak peak = PresenceCounter.of(scenario, 0).peak(nodes, mobility, node -> 1);
      if (peak.count() == nodes.size()) {
        count(list, nodes.size(), limit);
      } else {
        mistakes.require(
            peak.count() <= limit,
            list,
            "has %s items present at %s s, above the limit of %s; use fewer"
                .formatted(peak.count(), peak.timeS(), limit));
      }
    }
  }

  private void channelEntries() {
    long elements = panels.values().stream().mapToLong(Panel::elements).sum();
    List<Transmitter> transmitters = scenario.transmitters();

    long points = scenario.users().stream().mapToLong(user -> user.anchorOffsets().size()).sum();
    long antennas = transmitters.stream().mapToLong(RunSize::antennas).sum();
    if (elements * (double) (points + antennas) <= MAX_CHANNEL_ENTRIES) {
      return;
    }
    RunSize size = RunSize.atOnce(scenario, PresenceCounter.of(scenario, 0));
    mistakes.require(
        elements * (double) (size.points() + size.antennas()) <= MAX_CHANNEL_ENTRIES,
        "users",
        size.points()
            + " user points and "
            + size.antennas()
            + " antennas, with a leg to each of "
            + elements
            + " elements, are above the limit of "
            + MAX_CHANNEL_ENTRIES
            + " entries; use fewer users or elements");
  }

  private void names(String list, List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        mistakes.add(
            list + "." + name + ".name", "'" + name + "' is a duplicate; give each its own name");
      }
    }
  }

  private boolean count(String list, int size, int limit) {
    return mistakes.require(
        size <= limit, list, "has " + size + " items, above the limit of " + limit + "; use fewer");
  }

  /** Checks the name and the ranges of an item, and returns the prefix of its keys. */
  private String item(String list, String name, Settings settings) {
    String key = list + "." + name + ".";
    mistakes.require(!name.isBlank(), key + "name", "is blank; give a name");
    mistakes.checkRanges(key, settings);
    return key;
  }

  private void surface(Surface surface, boolean tuned) {
    String key = item("surfaces", surface.name(), surface.settings());
    long elements = (long) surface.rows() * surface.columns();
    boolean sized =
        Mistakes.isInRange(SurfaceKeys.ROWS, surface.rows())
            && Mistakes.isInRange(SurfaceKeys.COLUMNS, surface.columns())
            && mistakes.require(
                elements <= SurfaceKeys.MAX_ELEMENTS,
                key + "rows",
                "with the columns gives "
                    + elements
                    + " elements, above the limit of "
                    + SurfaceKeys.MAX_ELEMENTS
                    + "; use fewer");
    double spacingM = surface.spacingM(tuned ? scenario.wavelengthM() : 1);
    boolean spaced = Mistakes.isInRange(SurfaceKeys.SPACING, spacingM);
    boolean placed = isInRange(surface.position());
    if (!placed) {
      mistakes.add(key + "position", tooFar(surface.position()));
    }
    boolean directed = surface.normal().isFinite() && surface.normal().length() > 0;
    if (!directed) {
      mistakes.add(
          key + "normal", "is " + surface.normal() + "; give a direction such as [0, 1, 0]");
    }
    mistakes.require(
        surface.phaseBits() >= 0 && surface.phaseBits() <= 8,
        key + "phase_bits",
        "is " + surface.phaseBits() + "; give 1 to 8, or leave it out for continuous phases");

    if (tuned && sized && spaced && placed && directed && surface.isEnabled()) {
      panels.put(
          surface,
          Panel.of(
              surface.position(), surface.normal(), surface.rows(), surface.columns(), spacingM));
    }
  }

  private void transmitter(Transmitter transmitter, double timeS) {
    String key = item("transmitters", transmitter.name(), transmitter.settings());

    Track track = transmitter.mobility().track(scenario.seed(), transmitter.name());
    transmitter
        .antenna()
        .ifPresent(antenna -> radio.antenna(key, antenna, transmitter.gainDbi(), track));
    place(key, track, timeS);
  }

  private void user(User user, double timeS) {
    String key = item("users", user.name(), user.settings());

    user.shareSchedule()
        .forEach(
            (time, share) -> {
              mistakes.time(key + "share_schedule", time);
              mistakes.between(key + "share_schedule", share, NodeKeys.SHARES);
            });

    Track track = user.mobility().track(scenario.seed(), user.name());
    user.antenna().ifPresent(antenna -> radio.singleAntenna(key, antenna, user.gainDbi(), track));
    user.surface().ifPresent(name -> network.hasSurface(key + "surface", name));
    mistakes.require(
        user.anchorOffsets().size() <= NodeKeys.MAX_ANCHORS
            && user.anchorOffsets().stream().allMatch(Vector3::isFinite),
        key + "sector",
        "must have at most " + NodeKeys.MAX_ANCHORS + " points, all finite");
    place(key, track, timeS);
  }

  /** Checks where a node starts. One that strays onto a surface later only draws a warning. */
  private void place(String key, Track track, double timeS) {
    if (!track.isPresent(timeS)) {
      return;
    }
    Vector3 position = track.position(timeS);
    if (!isInRange(position)) {
      mistakes.add(key + placeKey(track, position), tooFar(position));
      return;
    }
    panels.forEach(
        (surface, panel) -> {
          // A panel stands where its surface starts.
          if (panel.holds(position) && (timeS <= 0 || surface.mobility().isEmpty())) {
            mistakes.add(
                key + placeKey(track, position),
                position
                    + " is on the surface '"
                    + surface.name()
                    + "' itself; move it in front of the surface");
          }
        });
  }

  private static String placeKey(Track track, Vector3 position) {
    return position.isFinite() && track.equals(Track.fixed(position)) ? "position" : "mobility";
  }

  private static boolean isInRange(Vector3 position) {
    return position.length() <= MAX_COORDINATE_M;
  }

  private static String tooFar(Vector3 position) {
    return "is " + position + "; give a point within 1e9 m of the origin";
  }
}
