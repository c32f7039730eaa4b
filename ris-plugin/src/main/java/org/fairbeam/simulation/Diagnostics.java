package org.fairbeam.simulation;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.policy.Report;
import org.fairbeam.policy.Situation;
import org.fairbeam.simulation.Warning.Kind;

/** Looks for the usual causes of a poor result, and reports each once. */
final class Diagnostics {
  /** Motion in one period from which a stale beam loses about 1 dB. */
  private static final double STALE_BEAMWIDTHS = 0.25;

  /** An open-ended run with ever new users must not fill the heap with their warnings. */
  private static final int MAX_PER_KIND = 1000;

  private final World world;
  private final Map<Kind, Set<String>> said = new EnumMap<>(Kind.class);
  private final Deque<Warning> fresh = new ArrayDeque<>();

  Diagnostics(World world) {
    this.world = world;
  }

  /** Hands over the warnings found since the last call. */
  void drainTo(Consumer<Warning> receiver) {
    while (!fresh.isEmpty()) {
      receiver.accept(fresh.remove());
    }
  }

  void inspect(SurfaceState state, Situation situation, Update update) {
    String surface = state.surface.name();
    Panel panel = state.channel.panel();
    long nowNs = update.timeNs();
    for (Report node : situation.transmitters()) {
      if (panel.holds(node.position())) {
        onSurface(node.name(), surface, nowNs);
      } else if (world.surfaces.stream().noneMatch(s -> s.channel.panel().faces(node.position()))) {
        warn(
            Kind.TRANSMITTER_BEHIND_SURFACE,
            node.name(),
            nowNs,
            "transmitter '%s' is behind %s, so none of its power is reflected; check the position and the normal",
            node.name(),
            every(surface));
      }
    }
    for (String name : update.usersUnreachable()) {
      Vector3 position = requireNonNull(world.users.get(name)).position(situation.timeS());
      if (panel.faces(position)) {
        warn(
            Kind.USER_UNREACHABLE,
            name,
            nowNs,
            "user '%s' is left out of the optimisation: no path leads from a transmitter to it by way of surface '%s'",
            name,
            surface);
      } else {
        warn(
            Kind.USER_BEHIND_SURFACE,
            name,
            nowNs,
            "user '%s' is behind surface '%s' and is left out of the optimisation; check the position and the normal",
            name,
            surface);
      }
    }
    if (!update.converged()) {
      warn(
          Kind.NOT_CONVERGED,
          surface,
          nowNs,
          "the solver of surface '%s' stopped at its iteration limit; its best phases are used",
          surface);
    }
    coarseSampling(state, situation, nowNs);
  }

  void inspect(Sample sample) {
    double sentW = 0;
    for (TransmitterNode node : world.transmitters.values()) {
      sentW += node.track.isPresent(sample.timeS()) ? node.powerW : 0;
    }
    for (Reading reading : sample.readings()) {
      if (reading.powerW() > sentW * (1 - 1e-9) && reading.powerW() > 0) {
        warn(
            Kind.POWER_ABOVE_SENT,
            reading.user(),
            sample.timeNs(),
            "user '%s' receives as much power as was sent, or more: the antenna gains or the element spacing are too large for such short distances",
            reading.user());
      }
      for (SurfaceState state : world.surfaces) {
        if (state.channel.panel().holds(reading.position())) {
          onSurface(reading.user(), state.surface.name(), sample.timeNs());
        }
      }
    }
  }

  private void coarseSampling(SurfaceState state, Situation situation, long nowNs) {
    Duration period = state.surface.control().period();
    String surface = state.surface.name();
    if (world.scenario.samplePeriod().compareTo(period) < 0
        || saidOf(Kind.COARSE_SAMPLING).contains(surface)) {
      return;
    }
    for (List<Report> nodes : List.of(situation.users(), situation.transmitters())) {
      for (Report node : nodes) {
        Vector3 next = node.positionAt(node.timeS() + Times.seconds(period.toNanos()));
        double beamwidths = situation.beamwidthsBetween(node.position(), next);
        if (beamwidths > STALE_BEAMWIDTHS) {
          warn(
              Kind.COARSE_SAMPLING,
              surface,
              nowNs,
              "'%s' moves %.2f beamwidths in one period of surface '%s', but sample_every is too coarse to show its beam going stale; sample several times a period",
              node.name(),
              beamwidths,
              surface);
        }
      }
    }
  }

  private void onSurface(String node, String surface, long nowNs) {
    warn(
        Kind.NODE_ON_SURFACE,
        node,
        nowNs,
        "'%s' is on surface '%s' itself, where the model does not hold; move its track",
        node,
        surface);
  }

  private String every(String surface) {
    return world.surfaces.size() == 1 ? "surface '" + surface + "'" : "every surface";
  }

  private Set<String> saidOf(Kind kind) {
    return said.computeIfAbsent(kind, k -> new HashSet<>());
  }

  @FormatMethod
  private void warn(
      Kind kind, String subject, long nowNs, @FormatString String format, Object... values) {
    Set<String> subjects = saidOf(kind);
    if (subjects.size() < MAX_PER_KIND && subjects.add(subject)) {
      String time = BigDecimal.valueOf(nowNs, 9).stripTrailingZeros().toPlainString();
      fresh.add(
          new Warning(
              kind,
              nowNs,
              subject,
              "at " + time + " s, " + String.format(Locale.ROOT, format, values)));
    }
  }
}
