package org.fairbeam.desmoj;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.simulation.contract.Scenes.EAST;
import static org.fairbeam.simulation.contract.Scenes.EVERY_SECOND;
import static org.fairbeam.simulation.contract.Scenes.GNB;
import static org.fairbeam.simulation.contract.Scenes.NORTH;

import desmoj.core.report.ErrorMessage;
import desmoj.core.report.TraceNote;
import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.ExternalEventReset;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeSpan;
import desmoj.core.statistic.Histogram;
import desmoj.core.statistic.TimeSeries;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.fairbeam.mobility.Track;
import org.fairbeam.mobility.Vector3;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Control;
import org.fairbeam.scenario.Measuring;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.scenario.Transmitter;
import org.fairbeam.scenario.User;
import org.fairbeam.simulation.Simulation;
import org.fairbeam.simulation.contract.Log;
import org.fairbeam.simulation.contract.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EntitiesTest {
  private static final Vector3 SPEED = new Vector3(3, 4, 0);

  private final HostModel host = HostModel.quiet();
  private final Experiment experiment = host.getExperiment();

  private RisModel embed(Scenario.Builder scenario) {
    return RisModel.within(host, "RIS", scenario.build());
  }

  private static Track presentBetween(double fromS, double untilS, AtomicInteger looks) {
    return new Track() {
      @Override
      public Vector3 position(double timeS) {
        return NORTH;
      }

      @Override
      public boolean isPresent(double timeS) {
        looks.incrementAndGet();
        return fromS <= timeS && timeS < untilS;
      }

      @Override
      public double straightUntil(double timeS) {
        return timeS < fromS ? fromS : timeS < untilS ? untilS : Double.POSITIVE_INFINITY;
      }
    };
  }

  private List<String> traceOfRun() {
    List<TraceNote> notes = HostModel.messages(experiment, TraceNote.class);
    experiment.traceOn(new TimeInstant(0));
    host.run();
    return notes.stream()
        .map(n -> Double.parseDouble(n.getTime()) + " " + n.getEntity() + " " + n.getDescription())
        .toList();
  }

  @Test
  void eachSurfaceIsScheduledForItsOwnUpdatesAndPhases() {
    RisModel model =
        embed(
            Scenes.oneUser(EVERY_SECOND.withLatency(Duration.ofMillis(100)))
                .add(
                    Scenes.surface("quick", EVERY_SECOND.withPeriod(Duration.ofMillis(700)))
                        .withPosition(new Vector3(5, 0, 0)))
                .add(User.at("north", NORTH))
                .changeUsers(
                    user -> user.withSurface(user.name().equals("east") ? "ris" : "quick")));
    List<String> owners = new ArrayList<>();
    model.simulation().onUpdate(update -> owners.add(update.timeS() + " " + host.currentEntity()));
    model
        .simulation()
        .onPhaseChange(change -> assertThat(model.surface(change.surface()).isCurrent()).isTrue());
    List<TimeInstant> next = new ArrayList<>();
    host.atMs(50, () -> next.add(model.surface("ris").scheduledNext()));
    host.atMs(150, () -> next.add(model.surface("ris").scheduledNext()));
    host.atMs(150, () -> next.add(model.surface("quick").scheduledNext()));
    host.run();

    assertThat(next).extracting(TimeInstant::getTimeAsDouble).containsExactly(0.1, 1.0, 0.7);
    assertThat(owners)
        .containsExactly(
            "0.0 ris#1", "0.0 quick#1", "0.7 quick#1", "1.0 ris#1", "1.4 quick#1", "2.0 ris#1");
  }

  @Test
  void cancellingOrReschedulingASurfaceIsRefusedByAWarning() {
    RisModel model = embed(Scenes.lively());
    Log log = Log.of(model.simulation());
    List<ErrorMessage> warnings = HostModel.messages(experiment, ErrorMessage.class);
    host.atMs(300, () -> model.surface("ris").reSchedule(new TimeInstant(0.4)));
    host.atMs(1100, () -> model.surface("ris").cancel());
    host.run();

    assertThat(log.results).isEqualTo(Log.resultsAlone(Scenes.lively().build()));
    assertThat(warnings).filteredOn(w -> w.getPrevention().contains("reoptimise()")).hasSize(3);
  }

  @Test
  void nodesTellWhereTheyAreBetweenSamplesAndTheTraceShowsThem() {
    RisModel model =
        embed(
            Scenes.oneUser(EVERY_SECOND)
                .add(User.following("car", Track.constantVelocity(NORTH, SPEED)))
                .add(
                    Transmitter.following(
                        "drone", 0, Track.constantVelocity(GNB, SPEED.times(2)))));
    host.atMs(
        250,
        () -> {
          assertThat(model.user("car").position()).isEqualTo(new Vector3(0.75, 49, 64));
          assertThat(model.user("car").velocity()).isEqualTo(SPEED);
          assertThat(model.transmitter("drone").position()).isEqualTo(new Vector3(1.5, 2, 50));
          assertThat(model.transmitter("drone").velocity()).isEqualTo(new Vector3(6, 8, 0));
        });
    host.atMs(1200, () -> model.simulation().removeUser("car"));
    List<String> trace = traceOfRun();

    assertThat(trace)
        .anyMatch(
            note ->
                note.startsWith(
                    "1.0 car#1 is at (3.00, 52.00, 64.00) m, moves at 5.00 m/s and receives"))
        .contains(
            "2.0 drone#1 is at (12.00, 16.00, 50.00) m, moves at 10.00 m/s", "1.5 car#1 has left")
        .anyMatch(note -> note.matches("0.0 'ris#1' schedules 'Re-optimise#2' of itself at 1.0+"));
    assertThat(trace)
        .filteredOn(note -> note.contains("gnb#1"))
        .containsExactly("0.0 gnb#1 has joined at (0.00, 0.00, 50.00) m");
    assertThat(model.user("car").isPresent()).isFalse();
    assertThat(model.user("car").position()).isEqualTo(new Vector3(3, 52, 64));
    assertThat(model.user("car").velocity()).isEqualTo(Vector3.ZERO);
  }

  @Test
  void inANetworkUsersTellOfSinrThroughputAndHandovers() {
    // The surface faces away. At 0 s the car is 100 m from west and 200 m from east; at 2 s the
    // reverse.
    Scenario.Builder scenario =
        Scenario.builder(3e9)
            .duration(Duration.ofSeconds(2))
            .samplePeriod(Duration.ofSeconds(2))
            .measuring(Measuring.SAMPLES)
            .handoverPeriod(Duration.ofSeconds(2))
            .directPath(true)
            .bandwidthHz(1e6)
            .access(Access.TDMA)
            .add(Scenes.surface("ris", EVERY_SECOND.withPeriod(Duration.ofSeconds(2))))
            .add(Transmitter.at("w", 60, new Vector3(-150, 0, -10)).withCell("west"))
            .add(Transmitter.at("e", 60, new Vector3(150, 0, -10)).withCell("east"))
            .add(User.at("a", new Vector3(-140, 0, -10)))
            .add(User.at("b", new Vector3(140, 0, -10)))
            .add(
                User.following(
                    "car",
                    Track.constantVelocity(new Vector3(-50, 0, -10), new Vector3(50, 0, 0))));
    RisModel model = embed(scenario);
    List<String> trace = traceOfRun();

    UserEntity car = model.user("car");
    double throughputBps = 0.5 * 1e6 * Math.log(1 + 4) / Math.log(2);
    assertThat(car.sinrDb().getMean()).isCloseTo(10 * Math.log10(4), within(1e-3));
    assertThat(car.throughputBps().getMean()).isCloseTo(throughputBps, within(10.0));
    assertThat(car.handovers().getValue()).isEqualTo(1);
    assertThat(model.user("a").handovers().getValue()).isZero();
    assertThat(trace)
        .contains("2.0 car#1 is handed over from cell west to east")
        .anyMatch(
            note ->
                note.matches("2.0 car#1 .* from cell east, SINR 6.02 dB, throughput 1.16 Mbit/s"));
    assertThat(model.getReportables())
        .filteredOn(row -> row.getName().equals("car"))
        .singleElement()
        .satisfies(row -> assertThat(row.getReporter().getEntries()).endsWith("6.0206", "1.1610"));
  }

  @Test
  void underOneControllerTheLeaderActsAndBothSurfacesSwitch() {
    RisModel model =
        embed(
            Scenes.oneUser(EVERY_SECOND.withLatency(Duration.ofMillis(100)))
                .add(
                    Scenes.surface("tile", Control.sharedWith("ris"))
                        .withPosition(new Vector3(0.4, 0, 0))));
    model
        .simulation()
        .onPhaseChange(change -> assertThat(model.surface("ris").isCurrent()).isTrue());
    host.run();

    assertThat(model.surface("ris").updates().getValue()).isEqualTo(3);
    assertThat(model.surface("tile").updates().getValue()).isZero();
    assertThat(model.surface("tile").phaseChanges().getValue()).isEqualTo(2);
  }

  @Test
  void aNodeJoinsAndLeavesWithItsTrack() {
    embed(
        Scenes.oneUser(EVERY_SECOND)
            .add(User.following("bus", presentBetween(0.7, 1.7, new AtomicInteger())))
            .add(Transmitter.following("van", 0, presentBetween(0.2, 0.7, new AtomicInteger()))));

    assertThat(traceOfRun())
        .filteredOn(note -> note.matches(".* (bus|van)#1 has.*"))
        .containsExactly(
            "0.5 van#1 has joined at (0.00, 48.00, 64.00) m",
            "1.0 van#1 has left",
            "1.0 bus#1 has joined at (0.00, 48.00, 64.00) m",
            "2.0 bus#1 has left");
  }

  @Test
  void theEntitiesNeverLookAtAnAbsentNode() {
    AtomicInteger looks = new AtomicInteger();
    Scenario scenario =
        Scenes.oneUser(EVERY_SECOND)
            .add(User.following("later", presentBetween(9, 10, looks)))
            .add(Transmitter.following("relay", 0, presentBetween(9, 10, looks)))
            .build();
    looks.set(0);
    Simulation.run(scenario);
    int alone = looks.getAndSet(0);
    host.embed(scenario);
    traceOfRun();

    assertThat(looks).hasValue(alone);
  }

  @Test
  void powerIsAlsoASeriesAndAHistogram() {
    RisModel model = embed(Scenes.oneUser(EVERY_SECOND)).keepTimeSeries();
    host.atMs(
        1200,
        () -> {
          model.simulation().removeTransmitter("gnb");
          model.simulation().addTransmitter(Transmitter.at("gnb", 40, GNB));
        });
    host.run();

    TimeSeries series = model.user("east").powerSeries();
    assertThat(series.getTimeValues()).containsExactly(0.0, 0.5, 1.0, 1.5, 2.0);
    assertThat(series.getDataValues().get(2)).isCloseTo(Scenes.focusedDbm(EAST), within(0.01));
    assertThat(series.getDataValues().get(3)).isCloseTo(Scenes.focusedDbm(EAST) + 10, within(0.01));
    Histogram histogram = model.user("east").powerHistogram();
    assertThat(histogram.getLowerLimit(11)).isEqualTo(-80);
    assertThat(histogram.getObservationsInCell(11)).isEqualTo(3);
    assertThat(histogram.getObservationsInCell(13)).isEqualTo(2);
  }

  @Test
  void aNameCannotEndAStringInTheReportsCharts() {
    RisModel model = embed(Scenes.empty(EVERY_SECOND).add(User.at("o'\"\\<", EAST)));
    UserEntity user = model.user("o'\"\\<");

    assertThat(user.powerHistogram().getName()).isEqualTo("o___&lt;: power histogram");
    assertThat(user.powerSeries().getName()).isEqualTo("o___&lt;: power series");
  }

  @Test
  void aSeriesIsKeptOnlyOnRequest() {
    RisModel model = embed(Scenes.lively());
    TimeSeries asked = model.user("east").powerSeries();
    assertThat(asked.getDataValues()).isEmpty();
    host.run();

    assertThat(asked.getDataValues()).hasSize(9);
    assertThatIllegalStateException()
        .isThrownBy(model.user("walker")::powerSeries)
        .withMessageContaining("keepTimeSeries()");
  }

  @Test
  void aResetAfterTheWarmUpClearsEveryStatistic() {
    RisModel model =
        embed(Scenes.oneUser(EVERY_SECOND.withLatency(Duration.ofMillis(600)))).keepTimeSeries();
    new ExternalEventReset(host, false).schedule(new TimeSpan(0.9));
    host.run();

    UserEntity user = model.user("east");
    assertThat(user.powerSeries().getTimeValues()).containsExactly(1.0, 1.5, 2.0);
    assertThat(user.powerHistogram().getObservations()).isEqualTo(3);
    assertThat(model.metrics().overall().meanDbm())
        .isCloseTo(Scenes.focusedDbm(EAST), within(0.01));
  }

  @Test
  void deadTimeCountsByItsLengthInTheReportAndNotInTheSamples(@TempDir Path folder)
      throws IOException {
    Experiment withFiles = new Experiment("run", folder.toString());
    withFiles.setShowProgressBar(false);
    withFiles.setSilent(true);
    Scenario scenario =
        Scenes.empty(EVERY_SECOND.withDeadTime(Duration.ofMillis(30)))
            .duration(Duration.ofMillis(2999))
            .samplePeriod(Duration.ofSeconds(1))
            .add(User.following("car", Track.constantVelocity(EAST, SPEED)))
            .add(User.following("never", presentBetween(9, 10, new AtomicInteger())))
            .build();
    RisModel model = RisModel.alone("RIS", scenario).keepTimeSeries();
    model.connectToExperiment(withFiles);
    List<ErrorMessage> warnings = HostModel.messages(withFiles, ErrorMessage.class);
    Experiments.start(withFiles);
    withFiles.report();
    withFiles.finish();

    assertThat(model.user("car").outages().getValue()).isZero();
    assertThat(model.metrics().overall().outageShare()).isCloseTo(0.03, within(1e-4));
    assertThat(Files.readString(folder.resolve("run_report.html"), StandardCharsets.ISO_8859_1))
        .contains("Time in outage in %", ">3.00", ">0.0300<", "no samples", "car: power series");
    assertThat(warnings).extracting(ErrorMessage::getDescription).isEmpty();
  }
}
