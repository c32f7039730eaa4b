package org.fairbeam.channel;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * Log-normal shadowing of each path's last hop: a Gaussian gain in dB with mean 0 and correlation
 * {@code exp(-d/correlationDistance)} between points {@code d} apart.
 */
public final class Shadowing {
  private final double sigmaDb;
  private final double correlationDistanceM;

  private Shadowing(double sigmaDb, double correlationDistanceM) {
    this.sigmaDb = sigmaDb;
    this.correlationDistanceM = correlationDistanceM;
  }

  public static Shadowing logNormal(double sigmaDb, double correlationDistanceM) {
    checkArgument(sigmaDb >= 0 && sigmaDb <= 50, "sigma must be from 0 to 50 dB, not %s", sigmaDb);
    checkArgument(
        correlationDistanceM >= 1e-9 && Double.isFinite(correlationDistanceM),
        "the correlation distance must be positive, not %s m",
        correlationDistanceM);
    return new Shadowing(sigmaDb, correlationDistanceM);
  }

  public double sigmaDb() {
    return sigmaDb;
  }

  public double correlationDistanceM() {
    return correlationDistanceM;
  }
}
