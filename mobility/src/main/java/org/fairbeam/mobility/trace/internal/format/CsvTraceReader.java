package org.fairbeam.mobility.trace.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.SpreadsheetText;
import org.fairbeam.mobility.internal.Table;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.Words;
import org.fairbeam.mobility.trace.internal.recording.Recording;
import org.fairbeam.mobility.trace.internal.recording.Samples;
import org.fairbeam.mobility.trace.internal.recording.TableAdvice;
import org.fairbeam.mobility.trace.internal.text.Advice;
import org.fairbeam.mobility.trace.internal.text.Units;

/** A table of samples in any order. A node is present from its first row to its last. */
public final class CsvTraceReader {
  public static final Format FORMAT =
      new Format(
          Format.NO_SIGNATURE,
          Set.of("columns", "time_unit", "length_unit", "date_format"),
          (source, recording, options) -> new CsvTraceReader(source, recording, options).read());

  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[A-Z][A-Z/0]++[!?]?");
  private static final Pattern MISSING = Pattern.compile("(?i)|nan|na|null");
  private static final Pattern WHOLE_AS_FLOAT = Pattern.compile("\\d++\\.\\d++(?:[eE]\\+?\\d++)?+");

  private final Source source;
  private final Recording recording;
  private final ReadOptions options;
  private final CsvHeader header;
  private final Table table;
  private final CsvNumbers numbers;
  private final TableTimes times;
  private final Part east;
  private final Part north;
  private final Map<Part, Double> unitsPerSi = new EnumMap<>(Part.class);
  private List<String> unitRow = List.of();
  private final Map<Part, Hemisphere> hemispheres = new EnumMap<>(Part.class);

  private CsvTraceReader(Source source, Recording recording, ReadOptions options)
      throws IOException {
    this.source = source;
    this.recording = recording;
    this.options = options;
    this.header = CsvHeader.find(source, options);
    this.table = header.table;
    this.numbers = new CsvNumbers(source, table.separator());
    this.times = new TableTimes(source, recording, header, options);
    this.east = header.has(Part.X) ? Part.X : Part.LONGITUDE;
    this.north = header.has(Part.X) ? Part.Y : Part.LATITUDE;
  }

  private void read() throws IOException {
    table.skipToRows();

    if (!table.titles().isEmpty() && !header.sample.isEmpty()) {
      unitRow = holdsUnits(header.sample.get(0)) ? header.sample.get(0) : List.of();
    }
    if (readUnits()) {
      recording.inDegrees();
      hemispheres.put(east, new Hemisphere(source, header, header.index(east), false));
      hemispheres.put(north, new Hemisphere(source, header, header.index(north), true));
    }
    for (List<String> row = table.nextOrComment(); row != null; row = table.nextOrComment()) {
      readRow(row);
    }
    numbers.finish();
    boolean unitKnown =
        options.timeUnit() != null || !header.unit(Part.TIME, aligned(unitRow)).isEmpty();
    times.finish(unitsPerSi.getOrDefault(Part.TIME, 1.0), unitKnown);
    header.warnOfUnread();
    recording.fromTable(advice());
  }

  private boolean holdsUnits(List<String> cells) {
    List<String> aligned = aligned(cells);
    List<String> units =
        Stream.of(Part.TIME, east, north).map(p -> Table.cell(aligned, header.index(p))).toList();
    return units.stream().noneMatch(CsvFinder::isData)
        && (units.stream().anyMatch(Units::isKnown)
            || units.stream().allMatch(unit -> unit.matches("-?")));
  }

  /** Between blanks, nothing marks that the ids have no unit. */
  private List<String> aligned(List<String> units) {
    List<String> cells = new ArrayList<>(units);
    if (table.separator() == Table.BLANKS
        && header.has(Part.NODE)
        && cells.size() == table.titles().size() - 1) {
      cells.add(header.index(Part.NODE), "");
    }
    return cells;
  }

  /** Returns whether the positions are degrees. */
  private boolean readUnits() throws TextFault {
    List<String> units = aligned(unitRow);
    Boolean said = options.impliedGeographic();
    boolean degrees =
        east == Part.LONGITUDE
            || (said != null ? said : Units.ANGLE.find(header.unit(east, units)) != null);
    for (Part part : List.of(Part.TIME, east, north, Part.Z)) {
      if (header.has(part)) {
        unitsPerSi.put(part, header.scale(part, units, degrees && (part == east || part == north)));
      }
    }
    return degrees;
  }

