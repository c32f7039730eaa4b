package org.fairbeam.mobility.internal;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table saved as text: title lines, perhaps a header, then rows with one separator between their
 * cells. Traces, channels, states and phases are read through it. Their readers say what a header
 * or a number looks like; this class finds the table in the start of the text and goes through its
 * rows.
 *
 * @param line the header's or, without one, the last line with text above the rows, or 0
 * @param titles the header's cells, or none
 */
public record Table(Source source, int line, char separator, List<String> titles) {
  /** Stands for any run of spaces and tabs. */
  public static final char BLANKS = ' ';

  /** A comma comes late, as it may be a decimal mark, and blanks last, as cells may hold them. */
  public static final ImmutableList<Character> SEPARATORS = Lists.charactersOf(";\t|, ");

  /** How far down a header is looked for. */
  public static final int TITLE_LINES = 100;

  private static final int LONGEST_HEADER = 1 << 16;
  private static final int SAMPLE_ROWS = 2000;
  private static final int MAX_BYTES = 1 << 30;
  private static final CharMatcher NOT_SPACE = Words.SPACE.negate();
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');
  private static final Pattern QUOTED_OR_WORD = Pattern.compile("\"(?:[^\"]++|\"\")*+\"|\\S++");

  /** A comment, but not a spreadsheet's error such as {@code #REF!}. */
  private static final Pattern COMMENT = Pattern.compile("\\s*#(?!N/A|[A-Z/0]+[!?])|%|sep=");

  /** Makes something of a file's text. */
  @FunctionalInterface
  public interface Parser<T> {
    T parse(Source source) throws IOException;
  }

  /** Reads a file that can only be a table, of up to 1 GiB. */
  public static <T> T read(Path file, Parser<T> parser) throws IOException {
    try (Reader text = TextInput.open(file, MAX_BYTES)) {
      Source source = new Source(file.toString(), text, MAX_BYTES, MAX_BYTES);
      int binary = Iterables.indexOf(source.headLines(), line -> line.indexOf('\0') >= 0);
      if (binary >= 0) {
        throw source.error(binary + 1, "this is binary data, not a table of text");
      }
      return parser.parse(source);
    }
  }

  /**
   * Tries each of the first lines as a header, with each separator, and returns the table that is
   * worth most; or null if all are worth 0. Of equal ones the first counts.
   */
  public static @Nullable Table byBestHeader(Source source, ToIntFunction<Table> worth) {
    List<String> lines = source.headLines();
    Table best = null;
    int most = 0;
    for (int line = 1; line <= Math.min(lines.size(), TITLE_LINES); line++) {
      String text = lines.get(line - 1);
      if (text.length() > LONGEST_HEADER || text.chars().noneMatch(Table::spellsAWord)) {
        continue;
      }
      for (char separator : SEPARATORS) {
        Table table = under(source, line, separator);
        int value = worth.applyAsInt(table);
        if (value > most || (value == most && best != null && best.yieldsTo(table))) {
          best = table;
          most = value;
        }
      }
    }
    return best == null ? null : new Table(source, best.line, best.rowSeparator(), best.titles);
  }

  private static boolean spellsAWord(int c) {
    return Character.isLetter(c) && c != 'e' && c != 'E';
  }

  /** A comment gives way to a later header, but not to its own repetition among the rows. */
  private boolean yieldsTo(Table later) {
    return line < later.line
        && isCommented()
        && (!later.isCommented()
            || source.headLines().subList(line, later.line).stream().noneMatch(Table::isRow));
  }

  /** Returns the table under the first line that has the right titles, like those of an example. */
  public static Table byHeader(Source source, Predicate<List<String>> right, String example)
      throws TextFault {
    Table table = byBestHeader(source, t -> !t.isProse() && right.test(t.titles) ? 1 : 0);
    if (table == null) {
      throw source.error(0, "found no header; start the file with " + example);
    }
    return table;
  }

  /** Returns all lines as a table. The last row shows the separator, as it is surely no heading. */
  public static Table byLastRow(Source source, Predicate<String> isNumber) {
    for (String row : Lists.reverse(source.headLines())) {
      char separator = separatorOf(row, isNumber);
      if (hasDigits(row) && split(row, separator).size() > 1) {
        return new Table(source, 0, separator, List.of());
      }
    }
    return new Table(source, 0, ',', List.of());
  }

