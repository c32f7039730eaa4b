package org.fairbeam.io.internal.sweep;

import static java.util.Objects.requireNonNull;

import com.google.common.hash.Hashing;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.fairbeam.io.InputException;
import org.fairbeam.io.scenario.ResolvedScenario;
import org.fairbeam.io.scenario.ScenarioFile;
import org.fairbeam.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What a sweep simulates: a file or else a scenario built in Java, and its variants.
 *
 * @param warmUp replaces the file's, if given
 */
public record Design(
    @Nullable ScenarioFile file,
    @Nullable Scenario built,
    List<String> overrides,
    Grid grid,
    @Nullable Duration warmUp) {

  /** One variant, ready to run. {@code resolved} is what the file gave, if there is one. */
  record Setup(Scenario scenario, Duration warmUp, @Nullable ResolvedScenario resolved) {}

  /** Returns whether text and files say it all, so that runs can be saved and sent elsewhere. */
  public boolean isPortable() {
    return file != null && !grid.hasCode();
  }

  /** Returns this design with the traces and jars as they are now, not as read some time ago. */
  public Design reread() {
    if (file == null) {
      return this;
    }
    // Any copy of a scenario file starts with an empty cache.
    return new Design(file.withPlugins(file.plugins()), null, overrides, grid, warmUp);
  }

  /** Reads a variant anew. */
  Setup setup(int variant, OptionalLong seed) {
    ResolvedScenario resolved = null;
    if (file != null) {
      List<String> all = new ArrayList<>(overrides);
      all.addAll(grid.overrides(variant));
      seed.ifPresent(value -> all.add("seed=" + value));
      resolved = file.resolveForRun(all);
    }
    return setup(variant, seed, resolved);
  }

  /** Completes a variant from what the file gave, with any seed. */
  Setup setup(int variant, OptionalLong seed, @Nullable ResolvedScenario resolved) {
    Scenario base = resolved == null ? requireNonNull(built) : seeded(resolved.scenario(), seed);
    Scenario scenario = seeded(grid.change(variant, base), seed);
    Duration skipped =
        warmUp != null ? warmUp : resolved != null ? resolved.warmUp() : Duration.ZERO;
    checkSampled(scenario, skipped);
    return new Setup(scenario, skipped, resolved);
  }

  private static Scenario seeded(Scenario scenario, OptionalLong seed) {
    return seed.isEmpty() || scenario.seed() == seed.getAsLong()
        ? scenario
        : scenario.toBuilder().seed(seed.getAsLong()).build();
  }

  private static void checkSampled(Scenario scenario, Duration warmUp) {
    Duration duration =
        scenario
            .duration()
            .orElseThrow(() -> new InputException("duration: a comparison needs one"));
    Duration last = duration.minusNanos(duration.toNanos() % scenario.samplePeriod().toNanos());
    if (warmUp.compareTo(last) > 0) {
      throw new InputException(
          "warm_up: it ends after the last sample, at %s s; shorten it or lengthen the duration"
              .formatted(last.toNanos() / 1e9));
    }
  }

  /**
   * Returns the seed of a replication, counted from 0. The first keeps the scenario's own. The rest
   * are hashed, so that studies with seeds 1 and 2 share no run, and cut to 48 bits, which a
   * spreadsheet shows in full.
   */
  static long seed(long scenarioSeed, int replication) {
    return replication == 0
        ? scenarioSeed
        : Hashing.murmur3_128()
                .newHasher()
                .putLong(scenarioSeed)
                .putInt(replication)
                .hash()
                .asLong()
            >>> 16;
  }
}
