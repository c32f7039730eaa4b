package org.fairbeam.simulation.internal.metrics;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.internal.link.LinkState;
import org.fairbeam.simulation.internal.link.NetworkState;
import org.fairbeam.simulation.internal.link.Pause;
import org.fairbeam.simulation.internal.world.ScheduledPhases;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the figures of {@code measure_every: samples}. It cuts time into spells during which
 * nothing changes, and adds each to the totals by its length. A sample holds until the next one,
 * less the apertures that are dark or in training meanwhile.
 *
 * <p>The last sample holds for one period more. A change of phases counts from its own time only if
 * it alters who is served, or follows a sample within 1% of its period.
 */
public final class Timeline {
  private final PowerTotals totals;
  private final long periodNs;
  private final long[] darkUntilNs;
  private final long[] trainingUntilNs;

  /** How long each kind of pause has lasted, within the time counted. */
  private final Map<Pause, Long> pausedNs = new LinkedHashMap<>();

  /** What the sample that holds comes to during each pause met so far. */
  private final Map<Pause, List<LinkState>> linksDuring = new HashMap<>();

  private @Nullable NetworkState held;
  private long countedNs;
  private long cursorNs = Long.MIN_VALUE;

  /** The end of the last sample's period, and how much of that is within the run. */
  private long heldUntilNs = Long.MIN_VALUE;

  private long knownUntilNs = Long.MIN_VALUE;

  public Timeline(PowerTotals totals, Scenario scenario) {
    this.totals = totals;
    periodNs = scenario.samplePeriod().toNanos();
    darkUntilNs = new long[scenario.surfaces().size()];
    Arrays.fill(darkUntilNs, Long.MIN_VALUE);
    trainingUntilNs = darkUntilNs.clone();
  }

  private Timeline(Timeline other) {
    totals = other.totals.copy();
    periodNs = other.periodNs;
    darkUntilNs = other.darkUntilNs.clone();
    trainingUntilNs = other.trainingUntilNs.clone();
    pausedNs.putAll(other.pausedNs);
    held = other.held;
    countedNs = other.countedNs;
    cursorNs = other.cursorNs;
    heldUntilNs = other.heldUntilNs;
  }

  /** Starts a sample's period. The run ends {@code remainingNs} later. */
  public void sample(long timeNs, NetworkState state, long remainingNs) {
    advance(timeNs);
    hold(state);
    cursorNs = timeNs;
    heldUntilNs = cursorNs + periodNs;
    knownUntilNs = cursorNs + (remainingNs < periodNs ? remainingNs : 0);
  }

  /** Notes a switch, with the state that holds from then on if the last sample's does not. */
  public void change(int aperture, ScheduledPhases phases, @Nullable NetworkState retake) {
    if (aperture < darkUntilNs.length && (retake != null || phases.readyNs() > phases.dueNs())) {
      advance(phases.dueNs());
      darkUntilNs[aperture] = phases.readyNs();
      if (retake != null) {
        hold(retake);
      }
    }
  }

  public void train(int aperture, long fromNs, long untilNs) {
    if (aperture < trainingUntilNs.length && untilNs > fromNs) {
      advance(fromNs);
      trainingUntilNs[aperture] = untilNs;
    }
  }

  /**
   * Returns the totals with the last sample's period complete. What lies beyond the present is
   * taken to pause as often as the past did, so that every sample counts alike.
   */
  public PowerTotals totals() {
    Timeline end = new Timeline(this);
    end.advance(knownUntilNs);
    if (end.cursorNs < heldUntilNs) {
      double periods = (double) (heldUntilNs - end.cursorNs) / periodNs;
      long litNs = end.countedNs;
      for (Map.Entry<Pause, Long> pause : end.pausedNs.entrySet()) {
        end.totals.add(during(pause.getKey()), periods * pause.getValue() / end.countedNs, 0, 0);
        litNs -= pause.getValue();
      }
      if (litNs > 0 || end.countedNs == 0) {
        double lit = end.pausedNs.isEmpty() ? 1 : (double) litNs / end.countedNs;
        end.totals.add(during(Pause.NONE), periods * lit, end.cursorNs, heldUntilNs);
      }
    }
    return end.totals;
  }

  private void hold(NetworkState state) {
    held = state;
    linksDuring.clear();
  }

  private void advance(long timeNs) {
    long endNs = Math.min(timeNs, heldUntilNs);
    while (cursorNs < endNs) {
      Pause pause = new Pause(new BitSet(), new BitSet());
      long nextNs =
          Math.min(
              mark(darkUntilNs, pause.dark(), endNs),
              mark(trainingUntilNs, pause.training(), endNs));
      long lengthNs = nextNs - cursorNs;
      totals.add(during(pause), (double) lengthNs / periodNs, cursorNs, nextNs);
      if (!pause.isNone()) {
        pausedNs.merge(pause, lengthNs, Long::sum);
      }
      countedNs += lengthNs;
      cursorNs = nextNs;
    }
  }

  /** Marks the apertures whose pause has yet to end, and returns when the first does. */
  private long mark(long[] untilNs, BitSet paused, long latestNs) {
    long nextNs = latestNs;
    for (int aperture = 0; aperture < untilNs.length; aperture++) {
      if (untilNs[aperture] > cursorNs) {
        paused.set(aperture);
        nextNs = Math.min(nextNs, untilNs[aperture]);
      }
    }
    return nextNs;
  }

  private List<LinkState> during(Pause pause) {
    return linksDuring.computeIfAbsent(pause, requireNonNull(held)::during);
  }
}
