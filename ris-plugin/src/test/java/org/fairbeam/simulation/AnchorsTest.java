package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.fairbeam.simulation.FreeSpace.BANDWIDTH_HZ;
import static org.fairbeam.simulation.FreeSpace.NOISE_W;
import static org.fairbeam.simulation.FreeSpace.ROUNDING;
import static org.fairbeam.simulation.FreeSpace.dbm;
import static org.fairbeam.simulation.FreeSpace.shannonBps;
import static org.fairbeam.simulation.Scenes.db;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.xyz;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Objective;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.solver.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a controller makes of an aim policy's anchors, as its objective for fixed phases shows. */
class AnchorsTest {
  private static final double[] PHASES_RAD = {0.3, 1.9, 4.1, 5.2};
  private static final Surface SURFACE = Surface.of("ris", 2, 2);
  private static final Vector3 STATION = xyz(-1, -2, 3);
  private static final List<Vector3> PATH = List.of(xyz(1, 1, 1), xyz(3, 1, 4), xyz(-2, 2, 2));

  private static Scenario.Builder scene(Objective objective, Map<String, List<Vector3>> anchors) {
    Control control =
        Control.every(ms(100))
            .withSolver(Solvers.fixed(PHASES_RAD))
            .withObjective(objective)
            .withAim((node, situation) -> anchors.get(node.name()));
    return FreeSpace.scene()
        .directPath(true)
        .add(SURFACE.withControl(control))
        .add(User.at("ue", xyz(0, 1, 2)).withShare(2));
  }

  private static Scenario.Builder alongPath(Objective objective) {
    return scene(objective, Map.of("ue", PATH)).add(FreeSpace.station("bs", STATION));
  }

  private static Update update(Scenario.Builder scene) {
    return Snapshot.solve(scene.build()).updates().get(0);
  }

  private static double reflectedW(Vector3 from, Vector3 to) {
    return FreeSpace.reflected(from, SURFACE, PHASES_RAD, to).powerW();
  }

  /** Along a path, the direct field counts as added power. */
  private static double bothW(Vector3 from, Vector3 to) {
    return reflectedW(from, to) + FreeSpace.direct(from, to).powerW();
  }

  private static DoubleStream pathW() {
    return PATH.stream().mapToDouble(point -> bothW(STATION, point));
  }

  @Test
  void powerAndSinrAreThoseOfTheWorstAnchor() {
    double perShareW = pathW().min().orElseThrow() / 2;

    assertThat(update(alongPath(Objective.POWER)).objectiveDbm())
        .isCloseTo(dbm(perShareW), ROUNDING);
    assertThat(update(alongPath(Objective.SINR)).objectiveDb().orElseThrow())
        .isCloseTo(db(perShareW / NOISE_W), ROUNDING);
  }

  @Test
  void aSumOfRatesTakesTheMeanOverTheAnchors() {
    double meanBps = pathW().map(powerW -> shannonBps(powerW, 0)).average().orElseThrow();

    assertThat(update(alongPath(Objective.SUM_RATE)).objectiveBpsPerHz().orElseThrow())
        .isCloseTo(2 * meanBps / BANDWIDTH_HZ, ROUNDING);
  }

  @Test
  void underSdmaAPathLeavesOutTheDirectField() {
    double leastW = PATH.stream().mapToDouble(to -> reflectedW(STATION, to)).min().orElseThrow();

    assertThat(update(alongPath(Objective.SINR).access(Access.SDMA)).objectiveDb().orElseThrow())
        .isCloseTo(db(leastW / 2 / NOISE_W), ROUNDING);
  }

  @Test
  void anAnchorBehindTheSurfaceIsLeftOut() {
    Map<String, List<Vector3>> anchors = Map.of("ue", List.of(xyz(0, 9, -90), PATH.get(0)));
    Update update = update(scene(Objective.POWER, anchors).add(FreeSpace.station("bs", STATION)));

    assertThat(update.objectiveDbm()).isCloseTo(dbm(bothW(STATION, PATH.get(0)) / 2), ROUNDING);
  }

  @Test
  void theAnchorsOfBothEndsArePairedByTheirTimes() {
    // Each end is far away only while the other is near.
    List<Vector3> ofUser = List.of(xyz(0, 1, 1), xyz(0, 1, 3), xyz(0, 1, 9));
    List<Vector3> ofStation = List.of(xyz(-2, 0, 9), xyz(-2, 0, 3), xyz(-2, 0, 1));
    Update update =
        update(
            scene(Objective.SUM_RATE, Map.of("ue", ofUser, "bs", ofStation))
                .add(
                    Transmitter.following(
                        "bs", -60, Track.constantVelocity(ofStation.get(0), xyz(0, 0, -1)))));
    double sumBps = 0;
    for (int i = 0; i < 3; i++) {
      sumBps += shannonBps(bothW(ofStation.get(i), ofUser.get(i)), 0);
    }

    assertThat(update.objectiveBpsPerHz().orElseThrow())
        .isCloseTo(2 * sumBps / 3 / BANDWIDTH_HZ, ROUNDING);
  }

  static Stream<List<Vector3>> unusableAnchors() {
    return Stream.of(
        List.of(),
        List.of(PATH.get(0), xyz(0, Double.NaN, 1)),
        Collections.nCopies(4097, PATH.get(0)));
  }

  @ParameterizedTest
  @MethodSource("unusableAnchors")
  void unusableAnchorsAreRefusedByName(List<Vector3> anchors) {
    Scenario.Builder scene =
        scene(Objective.POWER, Map.of("ue", anchors)).add(FreeSpace.station("bs", STATION));

    assertThatIllegalStateException()
        .isThrownBy(() -> update(scene))
        .withMessageContaining("must give 'ue' 1 to 4096 finite anchors");
  }
}
