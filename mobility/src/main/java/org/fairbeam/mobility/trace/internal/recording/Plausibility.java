package org.fairbeam.mobility.trace.internal.recording;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.trace.internal.text.Advice;
import org.fairbeam.mobility.trace.internal.text.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The checks that every format passes. Samples that no device can have meant are skipped; numbers
 * that may be in other units only get a warning, with the option that would read them so.
 */
final class Plausibility {
  private static final double FASTEST_MPS = 150;
  private static final double YEAR_S = 365 * 86_400;

  /** A trace that comes this near to latitude and longitude 0 may really pass there. */
  private static final double NEAR_ZERO_DEG = 0.1;

  /** The days on which GPS's count of weeks began anew. */
  private static final Set<LocalDate> ROLLOVERS =
      Set.of(LocalDate.of(1999, 8, 22), LocalDate.of(2019, 4, 7));

  private final Source source;
  private final Collection<Samples> nodes;

  Plausibility(Source source, Collection<Samples> nodes) {
    this.source = source;
    this.nodes = nodes;
  }

  void skipImpossiblePlaces() {
    for (Samples node : nodes) {
      for (int i = 0; i < node.size(); i++) {
        if (node.isPlaced(i)
            && (!Limits.isPlace(node.x(i), node.y(i)) || Math.abs(node.z(i)) > Limits.PLACE_M)) {
          source.warn(node.line(i), Recording.IMPOSSIBLE_PLACE, "");
          node.skip(i);
        }
      }
    }
  }

  /** Receivers report latitude and longitude 0 while they have no fix. */
  void skipMissingFixes() {
    double nearestDeg = Double.POSITIVE_INFINITY;
    for (Samples node : nodes) {
      for (int i = 0; i < node.size(); i++) {
        if (node.isPlaced(i) && !node.isAtZero(i)) {
          nearestDeg = Math.min(nearestDeg, Math.max(Math.abs(node.x(i)), Math.abs(node.y(i))));
        }
      }
    }
    for (Samples node : nodes) {
      for (int i = 0; i < node.size() && nearestDeg > NEAR_ZERO_DEG; i++) {
        if (node.isAtZero(i) && Double.isInfinite(nearestDeg)) {
          source.warn(node.line(i), "every point is at 0, 0, as from a receiver without a fix", "");
        } else if (node.isAtZero(i)) {
          source.warn(node.line(i), "skipped a point at 0, 0, where a receiver had no fix", "");
          node.skip(i);
        }
      }
    }
  }

  /** Skips dates from which clocks start, if a year without samples parts them from the rest. */
  void skipUnsetDates(Instant zero) {
    skipUnset(
        timeS -> {
          LocalDate day = LocalDate.ofInstant(zero.plusSeconds((long) timeS), ZoneOffset.UTC);
          return day.getYear() < 1990 || day.getDayOfYear() == 1 || ROLLOVERS.contains(day);
        },
        Double.NEGATIVE_INFINITY);
  }

  /** Skips times near 0 among Unix times. */
  void skipUnsetUnixTimes() {
    skipUnset(timeS -> timeS < YEAR_S, 1e9);
  }

  private void skipUnset(DoublePredicate suspect, double setFromS) {
    double firstSetS = Double.POSITIVE_INFINITY;
    for (Samples node : nodes) {
      for (int i = 0; i < node.size(); i++) {
        if (node.timeS(i) < firstSetS && !suspect.test(node.timeS(i))) {
          firstSetS = node.timeS(i);
        }
      }
    }
    if (Double.isInfinite(firstSetS) || firstSetS < setFromS) {
      return;
    }
    double cutS = firstSetS - YEAR_S;
    double setS = firstSetS;
    if (nodes.stream().anyMatch(node -> node.timesS().anyMatch(t -> t >= cutS && t < setS - 2e5))) {
      return;
    }
    for (Samples node : nodes) {
      node.removeBefore(cutS, "skipped a point from before the clock was set");
    }
  }

