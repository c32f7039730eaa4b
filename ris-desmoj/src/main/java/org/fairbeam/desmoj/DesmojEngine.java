package org.fairbeam.desmoj;

import static com.google.common.base.Preconditions.checkArgument;

import desmoj.core.simulator.ExternalEvent;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeOperations;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.fairbeam.simulation.Engine;

/**
 * A model's experiment as an {@link Engine}.
 *
 * <p>Steps should follow the host's events of the same instant. A low priority would say so, but in
 * DESMO-J's default event list it also shuffles the host's own events. So a {@link Wake} opens each
 * instant, and puts the steps at the back with the default priority.
 *
 * <p>Epsilon, the clock's tick, is shared by the whole JVM and is never set here. A sub-model
 * adopts it. A main model counts nanoseconds itself, and may take several steps within one tick.
 */
final class DesmojEngine implements Engine {
  private static final Comparator<StepEvent> ORDER =
      Comparator.<StepEvent>comparingLong(event -> event.timeNs)
          .thenComparing(event -> event.step)
          .thenComparingLong(event -> event.serial);

  private final Model model;
  private final long tickNs = TimeOperations.getEpsilon().toNanos(1);
  private final Map<Long, List<StepEvent>> waitingByTick = new HashMap<>();
  private final PriorityQueue<StepEvent> notYetRun = new PriorityQueue<>(ORDER);
  private long lastStepNs;
  private long planned;

  DesmojEngine(Model model) {
    this.model = model;
  }

  @Override
  public long nowNs() {
    return Math.max(lastStepNs, Math.multiplyExact(model.presentTime().getTimeInEpsilon(), tickNs));
  }

  @Override
  public long resolutionNs() {
    return model.isMainModel() ? 1 : tickNs;
  }

  @Override
  public void schedule(long timeNs, Step step, Runnable action) {
    checkArgument(timeNs >= nowNs(), "%s ns is in the past", timeNs);
    StepEvent event = new StepEvent(timeNs, step, action);
    notYetRun.add(event);
    waitingByTick.computeIfAbsent(timeNs / tickNs, this::wakeAt).add(event);
  }

  private List<StepEvent> wakeAt(long tick) {
    List<StepEvent> events = new ArrayList<>();
    new Wake(tick, events).schedule(new TimeInstant(tick, TimeOperations.getEpsilon()));
    return events;
  }

  private static String nameOf(Step step) {
    return switch (step) {
      case ACTION -> "Planned action";
      case APPLY -> "Apply phases";
      case UPDATE -> "Re-optimise";
      case SAMPLE -> "Sample power";
    };
  }

  private final class Wake extends ExternalEvent {
    private final long tick;
    private final List<StepEvent> events;

    Wake(long tick, List<StepEvent> events) {
      super(model, "Wake", false);
      this.tick = tick;
      this.events = events;
      setSchedulingPriority(Integer.MAX_VALUE);
    }

    @Override
    public void eventRoutine() {
      waitingByTick.remove(tick);
      // Stopping is an ordinary event, and the last sample must come before it.
      boolean stopsNow = presentTime().equals(model.getExperiment().getStopTime());
      events.sort(ORDER);
      for (StepEvent event : events) {
        event.setSchedulingPriority(stopsNow ? Integer.MAX_VALUE : 0);
        event.schedule();
      }
    }
  }

  private final class StepEvent extends ExternalEvent {
    private final long timeNs;
    private final Step step;
    private final long serial = planned++;
    private final Runnable action;
    private boolean hasRun;

    StepEvent(long timeNs, Step step, Runnable action) {
      super(model, nameOf(step), model.traceIsOn());
      this.timeNs = timeNs;
      this.step = step;
      this.action = action;
    }

    @Override
    public void eventRoutine() {
      try {
        // The event list may shuffle ties, and knows no order within a tick.
        while (!hasRun) {
          notYetRun.remove().run();
        }
      } catch (RuntimeException | Error failure) {
        fail(failure);
        throw failure;
      }
      // DESMO-J takes an empty event list for an error.
      if (model.isMainModel() && notYetRun.isEmpty()) {
        model.getExperiment().stop();
      }
    }

    private void run() {
      hasRun = true;
      lastStepNs = timeNs;
      action.run();
    }

    /** Leaves the experiment stopped, with an entry in its error log, and able to resume. */
    private void fail(Throwable failure) {
      if (!hasRun) {
        schedule();
      }
      sendWarning(
          "An event failed, and the experiment was stopped.",
          "Model " + model.getQuotedName() + ", event " + getQuotedName(),
          Html.text(failure.toString()),
          "Start the experiment with Experiments.start to receive the exception.");
      model.getExperiment().stop();
    }
  }
}
