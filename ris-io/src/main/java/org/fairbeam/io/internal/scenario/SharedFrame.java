package org.fairbeam.io.internal.scenario;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fairbeam.io.internal.bind.Value;
import org.fairbeam.mobility.trace.GeoPoint;
import org.fairbeam.mobility.trace.Trace;
import org.fairbeam.scenario.internal.key.MobilityKeys;
import org.jspecify.annotations.Nullable;

/**
 * The origin and the clock that the traces of a scenario share. Each is null unless two files or
 * more can have one.
 *
 * @param origin the first that a trace sets, or else the first sample of the first trace
 * @param timeOrigin the first that a trace sets, or else the earliest date of the traces that have
 *     no shift of their own, or else the date at time 0 of the first trace
 */
record SharedFrame(@Nullable GeoPoint origin, @Nullable Instant timeOrigin) {
  private record Entry(Value value, Trace trace) {
    /** Two spellings of one path count once. */
    Path file() {
      return Path.of(value.get("file").text().replace('\\', '/')).normalize();
    }
  }

  /** The earliest trace may be the last to be read, so this looks ahead through the document. */
  static SharedFrame of(Value anywhere) {
    return anywhere.survey(SharedFrame.class, SharedFrame::survey);
  }

  private static SharedFrame survey(Value root) {
    List<Entry> entries = new ArrayList<>();
    for (String list : root.keys()) {
      for (Value item : root.get(list).items()) {
        for (Value value : List.of(item.get("mobility"), item.get("mobility").get("reference"))) {
          boolean traced =
              !MobilityBinding.chosenModel(value, List.of(MobilityKeys.TRACE)).isEmpty();
          Trace trace = traced ? TraceBinding.file(value, null) : null;
          if (trace != null) {
            entries.add(new Entry(value, trace));
          }
        }
      }
    }
    List<Entry> placed = entries.stream().filter(e -> e.trace.origin().isPresent()).toList();
    List<Entry> dated = entries.stream().filter(e -> e.trace.firstDate().isPresent()).toList();
    return new SharedFrame(
        areSeveral(placed) ? origin(placed) : null, areSeveral(dated) ? timeOrigin(dated) : null);
  }

  private static boolean areSeveral(List<Entry> entries) {
    return entries.stream().map(Entry::file).distinct().count() > 1;
  }

  private static GeoPoint origin(List<Entry> placed) {
    Entry first =
        placed.stream().filter(e -> e.value.has("origin")).findFirst().orElse(placed.get(0));
    return first.trace.origin().orElseThrow();
  }

  private static @Nullable Instant timeOrigin(List<Entry> dated) {
    return dated.stream()
        .flatMap(e -> Stream.ofNullable(TraceBinding.givenTimeOrigin(e.value)))
        .findFirst()
        .or(
            () ->
                dated.stream()
                    .filter(e -> !e.value.has("time_shift"))
                    .flatMap(e -> e.trace.firstDate().stream())
                    .min(Comparator.naturalOrder()))
        .orElseGet(() -> TraceBinding.dateAtZero(dated.get(0).value, dated.get(0).trace));
  }
}
