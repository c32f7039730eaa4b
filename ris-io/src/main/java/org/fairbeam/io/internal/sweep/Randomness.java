package org.fairbeam.io.internal.sweep;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairbeam.channel.Hop;
import org.fairbeam.io.internal.results.Controls;
import org.fairbeam.mobility.Mobility;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Sharing;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.internal.Sight;
import org.fairbeam.solver.internal.baseline.FixedSolver;
import org.fairbeam.solver.internal.model.Algorithm;

/** Finds out how replications of a scenario can differ. */
final class Randomness {
  private static final int DRAWS = 10;

  /** Tracks are compared at the ends of so many equal parts of the run. */
  private static final int STEPS = 32;

  private Randomness() {}

  /** Returns whether the seed is known to change what users get. */
  static boolean isRandom(Scenario scenario) {
    return scenario.fading().isPresent()
        || scenario.shadowing().filter(shadowing -> shadowing.sigmaDb() > 0).isPresent()
        || Sight.scatteredHops(scenario).stream()
            .anyMatch(hop -> hop != Hop.DIRECT || scenario.hasDirectPath())
        || scenario.surfaces().stream().anyMatch(surface -> trains(surface, scenario))
        || scenario.positionErrorM() > 0
        || scenario.velocityErrorMps() > 0
        || hasFreePhases(scenario)
        || hasRandomPlaces(scenario);
  }

  /** Returns whether a solver draws its starts from the seed. Only trying tells if that matters. */
  static boolean solverDraws(Scenario scenario) {
    return drawingControllers(scenario) > 0;
  }

  /**
   * Without a direct path to align with, a solution's overall phase is whatever its start made it.
   * That decides how the fields of separately controlled surfaces add.
   */
  private static boolean hasFreePhases(Scenario scenario) {
    return !scenario.hasDirectPath()
        && scenario.users().size() > 1
        && drawingControllers(scenario) > 1;
  }

  private static long drawingControllers(Scenario scenario) {
    return scenario.surfaces().stream()
        .filter(Surface::isEnabled)
        .map(scenario::leaderOf)
        .distinct()
        .filter(
            leader ->
                !(leader.control().solver() instanceof Algorithm.Wrapper known
                    && known.algorithm() instanceof FixedSolver))
        .count();
  }

  /**
   * Returns whether the corrections since release 0.2.0 may change one replication and spare
   * another, so that repeating one says nothing of the rest.
   */
  static boolean decidesCorrections(Scenario scenario) {
    boolean choosesCells =
        scenario.transmitters().stream().map(Transmitter::cell).distinct().count() > 1
            && scenario.users().stream().anyMatch(user -> user.cell().isEmpty());
    return isRandom(scenario)
        && (choosesCells
            || scenario.surfaces().size() > 1
            || Controls.of(scenario).anyMatch(control -> control.sharing() == Sharing.AUTO)
            || (!scenario.obstacles().isEmpty() && hasRandomPlaces(scenario))
            || nodes(scenario).anyMatch(node -> node.moves(scenario)));
  }

  /** Pilots are measured in noise. */
  private static boolean trains(Surface surface, Scenario scenario) {
    return surface.isEnabled()
        && scenario.leaderOf(surface).control().knowledge().pilotCount(List.of(surface)) > 0;
  }

  private static boolean hasRandomPlaces(Scenario scenario) {
    return nodes(scenario).anyMatch(node -> node.isRandom(scenario));
  }

  private static Stream<Node> nodes(Scenario scenario) {
    return Streams.concat(
        scenario.users().stream().map(user -> new Node(user.name(), user.mobility())),
        scenario.transmitters().stream().map(node -> new Node(node.name(), node.mobility())),
        scenario.surfaces().stream()
            .flatMap(s -> s.mobility().map(m -> new Node(s.name(), m)).stream()),
        scenario.obstacles().stream()
            .flatMap(o -> o.mobility().map(m -> new Node(o.name(), m)).stream()));
  }

  /** A mobility may merely wrap a fixed track, so a few tracks are drawn to see. */
  private record Node(String name, Mobility mobility) {
    boolean isRandom(Scenario scenario) {
      return !(mobility instanceof Track) && paths(scenario).distinct().limit(2).count() > 1;
    }

    boolean moves(Scenario scenario) {
      return paths(scenario).anyMatch(path -> path.stream().distinct().count() > 1);
    }

    private Stream<List<Optional<Vector3>>> paths(Scenario scenario) {
      double durationS = scenario.duration().orElseThrow().toNanos() / 1e9;
      return IntStream.range(0, DRAWS)
          .mapToObj(draw -> mobility.track(Design.seed(scenario.seed(), draw), name))
          .map(
              track ->
                  IntStream.rangeClosed(0, STEPS)
                      .mapToDouble(step -> durationS * step / STEPS)
                      .mapToObj(
                          timeS ->
                              Optional.of(track.position(timeS))
                                  .filter(at -> track.isPresent(timeS)))
                      .toList());
    }
  }
}
