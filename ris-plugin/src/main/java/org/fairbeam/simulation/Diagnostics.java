package org.fairbeam.simulation;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fairbeam.channel.Decibels;
import org.fairbeam.channel.internal.Panel;
import org.fairbeam.channel.internal.PlacedAntenna;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.policy.Report;
import org.fairbeam.policy.Situation;
import org.fairbeam.scenario.Measuring;
import org.fairbeam.simulation.Warning.Kind;
import org.fairbeam.simulation.internal.control.Decision;
import org.fairbeam.simulation.internal.control.SurfaceSituation;
import org.fairbeam.simulation.internal.link.Frame;
import org.fairbeam.simulation.internal.link.LinkEvaluator;
import org.fairbeam.simulation.internal.metrics.Workload;
import org.fairbeam.simulation.internal.world.ActiveCells;
import org.fairbeam.simulation.internal.world.Aperture;
import org.fairbeam.simulation.internal.world.SurfaceNode;
import org.fairbeam.simulation.internal.world.Times;
import org.fairbeam.simulation.internal.world.UserNode;
import org.fairbeam.simulation.internal.world.World;

/** Looks for the usual causes of a poor result, and reports each once. */
final class Diagnostics {
  /** Motion in one period from which a stale beam loses about 1 dB. */
  private static final double STALE_BEAMWIDTHS = 0.25;

  private static final double SQUINT_DB = 1;

  /** Phases that are spread evenly over less than this lose under 1 dB. */
  private static final double HARMLESS_SPREAD_RAD = 1.6;

  private static final double LONG_STEP_S = 3;

  private final World world;
  private final WarningLog log = new WarningLog();
  private final EnergyChecks energy;
  private final LawChecks laws;
  private final PathChecks paths;
  private final CsiChecks csi;

  Diagnostics(LinkEvaluator evaluator) {
    world = evaluator.world;
    csi = new CsiChecks(evaluator, log);
    energy = new EnergyChecks(world, log);
    laws = new LawChecks(world, log);
    paths = new PathChecks(world, log);
  }

  /** Hands over the warnings found since the last call. */
  void drainTo(Consumer<Warning> receiver) {
    log.drainTo(receiver);
  }

  /** Comes before the first update, so that no one waits for long without knowing why. */
  void inspectSize(long nowNs) {
    double periodS = Workload.at(world, nowNs).periodS(world);
    if (periodS > LONG_STEP_S) {
      log.warn(
          Kind.LONG_STEPS,
          "users",
          nowNs,
          "one update with its sample is about %.0f s of computing, and the first takes longer; for a quicker run, use fewer users, antennas or elements",
          periodS);
    }
  }

  void inspect(Decision decision) {
    SurfaceNode state = decision.aperture().surfaces.get(0);
    SurfaceSituation situation = decision.situation();
    long nowNs = decision.timeNs();
    String surface = state.name();
    if (!world.environment.isPresent(state.index(), situation.timeS())) {
      return;
    }
    Panel panel = world.panel(state, nowNs);
    for (Report node : situation.transmitters()) {
      if (panel.holds(node.position())) {
        onSurface(node.name(), surface, nowNs);
      } else if (!panel.faces(node.position())
          && world.surfaces.stream().noneMatch(s -> world.panel(s, nowNs).faces(node.position()))) {
        log.warn(
            Kind.TRANSMITTER_BEHIND_SURFACE,
            node.name(),
            nowNs,
            "transmitter '%s' is behind %s, so none of its power is reflected; check the position and the normal",
            node.name(),
            every(surface));
      }
    }
    paths.inspect(decision);
    if (!decision.plan().converged()) {
      log.warn(
          Kind.NOT_CONVERGED,
          surface,
          nowNs,
          "the solver of surface '%s' stopped at its iteration limit; its best phases are used",
          surface);
    }
    coarseSampling(decision.aperture(), situation, nowNs);
    oneSignal(situation, nowNs);
    energy.inspect(decision);
    csi.inspect(nowNs);
    decision.aperture().surfaces.forEach(each -> squint(each, decision));
  }

