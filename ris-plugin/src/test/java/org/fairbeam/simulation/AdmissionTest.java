package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.xyz;

import java.util.ArrayList;
import java.util.List;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.User;
import org.fairbeam.solver.Solution;
import org.fairbeam.solver.Solver;
import org.fairbeam.solver.Solvers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whom the admission floor drops, and when such a user is tried again though no trigger fires. */
class AdmissionTest {
  /** Two elements 0.5 m apart, so the beamwidth is 1 in the sine, with a null at a sine of 1. */
  private static final Surface SURFACE = Surface.of("ris", 1, 2);

  private static final Vector3 STATION = xyz(0, 0, 100);

  /** What a beam along the axis gives there at 100 m. */
  private static final double FLOOR_DBM =
      FreeSpace.dbm(FreeSpace.reflected(STATION, SURFACE, new double[2], at(100, 0)).powerW());

  private static Scenario.Builder scene(Control control) {
    return FreeSpace.scene()
        .add(SURFACE.withControl(control))
        .add(FreeSpace.station("bs", STATION));
  }

  private static Vector3 at(double rangeM, double sine) {
    return xyz(sine, 0, Math.sqrt(1 - sine * sine)).times(rangeM);
  }

  @ParameterizedTest
  @CsvSource({"60, 40, 50, 1, a", "40, 60, 50, 1, b", "40, 50, 60, 1, c", "40, 50, 60, 3, a"})
  void theUserWithTheLeastPeakPowerPerShareIsDroppedFirst(
      double aM, double bM, double cM, double shareOfA, String dropped) {
    Solver beamForAtMostTwo =
        (problem, seed) ->
            Solution.of(problem, new double[] {0, problem.users() > 2 ? 3 : 0}, 0, true);
    Control control =
        Control.every(ms(100)).withSolver(beamForAtMostTwo).withAdmissionFloorDbm(FLOOR_DBM);
    Scenario.Builder scene =
        scene(control)
            .add(User.at("a", at(aM, 0)).withShare(shareOfA))
            .add(User.at("b", at(bM, 0)))
            .add(User.at("c", at(cM, 0)));

    assertThat(Snapshot.solve(scene.build()).updates().get(0).usersDropped())
        .containsExactly(dropped);
  }

  /**
   * The beam stays on the axis. A user's cost is its range squared over the cosine, and the sum of
   * both users' costs must fall by 6%.
   */
  @ParameterizedTest
  @CsvSource({
    // Range and sine of the dropped user before and after; range of the served one after.
    " 80, 0.6,  80,  0.6,  50, false",
    " 80, 0.6,  78,  0.6,  50, false",
    " 80, 0.6,  76,  0.6,  50, true",
    " 80, 0.6,  80,  0.6,  45, false",
    " 80, 0.6,  80,  0.6,  42, true",
    " 80, 0.6,  90,  0.15, 50, false",
    " 80, 0.6,  90,  0.05, 50, true",
    "400, 0.6, 200,  0.6,  50, false",
    "400, 0.6, 400, -0.6,  50, false",
  })
  void aUserIsTriedAgainIfItCouldReachTheFloorAndHasMovedOrBecomeCheaper(
      double rangeM, double sine, double laterM, double laterSine, double servedM, boolean due) {
    Control control =
        Control.every(ms(100))
            .withSolver(Solvers.named("fixed"))
            .withTrigger((now, atLastUpdate) -> false)
            .withAdmissionFloorDbm(FLOOR_DBM);
    Scenario.Builder scene =
        scene(control)
            .duration(ms(200))
            .add(User.at("served", at(50, 0)))
            .add(User.at("dropped", at(rangeM, sine)));
    List<Update> updates = new ArrayList<>();
    FreeSpace.host(
        scene,
        ris -> {
          ris.onUpdate((Update update) -> updates.add(update));
          ris.at(
              ms(150),
              () -> {
                ris.moveUser("served", Track.constantVelocity(at(servedM, 0), Vector3.ZERO));
                ris.moveUser(
                    "dropped", Track.constantVelocity(at(laterM, laterSine), Vector3.ZERO));
              });
        });

    assertThat(updates.get(0).usersDropped()).containsExactly("dropped");
    assertThat(updates).hasSize(due ? 2 : 1);
  }
}
