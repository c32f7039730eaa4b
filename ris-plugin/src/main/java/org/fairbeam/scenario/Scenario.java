package org.fairbeam.scenario;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fairbeam.channel.Fading;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.channel.PathLoss;
import org.fairbeam.channel.Shadowing;
import org.fairbeam.scenario.internal.key.Key;
import org.fairbeam.scenario.internal.key.ScenarioKeys;

/**
 * Everything that decides a run's result. A scenario is immutable and valid.
 *
 * <pre>{@code
 * Scenario scenario = Scenario.builder(3.4e9)
 *     .duration(Duration.ofSeconds(10))
 *     .add(Surface.of("ris", 32, 32))
 *     .add(Transmitter.at("gnb", 40, new Vector3(0, 0, 5)))
 *     .add(User.at("ue", new Vector3(10, 0, 20)))
 *     .build();
 * }</pre>
 */
public final class Scenario extends ScenarioValues {
  private static final double LIGHT_SPEED_MPS = 299_792_458.0;

  private final ImmutableList<Surface> surfaces;
  private final ImmutableList<Transmitter> transmitters;
  private final ImmutableList<User> users;
  private final ImmutableList<Obstacle> obstacles;

  private final boolean isNetwork;

  private Scenario(Builder builder) {
    super(builder.settings);
    surfaces = builder.surfaces.stream().map(s -> s.placedBy(seed())).collect(toImmutableList());
    transmitters = ImmutableList.copyOf(builder.transmitters);
    users = ImmutableList.copyOf(builder.users);
    obstacles = ImmutableList.copyOf(builder.obstacles);
    isNetwork =
        settings().find(ScenarioKeys.ACCESS).isPresent()
            || transmitters.stream().anyMatch(t -> t.cell().isPresent());
  }

  /** Starts a scenario at this {@code frequency:}. */
  public static Builder builder(double frequencyHz) {
    return new Builder(Settings.NONE.with(ScenarioKeys.CARRIER, frequencyHz));
  }

  /** Returns a builder for a variant of this scenario. */
  public Builder toBuilder() {
    Builder builder = new Builder(settings());
    builder.surfaces.addAll(surfaces);
    builder.transmitters.addAll(transmitters);
    builder.users.addAll(users);
    builder.obstacles.addAll(obstacles);
    return builder;
  }

  /** Returns the free-space wavelength at a frequency. */
  public static double wavelengthM(double frequencyHz) {
    return LIGHT_SPEED_MPS / frequencyHz;
  }

  /**
   * Returns whether {@code access} or a cell is given. Results then include SINR and throughput.
   *
   * @since 0.2.0
   */
  public boolean isNetwork() {
    return isNetwork;
  }

  /**
   * Returns the surface whose control governs this one: itself, or the end of its chain of {@code
   * with}.
   *
   * @since 0.2.0
   */
  public Surface leaderOf(Surface surface) {
    return NetworkRules.leader(this, surface)
        .orElseThrow(
            () -> new IllegalArgumentException("'" + surface.name() + "' is not of this scenario"));
  }

  public ImmutableList<Surface> surfaces() {
    return surfaces;
  }

  public ImmutableList<Transmitter> transmitters() {
    return transmitters;
  }

  public ImmutableList<User> users() {
    return users;
  }

  public ImmutableList<Obstacle> obstacles() {
    return obstacles;
  }

  /** Gathers a scenario's settings; {@link #build} checks them together. */
  public static final class Builder {
    private Settings settings;
    private final List<Surface> surfaces = new ArrayList<>();
    private final List<Transmitter> transmitters = new ArrayList<>();
    private final List<User> users = new ArrayList<>();
    private final List<Obstacle> obstacles = new ArrayList<>();

    private Builder(Settings settings) {
      this.settings = settings;
    }

    private <T> Builder set(Key<T> key, T value) {
      settings = settings.with(key, value);
      return this;
    }

    /** {@code duration}. Without one, a run lasts until its host stops it. */
    public Builder duration(Duration duration) {
      return set(ScenarioKeys.DURATION, duration);
    }

    /** {@code sample_every}, 100 ms by default. */
    public Builder samplePeriod(Duration period) {
      return set(ScenarioKeys.SAMPLE_EVERY, period);
    }

