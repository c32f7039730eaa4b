package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairbeam.simulation.FreeSpace.ROUNDING;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.xyz;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairbeam.channel.Fading;
import org.fairbeam.channel.Hop;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.policy.WeightPolicy;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Knowledge;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Sharing;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.solver.Solution;
import org.fairbeam.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The groups that {@code sharing: auto} chooses. A scripted solver gives each group a known part of
 * the peak power, so the best grouping is known, and no estimate from directions can foresee it.
 */
class GroupingTest {
  private static final List<String> USERS = List.of("a", "b", "c");
  private static final Surface SURFACE = Surface.of("ris", 1, 2);
  private static final Vector3 STATION = xyz(0, -1, 3);

  /** As far from one element as from the other. The SNR is so low that rate is as power. */
  private static final Vector3 PLACE = xyz(0, 0, 300);

  private static final double PEAK_W =
      FreeSpace.reflected(STATION, SURFACE, new double[2], PLACE).powerW();

  /** A solver sees no names, so the weights tell it who is in its group. */
  private static final WeightPolicy NUMBERED =
      (user, situation) -> (USERS.indexOf(user.name()) + 1) / Math.pow(user.distanceM(), 2);

  /**
   * Three crowds stand at one place each, far apart. A turn for each crowd gives everyone the peak
   * power and loses 3% to switches, which no other grouping can beat at so low an SNR.
   */
  @Test
  void aCrowdIsCutByDirection() {
    Control control =
        Control.every(ms(100)).withSharing(Sharing.AUTO).withDeadTime(Duration.ofNanos(100_000));
    Scenario.Builder scene =
        FreeSpace.scene()
            .access(Access.TDMA)
            .add(Surface.of("ris", 1, 16).withElementExponent(0).withControl(control))
            .add(FreeSpace.station("bs", xyz(0, 0, 300)));
    for (int k = 0; k < 300; k++) {
      double angleRad = (k % 3 - 1) * 0.5;
      scene.add(User.at("u" + k, xyz(Math.sin(angleRad), 0, Math.cos(angleRad)).times(3000)));
    }

    assertThat(Snapshot.solve(scene.build()).updates().get(0).groups())
        .hasSize(3)
        .allSatisfy(
            group ->
                assertThat(
                        group.stream()
                            .map(name -> Integer.parseInt(name.substring(1)) % 3)
                            .distinct())
                    .hasSize(1));
  }

  private static Solver scripted(ToDoubleFunction<String> gainOfGroup) {
    return (problem, seed) -> {
      String group =
          IntStream.range(0, problem.users())
              .mapToObj(k -> USERS.get((int) Math.round(problem.weight(k)) - 1))
              .sorted()
              .collect(Collectors.joining());
      double gain = group.length() == 1 ? 1 : gainOfGroup.applyAsDouble(group);
      return Solution.of(problem, new double[] {0, 2 * Math.acos(Math.sqrt(gain))}, 0, true);
    };
  }

  /** Each switch takes a fifth of the frame, so two groups keep 0.6 of it, and three 0.4. */
  private static Control control(ToDoubleFunction<String> gainOfGroup) {
    return Control.every(ms(100))
        .withSharing(Sharing.AUTO)
        .withDeadTime(ms(2))
        .withWeights(NUMBERED)
        .withSolver(scripted(gainOfGroup));
  }

  private static Scenario.Builder scene(ToDoubleFunction<String> gainOfGroup) {
    Control control = control(gainOfGroup);
    Scenario.Builder scene =
        FreeSpace.scene()
            .duration(ms(200))
            .access(Access.TDMA)
            .add(SURFACE.withControl(control))
            .add(FreeSpace.station("bs", STATION));
    USERS.forEach(name -> scene.add(User.at(name, PLACE).withCell("bs")));
    return scene;
  }

