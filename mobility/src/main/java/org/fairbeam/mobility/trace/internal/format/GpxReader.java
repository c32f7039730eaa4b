package org.fairbeam.mobility.trace.internal.format;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.Set;
import java.util.regex.Pattern;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.trace.GeoPoint;
import org.fairbeam.mobility.trace.internal.recording.Recording;
import org.fairbeam.mobility.trace.internal.recording.Samples;
import org.fairbeam.mobility.trace.internal.text.Clock;
import org.fairbeam.mobility.trace.internal.text.XmlCursor;

/**
 * GPX 1.0 and 1.1. Each track is a node, absent between its segments.
 *
 * <p>A track goes by its {@code name}, or else by its number from 0. Waypoints and routes are
 * skipped. SUMO's export may hold metres in {@code lat} and {@code lon}, and is then refused.
 */
public final class GpxReader {
  public static final Format FORMAT =
      new Format(
          GpxReader::hasGpxRoot,
          Set.of(),
          (source, recording, options) -> new GpxReader(source, recording).read());

  private static final Pattern ROOT = Pattern.compile("<(?:\\w++:)?gpx\\b");

  private final Source source;
  private final Recording recording;
  private final Clock clock;
  private final Fixes fixes;
  private int tracks;

  private GpxReader(Source source, Recording recording) {
    this.source = source;
    this.recording = recording;
    this.clock = new Clock(source);
    this.fixes = new Fixes(source, recording);
  }

  private static boolean hasGpxRoot(String head) {
    int at = 0;
    while (at >= 0 && (head.startsWith("<?", at) || head.startsWith("<!", at))) {
      int end = head.indexOf(head.startsWith("<!--", at) ? "-->" : ">", at);
      at = end < 0 ? -1 : head.indexOf('<', end);
    }
    return at >= 0 && ROOT.matcher(head.substring(at)).lookingAt();
  }

  private void read() throws IOException {
    XmlCursor xml = new XmlCursor(source, comment -> {});
    xml.enterRoot("gpx");
    while (xml.nextChild()) {
      if (xml.name().equals("trk")) {
        readTrack(xml);
        continue;
      }
      if (xml.name().equals("wpt") || xml.name().equals("rte")) {
        source.warn("skipped a waypoint or route, which is not recorded motion");
      }
      xml.skip();
    }
    xml.finish();
    recording.inDegrees();
    recording.datedFrom(clock.first());
  }

  private void readTrack(XmlCursor xml) throws IOException {
    String number = Integer.toString(tracks++);
    String name = "";
    Samples node = null;
    while (xml.nextChild()) {
      if (xml.name().equals("name")) {
        name = CharMatcher.whitespace().collapseFrom(xml.text(), ' ');
      } else if (xml.name().equals("trkseg")) {
        if (node == null) {
          node = recording.node("track" + number, name.isEmpty() ? number : name);
        }
        readSegment(xml, node);
      } else {
        xml.skip();
      }
    }
    if (node == null) {
      source.warn("skipped a track that has no segment");
    }
  }

  private void readSegment(XmlCursor xml, Samples node) throws IOException {
    fixes.startSegment();
    while (xml.nextChild()) {
      if (!xml.name().equals("trkpt")) {
        xml.skip();
        continue;
      }
      int line = source.line();
      double latitudeDeg = source.number(xml.required("lat"), "lat");
      double longitudeDeg = source.number(xml.required("lon"), "lon");
      GeoPoint place = Samples.place(source, line, latitudeDeg, longitudeDeg);
      double timeS = Double.NaN;
      double heightM = Double.NaN;
      while (xml.nextChild()) {
        String name = xml.name();
        String text = xml.text();
        if (name.equals("time") && !text.isEmpty()) {
          timeS = clock.date(text);
        } else if (name.equals("ele") && !text.isEmpty()) {
          heightM = source.number(text, "ele");
        }
      }
      fixes.add(node, line, timeS, place, heightM);
    }
  }
}
