package org.fairbeam.io.internal.scenario;

import com.google.common.primitives.Doubles;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.fairbeam.io.internal.bind.Quantity;
import org.fairbeam.io.internal.bind.Value;
import org.fairbeam.io.internal.buildings.BuildingBinding;
import org.fairbeam.io.internal.scenario.MobilityBinding.Mover;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.mobility.trace.GeoPoint;
import org.fairbeam.mobility.trace.Trace;
import org.fairbeam.mobility.trace.TraceFormat;
import org.fairbeam.mobility.trace.TraceReader;
import org.fairbeam.mobility.trace.TraceSummary;
import org.fairbeam.mobility.trace.internal.format.Part;
import org.fairbeam.mobility.trace.internal.text.Clock;
import org.fairbeam.scenario.internal.key.ScenarioKeys;
import org.jspecify.annotations.Nullable;

/** Reads {@code model: trace}. */
final class TraceBinding {
  private TraceBinding() {}

  /** Returns the one chosen node under the entry's name, or else nodes named by their ids. */
  static List<Mover> read(Value value, String name) {
    Trace trace = onSharedOrigin(value, file(value, null));
    double heightM = value.get("height").number();
    Vector3 offset = Positions.vector(value.get("offset"));
    Instant timeOrigin = givenTimeOrigin(value);
    double shiftS = value.get("time_shift").number();
    Value node = value.get("node");
    boolean single = node.isPresent() && !node.isList();
    List<Value> chosen = single ? List.of(node) : node.items();
    List<String> ids = chosen.stream().map(Value::text).toList();
    String prefix = !single && value.has("prefix") ? value.get("prefix").text() : "";
    if (node.isList() && ids.isEmpty()) {
      node.problem("is empty; list some ids, or remove it to take every node");
    }
    if (trace == null) {
      return List.of();
    }
    trace.warnings().forEach(value.get("file")::warn);
    chosen.forEach(id -> id.attempt(() -> trace.track(id.text())));
    Trace timed = onClock(value, trace, timeOrigin);
    Trace placed =
        value.attempt(() -> timed.shifted(offset.plus(new Vector3(0, 0, heightM)), shiftS));
    if (placed == null) {
      return List.of();
    }
    // A shift counts from the trace's own clock or a given one, never from a shared one.
    warnIfMissed(value, placed, timeOrigin == null ? trace : timed);
    boolean one = single || (trace.isAnonymous() && prefix.isEmpty());
    return (ids.isEmpty() ? trace.nodes() : ids)
        .stream().map(id -> new Mover(one ? name : prefix + id, placed.track(id))).toList();
  }

  private static @Nullable Trace onSharedOrigin(Value value, @Nullable Trace trace) {
    if (trace == null || trace.origin().isEmpty() || value.has("origin")) {
      return trace;
    }
    GeoPoint shared = SharedFrame.of(value).origin();
    if (shared == null) {
      return trace;
    }
    // As defaults, these reach the resolved document.
    value.get("origin").get("latitude").number(shared.latitudeDeg());
    value.get("origin").get("longitude").number(shared.longitudeDeg());
    return trace.origin().orElseThrow().equals(shared) ? trace : file(value, shared);
  }

  private static Trace onClock(Value value, Trace trace, @Nullable Instant given) {
    Value key = value.get("time_origin");
    if (given != null) {
      return key.attempt(() -> trace.withTimeOrigin(given), trace);
    }
    Instant shared = trace.firstDate().isEmpty() ? null : SharedFrame.of(value).timeOrigin();
    if (shared == null) {
      return trace;
    }
    if (!value.has("time_shift")) {
      key.text(shared.toString());
      return trace.withTimeOrigin(shared);
    }
    Instant own = dateAtZero(value, trace);
    if (Duration.between(own, shared).abs().compareTo(Duration.ofMillis(1)) > 0) {
      value
          .get("time_shift")
          .warn(
              ("time 0 is %s in this trace but %s in others; to share their clock, replace"
                      + " `time_shift` by `time_origin: %<s`")
                  .formatted(own, shared));
    }
    key.text(unshiftedZero(trace).toString());
    return trace;
  }

