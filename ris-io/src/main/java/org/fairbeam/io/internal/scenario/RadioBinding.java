package org.fairbeam.io.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.PathLoss;
import org.fairbeam.io.internal.bind.Value;
import org.fairbeam.io.internal.channels.StateFile;
import org.fairbeam.scenario.Antenna;
import org.fairbeam.scenario.Knowledge;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.internal.key.Form;
import org.fairbeam.scenario.internal.key.Key;
import org.fairbeam.scenario.internal.key.NodeKeys;
import org.fairbeam.scenario.internal.key.ScenarioKeys;
import org.fairbeam.scenario.internal.key.SurfaceKeys;
import org.fairbeam.solver.ElementStates;
import org.jspecify.annotations.Nullable;

/** Reads antennas, path loss, multipath, a surface's elements and what its controller knows. */
final class RadioBinding {

  private RadioBinding() {}

  static void read(Value root, Scenario.Builder scenario) {
    eachHop(root, ScenarioKeys.PATH_LOSS, (hop, value) -> laws(hop, value, scenario));
    eachHop(
        root,
        ScenarioKeys.MULTIPATH,
        (hop, value) ->
            scenario.multipath(
                hop, WorldBinding.levelOr(value.getOrSelf("k_factor"), Double.NEGATIVE_INFINITY)));
    if (root.has(ScenarioKeys.DIFFRACTION)) {
      scenario.diffraction(root.get(ScenarioKeys.DIFFRACTION).bool());
    }
  }

  private static void eachHop(Value root, Key<?> key, BiConsumer<Hop, Value> read) {
    for (Hop hop : Hop.values()) {
      Value value = root.get(key).get(hop.name().toLowerCase(Locale.ROOT));
      if (value.isPresent()) {
        read.accept(hop, value);
        if (hop == Hop.DIRECT && !root.get(ScenarioKeys.DIRECT_PATH).bool()) {
          value.warn("has no effect without `direct_path: true`");
        }
      }
    }
  }

  private static void laws(Hop hop, Value value, Scenario.Builder scenario) {
    if (value.keys().contains("clear") || value.keys().contains("blocked")) {
      if (value.has("clear")) {
        law(value.get("clear")).ifPresent(law -> scenario.pathLoss(hop, law));
      }
      if (value.get("blocked").require("a law, such as umi-nlos")) {
        scenario.blockedPathLoss(hop, law(value.get("blocked")).orElse(PathLoss.logDistance(2)));
      }
    } else if (value.isMapping()) {
      law(value).ifPresent(law -> scenario.pathLoss(hop, law));
    } else {
      List<String> pairs = ScenarioKeys.TWO_LAWS.choices(Form.Words.class).get(0).words();
      String name = lawName(value, pairs);
      boolean isPair = pairs.contains(name);
      named(isPair ? name + "-los" : name).ifPresent(law -> scenario.pathLoss(hop, law));
      named(name + "-nlos").ifPresent(law -> scenario.blockedPathLoss(hop, law));
    }
  }

  private static String lawName(Value value, List<String> more) {
    List<String> names = new ArrayList<>(value.words());
    names.addAll(more);
    return value.choice(names, names.get(0), "; or give a law such as {exponent: 3.5}");
  }

  /** Free space needs no law. */
  private static Optional<PathLoss> named(String name) {
    return ScenarioKeys.LAWS.stream().filter(law -> law.toString().equals(name)).findFirst();
  }

  private static Optional<PathLoss> law(Value value) {
    if (!value.isMapping()) {
      return named(lawName(value, List.of()));
    }
    double exponent = value.get("exponent").number();
    PathLoss law = value.get("exponent").attempt(() -> PathLoss.logDistance(exponent));
    if (value.has("at_1m")) {
      double at1mDb = value.get("at_1m").number();
      if (law != null) {
        law = value.get("at_1m").attempt(() -> PathLoss.logDistance(exponent, at1mDb));
      }
    }
    return Optional.ofNullable(law);
  }

  static Optional<Antenna> antenna(Value value, Positions positions, double wavelengthM) {
    if (!value.isPresent()) {
      return Optional.empty();
    }
    Antenna antenna =
        Antenna.of(value.getOrSelf("pattern").choice(NodeKeys.PATTERN.fallback().orElseThrow()))
            .withArray(value.get(NodeKeys.ROWS).integer(), value.get(NodeKeys.COLUMNS).integer());
    if (value.has(NodeKeys.SPACING) || antenna.isArray()) {
      antenna = antenna.withSpacingM(value.get(NodeKeys.SPACING).number(wavelengthM / 2));
    }
    if (value.has(NodeKeys.SPACING) && !antenna.isArray()) {
      value
          .get(NodeKeys.SPACING)
          .warn("has no effect on a single antenna; give `rows` or `columns`");
    }
    Value towards = value.get(NodeKeys.TOWARDS);
    if (towards.isPresent()
        && !antenna.isArray()
        && antenna.pattern() == Antenna.Pattern.ISOTROPIC) {
      towards.warn("has no effect on a single isotropic antenna; give a `pattern`");
    }
    if (towards.isList() || towards.isMapping()) {
      antenna = antenna.towards(positions.read(towards));
    } else if (towards.isPresent()) {
      antenna =
          towards.text().equals("travel")
              ? antenna.towardsTravel()
              : antenna.towards(towards.text());
    }
    return Optional.of(antenna);
  }

  /** Reads {@code element} and {@code states}. */
  static Surface elements(Value entry, Surface plain) {
    Value element = entry.get(SurfaceKeys.ELEMENT);
    Surface surface =
        element.isMapping()
            ? plain.withElementExponent(element.get("exponent").number())
            : plain.withElement(element.choice(plain.element()));
    ElementStates states =
        entry.has(SurfaceKeys.STATES) ? states(entry.get(SurfaceKeys.STATES)) : null;
    return states == null ? surface : surface.withStates(states);
  }

  private static @Nullable ElementStates states(Value value) {
    if (value.isMapping()) {
      StateFile file = value.get("file").file(StateFile.class, "", StateFile::read);
      if (file == null) {
        return null;
      }
      file.doubt().ifPresent(value.get("file")::warn);
      return file.states();
    }
    if (!value.isList()) {
      value.problem(
          "expected a list such as [{phase: 0 deg, loss: 1 dB}, {phase: 160 deg, loss: 2 dB}], or {file: states.csv}");
      return null;
    }
    List<Value> items = value.items();
    double[] phasesRad =
        items.stream().mapToDouble(item -> Math.toRadians(item.get("phase").number())).toArray();
    double[] lossesDb = items.stream().mapToDouble(item -> item.get("loss").number()).toArray();
    return value.attempt(() -> ElementStates.of(phasesRad, lossesDb));
  }

  static Knowledge knowledge(Value value) {
    if (!value.isPresent()) {
      return Knowledge.POSITIONS;
    }
    Value name = value.getOrSelf("method");
    name.require("one of " + String.join(", ", name.words()));
    Knowledge.Method method = name.choice(Knowledge.Method.POSITIONS);
    if (name.failed()) {
      value.ignoreUnknownKeys();
    }
    return switch (method) {
      case POSITIONS -> Knowledge.POSITIONS;
      case PERFECT -> Knowledge.PERFECT;
      case PILOTS -> Knowledge.pilots(value.get("pilot").duration());
      case CODEBOOK ->
          Knowledge.codebook(value.get("pilot").duration(), value.get("oversampling").integer());
    };
  }
}
