package org.fairbeam.simulation;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fairbeam.mobility.Track;
import org.fairbeam.policy.Report;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Sharing;
import org.fairbeam.scenario.User;
import org.fairbeam.simulation.internal.control.Controller;
import org.fairbeam.simulation.internal.control.Controller.DueUpdate;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.Times;
import org.jspecify.annotations.Nullable;

/**
 * One run of a scenario that stops just before each update, so that its caller can be the policy.
 *
 * <pre>{@code
 * Stepper stepper = Stepper.start(scenario, Duration.ZERO);
 * for (Observation seen = stepper.observation(); !seen.isDone(); ) {
 *   seen = stepper.step(StepAction.update().withWeights(myWeights(seen.users())));
 * }
 * Metrics metrics = stepper.metrics();
 * }</pre>
 *
 * <p>Plain steps give exactly the results of {@link Simulation#run}. Misuse throws at once and
 * changes nothing. If a policy, a solver or a listener fails, the run cannot go on. A stepper
 * belongs to one thread at a time, and starts none.
 *
 * @since 0.2.0
 */
public final class Stepper {
  /** How many removed users keep their own figures in the metrics. */
  private static final int MAX_REMOVED_USERS = 1000;

  /** Without a duration, a trigger that stays quiet would keep a step from ever returning. */
  private static final int MAX_QUIET_PERIODS = 1000;

  private static final long MAX_SAMPLES_AT_ONCE = 100_000_000;
  private static final Duration MAX_TIME = Duration.ofDays(3650);

  private final Scenario scenario;
  private final Simulation simulation;
  private final Events events;
  private final @Nullable MetricsCollector collector;
  private final Intervals.Reader intervals;
  private final long endNs;
  private final LongSummaryStatistics periodsNs;
  private Map<String, Observation.Interval> interval = Map.of();
  private long nowNs;
  private @Nullable DueUpdate waiting;
  private boolean done;
  private boolean running;
  private boolean failed;
  private boolean hasRemoved;
  private long usersForgotten;

  private Stepper(Scenario scenario, Duration warmUp, SimulationListener... listeners) {
    this.scenario = scenario;
    MetricsCollector metrics = MetricsCollector.after(warmUp, scenario);
    collector = scenario.duration().isPresent() ? metrics : null;
    endNs = scenario.duration().orElse(MAX_TIME).toNanos();
    simulation = Simulation.attach(scenario, new Clock());
    events = simulation.events;
    events.controllers.forEach(Controller::measurePowers);
    intervals = events.intervals().newReader();
    periodsNs =
        events.world.controls().stream()
            .mapToLong(control -> control.period().toNanos())
            .summaryStatistics();
    if (collector != null) {
      simulation.addListener(collector);
    }
    simulation.onSample(sample -> forgetRemoved());
    Arrays.stream(listeners).forEach(simulation::addListener);
  }

  /**
   * Starts a run, and stops before its first update. Without a duration it has no end.
   *
   * @param warmUp the time that {@link #metrics} leave out
   */
  public static Stepper start(Scenario scenario, Duration warmUp, SimulationListener... listeners) {
    Stepper stepper = new Stepper(scenario, warmUp, listeners);
    stepper.run(stepper.events.controllers.isEmpty() ? () -> {} : stepper::runToNextUpdate);
    return stepper;
  }

  /** Returns what is known at the present stop, with any users added, moved or removed since. */
  public Observation observation() {
    checkUsable();
    return waiting == null
        ? new Observation(scenario.seed(), nowNs, done, null, latestReports(), interval)
        : Observation.before(waiting, scenario.seed(), interval);
  }

  /** Makes the waiting update by the scenario's own policies, and runs to the next. */
  public Observation step() {
    return step(StepAction.update());
  }

  /**
   * Deals with the waiting update, and runs to the next or to the end. Without a duration, it also
   * stops after 1,000 control periods in which no trigger has fired. If no surface is enabled, a
   * step is one control period.
   */
  public Observation step(StepAction action) {
    checkGoesOn();
    check(action);
    run(
        () -> {
          if (!action.shares.isEmpty()) {
            action.shares.forEach(simulation::setShare);
            lookAgain();
          }
          finishWaiting(action);
          runToNextUpdate();
          interval = intervals.take(nowNs);
        });
    return observation();
  }

  private void check(StepAction action) {
    action.shares.keySet().forEach(events.world::user);
    if (action.weighted().isEmpty() && action.phasesRad == null) {
      return;
    }
    DueUpdate update = waiting("weights or phases");
    Aperture aperture = update.controller().aperture;
    Set<String> users = update.users().stream().map(Report::name).collect(Collectors.toSet());
    for (String user : action.weighted()) {
      checkArgument(
          users.contains(events.world.user(user).name),
          "user '%s' is not in this update of surface '%s'; give weights only to the users observed",
          user,
          aperture.name);
    }
    if (action.phasesRad != null) {
      checkArgument(
          aperture.control.sharing() != Sharing.TURNS,
          "phases are one configuration, but surface '%s' has one for each user under sharing: turns; use split or auto",
          aperture.name);
      checkArgument(
          action.phasesRad.length == aperture.hardware.elements(),
          "%s phases were given for the %s elements of %s",
          action.phasesRad.length,
          aperture.hardware.elements(),
          aperture.surfaces.stream()
              .map(s -> "'" + s.name() + "'")
              .collect(Collectors.joining(" and ")));
    }
  }

