package org.fairbeam.io.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fairbeam.io.internal.page.Axis;
import org.fairbeam.io.internal.page.Format;
import org.fairbeam.io.internal.page.LaneChart;
import org.fairbeam.simulation.Reading;
import org.fairbeam.simulation.Sample;

/**
 * Records which cell, surface or turn each user is assigned to over time, for a chart with a
 * coloured lane for each. Of a crowd it keeps the first users to appear.
 */
final class AssignmentRecorder {
  static final int MOST_USERS = 32;

  private record Span(double fromS, double toS, String state) {}

  private final Function<Reading, Optional<String>> state;
  private final Map<String, List<Span>> users = new LinkedHashMap<>();
  private boolean crowded;

  AssignmentRecorder(Function<Reading, Optional<String>> state) {
    this.state = state;
  }

  /** Adds a sample that stands for the time up to another. */
  void add(Sample sample, double untilS) {
    for (Reading reading : sample.readings()) {
      List<Span> spans =
          users.size() < MOST_USERS
              ? users.computeIfAbsent(reading.user(), name -> new ArrayList<>())
              : users.get(reading.user());
      if (spans == null) {
        crowded = true;
      } else {
        state.apply(reading).ifPresent(now -> extend(spans, new Span(sample.timeS(), untilS, now)));
      }
    }
  }

  private static void extend(List<Span> spans, Span next) {
    Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
    if (last != null && last.state.equals(next.state) && next.fromS - last.toS < 1e-9) {
      spans.set(spans.size() - 1, new Span(last.fromS, next.toS, last.state));
    } else {
      spans.add(next);
    }
  }

  /** Returns the chart, if anyone belonged to anything. Colours go to the states in this order. */
  Optional<LaneChart> chart(String title, Axis time, Comparator<String> order, String caption) {
    List<List<Span>> lanes = List.copyOf(users.values());
    LaneChart chart = new LaneChart(title, time, List.copyOf(users.keySet()));
    lanes.stream()
        .flatMap(List::stream)
        .map(Span::state)
        .distinct()
        .sorted(order)
        .forEach(chart::state);
    for (int lane = 0; lane < lanes.size(); lane++) {
      for (Span span : lanes.get(lane)) {
        chart.span(lane, span.fromS, span.toS, span.state);
      }
    }
    return Optional.of(
            chart.caption(
                caption + (crowded ? " The first " + Format.count(MOST_USERS, "user") + "." : "")))
        .filter(drawn -> lanes.stream().anyMatch(spans -> !spans.isEmpty()));
  }
}