  void warnOfSpeeds(boolean teleports) {
    String cause =
        teleports
            ? "a node moves at over 150 m/s between two steps, probably by a teleport"
            : "a node moves at over 150 m/s, so a position or the unit of time or length may be"
                + " wrong";
    for (Samples node : nodes) {
      for (int i = 1; i < node.size(); i++) {
        double spanS = node.timeS(i) - node.timeS(i - 1);
        // An export spells a jump as a dash.
        boolean jump = spanS == 0 || Math.abs(spanS - TrackPoints.DASH_S) < 1e-9;
        if (!jump && node.travelsTo(i) && node.step(i) > FASTEST_MPS * spanS) {
          source.warn(node.line(i), cause, node.id());
        }
      }
    }
  }

  /** Returns whether it warned. */
  boolean warnOfUnixTimes(double unitsPerSecond) {
    // ns-2 places its nodes at time 0, whatever the other times are.
    double startS =
        nodes.stream().flatMapToDouble(Samples::timesS).filter(t -> t > 0).min().orElse(0);
    String remedy = startS > 1e10 ? Advice.forUnixTime(startS * unitsPerSecond) : "";
    if (!remedy.isEmpty()) {
      source.warn(0, remedy, "");
    }
    return !remedy.isEmpty();
  }

  /** Degrees that are read as metres creep by millimetres within a patch of a few metres. */
  void warnOfDegrees(@Nullable TableAdvice table) {
    DoubleSummaryStatistics x = new DoubleSummaryStatistics();
    DoubleSummaryStatistics y = new DoubleSummaryStatistics();
    double travel = 0;
    double spanS = 0;
    long steps = 0;
    for (Samples node : nodes) {
      for (int i = 0; i < node.size(); i++) {
        if (node.isAtZero(i)) {
          continue;
        }
        x.accept(node.x(i));
        y.accept(node.y(i));
        if (i > 0 && node.travelsTo(i) && !node.isAtZero(i - 1)) {
          travel += node.step(i);
          spanS += node.timeS(i) - node.timeS(i - 1);
          steps += node.step(i) > 0 ? 1 : 0;
        }
      }
    }
    double extent = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    double reachX = Math.max(x.getMax(), -x.getMin());
    double reachY = Math.max(y.getMax(), -y.getMin());
    if (steps == 0 || extent > 5 || travel > 0.05 * steps || travel > 0.003 * spanS) {
      return;
    }
    String cause = "x and y are read as metres but look like degrees; if so, use ";
    if (reachX <= 180 && reachY <= 90) {
      source.warn(0, cause + Advice.GEOGRAPHIC, "");
    } else if (reachX <= 90 && reachY <= 180) {
      source.warn(
          0,
          cause
              + (table != null
                  ? table.latitudeFirst()
                  : Advice.GEOGRAPHIC + " on a copy that has the longitude first"),
          "");
    }
  }

  /** An id that was typed in another way makes a second node. */
  void warnOfSimilarIds() {
    Map<String, String> firstByLook = new HashMap<>();
    for (Samples node : nodes) {
      String look = Normalizer.normalize(node.id(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
      String first = firstByLook.putIfAbsent(CharMatcher.is('.').trimTrailingFrom(look), node.id());
      if (first != null && !first.equals(node.id())) {
        source.warn(
            node.line(0),
            "two ids look alike, but are separate nodes",
            first + "' and '" + node.id());
      }
    }
  }

  void warnOfSingleSamples(@Nullable TableAdvice table) {
    long single = nodes.stream().filter(node -> node.size() == 1).count();
    long placed = nodes.stream().filter(node -> node.size() > 0).count();
    boolean atOneTime =
        nodes.stream().flatMapToDouble(Samples::timesS).distinct().limit(2).count() < 2;
    // Nodes that are placed once, together and for good, are a static network.
    boolean network = atOneTime && nodes.stream().allMatch(Samples::staysPresent);
    if (single > 1 && single == placed && !network) {
      source.warn(
          0,
          "each of the %s nodes has a single sample, so nothing moves".formatted(single)
              + (table != null && !atOneTime
                  ? "; if the rows are those of one node, use " + table.oneNode()
                  : ""),
          "");
    } else if (single > 0 && table != null) {
      source.warn(0, "a node with a single row is present at that instant only", "");
    }
  }
}
