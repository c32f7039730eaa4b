package org.fairbeam.io.internal.scenario;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fairbeam.io.internal.bind.Value;
import org.fairbeam.io.internal.buildings.BuildingBinding;
import org.fairbeam.mobility.trace.GeoPoint;
import org.fairbeam.mobility.trace.Trace;
import org.fairbeam.scenario.internal.key.MobilityKeys;
import org.fairbeam.scenario.internal.key.ScenarioKeys;
import org.jspecify.annotations.Nullable;

/**
 * The origin and the clock that the traces and buildings of a scenario share. Each is null unless
 * two files or more can have one.
 *
 * @param origin the first that an entry sets, or else the first sample of the first trace, or else
 *     the first corner of the buildings
 * @param timeOrigin the first that a trace sets, or else the earliest date of the traces that have
 *     no shift of their own, or else the date at time 0 of the first trace
 * @param hasMetres whether some trace is in metres, and none in degrees
 */
record SharedFrame(@Nullable GeoPoint origin, @Nullable Instant timeOrigin, boolean hasMetres) {
  private record Entry(Value value, Trace trace) {}

  private record Placed(Value value, GeoPoint origin) {}

  /** The earliest trace may be the last to be read, so this looks ahead through the document. */
  static SharedFrame of(Value anywhere) {
    return anywhere.survey(SharedFrame.class, SharedFrame::survey);
  }

  private static SharedFrame survey(Value root) {
    root.declare(ScenarioKeys.ALL);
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
    List<Placed> placed = new ArrayList<>();
    entries.forEach(e -> e.trace.origin().ifPresent(at -> placed.add(new Placed(e.value, at))));
    boolean hasMetres = placed.isEmpty() && !entries.isEmpty();
    for (Value item : root.get("obstacles").items()) {
      if (WorldBinding.namesFile(item)) {
        BuildingBinding.ownOrigin(item).ifPresent(at -> placed.add(new Placed(item, at)));
      }
    }
    List<Entry> dated = entries.stream().filter(e -> e.trace.firstDate().isPresent()).toList();
    return new SharedFrame(
        areSeveral(placed.stream().map(Placed::value)) ? origin(placed) : null,
        areSeveral(dated.stream().map(Entry::value)) ? timeOrigin(dated) : null,
        hasMetres);
  }

  /** Two spellings of one path count once. */
  private static boolean areSeveral(Stream<Value> entries) {
    return entries
            .map(value -> Path.of(value.get("file").text().replace('\\', '/')).normalize())
            .distinct()
            .count()
        > 1;
  }

  private static GeoPoint origin(List<Placed> placed) {
    return placed.stream()
        .filter(p -> p.value.has("origin"))
        .findFirst()
        .orElse(placed.get(0))
        .origin;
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
