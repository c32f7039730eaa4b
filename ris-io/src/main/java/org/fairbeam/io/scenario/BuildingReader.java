package org.fairbeam.io.scenario;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.io.internal.bind.InputFiles;
import org.fairbeam.io.internal.buildings.BuildingMap;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.mobility.trace.GeoPoint;
import org.jspecify.annotations.Nullable;

/**
 * Reads buildings from SUMO's polygons, OpenStreetMap XML or GeoJSON, as {@code file} does under a
 * scenario's {@code obstacles}.
 *
 * <pre>{@code
 * BuildingReader.withHeightM(15)
 *     .withOrigin(trace.origin().orElseThrow())
 *     .read(Path.of("town.osm"), System.err::println)
 *     .forEach(builder::add);
 * }</pre>
 *
 * @since 0.3.0
 */
public final class BuildingReader {
  private final double heightM;
  private final @Nullable GeoPoint origin;
  private final BuildingMap.Options options;

  private BuildingReader(double heightM, @Nullable GeoPoint origin, BuildingMap.Options options) {
    this.heightM = heightM;
    this.origin = origin;
    this.options = options;
  }

  /** Returns a reader that gives this height to the buildings that state none. */
  public static BuildingReader withHeightM(double heightM) {
    checkArgument(heightM > 0, "a building's height must be positive, not %s m", heightM);
    return new BuildingReader(heightM, null, new BuildingMap.Options(null, null));
  }

  /** Sets the place that becomes x = y = 0; by default, the first corner of a file in degrees. */
  public BuildingReader withOrigin(GeoPoint origin) {
    return new BuildingReader(heightM, origin, options);
  }

  /** Takes those of SUMO's polygons whose type starts so; by default, with {@code building}. */
  public BuildingReader withType(String type) {
    return new BuildingReader(heightM, origin, new BuildingMap.Options(type, options.geographic()));
  }

  /** Says whether x and y are longitude and latitude; by default, the content tells. */
  public BuildingReader withGeographic(boolean geographic) {
    return new BuildingReader(heightM, origin, new BuildingMap.Options(options.type(), geographic));
  }

  /**
   * Returns a file's buildings, opaque and named by their ids.
   *
   * @throws org.fairbeam.io.InputException with the file, the line and the cause
   */
  public List<Obstacle> read(Path file, Consumer<String> warnings) throws IOException {
    InputFiles.check(file);
    BuildingMap.Town town =
        BuildingMap.read(file, options)
            .place(
                new BuildingMap.Placement(
                    "", origin, Vector3.ZERO, heightM, Double.POSITIVE_INFINITY));
    town.warnings().forEach(warnings);
    return town.obstacles();
  }
}
