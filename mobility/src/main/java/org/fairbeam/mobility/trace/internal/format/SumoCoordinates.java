package org.fairbeam.mobility.trace.internal.format;

import org.fairbeam.mobility.Vector3;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.trace.internal.recording.Recording;
import org.fairbeam.mobility.trace.internal.recording.Samples;
import org.fairbeam.mobility.trace.internal.text.Advice;
import org.fairbeam.mobility.trace.internal.text.Limits;

/** Tells by the stated speeds whether SUMO's x and y are metres or degrees, which look alike. */
final class SumoCoordinates {
  /** In degrees, this would be over 5 km/s. */
  private static final double BRISK_PER_S = 0.05;

  private boolean fitsDegrees = true;
  private double statedTravelM;
  private double coordinateTravel;
  private double longestStep;
  private long stepsInMetres;
  private long stepsInDegrees;

  /** Notes a sample before it is added to its node. The speed is NaN if none is stated. */
  void note(Samples node, boolean afterGap, double timeS, Vector3 at, double speedMps) {
    if (!Limits.isPlace(at.x(), at.y())) {
      return;
    }
    fitsDegrees &= Math.abs(at.x()) <= 180 && Math.abs(at.y()) <= 90;
    if (afterGap || node.size() == 0 || !Limits.isPlace(node.last().x(), node.last().y())) {
      return;
    }
    double step = Math.hypot(at.x() - node.last().x(), at.y() - node.last().y());
    double spanS = Math.abs(timeS - node.lastTimeS());
    longestStep = Math.max(longestStep, step);
    if (!Double.isNaN(speedMps)) {
      statedTravelM += speedMps * spanS;
      coordinateTravel += step;
    }
    if (step > 0 && step > (speedMps > 0.1 ? speedMps / 100 : BRISK_PER_S) * spanS) {
      stepsInMetres++;
    } else if (step > 0) {
      stepsInDegrees++;
    }
  }

  /**
   * Tells the recording what its numbers are.
   *
   * @param declared whether the file says that SUMO was asked for degrees
   */
  void finish(Source source, Recording recording, ReadOptions options, boolean declared) {
    Boolean said = options.impliedGeographic();
    if (said != null ? said : declared ? confirmed(source) : inferred(source)) {
      recording.inDegrees();
    }
    recording.mayTeleport();
    recording.inUnits(options.unitsPerSecond(), options.unitsPerMetre());
  }

  private boolean confirmed(Source source) {
    if (stepsInMetres > stepsInDegrees || (!fitsDegrees && stepsInDegrees == 0)) {
      source.warn(
          0,
          "x and y are read as metres despite fcd-output.geo, as degrees do not fit the speeds and"
              + " positions; SUMO writes metres for a network without a projection",
          "");
      return false;
    }
    return true;
  }

  private boolean inferred(Source source) {
    if (fitsDegrees
        && longestStep > 0
        && longestStep < 0.1
        && statedTravelM > 5000 * coordinateTravel) {
      source.warn(
          0,
          "x and y are read as longitude and latitude, as only that fits the speeds; if they are"
              + " not, use "
              + Advice.METRES,
          "");
      return true;
    }
    return false;
  }
}
