package org.fairbeam.simulation.internal.world;

import org.fairbeam.scenario.Control;

/** The time that one aperture takes from its users' data: for training, and for switching. */
public final class Overhead {
  private final Control control;
  private final PhaseQueue queue;
  private long trainedAtNs = Long.MIN_VALUE;
  private long trainingNs;
  private long trainingUntilNs = Long.MIN_VALUE;
  private long decidedAtNs = Long.MIN_VALUE;

  Overhead(Control control, PhaseQueue queue) {
    this.control = control;
    this.queue = queue;
  }

  /** Notes training that starts with the latest update, and returns when data flows again. */
  public long train(long nowNs, long lengthNs) {
    trainedAtNs = nowNs;
    trainingNs = lengthNs;
    // A dark surface cannot train, so a switch that falls within the training prolongs it.
    long untilNs = nowNs + lengthNs;
    for (ScheduledPhases phases : queue.all()) {
      if (lengthNs == 0 || phases.dueNs() >= nowNs + lengthNs) {
        break;
      }
      untilNs += phases.readyNs() > nowNs ? phases.readyNs() - Math.max(phases.dueNs(), nowNs) : 0;
    }
    trainingUntilNs = untilNs;
    return untilNs;
  }

  long trainingUntilNs() {
    return trainingUntilNs;
  }

  /** Notes that the controller has updated now, or chosen not to, which ends the period before. */
  public void decidedAt(long nowNs) {
    decidedAtNs = nowNs;
  }

  /** Hosts and policies look just before an update, when its period has no costs to show yet. */
  private boolean goesOn(long periodEndNs, long timeNs) {
    return periodEndNs > timeNs || (periodEndNs == timeNs && decidedAtNs < timeNs);
  }

  /** Returns the part of the present control period that training takes. */
  public double trainingShare(long timeNs) {
    long periodNs = control.period().toNanos();
    return goesOn(trainedAtNs + periodNs, timeNs) ? (double) trainingNs / periodNs : 0;
  }

  /** Returns the part of the present control period that the last update's dead time takes. */
  public double deadShare(long timeNs) {
    ScheduledPhases phases = queue.at(timeNs);
    long deadNs = phases.readyNs() - phases.dueNs();
    long periodNs = control.period().toNanos();
    long windowNs = (deadNs + periodNs - 1) / periodNs * periodNs;
    long endNs = phases.dueNs() + windowNs;
    // With a latency, it is known by now whether another switch follows.
    boolean counts = control.latency().isZero() ? goesOn(endNs, timeNs) : endNs > timeNs;
    return counts && deadNs > 0 ? (double) deadNs / windowNs : 0;
  }

  public boolean isTraining(long timeNs) {
    return trainingUntilNs > timeNs;
  }

  /** Returns the part of a frame that one switch takes. */
  public double switchShare() {
    return (double) control.deadTime().toNanos() / control.frame().toNanos();
  }
}
