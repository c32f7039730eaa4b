package org.fairbeam.channel.internal.fading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.fairbeam.channel.Decibels;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.internal.Complex;
import org.fairbeam.channel.internal.Endpoint;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.channel.internal.PlacedAntenna;
import org.fairbeam.channel.internal.Seeds;
import org.jspecify.annotations.Nullable;

/**
 * The diffuse fields of a run. A hop with the K-factor K keeps {@code K/(K+1)} of its power in line
 * of sight, and the rest is scattered. Each hop of each site has a stream of its own.
 */
public final class Multipath {
  /** No hop is scattered. */
  public static final Multipath NONE = new Multipath(Map.of(), 1, 0, List.of());

  private record Key(int surface, Hop hop) {}

  private final Map<Hop, Double> kFactorsDb;
  private final double wavelengthM;
  private final long seed;
  private final List<String> surfaceNames;
  private final Map<Key, DiffuseField> fields = new HashMap<>();

  public Multipath(
      Map<Hop, Double> kFactorsDb, double wavelengthM, long seed, List<String> surfaceNames) {
    this.kFactorsDb = kFactorsDb;
    this.wavelengthM = wavelengthM;
    this.seed = seed;
    this.surfaceNames = surfaceNames;
  }

  /** Returns the diffuse field of a hop at a surface; null if it has none. */
  public @Nullable DiffuseField at(int surface, Panel panel, Hop hop) {
    Double kFactorDb = kFactorsDb.get(hop);
    if (kFactorDb == null) {
      return null;
    }
    return fields.computeIfAbsent(
        new Key(surface, hop),
        key ->
            new DiffuseField(
                panel,
                wavelengthM,
                Decibels.toRatio(kFactorDb),
                Seeds.seed(seed, "multipath", hop.name(), surfaceNames.get(surface))));
  }

  /** Returns the field of a direct path, given that in line of sight. */
  public Complex direct(Complex inSight, PlacedAntenna from, Endpoint to) {
    Double kFactorDb = kFactorsDb.get(Hop.DIRECT);
    if (kFactorDb == null || inSight.power() == 0) {
      return inSight;
    }
    double kFactor = Decibels.toRatio(kFactorDb);
    String user = to.antenna().site();
    RandomField waves =
        to.kept(
            "multipath " + from.site(),
            RandomField.class,
            () ->
                RandomField.isotropic(
                    wavelengthM,
                    new SplittableRandom(Seeds.seed(seed, "direct multipath", user, from.site()))));
    Complex diffuse = waves.at(to.antenna().position().minus(from.position()));
    return inSight
        .times(Math.sqrt(kFactor / (kFactor + 1)))
        .plus(diffuse.times(Math.sqrt(inSight.power() / (kFactor + 1))));
  }
}
