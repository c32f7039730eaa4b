package org.fairbeam.examples.desmoj;

import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.TimeInstant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.fairbeam.desmoj.Experiments;
import org.fairbeam.desmoj.RisModel;
import org.fairbeam.examples.Plaza;
import org.fairbeam.scenario.Scenario;

/** A scenario as DESMO-J's main model, with DESMO-J's own trace and report. */
public final class DesmojReport {
  private DesmojReport() {}

  /** Takes the folder for the pages, which is results/desmoj by default. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args.length > 0 ? args[0] : "results/desmoj"));
    Scenario scenario =
        Plaza.scenario().toBuilder()
            .duration(Duration.ofSeconds(10))
            .add(Plaza.visitor("ue", 0.8, 0.5))
            .build();

    Experiment experiment = new Experiment("plaza", folder.toString());
    experiment.setShowProgressBar(false);
    RisModel model = RisModel.alone("Plaza", scenario);
    model.connectToExperiment(experiment);
    experiment.traceOn(new TimeInstant(0));
    Experiments.start(experiment);
    experiment.report();
    experiment.finish();
    double bestDbm = model.user("ue").powerDbm().getMaximum();

    System.out.printf(Locale.ROOT, "best power: %.1f dBm%n", bestDbm);
    System.out.println("The trace and the report are in " + folder);
  }
}
