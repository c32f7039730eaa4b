package org.fairbeam.io.internal.buildings;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Reads the polygons of GeoJSON, RFC 7946, one feature at a time. */
final class GeoJson {
  /** Gson tells its line only in words. */
  private static final Pattern LINE = Pattern.compile(" at line (\\d+)");

  private static final Pattern WEB_MERCATOR = Pattern.compile("\\b(3857|900913)\\b");

  private static final Pattern WGS_84 = Pattern.compile("CRS:?84|\\b4326\\b");

  private final Plots plots;
  private final Source source;
  private final JsonReader json;
  private int features;
  private boolean someAreTagged;

  private GeoJson(Plots plots) {
    this.plots = plots;
    source = plots.source;
    json = new JsonReader(source);
    // Python writes NaN for a missing property.
    json.setStrictness(Strictness.LENIENT);
  }

  /**
   * Returns whether the coordinates must be degrees, as they are unless the file names another crs.
   */
  static boolean read(Plots plots) throws IOException {
    GeoJson reader = new GeoJson(plots);
    JsonObject root;
    try {
      root = reader.readRoot();
    } catch (JsonParseException e) {
      throw e.getCause() instanceof IOException cause ? reader.explain(cause) : reader.broken();
    } catch (IOException e) {
      throw reader.explain(e);
    }
    if (plots.all.isEmpty()) {
      throw plots.source.error(
          0,
          reader.someAreTagged
              ? "no feature that is a building has a Polygon or MultiPolygon"
              : root.has("elements")
                  ? "this is Overpass's own JSON; ask for [out:xml], or export GeoJSON"
                  : "there is no Polygon or MultiPolygon; " + BuildingMap.FORMATS);
    }
    String crs = root.get("crs") instanceof JsonObject given ? given.toString() : "CRS84";
    if (WEB_MERCATOR.matcher(crs).find()) {
      throw plots.source.error(
          0, "the crs is Web Mercator, which stretches distances; export as EPSG:4326");
    }
    return WGS_84.matcher(crs).find();
  }

  /** Returns the root's members other than its features. */
  private JsonObject readRoot() throws IOException {
    JsonObject root = new JsonObject();
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      if (!name.equals("features")) {
        root.add(name, JsonParser.parseReader(json));
        continue;
      }
      if (json.peek() != JsonToken.BEGIN_ARRAY) {
        throw source.error(line(), "`features` must be a list");
      }
      json.beginArray();
      while (json.hasNext()) {
        source.reached(line());
        readFeature(object(JsonParser.parseReader(json), "a feature"));
      }
      json.endArray();
    }
    json.endObject();
    if (json.peek() != JsonToken.END_DOCUMENT) {
      throw source.error(
          line(), "more follows the first object; put all features in one FeatureCollection");
    }
    if (features == 0) {
      source.reached(1);
      readFeature(root);
    }
    return root;
  }

  private void readFeature(JsonObject feature) throws TextFault {
    features++;
    source.sawData();
    JsonObject properties =
        feature.get("properties") instanceof JsonObject given ? given : new JsonObject();
    Map<String, String> tags = tags(properties);
    if (tags.containsKey(Plots.BUILDING) && !someAreTagged) {
      someAreTagged = true;
      plots.all.clear();
    }
    if (someAreTagged && !Plots.isBuilding(tags)) {
      return;
    }
    List<Plot.Ring> rings = new ArrayList<>();
    if (readGeometry(feature.has("geometry") ? feature.get("geometry") : feature, rings)) {
      JsonElement id = feature.has("id") ? feature.get("id") : properties.get("id");
      String name = id instanceof JsonPrimitive given ? given.getAsString() : "feature " + features;
      boolean isCut = rings.stream().anyMatch(ring -> !Plot.isClosed(ring.corners()));
      plots.add(name, source.line(), rings, tags, isCut);
    }
  }

  /** Some converters keep OpenStreetMap's tags in an object of their own. */
  private static Map<String, String> tags(JsonObject properties) {
    Map<String, String> tags =
        properties.get("tags") instanceof JsonObject nested ? tags(nested) : new HashMap<>();
    for (String key : Plots.TAGS) {
      if (properties.get(key) instanceof JsonPrimitive value
          && !value.getAsString().equals("NaN")) {
        tags.put(key, value.getAsString());
      }
    }
    return tags;
  }

  /** Adds a geometry's rings, and returns whether it is of a kind that has any. */
  private boolean readGeometry(JsonElement element, List<Plot.Ring> rings) throws TextFault {
    if (element.isJsonNull()) {
      return false;
    }
    JsonObject geometry = object(element, "a geometry");
    String type = geometry.get("type") instanceof JsonPrimitive given ? given.getAsString() : "";
    boolean hasArea = type.equals("Polygon") || type.equals("MultiPolygon");
    if (type.equals("Polygon")) {
      readPolygon(geometry.get("coordinates"), rings);
    } else if (hasArea) {
      for (JsonElement polygon : list(geometry.get("coordinates"), "a MultiPolygon's polygons")) {
        readPolygon(polygon, rings);
      }
    } else if (type.equals("GeometryCollection")) {
      for (JsonElement part : list(geometry.get("geometries"), "`geometries`")) {
        hasArea |= readGeometry(part, rings);
      }
    }
    return hasArea;
  }

  private void readPolygon(@Nullable JsonElement polygon, List<Plot.Ring> rings) throws TextFault {
    boolean isCourtyard = false;
    for (JsonElement ring : list(polygon, "a Polygon's rings")) {
      List<Coordinate> corners = new ArrayList<>();
      for (JsonElement position : list(ring, "a ring")) {
        if (!(position instanceof JsonArray pair && pair.size() >= 2)) {
          throw source.error("a corner must be [longitude, latitude], not " + quote(position));
        }
        corners.add(new Coordinate(number(pair.get(0)), number(pair.get(1))));
      }
      plots.count(corners.size());
      rings.add(new Plot.Ring(corners, isCourtyard));
      isCourtyard = true;
    }
  }

  private double number(JsonElement element) throws TextFault {
    String text = element instanceof JsonPrimitive given ? given.getAsString() : element.toString();
    return source.number(text, "a coordinate");
  }

  private JsonArray list(@Nullable JsonElement element, String what) throws TextFault {
    if (element instanceof JsonArray array) {
      return array;
    }
    throw source.error(what + " must be a list, not " + quote(element));
  }

  private JsonObject object(JsonElement element, String what) throws TextFault {
    if (element instanceof JsonObject object) {
      return object;
    }
    throw source.error(what + " must be an object, not " + quote(element));
  }

  private static String quote(@Nullable JsonElement element) {
    return Words.quote(String.valueOf(element));
  }

  private int line() {
    Matcher line = LINE.matcher(json.toString());
    return line.find() ? Integer.parseInt(line.group(1)) : 0;
  }

  private IOException explain(IOException e) {
    return e instanceof MalformedJsonException || e instanceof EOFException ? broken() : e;
  }

  private TextFault broken() {
    return source.error(
        line(), "the JSON is broken or cut short at " + Words.printable(json.getPath(), 100));
  }
}
