package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fairbeam.channel.Fading;
import org.fairbeam.channel.Hop;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.policy.AimPolicy;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Antenna;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Knowledge;
import org.fairbeam.scenario.Objective;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.ScenarioException;
import org.fairbeam.scenario.Sharing;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.scenario.internal.MemoryEstimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import umontreal.ssj.simevents.Simulator;

class MemoryTest {
  private static final long GIGABYTE = 1L << 30;
  private static final Control CONTROL = Control.every(Duration.ofMillis(100));

  private static Surface surface(String name, int side, double xM, Control control) {
    return Surface.of(name, side, side)
        .withPosition(new Vector3(xM, 0, 5))
        .withNormal(new Vector3(0, 1, 0))
        .withControl(control);
  }

  private static Track car(int i) {
    return Track.constantVelocity(new Vector3(i % 30 - 15, 8 + i % 7, 1.5), new Vector3(25, 0, 0));
  }

  private static Scenario.Builder street(int side, int users, Control control) {
    Scenario.Builder builder =
        Scenario.builder(3.4e9)
            .duration(Duration.ofMillis(300))
            .samplePeriod(Duration.ofMillis(50))
            .add(surface("ris", side, 0, control));
    for (int i = 0; i < users; i++) {
      builder.add(User.moving("u" + i, car(5 * i)));
    }
    return builder;
  }

  private static Transmitter gnb(String name, double xM) {
    return Transmitter.moving(name, 40, Track.fixed(new Vector3(xM, 60, 20)));
  }

  private static List<Double> run(Scenario scenario, long heapBytes) {
    Simulator simulator = new Simulator();
    simulator.init();
    Simulation simulation = Simulation.attach(scenario, SsjEngine.on(simulator), heapBytes);
    List<Double> powersW = new ArrayList<>();
    simulation.onSample(sample -> sample.readings().forEach(user -> powersW.add(user.powerW())));
    simulator.start();
    return powersW;
  }

  static Stream<Scenario> scenarios() {
    Control path = CONTROL.withAim(AimPolicy.path());
    Transmitter gnb = gnb("gnb", -30);
    Antenna array = Antenna.isotropic().withArray(1, 2);
    return Stream.of(
            street(8, 3, path).add(Transmitter.moving("van", 30, car(3))),
            street(8, 3, path.withAdmissionFloorDbm(-75)).add(gnb),
            street(8, 3, path).add(gnb).add(surface("far", 6, 9, Control.sharedWith("ris"))),
            street(8, 3, CONTROL.withKnowledge(Knowledge.PERFECT))
                .add(gnb)
                .add(surface("far", 6, 9, CONTROL))
                .multipath(Hop.FROM_SURFACE, 3)
                .fading(Fading.rician(5, 1)),
            street(8, 4, path.withObjective(Objective.SINR))
                .access(Access.SDMA)
                .bandwidthHz(1e6)
                .add(gnb.withCell("a").withAntenna(array))
                .add(gnb("other", 30).withCell("b").withAntenna(array)))
        .map(Scenario.Builder::build);
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void aHeapWithNothingToSpareGivesTheSameBits(Scenario scenario) {
    long tight = (long) MemoryEstimate.of(scenario).mostBytes();
    assertThat(run(scenario, tight)).isNotEmpty().isEqualTo(run(scenario, GIGABYTE));
  }

  private static void assertRefused(Scenario.Builder scenario, long heapBytes, String start) {
    Scenario built = scenario.add(gnb("gnb", -30)).build();
    assertThatThrownBy(() -> run(built, heapBytes))
        .isInstanceOf(ScenarioException.class)
        .hasMessageStartingWith(start)
        .hasMessageMatching(".*the heap (has|of) " + (heapBytes >> 20) + " MB.*");
  }

  @Test
  void aRunThatCannotFitIsRefusedUnderTheKeyThatDrivesIt() {
    // 4,000 rows of 2^16 entries in single precision are 2,000 MB.
    assertRefused(street(256, 4000, CONTROL), GIGABYTE, "users: the run needs at least 20");
    assertRefused(
        street(256, 200, CONTROL.withSharing(Sharing.TURNS)).access(Access.TDMA).bandwidthHz(1e6),
        GIGABYTE,
        "surfaces.ris.control.sharing:");
    assertRefused(
        street(128, 1, CONTROL.withLatency(Duration.ofMillis(999_900)))
            .duration(Duration.ofSeconds(2000)),
        GIGABYTE,
        "surfaces.ris.control.latency: the run needs at least 25");
  }

  /** Anchors and groups depend on how a run goes, so they show only when the heap fills. */
  @Test
  void anUpdateThatFillsTheHeapIsRefusedUnderTheKeyThatDrivesIt() {
    Control filling =
        CONTROL.withWeights(
            (user, situation) -> {
              throw new OutOfMemoryError();
            });

    assertRefused(
        street(128, 10, filling.withAim(AimPolicy.path())),
        30 << 20,
        "surfaces.ris.control.aim: the run holds up to");
    assertRefused(
        street(64, 12, filling.withSharing(Sharing.AUTO)).access(Access.TDMA).bandwidthHz(1e9),
        8 << 20,
        "surfaces.ris.control.sharing: the run holds up to");
    Scenario small = street(8, 1, filling).add(gnb("gnb", -30)).build();
    assertThatThrownBy(() -> run(small, GIGABYTE)).isInstanceOf(OutOfMemoryError.class);
  }

  @Test
  void whatATriggerMayWithholdIsNotCounted() {
    Control rare = CONTROL.withLatency(Duration.ofSeconds(100)).withTrigger((now, then) -> false);
    Scenario scenario =
        street(64, 1, rare)
            .add(gnb("gnb", -30))
            .duration(Duration.ofSeconds(200))
            .samplePeriod(Duration.ofSeconds(100))
            .build();
    assertThat(run(scenario, 20 << 20)).hasSize(3);
  }

  @Test
  void phasesInALongQueueAreThoseOfTheirOwnUpdates() {
    List<List<Double>> powersW = new ArrayList<>();
    for (int periods : new int[] {0, 5}) {
      // The users are aimed at as they move, and a probe at rest sees the beams pass.
      Scenario scenario =
          street(8, 2, CONTROL.withLatency(Duration.ofMillis(100L * periods)))
              .add(gnb("gnb", -30))
              .duration(Duration.ofMillis(100L * (7 + periods)))
              .build();
      Simulator simulator = new Simulator();
      simulator.init();
      Simulation simulation = Simulation.attach(scenario, SsjEngine.on(simulator));
      List<Double> seen = new ArrayList<>();
      simulation.onPhaseChange(change -> seen.add(simulation.powerAtW(new Vector3(0, 9, 1))));
      simulator.start();
      powersW.add(seen);
    }
    assertThat(powersW.get(1)).hasSize(8).doesNotHaveDuplicates().isEqualTo(powersW.get(0));
  }
}
