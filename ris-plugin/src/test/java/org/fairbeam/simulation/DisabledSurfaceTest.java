package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.simulation.Scenes.db;
import static org.fairbeam.simulation.Scenes.driving;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.onWall;
import static org.fairbeam.simulation.Scenes.standing;
import static org.fairbeam.simulation.Scenes.street;
import static org.fairbeam.simulation.Scenes.xyz;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.fairbeam.channel.Hop;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Antenna;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Knowledge;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.simulation.Scenes.Log;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The baseline without a surface. */
class DisabledSurfaceTest {
  private static final Control TRAINED =
      Control.every(ms(100)).withKnowledge(Knowledge.pilots(Duration.ofNanos(100_000)));

  /** The horn points at the surface, and the user stands on that line, 20 m from the horn. */
  private static Scenario.Builder onlySurface() {
    return Scenario.builder(Scenes.FREQUENCY_HZ)
        .duration(ms(300))
        .bandwidthHz(FreeSpace.BANDWIDTH_HZ)
        .noiseFigureDb(0)
        .directPath(true)
        .add(onWall(8, TRAINED).withEnabled(false))
        .add(
            Transmitter.at("gnb", 30, xyz(0, 22, 5))
                .withCell("a")
                .withGainDbi(10)
                .withAntenna(Antenna.horn().towards("ris")))
        .add(User.at("u", xyz(0, 2, 5)).withSurface("ris"));
  }

  private static final double FRIIS_W = 10 * Math.pow(Scenes.WAVELENGTH_M / (4 * Math.PI * 20), 2);

  @ParameterizedTest
  @EnumSource(Access.class)
  void withoutItsOnlySurfaceAUserGetsFriisAndAllTheTime(Access access) {
    Log log = new Log(onlySurface().access(access));
    Snapshot solved = Snapshot.solve(onlySurface().access(access).build());

    assertThat(log.updates).isEmpty();
    assertThat(solved.warnings()).isEmpty();
    assertThat(solved.phasesRad("ris")).hasSize(64).containsOnly(0);
    assertThat(solved.pattern("ris").powerDbm(0, 0)).isEqualTo(Double.NEGATIVE_INFINITY);
    for (Sample sample : List.of(log.samples.get(1), solved.sample())) {
      Reading user = sample.readings().get(0);
      assertThat(user.surface()).isEmpty();
      assertThat(user.powerDbm()).isCloseTo(db(FRIIS_W) + 30, within(1e-9));
      assertThat(user.throughputBps().orElseThrow())
          .isCloseTo(FreeSpace.shannonBps(FRIIS_W, 0), FreeSpace.ROUNDING);
    }
  }

  @Test
  void aHostMayStillNameIt() {
    Metrics metrics =
        FreeSpace.host(
            onlySurface(),
            simulation -> {
              simulation.reoptimise("ris");
              simulation.reoptimise();
              assertThat(simulation.phasesRad("ris")).hasSize(64).containsOnly(0);
              assertThat(simulation.usersInSlot()).containsExactly("u");
            });

    assertThat(metrics.updates()).isZero();
  }

  @Test
  void withoutASurfaceAStepIsAControlPeriod() {
    Stepper stepper = Stepper.start(onlySurface().build(), Duration.ZERO);
    List<Double> stopsS = new ArrayList<>();
    for (Observation seen = stepper.observation(); !seen.isDone(); seen = stepper.step()) {
      stopsS.add(stepper.nowS());
    }

    assertThat(stopsS).containsExactly(0.0, 0.1, 0.2);
  }

  private static Scenario.Builder scattering() {
    return street(6, TRAINED)
        .duration(ms(300))
        .access(Access.TDMA)
        .bandwidthHz(20e6)
        .directPath(true)
        .multipath(Hop.FROM_SURFACE, 3)
        .add(driving("car", 2, 10, 5))
        .add(standing("u", -4, 12));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theRunIsThatOfTheScenarioWithoutIt(boolean follows) {
    Surface nearer =
        Surface.of("big", 16, 16)
            .withPosition(xyz(1, 1, 5))
            .withNormal(xyz(0, 1, 0))
            .withControl(follows ? Control.sharedWith("ris") : Control.every(ms(30)));

    Log without = new Log(scattering());
    Log disabled = new Log(scattering().add(nearer.withEnabled(false)));

    assertThat(disabled.updateTimesMs()).isEqualTo(without.updateTimesMs());
    assertThat(disabled.seriesDbm(0)).containsExactly(without.seriesDbm(0));
    assertThat(disabled.metrics.overall().meanThroughputBps())
        .isEqualTo(without.metrics.overall().meanThroughputBps());
  }

  @Test
  void aDisabledLeaderStillLendsItsControl() {
    Control control = Control.every(ms(100));
    Surface tile = Surface.of("tile", 4, 4).withPosition(xyz(3, 0, 5)).withNormal(xyz(0, 1, 0));
    Scenario.Builder set =
        street(8, control)
            .changeSurfaces(leader -> leader.withEnabled(false))
            .add(tile.withControl(Control.sharedWith("ris")));
    Scenario.Builder alone = street(8, control).changeSurfaces(leader -> tile);

    Log log = new Log(set.duration(ms(250)).add(standing("u", 2, 10).withSurface("tile")));

    assertThat(log.updateTimesMs()).containsExactly(0L, 100L, 200L);
    assertThat(log.lastDbm())
        .containsExactly(Scenes.solvedDbm(alone.add(standing("u", 2, 10))), within(1e-3));
  }
}
