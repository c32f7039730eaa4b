package org.fairbeam.simulation;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fairbeam.channel.Decibels;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.policy.Report;
import org.fairbeam.policy.Situation;
import org.fairbeam.scenario.Surface;
import org.fairbeam.simulation.Warning.Kind;
import org.fairbeam.simulation.internal.control.Decision;
import org.fairbeam.simulation.internal.world.Node;
import org.fairbeam.simulation.internal.world.PhasePlan;
import org.fairbeam.simulation.internal.world.SurfaceNode;
import org.fairbeam.simulation.internal.world.Times;
import org.fairbeam.simulation.internal.world.TransmitterNode;
import org.fairbeam.simulation.internal.world.World;

/** Warns where the model gives more power than there is, and names the key to change. */
final class EnergyChecks {
  /** Isotropic elements are the paper's deliberate choice, so up to 6 dB of excess pass. */
  private static final double ISOTROPIC_GAIN = 4;

  private final World world;
  private final WarningLog log;

  EnergyChecks(World world, WarningLog log) {
    this.world = world;
    this.log = log;
  }

  void inspect(Decision decision) {
    decision.aperture().surfaces.forEach(surface -> inspect(surface, decision));
  }

  private void inspect(SurfaceNode state, Decision decision) {
    antennaGains(state, decision.situation(), decision.timeNs());
    if (!log.saidOf(Kind.SURFACE_CREATES_POWER).contains(state.name())) {
      gratingLobes(state, decision.situation(), decision.timeNs());
      isotropicElements(state, decision.situation(), decision.plan(), decision.timeNs());
    }
  }

  /** Catches what no rule has explained. */
  void inspect(Sample sample) {
    double sentW = 0;
    for (TransmitterNode node : world.sending(sample.timeNs())) {
      sentW += node.powerW * node.antennas();
    }
    boolean explained =
        !log.saidOf(Kind.POWER_ABOVE_SENT).isEmpty()
            || !log.saidOf(Kind.SURFACE_CREATES_POWER).isEmpty();
    for (Reading reading : sample.readings()) {
      if (!explained && reading.powerW() > sentW * (1 - 1e-9) && reading.powerW() > 0) {
        log.warn(
            Kind.POWER_ABOVE_SENT,
            reading.user(),
            sample.timeNs(),
            "user '%s' receives as much power as was sent, or more: the antennas are too near for their gains; lower a gain or move them apart",
            reading.user());
      }
    }
  }

  private void antennaGains(SurfaceNode state, Situation situation, long nowNs) {
    Panel panel = world.panel(state, nowNs);
    for (Report node : situation.transmitters()) {
      antennaGain(state, panel, node, world.transmitter(node.name()), nowNs);
    }
    for (Report node : situation.users()) {
      antennaGain(state, panel, node, world.user(node.name()), nowNs);
    }
  }

  private void antennaGain(SurfaceNode state, Panel panel, Report node, Node owner, long nowNs) {
    double caught = EnergyBalance.caught(panel, node.position(), owner.gain);
    if (caught > 1) {
      caught *=
          EnergyBalance.meanPattern(panel, owner.antennaAt(node.position(), Times.seconds(nowNs)));
    }
    if (caught > 1) {
      log.warn(
          Kind.POWER_ABOVE_SENT,
          node.name(),
          nowNs,
          "'%s' is so near surface '%s' that its gain, taken over all of the surface, stands for %.1f times the whole power; lower %s.%s.gain or move it away",
          node.name(),
          state.name(),
          caught,
          owner instanceof TransmitterNode ? "transmitters" : "users",
          node.name());
    }
  }

  private void gratingLobes(SurfaceNode state, Situation situation, long nowNs) {
    double wavelengthM = world.scenario.wavelengthM();
    double spacing = world.panel(state, nowNs).spacingM() / wavelengthM;
    if (spacing <= 0.51) {
      return;
    }
    // From 0.6 wavelengths on, even the side lobes of a beam near the normal add up to too much.
    double lobes = spacing > 0.6 ? Math.max(2, Math.PI * spacing * spacing) : 1;
    for (Report user : situation.users()) {
      lobes =
          Math.max(
              lobes, EnergyBalance.lobes(world.panel(state, nowNs), user.position(), wavelengthM));
    }
    if (lobes * reflectance(state.surface()) > 1) {
      log.warn(
          Kind.SURFACE_CREATES_POWER,
          state.name(),
          nowNs,
          "at a spacing of %.2f wavelengths, surface '%s' has grating lobes and can send out about %.0f times the power that falls on it; set surfaces.%s.spacing to half a wavelength, or allow for it in reflection_loss",
          spacing,
          state.name(),
          lobes,
          state.name());
    }
  }

  private void isotropicElements(
      SurfaceNode state, Situation situation, PhasePlan plan, long nowNs) {
    if (state.surface().elementExponent() >= 1) {
      return;
    }
    double gain =
        reflectance(state.surface())
            * meanObliquity(
                state,
                world.panel(state, nowNs),
                situation.transmitters(),
                node ->
                    world
                        .environment
                        .geometry(situation.timeS())
                        .elementGain(
                            world
                                .transmitter(node.name())
                                .antennaAt(node.position(), situation.timeS()),
                            Hop.TO_SURFACE,
                            state.index()))
            * meanObliquity(
                state,
                world.panel(state, nowNs),
                situation.users(),
                user -> plan.powerW(user.name()) / user.peakPowerW());
    if (gain > ISOTROPIC_GAIN) {
      log.warn(
          Kind.SURFACE_CREATES_POWER,
          state.name(),
          nowNs,
          "at these angles, the %s elements of surface '%s' send out about %.0f times the power that falls on them; set surfaces.%s.element to cosine",
          state.surface().elementExponent() == 0 ? "isotropic" : "broad",
          state.name(),
          gain,
          state.name());
    }
  }

  /** Returns the mean over nodes, each by its part of the power; NaN if none has any. */
  private double meanObliquity(
      SurfaceNode state, Panel panel, List<Report> nodes, ToDoubleFunction<Report> part) {
    double sum = 0;
    double parts = 0;
    for (Report node : nodes) {
      double weight = part.applyAsDouble(node);
      if (weight > 0) {
        sum +=
            weight
                * Math.pow(
                    EnergyBalance.obliquity(panel, node.position(), world.scenario.wavelengthM()),
                    1 - state.surface().elementExponent());
        parts += weight;
      }
    }
    return sum / parts;
  }

  /** Returns the most of its power that an element reflects. */
  private double reflectance(Surface surface) {
    return Decibels.toRatio(-surface.reflectionLossDb())
        * world.aperture(surface.name()).hardware.strongest;
  }
}
