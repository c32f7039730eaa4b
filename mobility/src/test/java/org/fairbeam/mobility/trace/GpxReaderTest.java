package org.fairbeam.mobility.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.mobility.trace.Traces.assertAt;
import static org.fairbeam.mobility.trace.Traces.assertRefused;
import static org.fairbeam.mobility.trace.Traces.assertWarns;
import static org.fairbeam.mobility.trace.Traces.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GpxReaderTest {
  private static String gpx(String... lines) {
    return "<gpx>\n" + String.join("\n", lines) + "\n</gpx>";
  }

  private static String track(String... points) {
    return "<trk><trkseg>" + String.join("\n", points) + "</trkseg></trk>";
  }

  private static String point(double lat, String clock, String more) {
    return "<trkpt lon='7' lat='"
        + lat
        + "'><time>2024-03-01T"
        + clock
        + "</time>"
        + more
        + "</trkpt>";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " xmlns='http://www.topografix.com/GPX/1/0'",
        " xmlns='http://www.topografix.com/GPX/1/1'"
      })
  void tracksShareOnePlaneAndOneClock(String namespace) {
    String text =
        gpx(
            "<metadata><time>2020-01-01T00:00:00Z</time></metadata>",
            track(point(45, "12:00:10Z", ""), point(45.001, "14:00:20.5+02:00", ""))
                .replace("<trk>", "<trk><name>Ann</name>"),
            track(point(45.001, "12:00:00", "<extensions><x:time>9</x:time></extensions>")));
    Trace trace = read(text.replace("<gpx>", "<gpx" + namespace + ">"));
    assertThat(trace.nodes()).containsExactly("Ann", "1");
    assertAt(trace, "Ann", 10, 0, 0, 0);
    // At 45 degrees, a degree of latitude is 111,131.8 m long.
    assertThat(trace.track("Ann").position(20.5).y()).isCloseTo(111.1318, within(1e-3));
    assertThat(trace.track("1").position(0)).isEqualTo(trace.track("Ann").position(20.5));
    assertThat(trace.warnings()).isEmpty();
  }

  @Test
  void aNewSegmentIsAGap() {
    Trace trace =
        read(
            gpx(
                track(
                    point(1, "00:00:00Z", ""),
                    "</trkseg><trkseg/><trkseg>",
                    point(1, "00:00:09Z", ""))));
    assertThat(trace.track("0").isPresent(5)).isFalse();
    assertAt(trace, "0", 9, 0, 0, 0);
  }

  @Test
  void fillsMissingHeights() {
    Trace trace =
        read(
            gpx(
                track(
                    point(1, "00:00:00Z", ""),
                    point(1, "00:00:01Z", "<ele>10</ele>"),
                    point(1, "00:00:02Z", ""),
                    point(1, "00:00:05Z", "<ele>18</ele>"))));
    assertAt(trace, "0", 0, 0, 0, 10);
    assertAt(trace, "0", 2, 0, 0, 12);
    assertWarns(trace, 2, "no height");
  }

  @Test
  void reportsAllThatItSkips() {
    Trace trace =
        read(
            gpx(
                "<wpt lat='5' lon='5'/><rte/>",
                "<trk/>",
                track(
                    point(1, "00:00:05Z", ""),
                    "<trkpt lat='2' lon='7'/>",
                    point(3, "00:00:01Z", ""))));
    assertWarns(trace, 2, "waypoint or route");
    assertWarns(trace, 3, "no segment");
    assertWarns(trace, 5, "no time");
    assertWarns(trace, 6, "backwards");
    assertAt(trace, "1", 0, 0, 0, 0);
  }

  @Test
  void tracksOfOneNameStayApart() {
    String named = track(point(1, "00:00:05Z", "")).replace("<trk>", "<trk><name>run</name>");
    assertThat(read(gpx(named, named)).nodes()).containsExactly("track0:run", "track1:run");
  }

  @Test
  void refusesMetresAndPlainSeconds() {
    assertRefused(gpx(track(point(320.5, "00:00:00Z", ""))), 2, "metres, not degrees");
    assertRefused(
        gpx(track("<trkpt lat='2' lon='7'><time>3.0</time></trkpt>")), 2, "must be a date");
    assertRefused(gpx(track("<trkpt lat='2' lon='7'/>")), 0, "no time");
  }
}