    /**
     * {@code measure_every}, {@code auto} by default.
     *
     * @since 0.3.0
     */
    public Builder measuring(Measuring measuring) {
      return set(ScenarioKeys.MEASURE_EVERY, measuring);
    }

    /** {@code seed}, 1 by default. */
    public Builder seed(long seed) {
      return set(ScenarioKeys.SEED, seed);
    }

    /** {@code transmitters_combine}, {@code coherent} by default. */
    public Builder combining(Combining combining) {
      return set(ScenarioKeys.COMBINING, combining);
    }

    /** {@code direct_path}, off by default. */
    public Builder directPath(boolean on) {
      return set(ScenarioKeys.DIRECT_PATH, on);
    }

    /** {@code fading}, with {@code k_factor} and {@code correlation_distance}; none by default. */
    public Builder fading(Fading fading) {
      return set(ScenarioKeys.FADING, fading);
    }

    /** {@code shadowing}, with {@code sigma} and {@code correlation_distance}; none by default. */
    public Builder shadowing(Shadowing shadowing) {
      return set(ScenarioKeys.SHADOWING, shadowing);
    }

    /**
     * {@code reports.delay}, 0 by default: the age of the users' positions as controllers see them.
     */
    public Builder reportDelay(Duration delay) {
      return set(ScenarioKeys.REPORT_DELAY, delay);
    }

    /** {@code reports.position_error}, 0 by default: a standard deviation along x and along y. */
    public Builder positionErrorM(double sigmaM) {
      return set(ScenarioKeys.POSITION_ERROR, sigmaM);
    }

    /** {@code reports.velocity_error}, 0 by default: a standard deviation along x and along y. */
    public Builder velocityErrorMps(double sigmaMps) {
      return set(ScenarioKeys.VELOCITY_ERROR, sigmaMps);
    }

    /** {@code bandwidth:}, none by default. With it, samples have an SNR and a rate. */
    public Builder bandwidthHz(double bandwidthHz) {
      return set(ScenarioKeys.BANDWIDTH, bandwidthHz);
    }

    /** {@code noise_figure}, 0 dB by default. */
    public Builder noiseFigureDb(double noiseFigureDb) {
      return set(ScenarioKeys.NOISE_FIGURE, noiseFigureDb);
    }

    /** {@code outage_threshold}, -90 dBm by default: a user below it is in outage. */
    public Builder outageThresholdDbm(double thresholdDbm) {
      settings = settings.without(ScenarioKeys.OUTAGE_SINR);
      return set(ScenarioKeys.OUTAGE_POWER, thresholdDbm);
    }

    /**
     * {@code outage_threshold} as a level: a user whose SINR is below it is in outage.
     *
     * @since 0.3.0
     */
    public Builder outageSinrDb(double thresholdDb) {
      settings = settings.without(ScenarioKeys.OUTAGE_POWER);
      return set(ScenarioKeys.OUTAGE_SINR, thresholdDb);
    }

    /**
     * {@code access}, {@code broadcast} by default.
     *
     * @since 0.2.0
     */
    public Builder access(Access access) {
      return set(ScenarioKeys.ACCESS, access);
    }

    /**
     * {@code airtime}, {@code equal} by default.
     *
     * @since 0.2.0
     */
    public Builder airtime(Airtime airtime) {
      return set(ScenarioKeys.AIRTIME, airtime);
    }

    /**
     * {@code csi_age}. Without it precoders know the present channel, which may draw a warning.
     *
     * @since 0.3.0
     */
    public Builder csiAge(Duration age) {
      return set(ScenarioKeys.CSI_AGE, age);
    }

    /**
     * {@code rate.efficiency}, 1 by default.
     *
     * @since 0.3.0
     */
    public Builder rateEfficiency(double efficiency) {
      return set(ScenarioKeys.EFFICIENCY, efficiency);
    }

    /**
     * {@code rate.min_sinr}, none by default.
     *
     * @since 0.3.0
     */
    public Builder minSinrDb(double sinrDb) {
      return set(ScenarioKeys.MIN_SINR, sinrDb);
    }