  /** Returns the date at time 0 of a trace that keeps its own clock. */
  static Instant dateAtZero(Value value, Trace trace) {
    double shiftS = value.get("time_shift").number();
    return Clock.after(unshiftedZero(trace), -Doubles.constrainToRange(shiftS, -1e12, 1e12));
  }

  private static Instant unshiftedZero(Trace trace) {
    return Clock.after(trace.firstDate().orElseThrow(), -trace.summary().startS());
  }

  static @Nullable Instant givenTimeOrigin(Value value) {
    Value key = value.get("time_origin");
    String text = key.isPresent() ? key.text() : null;
    return text == null ? null : key.attempt(() -> Clock.parse(text));
  }

  /** Traces often count from midnight or from 1970, and a run would then see none of them. */
  private static void warnIfMissed(Value value, Trace trace, Trace unshifted) {
    Value duration = value.root().get(ScenarioKeys.DURATION);
    if (!duration.isPresent() || duration.failed()) {
      return;
    }
    TraceSummary span = trace.summary();
    if (span.endS() < 0 || span.startS() > duration.duration().toNanos() / 1e9) {
      value.warn(
          "the trace lasts from %s to %s, wholly outside the run; `time_shift: %s` starts it at once"
              .formatted(
                  Quantity.TIME.format(span.startS()),
                  Quantity.TIME.format(span.endS()),
                  Quantity.TIME.format(-unshifted.summary().startS())));
    }
  }

  /** Reads the file, with a shared origin in place of its own if one is given. */
  static @Nullable Trace file(Value value, @Nullable GeoPoint shared) {
    TraceReader reader = TraceReader.create();
    if (value.has("format")) {

      String id = value.get("format").choice(value.get("format").words());
      reader = id.isEmpty() ? reader : reader.withFormat(TraceFormat.of(id));
    }
    if (value.has("dimensions")) {
      int dimensions = value.get("dimensions").integer(2);
      if (dimensions == 2 || dimensions == 3) {
        reader = reader.withDimensions(dimensions);
      } else {
        value.get("dimensions").problem("must be 2 or 3");
      }
    }
    if (value.has("geographic")) {
      reader = reader.withGeographic(value.get("geographic").bool());
    }
    GeoPoint given = BuildingBinding.givenOrigin(value);
    reader = given == null ? reader : reader.withOrigin(given);
    reader = shared == null ? reader : reader.withOrigin(shared);
    reader = columns(reader, value.get("columns"));
    reader = with(reader, value.get("time_unit"), TraceReader::withTimeUnit);
    reader = with(reader, value.get("length_unit"), TraceReader::withLengthUnit);
    reader = with(reader, value.get("date_format"), TraceReader::withDateFormat);
    if (value.has("until")) {
      TraceReader before = reader;
      double untilS = value.get("until").number();
      reader = value.get("until").attempt(() -> before.withUntil(untilS), reader);
    }
    // After a mistake in these, the reader would only advise what the user has tried.
    boolean mistaken =
        Stream.of("columns", "time_unit", "length_unit", "date_format")
            .anyMatch(key -> value.get(key).failed());
    if (mistaken) {
      value.get("file").text();
      return null;
    }
    return value.get("file").file(Trace.class, reader, reader::read);
  }

  private static TraceReader columns(TraceReader reader, Value value) {
    if (!value.isMapping()) {
      return with(reader, value, TraceReader::withColumns);
    }
    Map<String, String> columns = new LinkedHashMap<>();
    for (Part part : Part.values()) {
      if (value.has(part.key())) {
        columns.put(part.key(), value.get(part.key()).text());
      }
    }
    return value.attempt(() -> reader.withColumns(columns), reader);
  }

  private static TraceReader with(
      TraceReader reader, Value value, BiFunction<TraceReader, String, TraceReader> setting) {
    if (!value.isPresent()) {
      return reader;
    }
    String text = value.text();
    return value.attempt(() -> setting.apply(reader, text), reader);
  }
}
