package org.fairbeam.io.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.io.InputException;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.mobility.trace.GeoPoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** At the equator, 0.0001 degrees are 11.132 m to the east and 11.057 m to the north. */
class BuildingReaderTest {
  private static final double CELL_M2 = 11.132 * 11.057;

  /** Node 23 is at 0.0002 degrees east and 0.0003 north. */
  private static final String NODES = nodes();

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  private static String nodes() {
    StringBuilder nodes = new StringBuilder();
    for (int id = 0; id < 90; id++) {
      nodes.append("<node id='%s' lon='0.000%s' lat='0.000%s'/>".formatted(id, id / 10, id % 10));
    }
    return nodes.toString();
  }

  private static String way(int id, String tags, int... nodes) {
    StringBuilder way = new StringBuilder("<way id='" + id + "'>");
    for (int node : nodes) {
      way.append("<nd ref='").append(node).append("'/>");
    }
    return way + (tags.isEmpty() ? "" : "<tag k='building' v='" + tags + "'/>") + "</way>\n";
  }

  private static String relation(String... members) {
    StringBuilder relation = new StringBuilder("<relation id='1'>");
    for (String member : members) {
      relation.append(
          "<member type='way' ref='%s' role='%s'/>".formatted((Object[]) member.split(" ")));
    }
    return relation + "<tag k='type' v='multipolygon'/><tag k='building' v='yes'/></relation>\n";
  }

  private List<Obstacle> read(String text) throws IOException {
    return BuildingReader.withHeightM(15)
        .read(Files.writeString(folder.resolve("map"), text), warnings::add);
  }

  private static double areaM2(Obstacle building) {
    double twice = 0;
    for (List<Vector3> ring : building.rings()) {
      for (int i = 0; i < ring.size(); i++) {
        twice += ring.get(i).cross(ring.get((i + 1) % ring.size())).z();
      }
    }
    return twice / 2;
  }

  @Test
  void aRelationIsPutTogetherFromWaysInAnyOrderAndDirection() throws IOException {
    List<Obstacle> town =
        read(
            "<osm>"
                + relation("3 inner", "1 outer", "4 outer", "2 outer", "5 outer")
                + way(1, "", 0, 70, 77)
                + way(2, "", 0, 7, 77)
                + way(3, "", 11, 61, 66, 16, 11)
                + way(4, "", 33, 43, 44, 34, 33)
                + way(5, "yes", 80, 81, 71, 80)
                + way(6, "no", 0, 1, 11, 0)
                + NODES
                + "</osm>");

    assertThat(town).extracting(Obstacle::name).containsExactly("relation/1");
    assertThat(areaM2(town.get(0)) / CELL_M2).isCloseTo(49 - 25 + 1 + 0.5, within(0.01));
    assertThat(warnings).isEmpty();
  }

  @Test
  void brokenOutlinesAreMendedOrSkippedWithOneWarning() throws IOException {
    List<Obstacle> town =
        read(
            "<osm>"
                + NODES
                + way(1, "yes", 0, 10, 11, 1, 0)
                + way(2, "yes", 999, 20, 30, 31, 999)
                + way(3, "yes", 40, 62, 60, 42, 40)
                + way(4, "yes", 70, 998, 999, 70)
                + way(5, "yes", 5, 15, 16)
                + way(6, "", 55, 65, 66, 55)
                + relation("999 outer", "6 inner")
                + "</osm>");

    assertThat(town.stream().mapToDouble(building -> areaM2(building) / CELL_M2).toArray())
        .containsExactly(new double[] {1, 0.5, 2}, within(0.01));
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("map:2: 5 of 6 buildings", "'way/2'", "2 mended, 3 skipped");
  }

  @Test
  void anyTangleOfRingsIsMendedOrSkipped() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder osm = new StringBuilder("<osm>" + NODES);
    for (int id = 0; id < 600; id += 3) {
      for (int way = id; way < id + 3; way++) {
        osm.append(way(way, "", random.ints(random.nextInt(1, 8), 0, 40).toArray()));
      }
      osm.append(
          relation(id + " outer", (id + 1) + " inner", (id + 2) + " outer")
              .replace("<relation id='1'>", "<relation id='" + id + "'>"));
    }

