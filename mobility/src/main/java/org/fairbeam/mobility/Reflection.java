package org.fairbeam.mobility;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a model that knows no walls inside an area. The model runs on in open space, and the node
 * is its mirror image. So a wall reflects everything that the model remembers, its mean direction
 * too, and nodes do not gather along the walls.
 */
final class Reflection {
  /** A step of the model in open space. */
  record Step<S>(Vector3 velocity, double durationS, S state) {}

  /** The step under way, its end, and +1 or -1 for each axis after the leg. */
  private record Mirrored<S>(Step<S> step, double stepEndS, Vector3 signs) {}

  private Reflection() {}

  static <S> Track track(
      long stream,
      Area area,
      @Nullable Vector3 start,
      Function<Draws, Step<S>> first,
      BiFunction<S, Draws, Step<S>> next) {
    return new LegTrack<Mirrored<S>>(
        stream,
        area,
        draws -> {
          Vector3 from = start != null ? start : area.randomPoint(draws);
          Step<S> step = first.apply(draws);
          return leg(area, 0, from, new Mirrored<>(step, step.durationS, new Vector3(1, 1, 1)));
        },
        (last, draws) -> {
          Mirrored<S> state = last.state();
          if (last.endS() >= state.stepEndS) {
            Step<S> step = next.apply(state.step.state, draws);
            state = new Mirrored<>(step, state.stepEndS + step.durationS, state.signs);
          }
          return leg(area, last.endS(), area.clamp(last.end()), state);
        });
  }

  private static <S> Leg<Mirrored<S>> leg(Area area, double nowS, Vector3 from, Mirrored<S> state) {
    Vector3 free = state.step.velocity;
    Vector3 signs = state.signs;
    Vector3 velocity =
        new Vector3(free.x() * signs.x(), free.y() * signs.y(), free.z() * signs.z());
    Vector3 wallS = area.timesToWalls(from, velocity);
    double nearestS = Math.min(wallS.x(), Math.min(wallS.y(), wallS.z()));
    if (nowS + nearestS > state.stepEndS) {
      return new Leg<>(nowS, state.stepEndS, from, velocity, state);
    }
    Vector3 flipped =
        new Vector3(
            wallS.x() == nearestS ? -signs.x() : signs.x(),
            wallS.y() == nearestS ? -signs.y() : signs.y(),
            wallS.z() == nearestS ? -signs.z() : signs.z());
    return new Leg<>(
        nowS, nowS + nearestS, from, velocity, new Mirrored<>(state.step, state.stepEndS, flipped));
  }
}
