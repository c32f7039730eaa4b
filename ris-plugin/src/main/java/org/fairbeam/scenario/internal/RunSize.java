package org.fairbeam.scenario.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.fairbeam.mobility.Mobility;
import org.fairbeam.scenario.Combining;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.jspecify.annotations.Nullable;

/**
 * How much a run has to deal with at one instant.
 *
 * @param usersEver the users that are present at any time
 * @param points the users' points: one each, or a sector's anchors
 * @param antennas those of the transmitters
 * @param sources the signals that those antennas send
 * @param elements those of all enabled surfaces
 */
public record RunSize(
    long usersEver, long users, long points, long antennas, long sources, long elements) {
  /** Counts all nodes as present, which takes no time. */
  public static RunSize inAll(Scenario scenario) {
    return of(scenario, null);
  }

  /** Counts the most nodes that are present at once, which walks their tracks. */
  public static RunSize atOnce(Scenario scenario, PresenceCounter counter) {
    return of(scenario, counter);
  }

  private static RunSize of(Scenario scenario, @Nullable PresenceCounter counter) {
    List<User> users = scenario.users();
    List<Transmitter> transmitters = scenario.transmitters();
    long antennas = count(counter, transmitters, Transmitter::mobility, RunSize::antennas);
    long senders = count(counter, transmitters, Transmitter::mobility, node -> 1);
    long cells = transmitters.stream().map(Transmitter::cell).distinct().count();
    return new RunSize(
        users.stream().filter(user -> counter == null || counter.appears(user.mobility())).count(),
        count(counter, users, User::mobility, user -> 1),
        count(counter, users, User::mobility, user -> user.anchorOffsets().size()),
        antennas,
        (AccessScheme.of(scenario.access()).schedulesUsers() ? antennas - senders : 0)
            + (scenario.combining() == Combining.POWER ? senders : Math.min(senders, cells)),
        scenario.surfaces().stream().filter(Surface::isEnabled).mapToLong(RunSize::elements).sum());
  }

  private static <N> long count(
      @Nullable PresenceCounter counter,
      List<N> all,
      Function<N, Mobility> mobility,
      ToLongFunction<N> size) {
    return counter == null
        ? all.stream().mapToLong(size).sum()
        : counter.peak(all, mobility, size).count();
  }

  public static long antennas(Transmitter node) {
    return node.antenna().map(a -> Math.max(1, (long) a.rows() * a.columns())).orElse(1L);
  }

  public static long elements(Surface surface) {
    return (long) surface.rows() * surface.columns();
  }
}
