package org.fairbeam.simulation.internal.metrics;

import static java.util.Objects.requireNonNull;
import static org.fairbeam.simulation.internal.world.Times.GOLDEN;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.fairbeam.simulation.internal.link.LinkEvaluator;
import org.fairbeam.simulation.internal.link.LinkState;
import org.fairbeam.simulation.internal.link.NetworkState;
import org.fairbeam.simulation.internal.link.Pause;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.PhasePlan;
import org.fairbeam.simulation.internal.world.World;
import org.jspecify.annotations.Nullable;

/**
 * Integrates what users get over time, by stratified sampling.
 *
 * <p>Time is cut into strata, and one instant stands for each. The instant's place in its stratum
 * and in the control period follows the golden ratio, so fresh and stale beams count by their time,
 * which no regular grid achieves. Dead time and training are not sampled, but count by their
 * lengths. A stratum ends where a node comes or goes, and a short one also where phases may change.
 *
 * <p>A meter needs no events of its own. The world is a function of time between two changes, so it
 * catches up before each. How often it is asked to catch up changes no result.
 */
public final class Meter {
  /** Takes what the users got during a stretch of time. */
  public interface Sink {
    void add(List<LinkState> links, long fromNs, long toNs);
  }

  /**
   * Its multiples fill [0, 1) as evenly as those of the golden ratio, and independently of them.
   */
  private static final double PLASTIC = 0.7548776662466927;

  /** An instant anywhere in its stratum has no bias, so it may stand for more than a sample may. */
  private static final int STEPS_PER_STRATUM = 4;

  /** A sample may stand for twice as much if the next one errs the other way. */
  private static final int STEPS_BETWEEN_SAMPLES = 2;

  private record Spell(Pause pause, long fromNs, long toNs) {}

  /** What the users got with the nodes at some places. It holds until the world changes. */
  private record Known(NetworkState state, Motion.Places places, long timeNs) {}

  /**
   * How fast the nodes move until some time.
   *
   * @param endsInSample whether the log has a sample then, before anything is due to change
   */
  private record Outlook(long untilNs, double stepsPerNs, boolean endsInSample) {}

  private final LinkEvaluator evaluator;
  private final World world;
  private final Motion motion;
  private final Pace pace;
  private final Sink sink;
  private @Nullable Known known;
  private long nextSampleNs = Long.MAX_VALUE;
  private long cursorNs;
  private long strata;
  private boolean scatters;

  /**
   * The part of a step within which no user's level in dB changes much: 1 if all were last found in
   * their beams. Below those, levels fall ever faster towards a null.
   */
  private double leeway;

  private @Nullable Outlook outlook;
  private @Nullable Roles roles;
  private long estimatedNs;

  /** When phases, attachments or nodes last changed, and when a host or a track last did that. */
  private long changedNs;

  private long upsetNs;

  // The open stratum.
  private final List<Spell> spells = new ArrayList<>();
  private long untilNs;
  private long instantNs;
  private boolean mayPostpone;
  private @Nullable NetworkState measured;

  /** Null unless the stratum is so long that figures scatter if the fields change. */
  private Motion.@Nullable Places atStart;

  Meter(LinkEvaluator evaluator, Pace pace, long fromNs, Sink sink) {
    this.evaluator = evaluator;
    this.pace = pace;
    this.sink = sink;
    world = evaluator.world;
    motion = new Motion(evaluator);
    cursorNs = fromNs;
    changedNs = fromNs;
    upsetNs = fromNs;
  }

  /**
   * Takes a sample of the log, which saves an instant if the fields hardly change. From then on the
   * meter runs only while it gets every sample.
   */
  public void offer(NetworkState sample, long nowNs) {
    nextSampleNs = nowNs + world.scenario.samplePeriod().toNanos();
    // In a long stratum, only the sample before its instant can be of use.
    if (!isKnown(nowNs)
        && (spells.isEmpty() || (measured == null ? instantNs : untilNs) < nextSampleNs)) {
      known = new Known(sample, motion.at(nowNs), nowNs);
    }
  }

  /** Returns what the users get at a time, if that has been worked out ahead of its sample. */
  @Nullable NetworkState workedOut(long nowNs) {
    // A track that rests on a host's may have known only the present.
    if (isKnown(nowNs) && motion.steps(requireNonNull(known).places, motion.at(nowNs)) > 0) {
      known = null;
    }
    return isKnown(nowNs) ? requireNonNull(known).state : null;
  }

  private boolean isKnown(long timeNs) {
    return known != null && known.timeNs == timeNs;
  }

  public boolean hasMissedSample(long nowNs) {
    return nowNs > nextSampleNs;
  }

