package org.fairbeam.io.internal.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.fairbeam.io.internal.bind.Value;
import org.fairbeam.mobility.Area;
import org.fairbeam.mobility.GaussMarkov;
import org.fairbeam.mobility.Interval;
import org.fairbeam.mobility.ManhattanGrid;
import org.fairbeam.mobility.Mobility;
import org.fairbeam.mobility.RandomDirection;
import org.fairbeam.mobility.RandomWalk;
import org.fairbeam.mobility.RandomWaypoint;
import org.fairbeam.mobility.ReferencePointGroup;
import org.fairbeam.mobility.Vector3;
import org.jspecify.annotations.Nullable;

/** Reads the models that wander at random in an area. Null means a mistake. */
final class RandomModelBinding {
  /** Stands in for an area with a mistake, so that the other keys can still be checked. */
  private static final Area ANYWHERE =
      Area.box(new Vector3(-1e8, -1e8, -1e8), new Vector3(2e8, 2e8, 2e8));

  private final Positions positions;

  RandomModelBinding(Positions positions) {
    this.positions = positions;
  }

  /** Keeps {@code marginM} away from the walls, for the members of a group. */
  @Nullable Mobility waypoint(Value value, double marginM) {
    Area whole = area(value.get("area"));
    Area area =
        refine(
            value.get("area"),
            whole,
            a -> marginM > 0 ? ReferencePointGroup.referenceArea(a, marginM) : a);
    RandomWaypoint model = atSpeed(value, speedMps -> RandomWaypoint.in(area, speedMps));
    Interval pauseS = interval(value.get("pause"));
    model = refine(value.get("pause"), model, m -> m.withPause(pauseS));
    if (value.get("steady_state").bool()) {
      model = model.withSteadyState();
    }
    return done(value, started(value, model, RandomWaypoint::withStart));
  }

  @Nullable Mobility walk(Value value) {
    Area area = area(value.get("area"));
    RandomWalk model = atSpeed(value, speedMps -> RandomWalk.in(area, speedMps));
    Value every = value.get("turn_every");
    Value after = value.get("turn_after");
    if (!after.isPresent()) {
      double timeS = every.number();
      model = refine(every, model, m -> m.withTurnEvery(timeS));
    } else if (every.isPresent()) {
      value.problem("has turn_every and turn_after; keep only one of them");
    } else {
      double distanceM = after.number();
      model = refine(after, model, m -> m.withTurnAfter(distanceM));
    }
    return done(value, started(value, model, RandomWalk::withStart));
  }

  @Nullable Mobility direction(Value value) {
    Area area = area(value.get("area"));
    RandomDirection model = atSpeed(value, speedMps -> RandomDirection.in(area, speedMps));
    Interval pauseS = interval(value.get("pause"));
    model = refine(value.get("pause"), model, m -> m.withPause(pauseS));
    return done(value, started(value, model, RandomDirection::withStart));
  }

  @Nullable Mobility gaussMarkov(Value value) {
    Area area = area(value.get("area"));
    double meanMps = value.get("speed").number();
    GaussMarkov.Builder model =
        refine(
            value.get("speed"),
            GaussMarkov.builder(area, 1),
            m -> GaussMarkov.builder(area, meanMps));
    set(value.get("memory"), model::memory);
    set(value.get("step"), model::step);
    double deviationMps = value.get("speed_deviation").number(Math.abs(meanMps) / 4);
    value.get("speed_deviation").attempt(() -> model.speedDeviation(deviationMps));
    set(value.get("direction_deviation"), d -> model.directionDeviation(Math.toRadians(d)));
    set(value.get("pitch_deviation"), d -> model.pitchDeviation(Math.toRadians(d)));
    if (value.has("speed_limits")) {
      Interval limitsMps = interval(value.get("speed_limits"));
      if (!value.get("speed").failed()) {
        value.get("speed_limits").attempt(() -> model.speedLimits(limitsMps));
      }
    }
    return value.attempt(started(value, model, GaussMarkov.Builder::start)::build);
  }

