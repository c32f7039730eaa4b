package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.xyz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Airtime;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Sharing;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.User;
import org.fairbeam.solver.Problem;
import org.fairbeam.solver.Solution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The search of {@code sharing: auto} among users in four clusters, each in the others' nulls. One
 * beam serves a cluster, so any other grouping has more switches or leaves someone without signal.
 */
class ClustersTest {
  private static final String USERS = "abcdefghijkl";

  /** Turns the whole surface to a group's first user, so only a good proposal gives throughput. */
  private static Solution oneBeam(Problem problem, long seed) {
    Problem.Row row = problem.rows().get(0);
    double[] phasesRad = new double[problem.elements()];
    Arrays.setAll(phasesRad, n -> -Math.atan2(row.im(n), row.re(n)));
    return Solution.of(problem, phasesRad, 0, true);
  }

  /** The beamwidth is 0.25 in the sine, and a cluster spans a tenth of that. */
  private static Vector3 place(int cluster, int member) {
    double sine = 0.25 * cluster - 0.4 + 0.0125 * member;
    return xyz(sine, 0, Math.sqrt(1 - sine * sine)).times(200 + 7 * member + 11 * cluster);
  }

  @ParameterizedTest
  @EnumSource(Airtime.class)
  void eachClusterIsAGroupAlsoAfterAUserHasGoneOverToAnother(Airtime airtime) {
    Control control =
        Control.every(ms(100))
            .withSharing(Sharing.AUTO)
            .withFrame(ms(20))
            .withDeadTime(ms(1))
            .withSolver(ClustersTest::oneBeam);
    Scenario.Builder scene =
        FreeSpace.scene()
            .duration(ms(100))
            .access(Access.TDMA)
            .airtime(airtime)
            .add(Surface.of("ris", 1, 8).withControl(control))
            .add(FreeSpace.station("bs", xyz(0, 0, 30)));
    for (int k = 0; k < USERS.length(); k++) {
      scene.add(User.at(USERS.substring(k, k + 1), place(k % 4, k / 4)));
    }
    List<String> groupings = new ArrayList<>();
    FreeSpace.host(
        scene,
        ris -> {
          ris.onUpdate(
              (Update update) ->
                  groupings.add(
                      update.groups().stream()
                          .map(group -> String.join("", group))
                          .sorted()
                          .collect(Collectors.joining(" "))));
          ris.at(
              ms(50), () -> ris.moveUser("i", Track.constantVelocity(place(2, 1), Vector3.ZERO)));
        });

    assertThat(groupings).containsExactly("aei bfj cgk dhl", "ae bfj cgik dhl");
  }
}
