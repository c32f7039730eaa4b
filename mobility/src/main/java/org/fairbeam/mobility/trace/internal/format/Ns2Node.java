package org.fairbeam.mobility.trace.internal.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.Words;
import org.fairbeam.mobility.trace.internal.recording.Recording;
import org.fairbeam.mobility.trace.internal.recording.Samples;
import org.fairbeam.mobility.trace.internal.recording.TangentPlane;
import org.fairbeam.mobility.trace.internal.text.Limits;

/**
 * Replays one node's ns-2 statements into samples. As in ns-2, each coordinate runs at its own rate
 * until it reaches its target, so a jump in one leaves the others moving.
 */
final class Ns2Node {
  private static final int SETDEST = -1;

  /** A setdest with its numbers, or a jump of one axis to a value. */
  private static final class Command {
    final double timeS;
    final int line;
    final int axis;
    final double[] values;

    Command(double timeS, int line, int axis, double... values) {
      this.timeS = timeS;
      this.line = line;
      this.axis = axis;
      this.values = values;
    }
  }

  private final Source source;
  private final Recording recording;
  private final Samples samples;
  private final ReadOptions options;
  private final List<Command> commands = new ArrayList<>();
  private final double[] position = new double[3];
  private final double[] target = new double[3];
  private final double[] rateMps = new double[3];
  private final double[] arrivalS = new double[3];
  private boolean placed;
  private double nowS;

  Ns2Node(Source source, Recording recording, Samples samples, ReadOptions options) {
    this.options = options;
    this.source = source;
    this.recording = recording;
    this.samples = samples;
  }

  void start(int axis, double value) {
    if (isPlace(value, 0)) {
      position[axis] = value;
      placed = true;
    }
  }

  void jump(double timeS, int axis, double value) {
    if (isPlace(value, 0)) {
      placed |= timeS <= 0;
      commands.add(new Command(timeS, source.line(), axis, value));
    }
  }

  void setdest(double timeS, double[] values) {
    if (isPlace(values[0], values[1])) {
      commands.add(new Command(timeS, source.line(), SETDEST, values));
    }
  }

  /** A node on its way to an invalid place would leave samples that all look valid. */
  private boolean isPlace(double x, double y) {
    if (!Limits.isPlace(x, y)) {
      source.warn(Recording.IMPOSSIBLE_PLACE);
    }
    return Limits.isPlace(x, y);
  }

  /** With {@code solid}, four numbers are x y z speed; otherwise x y speed status. */
  void replay(boolean solid) throws TextFault {
    if (!placed && commands.isEmpty()) {
      return;
    }
    if (!placed) {
      source.warn(commands.get(0).line, "a node has no start position, so it starts at 0, 0", "");
    }
    samples.presentOutside(true, true);
    samples.allowJumps();
    commands.sort(Comparator.comparingDouble(command -> command.timeS));
    // The ONE's export starts with a warm-up at negative times.
    nowS = commands.isEmpty() ? 0 : Math.min(0, commands.get(0).timeS);
    if (commands.isEmpty() || commands.get(0).timeS > 0) {
      mark();
    }
    for (int i = 0; i < commands.size(); i++) {
      Command command = commands.get(i);
      source.reached(command.line);
      if (command.timeS > nowS) {
        arriveBy(command.timeS);
        moveTo(command.timeS);
      }
      if (command.axis == SETDEST) {
        depart(command.values, solid && command.values.length == 4);
      } else {
        jumpNow(command.axis, command.values[0]);
      }
      // X and Y jump on separate lines, and the corner between them is never visited.
      if (i + 1 == commands.size() || commands.get(i + 1).timeS > nowS) {
        mark();
      }
    }
    arriveBy(Double.MAX_VALUE);
  }

  private void depart(double[] values, boolean withZ) throws TextFault {
    double speedMps = values[withZ ? 3 : 2];
    if (speedMps < 0) {
      throw source.error("the speed must not be negative, but is " + Words.plain(speedMps));
    }
    target[0] = values[0];
    target[1] = values[1];
    target[2] = withZ ? values[2] : position[2];
    double travelS = distanceToTarget() / speedMps;
    boolean moves = travelS > 0 && travelS < Double.MAX_VALUE / 2;
    for (int axis = 0; axis < 3; axis++) {
      rateMps[axis] = moves ? (target[axis] - position[axis]) / travelS : 0;
      arrivalS[axis] = nowS + travelS;
    }
  }

  /** Returns the distance in the unit of the speeds, also where x and y are degrees. */
  private double distanceToTarget() throws TextFault {
    double rise = target[2] - position[2];
    if (!options.saysDegrees()) {
      return new Vector3(target[0] - position[0], target[1] - position[1], rise).length();
    }
    double levelM =
        TangentPlane.distanceM(
            Samples.place(source, source.line(), position[1], position[0]),
            Samples.place(source, source.line(), target[1], target[0]));
    return Math.hypot(levelM * options.unitsPerMetre(), rise);
  }

  private void jumpNow(int axis, double value) {
    position[axis] = value;
    double travelS = (target[axis] - value) / rateMps[axis];
    if (travelS > 0 && travelS < Double.MAX_VALUE / 2) {
      arrivalS[axis] = nowS + travelS;
    } else {
      rateMps[axis] = 0;
    }
  }

  private void arriveBy(double limitS) throws TextFault {
    while (true) {
      double nextS = Double.POSITIVE_INFINITY;
      for (int axis = 0; axis < 3; axis++) {
        nextS = rateMps[axis] == 0 ? nextS : Math.min(nextS, arrivalS[axis]);
      }
      if (nextS > limitS) {
        return;
      }
      moveTo(nextS);
    }
  }

  private void moveTo(double timeS) throws TextFault {
    for (int axis = 0; axis < 3; axis++) {
      if (rateMps[axis] != 0 && arrivalS[axis] <= timeS) {
        position[axis] = target[axis];
        rateMps[axis] = 0;
      }
      position[axis] += rateMps[axis] * (timeS - nowS);
    }
    nowS = timeS;
    mark();
  }

  private void mark() throws TextFault {
    Vector3 at = new Vector3(position[0], position[1], position[2]);
    if (samples.lastTimeS() < nowS || !samples.last().equals(at)) {
      recording.add(samples, nowS, at.x(), at.y(), at.z());
    }
  }
}
