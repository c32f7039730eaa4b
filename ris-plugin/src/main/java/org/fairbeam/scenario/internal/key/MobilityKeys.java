package org.fairbeam.scenario.internal.key;

import static org.fairbeam.scenario.internal.key.Form.anyOf;
import static org.fairbeam.scenario.internal.key.Form.list;
import static org.fairbeam.scenario.internal.key.Form.mapping;
import static org.fairbeam.scenario.internal.key.Form.range;
import static org.fairbeam.scenario.internal.key.Form.vector;
import static org.fairbeam.scenario.internal.key.Form.words;
import static org.fairbeam.scenario.internal.key.Forms.POINT;
import static org.fairbeam.scenario.internal.key.Forms.XYZ;
import static org.fairbeam.scenario.internal.key.Key.key;
import static org.fairbeam.scenario.internal.key.Key.optional;
import static org.fairbeam.scenario.internal.key.Key.required;
import static org.fairbeam.scenario.internal.key.Kind.ANGLE;
import static org.fairbeam.scenario.internal.key.Kind.FLAG;
import static org.fairbeam.scenario.internal.key.Kind.LABEL;
import static org.fairbeam.scenario.internal.key.Kind.LENGTH;
import static org.fairbeam.scenario.internal.key.Kind.MOTION;
import static org.fairbeam.scenario.internal.key.Kind.NUMBER;
import static org.fairbeam.scenario.internal.key.Kind.SPEED;
import static org.fairbeam.scenario.internal.key.Kind.TEXT;
import static org.fairbeam.scenario.internal.key.Kind.TIME;
import static org.fairbeam.scenario.internal.key.Kind.WHOLE;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import org.fairbeam.mobility.Interval;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.mobility.trace.TraceFormat;
import org.fairbeam.mobility.trace.internal.format.Part;

/** The keys of each model under {@code mobility}. */
public final class MobilityKeys {
  public static final String TRACE = "trace";
  public static final String GROUP = "reference-point-group";

  private static final Form FRACTION = range(NUMBER, 0, 1);
  private static final Form AREA_KEYS =
      new Form.Shared(
          "area",
          mapping(
              key("origin", XYZ, Vector3.ZERO, "The corner of least x, y and z"),
              required("size", new Form.Items(LENGTH, 2, 3), "Along x, y and optionally z")));
  private static final Key<?> AREA = required("area", AREA_KEYS, "Where it wanders");
  private static final Key<?> PACE =
      required("speed", interval(SPEED), "One value or [min, max], drawn for each leg");
  private static final Key<?> PAUSE =
      key("pause", interval(TIME), Interval.exactly(0), "One value or [min, max]");
  private static final Key<?> START = optional("start", POINT, "anywhere in the area", "At time 0");
  private static final Key<?> STEADY_STATE =
      key("steady_state", FLAG, false, "Starts as if the model had run for ever");

  private static final Form WAYPOINT =
      mapping(
          optional("time", TIME, "from the speed", "Of arrival"),
          required("position", POINT, "Where it arrives"),
          optional("speed", SPEED, "the path's", "On the way here"),
          optional("pause", TIME, "none", "After arriving"));