  private void squint(SurfaceNode state, Decision decision) {
    long nowNs = decision.timeNs();
    double timeS = Times.seconds(nowNs);
    Panel panel = world.panel(state, nowNs);
    double bandwidthHz = world.scenario.bandwidthHz().orElse(0);
    double edgeRadPerM =
        Math.PI * bandwidthHz / (world.scenario.frequencyHz() * world.scenario.wavelengthM());
    // Paths by way of a surface differ by at most twice its diagonal.
    double spreadRad =
        2 * edgeRadPerM * panel.spacingM() * Math.hypot(panel.rows(), panel.columns());
    if (spreadRad < HARMLESS_SPREAD_RAD
        || log.saidOf(Kind.BEAM_SQUINT).contains(state.name())
        || !world.environment.isPresent(state.index(), timeS)) {
      return;
    }
    ActiveCells cells = world.cellsAt(nowNs);
    for (String name : decision.plan().served().keySet()) {
      UserNode user = world.user(name);
      Vector3 to = user.position(timeS);
      for (List<PlacedAntenna> beam : world.coverage.cellOf(user, cells, timeS).beams()) {
        Vector3 from = beam.get(0).position();
        double lossDb = -Decibels.toDb(panel.squintGain(from, to, edgeRadPerM));
        if (lossDb > SQUINT_DB && panel.faces(from) && panel.faces(to)) {
          log.warn(
              Kind.BEAM_SQUINT,
              state.name(),
              nowNs,
              "the beam of surface '%s' for '%s' would squint and lose %.1f dB at the edges of the bandwidth, but the model has only the carrier, so rates are too high; narrow the bandwidth or use a smaller surface",
              state.name(),
              name,
              lossDb);
        }
      }
    }
  }

  private void oneSignal(Situation situation, long nowNs) {
    if (situation.transmitters().size() < 2
        || world.scenario.isCombiningGiven()
        || !log.saidOf(Kind.TRANSMITTERS_COHERENT).isEmpty()) {
      return;
    }
    Map<String, String> firstOfCell = new HashMap<>();
    for (Report node : situation.transmitters()) {
      String second = node.name();
      String first = firstOfCell.putIfAbsent(world.transmitter(second).cell, second);
      if (first == null) {
        continue;
      }
      log.warn(
          Kind.TRANSMITTERS_COHERENT,
          second,
          nowNs,
          "transmitters '%s' and '%s' are taken for one signal, so their fields may add or cancel; set transmitters_combine to coherent to confirm or to power for independent signals, or give each a cell so that they interfere",
          first,
          second);
      return;
    }
  }

  void inspect(Sample sample) {
    long nowNs = sample.timeNs();
    energy.inspect(sample);
    laws.inspect(sample);
    csi.inspect(nowNs);
    if (sample.state().frame().filter(Frame::isFilledByDeadTime).isPresent()) {
      log.warn(
          Kind.FRAME_FILLED,
          "frame",
          nowNs,
          "the switches of the surfaces that take turns fill the whole frame, so their cells carry no data; shorten dead_time, lengthen frame, or use sharing: auto");
    }
    for (SurfaceNode state : world.surfaces) {
      Panel panel = world.panel(state, nowNs);
      for (Reading reading : sample.readings()) {
        if (panel.holds(reading.position())
            && world.environment.isPresent(state.index(), sample.timeS())) {
          onSurface(reading.user(), state.name(), sample.timeNs());
        }
      }
    }
  }

  /** Otherwise the metrics are measured between the samples, and tell whether the log misleads. */
  private void coarseSampling(Aperture aperture, Situation situation, long nowNs) {
    Duration period = aperture.control.period();
    String surface = aperture.name;
    if (!world.scenario.measuring().equals(Measuring.SAMPLES)
        || world.scenario.samplePeriod().compareTo(period) < 0
        || log.saidOf(Kind.COARSE_SAMPLING).contains(surface)) {
      return;
    }
    for (List<Report> nodes : List.of(situation.users(), situation.transmitters())) {
      for (Report node : nodes) {
        Vector3 next = node.positionAt(node.timeS() + Times.seconds(period.toNanos()));
        double beamwidths = situation.beamwidthsBetween(node.position(), next);
        if (beamwidths > STALE_BEAMWIDTHS) {
          log.warn(
              Kind.COARSE_SAMPLING,
              surface,
              nowNs,
              "'%s' moves %.2f beamwidths in one period of surface '%s', but sample_every is too coarse to show its beam going stale; sample several times a period, or set measure_every to auto",
              node.name(),
              beamwidths,
              surface);
        }
      }
    }
  }

  private void onSurface(String node, String surface, long nowNs) {
    log.warn(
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
}