    /**
     * {@code rate.max_sinr}, none by default.
     *
     * @since 0.3.0
     */
    public Builder maxSinrDb(double sinrDb) {
      return set(ScenarioKeys.MAX_SINR, sinrDb);
    }

    /**
     * {@code handover.hysteresis} and {@code handover.time_to_trigger}, both 0 by default. They
     * govern changes of cell and of surface.
     *
     * @since 0.2.0
     */
    public Builder handover(double hysteresisDb, Duration timeToTrigger) {
      return set(ScenarioKeys.TIME_TO_TRIGGER, timeToTrigger)
          .set(ScenarioKeys.HYSTERESIS, hysteresisDb);
    }

    /**
     * {@code handover.every}, 100 ms by default.
     *
     * @since 0.3.0
     */
    public Builder handoverPeriod(Duration period) {
      return set(ScenarioKeys.HANDOVER_EVERY, period);
    }

    /**
     * {@code handover.interruption}, 0 by default.
     *
     * @since 0.3.0
     */
    public Builder interruption(Duration length) {
      return set(ScenarioKeys.INTERRUPTION, length);
    }

    /**
     * {@code path_loss} of one hop, free space by default.
     *
     * @since 0.2.0
     */
    public Builder pathLoss(Hop hop, PathLoss law) {
      return set(
          ScenarioKeys.PATH_LOSS, Settings.put(settings.get(ScenarioKeys.PATH_LOSS), hop, law));
    }

    /**
     * {@code blocked} under a hop's {@code path_loss}, none by default. A hop through a fixed
     * obstacle then takes this law in place of those obstacles' losses, and is wholly diffuse.
     * {@link #pathLoss} is that of a clear hop.
     *
     * @since 0.3.0
     */
    public Builder blockedPathLoss(Hop hop, PathLoss law) {
      Key<ImmutableMap<Hop, PathLoss>> key = ScenarioKeys.BLOCKED_PATH_LOSS;
      return set(key, Settings.put(settings.get(key), hop, law));
    }

    /**
     * {@code multipath} on one hop, none by default. A K-factor of {@code -Infinity} dB is
     * Rayleigh.
     *
     * @since 0.2.0
     */
    public Builder multipath(Hop hop, double kFactorDb) {
      return set(
          ScenarioKeys.MULTIPATH,
          Settings.put(settings.get(ScenarioKeys.MULTIPATH), hop, kFactorDb));
    }

    /**
     * {@code diffraction}, off by default.
     *
     * @since 0.2.0
     */
    public Builder diffraction(boolean on) {
      return set(ScenarioKeys.DIFFRACTION, on);
    }

    /** Adds to {@code surfaces:}. */
    public Builder add(Surface surface) {
      surfaces.add(requireNonNull(surface));
      return this;
    }

    /** Adds to {@code transmitters:}. */
    public Builder add(Transmitter transmitter) {
      transmitters.add(requireNonNull(transmitter));
      return this;
    }

    /** Adds to {@code users:}. */
    public Builder add(User user) {
      users.add(requireNonNull(user));
      return this;
    }

    /** Adds to {@code obstacles:}. */
    public Builder add(Obstacle obstacle) {
      obstacles.add(requireNonNull(obstacle));
      return this;
    }

    /** Changes every surface added so far. */
    public Builder changeSurfaces(UnaryOperator<Surface> change) {
      surfaces.replaceAll(change);
      return this;
    }

    /** Changes every user added so far. */
    public Builder changeUsers(UnaryOperator<User> change) {
      users.replaceAll(change);
      return this;
    }

    /**
     * Returns the scenario.
     *
     * @throws ScenarioException with every mistake found
     */
    public Scenario build() {
      Scenario scenario = new Scenario(this);
      Validation.check(scenario);
      return scenario;
    }
  }

  /** Checks a user that joins a running simulation at {@code timeS}, as {@code build} would. */
  public void checkJoining(User user, double timeS) {
    Validation.check(this, user, timeS);
  }

  /**
   * Checks a transmitter that joins a running simulation at {@code timeS}, as {@code build} would.
   */
  public void checkJoining(Transmitter transmitter, double timeS) {
    Validation.check(this, transmitter, timeS);
  }
}
