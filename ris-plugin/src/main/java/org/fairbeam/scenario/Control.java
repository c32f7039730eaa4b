package org.fairbeam.scenario;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.fairbeam.policy.AimPolicy;
import org.fairbeam.policy.TriggerPolicy;
import org.fairbeam.policy.WeightPolicy;
import org.fairbeam.solver.Solver;
import org.fairbeam.solver.Solvers;

/**
 * How a surface is re-optimised: the keys under {@code surfaces[].control}.
 *
 * <pre>{@code
 * Control.every(Duration.ofMillis(200)).withLatency(Duration.ofMillis(50)).withAim(AimPolicy.path())
 * }</pre>
 */
public final class Control {
  private static final class Fields extends Settings {
    Duration period = Duration.ZERO;
    Duration latency = Duration.ZERO;
    Duration deadTime = Duration.ZERO;
    Duration minInterval = Duration.ZERO;
    WeightPolicy weights = WeightPolicy.distance();
    AimPolicy aim = AimPolicy.reported();
    TriggerPolicy trigger = TriggerPolicy.periodic();
    Solver solver = Solvers.ma();
    OptionalDouble admissionFloorDbm = OptionalDouble.empty();
  }

  private final Fields fields;

  private Control(Fields fields) {
    this.fields = fields;
  }

  private Control with(Consumer<Fields> change) {
    return new Control(Settings.changed(fields, change));
  }

  /** Returns the default control with this period. */
  public static Control every(Duration period) {
    return new Control(new Fields()).withPeriod(period);
  }

  /** {@code every}: how often reports come in and the trigger is asked. */
  public Control withPeriod(Duration period) {
    return with(f -> f.period = requireNonNull(period));
  }

  /**
   * {@code latency}, 0 by default: from an update until the surface switches. It may exceed the
   * period.
   */
  public Control withLatency(Duration latency) {
    return with(f -> f.latency = requireNonNull(latency));
  }

  /** {@code dead_time}, 0 by default: how long the surface reflects nothing as it switches. */
  public Control withDeadTime(Duration deadTime) {
    return with(f -> f.deadTime = requireNonNull(deadTime));
  }

  /**
   * {@code min_interval}, 0 by default: the trigger is not asked sooner than this after an update.
   */
  public Control withMinInterval(Duration minInterval) {
    return with(f -> f.minInterval = requireNonNull(minInterval));
  }

  /** {@code weights}, {@code distance} by default. */
  public Control withWeights(WeightPolicy weights) {
    return with(f -> f.weights = requireNonNull(weights));
  }

  /** {@code aim}, {@code reported} by default. */
  public Control withAim(AimPolicy aim) {
    return with(f -> f.aim = requireNonNull(aim));
  }

  /** {@code trigger}, {@code periodic} by default. */
  public Control withTrigger(TriggerPolicy trigger) {
    return with(f -> f.trigger = requireNonNull(trigger));
  }

  /** {@code solver}, {@code ma} by default. */
  public Control withSolver(Solver solver) {
    return with(f -> f.solver = requireNonNull(solver));
  }

  /**
   * {@code admission_floor}, none by default: while users would get less than this, the costliest
   * of them is left out. Every update starts again with all users.
   */
  public Control withAdmissionFloorDbm(double floorDbm) {
    return with(f -> f.admissionFloorDbm = OptionalDouble.of(floorDbm));
  }

  public Duration period() {
    return fields.period;
  }

  public Duration latency() {
    return fields.latency;
  }

  public Duration deadTime() {
    return fields.deadTime;
  }

  public Duration minInterval() {
    return fields.minInterval;
  }

  public WeightPolicy weights() {
    return fields.weights;
  }

  public AimPolicy aim() {
    return fields.aim;
  }

  public TriggerPolicy trigger() {
    return fields.trigger;
  }

  public Solver solver() {
    return fields.solver;
  }

  public OptionalDouble admissionFloorDbm() {
    return fields.admissionFloorDbm;
  }
}
