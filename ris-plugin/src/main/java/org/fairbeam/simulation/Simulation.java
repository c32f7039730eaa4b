package org.fairbeam.simulation;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.scenario.internal.MemoryEstimate;
import org.fairbeam.scenario.internal.PresenceCounter;
import org.fairbeam.scenario.internal.RunSize;
import org.fairbeam.simulation.Engine.Step;
import org.fairbeam.simulation.internal.link.LinkEvaluator;
import org.fairbeam.simulation.internal.link.Reception;
import org.fairbeam.simulation.internal.link.Slots;
import org.fairbeam.simulation.internal.world.SurfaceNode;
import org.fairbeam.simulation.internal.world.Times;
import org.fairbeam.simulation.internal.world.TransmitterNode;
import org.fairbeam.simulation.internal.world.UserNode;
import org.fairbeam.simulation.internal.world.World;
import org.fairbeam.solver.internal.math.Promotion;
import umontreal.ssj.simevents.Simulator;

/**
 * A scenario in motion, alone or inside a larger simulation.
 *
 * <pre>{@code
 * Metrics metrics = Simulation.run(scenario);            // alone
 *
 * Simulation ris = Simulation.attach(scenario, engine);  // in a host
 * ris.addUser(User.at("ue7", position));
 * ris.reoptimise();
 * double powerDbm = ris.read("ue7").powerDbm();
 * }</pre>
 *
 * <p>Within one instant the order is: actions planned with {@link #at}, phases that fall due,
 * re-optimisation, sampling. Misuse throws at once and changes nothing. A simulation belongs to its
 * engine's thread; separate simulations share nothing.
 */
public final class Simulation {
  private static final int PRODUCTS_PER_UPDATE = 20;

  private final Engine engine;
  private final World world;
  private final LinkEvaluator evaluator;
  private final Slots slots;
  final Events events;

  private Simulation(Scenario scenario, Engine engine, long heapBytes) {
    this.engine = engine;
    checkResolution(scenario);
    long startNs = ClockChecks.startNs(engine);
    MemoryEstimate memory =
        new MemoryEstimate(
            scenario, PresenceCounter.of(scenario, Times.seconds(startNs)), heapBytes);
    world = new World(scenario, startNs, memory);

    world.apertures.forEach(aperture -> aperture.phases.switchOnlyUntil(world.endNs));
    evaluator = new LinkEvaluator(world);
    slots = new Slots(evaluator);
    events = new Events(engine, evaluator, memory);
    Promotion.expect(solverWork(memory.size()) + sampleWork(memory.size()));
  }

  private double sampleWork(RunSize size) {
    double samples =
        1
            + (double) scenario().duration().orElse(Duration.ZERO).toNanos()
                / scenario().samplePeriod().toNanos();
    return samples * size.points() * size.sources() * size.elements();
  }

  /** Returns about the multiply-adds of all updates, if the controllers share the users evenly. */
  private double solverWork(RunSize size) {
    double durationNs = scenario().duration().orElse(Duration.ZERO).toNanos();
    double elementUpdates =
        world.apertures.stream()
            .mapToDouble(a -> a.hardware.elements() * durationNs / a.control.period().toNanos())
            .average()
            .orElse(0);
    return PRODUCTS_PER_UPDATE * elementUpdates * size.points();
  }

  /** Runs a scenario to its end on SSJ, and returns its metrics. */
  public static Metrics run(Scenario scenario, SimulationListener... listeners) {
    checkArgument(scenario.duration().isPresent(), "a scenario needs a duration to run alone");
    Simulator simulator = new Simulator();
    simulator.init();
    Simulation simulation = attach(scenario, SsjEngine.on(simulator));
    MetricsCollector metrics = MetricsCollector.of(scenario);
    simulation.addListener(metrics);
    Arrays.stream(listeners).forEach(simulation::addListener);
    simulator.start();
    return metrics.snapshot();
  }

  /**
   * Plans a scenario's events on a host's engine. Periods and the duration count from the engine's
   * present time; tracks and share schedules follow its clock as it is, unless it comes from {@link
   * Engine#tracksFromStart}.
   *
   * @throws IllegalArgumentException if the clock holds a date: it is ten years or more from 0
   * @throws org.fairbeam.scenario.ScenarioException if the run cannot fit in the heap; an update
   *     throws it too, if it fills the heap all the same
   */
  public static Simulation attach(Scenario scenario, Engine engine) {
    return attach(scenario, engine, Runtime.getRuntime().maxMemory());
  }

  static Simulation attach(Scenario scenario, Engine engine, long heapBytes) {
    Simulation simulation = new Simulation(scenario, engine, heapBytes);
    simulation.events.plan();
    return simulation;
  }

