package org.fairbeam.mobility.trace.internal.format;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.Words;
import org.fairbeam.mobility.trace.internal.recording.Recording;
import org.fairbeam.mobility.trace.internal.recording.Samples;

/**
 * ns-2 movement statements. Lines about other things are counted; broken movement is an error.
 *
 * <p>Statements are sorted by time, which for a {@code setdest} is the departure. Untimed positions
 * apply at the start, which is 0 or a node's first negative time, and a missing coordinate is 0.
 * Four numbers are {@code x y z speed}, from BonnMotion in 3D, or {@code x y speed status}, from
 * its DisasterArea model; a height or a fractional fourth number shows the first.
 */
public final class Ns2Reader {
  public static final Format FORMAT =
      new Format(
          Ns2Reader::hasStatements,
          Set.of("dimensions", "time_unit", "length_unit"),
          (source, recording, options) -> new Ns2Reader(source, recording, options).read());

  private static final Pattern STATEMENT =
      Pattern.compile(
          "(?:\\\\?\\$\\w++(?:\\([^)]*+\\))?+\\s++(?:at|set|set-dist)|set\\s++god_)\\s");
  private static final Pattern NODE = Pattern.compile("\\\\?\\$(\\w++)\\((.+)\\)");
  private static final Pattern NAME = Pattern.compile("# node (\\d{1,9}) is '(\\P{Cc}+)'");
  private static final int LINE_CHARS = 1 << 16;
  private static final List<String> AXES = List.of("X_", "Y_", "Z_");

  private final Source source;
  private final Recording recording;
  private final Map<Samples, Ns2Node> nodes = new LinkedHashMap<>();
  private final ReadOptions options;
  private final double unitsPerSecond;
  private int firstLongSetdest;
  private boolean seemsSolid;

  private Ns2Reader(Source source, Recording recording, ReadOptions options) {
    this.options = options;
    this.unitsPerSecond = options.unitsPerSecond();
    this.source = source;
    this.recording = recording;
  }

  private static boolean hasStatements(String head) {
    return !head.startsWith("<")
        && head.lines().anyMatch(line -> STATEMENT.matcher(Words.trim(line)).lookingAt());
  }

  private void read() throws IOException {
    int dimensions = options.dimensions();
    for (String line = source.nextLine(); line != null; line = source.nextLine()) {
      if (line.length() > LINE_CHARS) {
        throw source.error("the line is longer than the limit of " + LINE_CHARS + " characters");
      }
      if (line.startsWith("# node ")) {
        Matcher comment = NAME.matcher(line);
        if (comment.matches()) {
          recording.name(comment.group(1), comment.group(2));
        }
      }
      for (List<String> words : statements(line)) {
        readStatement(words, line);
      }
    }
    if (firstLongSetdest > 0 && dimensions == 0 && !seemsSolid) {
      throw source.error(
          firstLongSetdest,
          "a setdest with four numbers is 'x y z speed' in 3D but 'x y speed status' from"
              + " DisasterArea; set 'dimensions' to 3 or 2");
    }
    if (firstLongSetdest > 0 && dimensions == 2) {
      source.warn(firstLongSetdest, "ignored the fourth number of setdest, as a status", "");
    }
    for (Iterator<Ns2Node> each = nodes.values().iterator(); each.hasNext(); each.remove()) {
      each.next().replay(dimensions != 2);
    }
    // Speeds are per second whatever the times count, so those were converted before the replay.
    options.withUnits(null, options.lengthUnit()).describe(recording);
  }

  /** Splits at blanks, quotes and semicolons. Within an id's brackets, '#' starts no comment. */
  private static List<List<String>> statements(String line) {
    List<List<String>> statements = new ArrayList<>();
    List<String> words = new ArrayList<>();
    boolean inId = false;
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : '#';
      inId = i < line.length() && (c == '(' || (inId && c != ')'));
      if (inId || !("#;\"{}".indexOf(c) >= 0 || CharMatcher.whitespace().matches(c))) {
        continue;
      }
      if (i > start) {
        words.add(line.substring(start, i));
      }
      start = i + 1;
      if ((c == '#' || c == ';') && !words.isEmpty()) {
        statements.add(words);
        words = new ArrayList<>();
      }
      if (c == '#') {
        break;
      }
    }
    return statements;
  }

  private void readStatement(List<String> all, String line) throws TextFault {
    boolean timed = all.size() > 3 && all.get(1).equals("at");
    List<String> words = timed ? all.subList(3, all.size()) : all;
    if (timed && CharMatcher.is('"').countIn(line) == 1) {
      throw source.error("a quote is not closed; the line may be cut short");
    }
    String verb = words.size() > 1 ? words.get(1) : "";
    if (verb.equals("set-dist") || verb.equals("god_")) {
      source.sawData();
      return;
    }
    Matcher name = NODE.matcher(words.get(0));
    int axis = verb.equals("set") && words.size() > 2 ? AXES.indexOf(words.get(2)) : -1;
    if (!name.matches() || (axis < 0 && !verb.equals("setdest"))) {
      source.warn(source.line(), "skipped a line that is not a node's 'set' or 'setdest'", line);
      return;
    }

    double timeS = timed ? source.number(all.get(2), "the time") / unitsPerSecond : 0;

    Ns2Node node =
        nodes.computeIfAbsent(
            recording.node(name.group(1), name.group(2)),
            samples -> new Ns2Node(source, recording, samples, options));
    recording.reserve(1);
    if (axis < 0) {
      node.setdest(timeS, destination(words.subList(2, words.size())));
      return;
    }
    if (words.size() != 4) {
      throw source.error("'set " + words.get(2) + "' needs one number");
    }
    double value = source.number(words.get(3), words.get(2));
    seemsSolid |= axis == 2 && value != 0;
    if (timed) {
      node.jump(timeS, axis, value);
    } else {
      node.start(axis, value);
    }
  }

  private double[] destination(List<String> words) throws TextFault {
    if (words.size() != 3 && words.size() != 4) {
      throw source.error("setdest needs x, y and a speed, but has " + words.size() + " values");
    }
    double[] numbers = new double[words.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = source.number(words.get(i), "a value of setdest");
    }
    if (numbers.length == 4) {
      firstLongSetdest = firstLongSetdest == 0 ? source.line() : firstLongSetdest;
      // A status is a small whole number.
      seemsSolid |= numbers[3] != Math.rint(numbers[3]);
    }
    return numbers;
  }
}
