package org.fairbeam.mobility.trace.internal.format;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.Words;
import org.fairbeam.mobility.trace.internal.recording.Recording;
import org.fairbeam.mobility.trace.internal.recording.Samples;

/**
 * The ONE's external movement: a line of bounds, then rows of {@code time id x y [z]}.
 *
 * <p>The bounds are {@code minTime maxTime minX maxX minY maxY [minZ maxZ]}. As in the ONE,
 * minTime, minX and minY are subtracted from every row; of degrees, only minTime is.
 */
public final class OneReader {
  public static final Format FORMAT =
      new Format(
          Format.NO_SIGNATURE,
          Set.of("dimensions", "time_unit", "length_unit"),
          (source, recording, options) -> {
            new OneReader(source, recording).read(options.dimensions(), options.saysDegrees());
            options.describe(recording);
          });

  private final Source source;
  private final Recording recording;

  private OneReader(Source source, Recording recording) {
    this.source = source;
    this.recording = recording;
  }

  private void read(int dimensions, boolean degrees) throws IOException {
    List<String> header = nextRow();
    if (header.isEmpty()) {
      return;
    }
    readHeader(header, degrees);
    double firstTimeS = Double.NaN;
    for (List<String> row = nextRow(); !row.isEmpty(); row = nextRow()) {
      if (row.size() < (dimensions == 3 ? 5 : 4)) {
        throw source.error(
            "a row needs time, id, x"
                + (dimensions == 3 ? ", y and z" : " and y")
                + ", but has "
                + row.size()
                + " values");
      }
      double timeS = source.number(row.get(0), "the time");
      Samples node = recording.node("node", row.get(1));
      firstTimeS = Double.isNaN(firstTimeS) ? timeS : firstTimeS;
      if (timeS <= firstTimeS || node.size() == 0) {
        // The ONE drops nodes that its first step lacks; here they join late.
        node.presentOutside(timeS <= firstTimeS, true);
      }
      if (timeS < node.lastTimeS()) {
        source.warn("a row is out of time order, and was sorted in");
      }
      boolean declared = dimensions == 3 || (dimensions == 0 && header.size() == 8);
      boolean hasZ =
          row.size() > 4 && (declared || (dimensions == 0 && Words.isNumber(row.get(4))));
      if (hasZ && !declared) {
        source.warn("took the fifth column as z; if it is not, set 'dimensions' to 2");
      }
      if (row.size() > (hasZ ? 5 : 4)) {
        source.warn("ignored the columns after the position");
      }
      recording.add(
          node,
          timeS,
          source.number(row.get(2), "x"),
          source.number(row.get(3), "y"),
          hasZ ? source.number(row.get(4), "z") : Double.NaN);
    }
  }

  private void readHeader(List<String> header, boolean degrees) throws TextFault {
    if (header.size() == 7) {
      throw source.error(
          "seven numbers start the ONE's ExternalPathMovement, which is not read;"
              + " use its ExternalMovement format");
    }
    if (header.size() != 6 && header.size() != 8) {
      throw source.error("the first line must be minTime maxTime minX maxX minY maxY [minZ maxZ]");
    }
    double[] bounds = new double[header.size()];
    for (int i = 0; i < bounds.length; i++) {
      bounds[i] = source.number(header.get(i), "a bound");
    }
    if (degrees && bounds[0] != 0) {
      // Degrees get their own origin.
      source.warn("as in the ONE, minTime " + header.get(0) + " is subtracted from every row");
      recording.shift(Vector3.ZERO, -bounds[0]);
    } else if (!degrees && (bounds[0] != 0 || bounds[2] != 0 || bounds[4] != 0)) {
      source.warn(
          "as in the ONE, minTime %s, minX %s and minY %s are subtracted from every row"
              .formatted(header.get(0), header.get(2), header.get(4)));
      recording.shift(new Vector3(-bounds[2], -bounds[4], 0), -bounds[0]);
    }
  }

  /** Returns the next line's words, or none at the end. */
  private List<String> nextRow() throws IOException {
    for (String line = source.nextLine(); line != null; line = source.nextLine()) {
      if (!line.startsWith("#")) {
        return Words.of(line).limit(9).toList();
      }
    }
    return List.of();
  }
}