    assertThat(read(osm + "</osm>"))
        .hasSizeGreaterThan(150)
        .allMatch(building -> areaM2(building) > -1e-9 && areaM2(building) < 27.1 * CELL_M2);
    assertThat(warnings).hasSize(1);
  }

  @Test
  void overpassMayGiveThePlacesWithinTheWays() throws IOException {
    String ring =
        "<nd lat='0' lon='0'/><nd lat='0' lon='0.0002'/><nd lat='0.0001' lon='0'/><nd lat='0' lon='0'/>";

    assertThat(
            areaM2(
                read("<osm>"
                        + relation("1 outer")
                            .replace("'/><tag k='type'", "'>" + ring + "</member><tag k='type'")
                        + "</osm>")
                    .get(0)))
        .isCloseTo(CELL_M2, within(0.1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "\"height\": 12 | 12",
        "\"height\": \"12,5 m\", \"building:levels\": 2 | 12.5",
        "\"height\": \"40'\" | 12.192",
        "\"height\": \"10'6\\\"\" | 3.2004",
        "\"building:levels\": \"4\" | 12",
        "\"height\": \"tall\", \"building:levels\": 2 | 6",
        "\"height\": null | 15",
        "\"height\": NaN, \"building\": NaN | 15",
        "\"height\": 7.5e+00 | 7.5",
        "\"tags\": {\"height\": \"9\"} | 9",
      })
  void aBuildingsOwnHeightCountsFirst(String properties, double heightM) throws IOException {
    assertThat(read(feature(properties)).get(0).to().z()).isCloseTo(heightM, within(1e-9));
    assertThat(warnings).hasSize(properties.contains("tall") ? 1 : 0);
  }

  private static String feature(String properties) {
    return """
        {"type": "Feature", "properties": {%s}, "geometry": {"type": "MultiPolygon", "coordinates": [
          [[[0, 0], [0.0003, 0], [0.0003, 0.0003], [0, 0.0003], [0, 0]],
           [[0.0001, 0.0001], [0.0002, 0.0001], [0.0002, 0.0002], [0.0001, 0.0001]]],
          [[[0.0005, 0], [0.0006, 0], [0.0006, 0.0001], [0.0005, 0]]]]}}"""
        .formatted(properties);
  }

  @Test
  void ifSomeFeaturesAreBuildingsTheOthersAreNot() throws IOException {
    List<String> features =
        List.of(
            feature(""),
            feature("\"building\": \"no\""),
            feature("\"building\": \"yes\", \"id\": \"hall\""),
            feature("\"building\": null"),
            "{\"geometry\": null}");

    List<Obstacle> town = read("{\"features\": " + features + "}");

    assertThat(town).extracting(Obstacle::name).containsExactly("hall");
    assertThat(areaM2(town.get(0)) / CELL_M2).isCloseTo(9, within(0.01));
  }

  @Test
  void sumosPolygonsAreChosenByTypeAndMayBeInDegrees() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("map"),
            """
            <additional>
              <poly id="a" type="building.yes" shape="0,0 10,0 10,10"><param key="height" value="7"/></poly>
              <poly id="b" type="shop" geo="1" shape="0.0001,0 0.0002,0 0.0002,0.0001"/>
            </additional>""");
    BuildingReader reader = BuildingReader.withHeightM(15);

    assertThat(reader.read(file, warnings::add))
        .extracting(Obstacle::to)
        .containsExactly(new Vector3(10, 10, 7));
    assertThat(
            reader
                .withType("shop")
                .withOrigin(new GeoPoint(0, 0))
                .read(file, warnings::add)
                .get(0)
                .to()
                .distanceTo(new Vector3(22.264, 11.057, 15)))
        .isLessThan(0.001);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "`` | map: the file is empty",
        "x,y | map: this is neither XML nor a JSON object",
        "<shapes><poly type='water'/><poly type='park'/></shapes> | choose with `type` among 'park', 'water'",
        "<shapes>~<poly type='building' shape='0,0 1;2'/></shapes> | map:2: a corner must be x,y",
        "<shapes>~<poly type='building' shape='0,0 9,9 2e9,0'/></shapes> | map:2: a corner is beyond the limit",
        "<shapes>~<poly type='building' shape='0,0 9,9'/></shapes> | map:2: 1 of 1 buildings have a broken",
        "<osm>~~<node id='1' lat='91' lon='0'/></osm> | map:3: longitude 0 and latitude 91 are no place",
        "<osm>~<way id='1'> | map:2: the XML is broken or cut short",
        "<!DOCTYPE osm []><osm/> | a DOCTYPE is not allowed",
        "<osm/> | no way or multipolygon has",
        "{\"features\": [~{\"geometry\": | map:2: the JSON is broken or cut short",
        "{\"features\": [~~{\"type\": \"Polygon\", \"coordinates\": [[0, 0]]}]} | map:3: a corner must be",
        "{\"type\": \"Polygon\", \"coordinates\": [[[0, 0], [20, 0], [0, 20]]]} | set `geographic: false`",
        "{}~{} | map:2: more follows the first object",
        "{\"elements\": []} | Overpass's own JSON",
      })
  void aBrokenFileIsRefusedWithLineAndCause(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aBuildingBeyondTheLimitIsRefused() {
    assertThatThrownBy(
            () ->
                read(
                    "<shapes><poly type='building' shape='"
                        + "1,1 ".repeat(100_001)
                        + "'/></shapes>"))
        .hasMessageContaining("100000 corners");
  }
}
