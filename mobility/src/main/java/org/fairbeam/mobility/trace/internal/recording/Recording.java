package org.fairbeam.mobility.trace.internal.recording;

import com.google.common.base.CharMatcher;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.Words;
import org.fairbeam.mobility.trace.GeoPoint;
import org.fairbeam.mobility.trace.internal.text.Clock;
import org.fairbeam.mobility.trace.internal.text.Limits;
import org.jspecify.annotations.Nullable;

/** The nodes that a reader has found so far, and their way into tracks. */
public final class Recording {
  /** A node's own objects take as much memory as this many samples. */
  private static final int SAMPLES_PER_NODE = 8;

  /** A receiver that logs faster than its clock ticks gives two fixes within this distance. */
  private static final double JITTER_M = 30;

  public static final String IMPOSSIBLE_PLACE =
      "skipped a position with a coordinate beyond 1e9, which marks it as invalid";

  /** Gives a sample another time, by the line that it came from. */
  @FunctionalInterface
  public interface Retiming {
    double timeS(int line, double timeS);
  }

  private record Key(String kind, String id) {}

  private final Source source;
  private final Limits limits;
  private final Map<Key, Samples> nodes = new LinkedHashMap<>();
  private final Map<String, String> names = new LinkedHashMap<>();
  private long load;
  private boolean anonymous;
  private boolean degrees;
  private boolean teleports;
  private double unitsPerSecond = 1;
  private double unitsPerMetre = 1;
  private @Nullable TableAdvice table;
  private @Nullable Instant timeOrigin;
  private @Nullable GeoPoint origin;
  private Vector3 offset = Vector3.ZERO;
  private double delayS;

  public Recording(Source source, Limits limits) {
    this.source = source;
    this.limits = limits;
  }

  /** Returns a node, new or known. The kind shows in its name only if another shares its id. */
  public Samples node(String kind, String id) throws TextFault {
    Key key = new Key(kind, id);
    Samples node = nodes.get(key);
    if (node == null) {
      if (id.isBlank() || id.length() > Limits.NAME_CHARS) {
        throw source.error("a node's id must have 1 to " + Limits.NAME_CHARS + " characters");
      }
      if (CharMatcher.javaIsoControl().matchesAnyOf(id)) {
        throw source.error("the id " + Words.quote(id) + " holds a control character");
      }
      checkRoomAfter(nodes.size());
      if (source.guessedCodePage() && !CharMatcher.ascii().matchesAllOf(id)) {
        source.warn(source.line(), "the file is not UTF-8, so an id is read as Windows-1252", id);
      }
      reserve(SAMPLES_PER_NODE);
      node = new Samples(id, source);
      nodes.put(key, node);
    }
    return node;
  }

  /** Fails if a trace with so many nodes can take no other. */
  public void checkRoomAfter(int nodeCount) throws TextFault {
    if (nodeCount >= limits.nodes()) {
      throw source.error("more nodes than the limit of " + limits.nodes());
    }
  }

  /** Returns the one node of a file that has no ids. */
  public Samples onlyNode() throws TextFault {
    anonymous = true;
    return node("node", "0");
  }

  public boolean isAnonymous() {
    return anonymous;
  }

  /** Notes the name that an id stands for. */
  public void name(String id, String name) {
    if (names.size() < limits.nodes() && name.length() <= Limits.NAME_CHARS) {
      names.put(id, name);
    }
  }

  public Collection<Samples> nodes() {
    return nodes.values();
  }

  public void add(Samples node, double timeS, double x, double y, double z) throws TextFault {
    reserve(1);
    node.add(source.line(), timeS, x, y, z);
  }

  /** Counts memory, in samples, so that too large a trace is refused before the heap is full. */
  public void reserve(long samples) throws TextFault {
    source.sawData();
    load += samples;
    if (load > limits.samples()) {
      throw source.error(
          "more samples than the limit of "
              + limits.samples()
              + "; thin the trace or, up to 100 million, give Java more memory with -Xmx");
    }
  }

  /** Takes x and y as longitude and latitude. */
  public void inDegrees() {
    degrees = true;
  }

  /** Says how many of the samples' units make a second and a metre. */
  public void inUnits(double perSecond, double perMetre) {
    unitsPerSecond = perSecond;
    unitsPerMetre = perMetre;
  }

  /** Takes the times as seconds after a date, if there is one. The earliest becomes time 0. */
  public void datedFrom(@Nullable Instant date) {
    timeOrigin = date;
  }

