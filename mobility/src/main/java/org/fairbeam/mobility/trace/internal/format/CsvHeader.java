package org.fairbeam.mobility.trace.internal.format;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.Table;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.Words;
import org.fairbeam.mobility.trace.internal.text.Advice;
import org.fairbeam.mobility.trace.internal.text.Units;

/** Which of a table's columns holds what: as the user says, or else as the titles do. */
final class CsvHeader {
  private static final int LISTED_TITLES = 30;
  private static final int TELLING_CELLS = 100;

  /** Titles that suggest a part, but too weakly to be read as it unasked. */
  private static final Map<Part, Pattern> HINTS =
      Map.of(
          Part.TIME, Pattern.compile("(?i).*(time|stamp).*"),
          Part.X, Pattern.compile("(.*[-_. ])?[xX]([-_. (\\[A-Z].*)?|.*[a-z]X|(?i:easting.*)"),
          Part.Y, Pattern.compile("(.*[-_. ])?[yY]([-_. (\\[A-Z].*)?|.*[a-z]Y|(?i:northing.*)"),
          Part.LATITUDE, Pattern.compile("(?i).*(latitude.*|[-_. ]lat)"),
          Part.LONGITUDE, Pattern.compile("(?i).*(longitude.*|[-_. ](lon|lng|long))"));

  /** Titles of columns that say how others are to be read. */
  private static final Pattern QUALIFIER =
      Pattern.compile(
          ".*(zone|unit)s?|tz|(utc|gmt|tz)offset|dst|crs|srid|epsg|datum|ms|msec|milli(s|sec|seconds?)|nsecs?|nanosec|minutes?|hours?|(gps)?week|floor");

  final Table table;
  final List<List<String>> sample;
  private final List<Title> titles;
  private final Source source;
  private final ReadOptions options;
  private final Map<Part, String> named;
  private final Map<Part, Integer> columns = new EnumMap<>(Part.class);

  /** The columns that are read, or named in a warning, without holding a part. */
  private final Set<Integer> taken = new HashSet<>();

  private CsvHeader(Source source, Table table, ReadOptions options) {
    this.source = source;
    this.table = table;
    this.sample = table.sample();
    this.titles = Title.of(table);
    this.options = options;
    this.named = options.columns();
  }

  static CsvHeader find(Source source, ReadOptions options) throws IOException {
    CsvFinder finder = new CsvFinder(source, options.columns());
    Table table = finder.byTitles();
    table = table != null ? table : finder.byNumbers();
    if (table == null) {
      // The rows of a table that lacks the numbered columns still show what it has.
      table = new CsvFinder(source, Map.of()).byNumbers();
    }
    if (table == null || (table.titles().isEmpty() && options.columns().isEmpty())) {
      throw FormatDetector.unnamedTable(source, "");
    }
    CsvHeader header = new CsvHeader(source, table, options);
    header.assign();
    return header;
  }

  private void assign() throws TextFault {
    for (Map.Entry<Part, String> given : named.entrySet()) {
      if (!given.getValue().equals(Part.NONE)) {
        put(given.getKey(), locate(given.getValue()));
      }
    }
    boolean metres = named.containsKey(Part.X) || named.containsKey(Part.Y);
    boolean degrees = named.containsKey(Part.LATITUDE) || named.containsKey(Part.LONGITUDE);
    if (!metres && !degrees) {
      degrees =
          (candidates(Part.X).isEmpty() || candidates(Part.Y).isEmpty())
              && !(candidates(Part.LATITUDE).isEmpty() && candidates(Part.LONGITUDE).isEmpty());
    }
    List<Part> needed =
        degrees
            ? List.of(Part.TIME, Part.LATITUDE, Part.LONGITUDE)
            : List.of(Part.TIME, Part.X, Part.Y);
    for (Part part : Stream.concat(needed.stream(), Stream.of(Part.Z, Part.NODE)).toList()) {
      List<Integer> found = named.containsKey(part) ? List.of() : candidates(part);
      int index = found.isEmpty() ? -1 : part == Part.NODE ? chooseNode(found) : found.get(0);
      if (index >= 0) {
        checkUnique(part, index, found);
        put(part, index);
      }
    }
    List<Part> missing = needed.stream().filter(part -> !has(part)).toList();
    if (!missing.isEmpty()) {
      throw lacking(missing);
    }
  }

  private void put(Part part, int index) throws TextFault {
    if (columns.containsValue(index)) {
      throw error("column " + (index + 1) + " is named for two parts; give each its own");
    }
    columns.put(part, index);
  }

  private int locate(String column) throws TextFault {
    int number = Part.index(column);
    int width = width();
    if (number >= width) {
      throw error("there is no column %s, as the table has %s".formatted(column, width));
    }
    List<Integer> found = number >= 0 ? List.of(number) : where(t -> t.text().equals(column));
    found = found.isEmpty() ? where(title -> title.answersTo(column)) : found;
    if (found.size() > 1) {
      throw error("several columns are called " + Words.quote(column) + "; give its number");
    }
    if (found.isEmpty()) {
      throw error(
          "there is no column "
              + Words.quote(column)
              + (titles.isEmpty()
                  ? ", as the table has no header; give its number from 1"
                  : "; the header has " + listTitles()));
    }
    return found.get(0);
  }

