package org.fairbeam.io.internal.place;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fairbeam.io.internal.page.Axis;
import org.fairbeam.simulation.internal.site.Rating;

/** The estimates by which sites are put in order, each a column of {@code sites.csv}. */
enum Criterion {
  OUTAGE("estimated_outage_share"),
  BLOCKED_P5("estimated_blocked_p5_dbm"),
  GAIN("estimated_gain_db");

  final String column;

  Criterion(String column) {
    this.column = column;
  }

  /** Returns all, led by the one that is most like the metric of the full runs. */
  static List<Criterion> like(String metric) {
    Criterion first =
        metric.contains("outage") ? OUTAGE : metric.contains("p5") ? BLOCKED_P5 : GAIN;
    List<Criterion> all = new ArrayList<>(List.of(values()));
    all.sort(Comparator.comparing(criterion -> criterion != first));
    return all;
  }

  double of(Rating rating) {
    return switch (this) {
      case OUTAGE -> rating.outageShare();
      case BLOCKED_P5 -> rating.blockedP5Dbm();
      case GAIN -> rating.gainDb();
    };
  }

  Comparator<Rating> bestFirst() {
    return Comparator.comparingDouble(rating -> this == OUTAGE ? of(rating) : -of(rating));
  }

  /** Returns {@link #of} in the unit of the {@link #axis}. */
  double plotted(Rating rating) {
    return this == OUTAGE ? 100 * of(rating) : of(rating);
  }

  Axis axis() {
    return switch (this) {
      case OUTAGE -> Axis.of("Estimated outage", "%");
      case BLOCKED_P5 -> Axis.of("Estimated 5th percentile when hidden", "dBm");
      case GAIN -> Axis.of("Estimated mean gain", "dB");
    };
  }
}