  @Nullable Mobility manhattan(Value value) {
    Area area = area(value.get("area"));
    int[] blocks = blocks(value.get("blocks"));
    ManhattanGrid model =
        atSpeed(value, speedMps -> ManhattanGrid.in(area, blocks[0], blocks[1], speedMps));
    double probability = value.get("turn_probability").number();
    model = refine(value.get("turn_probability"), model, m -> m.withTurnProbability(probability));
    Interval pauseS = interval(value.get("pause"));
    return done(value, refine(value.get("pause"), model, m -> m.withPause(pauseS)));
  }

  private static int[] blocks(Value value) {
    if (value.require("the number of blocks along x and y, such as [4, 3]")) {
      int[] counts =
          value.isList() ? value.items().stream().mapToInt(Value::integer).toArray() : new int[0];
      if (counts.length == 2 && counts[0] > 0 && counts[1] > 0) {
        return counts;
      }
      value.problem("expected the number of blocks along x and y, each 1 or more, as in [4, 3]");
    }
    return new int[] {1, 1};
  }

  private Area area(Value value) {
    if (!value.require("an area, such as {origin: [-20, 5, 1.5], size: [40, 30]}")) {
      return ANYWHERE;
    }
    if (!value.isMapping()) {
      value.problem("expected a corner and a size, as in {origin: [-20, 5, 1.5], size: [40, 30]}");
      return ANYWHERE;
    }
    Vector3 origin = Positions.vector(value.get("origin"));
    Value size = value.get("size");
    boolean given = size.require("the lengths along x and y, such as [40, 30]");
    double[] lengthsM =
        size.isList() ? size.items().stream().mapToDouble(Value::number).toArray() : new double[0];
    if (given && lengthsM.length != 2 && lengthsM.length != 3) {
      size.problem("expected the lengths along x and y, and optionally z, as in [40, 30]");
    }
    double[] xyz = Arrays.copyOf(lengthsM, 3);
    return value.attempt(() -> Area.box(origin, new Vector3(xyz[0], xyz[1], xyz[2])), ANYWHERE);
  }

  /** Reads one value, {@code [min, max]} or {@code {min, max}}. */
  static Interval interval(Value value) {
    Interval fallback =
        value.fallback(
            Interval.class, "a speed or [min, max], such as [0.5 m/s, 2 m/s]", Interval.exactly(1));
    if (!value.isPresent() && fallback.min() < fallback.max()) {
      value.assume(value.quantity(), fallback.min(), fallback.max());
      return fallback;
    }
    if (!value.isList() && !value.isMapping()) {
      return Interval.exactly(value.number(fallback.min()));
    }
    List<Value> ends = value.isList() ? value.items() : List.of(value.get("min"), value.get("max"));
    if (ends.size() != 2) {
      value.problem("expected one value, or two as [min, max]");
      return fallback;
    }
    double low = ends.get(0).number();
    double high = ends.get(1).number();
    return value.attempt(() -> new Interval(low, high), fallback);
  }

  /** Builds a model at the required speed or, after a mistake, at one that suits any area. */
  private static <T> T atSpeed(Value value, Function<Interval, T> model) {
    Value speed = value.get("speed");
    Interval speedMps = interval(speed);
    T built = speed.attempt(() -> model.apply(speedMps));
    return built != null ? built : model.apply(Interval.exactly(Double.MIN_VALUE));
  }

  private <T> T started(Value value, T model, BiFunction<T, Vector3, T> withStart) {
    if (!value.has("start")) {
      return model;
    }
    Vector3 start = positions.read(value.get("start"));
    return refine(value.get("start"), model, m -> withStart.apply(m, start));
  }

  private static void set(Value key, DoubleFunction<?> setter) {
    double number = key.number();
    key.attempt(() -> setter.apply(number));
  }

  /** Applies one key's change. If it is refused, that key gets the message and nothing changes. */
  private static <T> T refine(Value key, T current, UnaryOperator<T> change) {
    return key.attempt(() -> change.apply(current), current);
  }

  private static @Nullable Mobility done(Value value, Mobility model) {
    return value.failed() ? null : model;
  }
}
