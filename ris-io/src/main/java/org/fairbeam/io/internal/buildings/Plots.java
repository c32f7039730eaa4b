package org.fairbeam.io.internal.buildings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.Words;
import org.jspecify.annotations.Nullable;

/** Gathers the buildings that a reader finds. It knows their tags, and keeps a file's limits. */
final class Plots {
  private static final int MAX_BUILDINGS = 1_000_000;
  private static final int MAX_RINGS = 1000;
  private static final int MAX_OWN_CORNERS = 100_000;

  /** A corner is held as the file gives it and as it is placed, with its share of a building. */
  private static final long MAX_CORNERS =
      Math.min(50_000_000, Runtime.getRuntime().maxMemory() / 300);

  static final String BUILDING = "building";
  private static final String HEIGHT = "height";
  private static final String LEVELS = "building:levels";

  /** The tags that say anything about a building. */
  static final Set<String> TAGS = Set.of(BUILDING, HEIGHT, LEVELS);

  private static final double LEVEL_M = 3;
  private static final double FOOT_M = 0.3048;
  private static final String DECIMAL = "(\\d{1,4}(?:[.,]\\d+)?(?:[eE][-+]?0*\\d)?)";
  private static final Pattern METRES = Pattern.compile(DECIMAL + "\\s*(?:m|meters?|metres?)?");
  private static final Pattern FEET =
      Pattern.compile(DECIMAL + "\\s*(?:'|ft|feet)(?:\\s*" + DECIMAL + "\\s*\")?");

  final Source source;
  final List<Plot> all = new ArrayList<>();
  private long corners;

  Plots(Source source) {
    this.source = source;
  }

  static boolean isBuilding(Map<String, String> tags) {
    return !Set.of("no", "false", "").contains(tags.getOrDefault(BUILDING, ""));
  }

  /** Counts points that are kept in memory. */
  void count(int points) throws TextFault {
    source.sawData();
    corners += points;
    if (corners > MAX_CORNERS) {
      throw source.error(
          "the file has more points than the limit of "
              + MAX_CORNERS
              + ", which follows from the heap; cut out the area that you need");
    }
  }

  void add(String id, int line, List<Plot.Ring> rings, Map<String, String> tags, boolean isCut)
      throws TextFault {
    if (all.size() == MAX_BUILDINGS) {
      throw source.error(
          line,
          "the file has more buildings than the limit of "
              + MAX_BUILDINGS
              + "; cut out the area that you need");
    }
    if (rings.size() > MAX_RINGS
        || rings.stream().mapToLong(ring -> ring.corners().size()).sum() > MAX_OWN_CORNERS) {
      throw source.error(
          line,
          "building %s is beyond the limit of %s rings and %s corners; simplify it"
              .formatted(Words.quote(id), MAX_RINGS, MAX_OWN_CORNERS));
    }
    all.add(new Plot(Words.printable(id, 100), line, rings, heightM(tags, line), isCut));
  }

  private double heightM(Map<String, String> tags, int line) {
    for (String key : List.of(HEIGHT, LEVELS)) {
      String text = Words.trim(tags.getOrDefault(key, ""));
      double heightM = key.equals(HEIGHT) ? lengthM(text) : LEVEL_M * decimal(text);
      if (heightM > 0) {
        return heightM;
      }
      if (!text.isEmpty()) {
        source.warn(line, "ignored a building's " + key + " that gives no height above 0", text);
      }
    }
    return Double.NaN;
  }

  private static double lengthM(String text) {
    if (text.isEmpty()) {
      return Double.NaN;
    }
    Matcher metres = METRES.matcher(text);
    if (metres.matches()) {
      return decimal(metres.group(1));
    }
    Matcher feet = FEET.matcher(text);
    return feet.matches()
        ? FOOT_M * (decimal(feet.group(1)) + decimal(feet.group(2)) / 12)
        : Double.NaN;
  }

  private static double decimal(@Nullable String text) {
    return text == null ? 0 : Words.number(text.replace(',', '.'));
  }
}
