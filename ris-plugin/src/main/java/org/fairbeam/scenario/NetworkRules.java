package org.fairbeam.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fairbeam.scenario.internal.key.ControlKeys;
import org.fairbeam.scenario.internal.key.Key;
import org.fairbeam.scenario.internal.key.ScenarioKeys;
import org.fairbeam.solver.internal.network.NetworkSolvers;

/** Refuses the combinations of cells, access, sharing and objectives that make no sense. */
final class NetworkRules {
  private final Scenario scenario;
  private final Mistakes mistakes;

  NetworkRules(Scenario scenario, Mistakes mistakes) {
    this.scenario = scenario;
    this.mistakes = mistakes;
  }

  /** Follows {@code with} to its end; empty if it leads to no surface, or in a circle. */
  static Optional<Surface> leader(Scenario scenario, Surface surface) {
    Optional<Surface> current = Optional.of(surface);
    for (int step = 0; step <= scenario.surfaces().size() && current.isPresent(); step++) {
      Optional<String> next = current.get().control().leader();
      if (next.isEmpty()) {
        return current;
      }
      current = scenario.surfaces().stream().filter(s -> s.name().equals(next.get())).findFirst();
    }
    return Optional.empty();
  }

  void check() {
    access();
    cells();
    rate();
    outage();
    List<Surface> leaders =
        scenario.surfaces().stream().filter(s -> s.control().leader().isEmpty()).toList();
    for (Surface surface : scenario.surfaces()) {
      if (surface.control().leader().isPresent()) {
        follower(surface);
      } else {
        objective(surface, leaders.get(0));
        sharing(surface, leaders);
      }
    }
  }

  void check(User user) {
    mistakes.require(
        scenario.access() != Access.SDMA || user.anchorOffsets().size() == 1,
        "users." + user.name() + ".sector",
        "cannot be served under access: sdma, whose precoder needs one antenna's channel; use tdma");
  }

  void check(Transmitter transmitter) {
    mistakes.require(
        transmitter.cell().filter(String::isBlank).isEmpty(),
        "transmitters." + transmitter.name() + ".cell",
        "is blank; give a name");
  }

  /** Checks that a name is that of a surface. */
  boolean hasSurface(String key, String name) {
    List<String> known = scenario.surfaces().stream().map(Surface::name).toList();
    if (known.contains(name)) {
      return true;
    }
    mistakes.add(key, "there is no surface '" + name + "'; use one of " + known);
    return false;
  }

  private void access() {

    if (scenario.access() == Access.SDMA) {
      needsBandwidth("access", "sdma");
    }
    if (scenario.airtime() == Airtime.MAX_MIN && needsTdma("airtime", "max-min")) {
      needsBandwidth("airtime", "max-min");
    }
  }

  /** With neither noise nor interference, any signal would pass any level. */
  private void outage() {
    mistakes.require(
        scenario.outageSinrDb().isEmpty()
            || scenario.bandwidthHz().isPresent()
            || scenario.transmitters().stream().map(Transmitter::cell).distinct().count() != 1,
        "outage_threshold",
        "is a level, which applies to the SINR; give a bandwidth or several cells, or a power such as -90 dBm");
  }

  private void rate() {
    if (Stream.of(ScenarioKeys.EFFICIENCY, ScenarioKeys.MIN_SINR, ScenarioKeys.MAX_SINR)
        .anyMatch(scenario.settings().given()::containsKey)) {
      needsBandwidth(ScenarioKeys.RATE.path(), "a rate");
    }
    if (scenario.minSinrDb().orElse(Double.NaN) > scenario.maxSinrDb().orElse(Double.NaN)) {
      mistakes.add(ScenarioKeys.MIN_SINR.path(), "is above max_sinr; lower it");
    }
  }

  private void cells() {
    Map<String, String> firstOfCell = new TreeMap<>();
    for (Transmitter transmitter : scenario.transmitters()) {
      check(transmitter);
      String first = firstOfCell.putIfAbsent(transmitter.cell().orElse(""), transmitter.name());
      mistakes.require(
          first == null || scenario.access() != Access.SDMA,
          "transmitters." + transmitter.name() + ".cell",
          "is also that of '"
              + first
              + "', but under access: sdma a cell has one transmitter; give each its own cell");
    }
    firstOfCell.remove("");
    for (User user : scenario.users()) {
      check(user);
      // A host may bring all transmitters later.
      if (user.cell().isPresent()
          && !scenario.transmitters().isEmpty()
          && !firstOfCell.containsKey(user.cell().get())) {
        mistakes.add(
            "users." + user.name() + ".cell",
            "no transmitter has the cell '"
                + user.cell().get()
                + "'; "
                + (firstOfCell.isEmpty()
                    ? "give one that cell"
                    : "use one of " + firstOfCell.keySet()));
      }
    }
  }

