package org.fairbeam.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairbeam.simulation.Scenes.driving;
import static org.fairbeam.simulation.Scenes.ms;
import static org.fairbeam.simulation.Scenes.standing;
import static org.fairbeam.simulation.Scenes.street;
import static org.fairbeam.simulation.Scenes.xyz;

import java.util.List;
import org.fairbeam.channel.ElementPattern;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Combining;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Measuring;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.simulation.Warning.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningsTest {
  private static Scenario.Builder scene() {
    return street(32, Control.every(ms(200))).duration(ms(1000));
  }

  private static void assertWarns(Scenario.Builder scenario, Kind kind, String subject) {
    List<Warning> warnings = Simulation.run(scenario.build()).warnings();

    assertThat(warnings)
        .filteredOn(w -> w.kind() == kind)
        .singleElement()
        .satisfies(
            w -> {
              assertThat(w.subject()).isEqualTo(subject);
              assertThat(w.message()).contains("'" + subject + "'");
            });
  }

  @Test
  void aSoundSceneHasNone() {
    assertThat(
            Simulation.run(scene().samplePeriod(ms(10)).add(driving("car", 0, 20, 15)).build())
                .warnings())
        .isEmpty();
  }

  @Test
  void nodesBehindTheSurfaceAreNamedOnce() {
    assertWarns(scene().add(standing("100%s", 0, -5)), Kind.USER_BEHIND_SURFACE, "100%s");
    assertWarns(
        scene().add(Transmitter.at("rear", 0, xyz(0, -5, 5))),
        Kind.TRANSMITTER_BEHIND_SURFACE,
        "rear");
  }

  @Test
  void aBlockedUserIsNamed() {
    assertWarns(
        scene().add(standing("ue", 9, 9)).add(Obstacle.box(xyz(8, 8, 0), xyz(10, 10, 3))),
        Kind.USER_UNREACHABLE,
        "ue");
  }

  @Test
  void samplingOnlyFreshBeamsIsFlagged() {
    assertWarns(
        scene().measuring(Measuring.SAMPLES).samplePeriod(ms(200)).add(driving("car", 0, 20, 15)),
        Kind.COARSE_SAMPLING,
        "ris");
    assertThat(
            Simulation.run(scene().samplePeriod(ms(200)).add(driving("car", 0, 20, 15)).build())
                .warnings())
        .singleElement()
        .satisfies(w -> assertThat(w.kind()).isEqualTo(Kind.COARSE_SAMPLING))
        .asString()
        .contains("look better", "mean power");
  }

  @Test
  void powerAboveWhatWasSentIsFlagged() {
    assertWarns(scene().add(standing("dish", 0, 3).withGainDbi(70)), Kind.POWER_ABOVE_SENT, "dish");
  }

  @Test
  void aWalkThroughTheSurfaceIsFlagged() {
    assertWarns(
        scene().add(User.following("ghost", t -> xyz(0, 0.5 - t, 5))),
        Kind.NODE_ON_SURFACE,
        "ghost");
  }

  private static List<String> messages(
      Surface surface, Vector3 transmitter, double gainDbi, double thetaRad) {
    return Snapshot.solve(
            Scenario.builder(Scenes.FREQUENCY_HZ)
                .add(surface)
                .add(Transmitter.at("tx", 30, transmitter).withGainDbi(gainDbi))
                .add(User.at("ue", surface.pointAt(50, thetaRad, 0)))
                .build())
        .warnings()
        .stream()
        .map(Warning::message)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"0.25, 0", "0.5, 0", "0.55, 1", "0.7, 1", "1, 1", "2, 1"})
  void gratingLobesNameTheSpacing(double wavelengths, int count) {
    Surface surface = Surface.of("ris", 16, 16).withSpacingM(wavelengths * Scenes.WAVELENGTH_M);

    assertThat(messages(surface, xyz(0, 0, 50), 0, 1.1))
        .hasSize(count)
        .allMatch(m -> m.contains("surfaces.ris.spacing"));
  }

  @Test
  void isotropicElementsAreNamedAbove6Db() {
    Surface surface = Surface.of("ris", 32, 32).withElement(ElementPattern.ISOTROPIC);
    double steep = Math.toRadians(70);
    Vector3 aslant = surface.pointAt(50, steep, 2);

    // 1 / cos^2 is 8.5 at 70 degrees.
    assertThat(messages(surface, aslant, 0, steep))
        .singleElement()
        .asString()
        .contains("about 9 times", "surfaces.ris.element");
    assertThat(messages(surface, aslant, 0, 0.5)).isEmpty();
    assertThat(messages(surface.withReflectionLossDb(9.943), aslant, 0, steep)).isEmpty();
  }

  @Test
  void aGainTooLargeForItsDistanceIsNamed() {
    Surface surface = Surface.of("ris", 32, 32);

    // A square of side 1.411 m subtends 4 asin(1.99 / 5.99) = 1.355 sr from 1 m.
    assertThat(messages(surface, xyz(0, 0, 1), 15, 0.5))
        .singleElement()
        .asString()
        .contains("3.4 times", "transmitters.tx.gain");
    assertThat(messages(surface, xyz(0, 0, 3), 15, 0.5)).isEmpty();
  }

  @Test
  void transmittersAreSaidToBeOneSignalUnlessThatWasChosen() {
    Scenario.Builder scenario =
        scene().add(Transmitter.at("twin", 40, xyz(-30.05, 60, 20))).add(standing("ue", 0, 20));

    assertWarns(scenario, Kind.TRANSMITTERS_COHERENT, "twin");
    assertThat(Simulation.run(scenario.combining(Combining.COHERENT).build()).warnings()).isEmpty();
  }
}