  /** Returns the scenario that this simulation began with. */
  public Scenario scenario() {
    return world.scenario;
  }

  public long nowNs() {
    return engine.nowNs();
  }

  /** Returns the time for a question, once the meters are up to it: going back in time is slow. */
  private long presentNs() {
    events.meters.catchUp(nowNs());
    return nowNs();
  }

  public double nowS() {
    return Times.seconds(nowNs());
  }

  public void addListener(SimulationListener listener) {
    events.listeners.add(listener);
  }

  public void removeListener(SimulationListener listener) {
    events.listeners.remove(listener);
  }

  /** Adds a listener for samples only. */
  public void onSample(Consumer<Sample> listener) {
    requireNonNull(listener);
    addListener(
        new SimulationListener() {
          @Override
          public void onSample(Sample sample) {
            listener.accept(sample);
          }
        });
  }

  /** Adds a listener for updates only. */
  public void onUpdate(Consumer<Update> listener) {
    requireNonNull(listener);
    addListener(
        new SimulationListener() {
          @Override
          public void onUpdate(Update update) {
            listener.accept(update);
          }
        });
  }

  /** Adds a listener for phase changes only. */
  public void onPhaseChange(Consumer<PhaseChange> listener) {
    requireNonNull(listener);
    addListener(
        new SimulationListener() {
          @Override
          public void onPhaseChange(PhaseChange change) {
            listener.accept(change);
          }
        });
  }

  /** Returns the names of the users, absent ones included, in the order that they were added. */
  public ImmutableList<String> users() {
    return ImmutableList.copyOf(world.users().keySet());
  }

  /** Returns the names of the transmitters, in the order that they were added. */
  public ImmutableList<String> transmitters() {
    return ImmutableList.copyOf(world.transmitters().keySet());
  }

  /**
   * Returns the names of the transmitters that are present now. Absent ones cost no time.
   *
   * @since 0.2.0
   */
  public ImmutableList<String> transmittersPresent() {
    return world.sending(presentNs()).stream().map(node -> node.name).collect(toImmutableList());
  }

  /**
   * Returns a user's track, to be asked at {@link #nowS}; empty if there is no such user.
   *
   * @since 0.2.0
   */
  public Optional<Track> userTrack(String user) {
    return Optional.ofNullable(world.users().get(user)).map(node -> node.track);
  }

  /**
   * Returns a transmitter's track; empty if there is no such transmitter.
   *
   * @since 0.2.0
   */
  public Optional<Track> transmitterTrack(String transmitter) {
    return Optional.ofNullable(world.transmitters().get(transmitter)).map(node -> node.track);
  }

  /** Adds a user. It is sampled from now on, and served from the next update. */
  public void addUser(User user) {
    checkArgument(
        !world.users().containsKey(user.name()), "there is already a user '%s'", user.name());
    scenario().checkJoining(user, nowS());
    checkArgument(
        user.cell().isEmpty()
            || world.transmitters().values().stream()
                .anyMatch(t -> t.cell.equals(user.cell().get())),
        "no transmitter has the cell '%s' of user '%s'; add one first",
        user.cell().orElse(""),
        user.name());
    events.beforeUpset();
    world.add(user, nowNs());
  }

  public void removeUser(String user) {
    UserNode node = world.user(user);
    events.beforeUpset();
    evaluator.hindsight.forget(node);
    world.remove(node);
  }

  /** Gives a user a new track, such as one that asks the host where it is. */
  public void moveUser(String user, Track track) {
    UserNode node = world.user(user);
    scenario().checkJoining(User.moving(user, track), nowS());
    events.beforeUpset();
    evaluator.hindsight.beforeMove(node, nowNs());
    world.move(node, track);
  }

  /** Sets a user's share for later updates, in place of any schedule. */
  public void setShare(String user, double share) {
    UserNode node = world.user(user);
    checkShare(user, share);
    events.beforeUpset();
    node.setShare(share);
  }

  static void checkShare(String user, double share) {
    checkArgument(
        share >= 1e-12 && share <= 1e12,
        "the share of user '%s' must be from 1e-12 to 1e12, not %s",
        user,
        share);
  }

  public void addTransmitter(Transmitter transmitter) {
    checkArgument(
        !world.transmitters().containsKey(transmitter.name()),
        "there is already a transmitter '%s'",
        transmitter.name());
    scenario().checkJoining(transmitter, nowS());
    events.beforeUpset();
    world.add(transmitter, nowNs());
    events.planCellMeasurements();
  }

  public void removeTransmitter(String transmitter) {
    TransmitterNode node = world.transmitter(transmitter);
    events.beforeUpset();
    evaluator.hindsight.forget(node);
    world.remove(node);
  }

