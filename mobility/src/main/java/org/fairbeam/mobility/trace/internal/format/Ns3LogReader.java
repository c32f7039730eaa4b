package org.fairbeam.mobility.trace.internal.format;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.Words;
import org.fairbeam.mobility.trace.internal.recording.Recording;
import org.fairbeam.mobility.trace.internal.recording.Samples;
import org.fairbeam.mobility.trace.internal.text.Advice;
import org.fairbeam.mobility.trace.internal.text.Units;
import org.jspecify.annotations.Nullable;

/**
 * The log of ns-3's {@code MobilityHelper::EnableAscii}: a line {@code now=+2e+09ns node=0
 * pos=x:y:z vel=x:y:z} for each change of course.
 */
public final class Ns3LogReader {
  public static final Format FORMAT =
      new Format(
          Ns3LogReader::hasCourses,
          Set.of("until"),
          (source, recording, options) -> new Ns3LogReader(source, recording).read(options));

  private static final Pattern COURSE =
      Pattern.compile("now=(\\S++)\\s++node=(\\S++)\\s++pos=(\\S++)(?:\\s++vel=(\\S++))?+");
  private static final Pattern TIME = Pattern.compile("([-+.\\d]++(?:[eE][-+]?\\d++)?+)([a-z]*+)");

  /** The log rounds positions and velocities to this. */
  private static final double ROUNDING = 1e-3;

  /** Newer versions print times with six digits. */
  private static final double TIME_ROUNDING = 1e-5;

  private record Course(int line, double timeS, Vector3 position, @Nullable Vector3 velocity) {}

  private final Source source;
  private final Recording recording;

  /** Each node's latest course, which a later line of the same time still replaces. */
  private final Map<Samples, Course> courses = new LinkedHashMap<>();

  private double endS;

  private Ns3LogReader(Source source, Recording recording) {
    this.source = source;
    this.recording = recording;
  }

  private static boolean hasCourses(String head) {
    return !head.startsWith("<")
        && head.lines().anyMatch(line -> COURSE.matcher(Words.trim(line)).lookingAt());
  }

  private void read(ReadOptions options) throws IOException {
    for (String line = source.nextLine(); line != null; line = source.nextLine()) {
      Matcher parts = COURSE.matcher(line);
      if (parts.matches()) {
        readCourse(parts);
      } else if (line.startsWith("now=")) {
        throw source.error(
            "a line needs now=TIME node=ID pos=X:Y:Z vel=X:Y:Z, but is " + Words.quote(line));
      } else if (!line.startsWith("#")) {
        source.warn(source.line(), "skipped a line that is no change of course", line);
      }
    }
    Double untilS = options.untilS();
    if (untilS != null && untilS < endS) {
      source.warn(
          0, "'until' has no effect, as the log goes on to " + Words.plain(endS) + " s", "");
    }
    endS = untilS == null ? endS : Math.max(endS, untilS);
    for (Map.Entry<Samples, Course> last : courses.entrySet()) {
      finish(last.getKey(), last.getValue(), untilS != null);
    }
    if (options.saysDegrees()) {
      recording.inDegrees();
    }
  }

  private void readCourse(Matcher parts) throws TextFault {
    Course course =
        new Course(
            source.line(),
            timeS(parts.group(1)),
            vector(parts.group(3), "pos"),
            parts.group(4) == null ? null : vector(parts.group(4), "vel"));
    Samples node = recording.node("node", parts.group(2));
    node.presentOutside(true, true);
    node.allowJumps();
    source.sawData();
    endS = Math.max(endS, course.timeS);
    Course before = courses.put(node, course);
    if (before == null || before.timeS == course.timeS) {
      return;
    }
    if (course.timeS < before.timeS) {
      throw source.error(
          "time goes backwards, from %s to %s s; keep each run in a file of its own"
              .formatted(Words.plain(before.timeS), Words.plain(course.timeS)));
    }
    add(node, before.line, before.timeS, before.position);
    Vector3 velocity = before.velocity;
    if (velocity != null) {
      double spanS = course.timeS - before.timeS;
      Vector3 reached = before.position.plus(velocity.times(spanS));
      double slackM =
          2 * ROUNDING * (2 + spanS) + 2 * TIME_ROUNDING * course.timeS * velocity.length();
      if (reached.distanceTo(course.position) > slackM) {
        source.warn("a node is not where its velocity led, and so jumps");
        add(node, course.line, course.timeS, reached);
      }
    }
  }

  /** The log does not say when the simulation stopped, only that it ran until the last line. */
  private void finish(Samples node, Course last, boolean endGiven) throws TextFault {
    add(node, last.line, last.timeS, last.position);
    Vector3 velocity = last.velocity;
    if (velocity != null && velocity.length() > 0) {
      if (!endGiven) {
        source.warn(
            last.line,
            "a node is still moving when the log ends, and stops then; to carry it on, give the time at which the simulation stopped with "
                + Advice.set("until", "TIME"),
            "");
      }
      if (endS > last.timeS) {
        add(node, last.line, endS, last.position.plus(velocity.times(endS - last.timeS)));
      }
    }
  }

  private void add(Samples node, int line, double timeS, Vector3 at) throws TextFault {
    recording.reserve(1);
    node.add(line, timeS, at.x(), at.y(), at.z());
  }

  private double timeS(String text) throws TextFault {
    Matcher parts = TIME.matcher(text);
    double timeS = Double.NaN;
    if (parts.matches()) {
      Double scale =
          switch (parts.group(2)) {
            case "" -> Double.valueOf(1);
            case "ps" -> Double.valueOf(1e12);
            case "fs" -> Double.valueOf(1e15);
            default -> Units.TIME.find(parts.group(2));
          };
      timeS = scale == null ? timeS : Words.number(parts.group(1)) / scale;
    }
    if (!(timeS >= 0 && timeS <= Source.MAGNITUDE)) {
      throw source.error("the time must be like +1.5e+09ns or +1.5s, not " + Words.quote(text));
    }
    return timeS;
  }

  private Vector3 vector(String text, String what) throws TextFault {
    List<String> parts = Splitter.on(':').limit(4).splitToList(text);
    if (parts.size() != 3) {
      throw source.error(what + " must be X:Y:Z, not " + Words.quote(text));
    }
    return new Vector3(
        source.number(parts.get(0), what),
        source.number(parts.get(1), what),
        source.number(parts.get(2), what));
  }
}