  private void follower(Surface surface) {
    String key = "surfaces." + surface.name() + ".";
    String named = surface.control().leader().orElseThrow();
    mistakes.require(
        !surface.control().hasOwnSettings(),
        key + "control.with",
        "takes all settings from '" + named + "'; move the other keys of this control there");
    if (!hasSurface(key + "control.with", named)) {
      return;
    }
    Optional<Surface> leader = leader(scenario, surface);
    mistakes.require(
        leader.isPresent(),
        key + "control.with",
        "leads in a circle, or to no surface; give one of these surfaces a control of its own");
    leader.ifPresent(
        other -> {
          String remedy =
              "differs from that of '"
                  + other.name()
                  + "'; surfaces under one controller need the same";
          mistakes.require(surface.phaseBits() == other.phaseBits(), key + "phase_bits", remedy);
          mistakes.require(
              surface.amplitude().equals(other.amplitude()), key + "amplitude", remedy);
        });
  }

  private void objective(Surface surface, Surface first) {
    String key = "surfaces." + surface.name() + ".control.";
    Control control = surface.control();
    boolean precoded = scenario.access() == Access.SDMA;
    if (control.objective() != Objective.POWER) {
      needsBandwidth(key + "objective", Key.word(control.objective()));
    }
    mistakes.require(
        (control.objective() == Objective.POWER && !precoded)
            || NetworkSolvers.serves(control.solver()),
        key + "solver",
        "cannot serve "
            + (precoded ? "access: sdma" : "objective: " + Key.word(control.objective()))
            + "; use ma");
    mistakes.require(
        !precoded || control.objective() == first.control().objective(),
        key + "objective",
        "differs from that of '"
            + first.name()
            + "', but under access: sdma it also sets the precoder; give all surfaces the same");
    mistakes.require(
        !precoded || control.admissionFloorDbm().isEmpty(),
        key + "admission_floor",
        "does not work under access: sdma, where the precoder divides the power; remove it");
  }

  private void sharing(Surface surface, List<Surface> leaders) {
    String key = "surfaces." + surface.name() + ".control.";
    Control control = surface.control();
    boolean framed = Mistakes.isInRange(ControlKeys.FRAME, control.frame());
    if (control.sharing() == Sharing.SPLIT) {
      if (!control.frame().equals(ControlKeys.FRAME.fallback().orElseThrow())) {
        needsTdma(key + "frame", "a frame");
      }
      return;
    }
    if (!needsTdma(key + "sharing", Key.word(control.sharing())) || !framed) {
      return;
    }
    if (control.sharing() == Sharing.AUTO) {
      needsBandwidth(key + "sharing", "auto");
    }
    mistakes.require(
        control.admissionFloorDbm().isEmpty(),
        key + "admission_floor",
        "works only with sharing: split, where users compete for one configuration; remove it");
    Surface first =
        leaders.stream()
            .filter(s -> s.control().sharing() != Sharing.SPLIT)
            .findFirst()
            .orElseThrow();
    mistakes.require(
        control.frame().equals(first.control().frame()),
        key + "frame",
        "differs from that of '"
            + first.name()
            + "', but surfaces switch in step with the same slots; give them the same");
    long switches =
        control.sharing() == Sharing.AUTO
            ? 1
            : Math.max(1, usersAtStart(surface, leaders.size() == 1));
    mistakes.require(
        control.deadTime().compareTo(control.frame()) < 0
            && control.deadTime().multipliedBy(switches).compareTo(control.frame()) < 0,
        key + "dead_time",
        (switches == 1
                ? "fills the frame"
                : "fills the frame with the " + switches + " switches of its users")
            + "; shorten it or lengthen the frame"
            + (switches == 1 ? "" : ", or use sharing: auto"));
  }

  /** Counts the users that are sure to be this surface's. Others draw a warning when they come. */
  private long usersAtStart(Surface surface, boolean isOnly) {
    return scenario.users().stream()
        .filter(user -> isOnly || user.surface().equals(Optional.of(surface.name())))
        .filter(user -> user.mobility().track(scenario.seed(), user.name()).isPresent(0))
        .count();
  }

  private boolean needsTdma(String key, String what) {
    return mistakes.require(
        scenario.access() == Access.TDMA, key, what + " needs time slots; set access: tdma");
  }

  private void needsBandwidth(String key, String what) {
    mistakes.require(
        scenario.bandwidthHz().isPresent(),
        key,
        what + " depends on the noise; give a bandwidth, such as bandwidth: 20 MHz");
  }
}