  private TableAdvice advice() {

    return new TableAdvice(
        unitsPerSi.getOrDefault(Part.TIME, 1.0),
        header.advice(Map.of(Part.NODE, Part.NONE)),
        header.advice(Map.of(Part.NODE, "N")),
        header.advice(
            Map.of(
                Part.LATITUDE, header.word(header.index(east)),
                Part.LONGITUDE, header.word(header.index(north)))));
  }

  private void readRow(List<String> cells) throws TextFault {
    if (isComment(cells.get(0), Table.filled(cells).size()) || cells.equals(unitRow)) {
      return;
    }
    String time = cell(cells, Part.TIME);
    if (!time.isEmpty() && time.equals(header.title(Part.TIME).text())) {
      source.warn("skipped a repeated header");
      return;
    }
    double timeS = times.isStamp(time) ? times.read(cells) : times.noted(number(time, Part.TIME));
    String x = cell(cells, east);
    String y = cell(cells, north);
    boolean absent = isMissing(x) && isMissing(y);
    if (absent && header.has(Part.NODE) && cell(cells, Part.NODE).isEmpty()) {
      source.warn("skipped a row that has neither node nor position");
      return;
    }
    Samples node =
        header.has(Part.NODE)
            ? recording.node("node", id(cell(cells, Part.NODE)))
            : recording.onlyNode();
    if (absent) {
      source.warn("a row has no position, so its node is absent between the rows around it");
      recording.add(node, timeS, Double.NaN, Double.NaN, Double.NaN);
      return;
    }
    String z = header.has(Part.Z) ? cell(cells, Part.Z) : "";
    recording.add(
        node,
        timeS,
        coordinate(x, east, cells),
        coordinate(y, north, cells),
        isMissing(z) ? Double.NaN : number(z, Part.Z));
  }

  private static boolean isMissing(String cell) {
    return cell.isEmpty() || (cell.charAt(0) > '9' && MISSING.matcher(cell).matches());
  }

  /** A matrix saved from MATLAB or NumPy spells node 2 as 2.0 or 2.0000000e+00. */
  private String id(String cell) {
    boolean matrix = table.titles().isEmpty() || table.separator() == Table.BLANKS;
    if (matrix && WHOLE_AS_FLOAT.matcher(cell).matches()) {
      double value = Words.number(cell);
      return value == Math.rint(value) && value < Source.MAGNITUDE ? Words.plain(value) : cell;
    }
    return SpreadsheetText.unguard(cell);
  }

  /** A full row may also start with '#' as an id, or as a spreadsheet's error such as #N/A. */
  private boolean isComment(String first, int cells) {
    if (!first.startsWith("#") || cells < (header.has(Part.NODE) ? 4 : 3)) {
      return first.startsWith("#");
    }
    if (header.index(Part.NODE) == 0 || SPREADSHEET_ERROR.matcher(first).matches()) {
      return false;
    }
    source.warn("skipped a row that is commented out");
    return true;
  }

  private String cell(List<String> cells, Part part) throws TextFault {
    int index = header.index(part);
    if (index >= cells.size()) {
      throw source.error("the row ends before column " + header.label(part));
    }
    return cells.get(index);
  }

  private double coordinate(String cell, Part part, List<String> row) throws TextFault {
    Hemisphere hemisphere = hemispheres.get(part);
    return number(hemisphere == null ? cell : hemisphere.signed(cell, row), part);
  }

  private double number(String cell, Part part) throws TextFault {
    double written = Words.number(numbers.normalise(cell));
    double value = written / unitsPerSi.getOrDefault(part, 1.0);
    if (!(Math.abs(value) <= Source.MAGNITUDE)) {
      String wanted = Double.isNaN(value) ? "a number" : "a number within the limit of 1e15";
      String remedy = part == Part.TIME ? Advice.forUnixTime(written) : "";
      throw source.error(
          "column %s needs %s, not %s".formatted(header.label(part), wanted, Words.quote(cell))
              + (remedy.isEmpty() ? "" : "; " + remedy));
    }
    return value;
  }
}
