package org.fairbeam.io.internal.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.results.Feature;
import org.fairbeam.io.internal.results.Rates;
import org.fairbeam.io.scenario.ResolvedScenario;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.ScenarioException;
import org.fairbeam.scenario.internal.MemoryEstimate;

/** Builds every variant once before any run, to refuse mistakes and note what the runs need. */
final class VariantSurvey {
  private static final int MAX_PROBLEMS = 20;

  final Fingerprints fingerprints;
  final long[] seeds;
  final String[] keys;
  final BitSet random = new BitSet();
  final Set<String> warnings = new LinkedHashSet<>();

  /** What some variant has. */
  final Set<Feature> features = EnumSet.noneOf(Feature.class);

  /** Whether some variant credits each of several users with the whole band. */
  boolean hasBroadcast;

  /** Whether the solver of some variant depends on the seed. */
  boolean solverDraws;

  /** The most memory that one run may well take, and why a variant cannot run in this heap. */
  double runBytes;

  final List<String> tooLarge = new ArrayList<>();

  private final Design design;
  private final int variants;
  private final Set<String> measuredUsers = new LinkedHashSet<>();

  VariantSurvey(Design design) throws IOException {
    this.design = design;
    variants = design.grid().size();
    seeds = new long[variants];
    keys = new String[variants];
    fingerprints = new Fingerprints(design);
    validate();
    warnings.addAll(design.grid().overruled());
    if (Arrays.stream(seeds).anyMatch(seed -> seed != seeds[0])) {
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
      problems.forEach((problem, variant) -> lines.add(problem + where(variant)));
      throw new InputException(lines);
    }
  }

  private String where(int variant) {
    return variants == 1 ? "" : " [first in " + design.grid().describe(variant) + "]";
  }

  private void weigh(int variant, Scenario scenario) {
    MemoryEstimate memory = MemoryEstimate.of(scenario);
    runBytes = Math.max(runBytes, memory.bytesAtEase());
    if (tooLarge.isEmpty()) {
      try {
        memory.check();
      } catch (ScenarioException e) {
        tooLarge.add(e.getMessage() + where(variant));
      }
    }
  }

  private void inspect(int variant, Scenario scenario) {
    seeds[variant] = scenario.seed();
    weigh(variant, scenario);
    random.set(variant, Randomness.isRandom(scenario));
    solverDraws |= Randomness.solverDraws(scenario);
    features.addAll(Feature.of(scenario));
    hasBroadcast |= Rates.areBroadcast(scenario, scenario.users().size());
    measuredUsers.addAll(Outcome.measuredUsers(scenario));
  }

  /** Equal variants are a fair test of the method, but more often one key has undone another. */
  private void noteTwin(int variant, ResolvedScenario resolved, Map<HashCode, Integer> seen) {
    // After the first twin, fewer are seen than have been built, so one warning is all.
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

  List<Metric> metrics() {
    return Metric.all(features, measuredUsers);
  }
}
