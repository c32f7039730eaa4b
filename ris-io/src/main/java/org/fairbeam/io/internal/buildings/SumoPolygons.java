package org.fairbeam.io.internal.buildings;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.Words;
import org.fairbeam.mobility.trace.internal.text.XmlCursor;
import org.locationtech.jts.geom.Coordinate;

/** Reads the {@code poly} elements that SUMO's polyconvert and netedit write. */
final class SumoPolygons {
  private static final Splitter CORNERS =
      Splitter.on(CharMatcher.anyOf(" \t\r\n")).omitEmptyStrings();
  private static final Splitter COORDINATES = Splitter.on(',');
  private static final int MOST_TYPES = 1000;

  private final Plots plots;
  private final Source source;
  private final XmlCursor xml;
  private final String type;
  private final Set<String> otherTypes = new TreeSet<>();
  private boolean saysDegrees;

  private SumoPolygons(Plots plots, XmlCursor xml, String type) {
    this.plots = plots;
    this.xml = xml;
    this.type = type;
    source = plots.source;
  }

  /** Reads the polygons whose type starts so, and returns whether they are marked as degrees. */
  static boolean read(Plots plots, XmlCursor xml, String type) throws IOException {
    String root = xml.name();
    SumoPolygons reader = new SumoPolygons(plots, xml, type);
    reader.readChildren();
    if (plots.all.isEmpty()) {
      throw plots.source.error(
          0,
          reader.otherTypes.isEmpty()
              ? "there is no <poly> in <" + Words.printable(root, 60) + ">; " + BuildingMap.FORMATS
              : "no polygon's type starts with %s; choose with `type` among %s"
                  .formatted(Words.quote(type), Words.list(reader.otherTypes, 30)));
    }
    return reader.saysDegrees;
  }

  private void readChildren() throws IOException {
    while (xml.nextChild()) {
      source.sawData();
      String ownType = Objects.requireNonNullElse(xml.attribute("type"), "");
      if (!xml.name().equals("poly")) {
        readChildren();
      } else if (ownType.startsWith(type)) {
        readPolygon();
      } else {
        if (otherTypes.size() < MOST_TYPES) {
          otherTypes.add(Words.quote(ownType));
        }
        xml.skip();
      }
    }
  }

  private void readPolygon() throws IOException {
    int line = source.line();
    String id = Objects.requireNonNullElse(xml.attribute("id"), "line " + line);
    String geo = xml.attribute("geo");
    boolean inDegrees = geo != null && geo.matches("(?i)1|true|yes|on|x");
    if (!plots.all.isEmpty() && inDegrees != saysDegrees) {
      throw source.error("some polygons are in degrees and some in metres; split the file in two");
    }
    saysDegrees = inDegrees;
    List<Coordinate> corners = corners(xml.required("shape"));
    Map<String, String> tags = new HashMap<>();
    tags.put("height", Objects.requireNonNullElse(xml.attribute("height"), ""));
    while (xml.nextChild()) {
      if (xml.name().equals("param") && Plots.TAGS.contains(xml.required("key"))) {
        tags.put(xml.required("key"), xml.required("value"));
      }
      xml.skip();
    }
    plots.add(id, line, List.of(new Plot.Ring(corners, false)), tags, false);
  }

  private List<Coordinate> corners(String shape) throws TextFault {
    List<Coordinate> corners = new ArrayList<>();
    for (String corner : CORNERS.split(shape)) {
      List<String> parts = COORDINATES.splitToList(corner);
      if (parts.size() != 2 && parts.size() != 3) {
        throw source.error("a corner must be x,y or x,y,z, not " + Words.quote(corner));
      }
      corners.add(
          new Coordinate(source.number(parts.get(0), "x"), source.number(parts.get(1), "y")));
    }
    plots.count(corners.size());
    return corners;
  }
}
