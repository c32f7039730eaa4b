package org.fairbeam.mobility;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;

/**
 * The random numbers of one leg of one node: SplitMix64, with strict arithmetic, so that a seed
 * gives the same walk on every JDK and machine.
 */
final class Draws {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private long state;

  Draws(long stream, long leg) {
    state = mix(stream + leg * GOLDEN_GAMMA);
  }

  /** Returns the stream of one node. */
  static long stream(long seed, String node) {
    return Hashing.murmur3_128().newHasher().putLong(seed).putString(node, UTF_8).hash().asLong();
  }

  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** Returns a number in [0, 1). */
  double uniform() {
    state += GOLDEN_GAMMA;
    return (mix(state) >>> 11) * 0x1p-53;
  }

  double between(double min, double max) {
    return Math.min(max, min + (max - min) * uniform());
  }

  double within(Interval interval) {
    return between(interval.min(), interval.max());
  }

  double angleRad() {
    return 2 * Math.PI * uniform();
  }

  /** Returns a standard normal number, by Box and Muller. */
  double gaussian() {
    return Math.sqrt(-2 * StrictMath.log(1 - uniform())) * StrictMath.cos(angleRad());
  }

  /** Returns a level unit vector in a uniform direction. */
  Vector3 heading() {
    double angleRad = angleRad();
    return new Vector3(StrictMath.cos(angleRad), StrictMath.sin(angleRad), 0);
  }
}
