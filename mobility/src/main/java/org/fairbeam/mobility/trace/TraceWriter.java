package org.fairbeam.mobility.trace;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.mobility.internal.SpreadsheetText;
import org.fairbeam.mobility.internal.Words;
import org.fairbeam.mobility.trace.internal.recording.TrackPoints;
import org.fairbeam.mobility.trace.internal.recording.TrackPoints.Point;
import org.jspecify.annotations.Nullable;

/**
 * Writes tracks as ns-2 movement or CSV, from time 0 to an end.
 *
 * <pre>{@code
 * List<String> warnings = TraceWriter.until(60).writeNs2(Map.of("ue1", track), out);
 * }</pre>
 *
 * <p>Straight legs are written exactly, curves as a chord for each step, and a jump as a dash of
 * one millisecond.
 */
public final class TraceWriter {
  private static final double LONGEST_S = 4e9;
  private static final int NAMED_NODES = 5;

  private record Row(double timeS, String text) {}

  private final double endS;
  private final long stepNs;

  private TraceWriter(double endS, long stepNs) {
    this.endS = endS;
    this.stepNs = stepNs;
  }

  /** Returns a writer with a step of 0.1 s. */
  public static TraceWriter until(double endS) {
    checkArgument(endS >= 0 && endS <= LONGEST_S, "the end must be 0 to 4e9 s, not %s", endS);
    return new TraceWriter(endS, 100_000_000);
  }

  public TraceWriter withStep(double stepS) {
    checkArgument(
        stepS >= 1e-9 && stepS <= LONGEST_S, "the step must be 1 ns to 4e9 s, not %s", stepS);
    return new TraceWriter(endS, Math.round(stepS * 1e9));
  }

  /**
   * Writes the statements that ns-2 and ns-3 read. Nodes are numbered from 0 in the map's order,
   * and comments give their names.
   *
   * @return warnings about what the format cannot hold: absence, and changes of height
   */
  public List<String> writeNs2(Map<String, ? extends Track> tracks, Appendable out)
      throws IOException {
    Set<String> climbing = new LinkedHashSet<>();
    Set<String> absent = new LinkedHashSet<>();
    int number = 0;
    for (Map.Entry<String, ? extends Track> entry : tracks.entrySet()) {
      String name = entry.getKey();
      String node = "$node_(" + number + ")";
      TrackPoints points = new TrackPoints(entry.getValue(), endS, stepNs, false);
      Vector3 start = requireNonNull(points.peek()).position();
      // Tcl would join the next line to a comment that ends in a backslash, hence the quotes.
      String shown = CharMatcher.javaIsoControl().replaceFrom(name, ' ');
      out.append("# node " + number++ + " is '" + shown + "'\n");
      out.append(node + " set X_ " + metres(start.x()) + "\n");
      out.append(node + " set Y_ " + metres(start.y()) + "\n");
      out.append(node + " set Z_ " + metres(start.z()) + "\n");
      for (Point from = requireNonNull(points.peek()); points.hasNext(); ) {
        Point to = requireNonNull(points.next());
        writeSetdest(node, from, to, out);
        if (Math.abs(to.position().z() - start.z()) > 1e-6) {
          climbing.add(name);
        }
        if (!to.present() || to.afterAbsence()) {
          absent.add(name);
        }
        from = to;
      }
    }
    List<String> warnings = new ArrayList<>();
    warn(warnings, climbing, "ns-2 movement is level, so these nodes keep their first height");
    warn(warnings, absent, "ns-2 has no absence, so these nodes stand still while they are away");
    return warnings;
  }

  private static void writeSetdest(String node, Point from, Point to, Appendable out)
      throws IOException {
    Vector3 leg = to.position().minus(from.position());
    double distanceM = Math.hypot(leg.x(), leg.y());
    if (distanceM > 0) {
      out.append("$ns_ at " + Words.plain(from.timeS()) + " \"" + node + " setdest ")
          .append(metres(to.position().x()) + " " + metres(to.position().y()) + " ")
          .append(Words.plain(distanceM / (to.timeS() - from.timeS())) + "\"\n");
    }
  }

  /**
   * Writes {@code time_s,node,x_m,y_m,z_m} in the order of time, at every step and every corner
   * while a node is present. A row without a position marks an absence from which it returns.
   *
   * @return warnings about nodes that are never present, and so have no row
   */
  public List<String> writeCsv(Map<String, ? extends Track> tracks, Appendable out)
      throws IOException {
    record Cursor(int order, PeekingIterator<Row> rows) {}
    PriorityQueue<Cursor> cursors =
        new PriorityQueue<>(
            Comparator.<Cursor>comparingDouble(cursor -> requireNonNull(cursor.rows.peek()).timeS)
                .thenComparingInt(Cursor::order));
    Set<String> unseen = new LinkedHashSet<>();
    tracks.forEach(
        (name, track) -> {
          PeekingIterator<Row> rows = Iterators.peekingIterator(rows(cell(name), track));
          if (rows.hasNext()) {
            cursors.add(new Cursor(cursors.size(), rows));
          } else {
            unseen.add(name);
          }
        });
    out.append("time_s,node,x_m,y_m,z_m\n");
    for (Cursor cursor = cursors.poll(); cursor != null; cursor = cursors.poll()) {
      Row row = requireNonNull(cursor.rows.next());
      out.append(Words.plain(row.timeS)).append(row.text);
      if (cursor.rows.hasNext()) {
        cursors.add(cursor);
      }
    }
    List<String> warnings = new ArrayList<>();
    warn(warnings, unseen, "these nodes are never present, so they have no row");
    return warnings;
  }

  private Iterator<Row> rows(String cell, Track track) {
    TrackPoints points = new TrackPoints(track, endS, stepNs, true);
    return new AbstractIterator<>() {
      private double lastS = Double.NaN;
      private boolean away;
      private @Nullable Row waiting;

      @Override
      protected @Nullable Row computeNext() {
        Row row = waiting;
        waiting = null;
        while (row == null && points.hasNext()) {
          Point point = requireNonNull(points.next());
          away |= point.afterAbsence() || !point.present();
          if (point.present()) {
            Vector3 at = point.position();
            String place = metres(at.x()) + "," + metres(at.y()) + "," + metres(at.z());
            row = new Row(point.timeS(), "," + cell + "," + place + "\n");
            if (away && !Double.isNaN(lastS)) {
              waiting = row;
              row = new Row((lastS + point.timeS()) / 2, "," + cell + ",,,\n");
            }
            away = false;
            lastS = point.timeS();
          }
        }
        return row != null ? row : endOfData();
      }
    };
  }

  /** Returns a name as a CSV cell that no spreadsheet takes for a formula. */
  private static String cell(String name) {
    String text = SpreadsheetText.guard(name);
    return CharMatcher.anyOf(",;\"\t\r\n").matchesAnyOf(text)
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }

  private static String metres(double value) {
    return Words.plain(Math.abs(value) < 1e6 ? Math.rint(value * 1e9) / 1e9 : value);
  }

  private static void warn(List<String> warnings, Set<String> nodes, String cause) {
    if (!nodes.isEmpty()) {
      warnings.add(cause + ": " + Words.list(nodes, NAMED_NODES));
    }
  }
}
