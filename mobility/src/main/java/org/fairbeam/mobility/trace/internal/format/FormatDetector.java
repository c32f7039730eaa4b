package org.fairbeam.mobility.trace.internal.format;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.Table;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.Words;
import org.fairbeam.mobility.trace.TraceFormat;
import org.fairbeam.mobility.trace.internal.text.Advice;

/** Tells a trace's format from the start of its text: by a signature, or else by its shape. */
public final class FormatDetector {
  private static final int LINES = 2000;

  /** No simulation lasts three years, but Unix times are longer. */
  private static final double LONGEST_S = 1e8;

  private static final Pattern NMEA =
      Pattern.compile("\\$(?:G[A-Z]|BD)(?:GGA|RMC|GLL|GNS)\"?[,;\\t]");

  private FormatDetector() {}

  public static TraceFormat detect(
      Source source, Function<TraceFormat, Format> definitions, ReadOptions options)
      throws IOException {
    String head = Words.trim(source.head());
    if (head.isEmpty()) {
      throw source.error(0, "the file is empty, or starts with a great deal of blank space");
    }
    if (head.startsWith("PAR1") || head.indexOf('\0') >= 0) {
      throw source.error(0, "the file is not text; of compressed files, only gzip is read");
    }
    // A table or a GPX file may quote the sentences that it was made from.
    if (NMEA.matcher(head).find()
        && !head.startsWith("<")
        && new CsvFinder(source, Map.of()).byTitles() == null) {
      throw source.error(
          0,
          "this is an NMEA log, whose positions are degrees and minutes; convert it to GPX, as with gpsbabel -i nmea -f LOG -o gpx -F track.gpx");
    }
    boolean named = !options.columns().isEmpty();
    for (TraceFormat format : TraceFormat.values()) {
      if (definitions.apply(format).signature().test(head)) {
        return format == TraceFormat.SUMO_CSV && named ? TraceFormat.CSV : format;
      }
    }
    if (head.startsWith("<")) {
      // Any other root is named by the reader, which knows its line.
      return TraceFormat.SUMO_FCD;
    }
    if (named || new CsvFinder(source, Map.of()).byTitles() != null) {
      return TraceFormat.CSV;
    }
    List<List<String>> rows =
        head.lines().filter(Table::isRow).limit(LINES).map(l -> Words.of(l).toList()).toList();
    if (!rows.isEmpty() && Words.isNumber(rows.get(0).get(0))) {
      return head.startsWith("#3D") ? TraceFormat.BONNMOTION : numeric(source, rows);
    }
    throw unnamedTable(source, "");
  }

  /** Returns the error for a text whose parts have no known names, with its first row. */
  static TextFault unnamedTable(Source source, String otherwise) throws IOException {
    List<String> lines = source.headLines().stream().map(Words::trim).toList();
    Table table = new CsvFinder(source, Map.of()).byNumbers();
    int above = table == null ? 0 : table.titles().isEmpty() ? table.line() : table.line() - 1;
    String first = lines.stream().skip(above).filter(Table::isRow).findFirst().orElse("");
    int line = lines.indexOf(first) + 1;
    String shown = Words.quoteRow(CharMatcher.whitespace().collapseFrom(first, ' '));

    if (table == null) {
      return source.error(
          line,
          "cannot tell the format from %s; the formats are %s, and a table needs a header such as"
                  .formatted(
                      shown,
                      Arrays.stream(TraceFormat.values())
                          .map(TraceFormat::id)
                          .collect(Collectors.joining(", ")))
              + " time,node,x,y");
    }
    return source.error(
        line,
        (table.titles().isEmpty()
                ? "the table has no header, and starts with "
                : "no known titles are in ")
            + shown
            + "; it needs a header such as 'time node x y', or else "
            + Part.question()
            + otherwise);
  }

