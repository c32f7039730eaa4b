package org.fairbeam.mobility.trace.internal.format;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fairbeam.mobility.internal.Words;
import org.fairbeam.mobility.trace.internal.text.Advice;
import org.fairbeam.mobility.trace.internal.text.Units;

/** What a table's column can hold, with the titles that say so in the order of preference. */
public enum Part {
  TIME(
      "time t timestamp datetime seconds timesteptime simtime unixtime epoch date"
          + " frame frameid framenumber frameno framenum frameidx frameindex"),
  NODE(
      "node nodeid user id name vehicle vehicleid userid ue ueid trackid agentid objectid personid"
          + " pedestrianid pedid deviceid droneid uavid taxiid carid vehid busid tagid trajectoryid"
          + " trajid uid agent person pedestrian ped device drone uav taxi"),
  X("x posx east"),
  Y("y posy north"),
  Z("z posz height ele elevation altitude alt"),
  LATITUDE("lat latitude"),
  LONGITUDE("lon longitude lng long"),

  /** The days of clock times, which {@link TableTimes} finds unless they are named. */
  DAY("day");

  /** In place of a title, this says that the table has no such column. */
  static final String NONE = "none";

  final ImmutableList<String> titles;

  Part(String titles) {
    this.titles = ImmutableList.copyOf(Splitter.on(' ').split(titles));
  }

  /** Returns the name by which users know this part. */
  public String key() {
    return titles.get(0);
  }

  Units units() {
    return switch (this) {
      case TIME -> Units.TIME;
      case LATITUDE, LONGITUDE -> Units.ANGLE;
      default -> Units.LENGTH;
    };
  }

  /** Returns the column that a user's word numbers from 1, counted from 0; or -1 for a title. */
  static int index(String column) {
    return column.matches("\\d{1,9}") ? Integer.parseInt(column) - 1 : -1;
  }

  static String advice(Map<Part, String> columns) {
    Map<String, String> parts = new LinkedHashMap<>();
    Maps.immutableEnumMap(columns).forEach((part, column) -> parts.put(part.key(), column));
    return Advice.columns(parts);
  }

  /** Asks for the columns of a table that does not tell them. No guess is safe to paste. */
  static String question() {
    return "give each part's column, by title or by number from 1, with "
        + advice(Map.of(TIME, "N", NODE, "N", X, "N", Y, "N"))
        + "; for degrees name lat and lon, and for a single node leave out node";
  }

  /** Checks the columns that a user has named. */
  public static Map<Part, String> parse(Map<String, String> named) {
    Map<Part, String> columns = new EnumMap<>(Part.class);
    named.forEach(
        (key, text) -> {
          Part part = of(key);
          String column = Words.trim(text);
          checkArgument(
              !column.isEmpty() && !column.matches("0+|-\\d+"),
              "%s needs a column's title, or its number from 1",
              part.key());
          checkArgument(
              !column.equals(NONE) || part == NODE || part == Z || part == DAY,
              "only node, z and day can be none");
          checkArgument(columns.put(part, column) == null, "%s is named twice", part.key());
        });
    checkArgument(
        !(columns.containsKey(X) || columns.containsKey(Y))
            || !(columns.containsKey(LATITUDE) || columns.containsKey(LONGITUDE)),
        "name either x and y, or lat and lon");
    return Maps.immutableEnumMap(columns);
  }

  private static Part of(String key) {
    String word = Ascii.toLowerCase(Words.trim(key));
    return Arrays.stream(values())
        .filter(part -> part.key().equals(word) || Ascii.equalsIgnoreCase(part.name(), word))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Words.quote(key)
                        + " is no part of a trace; use time, node, x, y, z, lat, lon, day"));
  }
}
