package org.fairbeam.scenario;

import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fairbeam.channel.Decibels;
import org.fairbeam.channel.Fading;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.PathLoss;
import org.fairbeam.channel.Shadowing;
import org.fairbeam.scenario.internal.key.ScenarioKeys;

/** The values of a scenario's top-level keys, with their defaults filled in. */
abstract class ScenarioValues {
  private static final double THERMAL_NOISE_W_PER_HZ = 1.380649e-23 * 290;

  private final Settings settings;

  ScenarioValues(Settings settings) {
    this.settings = settings;
  }

  Settings settings() {
    return settings;
  }

  public double wavelengthM() {
    return Scenario.wavelengthM(frequencyHz());
  }

  /** Returns {@code k T B F} at 290 K, if there is a bandwidth. */
  public OptionalDouble noisePowerW() {
    return bandwidthHz().isPresent()
        ? OptionalDouble.of(
            THERMAL_NOISE_W_PER_HZ
                * bandwidthHz().getAsDouble()
                * Decibels.toRatio(noiseFigureDb()))
        : OptionalDouble.empty();
  }

  public double frequencyHz() {
    return settings.get(ScenarioKeys.CARRIER);
  }

  public Optional<Duration> duration() {
    return settings.find(ScenarioKeys.DURATION);
  }

  public Duration samplePeriod() {
    return settings.get(ScenarioKeys.SAMPLE_EVERY);
  }

  /**
   * Returns at which instants the metrics are measured.
   *
   * @since 0.3.0
   */
  public Measuring measuring() {
    return settings.get(ScenarioKeys.MEASURE_EVERY);
  }

  public long seed() {
    return settings.get(ScenarioKeys.SEED);
  }

  public Combining combining() {
    return settings.get(ScenarioKeys.COMBINING);
  }

  /**
   * Returns whether {@link #combining} was chosen. If not, several transmitters draw a warning.
   *
   * @since 0.2.0
   */
  public boolean isCombiningGiven() {
    return settings.find(ScenarioKeys.COMBINING).isPresent();
  }

  public boolean hasDirectPath() {
    return settings.get(ScenarioKeys.DIRECT_PATH);
  }

  public Optional<Fading> fading() {
    return settings.find(ScenarioKeys.FADING);
  }

  public Optional<Shadowing> shadowing() {
    return settings.find(ScenarioKeys.SHADOWING);
  }

  public Duration reportDelay() {
    return settings.get(ScenarioKeys.REPORT_DELAY);
  }

  public double positionErrorM() {
    return settings.get(ScenarioKeys.POSITION_ERROR);
  }

  public double velocityErrorMps() {
    return settings.get(ScenarioKeys.VELOCITY_ERROR);
  }

  public OptionalDouble bandwidthHz() {
    return settings.findDouble(ScenarioKeys.BANDWIDTH);
  }

  public double noiseFigureDb() {
    return settings.get(ScenarioKeys.NOISE_FIGURE);
  }

  /** Returns the power below which a user is in outage, unless {@link #outageSinrDb} decides. */
  public double outageThresholdDbm() {
    return settings.get(ScenarioKeys.OUTAGE_POWER);
  }

  /**
   * Returns the SINR below which a user is in outage, if the threshold is a level.
   *
   * @since 0.3.0
   */
  public OptionalDouble outageSinrDb() {
    return settings.findDouble(ScenarioKeys.OUTAGE_SINR);
  }

  /**
   * Returns how a cell serves its users.
   *
   * @since 0.2.0
   */
  public Access access() {
    return settings.get(ScenarioKeys.ACCESS);
  }

  /**
   * Returns how a cell divides its time.
   *
   * @since 0.2.0
   */
  public Airtime airtime() {
    return settings.get(ScenarioKeys.AIRTIME);
  }

  /**
   * Returns how old the channel is that precoders know, if that is given.
   *
   * @since 0.3.0
   */
  public Optional<Duration> csiAge() {
    return settings.find(ScenarioKeys.CSI_AGE);
  }

  /**
   * Returns the part of Shannon's bound that a link reaches.
   *
   * @since 0.3.0
   */
  public double rateEfficiency() {
    return settings.get(ScenarioKeys.EFFICIENCY);
  }

  /**
   * Returns the SINR below which a link carries nothing.
   *
   * @since 0.3.0
   */
  public OptionalDouble minSinrDb() {
    return settings.findDouble(ScenarioKeys.MIN_SINR);
  }

  /**
   * Returns the SINR above which a link's rate is flat.
   *
   * @since 0.3.0
   */
  public OptionalDouble maxSinrDb() {
    return settings.findDouble(ScenarioKeys.MAX_SINR);
  }

  /**
   * Returns by how much another cell or surface must be stronger to take a user over.
   *
   * @since 0.2.0
   */
  public double hysteresisDb() {
    return settings.get(ScenarioKeys.HYSTERESIS);
  }

  /**
   * Returns for how long it must be so.
   *
   * @since 0.2.0
   */
  public Duration timeToTrigger() {
    return settings.get(ScenarioKeys.TIME_TO_TRIGGER);
  }

  /**
   * Returns how often users measure the cells.
   *
   * @since 0.3.0
   */
  public Duration handoverPeriod() {
    return settings.get(ScenarioKeys.HANDOVER_EVERY);
  }

  /**
   * Returns for how long a user gets no data after a handover.
   *
   * @since 0.3.0
   */
  public Duration interruption() {
    return settings.get(ScenarioKeys.INTERRUPTION);
  }

  /**
   * Returns the law of each hop that is not free space.
   *
   * @since 0.2.0
   */
  public ImmutableMap<Hop, PathLoss> pathLoss() {
    return settings.get(ScenarioKeys.PATH_LOSS);
  }

  /**
   * Returns the law of each hop that has another while a fixed obstacle blocks it.
   *
   * @since 0.3.0
   */
  public ImmutableMap<Hop, PathLoss> blockedPathLoss() {
    return settings.get(ScenarioKeys.BLOCKED_PATH_LOSS);
  }

  /**
   * Returns the K-factor in dB of each hop that has multipath.
   *
   * @since 0.2.0
   */
  public ImmutableMap<Hop, Double> multipath() {
    return settings.get(ScenarioKeys.MULTIPATH);
  }

  /**
   * Returns whether waves bend round obstacles.
   *
   * @since 0.2.0
   */
  public boolean hasDiffraction() {
    return settings.get(ScenarioKeys.DIFFRACTION);
  }
}
