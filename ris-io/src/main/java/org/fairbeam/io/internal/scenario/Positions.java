package org.fairbeam.io.internal.scenario;

import java.util.List;
import java.util.Set;
import org.fairbeam.io.internal.bind.Value;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.ScenarioException;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.User;
import org.jspecify.annotations.Nullable;

/** Reads points: {@code [x, y, z]}, or {@code {r, theta, phi}} as seen from the first surface. */
final class Positions {
  /**
   * Stands in for a point with a mistake; far from any surface, so that it causes no second one.
   */
  static final Vector3 STAND_IN = new Vector3(1e7, 2e7, 3e7);

  /** For the first surface's own points, which cannot be relative to it. */
  static final Positions ABSOLUTE = new Positions(Surface.of("none", 1, 1));

  private final Surface first;

  private final @Nullable Scenario surfaces;

  Positions(Surface first) {
    this(first, null);
  }

  /** Takes a scenario of the surfaces alone, or null if they have mistakes. */
  Positions(Surface first, @Nullable Scenario surfaces) {
    this.first = first;
    this.surfaces = surfaces;
  }

  Surface first() {
    return first;
  }

  /** Returns a required point in either form. */
  Vector3 read(Value value) {
    if (!value.require("a point, such as [0, 20, 1.5] or {r: 20 m, theta: 30 deg, phi: 0 deg}")) {
      return STAND_IN;
    }
    boolean absolute = equals(ABSOLUTE);
    Set<String> keys = value.keys();
    if (!value.isMapping()
        || keys.contains("x")
        || keys.contains("y")
        || (absolute && !keys.contains("r"))) {
      return vector(value);
    }
    if (absolute) {
      value.problem("{r, theta, phi} is relative to the first surface; place that by [x, y, z]");
      return STAND_IN;
    }
    double rangeM = value.get("r").number();
    double thetaRad = Math.toRadians(value.get("theta").number());
    double phiRad = Math.toRadians(value.get("phi").number());
    if (rangeM < 0) {
      value.get("r").problem("is negative; give a distance, and add 180 deg to phi to turn round");
    }
    return value.failed() ? STAND_IN : first.pointAt(rangeM, thetaRad, phiRad);
  }

  /** Like {@link #read}, for a point that a node passes through, and so must be on no surface. */
  Vector3 waypoint(Value value) {
    Vector3 point = read(value);
    if (surfaces != null && !value.failed() && isDoubtful(point, surfaces)) {
      try {
        surfaces.checkJoining(User.at("waypoint", point), 0);
      } catch (ScenarioException e) {
        e.mistakes().forEach(mistake -> value.problem(mistake.message()));
      }
    }
    return point;
  }

  /**
   * Spares the full check for the thousands of waypoints that are plainly clear of all surfaces.
   */
  private static boolean isDoubtful(Vector3 point, Scenario scenario) {
    for (Surface surface : scenario.surfaces()) {
      double reachM =
          (surface.rows() + surface.columns()) * surface.spacingM(scenario.wavelengthM());
      if (surface.mobility().isEmpty() && point.distanceTo(surface.position()) <= reachM) {
        return true;
      }
    }
    return point.length() > STAND_IN.length();
  }

  /** Returns {@code [x, y, z]} or {@code {x, y, z}}. */
  static Vector3 vector(Value value) {
    if (!value.isPresent()) {
      Vector3 fallback = value.fallback(Vector3.class, "[x, y, z]", STAND_IN);
      value.assume(value.quantity(), fallback.x(), fallback.y(), fallback.z());
      return fallback;
    }
    List<Value> parts =
        value.isMapping()
            ? List.of(value.get("x"), value.get("y"), value.get("z"))
            : value.isList() ? value.items() : List.of();
    if (parts.size() != 3) {
      String hint = parts.size() > 3 ? ", with points for decimals" : "";
      value.problem("expected three values in square brackets, as in [0, 20, 1.5]" + hint);
      return STAND_IN;
    }
    Vector3 vector =
        new Vector3(parts.get(0).number(), parts.get(1).number(), parts.get(2).number());
    return value.failed() ? STAND_IN : vector;
  }
}