  /**
   * Runs to a time, or to the end if that is sooner, by the scenario's own policies. That includes
   * the updates and the sample of that very instant, so no update waits afterwards.
   */
  public Observation advanceTo(Duration time) {
    checkGoesOn();
    checkArgument(
        time.compareTo(Duration.ofNanos(nowNs)) >= 0,
        "the time %s s is in the past: it is now %s s",
        time.getSeconds() + time.getNano() / 1e9,
        Times.seconds(nowNs));
    long untilNs = time.compareTo(Duration.ofNanos(endNs)) < 0 ? time.toNanos() : endNs;
    long shortestNs = Math.min(periodsNs.getMin(), scenario.samplePeriod().toNanos());
    checkArgument(
        collector != null || (untilNs - nowNs) / shortestNs <= MAX_SAMPLES_AT_ONCE,
        "that time is more than %s samples or updates away; count it in seconds from the start",
        MAX_SAMPLES_AT_ONCE);
    run(
        () -> {
          do {
            finishWaiting(StepAction.update());
            runUntil(untilNs);
          } while (waiting != null);
          interval = intervals.take(nowNs);
        });
    return observation();
  }

  /**
   * Returns the waiting update's channels, user after user. A user has several rows if it is aimed
   * at in several places, or if the powers of several antennas or cells reach it.
   */
  public ImmutableList<ChannelRow> channels() {
    checkGoesOn();
    DueUpdate update = waiting("channels");
    int elements = update.controller().aperture.hardware.elements();
    ImmutableList.Builder<ChannelRow> rows = ImmutableList.builder();
    run(
        () ->
            update
                .users()
                .forEach(
                    user ->
                        rows.addAll(ChannelRow.of(user.name(), update.anchors(user), elements))));
    return rows.build();
  }

  /** As {@link Simulation#addUser}. A waiting update takes the user in. */
  public void addUser(User user) {
    change(() -> simulation.addUser(user));
  }

  /** As {@link Simulation#moveUser}. A waiting update sees the new track. */
  public void moveUser(String user, Track track) {
    change(() -> simulation.moveUser(user, track));
  }

  /** As {@link Simulation#removeUser}. A waiting update leaves the user out. */
  public void removeUser(String user) {
    change(() -> simulation.removeUser(user));
    hasRemoved = true;
  }

  /** As {@link Simulation#read(String)}: before a waiting update, and also after the end. */
  public Reading read(String user) {
    checkUsable();
    return simulation.read(user);
  }

  public double nowS() {
    return Times.seconds(nowNs);
  }

  /**
   * Returns the figures so far. So that memory does not grow, they list only the latest 1,000 of
   * the users removed; the others still count in the pooled samples and the worst user's.
   *
   * @throws IllegalStateException if the scenario has no duration, since then none are gathered
   */
  public Metrics metrics() {
    checkState(
        collector != null,
        "a run without a duration gathers no metrics; give it one, or add a MetricsCollector as a listener");
    return collector.snapshot();
  }

  /** Returns how many removed users the {@link #metrics} no longer list. */
  public long usersForgotten() {
    return usersForgotten;
  }

  private void change(Runnable change) {
    checkGoesOn();
    change.run();
    run(this::lookAgain);
  }

  private void lookAgain() {
    if (waiting != null) {
      waiting = waiting.controller().force(nowNs);
    }
  }

  private void finishWaiting(StepAction action) {
    DueUpdate update = waiting;
    waiting = null;
    if (update != null) {
      events.publish(
          update.controller(),
          action.skips ? null : update.prepare(action::weight, action.phasesRad).get());
    }
  }

  private void runToNextUpdate() {
    if (events.controllers.isEmpty()) {
      runUntil(Math.min(endNs, events.world.changes.nextPeriodNs(nowNs)));
      return;
    }
    boolean isFar = collector == null && (endNs - nowNs) / MAX_QUIET_PERIODS > periodsNs.getMax();
    runUntil(isFar ? nowNs + MAX_QUIET_PERIODS * periodsNs.getMax() : endNs);
  }

  /** Runs all that is planned up to a time, unless an update comes to wait first. */
  private void runUntil(long untilNs) {
    while (events.agenda.nextNs() <= untilNs) {
      nowNs = events.agenda.nextNs();
      waiting = events.runNextHoldingUpdate();
      if (waiting != null) {
        return;
      }
    }
    nowNs = untilNs;
    done = nowNs == endNs;
  }

  private void forgetRemoved() {
    if (hasRemoved && collector != null) {
      usersForgotten +=
          collector.forget(user -> !events.world.users().containsKey(user), MAX_REMOVED_USERS);
      hasRemoved = false;
    }
  }

  private Collection<Report> latestReports() {
    Map<String, Report> latest = new LinkedHashMap<>();
    for (Controller controller : events.controllers) {
      for (Report user : controller.lastReports()) {
        if (events.world.users().containsKey(user.name())) {
          latest.merge(user.name(), user, (a, b) -> b.timeS() >= a.timeS() ? b : a);
        }
      }
    }
    return latest.values();
  }

  private DueUpdate waiting(String purpose) {
    checkState(
        waiting != null,
        "%s need a waiting update, and there is none; a plain step runs to the next",
        purpose);
    return requireNonNull(waiting);
  }

  /** Does work that leaves the run in no known state if it fails. */
  private void run(Runnable work) {
    running = true;
    failed = true;
    try {
      work.run();
      failed = false;
    } finally {
      running = false;
    }
  }

  private void checkUsable() {
    checkState(!running, "a listener cannot call the stepper that it listens to");
    checkState(!failed, "this episode has failed at %s s; reset by starting another", nowS());
  }

  private void checkGoesOn() {
    checkUsable();
    checkState(!done, "this episode is done; reset by starting another");
  }

  /** The stepper takes the work from the agenda itself, so no one needs waking. */
  private final class Clock implements Engine {
    @Override
    public long nowNs() {
      return nowNs;
    }

    @Override
    public void schedule(long timeNs, Step step, Runnable action) {}
  }
}