  /** Returns how many instants the figures rest on, if that is too few for fields that change. */
  public OptionalLong tooFewInstants() {
    return scatters ? OptionalLong.of(strata) : OptionalLong.empty();
  }

  /** Measures the time before now. */
  void catchUp(long nowNs) {
    long toNs = Math.min(Math.min(nowNs, world.endNs), nextSampleNs);
    try {
      measureUntil(toNs);
    } catch (RuntimeException e) {
      // A host that mends its track and carries on must not meet the same instant again.
      spells.clear();
      measured = null;
      cursorNs = toNs;
      throw e;
    }
  }

  private void measureUntil(long toNs) {
    while (cursorNs < toNs) {
      if (spells.isEmpty()) {
        open();
      }
      pass(Math.min(toNs, untilNs));
      if (measured == null && instantNs < cursorNs && mayPostpone) {
        postponePastPause();
      }
      if (measured == null && instantNs < cursorNs) {
        measure();
      }
      if (cursorNs == untilNs) {
        close();
      }
    }
  }

  /** Returns when it next has something to do, for tracks that cannot be asked about the past. */
  long nextNs() {
    return 1 + (spells.isEmpty() ? cursorNs : measured == null ? instantNs : untilNs);
  }

  /** Comes before a planned change: an update, a switch or a handover. */
  void beforeChange(long nowNs) {
    catchUp(nowNs);
    known = null;
    outlook = null;
    changedNs = Math.max(changedNs, nowNs);
  }

  /** Comes before a host's change, which no stratum could foresee. */
  void beforeUpset(long nowNs) {
    catchUp(nowNs);
    if (pace.hasRoom()) {
      cut(nowNs);
    }
    beforeChange(nowNs);
    upsetNs = Math.max(upsetNs, nowNs);
  }

  /** Measures up to now, and no further. */
  void stop(long nowNs) {
    cut(nowNs);
    nextSampleNs = Math.min(nextSampleNs, cursorNs);
  }

  /** Ends the open stratum now, so that the sink has all the time up to now. */
  public void cut(long nowNs) {
    catchUp(nowNs);
    if (!spells.isEmpty()) {
      if (measured == null) {
        // The world before its last change is gone.
        instantNs =
            between(
                Math.max(spells.get(0).fromNs, Math.min(changedNs, cursorNs)), cursorNs, GOLDEN);
        measure();
        // A change that has been announced may be yet to come.
        known = null;
      }
      close();
    }
  }

  /** Gives what is known of the open stratum to another sink, and changes nothing. */
  public void peek(Sink other) {
    NetworkState state = measured != null ? measured : known != null ? known.state : null;
    if (state == null) {
      return;
    }
    Map<Pause, List<LinkState>> links = new HashMap<>();
    for (Spell spell : spells) {
      other.add(
          spell.pause.isNone() ? state.links() : links.computeIfAbsent(spell.pause, state::during),
          spell.fromNs,
          spell.toNs);
    }
  }

  private void open() {
    long fromNs = cursorNs;
    long periodNs = world.changes.periodNs;
    Roles before = roles;
    roles = new Roles(world, fromNs + 1);
    if (before == null || !before.areLike(roles)) {
      upsetNs = fromNs;
      leeway = 0;
      outlook = null;
    }
    if (upsetNs == fromNs || fromNs - estimatedNs >= periodNs) {
      pace.estimate(fromNs);
      estimatedNs = fromNs;
    }
    long stepNs = pace.stepNs(fromNs);
    // After an upset, the updates that answer it are measured one by one.
    boolean isShort =
        pace.hasRoom() && (stepNs < 2 * periodNs || fromNs - upsetNs < world.changes.responseNs);
    long longNs = stepNs < periodNs ? stepNs : stepNs / periodNs * periodNs;
    untilNs =
        isShort ? endOfShort(fromNs, stepNs) : fromNs + Math.min(longNs, world.endNs - fromNs);
    if (pace.hasRoom()) {
      untilNs = world.changes.nodesStayUntilNs(fromNs, untilNs);
    }

    strata++;
    long periods = Math.max(1, Math.round((double) (untilNs - fromNs) / periodNs));
    long partNs = (untilNs - fromNs) / periods;
    instantNs = fromNs + between(0, periods, PLASTIC) * partNs + between(0, partNs, GOLDEN);
    atStart = pace.isTooLong(stepNs) ? motion.at(fromNs + 1) : null;
    mayPostpone = !isShort;
  }