  /** Returns the mark that gives a line most numbers, or blanks if there is no such mark. */
  private static char separatorOf(String text, Predicate<String> isNumber) {
    char best = BLANKS;
    long most = -1;
    for (char mark : SEPARATORS) {
      long numbers = mark != BLANKS && holds(text, mark) ? count(split(text, mark), isNumber) : -1;
      best = numbers > most ? mark : best;
      most = Math.max(most, numbers);
    }
    // A mark that sets off no number, among words that are mostly numbers, is part of a label.
    List<String> words = most == 0 ? split(text, BLANKS) : List.of();
    return 2 * count(words, isNumber) > words.size() ? BLANKS : best;
  }

  private static long count(List<String> cells, Predicate<String> test) {
    return cells.stream().filter(test).count();
  }

  /** A header that was typed in above a table need not share its separator. */
  private char rowSeparator() {
    String row = rows().filter(Table::hasDigits).findFirst().orElse("");
    // A comma in that row may be a decimal mark.
    String others = separator == BLANKS || !holds(row, separator) ? " ;\t|," : ";\t";
    for (char other : (separator + others).toCharArray()) {
      List<String> cells = cells(row, other);
      if (holds(row, other)
          && cells.size() == titles.size()
          && count(cells, Table::isNumber) >= 2) {
        return other;
      }
    }
    return separator;
  }

  private static boolean holds(String text, char separator) {
    if (separator != BLANKS) {
      return text.indexOf(separator) >= 0;
    }
    // A blank after a comma or semicolon only pads it.
    int blank = Words.SPACE.indexIn(text, Math.max(NOT_SPACE.indexIn(text), 0));
    return blank > 0 && ",;".indexOf(text.charAt(blank - 1)) < 0;
  }

  private static boolean hasDigits(String text) {
    return !isComment(text) && DIGIT.matchesAnyOf(text);
  }

  private static boolean isComment(String text) {
    return COMMENT.matcher(text).lookingAt();
  }

  /** Returns whether a line is neither blank nor starts with '#'. */
  public static boolean isRow(String text) {
    String trimmed = Words.trim(text);
    return !trimmed.isEmpty() && !trimmed.startsWith("#");
  }

  /** Returns whether the header starts with '#'. */
  public boolean isCommented() {
    return !isRow(source.headLines().get(line - 1));
  }

  private boolean isProse() {
    String text = source.headLines().get(line - 1);
    return isComment(text) || (separator == BLANKS && CharMatcher.anyOf(",;").matchesAnyOf(text));
  }

  /** Takes a line as the header. Between blanks, a unit in brackets stays with its title. */
  public static Table under(Source source, int line, char separator) {
    String text = source.headLines().get(line - 1);
    List<String> titles = new ArrayList<>();
    for (String cell : split(CharMatcher.anyOf("#% ").trimLeadingFrom(text), separator)) {
      int last = titles.size() - 1;
      if (separator == BLANKS && last >= 0 && (cell.startsWith("(") || cell.startsWith("["))) {
        titles.set(last, titles.get(last) + " " + cell);
      } else {
        titles.add(cell);
      }
    }
    return new Table(source, line, separator, titles);
  }

  /** Returns the first rows as text, without using them up. */
  public Stream<String> rows() {
    return source.headLines().stream().skip(line).filter(Table::isRow);
  }

  /** Returns the cells of the first rows, without using them up. */
  public List<List<String>> sample() {
    return rows().limit(SAMPLE_ROWS).map(this::cells).toList();
  }

  /** Splits a row. One that lacks the separator altogether was typed in, and may have another. */
  private List<String> cells(String row) {
    boolean typed = !holds(row, separator) && !isComment(row) && !isNumber(row);
    return cells(row, typed ? separatorOf(row, Table::isNumber) : separator);
  }

  /** Splits a row so. The blanks within a date and time separate nothing if they share a title. */
  public List<String> cells(String row, char at) {
    List<String> cells = split(row, at);
    if (at != BLANKS) {
      return cells;
    }
    cells = joined(cells, (clock, next) -> clock.contains(":") && Words.isAmOrPm(next));
    return joined(cells, (day, next) -> next.contains(":") && Words.isDay(day));
  }

  private List<String> joined(List<String> cells, BiPredicate<String, String> belongTogether) {
    if (titles.isEmpty() || cells.size() <= titles.size()) {
      return cells;
    }
    List<String> joined = new ArrayList<>();
    for (String cell : cells) {
      int last = joined.size() - 1;
      if (last >= 0 && belongTogether.test(joined.get(last), cell)) {
        joined.set(last, joined.get(last) + " " + cell);
      } else {
        joined.add(cell);
      }
    }
    return joined;
  }

