package org.fairbeam.io.internal.buildings;

import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableLongArray;
import com.google.common.primitives.Longs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.Words;
import org.fairbeam.mobility.trace.internal.text.XmlCursor;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Reads OpenStreetMap XML, as its web site, Overpass, JOSM and osmium write it. Elements may come
 * in any order, so buildings are put together at the end.
 */
final class OsmXml {
  /** A way names its nodes, or in Overpass's {@code out geom} gives their places. */
  private record Way(long id, ImmutableLongArray nodes, List<Coordinate> places) {}

  private record Member(Way way, boolean isInner) {}

  /** A way or relation that is a building. */
  private record Tagged(int line, Map<String, String> tags, List<Member> members) {}

  private final Plots plots;
  private final Source source;
  private final XmlCursor xml;
  private final Map<Long, Coordinate> nodes = new HashMap<>();
  private final Map<Long, Way> ways = new HashMap<>();
  private final Map<String, Tagged> buildings = new LinkedHashMap<>();

  /** A relation's outline is often tagged too, and would fill its courtyards. */
  private final Set<String> outlines = new HashSet<>();

  private OsmXml(Plots plots, XmlCursor xml) {
    this.plots = plots;
    this.xml = xml;
    source = plots.source;
  }

  static void read(Plots plots, XmlCursor xml) throws IOException {
    OsmXml reader = new OsmXml(plots, xml);
    while (xml.nextChild()) {
      reader.readElement();
    }
    reader.buildings.keySet().removeAll(reader.outlines);
    for (Map.Entry<String, Tagged> building : reader.buildings.entrySet()) {
      reader.assemble(building.getKey(), building.getValue());
    }
    if (plots.all.isEmpty()) {
      throw plots.source.error(0, "no way or multipolygon has a `building` tag");
    }
  }

  private void readElement() throws IOException {
    source.sawData();
    boolean isGone =
        "delete".equals(xml.attribute("action")) || "false".equals(xml.attribute("visible"));
    switch (isGone ? "" : xml.name()) {
      case "node" -> {
        long id = id("id");
        Coordinate place = place();
        if (place != null) {
          nodes.put(id, place);
        }
        xml.skip();
      }
      case "way" -> readWay();
      case "relation" -> readRelation();
      case "remark" -> source.warn(source.line(), "the server remarks", xml.text());
      default -> xml.skip();
    }
  }

  private void readWay() throws IOException {
    int line = source.line();
    Map<String, String> tags = new HashMap<>();
    Way way = way(id("id"), tags);
    if (!way.nodes.isEmpty() || !way.places.isEmpty()) {
      ways.put(way.id, way);
    }
    if (Plots.isBuilding(tags)) {
      buildings.put("way/" + way.id, new Tagged(line, tags, List.of(new Member(way, false))));
    }
  }

  private Way way(long id, Map<String, String> tags) throws IOException {
    ImmutableLongArray.Builder references = ImmutableLongArray.builder();
    List<Coordinate> places = new ArrayList<>(0);
    for (int count = 1; xml.nextChild(); count++) {
      if (xml.name().equals("nd")) {
        Coordinate place = place();
        if (place != null) {
          places.add(place);
        }
        if (xml.attribute("ref") != null) {
          references.add(id("ref"));
        }
        // A reference takes far less memory than a point.
        plots.count(count % 8 == 0 ? 1 : 0);
      }
      readTag(tags);
    }
    return new Way(id, references.build(), places);
  }

  private void readRelation() throws IOException {
    int line = source.line();
    long id = id("id");
    Map<String, String> tags = new HashMap<>();
    List<Member> members = new ArrayList<>();
    while (xml.nextChild()) {
      if (xml.name().equals("member") && "way".equals(xml.attribute("type"))) {
        boolean isInner = "inner".equals(xml.attribute("role"));
        plots.count(1);
        members.add(new Member(way(id("ref"), new HashMap<>()), isInner));
      } else {
        readTag(tags);
      }
    }
    if (Plots.isBuilding(tags) && "multipolygon".equals(tags.get("type"))) {
      buildings.put("relation/" + id, new Tagged(line, tags, members));
      members.stream().filter(m -> !m.isInner).forEach(m -> outlines.add("way/" + m.way.id));
    }
  }

