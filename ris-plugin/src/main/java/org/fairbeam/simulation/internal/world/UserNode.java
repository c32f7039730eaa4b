package org.fairbeam.simulation.internal.world;

import com.google.common.collect.ImmutableSortedMap;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.TimeUnit;
import org.fairbeam.channel.Decibels;
import org.fairbeam.channel.internal.Endpoint;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.User;
import org.jspecify.annotations.Nullable;

/** A user during a run, with the legs and fading that it keeps from one instant to the next. */
public final class UserNode extends Node {
  public final User user;

  /** Where its points are, from its position. */
  public final List<Vector3> offsets;

  /** The cell that the scenario gives it; null if it may choose. */
  public final @Nullable String ownCell;

  public final long joinedNs;
  public final Attachment cell = new Attachment();
  public final Attachment aperture = new Attachment();

  /** The cell that it would be attached to in the same scene without surfaces. */
  public final Attachment directCell = new Attachment();

  /** Until then, its last handover keeps it from getting data. */
  public long interruptedUntilNs = Long.MIN_VALUE;

  private final CacheBudget cache;
  private final List<Endpoint> points = new ArrayList<>(0);
  private NavigableMap<Duration, Double> schedule;
  private double share;

  UserNode(User user, Scenario scenario, long joinedNs, CacheBudget cache) {
    super(
        user.name(),
        user.mobility().track(scenario.seed(), user.name()),
        user.gainDbi(),
        Decibels.toRatio(user.gainDbi() / 2));
    this.user = user;
    ownCell = user.cell().orElse(null);
    offsets = user.anchorOffsets();
    schedule = user.shareSchedule();
    share = user.share();
    this.joinedNs = joinedNs;
    this.cache = cache;
  }

  /** Frees what an absent user holds: a trace has thousands. */
  void forget() {
    points.forEach(cache::giveBack);
    points.clear();
  }

  /** Lets it come back as a newcomer. */
  public void detach() {
    cell.clear();
    directCell.clear();
    aperture.clear();
  }

  public boolean isInterrupted(long timeNs) {
    return timeNs < interruptedUntilNs;
  }

  public double share(long timeNs) {
    Map.Entry<Duration, Double> entry =
        schedule.isEmpty() ? null : schedule.floorEntry(Duration.ofNanos(timeNs));
    return entry == null ? share : entry.getValue();
  }

  /** Returns when its schedule next changes its share. */
  long nextShareNs(long timeNs) {
    Duration next = schedule.isEmpty() ? null : schedule.higherKey(Duration.ofNanos(timeNs));
    return next == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(next);
  }

  public void setShare(double share) {
    this.share = share;
    schedule = ImmutableSortedMap.of();
  }

  /** Returns one of the user's points while the user is at this position. */
  public Endpoint point(int point, Vector3 position, double timeS) {
    while (points.size() <= point) {
      points.add(cache.takePoint(() -> velocity(timeS).length() > 0));
    }
    return points.get(point).set(antennaAt(position.plus(offsets.get(point)), timeS));
  }
}
