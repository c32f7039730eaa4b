package org.fairbeam.mobility.trace.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.Words;
import org.fairbeam.mobility.trace.internal.recording.Recording;
import org.fairbeam.mobility.trace.internal.recording.Samples;

/**
 * BonnMotion's own format: a line of {@code t x y [z]} groups for each node.
 *
 * <p>Times are arrivals, and points out of order are sorted in. The dimension comes from the
 * options, else from a {@code #3D} line, else from the counts and rising times of all lines.
 */
public final class BonnMotionReader {
  public static final Format FORMAT =
      new Format(
          Format.NO_SIGNATURE,
          Set.of("dimensions", "time_unit", "length_unit"),
          (source, recording, options) -> {
            new BonnMotionReader(source, recording).read(options.dimensions());
            options.describe(recording);
          });

  private final Source source;
  private final Recording recording;
  private final List<double[]> rows = new ArrayList<>();
  private final List<Integer> lines = new ArrayList<>();

  private BonnMotionReader(Source source, Recording recording) {
    this.source = source;
    this.recording = recording;
  }

  private void read(int givenDimensions) throws IOException {
    int dimensions = givenDimensions;
    for (String line = source.nextLine(); line != null; line = source.nextLine()) {
      if (!line.startsWith("#")) {
        readRow(line);
      } else if (dimensions == 0 && rows.isEmpty() && line.startsWith("#3D")) {
        dimensions = 3;
      }
    }
    if (rows.size() > 1 && rows.stream().allMatch(row -> row.length == 1)) {
      addDisasterArea();
    } else if (!rows.isEmpty()) {
      dimensions = dimensions == 0 ? inferDimensions() : dimensions;
      for (int i = 0; i < rows.size(); i++) {
        addNode(i, dimensions);
      }
    }
  }

  private void readRow(String line) throws TextFault {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (Iterator<String> words = Words.of(line).iterator(); words.hasNext(); ) {
      numbers.add(source.number(words.next(), "a time or coordinate"));
    }
    double[] row = numbers.build().toArray();
    if (row.length > 1) {
      recording.checkRoomAfter(rows.size());
    }
    recording.reserve(1 + row.length / 10);
    rows.add(row);
    lines.add(source.line());
  }

  /** Returns whether every row is whole groups of this many coordinates, with rising times. */
  static boolean fits(List<double[]> rows, int dimensions) {
    int group = dimensions + 1;
    for (double[] row : rows) {
      if (row.length % group != 0 || Arrays.stream(row).anyMatch(Double::isNaN)) {
        return false;
      }
      for (int i = group; i < row.length; i += group) {
        if (row[i] <= row[i - group] && !Arrays.equals(row, i - group, i, row, i, i + group)) {
          return false;
        }
      }
    }
    return true;
  }

  private int inferDimensions() throws TextFault {
    int flat = firstRowNotInGroupsOf(3);
    int solid = firstRowNotInGroupsOf(4);
    if (flat < rows.size() || solid < rows.size()) {
      // If neither fits, the one that lasts longer gives the more useful message.
      return flat >= solid ? 2 : 3;
    }
    boolean fitsFlat = fits(rows, 2);
    if (fitsFlat == fits(rows, 3)) {
      throw source.error(
          lines.get(0),
          (fitsFlat
                  ? "the numbers fit both 2D (t x y) and 3D (t x y z)"
                  : "the times rise neither as 2D (t x y) nor as 3D (t x y z)")
              + "; set 'dimensions' to 2 or 3");
    }
    return fitsFlat ? 2 : 3;
  }

  private int firstRowNotInGroupsOf(int group) {
    return (int) rows.stream().takeWhile(row -> row.length % group == 0).count();
  }

  private void addNode(int index, int dimensions) throws TextFault {
    double[] row = rows.set(index, new double[0]);
    source.reached(lines.get(index));
    if (row.length % (dimensions + 1) != 0) {
      throw source.error(
          row.length
              + " numbers are not whole groups of "
              + (dimensions == 2 ? "t x y" : "t x y z"));
    }
    Samples node = node(index);
    for (int i = 0; i < row.length; i += dimensions + 1) {
      if (row[i] < node.lastTimeS()) {
        source.warn("a point is out of time order, and was sorted in");
      }
      recording.add(node, row[i], row[i + 1], row[i + 2], dimensions == 3 ? row[i + 3] : 0);
    }
  }

  /** That model writes a number on each line, as t x y status; time starts anew for each node. */
  private void addDisasterArea() throws TextFault {
    if (rows.size() % 4 != 0) {
      throw source.error(
          "with one number a line, DisasterArea's groups of t x y status are needed");
    }
    source.warn(lines.get(3), "read as DisasterArea output, ignoring the nodes' status", "");
    int index = 0;
    for (int i = 0; i < rows.size(); i += 4) {
      source.reached(lines.get(i));
      index += i > 0 && rows.get(i)[0] < rows.get(i - 4)[0] ? 1 : 0;
      recording.add(node(index), rows.get(i)[0], rows.get(i + 1)[0], rows.get(i + 2)[0], 0);
    }
  }

  private Samples node(int index) throws TextFault {
    Samples node = recording.node("node", Integer.toString(index));
    node.presentOutside(true, true);
    return node;
  }
}
