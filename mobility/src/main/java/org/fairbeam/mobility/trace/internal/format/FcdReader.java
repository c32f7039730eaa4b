package org.fairbeam.mobility.trace.internal.format;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.util.Set;
import java.util.regex.Pattern;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.Words;
import org.fairbeam.mobility.trace.internal.recording.Recording;
import org.fairbeam.mobility.trace.internal.recording.Samples;
import org.fairbeam.mobility.trace.internal.text.Clock;
import org.fairbeam.mobility.trace.internal.text.XmlCursor;
import org.jspecify.annotations.Nullable;

/**
 * SUMO's floating car data. A node is present only in and between the steps that list it.
 *
 * <p>Times are seconds, {@code HH:MM:SS} or {@code D:HH:MM:SS}. A teleport without a gap is
 * interpolated. The option {@code fcd-output.geo} in the header comment declares degrees, but on a
 * network without a projection SUMO writes metres all the same.
 */
public final class FcdReader {
  public static final Format FORMAT =
      new Format(
          Format.NO_SIGNATURE,
          Set.of("time_unit", "length_unit"),
          (source, recording, options) -> new FcdReader(source, recording).read(options));

  private static final Pattern GEO_OPTION =
      Pattern.compile("fcd-output\\.geo\\s++value\\s*+=\\s*+[\"'](?i:true|1|yes|on|x)[\"']");
  static final ImmutableList<String> KINDS = ImmutableList.of("vehicle", "person", "container");

  private final Source source;
  private final Recording recording;
  private final SumoCoordinates coordinates = new SumoCoordinates();
  private double timeS = Double.NEGATIVE_INFINITY;
  private double previousTimeS = Double.NEGATIVE_INFINITY;
  private boolean declaredGeographic;

  private FcdReader(Source source, Recording recording) {
    this.source = source;
    this.recording = recording;
  }

  private void read(ReadOptions options) throws IOException {
    XmlCursor xml = new XmlCursor(source, c -> declaredGeographic |= GEO_OPTION.matcher(c).find());
    Clock clock = new Clock(source);
    xml.enterRoot("fcd-export");
    while (xml.nextChild()) {
      if (xml.name().equals("timestep")) {
        beginStep(clock.seconds(xml.required("time")));
        readNodes(xml, null);
      } else {
        skipUnknown(xml);
      }
    }
    xml.finish();
    coordinates.finish(source, recording, options, declaredGeographic);
  }

  private void beginStep(double stepS) throws TextFault {
    if (stepS < timeS) {
      throw source.error(
          "time goes backwards, from " + Words.plain(timeS) + " to " + Words.plain(stepS));
    }
    if (stepS > timeS) {
      previousTimeS = timeS;
      timeS = stepS;
    }
  }

  /** Reads the children of a step, or the riders of a vehicle, who default to its position. */
  private void readNodes(XmlCursor xml, @Nullable Vector3 carrier) throws IOException {
    while (xml.nextChild()) {
      String kind = xml.name();
      if (!KINDS.contains(kind)) {
        skipUnknown(xml);
        continue;
      }
      Samples node = recording.node(kind, xml.required("id"));
      Vector3 at = carrier != null && xml.attribute("x") == null ? carrier : position(xml);
      boolean afterGap = node.lastTimeS() < previousTimeS;
      if (afterGap) {
        node.vanish();
      }
      String speed = xml.attribute("speed");
      coordinates.note(node, afterGap, timeS, at, speed == null ? Double.NaN : Words.number(speed));
      recording.add(node, timeS, at.x(), at.y(), at.z());
      readNodes(xml, at);
    }
  }

  private Vector3 position(XmlCursor xml) throws TextFault {
    String x = xml.attribute("x");
    String y = xml.attribute("y");
    String z = xml.attribute("z");
    if (x == null || y == null) {
      throw source.error(
          "<" + xml.name() + "> lacks x or y; add both to SUMO's --fcd-output.attributes");
    }
    return new Vector3(
        source.number(x, "x"),
        source.number(y, "y"),
        z == null ? Double.NaN : source.number(z, "z"));
  }

  private void skipUnknown(XmlCursor xml) throws IOException {
    source.warn(
        source.line(), "skipped an element that is no vehicle, person or container", xml.name());
    xml.skip();
  }
}
