package org.fairbeam.mobility.trace.internal.format;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.Table;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.Words;
import org.fairbeam.mobility.trace.GeoPoint;
import org.fairbeam.mobility.trace.internal.recording.Recording;
import org.fairbeam.mobility.trace.internal.recording.Samples;
import org.fairbeam.mobility.trace.internal.text.Clock;

/**
 * One node's track as GeoLife and OziExplorer write it: six lines of header, then rows of {@code
 * latitude,longitude,break,feet,days,date,time}.
 */
public final class PltReader {
  public static final Format FORMAT =
      new Format(
          PltReader::hasHeader,
          Set.of(),
          (source, recording, options) -> new PltReader(source, recording).read());

  private static final Splitter FIELDS = Splitter.on(',').trimResults().limit(9);

  private static final Pattern ISO_DAY = Pattern.compile("\\d{4}[-/]\\d\\d?[-/]\\d\\d?");
  private static final int HEADER_LINES = 6;
  private static final double NO_ALTITUDE_FT = -777;
  private static final double FOOT_M = 0.3048;

  private final Source source;
  private final Recording recording;
  private final Clock clock;
  private final Fixes fixes;

  private PltReader(Source source, Recording recording) {
    this.source = source;
    this.recording = recording;
    this.clock = new Clock(source);
    this.fixes = new Fixes(source, recording);
  }

  private static boolean hasHeader(String head) {
    return head.lines()
        .map(line -> CharMatcher.whitespace().collapseFrom(Words.trim(line), ' '))
        .filter(line -> !line.isEmpty())
        .limit(4)
        .anyMatch(line -> Ascii.toLowerCase(line).startsWith("altitude is in feet"));
  }

  private void read() throws IOException {
    int count = hasHeader(source.head()) ? 0 : HEADER_LINES;
    for (String line = source.nextLine(); line != null; line = source.nextLine()) {
      List<String> fields = FIELDS.splitToList(line);
      // A header can be a line short, if its title is blank.
      if (++count > HEADER_LINES || Words.isDay(Table.cell(fields, 5))) {
        readPoint(fields);
      } else if (count == 2 && !line.matches("(?i)WGS.?84.*|altitude.*")) {
        source.warn(source.line(), "the datum is taken as WGS 84", line);
      }
    }
    recording.inDegrees();
    recording.datedFrom(clock.first());
  }

  private void readPoint(List<String> fields) throws TextFault {
    if (fields.size() < 5) {
      throw source.error(
          "a point needs latitude, longitude, 0, altitude and day number, but has "
              + fields.size()
              + " values");
    }
    GeoPoint place =
        Samples.place(
            source,
            source.line(),
            source.number(fields.get(0), "the latitude"),
            source.number(fields.get(1), "the longitude"));
    double feet = source.number(fields.get(3), "the altitude");
    if (fields.get(2).equals("1")) {
      fixes.startSegment();
    }
    fixes.add(
        recording.onlyNode(),
        source.line(),
        timeS(fields),
        place,
        feet == NO_ALTITUDE_FT ? Double.NaN : feet * FOOT_M);
  }

  /** The date and time are exact where the day number is rounded, but only GeoLife's are ISO. */
  private double timeS(List<String> fields) throws TextFault {
    if (fields.size() >= 7 && ISO_DAY.matcher(fields.get(5)).matches()) {
      return clock.date(fields.get(5) + " " + fields.get(6));
    }
    double days = source.number(fields.get(4), "the day number");
    if (days < 0 || days > 1e6) {
      throw source.error(
          "the day number counts from 1899-12-30, and cannot be " + Words.quote(fields.get(4)));
    }
    // Seven decimals of a day, which is what OziExplorer writes, are good to a hundredth second.
    return clock.since(Clock.SERIAL_DAY_ZERO.plusMillis(10 * Math.round(days * 8_640_000)));
  }
}
