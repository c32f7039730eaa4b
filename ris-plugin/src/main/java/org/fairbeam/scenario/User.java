package org.fairbeam.scenario;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedMap;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairbeam.mobility.Mobility;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.internal.key.Key;
import org.fairbeam.scenario.internal.key.NodeKeys;

/**
 * A receiver: one item of {@code users}.
 *
 * <pre>{@code
 * User.at("ue1", new Vector3(5, 20, 1.5)).withShare(2)
 * }</pre>
 */
public final class User {
  private static final ImmutableList<Vector3> ONE_POINT = ImmutableList.of(Vector3.ZERO);

  private final Settings settings;

  private User(Settings settings) {
    this.settings = settings;
  }

  private <T> User with(Key<T> key, T value) {
    return new User(settings.with(key, value));
  }

  Settings settings() {
    return settings;
  }

  /** {@code name} and {@code position}. */
  public static User at(String name, Vector3 position) {
    return moving(name, Track.fixed(position));
  }

  /** Returns a user on one given track, which may be a lambda that asks the host. */
  public static User following(String name, Track track) {
    return moving(name, track);
  }

  /** {@code name} and {@code mobility}. */
  public static User moving(String name, Mobility mobility) {
    return new User(Settings.NONE).with(NodeKeys.NAME, name).with(NodeKeys.MOBILITY, mobility);
  }

  /**
   * {@code name} and {@code sector}: a wide beam over all these points. The user is logged at the
   * middle one, with the power of the weakest.
   */
  public static User covering(String name, List<Vector3> points) {
    checkArgument(!points.isEmpty(), "user %s must cover at least one point", name);
    Vector3 middle = points.get(points.size() / 2);
    return at(name, middle)
        .with(
            NodeKeys.SECTOR, points.stream().map(p -> p.minus(middle)).collect(toImmutableList()));
  }

  /** {@code share}, 1 by default: 2 asks for twice the power. */
  public User withShare(double share) {
    return with(NodeKeys.SHARE, share);
  }

  /**
   * {@code share_schedule}: each share holds from its time on; before the first, {@link #share}.
   */
  public User withShareSchedule(Map<Duration, Double> schedule) {
    return with(NodeKeys.SHARE_SCHEDULE, ImmutableSortedMap.copyOf(schedule));
  }

  /** {@code gain}, 0 dBi by default, the peak of the antenna's pattern. */
  public User withGainDbi(double gainDbi) {
    return with(NodeKeys.PEAK_GAIN, gainDbi);
  }

  /** {@code surface}: the one that serves this user. By default, the best placed at each update. */
  public User withSurface(String surface) {
    return with(NodeKeys.SERVING_SURFACE, surface);
  }

  /**
   * {@code cell}: the one that this user belongs to. By default, the strongest.
   *
   * @since 0.2.0
   */
  public User withCell(String cell) {
    return with(NodeKeys.SERVING_CELL, cell);
  }

  /** Returns the points to cover, from the user's position: just zero, unless it is a sector. */
  public ImmutableList<Vector3> anchorOffsets() {
    return settings.find(NodeKeys.SECTOR).orElse(ONE_POINT);
  }

  /**
   * {@code antenna}, a single isotropic one by default.
   *
   * @since 0.2.0
   */
  public User withAntenna(Antenna antenna) {
    return with(NodeKeys.ANTENNA, antenna);
  }

  public String name() {
    return settings.get(NodeKeys.NAME);
  }

  public Mobility mobility() {
    return settings.get(NodeKeys.MOBILITY);
  }

  public double share() {
    return settings.get(NodeKeys.SHARE);
  }

  public ImmutableSortedMap<Duration, Double> shareSchedule() {
    return settings.get(NodeKeys.SHARE_SCHEDULE);
  }

  public double gainDbi() {
    return settings.get(NodeKeys.PEAK_GAIN);
  }

  public Optional<String> surface() {
    return settings.find(NodeKeys.SERVING_SURFACE);
  }

  /**
   * Returns the cell that this user is tied to, if any.
   *
   * @since 0.2.0
   */
  public Optional<String> cell() {
    return settings.find(NodeKeys.SERVING_CELL);
  }

  /**
   * Returns the antenna, if one is given.
   *
   * @since 0.2.0
   */
  public Optional<Antenna> antenna() {
    return settings.find(NodeKeys.ANTENNA);
  }
}
