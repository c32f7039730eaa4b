package org.fairbeam.scenario;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.policy.AimPolicy;
import org.fairbeam.scenario.internal.RunSize;
import org.fairbeam.scenario.internal.Scenery;
import org.fairbeam.scenario.internal.Sight;
import org.fairbeam.scenario.internal.key.ControlKeys;
import org.fairbeam.scenario.internal.key.Key;
import org.fairbeam.scenario.internal.key.NodeKeys;
import org.fairbeam.solver.PhaseAmplitude;

/** Refuses the antennas, elements, multipath and knowledge that make no sense. */
final class RadioRules {

  private static final int MAX_CODEBOOK_SIDE = 2048;
  private static final int MAX_MULTIPATH_WAVELENGTHS = 512;
  private static final int MAX_MULTIPATH_SIDE = 4096;
  private static final double LEAST_HORN_DBI = 3.01;
  private static final int NAMES_SHOWN = 10;

  private final Scenario scenario;
  private final Mistakes mistakes;

  RadioRules(Scenario scenario, Mistakes mistakes) {
    this.scenario = scenario;
    this.mistakes = mistakes;
  }

  void check() {
    scenario
        .multipath()
        .forEach(
            (hop, kFactorDb) ->
                mistakes.require(
                    kFactorDb <= 300,
                    "multipath." + hop.name().toLowerCase(Locale.ROOT) + ".k_factor",
                    "is " + kFactorDb + " dB; give at most 300 dB, or rayleigh"));
    for (Surface surface : scenario.surfaces()) {
      elements(surface);
      multipath(surface);
      follower(surface);
      knowledge(surface);
    }
    targets();
    arrays();
  }

  /** Checks a user's antenna. */
  void singleAntenna(String key, Antenna antenna, double gainDbi, Track track) {
    antenna(key, antenna, gainDbi, track);
    mistakes.require(
        !antenna.isArray(),
        key + "antenna." + (antenna.rows() > 1 ? "rows" : "columns"),
        "makes an array, which only a transmitter can have; remove it, and raise the gain instead");
  }

  void antenna(String key, Antenna antenna, double gainDbi, Track track) {
    mistakes.require(
        antenna.pattern() != Antenna.Pattern.HORN || gainDbi >= LEAST_HORN_DBI,
        key + "gain",
        "is "
            + gainDbi
            + " dBi, too little for a horn, which sends nothing backwards; give 3.01 dBi or more, or another pattern");
    if (mistakes.checkRange(key + "antenna.", NodeKeys.ROWS, antenna.rows())
        && mistakes.checkRange(key + "antenna.", NodeKeys.COLUMNS, antenna.columns())) {
      mistakes.require(
          antenna.rows() * antenna.columns() <= NodeKeys.MAX_ANTENNAS,
          key + "antenna.rows",
          "with the columns is above the limit of "
              + NodeKeys.MAX_ANTENNAS
              + " antennas; use fewer");
    }
    mistakes.checkRange(key + "antenna.", NodeKeys.SPACING, antenna.spacingM(1));
    mistakes.require(
        !antenna.followsTravel() || !isFixed(track),
        key + "antenna.towards",
        "is travel, but the node stands still; give it a mobility, or point it at a name or a point");
    antenna
        .targetPoint()
        .ifPresent(
            point ->
                mistakes.require(
                    point.length() <= 1e9 && !track.equals(Track.fixed(point)),
                    key + "antenna.towards",
                    "is "
                        + point
                        + "; give a point other than the node's own, within 1e9 m of the origin"));
  }

  private static boolean isFixed(Track track) {
    return track.straightUntil(0) == Double.POSITIVE_INFINITY && track.velocity(0).length() == 0;
  }

  /**
   * A node that a host adds may point at another such, so only a whole scenario is checked here.
   */
  private void targets() {
    Multiset<String> names = LinkedHashMultiset.create();
    scenario.surfaces().forEach(surface -> names.add(surface.name()));
    scenario.transmitters().forEach(node -> names.add(node.name()));
    scenario.users().forEach(node -> names.add(node.name()));
    scenario
        .transmitters()
        .forEach(node -> target("transmitters", node.name(), node.antenna(), names));
    scenario.users().forEach(node -> target("users", node.name(), node.antenna(), names));
  }

  private void target(String list, String node, Optional<Antenna> antenna, Multiset<String> names) {
    String name = antenna.flatMap(Antenna::targetName).orElse(null);
    int others = name == null ? 1 : names.count(name) - (node.equals(name) ? 1 : 0);
    if (others != 1) {
      List<String> known =
          names.elementSet().stream().filter(n -> !n.equals(node)).limit(NAMES_SHOWN).toList();
      mistakes.add(
          list + "." + node + ".antenna.towards",
          others > 1
              ? "'" + name + "' names several things; rename one of them, or give a point"
              : "there is no other surface or node '"
                  + name
                  + "'; give a name such as "
                  + known
                  + ", a point, or travel");
    }
  }

  private void arrays() {
    Map<Optional<String>, Transmitter> firstOfCell = new HashMap<>();
    for (Transmitter node : scenario.transmitters()) {
      Transmitter first = firstOfCell.putIfAbsent(node.cell(), node);
      if (first != null && scenario.access() == Access.TDMA) {
        mistakes.require(
            RunSize.antennas(first) == 1 && RunSize.antennas(node) == 1,
            "transmitters." + node.name() + ".cell",
            "is also that of '"
                + first.name()
                + "', but under access: tdma an array is the only transmitter of its cell; give each its own cell");
      }
    }
  }