  /** Leaves the current element, and keeps it if it is a tag that matters. */
  private void readTag(Map<String, String> tags) throws IOException {
    String key = xml.name().equals("tag") ? xml.required("k") : "";
    if (Plots.TAGS.contains(key) || key.equals("type")) {
      tags.put(key, xml.required("v"));
    }
    xml.skip();
  }

  private long id(String attribute) throws TextFault {
    String text = xml.required(attribute);
    Long id = Longs.tryParse(text);
    if (id == null) {
      throw source.error(attribute + " must be a whole number, not " + Words.quote(text));
    }
    return id;
  }

  private @Nullable Coordinate place() throws TextFault {
    if (xml.attribute("lat") == null && xml.attribute("lon") == null) {
      return null;
    }
    plots.count(1);
    Coordinate place =
        new Coordinate(
            source.number(xml.required("lon"), "lon"), source.number(xml.required("lat"), "lat"));
    BuildingMap.checkDegrees(source, source.line(), place, "");
    return place;
  }

  private void assemble(String id, Tagged building) throws TextFault {
    List<Plot.Ring> rings = new ArrayList<>();
    boolean isCut = false;
    for (boolean isInner : new boolean[] {false, true}) {
      List<List<Coordinate>> pieces = new ArrayList<>();
      for (Member member : building.members) {
        if (member.isInner == isInner) {
          Way way =
              member.way.places.isEmpty()
                  ? ways.getOrDefault(member.way.id, member.way)
                  : member.way;
          List<Coordinate> corners = corners(way);
          isCut |= corners.isEmpty() || corners.size() < way.nodes.length();
          // A way by itself is a building only if it is closed.
          if (!corners.isEmpty() && (id.startsWith("relation") || isClosed(way, corners))) {
            pieces.add(corners);
          }
        }
      }
      while (!pieces.isEmpty()) {
        List<Coordinate> ring = takeRing(pieces);
        isCut |= !Plot.isClosed(ring);
        rings.add(new Plot.Ring(ring, isInner));
      }
    }
    plots.add(id, building.line, rings, building.tags, isCut);
  }

  private List<Coordinate> corners(Way way) {
    List<Coordinate> corners = new ArrayList<>(way.places);
    for (int i = 0; way.places.isEmpty() && i < way.nodes.length(); i++) {
      Coordinate place = nodes.get(way.nodes.get(i));
      if (place != null) {
        corners.add(place);
      }
    }
    return corners;
  }

  private static boolean isClosed(Way way, List<Coordinate> corners) {
    int count = way.nodes.length();
    return Plot.isClosed(corners) || (count > 0 && way.nodes.get(0) == way.nodes.get(count - 1));
  }

  /** Joins pieces end to end, whichever way they run, until they close or none fits either end. */
  private static List<Coordinate> takeRing(List<List<Coordinate>> pieces) {
    List<Coordinate> ring = pieces.remove(0);
    for (int openEnds = 2; openEnds > 0 && !Plot.isClosed(ring); ) {
      if (!extend(ring, pieces)) {
        ring = new ArrayList<>(Lists.reverse(ring));
        openEnds--;
      }
    }
    return ring;
  }

  private static boolean extend(List<Coordinate> ring, List<List<Coordinate>> pieces) {
    Coordinate end = ring.get(ring.size() - 1);
    for (int i = 0; i < pieces.size(); i++) {
      for (List<Coordinate> piece : List.of(pieces.get(i), Lists.reverse(pieces.get(i)))) {
        if (!Plot.isClosed(piece) && piece.get(0).equals2D(end)) {
          ring.addAll(piece.subList(1, piece.size()));
          pieces.remove(i);
          return true;
        }
      }
    }
    return false;
  }
}
