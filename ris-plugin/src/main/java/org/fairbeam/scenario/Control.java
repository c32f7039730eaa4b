package org.fairbeam.scenario;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fairbeam.policy.AimPolicy;
import org.fairbeam.policy.TriggerPolicy;
import org.fairbeam.policy.WeightPolicy;
import org.fairbeam.scenario.internal.key.ControlKeys;
import org.fairbeam.scenario.internal.key.Key;
import org.fairbeam.solver.Solver;

/**
 * How a surface is re-optimised: the keys under {@code surfaces[].control}.
 *
 * <pre>{@code
 * Control.every(Duration.ofMillis(200)).withLatency(Duration.ofMillis(50)).withAim(AimPolicy.path())
 * }</pre>
 */
public final class Control {

  private final Settings settings;

  private Control(Settings settings) {
    this.settings = settings;
  }

  private <T> Control with(Key<T> key, T value) {
    return new Control(settings.with(key, value));
  }

  Settings settings() {
    return settings;
  }

  /** Returns the default control with this period. */
  public static Control every(Duration period) {
    return new Control(Settings.NONE).withPeriod(period);
  }

  /**
   * {@code with}: puts a surface under another's controller, which solves one problem over all
   * their elements. Such a control takes no other setting.
   *
   * @since 0.2.0
   */
  public static Control sharedWith(String surface) {
    return new Control(Settings.NONE).with(ControlKeys.WITH, surface);
  }

  /** {@code every}: how often reports come in and the trigger is asked. */
  public Control withPeriod(Duration period) {
    return with(ControlKeys.EVERY, period);
  }

  /**
   * {@code latency}, 0 by default: from an update until the surface switches. It may exceed the
   * period.
   */
  public Control withLatency(Duration latency) {
    return with(ControlKeys.LATENCY, latency);
  }

  /** {@code dead_time}, 0 by default: how long the surface reflects nothing as it switches. */
  public Control withDeadTime(Duration deadTime) {
    return with(ControlKeys.DEAD_TIME, deadTime);
  }

  /**
   * {@code min_interval}, 0 by default: the trigger is not asked sooner than this after an update.
   */
  public Control withMinInterval(Duration minInterval) {
    return with(ControlKeys.MIN_INTERVAL, minInterval);
  }

  /** {@code weights}, {@code distance} by default. */
  public Control withWeights(WeightPolicy weights) {
    return with(ControlKeys.WEIGHTS, weights);
  }

  /** {@code aim}, {@code reported} by default. */
  public Control withAim(AimPolicy aim) {
    return with(ControlKeys.AIM, aim);
  }

  /** {@code trigger}, {@code periodic} by default. */
  public Control withTrigger(TriggerPolicy trigger) {
    return with(ControlKeys.TRIGGER, trigger);
  }

  /** {@code solver}, {@code ma} by default. */
  public Control withSolver(Solver solver) {
    return with(ControlKeys.SOLVER, solver);
  }

  /**
   * {@code admission_floor}, none by default: while users would get less than this, the costliest
   * of them is left out. Every update starts again with all users.
   */
  public Control withAdmissionFloorDbm(double floorDbm) {
    return with(ControlKeys.ADMISSION_FLOOR, floorDbm);
  }

  /**
   * {@code objective}, {@code power} by default.
   *
   * @since 0.2.0
   */
  public Control withObjective(Objective objective) {
    return with(ControlKeys.OBJECTIVE, objective);
  }

  /**
   * {@code sharing}, {@code split} by default.
   *
   * @since 0.2.0
   */
  public Control withSharing(Sharing sharing) {
    return with(ControlKeys.SHARING, sharing);
  }

  /**
   * {@code frame}, 10 ms by default: the time in which the surface runs through its configurations,
   * and a cell through its users' slots.
   *
   * @since 0.2.0
   */
  public Control withFrame(Duration frame) {
    return with(ControlKeys.FRAME, frame);
  }

  /**
   * {@code knowledge}, {@code positions} by default.
   *
   * @since 0.2.0
   */
  public Control withKnowledge(Knowledge knowledge) {
    return with(ControlKeys.KNOWLEDGE, knowledge);
  }

  /**
   * Returns what the controller knows of the channel.
   *
   * @since 0.2.0
   */
  public Knowledge knowledge() {
    return settings.get(ControlKeys.KNOWLEDGE);
  }

  public Duration period() {
    return settings.get(ControlKeys.EVERY);
  }

  public Duration latency() {
    return settings.get(ControlKeys.LATENCY);
  }

  public Duration deadTime() {
    return settings.get(ControlKeys.DEAD_TIME);
  }

  public Duration minInterval() {
    return settings.get(ControlKeys.MIN_INTERVAL);
  }

  public WeightPolicy weights() {
    return settings.get(ControlKeys.WEIGHTS);
  }

  public AimPolicy aim() {
    return settings.get(ControlKeys.AIM);
  }

  public TriggerPolicy trigger() {
    return settings.get(ControlKeys.TRIGGER);
  }

  public Solver solver() {
    return settings.get(ControlKeys.SOLVER);
  }

  public OptionalDouble admissionFloorDbm() {
    return settings.findDouble(ControlKeys.ADMISSION_FLOOR);
  }

  /**
   * Returns what the phases maximise.
   *
   * @since 0.2.0
   */
  public Objective objective() {
    return settings.get(ControlKeys.OBJECTIVE);
  }

  /**
   * Returns how users share the surface.
   *
   * @since 0.2.0
   */
  public Sharing sharing() {
    return settings.get(ControlKeys.SHARING);
  }

  /**
   * Returns the length of a frame.
   *
   * @since 0.2.0
   */
  public Duration frame() {
    return settings.get(ControlKeys.FRAME);
  }

  /**
   * Returns the surface named by {@link #sharedWith}; see {@link Scenario#leaderOf}.
   *
   * @since 0.2.0
   */
  public Optional<String> leader() {
    return settings.find(ControlKeys.WITH);
  }

  /** Returns whether anything but the leader differs from its default. */
  boolean hasOwnSettings() {
    return settings.without(ControlKeys.WITH).given().entrySet().stream()
        .anyMatch(given -> !given.getKey().fallback().equals(Optional.of(given.getValue())));
  }
}
