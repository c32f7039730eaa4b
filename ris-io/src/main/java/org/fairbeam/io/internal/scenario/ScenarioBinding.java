package org.fairbeam.io.internal.scenario;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.io.internal.bind.Value;
import org.fairbeam.io.internal.buildings.BuildingBinding;
import org.fairbeam.io.internal.buildings.SiteChecks;
import org.fairbeam.scenario.Measuring;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.ScenarioException;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.internal.key.ScenarioKeys;
import org.jspecify.annotations.Nullable;

/** Reads a whole scenario, and traces the mistakes that {@link Scenario} finds to their lines. */
public final class ScenarioBinding {

  /** Expanding entries stops here, well past the scenario's own limits, which then refuse it. */
  private static final int MAX_NODES = 1_000_000;

  private static final Surface STAND_IN = Surface.of("ris", 1, 1);

  private final Value root;
  private final Plugins plugins;

  /** The entry behind each key such as {@code users.car7}, though it be named in a trace only. */
  private final Map<String, Value> entries = new HashMap<>();

  private final Map<Value, List<Obstacle>> towns = new LinkedHashMap<>();

  private Duration warmUp = Duration.ZERO;

  public ScenarioBinding(Value root, Plugins plugins) {
    this.root = root;
    this.plugins = plugins;
    root.declare(ScenarioKeys.ALL);
  }

  /** Returns null after a mistake. */
  public @Nullable Scenario read(boolean needsDuration) {
    root.get("$schema"); // For editors only.
    Value version = root.get(ScenarioKeys.VERSION);
    int known = ScenarioKeys.VERSION.fallback().orElseThrow();
    if (version.integer() != known) {
      version.problem("this release reads version " + known + "; use a newer Fairbeam");
      root.ignoreUnknownKeys();
      return null;
    }
    double frequencyHz = root.get(ScenarioKeys.CARRIER).number();
    Scenario.Builder scenario = Scenario.builder(frequencyHz);
    // Defaults that follow the wavelength must not turn a wrong frequency into further mistakes.
    boolean tuned = validSoFar(Scenario.builder(frequencyHz).add(STAND_IN)) != null;
    double wavelengthM = Scenario.wavelengthM(tuned ? frequencyHz : 1e9);
    if (root.has(ScenarioKeys.DURATION)) {
      scenario.duration(root.get(ScenarioKeys.DURATION).duration());
    } else if (needsDuration) {
      root.get(ScenarioKeys.DURATION)
          .require("a time, such as 10 s, or use `solve` for a single instant");
    }
    scenario
        .samplePeriod(root.get(ScenarioKeys.SAMPLE_EVERY).duration())
        .seed(root.get(ScenarioKeys.SEED).longInteger());
    if (root.has(ScenarioKeys.MEASURE_EVERY)) {
      scenario.measuring(measuring(root.get(ScenarioKeys.MEASURE_EVERY)));
    }
    readWarmUp(root.get(ScenarioKeys.DURATION));
    WorldBinding.read(root, wavelengthM, scenario);
    NetworkBinding.read(root, scenario);
    RadioBinding.read(root, scenario);
    Surface first = surfaces(scenario, wavelengthM);
    Positions positions = new Positions(first, validSoFar(scenario));
    nodes(scenario, new NodeBinding(positions, wavelengthM));
    MobilityBinding mobility = new MobilityBinding(new Positions(first));
    expand(
        root.get("obstacles").items(),
        entry -> WorldBinding.obstacles(entry, positions, mobility),
        (entry, obstacle) -> {
          scenario.add(obstacle);
          if (WorldBinding.namesFile(entry)) {
            towns.computeIfAbsent(entry, key -> new ArrayList<>()).add(obstacle);
          }
        });
    try {
      return NetworkBinding.checked(root, withSitesChecked(scenario.build()));
    } catch (ScenarioException e) {
      report(e.mistakes());
      return null;
    }
  }

  private Scenario withSitesChecked(Scenario scenario) {
    if (scenario.obstacles().isEmpty() || root.failed()) {
      return scenario;
    }
    SiteChecks.warnIfInside(scenario, key -> entries.getOrDefault(key, root));
    boolean isTied =
        towns.keySet().stream().anyMatch(entry -> entry.has("origin") || entry.has("offset"));
    towns.forEach(
        (entry, buildings) -> {
          boolean isAdrift =
              !isTied
                  && BuildingBinding.ownOrigin(entry).isPresent()
                  && SharedFrame.of(root).hasMetres();
          SiteChecks.warnIfApart(scenario, entry, buildings, isAdrift);
        });
    return scenario;
  }

