package org.fairbeam.simulation;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.fairbeam.scenario.internal.MemoryEstimate;
import org.fairbeam.simulation.Engine.Step;
import org.fairbeam.simulation.internal.ObservingPolicy;
import org.fairbeam.simulation.internal.control.Association;
import org.fairbeam.simulation.internal.control.Controller;
import org.fairbeam.simulation.internal.control.Controller.DueUpdate;
import org.fairbeam.simulation.internal.control.Decision;
import org.fairbeam.simulation.internal.link.LinkEvaluator;
import org.fairbeam.simulation.internal.link.NetworkState;
import org.fairbeam.simulation.internal.metrics.Meter;
import org.fairbeam.simulation.internal.metrics.Meters;
import org.fairbeam.simulation.internal.metrics.ThroughputMeans;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.ScheduledPhases;
import org.fairbeam.simulation.internal.world.SurfaceNode;
import org.fairbeam.simulation.internal.world.Times;
import org.fairbeam.simulation.internal.world.World;
import org.jspecify.annotations.Nullable;

/**
 * What a simulation does at its events: it updates, switches phases, samples, and tells listeners.
 */
final class Events {
  private static final int MAX_REQUEST_DEPTH = 100;

  final World world;
  final LinkEvaluator evaluator;
  final Agenda agenda;
  final ImmutableList<Controller> controllers;
  final Meters meters;
  final Listeners listeners = new Listeners();
  private final Engine engine;

  private final MemoryEstimate memory;
  private final Association association;
  private final Diagnostics diagnostics;

  /** True while listeners or policies have the thread, and a re-optimisation must wait its turn. */
  private boolean busy;

  /** How many listeners' requests in a row have led to the update in progress. */
  private int requestDepth;

  private final List<ObservingPolicy> observers = new ArrayList<>();
  private @Nullable Intervals intervals;
  private boolean isSizeInspected;
  private boolean measuresCells;
  private long wakeNs = Long.MIN_VALUE;
  private boolean holdsUpdate;
  private @Nullable DueUpdate held;

  Events(Engine engine, LinkEvaluator evaluator, MemoryEstimate memory) {
    this.engine = engine;
    this.evaluator = evaluator;
    this.memory = memory;
    world = evaluator.world;
    agenda = new Agenda(engine, world.endNs);
    diagnostics = new Diagnostics(evaluator);
    association = new Association(world);
    controllers = Controller.all(evaluator, association);
    meters = new Meters(evaluator);
    if (meters.areUsed()) {
      averageThroughputs(controllers.stream().filter(Controller::readsThroughput).toList());
    }
    for (Controller controller : controllers) {
      if (controller.weightPolicy() instanceof ObservingPolicy policy) {
        showUpdates(controller, policy);
      }
    }
  }

  /** Intervals take time to measure, so the first to ask starts them, before the first event. */
  Intervals intervals() {
    if (intervals == null) {
      intervals = new Intervals(evaluator, meters);
      listeners.add(intervals);
    }
    return intervals;
  }

  private void showUpdates(Controller controller, ObservingPolicy policy) {
    observers.add(policy);
    Intervals.Reader since = intervals().newReader();
    controller.beforePolicies(
        update ->
            policy.observe(
                Observation.before(
                    update,
                    world.scenario.seed(),
                    nowNs() == world.startNs ? Map.of() : since.take(nowNs()))));
  }

  /**
   * Just before an update the beams are at their stalest, so that instant tells policies little.
   */
  private void averageThroughputs(List<Controller> readers) {
    if (readers.isEmpty()) {
      return;
    }
    List<ThroughputMeans> all = new ArrayList<>();
    Meter meter =
        meters.ofPeriods(
            false, (links, fromNs, toNs) -> all.forEach(means -> means.add(links, fromNs, toNs)));
    for (Controller controller : readers) {
      ThroughputMeans means = new ThroughputMeans();
      all.add(means);
      controller.averageThroughputBy(
          nowNs -> {
            meter.cut(nowNs);
            return means.look(nowNs);
          });
    }
  }

  void plan() {
    for (int i = 0; i < controllers.size(); i++) {
      Controller controller = controllers.get(i);
      long periodNs = controller.aperture.control.period().toNanos();
      agenda.repeat(
          nowNs(),
          periodNs,
          Step.UPDATE,
          i,
          controller.aperture.name,
          () -> change(() -> tick(controller)));
    }
    planCellMeasurements();
    agenda.repeat(
        nowNs(),
        world.scenario.samplePeriod().toNanos(),
        Step.SAMPLE,
        1,
        null,
        () -> exclusively(this::sample));
  }

  /** Has users measure the cells regularly, once there are any. A coarse clock makes that rarer. */
  void planCellMeasurements() {
    if (world.hasNamedCells() && !measuresCells) {
      measuresCells = true;
      long periodNs = roundedUp(world.scenario.handoverPeriod().toNanos(), engine.resolutionNs());
      long firstNs = world.startNs + roundedUp(nowNs() - world.startNs, periodNs);
      agenda.repeat(firstNs, periodNs, Step.SAMPLE, 0, null, () -> change(this::measureCells));
    }
  }

  private static long roundedUp(long timeNs, long unitNs) {
    return timeNs + Math.floorMod(-timeNs, unitNs);
  }

  private void measureCells() {
    association.measureCells(nowNs());
    announceHandovers();
  }

  /** Runs the next event. If that is an update whose trigger fires, returns it unmade. */
  @Nullable DueUpdate runNextHoldingUpdate() {
    holdsUpdate = true;
    held = null;
    try {
      agenda.runNext();
      return held;
    } finally {
      holdsUpdate = false;
    }
  }

