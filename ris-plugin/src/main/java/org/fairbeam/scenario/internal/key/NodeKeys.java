package org.fairbeam.scenario.internal.key;

import static org.fairbeam.scenario.internal.key.Form.abridged;
import static org.fairbeam.scenario.internal.key.Form.anyOf;
import static org.fairbeam.scenario.internal.key.Form.list;
import static org.fairbeam.scenario.internal.key.Form.mapping;
import static org.fairbeam.scenario.internal.key.Form.range;
import static org.fairbeam.scenario.internal.key.Form.words;
import static org.fairbeam.scenario.internal.key.Forms.POINT;
import static org.fairbeam.scenario.internal.key.Forms.POWERS;
import static org.fairbeam.scenario.internal.key.Forms.SPACINGS;
import static org.fairbeam.scenario.internal.key.Key.choice;
import static org.fairbeam.scenario.internal.key.Key.key;
import static org.fairbeam.scenario.internal.key.Key.oneOf;
import static org.fairbeam.scenario.internal.key.Key.optional;
import static org.fairbeam.scenario.internal.key.Key.required;
import static org.fairbeam.scenario.internal.key.Kind.ANGLE;
import static org.fairbeam.scenario.internal.key.Kind.DECIBELS;
import static org.fairbeam.scenario.internal.key.Kind.FLAG;
import static org.fairbeam.scenario.internal.key.Kind.GAIN;
import static org.fairbeam.scenario.internal.key.Kind.LABEL;
import static org.fairbeam.scenario.internal.key.Kind.LENGTH;
import static org.fairbeam.scenario.internal.key.Kind.MOTION;
import static org.fairbeam.scenario.internal.key.Kind.NUMBER;
import static org.fairbeam.scenario.internal.key.Kind.TEXT;
import static org.fairbeam.scenario.internal.key.Kind.TIME;
import static org.fairbeam.scenario.internal.key.Kind.WHOLE;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedMap;
import java.time.Duration;
import org.fairbeam.mobility.Mobility;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Antenna;

/** The keys of transmitters, users, their antennas, and obstacles. */
public final class NodeKeys {
  public static final int MAX_ANTENNAS = 4096;
  public static final int MAX_ANCHORS = 1024;
  public static final int MAX_COUNT = 100_000;

  public static final Key<Antenna.Pattern> PATTERN =
      choice("pattern", Antenna.Pattern.ISOTROPIC, "It may stand alone, as in `antenna: horn`");
  public static final Key<Integer> ROWS =
      key("rows", range(WHOLE, 1, MAX_ANTENNAS), 1, "Of a transmitter's array");
  public static final Key<Integer> COLUMNS =
      key("columns", range(WHOLE, 1, MAX_ANTENNAS), 1, "Of a transmitter's array");
  public static final Key<Double> SPACING =
      optional("spacing", SPACINGS, "half a wavelength", "Of an array");

  public static final Key<Object> TOWARDS =
      optional(
          "towards",
          anyOf(LABEL, POINT),
          "the first surface",
          "A surface, a node, a point, or `travel`");

  public static final Form ANTENNA_KEYS =
      new Form.Shared("antenna", abridged(PATTERN, TOWARDS, ROWS, COLUMNS, SPACING));

  public static final Key<String> NAME = required("name", LABEL, "Unique in its list");
  public static final Key<Double> PEAK_GAIN =
      key("gain", range(GAIN, -100, 100), 0.0, "The peak of the antenna's pattern");
  public static final Key<Antenna> ANTENNA =
      optional("antenna", ANTENNA_KEYS, "isotropic", "[Its pattern and aim](radio.md#antennas)");
  public static final Key<Mobility> MOBILITY = oneOf("mobility", MOTION, "How it moves");
  private static final Key<?> POSITION = oneOf("position", POINT, "Where it stands");
  private static final Key<?> COUNT =
      optional(
          "count",
          range(WHOLE, 1, MAX_COUNT),
          "none",
          "With `mobility`: makes NAME1 to NAMEn, each with its own walk");

