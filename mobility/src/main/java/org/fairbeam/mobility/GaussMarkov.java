package org.fairbeam.mobility;

import static com.google.common.base.Preconditions.checkArgument;

import org.fairbeam.mobility.Reflection.Step;
import org.jspecify.annotations.Nullable;

/**
 * Speed, direction and pitch each wander about their mean, which gives smooth paths. At every step,
 * with memory a and a standard normal w,
 *
 * <pre>value = a * value + (1 - a) * mean + sqrt(1 - a^2) * deviation * w</pre>
 *
 * <p>Each node draws its own mean direction, and starts in the stationary distribution. The mean
 * pitch is level. A wall reflects the mean direction along with the current one.
 *
 * <pre>{@code
 * Mobility cyclists = GaussMarkov.builder(square, 5).memory(0.9).speedDeviation(1).build();
 * }</pre>
 */
public final class GaussMarkov implements Mobility {
  /** The node's mean direction, and the three processes in units of their deviations. */
  private record State(double meanDirectionRad, double speed, double direction, double pitch) {}

  private final Area area;
  private final double meanSpeedMps;
  private final double memory;
  private final double stepS;
  private final double speedDeviationMps;
  private final double directionDeviationRad;
  private final double pitchDeviationRad;
  private final Interval speedLimitsMps;
  private final @Nullable Vector3 start;

  private GaussMarkov(Builder builder, Interval speedLimitsMps) {
    this.area = builder.area;
    this.meanSpeedMps = builder.meanSpeedMps;
    this.memory = builder.memory;
    this.stepS = builder.stepS;
    this.speedDeviationMps = builder.speedDeviationMps;
    this.directionDeviationRad = builder.directionDeviationRad;
    this.pitchDeviationRad = builder.pitchDeviationRad;
    this.speedLimitsMps = speedLimitsMps;
    this.start = builder.start;
  }

  public static Builder builder(Area area, double meanSpeedMps) {
    return new Builder(area, Checks.notNegative(meanSpeedMps, "the mean speed"));
  }

  @Override
  public Track track(long seed, String node) {
    return Reflection.track(Draws.stream(seed, node), area, start, this::first, this::next);
  }

  private Step<State> first(Draws draws) {
    return step(new State(draws.angleRad(), draws.gaussian(), draws.gaussian(), draws.gaussian()));
  }

  private Step<State> next(State last, Draws draws) {
    double noise = Math.sqrt(1 - memory * memory);
    return step(
        new State(
            last.meanDirectionRad,
            memory * last.speed + noise * draws.gaussian(),
            memory * last.direction + noise * draws.gaussian(),
            memory * last.pitch + noise * draws.gaussian()));
  }

  private Step<State> step(State state) {
    double freeMps = meanSpeedMps + speedDeviationMps * state.speed;
    double speedMps = Math.max(speedLimitsMps.min(), Math.min(speedLimitsMps.max(), freeMps));
    double directionRad = state.meanDirectionRad + directionDeviationRad * state.direction;
    double pitchRad = pitchDeviationRad * state.pitch;
    double level = StrictMath.cos(pitchRad);
    Vector3 heading =
        new Vector3(
            level * StrictMath.cos(directionRad),
            level * StrictMath.sin(directionRad),
            StrictMath.sin(pitchRad));
    return new Step<>(heading.times(speedMps), stepS, state);
  }

  /** Collects the model's parameters. */
  public static final class Builder {
    private final Area area;
    private final double meanSpeedMps;
    private double memory = 0.75;
    private double stepS = 1;
    private double speedDeviationMps;
    private double directionDeviationRad = Math.toRadians(30);
    private double pitchDeviationRad;
    private @Nullable Interval speedLimitsMps;
    private @Nullable Vector3 start;

    private Builder(Area area, double meanSpeedMps) {
      this.area = area;
      this.meanSpeedMps = meanSpeedMps;
      this.speedDeviationMps = meanSpeedMps / 4;
    }

    /** Sets the correlation between two steps, often called alpha. The default is 0.75. */
    public Builder memory(double alpha) {
      memory = Checks.fraction(alpha, "the memory");
      return this;
    }

    /** Sets the time between changes. The default is 1 s. */
    public Builder step(double timeS) {
      stepS = Checks.legTime(timeS);
      return this;
    }

    /** Sets the speed's standard deviation. The default is a quarter of the mean. */
    public Builder speedDeviation(double deviationMps) {
      speedDeviationMps = Checks.notNegative(deviationMps, "a deviation");
      return this;
    }

    /** Sets the direction's standard deviation. The default is 30 degrees. */
    public Builder directionDeviation(double deviationRad) {
      directionDeviationRad = Checks.notNegative(deviationRad, "a deviation");
      return this;
    }

    /** Lets nodes climb and sink, in an area that has a height. The default is 0. */
    public Builder pitchDeviation(double deviationRad) {
      checkArgument(
          deviationRad == 0 || area.size().z() > 0, "a pitch needs an area with a size along z");
      pitchDeviationRad = Checks.notNegative(deviationRad, "a deviation");
      return this;
    }

    /** Clips the speed. The default is from 0 to four deviations above the mean. */
    public Builder speedLimits(Interval limitsMps) {
      Checks.notNegative(limitsMps.min(), "a speed");
      checkArgument(
          limitsMps.min() <= meanSpeedMps && meanSpeedMps <= limitsMps.max(),
          "the speed limits must include the mean speed, %s m/s",
          meanSpeedMps);
      speedLimitsMps = limitsMps;
      return this;
    }

    public Builder start(Vector3 position) {
      start = Checks.start(area, position);
      return this;
    }

    public GaussMarkov build() {
      Interval limitsMps =
          speedLimitsMps != null
              ? speedLimitsMps
              : new Interval(0, meanSpeedMps + 4 * speedDeviationMps);
      Checks.crossing(area, limitsMps.max());
      if (pitchDeviationRad > 0) {
        Checks.crossing(area.size().z(), limitsMps.max());
      }
      return new GaussMarkov(this, limitsMps);
    }
  }
}
