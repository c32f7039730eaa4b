package org.fairbeam.io.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.simulation.Reading;
import org.fairbeam.simulation.Sample;

/** Records where the first users to appear went, with a break wherever one was absent. */
final class TrackRecorder {
  private static final int POINTS = 30_000;
  private static final int POINTS_PER_USER = 2000;

  private record Point(long visit, double timeS, Vector3 position) {}

  private static final class Path {
    final Decimator<Point> points;
    long lastIndex;
    Point last = new Point(0, 0, Vector3.ZERO);

    Path(int capacity) {
      points = new Decimator<>(capacity);
    }

    void add(long index, double timeS, Vector3 position) {
      last = new Point(last.visit() + (index == lastIndex + 1 ? 0 : 1), timeS, position);
      lastIndex = index;
      points.offer(last);
    }
  }

  private final MapLayout layout;
  private final int pointsPerUser;
  private final Map<String, Path> paths = new LinkedHashMap<>();

  TrackRecorder(MapLayout layout) {
    this.layout = layout;
    int users = Math.max(1, Math.min(SceneChart.MOST_USERS, layout.scenario.users().size()));
    pointsPerUser = Math.min(POINTS_PER_USER, POINTS / users);
  }

  void add(long index, Sample sample) {
    for (Reading reading : sample.readings()) {
      Path path =
          paths.size() < SceneChart.MOST_USERS
              ? paths.computeIfAbsent(reading.user(), name -> new Path(pointsPerUser))
              : paths.get(reading.user());
      if (path != null) {
        path.add(index, sample.timeS(), reading.position());
      }
    }
  }

  void drawOn(SceneChart chart) {
    paths.forEach((user, path) -> visits(path).forEach(points -> chart.track(user, points)));
  }

  /** Returns each stretch of presence in which the user moved, as points of u, v and time. */
  private List<List<double[]>> visits(Path path) {
    List<Point> points = new ArrayList<>(path.points.kept());
    points.add(path.last);
    Map<Long, List<double[]>> visits = new LinkedHashMap<>();
    for (Point point : points) {
      double[] at = layout.plane.project(point.position());
      visits
          .computeIfAbsent(point.visit(), visit -> new ArrayList<>())
          .add(new double[] {at[0], at[1], point.timeS()});
    }
    return visits.values().stream().filter(TrackRecorder::moves).toList();
  }

  private static boolean moves(List<double[]> visit) {
    Window extent = Window.around(visit);
    return extent.width() + extent.height() > 0;
  }
}