  public static final Key<Double> SENT_POWER = required("power", POWERS, "What it sends");
  public static final Key<String> OWN_CELL =
      optional(
          "cell",
          LABEL,
          "none",
          "[Its cell](network.md#cells). Other cells interfere, and the scenario becomes a network");
  public static final Form TRANSMITTER =
      new Form.Shared(
          "transmitter",
          mapping(NAME, SENT_POWER, PEAK_GAIN, ANTENNA, OWN_CELL, POSITION, MOBILITY, COUNT));

  public static final Form.Range SHARES = range(NUMBER, 1e-12, 1e12);
  public static final Key<Double> SHARE =
      key(
          "share",
          SHARES,
          1.0,
          "The power that it asks for, relative to the others: 2 asks for twice as much");
  public static final Key<ImmutableSortedMap<Duration, Double>> SHARE_SCHEDULE =
      key(
          "share_schedule",
          list(
              mapping(
                  required("time", TIME, "When it starts"),
                  required("share", SHARES, "From then on")),
              0),
          ImmutableSortedMap.of(),
          "Changes of its share");
  private static final String STRONGEST = "[the strongest](network.md#association-and-handover)";
  public static final Key<String> SERVING_SURFACE =
      optional("surface", LABEL, STRONGEST, "The surface that serves it");
  public static final Key<String> SERVING_CELL =
      optional("cell", LABEL, STRONGEST, "The cell that serves it");
  private static final Form SPAN = anyOf(ANGLE, new Form.Items(ANGLE, 2, 2));
  public static final Key<ImmutableList<Vector3>> SECTOR =
      oneOf(
          "sector",
          mapping(
              required("r", LENGTH, "From the centre of the first surface"),
              required("theta", SPAN, "One angle or a span"),
              key("phi", SPAN, 0, "One angle or a span"),
              optional(
                  "anchors",
                  range(WHOLE, 2, MAX_ANCHORS),
                  "as the beamwidth needs",
                  "The points along each span")),
          "A wide beam, as seen from the first surface");
  public static final Form USER =
      new Form.Shared(
          "user",
          mapping(
              NAME,
              SHARE,
              SHARE_SCHEDULE,
              PEAK_GAIN,
              ANTENNA,
              SERVING_SURFACE,
              SERVING_CELL,
              POSITION,
              MOBILITY,
              SECTOR,
              COUNT));

  private static final Form CORNERS = list(new Form.Items(LENGTH, 2, 3), 3);
  public static final Form OBSTACLE =
      new Form.Shared(
          "obstacle",
          mapping(
              oneOf("shape", words("wall", "box", "polygon"), "Of one obstacle"),
              oneOf("file", TEXT, "[A map of buildings](streets.md#buildings)"),
              optional(
                  "from", POINT, "required by a wall or box", "A wall's foot, or a box's corner"),
              optional(
                  "to",
                  POINT,
                  "required by a wall or box",
                  "The other foot, or the opposite corner"),
              optional(
                  "corners", CORNERS, "required by a polygon", "Its footprint, as [x, y] in order"),
              optional(
                  "courtyards", list(CORNERS, 0), "none", "The corners of each hole in a polygon"),
              optional(
                  "height",
                  LENGTH,
                  "unlimited",
                  "Of a wall, a polygon, or a building that states none"),
              optional(
                  "type", LABEL, "`building`", "How the types of a SUMO file's buildings start"),
              key("offset", Forms.XYZ, Vector3.ZERO, "Added to every position of a file"),
              optional(
                  "geographic",
                  FLAG,
                  "told from the content",
                  "Whether a file's x and y are longitude and latitude"),
              optional(
                  "origin",
                  Forms.PLACE,
                  "that of the traces, or else the first corner",
                  "The place that becomes x = y = 0"),
              key(
                  "loss",
                  anyOf(words("opaque"), DECIBELS),
                  "opaque",
                  "Lost by each hop that passes through"),
              optional(
                  "mobility", MOTION, "none", "[Moves it](radio.md#moving-surfaces-and-obstacles)"),
              COUNT,
              optional(
                  "name",
                  LABEL,
                  "none",
                  "For `--set` and messages; it also seeds its random walk")));

  private NodeKeys() {}
}
