package org.fairbeam.mobility.trace.internal.format;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.Table;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.Words;
import org.fairbeam.mobility.trace.internal.recording.Recording;
import org.fairbeam.mobility.trace.internal.recording.Samples;
import org.fairbeam.mobility.trace.internal.text.Advice;
import org.fairbeam.mobility.trace.internal.text.Clock;

/** SUMO's floating car data as a table, from SUMO itself or its xml2csv. Gaps are as in the XML. */
public final class SumoCsvReader {
  public static final Format FORMAT =
      new Format(
          head -> head.lines().limit(Table.TITLE_LINES).anyMatch(SumoCsvReader::isHeader),
          Set.of("time_unit", "length_unit"),
          (source, recording, options) -> new SumoCsvReader(source, recording).read(options));

  private static final String TIME = "timesteptime";
  private static final Pattern HEADER =
      Pattern.compile("(?i)^(?=.*timestep[_ ]time)(?=.*(?:vehicle|person|container)[_ ]x\\b)[^<]");

  /** The columns of one kind of node, each -1 if it is missing. */
  private record Kind(String name, int id, int x, int y, int z, int speed) {}

  private final Source source;
  private final Recording recording;
  private final Table table;
  private final CsvNumbers numbers;
  private final Clock clock;
  private final int timeColumn;
  private final List<Kind> kinds = new ArrayList<>();
  private final NavigableSet<Double> stepsS = new TreeSet<>();
  private final SumoCoordinates coordinates = new SumoCoordinates();

  private boolean listsEmptySteps;

  private SumoCsvReader(Source source, Recording recording) throws IOException {
    this.source = source;
    this.recording = recording;
    this.table = find(source);
    this.numbers = new CsvNumbers(source, table.separator());
    this.clock = new Clock(source);
    List<String> names = Title.of(table).stream().map(Title::name).toList();
    this.timeColumn = names.indexOf(TIME);
    for (String kind : FcdReader.KINDS) {
      int[] at =
          Stream.of("id", "x", "y", "z", "speed").mapToInt(n -> names.indexOf(kind + n)).toArray();
      if (at[0] >= 0 && at[1] >= 0 && at[2] >= 0) {
        kinds.add(new Kind(kind, at[0], at[1], at[2], at[3], at[4]));
      } else if (at[0] >= 0 || at[1] >= 0) {
        throw source.error(
            table.line(),
            "a %s needs an id, x and y; add them to SUMO's --fcd-output.attributes"
                .formatted(kind));
      }
    }
  }

  private static boolean isHeader(String line) {
    return HEADER.matcher(line).lookingAt();
  }

  private static boolean namesTheColumns(Table table) {
    return isHeader(String.join(",", table.titles()))
        && Title.of(table).stream().anyMatch(title -> title.name().equals(TIME));
  }

  private static Table find(Source source) throws TextFault {
    Table found = Table.byBestHeader(source, table -> namesTheColumns(table) ? 1 : 0);
    if (found != null) {
      return found;
    }
    throw source.error(
        1,
        "SUMO's CSV needs the columns timestep_time, vehicle_id, vehicle_x and vehicle_y; for other"
            + " tables use "
            + Advice.set("format", "csv"));
  }

  private void read(ReadOptions options) throws IOException {
    for (List<String> row = table.nextOrComment(); row != null; row = table.nextOrComment()) {
      readRow(row);
    }
    numbers.finish();
    if (!listsEmptySteps) {
      addEmptySteps();
    }
    recording.nodes().forEach(node -> node.vanishInSkipped(stepsS));
    coordinates.finish(source, recording, options, false);
  }

  /**
   * Unlike xml2csv, SUMO writes no row for a step without nodes, but its steps are equally long.
   */
  private void addEmptySteps() {
    double[] timesS = Doubles.toArray(stepsS);
    double stepS =
        IntStream.range(1, timesS.length)
            .mapToDouble(i -> timesS[i] - timesS[i - 1])
            .min()
            .orElse(0);
    for (int i = 1; i < timesS.length; i++) {
      // Times are rounded, so one step may look half as long again as another.
      if (timesS[i] - timesS[i - 1] > 1.75 * stepS) {
        source.warn(
            0,
            "steps have no row, so all nodes are absent after the time",
            Words.plain(timesS[i - 1]));
        stepsS.add(timesS[i - 1] + stepS);
      }
    }
  }

  private void readRow(List<String> cells) throws TextFault {
    if ((cells.get(0).startsWith("#") && Table.filled(cells).size() == 1)
        || holdsSumosUnits(cells)) {
      return;
    }
    String time = Table.cell(cells, timeColumn);
    if (time.equals(table.titles().get(timeColumn))) {
      source.warn("skipped a repeated header");
      return;
    }
    // Adding 0 makes -0 the same step as 0.
    double timeS = clock.seconds(time.contains(":") ? time : numbers.normalise(time)) + 0.0;
    if (stepsS.add(timeS)) {
      recording.reserve(1);
    }
    listsEmptySteps |= kinds.stream().allMatch(kind -> Table.cell(cells, kind.id).isEmpty());
    for (Kind kind : kinds) {
      String id = Table.cell(cells, kind.id);
      if (id.isEmpty() && Table.cell(cells, kind.x).isEmpty()) {
        continue;
      }
      Samples node = recording.node(kind.name, id);
      boolean level = Table.cell(cells, kind.z).isEmpty();
      Vector3 at =
          new Vector3(
              number(cells, kind.x),
              number(cells, kind.y),
              level ? Double.NaN : number(cells, kind.z));
      double speedMps = Table.number(Table.cell(cells, kind.speed));
      coordinates.note(node, false, timeS, at, speedMps);
      recording.add(node, timeS, at.x(), at.y(), at.z());
    }
  }

  private boolean holdsSumosUnits(List<String> cells) {
    return stepsS.isEmpty()
        && kinds.stream()
            .flatMap(kind -> Stream.of(timeColumn, kind.x, kind.y, kind.z))
            .allMatch(column -> Table.cell(cells, column).matches("[\\[(]?[-sm]?[\\])]?"))
        && cells.stream().noneMatch(Words::isNumber);
  }

  private double number(List<String> cells, int column) throws TextFault {
    return source.number(numbers.normalise(Table.cell(cells, column)), table.titles().get(column));
  }
}
