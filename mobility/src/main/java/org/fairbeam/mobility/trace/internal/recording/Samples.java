package org.fairbeam.mobility.trace.internal.recording;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.mobility.internal.Polyline;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.Words;
import org.fairbeam.mobility.trace.GeoPoint;
import org.jspecify.annotations.Nullable;

/** One node's samples while they are read, in columns of primitives to keep large traces small. */
public final class Samples {
  private static final double FAR_FROM_ORIGIN_M = 500e3;

  private final String id;
  private final Source source;
  private double[] timeS = new double[2];
  private double[] x = new double[2];
  private double[] y = new double[2];
  private double[] z = new double[2];
  private int[] lines = new int[2];
  private BitSet vanishesAfter = new BitSet(0);
  private int size;
  private boolean sorted = true;
  private boolean presentBefore;
  private boolean presentAfter;
  private boolean mayJump;

  Samples(String id, Source source) {
    this.id = id;
    this.source = source;
  }

  public int size() {
    return size;
  }

  public double lastTimeS() {
    return size == 0 ? Double.NEGATIVE_INFINITY : timeS[size - 1];
  }

  public Vector3 last() {
    return new Vector3(x[size - 1], y[size - 1], z[size - 1]);
  }

  String id() {
    return id;
  }

  int line(int i) {
    return lines[i];
  }

  double timeS(int i) {
    return timeS[i];
  }

  DoubleStream timesS() {
    return Arrays.stream(timeS, 0, size);
  }

  double x(int i) {
    return x[i];
  }

  double y(int i) {
    return y[i];
  }

  double z(int i) {
    return z[i];
  }

  boolean isPlaced(int i) {
    return !Double.isNaN(x[i]);
  }

  boolean isAtZero(int i) {
    return x[i] == 0 && y[i] == 0;
  }

  boolean travelsTo(int i) {
    return !vanishesAfter.get(i - 1);
  }

  /** Returns the level distance from the sample before. */
  double step(int i) {
    double dx = x[i] - x[i - 1];
    double dy = y[i] - y[i - 1];
    return Math.sqrt(dx * dx + dy * dy);
  }

  boolean staysPresent() {
    return presentAfter;
  }

  /** Adds a sample. An unknown z is NaN; an x of NaN says that the node is absent at that time. */
  public void add(int line, double atS, double atX, double atY, double atZ) {
    if (size == timeS.length) {
      resize(size + size / 4 + 4);
    }
    sorted &= atS >= lastTimeS();
    timeS[size] = atS;
    x[size] = atX;
    y[size] = atY;
    z[size] = atZ;
    lines[size++] = line;
  }

  /** Makes the node absent between the last sample and the next. */
  public void vanish() {
    if (size > 0) {
      vanishesAfter.set(size - 1);
    }
  }

  /** Makes the node absent over each of these steps that has no sample of it. */
  public void vanishInSkipped(NavigableSet<Double> stepsS) {
    sort();
    for (int i = 0; i + 1 < size; i++) {
      Double nextS = stepsS.higher(timeS[i]);
      vanishesAfter.set(i, nextS != null && nextS < timeS[i + 1]);
    }
  }

  /** Makes the node absent at a sample. Its y stays, which tells it from a row without position. */
  void skip(int i) {
    x[i] = Double.NaN;
  }

