package org.fairbeam.channel;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * Rician fading of each path's last hop: its field is multiplied by {@code sqrt(K/(K+1)) +
 * sqrt(1/(K+1)) z}, where {@code z} is complex Gaussian with correlation {@code
 * exp(-(d/correlationDistance)^2)} between points {@code d} apart.
 */
public final class Fading {
  private final double kFactorDb;
  private final double correlationDistanceM;

  private Fading(double kFactorDb, double correlationDistanceM) {
    this.kFactorDb = kFactorDb;
    this.correlationDistanceM = correlationDistanceM;
  }

  /** Returns Rician fading; a K-factor of {@code -Infinity} dB is Rayleigh fading. */
  public static Fading rician(double kFactorDb, double correlationDistanceM) {
    checkArgument(kFactorDb <= 300, "the K-factor must be at most 300 dB, not %s", kFactorDb);
    checkArgument(
        correlationDistanceM >= 1e-9 && Double.isFinite(correlationDistanceM),
        "the correlation distance must be positive, not %s m",
        correlationDistanceM);
    return new Fading(kFactorDb, correlationDistanceM);
  }

  public double kFactorDb() {
    return kFactorDb;
  }

  public double correlationDistanceM() {
    return correlationDistanceM;
  }
}
