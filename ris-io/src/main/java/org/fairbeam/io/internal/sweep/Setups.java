package org.fairbeam.io.internal.sweep;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.OptionalLong;
import org.fairbeam.io.scenario.ResolvedScenario;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.ScenarioException;

/**
 * Makes the runs of a design ready. Reading a variant takes as long as a short run, so it is read
 * once for all its seeds where that gives the same.
 */
public final class Setups {
  /** The variants that are kept have about so many nodes and obstacles between them. */
  private static final int ITEMS = 20_000;

  private static final int ITEMS_PER_SURFACE = 20;

  private final Design design;

  /**
   * Whether a policy or a solver may come from a plugin, and so have state that runs would share.
   */
  private final boolean hasPlugins;

  private final Cache<Integer, ResolvedScenario> read =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(ITEMS)
          .<Integer, ResolvedScenario>weigher((variant, resolved) -> items(resolved.scenario()))
          .build();

  Setups(Design design) {
    this.design = design;
    hasPlugins =
        Fingerprints.providersOnClassPath().findAny().isPresent()
            || (design.file() != null && !design.file().plugins().isEmpty());
  }

  private static int items(Scenario scenario) {
    return ITEMS_PER_SURFACE * scenario.surfaces().size()
        + scenario.transmitters().size()
        + scenario.users().size()
        + scenario.obstacles().size();
  }

  Design design() {
    return design;
  }

  Design.Setup of(int variant, long seed) {
    ResolvedScenario known = read.getIfPresent(variant);
    if (known != null) {
      try {
        return design.setup(variant, OptionalLong.of(seed), known);
      } catch (ScenarioException ofThisSeed) {
        // Reading it again names the line.
      }
    }
    Design.Setup setup = design.setup(variant, OptionalLong.of(seed));
    ResolvedScenario resolved = setup.resolved();
    // Positions may refer to where a surface starts, which may depend on the seed.
    if (resolved != null
        && !hasPlugins
        && resolved.scenario().surfaces().stream().allMatch(s -> s.mobility().isEmpty())) {
      read.put(variant, resolved);
    }
    return setup;
  }
}