  /** Returns the earliest time of the samples that were not skipped, or infinity. */
  double startS() {
    double startS = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      startS = isPlaced(i) || Double.isNaN(y[i]) ? Math.min(startS, timeS[i]) : startS;
    }
    return startS;
  }

  /** Returns the first sample with a position, from the end if they run backwards; or -1. */
  int first() {
    boolean backwards = !sorted && IntStream.range(1, size).allMatch(i -> timeS[i] <= timeS[i - 1]);
    return IntStream.range(0, size)
        .map(i -> backwards ? size - 1 - i : i)
        .filter(this::isPlaced)
        .findFirst()
        .orElse(-1);
  }

  void removeBefore(double cutS, String cause) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (timeS[i] < cutS) {
        source.warn(lines[i], cause, "");
      } else {
        vanishesAfter.set(kept, vanishesAfter.get(i));
        move(i, kept++);
      }
    }
    size = kept;
  }

  void retime(Recording.Retiming change) {
    sorted = true;
    for (int i = 0; i < size; i++) {
      timeS[i] = change.timeS(lines[i], timeS[i]);
      sorted &= i == 0 || timeS[i] >= timeS[i - 1];
    }
  }

  /** Divides the times, the level coordinates and the heights. */
  void divide(double perSecond, double level, double heights) {
    for (int i = 0; i < size; i++) {
      timeS[i] /= perSecond;
      x[i] /= level;
      y[i] /= level;
      z[i] /= heights;
    }
  }

  /** Says whether the node exists, at rest, before its first sample and after its last. */
  public void presentOutside(boolean before, boolean after) {
    presentBefore = before;
    presentAfter = after;
  }

  /** Lets two positions at one time stand for a jump, instead of being an error. */
  public void allowJumps() {
    mayJump = true;
  }

  /** Turns longitude in x and latitude in y into metres east and north. */
  void project(TangentPlane plane) throws TextFault {
    for (int i = 0; i < size; i++) {
      if (isPlaced(i)) {
        Vector3 local = plane.project(place(source, lines[i], y[i], x[i]));
        if (local.z() > FAR_FROM_ORIGIN_M) {
          source.warn(
              lines[i], "a point is over 500 km from the origin, where a plane distorts", "");
        }
        x[i] = local.x();
        y[i] = local.y();
      }
    }
  }

  public static GeoPoint place(Source source, int line, double latitudeDeg, double longitudeDeg)
      throws TextFault {
    try {
      return new GeoPoint(latitudeDeg, longitudeDeg);
    } catch (IllegalArgumentException e) {
      throw source.error(
          line,
          e.getMessage()
              + (Math.abs(latitudeDeg) <= 180 && Math.abs(longitudeDeg) <= 90
                  ? "; latitude and longitude may be swapped, or "
                  : "; ")
              + "the file seems to hold metres, not degrees");
    }
  }

  /**
   * Sorts the samples, and leaves only those with a position.
   *
   * @param jitterM how far apart two positions at one time may be for the later to be skipped
   * @param remedy is added to the error about those further apart
   */
  void tidy(double jitterM, String remedy) throws TextFault {
    sort();
    BitSet gaps = new BitSet(0);
    int last = -1;
    for (int i = 0; i < size; i++) {
      boolean absent = !isPlaced(i);
      if (!absent && !repeats(i, last, jitterM, remedy)) {
        move(i, ++last);
      }
      if (last >= 0 && (absent || vanishesAfter.get(i))) {
        gaps.set(last);
      }
    }
    size = last + 1;
    vanishesAfter = gaps;
  }

  /** Returns the track of tidy samples, which takes over the columns, or null if there are none. */
  @Nullable SampledTrack finish() {
    if (size == 0) {
      return null;
    }
    resize(size);
    fillHeights();
    vanishesAfter.set(size - 1, !presentAfter);
    return new SampledTrack(new Polyline(timeS, x, y, z), vanishesAfter, presentBefore);
  }

  private void resize(int capacity) {
    timeS = Arrays.copyOf(timeS, capacity);
    x = Arrays.copyOf(x, capacity);
    y = Arrays.copyOf(y, capacity);
    z = Arrays.copyOf(z, capacity);
    lines = Arrays.copyOf(lines, capacity);
  }

  private void sort() {
    if (sorted) {
      return;
    }
    sorted = true;
    int[] order =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> timeS[i]))
            .mapToInt(i -> i)
            .toArray();
    timeS = Arrays.stream(order).mapToDouble(i -> timeS[i]).toArray();
    x = Arrays.stream(order).mapToDouble(i -> x[i]).toArray();
    y = Arrays.stream(order).mapToDouble(i -> y[i]).toArray();
    z = Arrays.stream(order).mapToDouble(i -> z[i]).toArray();
    lines = Arrays.stream(order).map(i -> lines[i]).toArray();
  }

  private void move(int from, int to) {
    timeS[to] = timeS[from];
    x[to] = x[from];
    y[to] = y[from];
    z[to] = z[from];
    lines[to] = lines[from];
  }

  private boolean repeats(int i, int last, double jitterM, String remedy) throws TextFault {
    if (last < 0 || timeS[i] != timeS[last]) {
      return false;
    }
    boolean same = x[i] == x[last] && y[i] == y[last] && !(Math.abs(z[i] - z[last]) > 0);
    if (same || mayJump) {
      return same;
    }
    if (Math.hypot(x[i] - x[last], y[i] - y[last]) < jitterM) {
      source.warn(lines[i], "skipped a point with the same time as the one before", "");
      return true;
    }
    throw source.error(
        lines[i],
        "node "
            + Words.quote(id)
            + " has two positions at time "
            + Words.plain(timeS[i])
            + (lines[last] == lines[i] ? "" : "; the other is on line " + lines[last])
            + remedy);
  }

  /** Interpolates unknown heights between known ones, and holds them at the ends. */
  private void fillHeights() {
    int known = -1;
    for (int next = 0; next <= size; next++) {
      if (next < size && Double.isNaN(z[next])) {
        continue;
      }
      for (int i = known + 1; i < next; i++) {
        if (known < 0 && next == size) {
          z[i] = 0;
          continue;
        }
        source.warn(lines[i], "a point has no height, and takes it from its neighbours", "");
        if (known < 0 || next == size) {
          z[i] = z[known < 0 ? next : known];
        } else {
          double part = (timeS[i] - timeS[known]) / (timeS[next] - timeS[known]);
          z[i] = z[known] + part * (z[next] - z[known]);
        }
      }
      known = next;
    }
  }
}