  private static Measuring measuring(Value value) {
    if (!value.peek().matches("\\p{Alpha}.*")) {
      return Measuring.every(value.duration());
    }
    return value.choice(value.words(), "auto", "; or give a time").equals("auto")
        ? Measuring.AUTO
        : Measuring.SAMPLES;
  }

  /** Returns the time that the metrics leave out; valid after {@link #read}. */
  public Duration warmUp() {
    return warmUp;
  }

  private void readWarmUp(Value duration) {
    Value value = root.get(ScenarioKeys.WARM_UP);
    warmUp = value.duration();
    if (warmUp.isNegative()) {
      value.problem("is negative; give a time of 0 s or more");
    } else if (!warmUp.isZero()
        && duration.isPresent()
        && !duration.failed()
        && warmUp.compareTo(duration.duration()) > 0) {
      value.problem("is longer than the duration, which leaves nothing to measure; shorten it");
    }
  }

  private static @Nullable Scenario validSoFar(Scenario.Builder scenario) {
    try {
      return scenario.build();
    } catch (ScenarioException reportedAtTheEnd) {
      return null;
    }
  }

  /** Adds the surfaces, and returns the one that angles refer to. */
  private Surface surfaces(Scenario.Builder scenario, double wavelengthM) {
    SurfaceBinding binding = new SurfaceBinding(wavelengthM, plugins);
    List<Surface> all = new ArrayList<>();
    Surface first = null;
    for (Value entry : list("surfaces", "{name: ris, rows: 32, columns: 32}")) {
      Surface surface = binding.read(entry, first);
      all.add(surface);
      entries.put("surfaces." + surface.name(), entry);
      if (first == null) {
        double length = surface.normal().length();
        boolean posed = length > 0 && length < 1e100 && surface.position().length() <= 1e9;
        first = posed ? atStart(surface) : STAND_IN.withPosition(Positions.STAND_IN);
      }
    }
    all.forEach(surface -> scenario.add(binding.among(all, surface)));
    return first == null ? STAND_IN : first;
  }

  /** Angles refer to where the first surface is at time 0, which may depend on the seed. */
  private Surface atStart(Surface surface) {
    long seed = root.get(ScenarioKeys.SEED).longInteger();
    return surface
        .mobility()
        .map(m -> surface.withPosition(m.track(seed, surface.name()).position(0)))
        .orElse(surface);
  }

  private void nodes(Scenario.Builder scenario, NodeBinding binding) {
    expand(
        list("transmitters", "{name: tx, power: 40 dBm, position: [0, 0, 5]}"),
        binding::transmitters,
        (entry, node) -> {
          scenario.add(node);
          entries.put("transmitters." + node.name(), entry);
        });
    expand(
        list("users", "{name: ue, position: [5, 0, 20]}"),
        binding::users,
        (entry, node) -> {
          scenario.add(node);
          entries.put("users." + node.name(), entry);
        });
  }

  /** Reads entries that may each stand for many items. */
  private static <T> void expand(
      List<Value> list, Function<Value, List<T>> read, BiConsumer<Value, T> add) {
    int count = 0;
    for (int i = 0; i < list.size() && count <= MAX_NODES; i++) {
      for (T item : read.apply(list.get(i))) {
        add.accept(list.get(i), item);
        count++;
      }
    }
  }

  private List<Value> list(String key, String example) {
    Value list = root.get(key);
    list.require("a list with items such as " + example);
    if (list.items().isEmpty() && !list.failed()) {
      list.problem("is empty; add an item such as " + example);
    }
    return list.items();
  }

  private void report(List<ScenarioException.Mistake> mistakes) {
    // Judged before any is reported: a stand-in's faults are not the user's.
    List<ScenarioException.Mistake> own =
        mistakes.stream().filter(mistake -> !locate(mistake.key()).failed()).toList();
    for (ScenarioException.Mistake mistake : own) {
      locate(mistake.key()).problem(mistake.message());
    }
  }

  private Value locate(String key) {
    Value value = root;
    String rest = key;
    // Names may hold dots, so the longest one that fits is the entry.
    for (int dot = key.lastIndexOf('.'); dot > 0; dot = key.lastIndexOf('.', dot - 1)) {
      Value entry = entries.get(key.substring(0, dot));
      if (entry != null) {
        value = entry;
        rest = key.substring(dot + 1);
        break;
      }
    }
    for (String part : rest.split("\\.", -1)) {
      boolean place = part.equals("position") && value.keys().contains("mobility");
      String written = place ? "mobility" : part;
      if (value.askedKeys().contains(written)) {
        value = value.get(written);
      }
    }
    return value;
  }
}