  /** Divides the time until phases may next change evenly, into fewer parts if little moves. */
  private long endOfShort(long fromNs, long stepNs) {
    long boundNs = Math.min(world.changes.nextSwitchNs(fromNs), world.endNs);
    long endNs =
        fromNs
            + (boundNs - fromNs) / LongMath.divide(boundNs - fromNs, stepNs, RoundingMode.CEILING);
    long farNs = Math.min(boundNs, nextSampleNs);
    if (farNs <= endNs || pace.isGiven() || world.hasHostTracks()) {
      return endNs;
    }
    if (outlook == null || outlook.untilNs <= fromNs) {
      outlook = lookAhead(fromNs, world.changes.nodesStayUntilNs(fromNs, farNs), boundNs);
    }
    long lengthNs = outlook.untilNs - fromNs;
    double steps = outlook.stepsPerNs * lengthNs;
    int most = outlook.endsInSample ? STEPS_BETWEEN_SAMPLES : STEPS_PER_STRATUM;
    double parts = steps == 0 ? 1 : Math.ceil(steps / (most * leeway));
    return Math.max(endNs, fromNs + (long) (lengthNs / parts));
  }

  /** Goes by way of a third time, since a node may come back to where it was. */
  private Outlook lookAhead(long fromNs, long toNs, long switchNs) {
    Motion.Places first = isKnown(fromNs) ? requireNonNull(known).places : motion.at(fromNs + 1);
    Motion.Places middle = motion.at(fromNs + (long) (GOLDEN * (toNs - fromNs)));
    double steps = motion.steps(first, middle) + motion.steps(middle, motion.at(toNs - 1));
    return new Outlook(toNs, steps / (toNs - fromNs), toNs == nextSampleNs && toNs < switchNs);
  }

  private long between(long from, long to, double ratio) {
    return from + (long) (fraction(0.5 + strata * ratio) * (to - from));
  }

  private static double fraction(double value) {
    return value - Math.floor(value);
  }

  /** Notes which apertures pause until a time. */
  private void pass(long toNs) {
    while (cursorNs < toNs) {
      Pause pause = Pause.at(world, cursorNs);
      long fromNs = cursorNs;
      cursorNs = Math.min(toNs, world.changes.nextSwitchNs(cursorNs));
      if (!spells.isEmpty() && spells.get(spells.size() - 1).pause.equals(pause)) {
        fromNs = spells.remove(spells.size() - 1).fromNs;
      }
      spells.add(new Spell(pause, fromNs, cursorNs));
    }
  }

  /** An instant within a pause would lend its fresh beams to the time in which data flows. */
  private void postponePastPause() {
    mayPostpone = false;
    if (!Pause.at(world, instantNs).isNone()) {
      long resumesNs = world.changes.nextSwitchNs(instantNs);
      long laterNs = between(resumesNs, world.changes.nextPeriodNs(resumesNs), PLASTIC * GOLDEN);
      instantNs = laterNs < untilNs ? laterNs : instantNs;
    }
  }

  private void measure() {
    Motion.Places places = motion.at(instantNs);
    double behind = known == null ? Double.POSITIVE_INFINITY : motion.steps(known.places, places);
    double reach = pace.isGiven() ? 0 : leeway;
    if (outlook != null && outlook.endsInSample && instantNs < outlook.untilNs) {
      reach *= STEPS_BETWEEN_SAMPLES;
      double ahead = outlook.stepsPerNs * (outlook.untilNs - instantNs);
      if (ahead < behind && ahead <= reach && takesSampleEarly(outlook.untilNs, places, reach)) {
        behind = 0;
      }
    }
    if (known == null || behind > reach) {
      known = new Known(evaluator.at(instantNs).ofAll(), places, instantNs);
      pace.charge(0, 1);
      scatters |= atStart != null && motion.steps(atStart, places) > Motion.STEPS_OF_CHANGE;
    }
    measured = known.state;
    double least = 1;
    for (LinkState link : measured.links()) {
      least = Math.min(least, partOfBeamEdge(link));
    }
    leeway = least * least;
  }

  /** Works out the next sample, unless that is known or is too far from these places after all. */
  private boolean takesSampleEarly(long sampleNs, Motion.Places places, double reach) {
    if (isKnown(sampleNs)) {
      return false;
    }
    Motion.Places then = motion.at(sampleNs);
    if (motion.steps(places, then) > reach) {
      return false;
    }
    known = new Known(evaluator.at(sampleNs).ofAll(), then, sampleNs);
    return true;
  }

  /** Returns a user's power over half of that planned. Phases that took no search form no beam. */
  private double partOfBeamEdge(LinkState link) {
    if (link.powerW() == 0) {
      return 1;
    }
    Aperture serving = link.receiver().service().serving();
    PhasePlan plan = serving == null ? null : serving.phases.at(instantNs).plan();
    return plan == null || plan.evaluations() == 0
        ? 0
        : 2 * link.powerW() / plan.powerW(link.user());
  }

  private void close() {
    peek(sink);
    pace.charge(cursorNs - spells.get(0).fromNs, 0);
    spells.clear();
    measured = null;
  }
}