  private void tick(Controller controller) {
    inspectSizeOnce();

    DueUpdate due = controller.tick(nowNs());
    if (due != null && holdsUpdate) {
      held = due;
    } else {
      publish(controller, due == null ? null : due.prepare().get());
    }
  }

  private void inspectSizeOnce() {
    if (!isSizeInspected) {
      isSizeInspected = true;
      diagnostics.inspectSize(nowNs());
      diagnostics.drainTo(listeners::onWarning);
    }
  }

  private void sample() {
    inspectSizeOnce();
    Sample sample = new Sample(nowNs(), nowNs() - world.startNs, meters.sample(nowNs()), this);
    diagnostics.inspect(sample);
    listeners.onSample(sample);
    diagnostics.drainTo(listeners::onWarning);
  }

  /** Tells the listeners what a controller has decided, if anything, and plans its phases. */
  void publish(Controller controller, @Nullable Decision decision) {
    controller.aperture.overhead.decidedAt(nowNs());
    if (decision != null) {
      diagnostics.inspect(decision);
      Aperture aperture = controller.aperture;
      long dueNs = nowNs() + aperture.control.latency().toNanos();
      if (dueNs > nowNs() && aperture.phases.switchesAt(dueNs)) {
        agenda.add(
            dueNs,
            Step.APPLY,
            aperture.index,
            aperture.name,
            () -> change(() -> applyDue(aperture)));
      }
      announceHandovers();
      listeners.onUpdate(new Update(decision, world.startNs));
      applyDue(aperture);
      diagnostics.drainTo(listeners::onWarning);
    }
    announceHandovers();
  }

  private void announceHandovers() {
    association.drainTo(change -> listeners.onHandover(new Handover(change, world.startNs)));
  }

  private void applyDue(Aperture aperture) {
    ScheduledPhases before = aperture.phases.applied();
    for (ScheduledPhases due = aperture.phases.applyNext(nowNs());
        due != null;
        due = aperture.phases.applyNext(nowNs())) {
      NetworkState retake =
          !meters.areUsed() && outdatesSample(before, due) ? evaluator.at(nowNs()).ofAll() : null;
      before = due;
      for (SurfaceNode surface : aperture.surfaces) {
        listeners.onPhaseChange(new PhaseChange(aperture.index, surface, due, retake));
      }
    }
  }

  /**
   * A sample stands for the time until the next, unless it all but hit a switch, or users have
   * since begun or ceased to be served. Looking again at every switch would favour fresh beams.
   */
  private boolean outdatesSample(ScheduledPhases before, ScheduledPhases after) {
    long periodNs = world.scenario.samplePeriod().toNanos();
    long sinceSampleNs = (nowNs() - world.startNs) % periodNs;
    return sinceSampleNs > 0
        && (sinceSampleNs <= periodNs / 100 || !after.plan().servesAs(before.plan()));
  }

  private void change(Runnable work) {
    exclusively(
        () -> {
          meters.beforeChange(nowNs());
          work.run();
        });
  }

  /** Comes before a change that the host makes. */
  void beforeUpset() {
    association.lookAgain();
    meters.beforeUpset(nowNs());
    wakeForMeters();
  }

  /** A host's track may know only the present, so the meters' instants must then be events. */
  private void wakeForMeters() {
    long nextNs = world.hasHostTracks() ? Math.max(nowNs() + 1, meters.nextNs()) : Long.MAX_VALUE;
    if (nextNs < world.endNs
        && (wakeNs <= nowNs() || roundedUp(nextNs, engine.resolutionNs()) < wakeNs)) {
      wakeNs = roundedUp(nextNs, engine.resolutionNs());
      agenda.add(wakeNs, Step.SAMPLE, 2, null, () -> exclusively(() -> meters.catchUp(nowNs())));
    }
  }

  /** Returns how far figures can be told. After the last event, that is to the end. */
  long settledNs() {
    return agenda.isOver() && !busy ? world.endNs : nowNs();
  }

  private void exclusively(Runnable work) {
    busy = true;
    try {
      work.run();
      wakeForMeters();
      if (agenda.isOver()) {
        observers.forEach(ObservingPolicy::finish);
      }
    } catch (OutOfMemoryError e) {
      throw memory.explain(e);
    } finally {
      busy = false;
    }
  }

  /** Re-optimises now, or once the event in progress is over. */
  void request(List<Controller> chosen) {
    if (agenda.hasEnded()) {
      return;
    }
    Runnable work =
        () ->
            exclusively(
                () -> {
                  beforeUpset();
                  chosen.forEach(controller -> applyDue(controller.aperture));
                  List<Supplier<Decision>> prepared =
                      chosen.stream()
                          .map(controller -> controller.force(nowNs()).prepare())
                          .toList();
                  List<Decision> updates = prepared.stream().map(Supplier::get).toList();
                  for (int i = 0; i < chosen.size(); i++) {
                    publish(chosen.get(i), updates.get(i));
                  }
                });
    if (!busy) {
      work.run();
      return;
    }
    int depth = requestDepth + 1;
    checkState(
        depth <= MAX_REQUEST_DEPTH,
        "a listener asks to re-optimise after every update, so time cannot pass %s s",
        Times.seconds(nowNs()));
    agenda.add(
        nowNs(),
        Step.UPDATE,
        controllers.size(),
        chosen.size() == 1 ? chosen.get(0).aperture.name : null,
        () -> {
          requestDepth = depth;
          try {
            work.run();
          } finally {
            requestDepth = 0;
          }
        });
  }

  private long nowNs() {
    return engine.nowNs();
  }
}
