package org.fairbeam.io.internal.buildings;

import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.ZipException;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.io.InputException;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.TextInput;
import org.fairbeam.mobility.internal.Words;
import org.fairbeam.mobility.trace.GeoPoint;
import org.fairbeam.mobility.trace.internal.recording.TangentPlane;
import org.fairbeam.mobility.trace.internal.text.Limits;
import org.fairbeam.mobility.trace.internal.text.XmlCursor;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The buildings of one file, whose format is told by its content, before they are given a place.
 */
public final class BuildingMap {
  static final String FORMATS = "buildings come as SUMO's polygons, OpenStreetMap XML or GeoJSON";

  /** In degrees, this is kilometres; in metres, no building. */
  private static final double WIDEST_DEG = 0.1;

  private static final String IF_METRES = "; if the file holds metres, set `geographic: false`";

  /** How a file is read. Each is null unless the user gives it. */
  public record Options(@Nullable String type, @Nullable Boolean geographic) {}

  /**
   * Where buildings go, and what they are made of.
   *
   * @param heightM of those that state none
   */
  public record Placement(
      String name, @Nullable GeoPoint origin, Vector3 offset, double heightM, double lossDb) {}

  /** Buildings in their place. */
  public record Town(List<Obstacle> obstacles, List<String> warnings) {}

  private final String file;
  private final List<Plot> plots;
  private final boolean isGeographic;
  private final List<String> warnings;

  private BuildingMap(Plots found, boolean isGeographic) {
    file = found.source.file();
    plots = found.all;
    warnings = found.source.warnings();
    this.isGeographic = isGeographic;
  }

  /** Reads a file, or throws an {@link InputException} with its name, the line and the cause. */
  public static BuildingMap read(Path file, Options options) throws IOException {
    Limits limits = Limits.standard();
    try (Reader text = TextInput.open(file, limits.bytes())) {
      return read(
          new Source(file.toString(), text, limits.lineChars(), limits.idleChars()), options);
    } catch (TextFault e) {
      throw fault(file, e.line(), String.valueOf(e.getMessage()));
    } catch (ZipException | EOFException e) {
      throw fault(file, 0, "the gzip data is damaged or cut short");
    }
  }

  private static InputException fault(Path file, int line, String cause) {
    return new InputException(TextFault.locate(file.toString(), line, cause));
  }

  private static BuildingMap read(Source source, Options options) throws IOException {
    Plots plots = new Plots(source);
    String head = Words.trim(source.head());
    boolean saysDegrees = true;
    boolean hasTypes = false;
    if (head.startsWith("{")) {
      saysDegrees = GeoJson.read(plots);
    } else if (head.startsWith("<")) {
      XmlCursor xml = new XmlCursor(source, comment -> {});
      hasTypes = xml.nextChild() && !xml.name().equals("osm");
      if (hasTypes) {
        String type = Objects.requireNonNullElse(options.type, Plots.BUILDING);
        saysDegrees = SumoPolygons.read(plots, xml, type);
      } else {
        OsmXml.read(plots, xml);
      }
      xml.finish();
    } else {
      String found =
          head.isEmpty()
              ? "the file is empty"
              : head.contains("OSMHeader")
                  ? "this is OpenStreetMap's binary PBF, which `osmium cat FILE -o map.osm` converts"
                  : "this is neither XML nor a JSON object";
      throw source.error(0, found + "; " + FORMATS);
    }
    if (options.type != null && !hasTypes) {
      source.warn(0, "`type` has no effect, as it chooses among SUMO's polygons", "");
    }
    boolean isGeographic =
        options.geographic != null ? options.geographic : saysDegrees || fitDegrees(plots.all);
    if (!isGeographic && !hasTypes && options.geographic == null) {
      source.warn(0, "the crs is taken to be in metres; confirm that with `geographic: false`", "");
    }
    checkCorners(plots, isGeographic);
    return new BuildingMap(plots, isGeographic);
  }

  private static boolean fitDegrees(List<Plot> plots) {
    Envelope earth = new Envelope(-180, 180, -90, 90);
    return plots.stream()
        .map(BuildingMap::bounds)
        .allMatch(box -> box.isNull() || (earth.covers(box) && box.maxExtent() < WIDEST_DEG));
  }

