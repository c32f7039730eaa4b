package org.fairbeam.mobility.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.mobility.trace.Traces.READER;
import static org.fairbeam.mobility.trace.Traces.assertAt;
import static org.fairbeam.mobility.trace.Traces.assertRefused;
import static org.fairbeam.mobility.trace.Traces.assertWarns;
import static org.fairbeam.mobility.trace.Traces.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fairbeam.mobility.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FcdReaderTest {
  private static String fcd(String... steps) {
    return "<fcd-export>\n" + String.join("\n", steps) + "\n</fcd-export>\n";
  }

  private static String step(String time, String... nodes) {
    return "<timestep time='" + time + "'>" + String.join("", nodes) + "</timestep>";
  }

  private static String car(String id, double x, double y) {
    return "<vehicle id='" + id + "' x='" + x + "' y='" + y + "' speed='11'/>";
  }

  @Test
  void aNodeIsPresentFromExactlyItsFirstToItsLastStep() {
    Trace trace =
        read(
            fcd(
                step("0.10"),
                step("0.30", car("r1#1", 0, 0)),
                step("0.70", car("r1#1", 4, 2)),
                step("0.9")));
    assertAt(trace, "r1#1", 300_000_000 / 1e9, 0, 0, 0);
    assertAt(trace, "r1#1", 0.5, 2, 1, 0);
    assertAt(trace, "r1#1", 700_000_000 / 1e9, 4, 2, 0);
    assertThat(trace.track("r1#1").isPresent(299_999_999 / 1e9)).isFalse();
    assertThat(trace.track("r1#1").isPresent(700_000_001 / 1e9)).isFalse();
  }

  @Property(tries = 300, seed = "5")
  void aShiftKeepsBothEndsExact(@ForAll short firstMs, @ForAll int shiftMs) {
    String text =
        fcd(step(firstMs + "e-3", car("a", 0, 0)), step((firstMs + 700) + "e-3", car("a", 7, 0)));
    Trace trace = read(text).shifted(new Vector3(1, 2, 3), shiftMs / 1e3);
    long startNs = ((long) firstMs + shiftMs) * 1_000_000;
    assertAt(trace, "a", startNs / 1e9, 1, 2, 3);
    assertAt(trace, "a", (startNs + 700_000_000) / 1e9, 8, 2, 3);
    assertThat(trace.track("a").isPresent((startNs - 1000) / 1e9)).isFalse();
  }

  @Test
  void doesNotInterpolateOverAStepThatOmitsTheNode() {
    Trace trace =
        read(
            fcd(
                step("0", car("a", 0, 0)),
                step("1", car("a", 9, 0)),
                step("2"),
                step("3", car("a", 900, 0))));
    assertThat(trace.track("a").isPresent(1.5)).isFalse();
    assertThat(trace.track("a").position(2.5)).isEqualTo(new Vector3(9, 0, 0));
    assertAt(trace, "a", 3, 900, 0, 0);
    assertThat(trace.summary().gaps()).isEqualTo(1);
    assertThat(trace.summary().maxSpeedMps()).isEqualTo(9);
  }

  @Test
  void reportsATeleportWithoutAGap() {
    assertWarns(read(fcd(step("0", car("a", 0, 0)), step("1", car("a", 900, 0)))), 3, "teleport");
  }

  @Test
  void qualifiesIdsByKindOnlyWhereTheyCollide() {
    Trace trace =
        read(
            fcd(
                step(
                    "0",
                    car("1", 0, 0),
                    "<person id='1' x='5' y='6' z='7'/>",
                    "<container id='box.0' x='1' y='1'/>")));
    assertThat(trace.nodes()).containsExactly("vehicle:1", "person:1", "box.0");
    assertAt(trace, "person:1", 0, 5, 6, 7);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> trace.track("1"))
        .withMessageContaining("vehicle:1, person:1, box.0");
  }

  @Test
  void ridersMayBeChildrenOrSiblings() {
    Trace trace =
        read(
            fcd(
                step("0", "<vehicle id='bus' x='3' y='4'><person id='p'/></vehicle>"),
                step("1", car("bus", 5, 4), "<person id='p' x='5' y='4'/>")));
    assertAt(trace, "p", 0.5, 4, 4, 0);
  }

  @Test
  void readsClockTimesPastMidnight() {
    Trace trace =
        read(
            fcd(
                step("00:01:01.10", car("a", 0, 0)),
                step("24:00:00", car("a", 2, 0)),
                step("1:00:00:01", car("a", 4, 0))));
    assertAt(trace, "a", 61.1, 0, 0, 0);
    assertAt(trace, "a", 86_400.5, 3, 0, 0);
  }

  @Test
  void projectsDegreesByHeaderOptionOrSpeed() {
    String body = fcd(step("0", car("a", 10, 0)), step("10", car("a", 10.001, 0)));
    String header =
        "<?xml version='1.0'?>\n<!-- by SUMO\n<?xml version='1.0'?>\n<fcd-output.geo value=\"true\"/> -->\n";
    // On the equator a degree of longitude is 6378137 m * pi / 180.
    for (Trace trace :
        List.of(read(header + body), read(READER.withGeographic(true), body), read(body))) {
      assertThat(trace.track("a").position(10).x()).isCloseTo(111.3195, within(1e-3));
      assertThat(trace.origin()).contains(new GeoPoint(0, 10));
    }
    assertThat(read(header + body).warnings()).isEmpty();
    assertWarns(read(body), 0, "longitude and latitude");
    assertWarns(read(body.replace(" speed='11'", "")), 0, "look like degrees");
    assertAt(read(READER.withGeographic(false), header + body), "a", 0, 10, 0, 0);
    assertThat(read(READER.withOrigin(new GeoPoint(0, 10.001)), body).track("a").position(0).x())
        .isCloseTo(-111.3195, within(1e-3));
  }

  @Test
  void refusesBrokenFilesWithTheirLine() {
    assertRefused(fcd(step("0", "<vehicle id='a' speed='1'/>")), 2, "--fcd-output.attributes");
    assertRefused(fcd(step("2"), step("1")), 3, "backwards");
    assertRefused(fcd(step("0", car("a", 0, 0), car("a", 1, 1))), 2, "two positions");
    assertRefused(
        "\n\n<?xml version='1.0'?><fcd-export>\n<timestep time='0'>\n<vehi", 5, "cut short");
    assertRefused(fcd(step("0", car("a", 0, 0))) + fcd(), 4, "broken");
    assertRefused("<routes/>", 1, "'routes'");
    assertRefused(fcd(step("0")), 0, "no movement");
  }

  @Test
  void reportsUnknownElements() {
    assertWarns(read(fcd(step("0", car("a", 0, 0), "<drone id='d'/>"))), 2, "'drone'");
  }

  @Test
  void resolvesNoEntities(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), step("0", car("a", 0, 0)));
    assertRefused(
        "<!DOCTYPE x [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>\n" + fcd("&e;"), 1, "DOCTYPE");
  }
}
