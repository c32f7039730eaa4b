package org.fairbeam.simulation.internal.world;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.scenario.Control;
import org.fairbeam.solver.Solution;
import org.jspecify.annotations.Nullable;

/** The phases of one aperture: those in force, and those on their way from the controller. */
public final class PhaseQueue {
  private static final double CHANGE_RAD = 1e-3;

  private final Control control;
  private final Elements hardware;
  private final Deque<ScheduledPhases> pending = new ArrayDeque<>();
  private ScheduledPhases applied;
  private long lastSwitchNs = Long.MAX_VALUE;

  PhaseQueue(Control control, Elements hardware) {
    this.control = control;
    this.hardware = hardware;
    applied =
        new ScheduledPhases(
            Long.MIN_VALUE,
            Long.MIN_VALUE,
            List.of(hardware.idle(hardware.set(null))),
            PhasePlan.idle(List.of()));
  }

  /**
   * Returns the last phases due by now, even if their event has not had its turn in this instant.
   */
  public ScheduledPhases at(long timeNs) {
    ScheduledPhases current = applied;
    if (pending.isEmpty()) {
      return current;
    }
    for (ScheduledPhases phases : pending) {
      if (phases.dueNs() > Math.min(timeNs, lastSwitchNs)) {
        break;
      }
      current = phases;
    }
    return current;
  }

  public ScheduledPhases applied() {
    return applied;
  }

  /** Keeps phases that fall due after this time from ever taking effect. */
  public void switchOnlyUntil(long timeNs) {
    lastSwitchNs = timeNs;
  }

  /** Returns whether an update has yet to fall due, or keeps the surfaces dark beyond a period. */
  public boolean isSwitching(long timeNs) {
    return latest().dueNs() > timeNs || latest().readyNs() > timeNs + control.period().toNanos();
  }

  /** Returns when phases next fall due after a time. */
  long nextDueNs(long timeNs) {
    for (ScheduledPhases phases : pending) {
      if (phases.dueNs() > timeNs) {
        return phases.dueNs();
      }
    }
    return Long.MAX_VALUE;
  }

  /** Returns whether new phases fall due at exactly this time. */
  public boolean switchesAt(long timeNs) {
    return !pending.isEmpty() && pending.getLast().dueNs() == timeNs;
  }

  /**
   * Queues a plan's phases and returns how many elements they change. No change costs no dead time.
   */
  public int command(PhasePlan plan, long dueNs) {
    ScheduledPhases before = latest();
    long soonestNs = Math.max(dueNs, before.readyNs());
    if (plan.isIdle()) {
      // Who is turned away decides the slots, even while the phases stay.
      if ((hardware.switchesOff() && !before.plan().isIdle())
          || !plan.refused().equals(before.plan().refused())) {
        queue(
            new ScheduledPhases(
                dueNs,
                soonestNs,
                before.configurations().stream().map(hardware::idle).toList(),
                plan));
      }
      return 0;
    }
    List<Configuration> configurations = new ArrayList<>();
    int changed = 0;
    for (Solution solution : plan.solutions()) {
      int i = configurations.size();
      configurations.add(hardware.set(solution));
      changed +=
          i < before.configurations().size()
              ? changes(before.configurations().get(i).phasors(), configurations.get(i).phasors())
              : hardware.elements();
    }
    boolean wakes = before.plan().isIdle() && hardware.switchesOff();
    // An aperture that takes turns loads new phases at the switches that it makes anyway.
    boolean darkens = (changed > 0 || wakes) && configurations.size() == 1;
    queue(
        new ScheduledPhases(
            dueNs,
            darkens ? dueNs + control.deadTime().toNanos() : soonestNs,
            configurations,
            plan));
    return changed;
  }

  /** A long queue holds only solutions, and nothing that falls due after the end. */
  private void queue(ScheduledPhases phases) {
    if (pending.size() > 1) {
      ScheduledPhases last = pending.removeLast();
      if (last.dueNs() <= lastSwitchNs) {
        List<Solution> solutions = last.plan().solutions();
        pending.add(
            solutions.isEmpty() ? last : last.with(Lists.transform(solutions, hardware::set)));
      }
    }
    pending.add(phases);
  }

  private static int changes(ComplexArray before, ComplexArray after) {
    int changed = 0;
    for (int n = 0; n < after.re.length; n++) {
      double re = after.re[n] - before.re[n];
      double im = after.im[n] - before.im[n];
      changed += re * re + im * im > CHANGE_RAD * CHANGE_RAD ? 1 : 0;
    }
    return changed;
  }

  /** Takes the next phases that are due by now off the queue; null if there are none. */
  public @Nullable ScheduledPhases applyNext(long timeNs) {
    ScheduledPhases next = pending.peek();
    if (next == null || next.dueNs() > Math.min(timeNs, lastSwitchNs)) {
      return null;
    }
    applied = pending.remove().with(List.copyOf(next.configurations()));
    return applied;
  }

  /** Returns the phases applied last, and then those on their way. */
  Iterable<ScheduledPhases> all() {
    return Iterables.concat(List.of(applied), pending);
  }

  private ScheduledPhases latest() {
    return pending.isEmpty() ? applied : pending.getLast();
  }
}