  private static Envelope bounds(Plot plot) {
    Envelope bounds = new Envelope();
    plot.rings().forEach(ring -> ring.corners().forEach(bounds::expandToInclude));
    return bounds;
  }

  private static void checkCorners(Plots plots, boolean isGeographic) throws TextFault {
    for (Plot plot : plots.all) {
      for (Plot.Ring ring : plot.rings()) {
        for (Coordinate corner : ring.corners()) {
          if (isGeographic) {
            checkDegrees(plots.source, plot.line(), corner, IF_METRES);
          } else if (!Limits.isPlace(corner.x, corner.y)) {
            throw plots.source.error(plot.line(), "a corner is beyond the limit of 1e9 m");
          }
        }
      }
      // Only latitudes tell, since longitudes jump at the date line.
      if (isGeographic && bounds(plot).getHeight() > 10 * WIDEST_DEG) {
        throw plots.source.error(
            plot.line(),
            Words.quote(plot.id()) + " spans over a degree, and is no building" + IF_METRES);
      }
    }
  }

  static void checkDegrees(Source source, int line, Coordinate corner, String advice)
      throws TextFault {
    if (Math.abs(corner.x) > 180 || Math.abs(corner.y) > 90) {
      throw source.error(
          line,
          "longitude %s and latitude %s are no place on Earth%s"
              .formatted(Words.plain(corner.x), Words.plain(corner.y), advice));
    }
  }

  /** Returns the first corner, if the file is in degrees. */
  public Optional<GeoPoint> firstPlace() {
    return plots.stream()
        .limit(isGeographic ? Long.MAX_VALUE : 0)
        .flatMap(plot -> plot.rings().stream())
        .flatMap(ring -> ring.corners().stream())
        .findFirst()
        .map(corner -> new GeoPoint(corner.y, corner.x));
  }

  /** Returns the buildings as obstacles. Those with broken outlines are mended or left out. */
  public Town place(Placement placement) {
    List<String> said = new ArrayList<>(warnings);
    if (!isGeographic && placement.origin != null) {
      said.add(TextFault.locate(file, 0, "the file is read as metres, so `origin` has no effect"));
    }
    Function<Coordinate, Vector3> place = projection(placement);
    String prefix = placement.name.isEmpty() ? "" : placement.name + ": ";
    List<Obstacle> obstacles = new ArrayList<>();
    List<Plot> broken = new ArrayList<>();
    int endless = 0;
    for (Plot plot : plots) {
      double heightM = Double.isNaN(plot.heightM()) ? placement.heightM : plot.heightM();
      Plot.Built built = plot.build(place, heightM).orElse(null);
      if (built == null || built.isMended()) {
        broken.add(plot);
      }
      if (built != null) {
        endless += Double.isInfinite(heightM) ? 1 : 0;
        obstacles.add(built.obstacle().withName(prefix + plot.id()).withLossDb(placement.lossDb));
      }
    }
    if (!broken.isEmpty()) {
      int skipped = plots.size() - obstacles.size();
      String counts =
          "%s of %s buildings have a broken outline, the first being %s: %s mended, %s skipped"
              .formatted(
                  broken.size(),
                  plots.size(),
                  Words.quote(broken.get(0).id()),
                  broken.size() - skipped,
                  skipped);
      if (obstacles.isEmpty()) {
        throw new InputException(
            TextFault.locate(
                file, broken.get(0).line(), counts + "; export them with all their nodes"));
      }
      said.add(TextFault.locate(file, broken.get(0).line(), counts));
    }
    if (endless > 0) {
      String cause = " buildings state no height, so nothing passes over them; give a `height`";
      said.add(TextFault.locate(file, 0, endless + cause));
    }
    return new Town(List.copyOf(obstacles), List.copyOf(said));
  }

  private Function<Coordinate, Vector3> projection(Placement placement) {
    GeoPoint first = firstPlace().orElse(null);
    if (first == null) {
      return corner -> placement.offset.plus(new Vector3(corner.x, corner.y, 0));
    }
    TangentPlane plane = new TangentPlane(Objects.requireNonNullElse(placement.origin, first));
    return corner -> {
      Vector3 local = plane.project(new GeoPoint(corner.y, corner.x));
      return placement.offset.plus(new Vector3(local.x(), local.y(), 0));
    };
  }
}