  private static String groups(Update update) {
    return update.groups().stream()
        .map(group -> String.join("", group))
        .sorted()
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({"ab, ab c", "ac, ac b", "bc, a bc"})
  void aUserIsMovedToTheGroupInWhichTheSolverDoesBest(String bestPair, String expected) {
    Snapshot snapshot =
        Snapshot.solve(
            scene(group -> group.equals(bestPair) ? 1 : group.length() == 2 ? 0.8 : 0.1).build());

    assertThat(groups(snapshot.updates().get(0))).isEqualTo(expected);
    assertThat(snapshot.sample().readings())
        .allSatisfy(
            reading ->
                assertThat(reading.throughputBps().orElseThrow())
                    .isCloseTo(0.6 / 3 * FreeSpace.shannonBps(PEAK_W, 0), ROUNDING));
  }

  /**
   * The users go one way together, and leave the fades that were measured at once. So only
   * foresight could tell who will fare worst, and should have a turn alone.
   */
  @ParameterizedTest
  @CsvSource({"true", "false"})
  void aMeasuredChannelTellsNothingOfLaterFades(boolean byMultipath) {
    Control control =
        control(group -> group.length() == 2 ? 0.8 : 0.1).withKnowledge(Knowledge.PERFECT);
    Set<String> chosen = new HashSet<>();
    for (int seed = 1; seed <= 8; seed++) {
      Scenario.Builder scene =
          FreeSpace.scene()
              .seed(seed)
              .access(Access.TDMA)
              .add(SURFACE.withControl(control))
              .add(FreeSpace.station("bs", STATION));
      if (byMultipath) {
        scene.multipath(Hop.FROM_SURFACE, 6);
      } else {
        scene.fading(Fading.rician(6, 1e-3));
      }
      USERS.forEach(
          name ->
              scene.add(
                  User.moving(name, Track.constantVelocity(PLACE, xyz(0, 0, 1000)))
                      .withCell("bs")));
      chosen.add(groups(Snapshot.solve(scene.build()).updates().get(0)));
    }

    assertThat(chosen).singleElement().asString().matches(". ..|.. .");
  }

  @ParameterizedTest
  @CsvSource({"0.64, 0.38, 3", "0.64, 0.42, 1", "0.70, 0.38, 2", "0.70, 0.44, 1"})
  void theMostThroughputAfterDeadTimeWins(double gainOfPairs, double gainOfAll, int groups) {
    Snapshot snapshot =
        Snapshot.solve(scene(group -> group.length() == 2 ? gainOfPairs : gainOfAll).build());

    assertThat(snapshot.updates().get(0).groups()).hasSize(groups);
  }

  @ParameterizedTest
  @CsvSource({
    // The new range of c; and what all three get in one group from then on, against 0.4 in turns.
    "320, 0.9,   a b c",
    "350, 0.9,   abc",
    "260, 0.9,   abc",
    "350, 0.401, a b c",
    "350, 0.405, abc",
  })
  void aChangeOfOneDbRenewsTheSearchAndAGainOfHalfAPercentTheGroups(
      double rangeM, double laterGain, String expected) {
    double[] gainOfAll = {0.1};
    List<String> chosen = new ArrayList<>();
    FreeSpace.host(
        scene(group -> group.length() == 2 ? 0.1 : gainOfAll[0]),
        ris -> {
          ris.onUpdate((Update update) -> chosen.add(groups(update)));
          ris.at(
              ms(150),
              () -> {
                gainOfAll[0] = laterGain;
                ris.moveUser("c", Track.constantVelocity(xyz(0, 0, rangeM), Vector3.ZERO));
              });
        });

    assertThat(chosen).containsExactly("a b c", "a b c", expected);
  }

  @Test
  void itIsTheThroughputPerShareThatCounts() {
    // Slots follow the shares, so a larger share does not make up for a weaker beam.
    Map<String, Double> gains = Map.of("ab", 0.8, "ac", 0.9, "bc", 0.85, "abc", 0.1);
    Scenario.Builder scene =
        scene(gains::get).changeUsers(user -> user.withShare(user.name().equals("c") ? 1 : 2));

    assertThat(groups(Snapshot.solve(scene.build()).updates().get(0))).isEqualTo("ac b");
  }

  @Test
  void theObjectiveOfSeveralGroupsIsThatOfTheWeakest() {
    Update update = Snapshot.solve(scene(group -> 0.1).build()).updates().get(0);

    // Each user has the peak power in its turn, and their weights are 1, 2 and 3.
    assertThat(update.objectiveDbm()).isCloseTo(FreeSpace.dbm(PEAK_W), ROUNDING);
  }

  @Test
  void aWeakBeamCostsNothingWhereItWeakensTheInterferenceAlike() {
    Scenario.Builder scene =
        scene(group -> 0.1)
            .add(Transmitter.at("loud", 0, STATION).withCell("loud"))
            .add(User.at("behind", xyz(0, 0, -1)).withCell("loud"));

    assertThat(groups(Snapshot.solve(scene.build()).updates().get(0))).isEqualTo("abc");
  }

  @Test
  void aUserWhoLeavesRenewsTheSearch() {
    Map<String, Double> gains = Map.of("ab", 0.62, "ac", 0.1, "bc", 0.1, "abc", 0.1);
    List<String> chosen = new ArrayList<>();
    FreeSpace.host(
        scene(gains::get),
        ris -> {
          ris.onUpdate((Update update) -> chosen.add(groups(update)));
          ris.at(ms(150), () -> ris.removeUser("c"));
        });

    assertThat(chosen).containsExactly("a b c", "a b c", "ab");
  }
}
