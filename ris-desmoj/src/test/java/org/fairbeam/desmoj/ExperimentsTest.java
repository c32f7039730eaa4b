package org.fairbeam.desmoj;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import co.paralleluniverse.fibers.SuspendExecution;
import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.SimProcess;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeSpan;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.fairbeam.simulation.Simulation;
import org.fairbeam.simulation.contract.Log;
import org.fairbeam.simulation.contract.Scenes;
import org.junit.jupiter.api.Test;

class ExperimentsTest {
  private final HostModel host = HostModel.quiet();
  private final Experiment experiment = host.getExperiment();
  private final Simulation ris = host.embed(Scenes.oneUser(Scenes.EVERY_SECOND).build());

  private void processThatLater(Runnable action) {
    new SimProcess(host, "Process", false) {
      @Override
      public void lifeCycle() throws SuspendExecution {
        hold(new TimeSpan(0.7));
        action.run();
      }
    }.activate();
  }

  @Test
  void aProcessMayUseTheSimulation() {
    List<Double> powersDbm = new ArrayList<>();
    processThatLater(() -> powersDbm.add(ris.read("east").powerDbm()));
    host.run();

    assertThat(powersDbm.get(0)).isCloseTo(Scenes.focusedDbm(Scenes.EAST), within(0.01));
  }

  @Test
  void aProcessThatThrowsDoesNotPassForAResult() {
    processThatLater(() -> ris.read("ghost"));
    PrintStream original = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(printed, true, UTF_8));
    try {
      assertThatIllegalStateException().isThrownBy(host::run).withMessageContaining("aborted");
    } finally {
      System.setErr(original);
    }
    assertThat(printed.toString(UTF_8)).contains("no user 'ghost'");
  }

  @Test
  void aRunMayGoInStages() {
    Log log = Log.of(ris);
    experiment.stop(new TimeInstant(1));
    host.run();
    assertThat(log.samples).hasSize(3);
    experiment.stop(new TimeInstant(2));
    host.run();

    assertThat(log.results).isEqualTo(Log.resultsAlone(ris.scenario()));
  }

  @Test
  void anExperimentThatCannotStartSaysSo() {
    assertThatIllegalStateException()
        .isThrownBy(() -> Experiments.start(Experiments.quiet("Empty")))
        .withMessageContainingAll("'Empty'", "no model");
    experiment.finish();
    assertThatIllegalStateException().isThrownBy(host::run).withMessageContaining("finished");
  }
}
