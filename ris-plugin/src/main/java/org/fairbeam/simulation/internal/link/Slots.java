package org.fairbeam.simulation.internal.link;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairbeam.scenario.Sharing;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.Configuration;
import org.fairbeam.simulation.internal.world.ScheduledPhases;
import org.fairbeam.simulation.internal.world.Times;
import org.fairbeam.simulation.internal.world.UserNode;
import org.fairbeam.simulation.internal.world.World;
import org.jspecify.annotations.Nullable;

/** Answers a host's questions about where in the frame the present instant lies. */
public final class Slots {
  private final World world;
  private final LinkEvaluator evaluator;
  private final long frameNs;

  public Slots(LinkEvaluator evaluator) {
    this.evaluator = evaluator;
    world = evaluator.world;
    frameNs =
        world.controls().stream()
            .filter(control -> control.sharing() != Sharing.SPLIT)
            .findFirst()
            .orElse(world.controls().get(0))
            .frame()
            .toNanos();
  }

  /** Returns the users that are being served now; under TDMA, at most one for each cell. */
  public ImmutableList<String> users(long nowNs) {
    NetworkState state = evaluator.at(nowNs).ofAll();
    List<LinkState> links = state.during(Pause.at(world, nowNs));
    Optional<Frame> frame = state.frame();
    return IntStream.range(0, links.size())
        .filter(
            k ->
                links.get(k).slot() > 0 && (frame.isEmpty() || frame.get().covers(k, phase(nowNs))))
        .mapToObj(k -> links.get(k).user())
        .collect(toImmutableList());
  }

  /** Returns the configuration that an aperture has now, or is switching to. */
  public Configuration configuration(Aperture aperture, long nowNs) {
    ScheduledPhases phases = aperture.phases.at(nowNs);
    Frame.Step step =
        phases.takesTurns() ? step(evaluator.at(nowNs).ofAll(), aperture, nowNs) : null;
    return phases.configurations().get(step == null ? 0 : step.turn());
  }

  /**
   * Returns the power of a user's own cell under the configurations in force, whoever's slot it is.
   */
  public double powerW(UserNode user, long nowNs) {
    double nowS = Times.seconds(nowNs);
    if (!user.track.isPresent(nowS)) {
      return 0;
    }
    Reception reception = evaluator.at(nowNs);
    NetworkState state = reception.ofAll();
    BitSet dark = Pause.at(world, nowNs).dark();
    int[] turns = new int[world.apertures.size()];
    for (Aperture aperture : world.apertures) {
      Frame.Step step = step(state, aperture, nowNs);
      if (step != null) {
        turns[aperture.index] = step.turn();
        if (phase(nowNs) >= step.switchesAt() && phase(nowNs) < step.from()) {
          dark.set(aperture.index);
        }
      }
    }
    return reception
        .fields(user, user.position(nowS), aperture -> turns[aperture.index], world.apertures)
        .sum(aperture -> !dark.get(aperture))
        .signalW(reception.cellOf(user));
  }

  private Frame.@Nullable Step step(NetworkState state, Aperture aperture, long nowNs) {
    return state.frame().map(frame -> frame.stepOf(aperture.index, phase(nowNs))).orElse(null);
  }

  /** The middle of the present nanosecond, so that rounding cannot put it in the slot before. */
  private double phase(long nowNs) {
    return ((nowNs - world.startNs) % frameNs + 0.5) / frameNs;
  }
}
