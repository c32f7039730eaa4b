package org.fairbeam.mobility.trace.internal.format;

import java.util.Map;
import org.fairbeam.mobility.trace.GeoPoint;
import org.fairbeam.mobility.trace.internal.recording.Recording;
import org.fairbeam.mobility.trace.internal.text.DayOrder;
import org.fairbeam.mobility.trace.internal.text.Units;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a trace.
 *
 * @param dimensions 2 or 3, or 0 if the reader is to find out
 * @param geographic whether x and y are longitude and latitude, or null to find out
 * @param origin the place that becomes x = y = 0, or null for the first sample
 * @param columns the title or number of a table's column, for some of its parts
 * @param timeUnit as {@link Units#parse} reads it, or null for the file's own
 * @param lengthUnit likewise
 * @param dayOrder of a table's dates, or null to find out
 * @param untilS when the simulation that wrote an ns-3 log stopped, or null for its last line
 */
public record ReadOptions(
    int dimensions,
    @Nullable Boolean geographic,
    @Nullable GeoPoint origin,
    Map<Part, String> columns,
    @Nullable String timeUnit,
    @Nullable String lengthUnit,
    @Nullable DayOrder dayOrder,
    @Nullable Double untilS) {
  public static final ReadOptions NONE =
      new ReadOptions(0, null, null, Map.of(), null, null, null, null);

  public ReadOptions withDimensions(int given) {
    return new ReadOptions(
        given, geographic, origin, columns, timeUnit, lengthUnit, dayOrder, untilS);
  }

  public ReadOptions withPlace(@Nullable Boolean degrees, @Nullable GeoPoint place) {
    return new ReadOptions(
        dimensions, degrees, place, columns, timeUnit, lengthUnit, dayOrder, untilS);
  }

  public ReadOptions withColumns(Map<Part, String> given) {
    return new ReadOptions(
        dimensions, geographic, origin, given, timeUnit, lengthUnit, dayOrder, untilS);
  }

  public ReadOptions withUnits(@Nullable String time, @Nullable String length) {
    return new ReadOptions(dimensions, geographic, origin, columns, time, length, dayOrder, untilS);
  }

  public ReadOptions withTimes(@Nullable DayOrder order, @Nullable Double endS) {
    return new ReadOptions(
        dimensions, geographic, origin, columns, timeUnit, lengthUnit, order, endS);
  }

  /** Returns {@link #geographic} for SUMO's files and tables, where an origin implies it. */
  @Nullable Boolean impliedGeographic() {
    return (geographic == null && origin != null) ? Boolean.TRUE : geographic;
  }

  boolean saysDegrees() {
    return Boolean.TRUE.equals(geographic);
  }

  /** Passes on the units, for a format that says nothing of its own. */
  void describe(Recording recording) {
    recording.inUnits(unitsPerSecond(), unitsPerMetre());
    if (saysDegrees()) {
      recording.inDegrees();
    }
  }

  double unitsPerSecond() {
    return timeUnit == null ? 1 : Units.TIME.parse(timeUnit);
  }

  double unitsPerMetre() {
    return lengthUnit == null ? 1 : Units.LENGTH.parse(lengthUnit);
  }
}