  private int width() {
    return titles.isEmpty() ? sample.get(0).size() : titles.size();
  }

  private List<Integer> where(Predicate<Title> test) {
    return IntStream.range(0, titles.size()).filter(i -> test.test(titles.get(i))).boxed().toList();
  }

  /** Returns the free columns whose titles fit a part, the best first. */
  private List<Integer> candidates(Part part) {
    // Beside a width or length, a height is that of a box or a vehicle.
    boolean box = !where(t -> t.name().equals("width") || t.name().equals("length")).isEmpty();
    List<Integer> found = new ArrayList<>();
    for (String name : part.titles) {
      if (!box || !name.equals("height")) {
        // Of time and time_utc, the plain one is meant.
        List<Integer> plain = where(title -> title.name().equals(name) && title.unit().isEmpty());
        found.addAll(plain.isEmpty() ? where(title -> title.name().equals(name)) : plain);
      }
    }
    found.removeAll(columns.values());
    String timeUnit = options.timeUnit();
    if (timeUnit != null && Units.isFrameRate(timeUnit)) {
      found.sort(Comparator.comparing(i -> !titles.get(i).countsFrames()));
    }
    return found;
  }

  private void checkUnique(Part part, int index, List<Integer> found) throws TextFault {
    Title title = titles.get(index);
    for (int other : found) {
      if (other != index && titles.get(other).name().equals(title.name())) {
        throw error(
            "columns %s and %s clash; for the first use %s, and for the second %s"
                .formatted(
                    Words.quote(title.text()),
                    Words.quote(titles.get(other).text()),
                    advice(Map.of(part, Integer.toString(index + 1))),
                    advice(Map.of(part, Integer.toString(other + 1)))));
      }
    }
  }

  /** An id that never comes back numbers the rows, if another column has ids that do. */
  private int chooseNode(List<Integer> found) {
    int rows = sample.size();
    if (distinct(found.get(0), -1) < rows) {
      return found.get(0);
    }
    int time = columns.getOrDefault(Part.TIME, -1);
    for (int index : found) {
      if (distinct(index, -1) < rows && distinct(index, time) == rows) {
        return index;
      }
    }
    if (rows > 2 && named.size() >= 3 && distinct(time, -1) == rows) {
      // The user has named the other parts, and the rows fit one node.
      return -1;
    }
    return found.stream()
        .filter(i -> titles.get(i).name().matches(".+id"))
        .findFirst()
        .filter(i -> titles.get(found.get(0)).name().equals("id"))
        .orElse(found.get(0));
  }

  private long distinct(int column, int other) {
    return sample.stream()
        .map(row -> List.of(Table.cell(row, column), Table.cell(row, other)))
        .distinct()
        .count();
  }

  private TextFault lacking(List<Part> missing) {
    Map<Part, String> guess = hinted(missing);
    if (guess.isEmpty() && missing.contains(Part.X) && missing.contains(Part.Y)) {
      guess =
          hinted(
              missing.stream()
                  .map(p -> p == Part.X ? Part.LONGITUDE : p == Part.Y ? Part.LATITUDE : p)
                  .toList());
    }
    List<String> keys = missing.stream().map(part -> "'" + part.key() + "'").toList();
    return error(
        (titles.isEmpty()
                ? "the table has no header, and no column is named as %s"
                    .formatted(String.join(" or ", keys))
                : "the header has no column %s, only %s"
                    .formatted(String.join(" or ", keys), listTitles()))
            + "; "
            + (guess.isEmpty()
                ? Part.question()
                : "if the titles mean what they seem to, use " + advice(guess)));
  }

  /** Returns the one likely column for each of these parts, or nothing if one has not just one. */
  private Map<Part, String> hinted(List<Part> parts) {
    Map<Part, String> guess = new EnumMap<>(Part.class);
    for (Part part : parts) {
      Pattern hint = requireNonNull(HINTS.get(part));
      List<Integer> found = where(t -> t.text().length() < 80 && hint.matcher(t.text()).matches());
      found = found.stream().filter(i -> !columns.containsValue(i)).toList();
      if (found.size() != 1) {
        return Map.of();
      }
      guess.put(part, word(found.get(0)));
    }
    return guess;
  }

  /** Returns a column's title if a shell and YAML leave it alone, and else its number. */
  String word(int index) {
    String title = titles.isEmpty() ? "" : titles.get(index).text();
    return title.matches("[A-Za-z][\\w.]*") && !Ascii.equalsIgnoreCase(title, Part.NONE)
        ? title
        : Integer.toString(index + 1);
  }

