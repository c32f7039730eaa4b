package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairbeam.simulation.FreeSpace.ROUNDING;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.xyz;

import java.time.Duration;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.policy.Report;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.User;
import org.fairbeam.solver.Solvers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The powers in a user's report, beside a second surface whose field is as strong as its own. */
class ReportedPowersTest {
  private static final Surface OWN = Surface.of("own", 1, 1).withPosition(xyz(-1, 0, 0));
  private static final Surface OTHER = Surface.of("other", 1, 1).withPosition(xyz(1, 0, 0));
  private static final Vector3 STATION = xyz(0, -1, 3);
  private static final Vector3 PLACE = xyz(0, 2, 2);

  private static Control fixed(double phaseDeg) {
    return Control.every(ms(100))
        .withSolver(Solvers.fixed(new double[] {Math.toRadians(phaseDeg)}));
  }

  /** Two equal fields that differ by an angle have 2 + 2 cos(angle) times the power of one. */
  @ParameterizedTest
  @CsvSource({"60, 3, 1", "150, 0.2679491924, 0.2679491924"})
  void thePlanAllowsForWhatAnotherSurfaceCancelsButNotForWhatItAdds(
      double angleDeg, double measured, double planned) {
    Scenario scenario =
        FreeSpace.scene()
            .duration(ms(300))
            .add(OWN.withControl(fixed(0)))
            .add(OTHER.withControl(fixed(angleDeg)))
            .add(FreeSpace.station("bs", STATION))
            .add(User.at("ue", PLACE).withSurface("own").withShare(3))
            .add(User.at("neighbour", PLACE).withSurface("other"))
            .build();
    Stepper stepper = Stepper.start(scenario, Duration.ZERO);
    stepper.step();
    Report report = stepper.step().users().get(0);
    double aloneW = FreeSpace.reflected(STATION, OWN, new double[1], PLACE).powerW();

    assertThat(report.name()).isEqualTo("ue");
    assertThat(report.peakPowerW()).isCloseTo(aloneW, ROUNDING);
    assertThat(report.measuredPowerW()).isCloseTo(measured * aloneW, ROUNDING);
    assertThat(report.expectedPowerW()).isCloseTo(measured * aloneW, ROUNDING);
    assertThat(report.plannedPowerW()).isCloseTo(planned * aloneW, ROUNDING);
  }
}
