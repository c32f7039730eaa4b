package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.simulation.FreeSpace.ROUNDING;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.xyz;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Airtime;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Sharing;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.User;
import org.fairbeam.simulation.FreeSpace.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** The layout of a TDMA frame of 20 ms among surfaces and cells, with switches of 1 ms. */
class FramesTest {
  private static final Control SPLIT = Control.every(ms(100));
  private static final Control TURNS =
      SPLIT.withSharing(Sharing.TURNS).withFrame(ms(20)).withDeadTime(ms(1));
  private static final Surface LEFT = Surface.of("left", 2, 2);
  private static final Surface RIGHT = Surface.of("right", 2, 2).withPosition(xyz(3, 0, 0));
  private static final Vector3 WEST = xyz(-1, -2, 4);
  private static final Vector3 EAST = xyz(5, -1, 3);
  private static final Vector3 A = xyz(-3, 1, 2);
  private static final Vector3 B = xyz(2, 2, 3);
  private static final Vector3 C = xyz(4, 3, 2);
  private static final Vector3 D = xyz(1, -3, 1);

  /** Users a and b belong to the left surface and to the western cell. */
  private static Scenario.Builder scene(Control left, Control right) {
    return FreeSpace.scene()
        .duration(ms(100))
        .access(Access.TDMA)
        .add(LEFT.withControl(left))
        .add(RIGHT.withControl(right))
        .add(FreeSpace.station("west", WEST))
        .add(FreeSpace.station("east", EAST))
        .add(user("a", A, "west", "left"))
        .add(user("b", B, "west", "left"));
  }

  private static User user(String name, Vector3 position, String cell, String surface) {
    return User.at(name, position).withCell(cell).withSurface(surface);
  }

  /** Returns the answers in the middle of each millisecond of the third frame. */
  private static <T> List<T> overAFrame(Scenario.Builder scene, Function<Simulation, T> question) {
    List<T> answers = new ArrayList<>();
    FreeSpace.host(
        scene,
        ris -> {
          for (int millis = 40; millis < 60; millis++) {
            ris.at(ms(millis).plusNanos(500_000), () -> answers.add(question.apply(ris)));
          }
        });
    return answers;
  }

  /** Returns a letter for each millisecond: whose slot it is among these users, or a dot. */
  private static String slots(Scenario.Builder scene, String users) {
    return String.join(
        "",
        overAFrame(
            scene,
            ris ->
                ris.usersInSlot().stream()
                    .filter(users::contains)
                    .reduce(String::concat)
                    .orElse(".")));
  }

  private static double[] airtimes(Scenario.Builder scene) {
    return Snapshot.solve(scene.build()).sample().readings().stream()
        .mapToDouble(Reading::airtime)
        .toArray();
  }

  @Test
  void twoSurfacesOfOneCellFollowOneAnotherAndAllSwitchesCount() {
    Scenario.Builder scene =
        scene(TURNS, TURNS)
            .add(user("c", C, "west", "right").withShare(4))
            .add(user("d", D, "west", "right").withShare(2));

    assertThat(slots(scene, "abcd")).isEqualTo(".aa.bb.cccccccc.dddd");
    assertThat(airtimes(scene)).containsExactly(new double[] {0.1, 0.1, 0.4, 0.2}, within(1e-12));
  }

  @Test
  void aSurfaceWithOneConfigurationNeverSwitches() {
    Scenario.Builder scene =
        scene(SPLIT, TURNS)
            .add(user("c", C, "west", "right").withShare(3))
            .add(user("d", D, "west", "right").withShare(4));

    assertThat(slots(scene, "abcd")).isEqualTo("aabb.cccccc.dddddddd");
    assertThat(slots(scene(TURNS, TURNS).add(user("c", C, "west", "right")), "abc"))
        .isEqualTo("cccccc.aaaaaa.bbbbbb");
  }

  @Test
  void cellsWithSurfacesOfTheirOwnHaveFramesOfTheirOwn() {
    Scenario.Builder scene =
        scene(TURNS, TURNS)
            .add(user("c", C, "east", "right"))
            .add(user("d", D, "east", "right").withShare(2));

    assertThat(slots(scene, "ab")).isEqualTo(".aaaaaaaaa.bbbbbbbbb");
    assertThat(slots(scene, "cd")).isEqualTo(".cccccc.dddddddddddd");
  }

  @Test
  void aSharedSurfaceJoinsTheFramesOfItsCells() {
    // Users c and e need no configuration, so their cells serve them side by side.
    Scenario.Builder scene =
        scene(TURNS, SPLIT)
            .add(user("c", C, "east", "right").withShare(14))
            .add(user("d", D, "east", "left"))
            .add(user("e", D, "west", "right").withShare(5));

    assertThat(slots(scene, "abe")).isEqualTo("eeeeeeeeeeeeee.a.b..");
    assertThat(slots(scene, "cd")).isEqualTo("cccccccccccccc.....d");
  }

  @Test
  void withoutTurnsTheFrameHasNoSwitches() {
    Scenario.Builder scene = scene(SPLIT, SPLIT).add(user("c", C, "west", "right").withShare(3));

    assertThat(slots(scene, "abc")).isEqualTo("aabbcccccc".repeat(2));
    assertThat(overAFrame(scene.access(Access.BROADCAST), Simulation::usersInSlot))
        .containsOnly(ImmutableList.of("a", "b", "c"));
  }

