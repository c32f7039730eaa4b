package org.fairbeam.scenario.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.fairbeam.mobility.Mobility;
import org.fairbeam.mobility.Track;
import org.fairbeam.scenario.Scenario;

/**
 * Counts nodes that come and go between two times. A node whose track does not tell its future
 * counts as staying, and so does one with a random model.
 */
public record PresenceCounter(double fromS, double untilS) {
  /** A track of a user's own may have corners without end. */
  private static final int MOST_CORNERS = 10_000_000;

  /** A track that does not say when it is absent never is, and its path need not be walked. */
  private static final ClassValue<Boolean> MAY_BE_ABSENT =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return Arrays.stream(type.getMethods())
              .anyMatch(
                  m -> m.getName().equals("isPresent") && m.getDeclaringClass() != Track.class);
        }
      };

  /** The most that are present at once, and when that first happens. */
  public record Peak(long count, double timeS) {}

  private record Change(double timeS, long count) {}

  /** Returns the counter for a run that starts at this time. */
  public static PresenceCounter of(Scenario scenario, double startS) {
    return new PresenceCounter(
        startS,
        startS
            + scenario
                .duration()
                .map(d -> Math.max(0, d.getSeconds() + d.getNano() / 1e9))
                .orElse(Double.POSITIVE_INFINITY));
  }

  /** Returns the peak of a sum to which each node present adds its count. */
  public <N> Peak peak(List<N> nodes, Function<N, Mobility> mobility, ToLongFunction<N> count) {
    List<Change> changes = new ArrayList<>();
    for (N node : nodes) {
      List<Double> times = visits(mobility.apply(node));
      for (int i = 0; i < times.size(); i++) {
        changes.add(new Change(times.get(i), (i % 2 == 0 ? 1 : -1) * count.applyAsLong(node)));
      }
    }
    // A node is still there at the instant when it leaves, so arrivals go first.
    changes.sort(Comparator.comparingDouble(Change::timeS).thenComparingLong(c -> -c.count));
    Peak peak = new Peak(0, fromS);
    long present = 0;
    for (Change change : changes) {
      present += change.count;
      peak = present > peak.count ? new Peak(present, change.timeS) : peak;
    }
    return peak;
  }

  public boolean appears(Mobility mobility) {
    return !visits(mobility).isEmpty();
  }

  /** Returns the times at which a node arrives and leaves, in turn. */
  private List<Double> visits(Mobility mobility) {
    if (!(mobility instanceof Track track) || !MAY_BE_ABSENT.get(track.getClass())) {
      return List.of(fromS);
    }
    List<Double> times = new ArrayList<>();
    double timeS = fromS;
    for (int corner = 0; timeS <= untilS && timeS < Double.POSITIVE_INFINITY; corner++) {
      double nextS = track.straightUntil(timeS);
      if (!(nextS > timeS) || corner == MOST_CORNERS) {
        note(times, timeS, true);
        break;
      }
      if (track.isPresent(timeS)) {
        note(times, timeS, true);
      }
      if (timeS < untilS) {
        note(times, timeS, track.isPresent(timeS + Math.min(1, (nextS - timeS) / 2)));
      }
      timeS = nextS;
    }
    return times;
  }

  private static void note(List<Double> times, double timeS, boolean isPresent) {
    if (isPresent == (times.size() % 2 == 0)) {
      times.add(timeS);
    }
  }
}
