package org.fairbeam.simulation.internal.world;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import org.fairbeam.channel.Decibels;
import org.fairbeam.channel.internal.Endpoint;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.User;

/** A user during a run, with the legs and fading that it keeps from one instant to the next. */
public final class UserNode extends Node {
  public final User user;
  public final long joinedNs;
  public final Attachment cell = new Attachment();
  public final Attachment aperture = new Attachment();

  /** The cell that it would be attached to in the same scene without surfaces. */
  public final Attachment directCell = new Attachment();

  /** Until then, its last handover keeps it from getting data. */
  public long interruptedUntilNs = Long.MIN_VALUE;

  private final CacheBudget cache;
  private final List<Endpoint> points = new ArrayList<>(0);
  private OptionalDouble hostShare = OptionalDouble.empty();

  UserNode(User user, Scenario scenario, long joinedNs, CacheBudget cache) {
    super(
        user.name(),
        user.mobility().track(scenario.seed(), user.name()),
        user.gainDbi(),
        Decibels.toRatio(user.gainDbi() / 2));
    this.user = user;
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
    if (hostShare.isPresent() || user.shareSchedule().isEmpty()) {
      return hostShare.orElse(user.share());
    }
    Map.Entry<Duration, Double> entry = user.shareSchedule().floorEntry(Duration.ofNanos(timeNs));
    return entry == null ? user.share() : entry.getValue();
  }

  /** Returns when its schedule next changes its share. */
  long nextShareNs(long timeNs) {
    Duration next =
        user.shareSchedule().isEmpty()
            ? null
            : user.shareSchedule().higherKey(Duration.ofNanos(timeNs));
    return next == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(next);
  }

  public void setShare(double share) {
    hostShare = OptionalDouble.of(share);
  }

  /** Returns one of the user's points while the user is at this position. */
  public Endpoint point(int point, Vector3 position, double timeS) {
    while (points.size() <= point) {
      points.add(cache.takePoint(() -> velocity(timeS).length() > 0));
    }
    return points.get(point).set(antennaAt(position.plus(user.anchorOffsets().get(point)), timeS));
  }
}