  @Test
  void aUserWithoutAnySignalTakesNoTimeUnderMaxMin() {
    Scenario.Builder scene =
        scene(TURNS, SPLIT)
            .airtime(Airtime.MAX_MIN)
            .add(User.at("behind", xyz(0, 0, -2)).withCell("east"));
    List<Reading> readings = Snapshot.solve(scene.build()).sample().readings();

    assertThat(readings.get(0).airtime() + readings.get(1).airtime()).isCloseTo(0.9, ROUNDING);
    assertThat(readings.get(0).throughputBps().orElseThrow())
        .isCloseTo(readings.get(1).throughputBps().orElseThrow(), ROUNDING);
    assertThat(readings.get(2).airtime()).isZero();
    assertThat(readings.get(2).sinrDb()).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void aSlotBeginsAndEndsOnTheNanosecond() {
    List<String> slots = new ArrayList<>();
    FreeSpace.host(
        scene(TURNS, SPLIT),
        ris -> {
          for (long timeNs : new long[] {20_999_999, 21_000_000, 29_999_999, 30_000_000}) {
            ris.at(Duration.ofNanos(timeNs), () -> slots.add(String.join("", ris.usersInSlot())));
          }
        });

    assertThat(slots).containsExactly("", "a", "a", "");
  }

  @Test
  void framesCountFromWhenTheSimulationIsAttached() {
    Simulator host = new Simulator();
    host.init();
    List<String> served = new ArrayList<>();
    new Event(host) {
      @Override
      public void actions() {
        Simulation ris = Simulation.attach(scene(TURNS, SPLIT).build(), SsjEngine.on(host));
        ris.at(ms(7 + 5), () -> served.addAll(ris.usersInSlot()));
        ris.at(ms(7 + 15), () -> served.addAll(ris.usersInSlot()));
      }
    }.schedule(0.007);
    host.start();

    assertThat(served).containsExactly("a", "b");
  }

  @ParameterizedTest
  @CsvSource({"17, 0.05", "18, 0"})
  void switchesThatFillTheFrameLeaveNoAirtimeAndDrawAWarning(int newcomers, double airtime) {
    List<Sample> samples = new ArrayList<>();
    Metrics metrics =
        FreeSpace.host(
            scene(TURNS, SPLIT),
            ris -> {
              ris.onSample((Sample sample) -> samples.add(sample));
              for (int k = 0; k < newcomers; k++) {
                User newcomer = user("new" + k, C, "west", "left");
                ris.at(ms(50), () -> ris.addUser(newcomer));
              }
            });

    assertThat(Iterables.getLast(samples).readings().stream().mapToDouble(Reading::airtime).sum())
        .isCloseTo(airtime, within(1e-12));
    assertThat(metrics.warnings().stream().anyMatch(w -> w.kind() == Warning.Kind.FRAME_FILLED))
        .isEqualTo(airtime == 0);
  }

  @Test
  void eachSurfaceKeepsAConfigurationUntilItsNextSwitchAndIsDarkDuringThat() {
    Scenario.Builder scene =
        scene(TURNS, TURNS)
            .directPath(true)
            .add(user("c", C, "west", "right"))
            .add(user("d", D, "west", "right"));
    record Instant(double[] left, double[] right, double powerW) {}
    List<Instant> instants =
        overAFrame(
            scene,
            ris ->
                new Instant(ris.phasesRad("left"), ris.phasesRad("right"), ris.instantPowerW("b")));
    Snapshot snapshot = Snapshot.solve(scene.build());

    // The switches begin at 0 and 5 ms on the left, and at 10 and 15 ms on the right.
    for (int millis = 0; millis < 20; millis++) {
      double[] left = snapshot.configurationsRad("left").get(millis < 5 ? 0 : 1);
      double[] right = snapshot.configurationsRad("right").get(millis / 5 == 2 ? 0 : 1);
      Field field = FreeSpace.direct(WEST, B);
      if (millis != 0 && millis != 5) {
        field = field.plus(FreeSpace.reflected(WEST, LEFT, left, B));
      }
      if (millis != 10 && millis != 15) {
        field = field.plus(FreeSpace.reflected(WEST, RIGHT, right, B));
      }
      assertThat(instants.get(millis).left).isEqualTo(left);
      assertThat(instants.get(millis).right).isEqualTo(right);
      assertThat(instants.get(millis).powerW).isCloseTo(field.powerW(), ROUNDING);
    }
  }

  @Test
  void aUserGetsItsOwnConfigurationAndAnotherCellsUserTheMeanPowerOverAll() {
    Snapshot snapshot =
        Snapshot.solve(
            scene(TURNS.withDeadTime(Duration.ZERO), SPLIT)
                .directPath(true)
                .add(user("c", C, "east", "right"))
                .build());
    List<Reading> readings = snapshot.sample().readings();

    assertThat(readings.get(0).powerW()).isCloseTo(powersW(snapshot, WEST, A)[0], ROUNDING);
    assertThat(readings.get(1).powerW()).isCloseTo(powersW(snapshot, WEST, B)[1], ROUNDING);
    assertThat(readings.get(2).powerW())
        .isCloseTo(Arrays.stream(powersW(snapshot, EAST, C)).sum() / 2, ROUNDING);
    assertThat(readings.get(2).interferenceW())
        .isCloseTo(Arrays.stream(powersW(snapshot, WEST, C)).sum() / 2, ROUNDING);
    assertThat(snapshot.powerAtW(A))
        .isCloseTo(Arrays.stream(powersW(snapshot, WEST, A)).sum() / 2, ROUNDING);
  }

  /** Returns the power by all paths under each configuration of the left surface. */
  private static double[] powersW(Snapshot snapshot, Vector3 from, Vector3 to) {
    Field steady =
        FreeSpace.direct(from, to)
            .plus(FreeSpace.reflected(from, RIGHT, snapshot.phasesRad("right"), to));
    return snapshot.configurationsRad("left").stream()
        .mapToDouble(left -> steady.plus(FreeSpace.reflected(from, LEFT, left, to)).powerW())
        .toArray();
  }
}
