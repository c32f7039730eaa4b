package org.fairbeam.mobility.trace.internal.format;

import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.trace.GeoPoint;
import org.fairbeam.mobility.trace.internal.recording.Recording;
import org.fairbeam.mobility.trace.internal.recording.Samples;

/** A GPS logger's points, which come in segments and must rise in time. */
final class Fixes {
  private final Source source;
  private final Recording recording;
  private boolean opening;

  Fixes(Source source, Recording recording) {
    this.source = source;
    this.recording = recording;
  }

  /** Makes the node absent up to the next point. */
  void startSegment() {
    opening = true;
  }

  /** Adds a point, whose time and height may be NaN. */
  void add(Samples node, int line, double timeS, GeoPoint place, double heightM) throws TextFault {
    if (Double.isNaN(timeS)) {
      source.warn(line, "skipped a point that has no time", "");
    } else if (timeS < node.lastTimeS()) {
      source.warn(line, "skipped a point whose time goes backwards", "");
    } else if (timeS == node.lastTimeS()) {
      source.warn(line, "skipped a point with the same time as the one before", "");
      opening = false;
    } else {
      if (opening) {
        node.vanish();
      }
      opening = false;
      recording.add(node, timeS, place.longitudeDeg(), place.latitudeDeg(), heightM);
    }
  }
}