  /** BonnMotion and the ONE are both rows of numbers, and short files can fit either. */
  private static TraceFormat numeric(Source source, List<List<String>> rows) throws IOException {
    int width = rows.get(0).size();
    List<List<String>> body = rows.subList(1, rows.size());
    if (body.isEmpty()) {
      return TraceFormat.BONNMOTION;
    }
    if (width == 7 && body.get(0).stream().skip(1).anyMatch(word -> word.contains(","))) {
      return TraceFormat.ONE;
    }
    // The last line of a file may be cut short.
    List<List<String>> whole = rows.size() > 3 ? rows.subList(0, rows.size() - 1) : rows;
    if (width > 2 && whole.stream().allMatch(row -> row.size() == width)) {
      return rectangular(source, whole, rows.get(rows.size() - 1).size() > width);
    }
    if ((width != 6 && width != 8) || body.get(0).size() < 4) {
      return TraceFormat.BONNMOTION;
    }
    if (body.stream().allMatch(row -> row.size() == 4) && idsReturn(body)) {
      // The ONE never checks its header, so some are all zeros.
      return TraceFormat.ONE;
    }
    List<double[]> numbers = numbers(rows);
    if (!BonnMotionReader.fits(numbers, 2) && !BonnMotionReader.fits(numbers, 3)) {
      boolean oneLike = body.get(0).size() <= 5 || !Words.isNumber(body.get(0).get(1));
      return oneLike || idsReturn(body) ? TraceFormat.ONE : TraceFormat.BONNMOTION;
    }
    double[] box = numbers.get(0);
    if (numbers.stream().skip(1).allMatch(row -> row.length <= 5 && inside(row, box))) {
      if (idsReturn(body)) {
        return TraceFormat.ONE;
      }
      throw source.error(
          1,
          "the file fits both bonnmotion and one; use "
              + Advice.set("format", "bonnmotion")
              + " or "
              + Advice.set("format", "one"));
    }
    return TraceFormat.BONNMOTION;
  }

  /** Rows of one width are most often a plain table, whose columns no one can tell. */
  private static TraceFormat rectangular(Source source, List<List<String>> rows, boolean widerEnd)
      throws IOException {
    List<double[]> numbers = numbers(rows);
    double[] box = numbers.get(0);
    boolean bounds = box.length == 6 || box.length == 8;
    List<List<String>> body = rows.subList(1, rows.size());
    if (bounds
        && idsReturn(body)
        && (Arrays.stream(box).allMatch(bound -> bound == 0)
            || numbers.stream().skip(1).allMatch(row -> inside(row, box)))) {
      return TraceFormat.ONE;
    }
    boolean fromZero = numbers.stream().allMatch(row -> row[0] == 0);
    boolean fits = false;
    for (int dimensions = 2; dimensions <= 3; dimensions++) {
      int last = box.length - dimensions - 1;
      if (BonnMotionReader.fits(numbers, dimensions)) {
        fits = true;
        // Nodes start at 0, or at least end together; a table's rows follow each other in time.
        boolean together =
            last > 0
                && !idsReturn(rows)
                && (rows.size() == 2
                    || numbers.stream().allMatch(row -> row[last] == box[last])
                    || 2 * numbers.stream().filter(row -> row[0] == 0).count() > rows.size());
        if ((fromZero || together || widerEnd) && box[last] < LONGEST_S) {
          return TraceFormat.BONNMOTION;
        }
      }
    }
    if (fromZero
        && box.length % 3 == 0
        && Arrays.stream(box).noneMatch(Double::isNaN)
        && numbers.stream().flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN)) {
      // The reader names the broken number.
      return TraceFormat.BONNMOTION;
    }
    throw unnamedTable(
        source,
        (fits && box.length > 4) || (fromZero && (box.length % 3 == 0 || box.length % 4 == 0))
            ? "; only if each line is a node's whole path, use "
                + Advice.set("format", "bonnmotion")
            : "");
  }

  private static List<double[]> numbers(List<List<String>> rows) {
    return rows.stream().map(row -> row.stream().mapToDouble(Words::number).toArray()).toList();
  }

  /** Returns whether a row is the ONE's 'time id x y', with or without z, within its header. */
  private static boolean inside(double[] row, double[] box) {
    return row.length >= 4
        && row[0] >= box[0]
        && row[0] <= box[1]
        && row[2] >= box[2]
        && row[2] <= box[3]
        && row[3] >= box[4]
        && row[3] <= box[5];
  }

  /** Returns whether a value of the second column comes back at another time, as an id does. */
  private static boolean idsReturn(List<List<String>> rows) {
    Map<String, String> firstTimes = new HashMap<>();
    return rows.stream()
        .filter(row -> row.size() >= 4)
        .anyMatch(
            row -> !firstTimes.computeIfAbsent(row.get(1), id -> row.get(0)).equals(row.get(0)));
  }
}
