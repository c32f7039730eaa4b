package org.fairbeam.mobility.trace.internal.recording;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fairbeam.mobility.internal.Source;

/**
 * Carries clock times that have no days past midnight, or minutes and seconds past the hour. The
 * samples must still be in the order of the file.
 *
 * <p>It does so if a node's rows are in order but for falls of over 12 hours, or if rows in any
 * order come within an hour of each other at midnight and leave 12 hours of the day empty.
 */
public final class Midnight {
  private final Source source;
  private final Collection<Samples> nodes;
  private final double periodS;
  private final double halfS;

  /** Takes the time after which the clock starts anew. */
  public Midnight(Source source, Collection<Samples> nodes, double periodS) {
    this.source = source;
    this.nodes = nodes;
    this.periodS = periodS;
    this.halfS = periodS / 2;
  }

  public void pass() {
    DoubleSummaryStatistics early = timesS().filter(t -> t < halfS).summaryStatistics();
    DoubleSummaryStatistics late = timesS().filter(t -> t >= halfS).summaryStatistics();
    // Rows in any order that meet at midnight, unless a node goes from morning to evening.
    boolean around =
        early.getCount() > 0
            && late.getCount() > 0
            && late.getMin() - early.getMax() > halfS
            && Math.abs(early.getMin() + periodS - late.getMax()) < periodS / 24
            && nodes.stream().noneMatch(this::risesThroughTheDay);
    if (around) {
      nodes.forEach(node -> node.retime((line, timeS) -> timeS < halfS ? timeS + periodS : timeS));
      warn(0, "");
    } else {
      nodes.forEach(this::follow);
    }
  }

  private DoubleStream timesS() {
    return nodes.stream().flatMapToDouble(Samples::timesS);
  }

  private boolean risesThroughTheDay(Samples node) {
    return falls(node).findAny().isEmpty() && node.timeS(0) < halfS && node.lastTimeS() >= halfS;
  }

  private static IntStream falls(Samples node) {
    return IntStream.range(1, node.size()).filter(i -> node.timeS(i) < node.timeS(i - 1));
  }

  /** A longer log is in order, apart from the clock's new starts. */
  private void follow(Samples node) {
    int[] falls = falls(node).toArray();
    DoubleSummaryStatistics backS =
        IntStream.of(falls).mapToDouble(i -> node.timeS(i - 1) - node.timeS(i)).summaryStatistics();
    if (falls.length > 0 && backS.getMin() > halfS && backS.getMax() < periodS) {
      NavigableMap<Integer, Integer> startsByLine = new TreeMap<>(Map.of(0, 0));
      IntStream.of(falls).forEach(i -> startsByLine.put(node.line(i), startsByLine.size()));
      node.retime(
          (line, timeS) ->
              timeS + periodS * requireNonNull(startsByLine.floorEntry(line)).getValue());
      warn(
          node.line(falls[0]),
          nodes.size() > 1 ? ", and every node to start before it first does" : "");
    } else if (backS.getMax() > halfS - periodS / 24) {
      source.warn(
          node.line(falls[0]),
          "the clock goes far back, and the rows are sorted by it; if it starts anew, write whole dates such as 2024-05-18 13:59:50",
          "");
    }
  }

  private void warn(int line, String more) {
    source.warn(
        line,
        "the clock is taken to pass %s%s; if that is wrong, write whole dates such as 2024-05-18 13:59:50"
            .formatted(periodS > 3600 ? "midnight" : "the full hour", more),
        "");
  }
}
