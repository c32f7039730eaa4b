package org.fairbeam.mobility.trace;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.mobility.internal.Words;
import org.fairbeam.mobility.trace.internal.recording.Recording;
import org.fairbeam.mobility.trace.internal.recording.SampledTrack;
import org.fairbeam.mobility.trace.internal.text.Clock;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a trace file and their movement. It is immutable, and threads may share it.
 *
 * <pre>{@code
 * Trace trace = TraceReader.create().read(Path.of("street.fcd.xml"));
 * trace.warnings().forEach(System.err::println);
 * Track bus = trace.shifted(new Vector3(0, 0, 1.5), 0).track("bus.0");
 * }</pre>
 */
public final class Trace {
  private static final int LISTED_NODES = 30;

  /** What all shifted copies share, so that a shift costs the same for any number of nodes. */
  private record Content(
      TraceFormat format,
      ImmutableMap<String, SampledTrack> tracks,
      ImmutableMap<String, String> names,
      Map<String, String> idsByName,
      boolean anonymous,
      @Nullable GeoPoint origin,
      @Nullable Instant timeOrigin,
      ImmutableList<String> warnings,
      Supplier<TraceSummary> summary) {}

  private final Content content;
  private final Vector3 offset;
  private final double delayS;

  Trace(
      TraceFormat format,
      Map<String, SampledTrack> found,
      Recording recording,
      List<String> warnings) {
    ImmutableMap<String, SampledTrack> tracks = ImmutableMap.copyOf(found);
    ImmutableMap<String, String> names =
        ImmutableMap.copyOf(Maps.filterKeys(recording.names(), tracks::containsKey));
    Map<String, String> idsByName = new HashMap<>();
    names.forEach((id, name) -> idsByName.putIfAbsent(name, id));
    content =
        new Content(
            format,
            tracks,
            names,
            idsByName,
            recording.isAnonymous(),
            recording.origin(),
            recording.timeOrigin(),
            ImmutableList.copyOf(warnings),
            Suppliers.memoize(() -> new TraceSummary(tracks.values())));
    offset = Vector3.ZERO;
    delayS = 0;
  }

  private Trace(Content content, Vector3 offset, double delayS) {
    this.content = content;
    this.offset = offset;
    this.delayS = delayS;
  }

  public TraceFormat format() {
    return content.format;
  }

  /**
   * Returns whether the file has no ids, and so holds one node, called {@code 0}.
   *
   * @since 0.2.0
   */
  public boolean isAnonymous() {
    return content.anonymous;
  }

  /** Returns the nodes' ids in the order of their first mention. There is at least one. */
  public List<String> nodes() {
    return content.tracks.keySet().asList();
  }

  /**
   * Returns a node's name: its id, unless {@link TraceWriter#writeNs2} had to number it.
   *
   * @since 0.2.0
   */
  public String name(String node) {
    return content.names.getOrDefault(node, node);
  }

  /**
   * Returns one node's movement, by its id or else its {@link #name}.
   *
   * @throws IllegalArgumentException if there is no such node; the message lists those that exist
   */
  public Track track(String node) {
    return find(node);
  }

  /** Returns this trace moved in space, and later by {@code delayS}, which may be negative. */
  public Trace shifted(Vector3 offset, double delayS) {
    checkArgument(offset.isFinite(), "an offset must be finite, not %s", offset);
    checkArgument(Double.isFinite(delayS), "a time shift must be finite, not %s", delayS);
    return new Trace(content, this.offset.plus(offset), this.delayS + delayS);
  }

  /**
   * Returns the date of the first sample, if the file holds dates or what look like Unix times.
   *
   * @since 0.2.0
   */
  public Optional<Instant> firstDate() {
    return Optional.ofNullable(content.timeOrigin)
        .map(zero -> Clock.after(zero, content.summary.get().startS()));
  }

  /**
   * Returns this trace with a date as its time 0, in place of any earlier shift in time.
   *
   * @throws IllegalArgumentException if it has no {@link #firstDate}
   * @since 0.2.0
   */
  public Trace withTimeOrigin(Instant date) {
    Instant zero = content.timeOrigin;
    if (zero == null) {
      throw new IllegalArgumentException(
          "the trace has neither dates nor Unix times; move it with a time shift instead");
    }
    Duration later = Duration.between(date, zero);
    BigDecimal laterS =
        BigDecimal.valueOf(later.getSeconds()).add(BigDecimal.valueOf(later.getNano(), 9));
    return new Trace(content, offset, laterS.doubleValue());
  }

  /** Returns the place that became x = y = 0, if the file holds latitudes and longitudes. */
  public Optional<GeoPoint> origin() {
    return Optional.ofNullable(content.origin);
  }

  /** Returns what was skipped, repaired or assumed, each as {@code file:line: cause}. */
  public List<String> warnings() {
    return content.warnings;
  }

  /** Returns the figures of all nodes together. */
  public TraceSummary summary() {
    return content.summary.get().shifted(offset, delayS);
  }

  /** Returns the figures of one node. */
  public TraceSummary summary(String node) {
    return new TraceSummary(List.of(find(node)));
  }

  private SampledTrack find(String node) {
    SampledTrack track =
        content.tracks.getOrDefault(node, content.tracks.get(content.idsByName.get(node)));
    if (track == null) {
      throw new IllegalArgumentException(
          "the trace has no node '"
              + node
              + "'; its nodes are "
              + Words.list(nodes(), LISTED_NODES));
    }
    return track.shifted(offset, delayS);
  }
}