  /** Gives a transmitter a new track. */
  public void moveTransmitter(String transmitter, Track track) {
    TransmitterNode node = world.transmitter(transmitter);
    scenario().checkJoining(Transmitter.moving(transmitter, 0, track), nowS());
    events.beforeUpset();
    evaluator.hindsight.beforeMove(node, nowNs());
    world.move(node, track);
  }

  /**
   * Returns what a user receives now, which leaves out a surface in its dead time. It changes no
   * result. It costs one channel row, or in a network one for each user.
   */
  public Reading read(String user) {
    return new Reading(evaluator.at(presentNs()).of(world.user(user)));
  }

  /** Returns what a user would receive now from one transmitter alone, under the same phases. */
  public Reading read(String user, String transmitter) {
    return new Reading(
        evaluator.alone(world.user(user), world.transmitter(transmitter), presentNs()));
  }

  /**
   * Returns what a 0 dBi antenna at any point receives now, without fading, shadowing or dead time.
   */
  public double powerAtW(Vector3 position) {
    return readAt(position).powerW();
  }

  /**
   * Returns all that such an antenna receives, as a user of the strongest cell. Of a surface that
   * takes turns it gets the mean, and another cell's array counts as sending evenly from all
   * antennas.
   *
   * @since 0.2.0
   */
  public Reading readAt(Vector3 position) {
    Reception now = evaluator.geometryAt(presentNs());
    return new Reading(now.at(position, now.traffic()));
  }

  /**
   * Returns the users that get data at this instant. Under TDMA those are the ones whose slot it
   * is: at most one for each cell, and none during a switch. Frames count from the start.
   *
   * @since 0.2.0
   */
  public ImmutableList<String> usersInSlot() {
    return slots.users(presentNs());
  }

  /**
   * Returns the power of a user's own cell under the configurations in force at this instant,
   * whoever's slot it is. {@link #read} gives the power in the user's own slot.
   *
   * @since 0.2.0
   */
  public double instantPowerW(String user) {
    return slots.powerW(world.user(user), presentNs());
  }

  /** Returns a copy of a surface's present phases, row after row, in [0, 2 pi). */
  public double[] phasesRad(String surface) {
    SurfaceNode node = world.surface(surface);
    return node.surface().isEnabled()
        ? slots.configuration(world.aperture(surface), presentNs()).phasesRad(node)
        : new double[node.elements()];
  }

  /** Re-optimises every surface, or none if a policy fails; see {@link #reoptimise(String)}. */
  public void reoptimise() {
    events.request(events.controllers);
  }

  /**
   * Re-optimises a surface now, whatever its trigger and minimum interval say. Its latency still
   * applies. Asked from a listener, it happens once that event is over, within the same instant.
   * After the end or {@link #stop}, or if it is disabled, the phases stay as they are.
   */
  public void reoptimise(String surface) {
    int index = world.aperture(surface).index;
    if (index >= 0) {
      events.request(List.of(events.controllers.get(index)));
    }
  }

  /**
   * Runs an action at a time on the engine's clock, before that instant's phases, updates and
   * samples on any engine. An action after the scenario's end never runs.
   */
  public void at(Duration time, Runnable action) {
    requireNonNull(action);
    checkArgument(
        time.compareTo(Duration.ofNanos(nowNs())) >= 0,
        "the time %s s is in the past: it is now %s s",
        time.getSeconds() + time.getNano() / 1e9,
        nowS());
    if (time.compareTo(Duration.ofNanos(Long.MAX_VALUE)) < 0) {
      checkResolution("the time", time);
      events.agenda.add(time.toNanos(), Step.ACTION, 0, null, action);
    }
  }

  /**
   * Ends all updates and samples, and discards phases on their way. The host runs on, and queries
   * still answer.
   */
  public void stop() {
    events.meters.stop(nowNs());
    events.agenda.cancel();
    world.apertures.forEach(aperture -> aperture.phases.switchOnlyUntil(Long.MIN_VALUE));
  }

  /**
   * Stops once the host has run out of events of its own, so that the host ends when it would
   * alone. Actions planned with {@link #at} count as the host's.
   *
   * @since 0.2.0
   */
  public void stopWithHost() {
    engine.whenHostIsDone(this::stop);
  }

  private void checkResolution(Scenario scenario) {
    checkResolution("sample_every", scenario.samplePeriod());
    for (Surface surface : scenario.surfaces()) {
      if (surface.control().leader().isPresent()) {
        continue;
      }
      checkResolution("surfaces." + surface.name() + ".control.every", surface.control().period());
      checkResolution(
          "surfaces." + surface.name() + ".control.latency", surface.control().latency());
    }
  }

  private void checkResolution(String what, Duration time) {
    ClockChecks.checkResolution(engine, what, time);
  }
}
