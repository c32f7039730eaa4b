package org.fairbeam.io.internal.scenario;

import java.util.Optional;
import org.fairbeam.io.internal.bind.Value;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Objective;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Sharing;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.internal.AccessScheme;
import org.fairbeam.scenario.internal.RunSize;
import org.fairbeam.scenario.internal.key.ControlKeys;
import org.fairbeam.scenario.internal.key.ScenarioKeys;

/**
 * Reads the keys of cells, access and sharing. Their defaults are not filled in, since the mere
 * presence of {@code access} asks for the network's columns.
 */
final class NetworkBinding {
  private NetworkBinding() {}

  static void read(Value root, Scenario.Builder scenario) {
    if (root.has(ScenarioKeys.ACCESS)) {
      scenario.access(root.choice(ScenarioKeys.ACCESS));
    }
    if (root.has(ScenarioKeys.AIRTIME) || isTdma(root)) {
      scenario.airtime(root.choice(ScenarioKeys.AIRTIME));
    }
    if (root.has(ScenarioKeys.CSI_AGE)) {
      scenario.csiAge(root.get(ScenarioKeys.CSI_AGE).duration());
    }
    if (root.has(ScenarioKeys.RATE)) {
      readRate(root.get(ScenarioKeys.RATE), scenario);
    }
    if (root.has(ScenarioKeys.HANDOVER)) {
      Value handover = root.get(ScenarioKeys.HANDOVER);
      scenario.handover(
          handover.get(ScenarioKeys.HYSTERESIS).number(),
          handover.get(ScenarioKeys.TIME_TO_TRIGGER).duration());
      if (handover.has(ScenarioKeys.HANDOVER_EVERY)) {
        scenario.handoverPeriod(handover.get(ScenarioKeys.HANDOVER_EVERY).duration());
      }
      if (handover.has(ScenarioKeys.INTERRUPTION)) {
        scenario.interruption(handover.get(ScenarioKeys.INTERRUPTION).duration());
      }
    }
  }

  private static void readRate(Value rate, Scenario.Builder scenario) {
    scenario.rateEfficiency(rate.get(ScenarioKeys.EFFICIENCY).number());
    if (rate.has(ScenarioKeys.MIN_SINR)) {
      scenario.minSinrDb(rate.get(ScenarioKeys.MIN_SINR).number());
    }
    if (rate.has(ScenarioKeys.MAX_SINR)) {
      scenario.maxSinrDb(rate.get(ScenarioKeys.MAX_SINR).number());
    }
  }

  /** Warns of keys that this scenario gives nothing to act on. */
  static Scenario checked(Value root, Scenario scenario) {
    AccessScheme access = AccessScheme.of(scenario.access());
    if (scenario.csiAge().filter(age -> !age.isZero()).isPresent()
        && scenario.transmitters().stream().noneMatch(t -> access.steers(RunSize.antennas(t)))) {
      root.get(ScenarioKeys.CSI_AGE)
          .warn(
              "has no effect without a precoder, which takes an array and `access: tdma` or `sdma`; for what a surface knows, see `reports.delay` and `latency`");
    }
    if ((scenario.minSinrDb().isPresent() || scenario.maxSinrDb().isPresent())
        && scenario.surfaces().stream()
            .anyMatch(s -> s.control().objective() == Objective.SUM_RATE)) {
      root.get(ScenarioKeys.RATE)
          .warn(
              "limits the throughput, but has no effect on `objective: sum-rate`, which may spend power below `min_sinr` or above `max_sinr`; compare `objective: sinr`");
    }
    if (root.has(ScenarioKeys.HANDOVER)
        && scenario.surfaces().stream().filter(s -> s.control().leader().isEmpty()).count() < 2
        && scenario.transmitters().stream().map(Transmitter::cell).distinct().count() < 2) {
      root.get(ScenarioKeys.HANDOVER)
          .warn("has no effect with one cell and one controller; give each transmitter a `cell`");
    }
    return scenario;
  }

  static Control read(Value value, Control plain) {
    Control control = plain;
    boolean tdma = isTdma(value.root());
    if (value.has(ControlKeys.OBJECTIVE) || value.root().has(ScenarioKeys.ACCESS)) {
      control = control.withObjective(value.choice(ControlKeys.OBJECTIVE));
    }
    if (value.has(ControlKeys.SHARING) || tdma) {
      control = control.withSharing(value.choice(ControlKeys.SHARING));
    }
    if (control.sharing() == Sharing.TURNS
        && !PolicyBinding.isDistance(value.get(ControlKeys.WEIGHTS))) {
      value
          .get(ControlKeys.WEIGHTS)
          .warn(
              "has no effect under `sharing: turns`, except that 0 leaves a user out; use `share` and `airtime`");
    }
    if (control.sharing() != Sharing.SPLIT
        && SolverBinding.isFixed(value.get(ControlKeys.SOLVER))) {
      value
          .get(ControlKeys.SHARING)
          .warn(
              "has no effect on the phases of `solver: fixed`, which are the same in every slot; use `sharing: split`, or another solver");
    }
    if (value.has(ControlKeys.FRAME) || tdma) {
      control = control.withFrame(value.get(ControlKeys.FRAME).duration());
    }
    return control;
  }

  /** Reads a control that has {@code with}. */
  static Control shared(Value value) {
    String leader = value.get(ControlKeys.WITH).text();
    for (String key : value.keys()) {
      if (!key.equals("with") && value.has(key)) {
        value
            .get(key)
            .problem(
                "cannot stand beside `with`, which takes all settings from '"
                    + leader
                    + "'; move it there");
      }
    }
    return Control.sharedWith(leader);
  }

  static Optional<String> cell(Value entry) {
    return entry.has("cell") ? Optional.of(NodeBinding.label(entry.get("cell"))) : Optional.empty();
  }

  private static boolean isTdma(Value root) {
    return root.get(ScenarioKeys.ACCESS).peek().equalsIgnoreCase("tdma");
  }
}
