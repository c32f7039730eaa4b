package org.fairbeam.scenario;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * At which instants the metrics are measured: {@code measure_every}.
 *
 * @since 0.3.0
 */
public final class Measuring {
  /** At instants that the simulation spreads over the run and over the control period. */
  public static final Measuring AUTO = new Measuring(null);

  /** At the log's samples, each of which stands for the time until the next. */
  public static final Measuring SAMPLES = new Measuring(null);

  private final @Nullable Duration period;

  private Measuring(@Nullable Duration period) {
    this.period = period;
  }

  /** Measures at least once in each stretch of this length, whatever that costs. */
  public static Measuring every(Duration period) {
    return new Measuring(requireNonNull(period));
  }

  /** Returns the length that was given to {@link #every}. */
  public Optional<Duration> period() {
    return Optional.ofNullable(period);
  }
}
