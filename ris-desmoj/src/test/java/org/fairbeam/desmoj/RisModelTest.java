package org.fairbeam.desmoj;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.simulation.contract.Scenes.EAST;
import static org.fairbeam.simulation.contract.Scenes.EVERY_SECOND;
import static org.fairbeam.simulation.contract.Scenes.NORTH;

import desmoj.core.simulator.Entity;
import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeOperations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.fairbeam.channel.Hop;
import org.fairbeam.channel.Obstacle;
import org.fairbeam.channel.PathLoss;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Surface;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.simulation.MetricsCollector;
import org.fairbeam.simulation.Sample;
import org.fairbeam.simulation.Simulation;
import org.fairbeam.simulation.Update;
import org.fairbeam.simulation.contract.Log;
import org.fairbeam.simulation.contract.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RisModelTest {
  private final Scenario scenario = Scenes.oneUser(EVERY_SECOND).build();
  private final Scenario tooFine =
      scenario.toBuilder().samplePeriod(Duration.ofNanos(500_000_500)).build();

  @TempDir Path folder;

  private Experiment withFiles() {
    Experiment experiment = new Experiment("run", folder.toString());
    experiment.setShowProgressBar(false);
    experiment.setSilent(true);
    return experiment;
  }

  private String page(String kind) throws IOException {
    return Files.readString(folder.resolve("run_" + kind + ".html"), ISO_8859_1);
  }

  @Test
  void aStreetGivesWhatItGivesWithoutAHost() {
    List<Vector3> corners =
        List.of(
            new Vector3(-5, 10, 0),
            new Vector3(5, 10, 0),
            new Vector3(5, 20, 0),
            new Vector3(-5, 20, 0));
    Scenario street =
        Scenario.builder(3.5e9)
            .duration(Duration.ofSeconds(4))
            .directPath(true)
            .diffraction(true)
            .pathLoss(Hop.DIRECT, PathLoss.UMI_LOS)
            .blockedPathLoss(Hop.DIRECT, PathLoss.UMI_NLOS)
            .add(Obstacle.polygon(corners, 15))
            .add(
                Surface.of("ris", 8, 8)
                    .withPosition(new Vector3(5, 15, 6))
                    .withNormal(new Vector3(1, 0, 0)))
            .add(Transmitter.at("gnb", 30, new Vector3(10, 0, 10)))
            .add(
                User.moving(
                    "car",
                    Track.constantVelocity(new Vector3(-19.5, 40, 1.5), new Vector3(10, 0, 0))))
            .build();
    RisModel model = RisModel.alone("RIS", street);
    Experiment experiment = Experiments.quiet("Street");
    model.connectToExperiment(experiment);
    MetricsCollector hosted = MetricsCollector.of(street);
    model.simulation().addListener(hosted);

    Experiments.start(experiment);

    // The corner at [5, 20] hides the car until it is at x = 0.
    assertThat(hosted.snapshot().blockedShare()).isCloseTo(1.95 / 4, within(0.01));
    assertThat(hosted.snapshot().blocked().meanDbm())
        .isCloseTo(Simulation.run(street).blocked().meanDbm(), within(1e-9));
  }

  @Test
  void aloneItKeepsStatisticsAndEndsWithoutError() {
    Experiment experiment = Experiments.quiet("Alone");
    RisModel model =
        RisModel.alone(
            "RIS", Scenes.oneUser(EVERY_SECOND.withLatency(Duration.ofMillis(100))).build());
    model.connectToExperiment(experiment);
    Log log = Log.of(model.simulation());
    Experiments.start(experiment);

    assertThat(experiment.hasError()).isFalse();
    assertThat(experiment.getSimClock().getTime()).isEqualTo(new TimeInstant(2));
    assertThat(model.getEntities(false))
        .extracting(Entity::getName)
        .containsExactlyInAnyOrder("ris#1", "gnb#1", "east#1");
    assertThat(model.user("east").powerDbm().getObservations()).isEqualTo(5);
    assertThat(model.user("east").powerDbm().getMaximum())
        .isCloseTo(Scenes.focusedDbm(EAST), within(0.01));
    SurfaceEntity surface = model.surface("ris");
    assertThat(surface.updates().getValue()).isEqualTo(3);
    assertThat(surface.phaseChanges().getValue()).isEqualTo(2);
    assertThat(surface.elementsChanged().getValue())
        .isPositive()
        .isEqualTo(log.updates.stream().mapToLong(Update::elementsChanged).sum());
    assertThat(surface.objectiveDbm().getMean()).isCloseTo(Scenes.focusedDbm(EAST), within(0.01));
  }

  @Test
  void noSignalCountsAsOutageAndLeavesTheMeanFinite() {
    HostModel host = HostModel.quiet();
    RisModel model = RisModel.within(host, "RIS", scenario);
    host.atMs(1200, () -> model.simulation().removeTransmitter("gnb"));
    host.run();

    assertThat(model.user("east").outages().getValue()).isEqualTo(2);
    assertThat(model.user("east").powerDbm().getMean())
        .isCloseTo(Scenes.focusedDbm(EAST), within(0.01));
  }

  @Test
  void theTraceAndTheReportTellOfEveryEntity() throws IOException {
    Experiment experiment = withFiles();
    HostModel host = HostModel.in(experiment);
    RisModel model = RisModel.within(host, "RIS", scenario);
    experiment.traceOn(new TimeInstant(0));
    experiment.stop(new TimeInstant(2));
    host.atMs(200, () -> model.simulation().addUser(User.at("<b>guest", NORTH)));
    host.atMs(1200, () -> model.simulation().removeUser("<b>guest"));
    host.run();
    experiment.report();
    experiment.finish();

    assertThat(experiment.hasError()).isFalse();
    assertThat(page("trace"))
        .contains("'Re-optimise#1'", "'Sample power#5'", "ris#1", "gnb#1", "has left")
        .contains("re-optimises for [east, &lt;b&gt;guest]", "applies new phases")
        .contains("receives -75.86 dBm")
        .doesNotContain("<b>guest");
    assertThat(page("report"))
        .contains("Model RIS", "ris: updates", "east: received power", "dBm")
        .contains("east: power histogram", "Users over time")
        .contains("&lt;b&gt;guest: received power")
        .doesNotContain("<b>guest", "SINR", "handovers");
    assertThat(model.user("<b>guest").powerDbm().getObservations()).isEqualTo(2);
  }

  @Test
  void itCanStayOutOfTheTraceAndTheReport() throws IOException {
    Experiment experiment = withFiles();
    HostModel host = HostModel.in(experiment);
    RisModel model = RisModel.within(host, "RIS", scenario);
    model.traceOff();
    model.reportOff();
    experiment.traceOn(new TimeInstant(0));
    host.run();
    experiment.report();
    experiment.finish();

    assertThat(page("trace") + page("report")).doesNotContain("east#", "east:", "Sample");
  }

  @ParameterizedTest
  @ValueSource(strings = {"constructor", "init", "connected", "initial schedules", "event"})
  void aSubModelRunsAndReportsWheneverItIsCreated(String moment) throws IOException {
    HostModel host = new HostModel();
    List<RisModel> models = new ArrayList<>();
    Runnable create = () -> models.add(RisModel.within(host, "RIS", scenario));
    switch (moment) {
      case "constructor" -> create.run();
      case "init" -> host.onInit = create;
      case "initial schedules" -> host.onInitialSchedules = create;
      default -> {}
    }
    Experiment experiment = withFiles();
    host.connectToExperiment(experiment);
    switch (moment) {
      case "connected" -> create.run();
      case "event" -> host.atMs(300, create);
      default -> {}
    }
    experiment.stop(new TimeInstant(5));
    host.run();
    experiment.report();
    experiment.finish();

    assertThat(models.get(0).user("east").powerDbm().getObservations()).isEqualTo(5);
    assertThat(experiment.hasError()).isFalse();
    assertThat(page("report")).contains("east: received power");
  }

  @Test
  void aSubModelLeavesTheExperimentToItsHost() {
    HostModel host = HostModel.quiet();
    host.embed(scenario);
    Experiment experiment = host.getExperiment();
    host.atMs(7000, host::stop);
    host.run();

    assertThat(experiment.getSimClock().getTime()).isEqualTo(new TimeInstant(7));
    assertThat(experiment.getStopTime()).isNull();
    assertThat(experiment.getStopConditions()).isEmpty();
    assertThat(TimeOperations.getEpsilon()).isEqualTo(TimeUnit.MICROSECONDS);
  }

  @Test
  void aMainModelWithFineTimesLeavesEpsilonAlone() {
    Experiment experiment = Experiments.quiet("Fine");
    RisModel model = RisModel.alone("RIS", tooFine);
    model.connectToExperiment(experiment);
    Log log = Log.of(model.simulation());
    Experiments.start(experiment);

    assertThat(log.results).isEqualTo(Log.resultsAlone(tooFine));
    assertThat(TimeOperations.getEpsilon()).isEqualTo(TimeUnit.MICROSECONDS);
  }

  @Test
  void aSubModelRefusesTimesFinerThanEpsilon() {
    HostModel host = HostModel.quiet();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RisModel.within(host, "RIS", tooFine))
        .withMessageContainingAll("sample_every", "1000 ns");
    assertThat(host.hasSubModels()).isFalse();

    Simulation simulation = host.embed(scenario);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> simulation.at(Duration.ofNanos(1500), simulation::stop))
        .withMessageContaining("1500 ns");

    HostModel unconnected = new HostModel();
    RisModel.within(unconnected, "RIS", tooFine);
    unconnected.connectToExperiment(Experiments.quiet("Late"));
    assertThatIllegalArgumentException()
        .isThrownBy(unconnected::run)
        .withMessageContaining("sample_every");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NANOSECONDS", "MILLISECONDS"})
  void aSubModelAdoptsTheHostsUnits(TimeUnit epsilon) {
    Scenario lively = Scenes.lively().build();
    Experiment.setEpsilon(epsilon);
    Experiment.setReferenceUnit(TimeUnit.MINUTES);
    try {
      HostModel host = HostModel.quiet();
      Log log = Log.of(host.embed(lively));
      host.run();

      assertThat(log.results).isEqualTo(Log.resultsAlone(lively));
      assertThat(TimeOperations.getEpsilon()).isEqualTo(epsilon);
    } finally {
      Experiment.setEpsilon(TimeUnit.MICROSECONDS);
      Experiment.setReferenceUnit(TimeUnit.SECONDS);
    }
  }

  @Test
  void itBeginsWhenTheExperimentDoes() {
    HostModel host = HostModel.quiet();
    RisModel model = RisModel.within(host, "RIS", scenario);
    Log log = new Log();
    host.onInitialSchedules = () -> model.simulation().addListener(log);
    Experiments.startAt(host.getExperiment(), new TimeInstant(100));

    assertThat(log.samples)
        .extracting(Sample::timeS)
        .containsExactly(100.0, 100.5, 101.0, 101.5, 102.0);
  }

  @Test
  void useBeforeALaterStartIsExplained() {
    HostModel host = HostModel.quiet();
    host.embed(scenario);

    assertThatIllegalStateException()
        .isThrownBy(() -> Experiments.startAt(host.getExperiment(), new TimeInstant(100)))
        .withMessageContainingAll("'RIS'", "doInitialSchedules", "tracksFromStart()");
  }

  @Test
  void unknownNamesAndAMissingExperimentAreNamed() {
    assertThatIllegalStateException()
        .isThrownBy(RisModel.alone("Lonely", scenario)::simulation)
        .withMessageContaining("'Lonely'");
    RisModel model = RisModel.within(HostModel.quiet(), "RIS", scenario);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.user("ghost"))
        .withMessageContaining("user 'ghost'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.surface("ghost"))
        .withMessageContaining("surface 'ghost'");
  }

  @Test
  void underAPlainStartAFailureStopsTheExperimentAndIsLogged() throws IOException {
    Experiment experiment = withFiles();
    HostModel host = HostModel.in(experiment);
    Simulation simulation = host.embed(scenario);
    List<Throwable> uncaught = new ArrayList<>();
    host.atMs(
        0, () -> Thread.currentThread().setUncaughtExceptionHandler((t, e) -> uncaught.add(e)));
    simulation.at(Duration.ofSeconds(1), () -> simulation.removeUser("ghost"));
    experiment.start();

    assertThat(experiment.isStopped()).isTrue();
    assertThat(uncaught).singleElement().isInstanceOf(IllegalArgumentException.class);
    experiment.finish();
    assertThat(page("error")).contains("no user 'ghost'");
  }
}
