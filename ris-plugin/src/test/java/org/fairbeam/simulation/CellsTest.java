package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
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
import java.util.function.Function;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.policy.TriggerPolicy;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Idle;
import org.fairbeam.scenario.Objective;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.simulation.Scenes.Log;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Interference, association and handover. */
class CellsTest {
  private static final Control CONTROL = Control.every(ms(100));

  /** Two masts 200 m apart, with a surface that faces away from everything. */
  private static Scenario.Builder twoMasts(double eastDbm) {
    return Scenario.builder(Scenes.FREQUENCY_HZ)
        .directPath(true)
        .add(onWall(2, CONTROL).withNormal(xyz(0, -1, 0)))
        .add(Transmitter.at("west", 30, xyz(-100, 50, 1.5)).withCell("west"))
        .add(Transmitter.at("east", eastDbm, xyz(100, 50, 1.5)).withCell("east"));
  }

  private static List<Reading> solved(Scenario.Builder scenario) {
    return Snapshot.solve(scenario.build()).sample().readings();
  }

  private static List<Handover> handovers(Scenario.Builder scenario) {
    List<Handover> all = new ArrayList<>();
    Metrics metrics =
        Simulation.run(
            scenario.build(),
            new SimulationListener() {
              @Override
              public void onHandover(Handover handover) {
                all.add(handover);
              }
            });
    assertThat(metrics.overall().handovers()).isEqualTo(all.size());
    return all;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 20})
  void theSirMidwayIsTheRatioOfThePowers(double louderDb) {
    List<Reading> readings =
        solved(
            twoMasts(30 + louderDb)
                .add(standing("a", 0, 50).withCell("west"))
                .add(standing("b", 0, 60).withCell("east")));

    assertThat(readings.get(0).sinrDb()).isCloseTo(-louderDb, within(1e-9));
    assertThat(readings.get(1).sinrDb()).isCloseTo(louderDb, within(1e-9));
    assertThat(readings.get(0).powerDbm())
        .isCloseTo(30 + 2 * db(Scenes.WAVELENGTH_M / (400 * Math.PI)), within(1e-9));
  }

  @Test
  void interferenceAlsoComesByWayOfASurface() {
    Scenario.Builder mirrored =
        Scenario.builder(Scenes.FREQUENCY_HZ)
            .add(Scenes.unsteered(onWall(4, CONTROL)))
            .add(Transmitter.at("west", 30, xyz(-9, 50, 5)).withCell("west"))
            .add(Transmitter.at("east", 30, xyz(9, 50, 5)).withCell("east"))
            .add(standing("a", 0, 20).withCell("west"))
            .add(standing("b", 0, 30).withCell("east"));

    assertThat(solved(mirrored))
        .allSatisfy(reading -> assertThat(reading.sinrDb()).isCloseTo(0, within(1e-6)));
  }

  @Test
  void aCellWithoutUsersIsSilent() {
    Reading alone = solved(twoMasts(30).bandwidthHz(1e7).add(standing("a", -10, 50))).get(0);

    assertThat(alone.cell()).contains("west");
    assertThat(alone.interferenceW()).isZero();
    assertThat(alone.throughputBps()).isEqualTo(alone.rateBps());
  }

  @Test
  void aCellWhoseUsersAreAllTurnedAwayIsSilentOnAMapToo() {
    Function<Control, Snapshot> solved =
        control ->
            Snapshot.solve(
                Scenario.builder(Scenes.FREQUENCY_HZ)
                    .access(Access.TDMA)
                    .add(onWall(12, control))
                    .add(Transmitter.at("west", 55, xyz(-30, 60, 20)).withCell("west"))
                    .add(Transmitter.at("east", 55, xyz(30, 60, 20)).withCell("east"))
                    .add(standing("near", 5, 20).withCell("west"))
                    .add(standing("far", 9000, 9000).withCell("east"))
                    .build());
    Vector3 near = xyz(5, 20, 1.5);
    assertThat(solved.apply(CONTROL).readAt(near).interferenceW()).isPositive();
    Snapshot floored = solved.apply(CONTROL.withAdmissionFloorDbm(-70));
    assertThat(floored.sample().readings()).extracting(Reading::airtime).containsExactly(1.0, 0.0);
    assertThat(floored.sample().readings().get(0).interferenceW()).isZero();
    assertThat(floored.readAt(near).interferenceW()).isZero();
  }

  @Test
  void aHandoverWaitsForTheHysteresisAndTheTimeToTrigger() {
    // East is 6.02 dB stronger from x = 33.3 m on, which the car passes at 4.33 s.
    List<Handover> all =
        handovers(
            twoMasts(30)
                .duration(ms(6000))
                .handoverPeriod(ms(10))
                .handover(db(4), ms(160))
                .add(driving("car", -10, 50, 10)));

    assertThat(all)
        .extracting(Handover::timeS, Handover::from, Handover::to, Handover::isOfCell)
        .containsExactly(tuple(4.5, "west", "east", true));
  }

  @Test
  void hysteresisEndsPingPongBetweenCells() {
    Scenario.Builder border =
        twoMasts(30)
            .duration(ms(5000))
            .add(User.following("ue", t -> xyz(5 * Math.cos(2 * Math.PI * t + 0.1), 50, 1.5)));

    assertThat(handovers(border)).hasSize(10);
    assertThat(handovers(border.handover(3, Duration.ZERO))).isEmpty();
    assertThat(handovers(border.handover(0, ms(600)))).isEmpty();
  }

  @Test
  void hysteresisEndsPingPongBetweenSurfaces() {
    Scenario.Builder border =
        Scenario.builder(Scenes.FREQUENCY_HZ)
            .duration(ms(5000))
            .add(onWall(4, CONTROL).withPosition(xyz(-10, 0, 5)))
            .add(
                Surface.of("east", 4, 4)
                    .withPosition(xyz(10, 0, 5))
                    .withNormal(xyz(0, 1, 0))
                    .withControl(CONTROL))
            .add(Transmitter.at("gnb", 30, xyz(0, 50, 9)))
            .add(User.following("ue", t -> xyz(Math.cos(2 * Math.PI * t + 0.1), 20, 1.5)));

    assertThat(handovers(border)).hasSize(10).noneMatch(Handover::isOfCell);
    assertThat(new Log(border).samples.get(5).readings().get(0).surface()).contains("ris");
    assertThat(handovers(border.handover(3, Duration.ZERO))).isEmpty();
  }

  @Test
  void aHandoverBetweenCellsTurnsTheBeamUnderAnyTrigger() {
    Scenario.Builder scene =
        Scenario.builder(Scenes.FREQUENCY_HZ)
            .duration(ms(1000))
            .add(onWall(16, CONTROL.withTrigger(TriggerPolicy.moved(1000))))
            .add(Transmitter.at("west", 30, xyz(-30, 40, 5)).withCell("west"))
            .add(
                Transmitter.following("east", 30, t -> xyz(30, 40, 5).times(t < 0.5 ? 2 : 0.5))
                    .withCell("east"))
            .add(standing("ue", 3, 20));
    double[] series = new Log(scene).seriesDbm(0);

    assertThat(series[10] - series[0]).isCloseTo(db(4), within(0.3));
  }

  @Test
  void anIdleSurfaceThatIsOffReflectsNothing() {
    Function<Idle, double[]> series =
        idle ->
            new Log(
                    street(
                            8,
                            CONTROL
                                .withLatency(ms(100))
                                .withWeights((user, now) -> now.timeS() < 0.15 ? 1 : 0))
                        .duration(ms(400))
                        .changeSurfaces(surface -> surface.withIdle(idle))
                        .add(standing("ue", 5, 20)))
                .seriesDbm(0);
    double servedDbm = series.apply(Idle.HOLD)[4];
    double none = Double.NEGATIVE_INFINITY;

    assertThat(series.apply(Idle.OFF)).containsExactly(none, servedDbm, servedDbm, none, none);
  }

  @Test
  void theSinrObjectiveSteersNulls() {
    Function<Objective, Snapshot> solved =
        objective ->
            Snapshot.solve(
                Scenario.builder(Scenes.FREQUENCY_HZ)
                    .add(onWall(16, CONTROL.withObjective(objective)))
                    .add(Transmitter.at("gnb", 55, xyz(-30, 60, 20)).withCell("own"))
                    .bandwidthHz(1e6)
                    .access(Access.TDMA)
                    .add(Transmitter.at("other", 55, xyz(-22, 60, 20)).withCell("other"))
                    .add(standing("a", 5, 20).withCell("other").withShare(2))
                    .add(standing("b", -9, 30).withCell("other"))
                    .add(User.at("c", xyz(9, 12, 1.5)).withCell("own"))
                    .build());
    Snapshot nulled = solved.apply(Objective.SINR);
    List<Reading> readings = nulled.sample().readings();

    assertThat(nulled.objectiveDb())
        .isGreaterThan(solved.apply(Objective.POWER).objectiveDb() + 10);
    assertThat(nulled.updates().get(0).objectiveDb().orElseThrow())
        .isCloseTo(nulled.objectiveDb(), within(0.01));
    assertThat(readings.get(0).sinrDb() - readings.get(1).sinrDb()).isCloseTo(db(2), within(0.2));
  }
}