  /**
   * Returns a line's trimmed cells, or none if a quote is left open. FastCSV, started anew for each
   * line, made a large trace with quotes a third slower.
   */
  public static List<String> split(String text, char separator) {
    if (separator == BLANKS) {
      return words(text);
    }
    List<String> cells = new ArrayList<>();
    int start = 0;
    int quotes = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : separator;
      // Only a cell that starts with a quote is quoted.
      if (c == '"' && (quotes > 0 || NOT_SPACE.indexIn(text, start) == i)) {
        quotes++;
      } else if (c == separator && quotes % 2 == 0) {
        cells.add(unquote(Words.trim(text.substring(start, i))));
        start = i + 1;
        quotes = 0;
      }
    }
    return quotes == 0 ? cells : List.of();
  }

  private static List<String> words(String text) {
    if (text.indexOf('"') >= 0 && isRow(text)) {
      return QUOTED_OR_WORD.matcher(text).results().map(word -> unquote(word.group())).toList();
    }
    List<String> words = new ArrayList<>();
    for (String word : Words.SPLITTER.split(text)) {
      if (word.charAt(0) == '#' && isComment(word)) {
        break;
      }
      words.add(word);
    }
    return words;
  }

  private static String unquote(String cell) {
    return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
        ? Words.trim(cell.substring(1, cell.length() - 1).replace("\"\"", "\""))
        : cell;
  }

  /** Returns a row's cell, or "" if the row is too short or the index negative. */
  public static String cell(List<String> row, int index) {
    return index >= 0 && index < row.size() ? row.get(index) : "";
  }

  /** Returns a row without the empty cells at its end. */
  public static List<String> filled(List<String> row) {
    int size = row.size();
    while (size > 0 && row.get(size - 1).isEmpty()) {
      size--;
    }
    return row.subList(0, size);
  }

  /** Returns a cell's number, or NaN. A comma that is left in a cell is a decimal one. */
  public static double number(String cell) {
    double value = Words.number(cell.replace(',', '.'));
    return value == 0 && cell.startsWith("-") ? -0.0 : value;
  }

  public static boolean isNumber(String cell) {
    return !Double.isNaN(number(cell));
  }

  /** Moves past the header, and warns of the title lines above it. */
  public void skipToRows() throws IOException {
    for (String text; source.line() < line && (text = source.nextLine()) != null; ) {
      boolean header = source.line() >= line && !titles.isEmpty();
      if (!header && !text.startsWith("#") && !text.startsWith("sep=")) {
        source.warn(
            source.line(),
            "skipped a line above the " + (titles.isEmpty() ? "table" : "header"),
            text);
      }
    }
  }

  /** Returns the next row up to its last filled cell, past comments; or null at the end. */
  public @Nullable List<String> next() throws IOException {
    List<String> cells = next(Table::isComment, filled(titles).size());
    return cells == null ? null : filled(cells);
  }

  /** Returns the next row with all its cells, for a reader that tells comments by their cells. */
  public @Nullable List<String> nextOrComment() throws IOException {
    return next(text -> false, titles.size());
  }

  private @Nullable List<String> next(Predicate<String> skipped, int width) throws IOException {
    skipToRows();
    for (String text; (text = source.nextUntrimmedLine()) != null; ) {
      if (skipped.test(text)) {
        continue;
      }
      List<String> cells = cells(text);
      if (cells.isEmpty() && text.contains("\"") && !isComment(text)) {
        throw source.error("a quoted value runs past the end of its line; close the quote");
      }
      int filled = filled(cells).size();
      if (filled > width && width > 0 && !isComment(text)) {
        throw misfit(filled);
      }
      if (filled > 0) {
        return cells;
      }
    }
    return null;
  }

  /** Returns the current line as split at each mark that it holds, since a heading may use any. */
  public List<List<String>> splitAtEachMark() {
    return SEPARATORS.stream()
        .filter(mark -> mark != BLANKS)
        .map(mark -> filled(split(source.lineText(), mark)))
        .filter(cells -> cells.size() > 1)
        .toList();
  }

  /** Returns the error for the current row, whose cells do not match the header's. */
  public TextFault misfit(int cells) {
    return source.error(
        "this row has %s cells and the header %s; %s"
            .formatted(
                cells,
                filled(titles).size(),
                cells < titles.size()
                    ? "check the separators and decimal points"
                    : separator == ','
                        ? "decimal commas need ';' between values"
                        : "give each column a title, and quote values that hold the separator"));
  }
}