  public void retime(Retiming change) {
    nodes().forEach(node -> node.retime(change));
  }

  public void mayTeleport() {
    teleports = true;
  }

  public void fromTable(TableAdvice advice) {
    table = advice;
  }

  /** Returns the date at time 0, or null if the times are neither dates nor Unix times. */
  public @Nullable Instant timeOrigin() {
    return timeOrigin;
  }

  /** Returns the place at x = y = 0, or null if the samples were in metres. */
  public @Nullable GeoPoint origin() {
    return origin;
  }

  public Map<String, String> names() {
    return names;
  }

  public void shift(Vector3 by, double laterS) {
    offset = by;
    delayS = laterS;
  }

  /**
   * Brings the samples to seconds and metres, and checks them. Every format ends here.
   *
   * @param givenOrigin for degrees, the place at x = y = 0, or null for the first sample
   * @param surelyMetres whether the user has said that x and y are no degrees
   */
  public void settle(@Nullable GeoPoint givenOrigin, boolean surelyMetres) throws TextFault {
    Plausibility check = new Plausibility(source, nodes());
    check.skipImpossiblePlaces();
    nodes().forEach(n -> n.divide(unitsPerSecond, degrees ? 1 : unitsPerMetre, unitsPerMetre));
    offset = offset.times(1 / unitsPerMetre);
    delayS /= unitsPerSecond;
    if (timeOrigin != null) {
      check.skipUnsetDates(timeOrigin);
    } else if (table != null) {
      check.skipUnsetUnixTimes();
    }
    if (degrees) {
      check.skipMissingFixes();
      project(givenOrigin);
    }
    double startS = nodes().stream().mapToDouble(Samples::startS).min().orElse(0);
    boolean wrongTimes =
        timeOrigin == null
            && check.warnOfUnixTimes(table != null ? table.unitsPerSecond() : unitsPerSecond);
    if (timeOrigin != null && Double.isFinite(startS)) {
      delayS = -startS;
      timeOrigin = Clock.after(timeOrigin, startS);
    } else if (Clock.isUnixTime(startS + delayS)) {
      timeOrigin = Instant.EPOCH;
    }
    tidy();
    check.warnOfSpeeds(teleports);
    if (!degrees && !surelyMetres && !wrongTimes) {
      check.warnOfDegrees(table);
    }
    check.warnOfSingleSamples(table);
    check.warnOfSimilarIds();
  }

  private void project(@Nullable GeoPoint given) throws TextFault {
    origin = given;
    for (Samples node : nodes()) {
      int first = origin == null ? node.first() : -1;
      if (first >= 0) {
        origin = Samples.place(source, node.line(first), node.y(first), node.x(first));
      }
    }
    if (origin != null) {
      TangentPlane plane = new TangentPlane(origin);
      for (Samples node : nodes()) {
        node.project(plane);
      }
    }
  }

  /** Without ids, two distant positions at one time are more likely two nodes than a fault. */
  private void tidy() throws TextFault {
    double jitterM = !degrees || table == null ? 0 : anonymous ? JITTER_M : Double.MAX_VALUE;
    String remedy =
        anonymous && table != null
            ? "; if there are several nodes, name the column of their ids with "
                + table.severalNodes()
            : "";
    for (Samples node : nodes()) {
      node.tidy(jitterM, remedy);
    }
  }

  /** Returns the tracks by id, after {@link #settle}. */
  public Map<String, SampledTrack> finish(String formatId) throws TextFault {
    Map<String, Integer> uses = new HashMap<>();
    nodes.keySet().forEach(key -> uses.merge(key.id, 1, Integer::sum));
    Map<String, SampledTrack> tracks = new LinkedHashMap<>();
    for (Map.Entry<Key, Samples> node : nodes.entrySet()) {
      String name = node.getKey().id;
      if (uses.getOrDefault(name, 0) > 1) {
        do {
          name = node.getKey().kind + ":" + name;
        } while (uses.putIfAbsent(name, 1) != null);
      }
      SampledTrack track = node.getValue().finish();
      if (track == null) {
        source.warn(0, "left out a node that has no position", name);
      } else {
        tracks.put(name, track.shifted(offset, delayS));
      }
    }
    if (tracks.isEmpty()) {
      List<String> hints = source.warnings();
      throw source.error(
          0,
          "read as "
              + formatId
              + ", the file holds no movement"
              + (hints.isEmpty() ? "" : "; " + hints.get(0)));
    }
    return tracks;
  }
}