  /** Returns the option that keeps what the user has named, apart from these changes. */
  String advice(Map<Part, String> changes) {
    Map<Part, String> all = new EnumMap<>(Part.class);
    all.putAll(named);
    all.putAll(changes);
    if (changes.containsKey(Part.LATITUDE)) {
      all.remove(Part.X);
      all.remove(Part.Y);
    }
    return Part.advice(all);
  }

  private String listTitles() {
    return Words.list(
        titles.stream().map(title -> Words.quote(title.text())).toList(), LISTED_TITLES);
  }

  private TextFault error(String cause) {
    return source.error(titles.isEmpty() ? table.line() + 1 : table.line(), cause);
  }

  /**
   * Returns how many of a part's units make a second, metre or degree: by the user's word, else by
   * the row of units, else by the title.
   */
  double scale(Part part, List<String> unitRow, boolean degrees) throws TextFault {
    Units kind = degrees ? Units.ANGLE : part.units();
    if (kind == Units.TIME && options.timeUnit() != null) {
      return options.unitsPerSecond();
    }
    if (kind == Units.LENGTH && options.lengthUnit() != null) {
      return options.unitsPerMetre();
    }
    String unit = unit(part, unitRow);
    Double scale = unit.isEmpty() ? Double.valueOf(1) : kind.find(unit);
    if (kind == Units.TIME && title(part).countsFrames() && kind.find(unit) == null) {
      String cause =
          "column %s counts frames; give their rate, in the form 25Hz, with %s"
              .formatted(label(part), Advice.set("time_unit", "RATE"));
      if (!named.containsKey(part)) {
        throw error(cause);
      }
      source.warn(table.line(), "each frame is taken as a second: " + cause, "");
      return 1;
    }
    if (scale == null && degrees && part.units() == Units.LENGTH) {
      // The user has overruled a title such as x_m.
      return 1;
    }
    Double titled = kind.find(title(part).unit());
    if (scale == null || (titled != null && !titled.equals(scale))) {
      throw error(
          "the unit %s of column %s %s; %s"
              .formatted(
                  Words.quote(unit),
                  label(part),
                  scale == null ? "is unknown" : "contradicts its title",
                  switch (kind) {
                    case TIME ->
                        "give it, in the form ms or 0.4s, with " + Advice.set("time_unit", "UNIT");
                    case LENGTH ->
                        "give it, in the form ft or 0.05m, with "
                            + Advice.set("length_unit", "UNIT");
                    case ANGLE -> "write deg or rad";
                  }));
    }
    return scale;
  }

  String unit(Part part, List<String> unitRow) {
    String below = Table.cell(unitRow, index(part));
    return below.matches("[-\\[\\]() ]*") ? title(part).unit() : below;
  }

  boolean has(Part part) {
    return columns.containsKey(part);
  }

  /** Returns a part's column from 0, or -1. */
  int index(Part part) {
    return columns.getOrDefault(part, -1);
  }

  Title title(Part part) {
    return titles.isEmpty() ? Title.of("") : titles.get(index(part));
  }

  /** Returns how messages call a part's column. */
  String label(Part part) {
    return label(index(part));
  }

  String label(int column) {
    String text = Table.cell(table.titles(), column);
    return text.isEmpty() ? Integer.toString(column + 1) : Words.quote(text);
  }

  /** Returns a column's title in lower case, without unit and punctuation. */
  String name(int column) {
    return column < titles.size() ? titles.get(column).name() : "";
  }

  /**
   * Returns whether half of a column's first cells are of a kind; others may be units or titles.
   */
  boolean holds(int column, Predicate<String> kind) {
    List<String> cells = cells(column).limit(TELLING_CELLS).toList();
    return !cells.isEmpty() && 2 * cells.stream().filter(kind).count() >= cells.size();
  }

  private Stream<String> cells(int column) {
    return sample.stream().map(row -> Table.cell(row, column)).filter(cell -> !cell.isEmpty());
  }

  boolean varies(int column) {
    return cells(column).distinct().count() > 1;
  }

  private IntStream free() {
    return IntStream.range(0, width()).filter(i -> !columns.containsValue(i) && !taken.contains(i));
  }

  /** Returns the first column that is not read yet and passes a test, or -1. */
  int firstFree(IntPredicate test) {
    return free().filter(test).findFirst().orElse(-1);
  }

  /** Notes that a column is accounted for, and returns it. */
  int take(int column) {
    taken.add(column);
    return column;
  }

  /** Lists the columns that are not read, apart from those that may change what is. */
  void warnOfUnread() {
    List<String> ignored = new ArrayList<>();
    for (int column : free().toArray()) {
      String title = Table.cell(table.titles(), column);
      boolean unit = name(column).matches(".*units?");
      if (QUALIFIER.matcher(name(column)).matches() && (unit || varies(column))) {
        source.warn(
            table.line(),
            "column %s is not read, but may change what the times or positions mean; if so, work it into them"
                .formatted(label(column)),
            "");
      } else if (!title.isEmpty()) {
        ignored.add(title);
      }
    }
    if (!ignored.isEmpty()) {
      source.warn(table.line(), "ignored columns", String.join(", ", ignored));
    }
  }
}
