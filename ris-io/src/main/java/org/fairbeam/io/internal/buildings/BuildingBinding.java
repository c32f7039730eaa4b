package org.fairbeam.io.internal.buildings;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.io.internal.bind.Value;
import org.fairbeam.io.internal.buildings.BuildingMap.Placement;
import org.fairbeam.io.internal.buildings.BuildingMap.Town;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.mobility.trace.GeoPoint;
import org.jspecify.annotations.Nullable;

/** Reads an item of {@code obstacles} that names a {@code file}. */
public final class BuildingBinding {
  private BuildingBinding() {}

  /** Returns the place that the entry would make x = y = 0 by itself, if its file is in degrees. */
  public static Optional<GeoPoint> ownOrigin(Value entry) {
    GeoPoint given = givenOrigin(entry);
    return Optional.ofNullable(map(entry))
        .flatMap(BuildingMap::firstPlace)
        .map(first -> given == null ? first : given);
  }

  /** Returns the entry's buildings; none after a mistake. */
  public static List<Obstacle> read(
      Value entry,
      String name,
      Vector3 offset,
      double heightM,
      double lossDb,
      Supplier<@Nullable GeoPoint> sharedOrigin) {
    GeoPoint origin = givenOrigin(entry);
    BuildingMap map = map(entry);
    if (!(heightM > 0)) {
      entry.get("height").problem("must be positive");
    }
    if (!(lossDb >= 0)) {
      entry.get("loss").problem("must be 0 dB or more");
    }
    if (map == null || entry.failed()) {
      return List.of();
    }
    GeoPoint first = map.firstPlace().orElse(null);
    if (origin == null && first != null) {
      origin = Optional.ofNullable(sharedOrigin.get()).orElse(first);
      // As defaults, these reach the resolved document.
      entry.get("origin").get("latitude").number(origin.latitudeDeg());
      entry.get("origin").get("longitude").number(origin.longitudeDeg());
    }
    Placement placement = new Placement(name, origin, offset, heightM, lossDb);
    Town town =
        entry.get("file").file(Town.class, List.of(map, placement), file -> map.place(placement));
    if (town == null) {
      return List.of();
    }
    town.warnings().forEach(entry.get("file")::warn);
    return town.obstacles();
  }

  private static @Nullable BuildingMap map(Value entry) {
    BuildingMap.Options options =
        new BuildingMap.Options(
            entry.has("type") ? entry.get("type").text() : null,
            entry.has("geographic") ? entry.get("geographic").bool() : null);
    return entry.get("file").file(BuildingMap.class, options, f -> BuildingMap.read(f, options));
  }

  /** Returns the {@code origin} of a trace or of buildings, if it is given and right. */
  public static @Nullable GeoPoint givenOrigin(Value entry) {
    if (!entry.has("origin")) {
      return null;
    }
    Value origin = entry.get("origin");
    double latitudeDeg = origin.get("latitude").number();
    double longitudeDeg = origin.get("longitude").number();
    return origin.attempt(() -> new GeoPoint(latitudeDeg, longitudeDeg));
  }
}
