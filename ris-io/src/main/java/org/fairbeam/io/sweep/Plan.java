package org.fairbeam.io.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.fairbeam.io.InputException;
import org.fairbeam.io.scenario.ResolvedScenario;
import org.fairbeam.mobility.Mobility;
import org.fairbeam.mobility.Track;
import org.fairbeam.scenario.Scenario;

/**
 * A design whose every variant is valid. Its runs are numbered replication by replication, so the
 * first of them take as long as the last and the time remaining can be told early.
 */
final class Plan {
  private static final int DEFAULT_REPLICATIONS = 10;
  private static final int MAX_PROBLEMS = 20;

  final Design design;
  final int variants;
  final int replications;
  final Fingerprints fingerprints;

  private final long[] seeds;
  private final String[] keys;
  private final BitSet random = new BitSet();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> measuredUsers = new LinkedHashSet<>();
  private boolean hasBandwidth;

  /**
   * Validates all variants.
   *
   * @param wanted the replications, or 0 to choose
   */
  Plan(Design design, int wanted) throws IOException {
    design.grid().checkSize(Math.max(1, wanted));
    this.design = design;
    variants = design.grid().size();
    seeds = new long[variants];
    keys = new String[variants];
    fingerprints = new Fingerprints(design);
    validate();
    replications = wanted > 0 ? wanted : random.isEmpty() ? 1 : DEFAULT_REPLICATIONS;
    design.grid().checkSize(replications);
    if (design.grid().keys().contains("seed")) {
      warnings.add("variants with different seeds share no random numbers; replications vary it");
    }
  }

  private void validate() throws IOException {
    Map<String, Integer> problems = new LinkedHashMap<>();
    Map<HashCode, Integer> seen = new HashMap<>();
    for (int variant = 0; variant < variants && problems.size() < MAX_PROBLEMS; variant++) {
      try {
        Design.Setup setup = design.setup(variant, OptionalLong.empty());
        inspect(variant, setup.scenario());
        ResolvedScenario resolved = setup.resolved();
        if (resolved != null) {
          warnings.addAll(resolved.warnings());
          keys[variant] = fingerprints.of(resolved);
          noteTwin(variant, resolved, seen);
        }
      } catch (IllegalArgumentException e) {
        for (String problem : String.valueOf(e.getMessage()).lines().toList()) {
          problems.putIfAbsent(problem, variant);
        }
      }
    }
    if (!problems.isEmpty()) {
      List<String> lines = new ArrayList<>();
      problems.forEach(
          (problem, variant) ->
              lines.add(
                  variants == 1
                      ? problem
                      : problem + " [first in " + design.grid().describe(variant) + "]"));
      throw new InputException(lines);
    }
  }

  private void inspect(int variant, Scenario scenario) {
    seeds[variant] = scenario.seed();
    random.set(variant, isRandom(scenario));
    hasBandwidth |= scenario.bandwidthHz().isPresent();
    measuredUsers.addAll(Outcome.measuredUsers(scenario));
  }

  /** Equal variants are a fair test of the method, but more often one key has undone another. */
  private void noteTwin(int variant, ResolvedScenario resolved, Map<HashCode, Integer> seen) {
    if (!design.grid().hasCode() && seen.size() == variant) {
      Integer twin =
          seen.putIfAbsent(Hashing.sha256().hashString(resolved.toJson(), UTF_8), variant);
      if (twin != null) {
        warnings.add(
            design.grid().describe(variant)
                + " is the same scenario as "
                + design.grid().describe(twin));
      }
    }
  }

  /** Returns whether the seed changes the world. What a solver or policy draws does not count. */
  private static boolean isRandom(Scenario scenario) {
    return scenario.fading().isPresent()
        || scenario.shadowing().filter(shadowing -> shadowing.sigmaDb() > 0).isPresent()
        || scenario.positionErrorM() > 0
        || scenario.velocityErrorMps() > 0
        || scenario.users().stream().anyMatch(u -> isRandom(u.mobility(), u.name(), scenario))
        || scenario.transmitters().stream()
            .anyMatch(t -> isRandom(t.mobility(), t.name(), scenario));
  }

  private static boolean isRandom(Mobility mobility, String node, Scenario scenario) {
    if (mobility instanceof Track) {
      return false;
    }
    // A mobility may merely wrap a fixed track, so draw a few and see.
    double durationS = scenario.duration().orElseThrow().toNanos() / 1e9;
    Track first = mobility.track(scenario.seed(), node);
    for (int draw = 1; draw < DEFAULT_REPLICATIONS; draw++) {
      Track other = mobility.track(Design.seed(scenario.seed(), draw), node);
      for (int step = 0; step <= 32; step++) {
        double timeS = durationS * step / 32;
        if (first.isPresent(timeS) != other.isPresent(timeS)
            || !first.position(timeS).equals(other.position(timeS))) {
          return true;
        }
      }
    }
    return false;
  }

  boolean isRandom(int variant) {
    return random.get(variant);
  }

  int runs() {
    return variants * replications;
  }

  int run(int variant, int replication) {
    return replication * variants + variant;
  }

  int variant(int run) {
    return run % variants;
  }

  int replication(int run) {
    return run / variants;
  }

  long seed(int run) {
    return Design.seed(seeds[variant(run)], replication(run));
  }

  /** Returns a word that two runs share only if one build must give both the same result. */
  String key(int run) {
    return keys[variant(run)] + "/" + (replication(run) + 1);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  List<Path> files() {
    return List.copyOf(fingerprints.files().keySet());
  }

  List<Metric> metrics() {
    return Metric.all(hasBandwidth, measuredUsers);
  }
}