  private static final ImmutableMap<String, Form.Mapping> BY_MODEL =
      ImmutableMap.of(
          "constant-velocity",
          mapping(required("start", POINT, "At time 0"), required("velocity", vector(SPEED), "")),
          "waypoints",
          mapping(
              required("points", list(anyOf(POINT, WAYPOINT), 1), "In order of time"),
              optional("speed", SPEED, "none", "For points without a time or speed of their own"),
              key("loop", FLAG, false, "Repeats for ever")),
          "circle",
          mapping(
              required("centre", POINT, ""),
              required("radius", LENGTH, ""),
              required("speed", SPEED, ""),
              key("clockwise", FLAG, false, "As seen from above"),
              optional(
                  "start_angle",
                  anyOf(ANGLE, words("random")),
                  "0, or random with a count",
                  "From +x towards +y")),
          "random-waypoint",
          mapping(AREA, PACE, PAUSE, STEADY_STATE, START),
          "random-walk",
          mapping(
              AREA,
              PACE,
              key("turn_every", TIME, 1, "The time between turns"),
              optional("turn_after", LENGTH, "none", "In place of `turn_every`"),
              START),
          "random-direction",
          mapping(AREA, PACE, PAUSE, START),
          "gauss-markov",
          mapping(
              AREA,
              required("speed", SPEED, "The mean"),
              key("memory", FRACTION, 0.75, "The correlation between two steps"),
              key("step", TIME, 1, "The time between changes"),
              optional("speed_deviation", SPEED, "a quarter of the mean", "A standard deviation"),
              key("direction_deviation", ANGLE, 30, "A standard deviation"),
              key("pitch_deviation", ANGLE, 0, "Needs an area with a height"),
              optional(
                  "speed_limits", PACE.form(), "0 to four deviations above the mean", "[min, max]"),
              START),
          "manhattan-grid",
          mapping(
              AREA,
              required(
                  "blocks",
                  new Form.Items(range(WHOLE, 1, Integer.MAX_VALUE), 2, 2),
                  "Along x and y"),
              PACE,
              key(
                  "turn_probability",
                  FRACTION,
                  0.5,
                  "At an inner crossing; left and right share it"),
              PAUSE),
          GROUP,
          mapping(
              optional("group", LABEL, "the entry's name", "Its entries share one reference point"),
              required("radius", LENGTH, "How far members stray"),
              key("member_speed", PACE.form(), new Interval(0.1, 0.5), "About the reference point"),
              optional(
                  "reference", MOTION, "none", "How that moves, in place of `area` and `speed`"),
              optional("area", AREA_KEYS, "that of the group's first entry", AREA.meaning()),
              optional("speed", PACE.form(), "that of the group's first entry", PACE.meaning()),
              PAUSE,
              STEADY_STATE,
              START));

  public static final ImmutableList<String> MODELS =
      ImmutableList.<String>builder().addAll(BY_MODEL.keySet()).add(TRACE).build();

  private MobilityKeys() {}

  /** Returns the keys of a model; none if there is no such model. */
  public static Form.Mapping of(String model) {
    return model.equals(TRACE) ? TraceKeys.ALL : BY_MODEL.getOrDefault(model, mapping());
  }

  private static Form interval(Kind kind) {
    Form ends = mapping(required("min", kind, ""), required("max", kind, ""));
    return new Form.Shared(Key.word(kind) + "s", anyOf(kind, new Form.Items(kind, 2, 2), ends));
  }

  /** Stands apart because naming the formats loads all their readers, which slows the start. */
  private static final class TraceKeys {
    static final Form.Mapping ALL =
        mapping(
            required("file", TEXT, "Relative to the scenario file"),
            optional(
                "node",
                anyOf(LABEL, list(LABEL, 1)),
                "every node, named by its id",
                "Which to take"),
            optional("prefix", LABEL, "none", "Put before the ids"),
            key("height", LENGTH, 0, "Added to z"),
            key("offset", XYZ, Vector3.ZERO, "Added to every position"),
            key("time_shift", TIME, 0, "Added to every time"),
            optional("format", formats(), "told from the content", "Of the file"),
            optional(
                "columns", anyOf(TEXT, columns()), "told from the titles", "The parts of a table"),
            optional(
                "time_unit", TEXT, "the format's", "Such as ms, 0.4 s, or a frame rate of 25 Hz"),
            optional("length_unit", TEXT, "the format's", "Such as ft, or a length such as 5 cm"),
            optional("date_format", TEXT, "told from the dates", "Their order, such as dd/MM/yyyy"),
            optional("until", TIME, "its last line", "When the run that wrote an ns-3 log stopped"),
            optional(
                "time_origin", TEXT, "the earliest of all traces", "The date that becomes time 0"),
            optional(
                "dimensions",
                range(WHOLE, 2, 3),
                "told from the content",
                "For files that fit both"),
            optional(
                "geographic", FLAG, "the format's", "Whether x and y are longitude and latitude"),
            optional(
                "origin",
                Forms.PLACE,
                "the first sample of the first trace",
                "The place that becomes x = y = 0"));

    private static Form formats() {
      List<String> ids = new ArrayList<>();
      for (TraceFormat format : TraceFormat.values()) {
        ids.add(format.id());
      }
      return new Form.Words(ids);
    }

    private static Form columns() {
      List<Key<?>> keys = new ArrayList<>();
      for (Part part : Part.values()) {
        keys.add(optional(part.key(), anyOf(TEXT, WHOLE), "none", "A title, or a number from 1"));
      }
      return mapping(keys.toArray(new Key<?>[0]));
    }
  }
}