  private void elements(Surface surface) {
    String key = "surfaces." + surface.name() + ".";

    if (surface.states().isPresent()) {
      mistakes.require(
          surface.phaseBits() == 0,
          key + "states",
          "and phase_bits both say which phases an element has; keep only one of them");
      mistakes.require(
          surface.amplitude().equals(PhaseAmplitude.IDEAL),
          key + "states",
          "and amplitude both say what an element loses; keep only one of them");
    }
  }

  private void multipath(Surface surface) {
    int side = Math.max(surface.rows(), surface.columns());
    double sideM = side * surface.spacingM(scenario.wavelengthM());
    boolean tooLong =
        sideM > MAX_MULTIPATH_WAVELENGTHS * scenario.wavelengthM() * (1 + 1e-9)
            || side > MAX_MULTIPATH_SIDE;
    if (tooLong && !Sight.scatteredHops(scenario).stream().allMatch(Hop.DIRECT::equals)) {
      mistakes.add(
          "surfaces."
              + surface.name()
              + (surface.rows() > surface.columns() ? ".rows" : ".columns"),
          "makes a side longer than "
              + MAX_MULTIPATH_WAVELENGTHS
              + " wavelengths or "
              + MAX_MULTIPATH_SIDE
              + " elements, the limit under multipath; use fewer, or several surfaces");
    }
  }

  private void follower(Surface surface) {
    Surface leader = NetworkRules.leader(scenario, surface).orElse(surface);
    if (leader.equals(surface)) {
      return;
    }
    String key = "surfaces." + surface.name() + ".";
    mistakes.require(
        surface.states().equals(leader.states()),
        key + "states",
        "differ from those of '"
            + leader.name()
            + "'; surfaces under one controller need the same");
    mistakes.require(
        leader.control().aim().equals(AimPolicy.reported()) || moveAsOne(surface, leader),
        key + "control.with",
        "joins surfaces that move differently, and an aim can follow only one motion; use aim: reported, or give each its own control");
  }

  /** Compares places rather than models, since one motion can be written in many ways. */
  private boolean moveAsOne(Surface surface, Surface leader) {
    if (surface.mobility().isEmpty() && leader.mobility().isEmpty()) {
      return true;
    }
    Scenery scenery = Scenery.of(scenario);
    int own = scenario.surfaces().indexOf(surface);
    int other = scenario.surfaces().indexOf(leader);
    Vector3 offset = surface.position().minus(leader.position());
    double endS = scenario.duration().map(d -> d.getSeconds() + d.getNano() / 1e9).orElse(100.0);
    for (int step = 1; step <= 31; step++) {
      double timeS = endS * step / 31;
      double turnRad = scenery.turnRad(other, timeS);
      Vector3 rigid = scenery.position(other, timeS).plus(Panel.turned(offset, turnRad));
      if (rigid.distanceTo(scenery.position(own, timeS)) > scenario.wavelengthM() / 100
          || Math.abs(Math.IEEEremainder(turnRad - scenery.turnRad(own, timeS), 2 * Math.PI))
              > 1e-6) {
        return false;
      }
    }
    return true;
  }

  private void knowledge(Surface surface) {
    String key = "surfaces." + surface.name() + ".control.";
    Control control = surface.control();
    Knowledge.Method method = control.knowledge().method();
    if (method == Knowledge.Method.POSITIONS) {
      return;
    }
    String word = Key.word(method);
    mistakes.require(
        control.aim().equals(AimPolicy.reported()),
        key + "aim",
        "needs positions, but knowledge: "
            + word
            + " measures the channel as it is now; remove the aim, or use knowledge: positions");
    if (method == Knowledge.Method.PERFECT) {
      return;
    }
    mistakes.require(
        scenario.bandwidthHz().isPresent(),
        key + "knowledge",
        word + " is measured in noise; give a bandwidth, such as bandwidth: 20 MHz");
    mistakes.require(
        method != Knowledge.Method.CODEBOOK || control.objective() != Objective.SINR,
        key + "objective",
        "sinr steers nulls, of which a codebook knows nothing; use objective: power, or pilots");
    training(key + "knowledge.", surface);
  }

  private void training(String key, Surface leader) {
    Knowledge knowledge = leader.control().knowledge();
    Duration pilot = knowledge.pilot();
    List<Surface> members =
        scenario.surfaces().stream()
            .filter(Surface::isEnabled)
            .filter(s -> NetworkRules.leader(scenario, s).equals(Optional.of(leader)))
            .toList();
    if (!mistakes.require(
            pilot.compareTo(Duration.ZERO) > 0,
            key + "pilot",
            "must be positive; give a time such as 10 us")
        || !mistakes.time(key + "pilot", pilot)
        || !mistakes.checkRange(key, ControlKeys.OVERSAMPLING, knowledge.oversampling())) {
      return;
    }
    long side = members.stream().mapToLong(s -> Math.max(s.rows(), s.columns())).max().orElse(1);
    mistakes.require(
        knowledge.method() != Knowledge.Method.CODEBOOK
            || side * knowledge.oversampling() <= MAX_CODEBOOK_SIDE,
        key + "oversampling",
        "gives more than "
            + MAX_CODEBOOK_SIDE
            + " beams along a side, which is the limit; lower it, or use fewer elements");
    long count = knowledge.pilotCount(members);
    Duration period = leader.control().period();
    double trainingNs = (double) count * pilot.toNanos();
    double periodNs = period.getSeconds() * 1e9 + period.getNano();
    mistakes.require(
        trainingNs < periodNs || periodNs <= 0,
        key + "pilot",
        String.format(
            Locale.ROOT,
            "makes the training of %d pilots last %.4g ms, which fills the period of %.4g ms; shorten the pilot, or lengthen every",
            count,
            trainingNs / 1e6,
            periodNs / 1e6));
  }
}
