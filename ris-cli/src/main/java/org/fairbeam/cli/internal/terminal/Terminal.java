package org.fairbeam.cli.internal.terminal;

import static java.lang.Double.NaN;
import static org.fairbeam.cli.internal.terminal.Table.fixed;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.fairbeam.channel.Decibels;
import org.fairbeam.io.internal.output.ResultDirectory;
import org.fairbeam.io.internal.results.Controls;
import org.fairbeam.io.internal.results.Feature;
import org.fairbeam.io.internal.results.Figure;
import org.fairbeam.io.internal.results.Figure.Place;
import org.fairbeam.io.internal.results.Figures;
import org.fairbeam.io.internal.results.Rates;
import org.fairbeam.scenario.Objective;
import org.fairbeam.scenario.Scenario;
import org.fairbeam.simulation.Metrics;
import org.fairbeam.simulation.PowerStatistics;
import org.fairbeam.simulation.Reading;
import org.fairbeam.simulation.Snapshot;
import picocli.CommandLine.Model.CommandSpec;

/** What the commands tell the user: results on stdout, warnings on stderr. */
public final class Terminal {
  private static final int MAX_WARNINGS = 10;

  private final PrintWriter out;
  private final PrintWriter err;

  public Terminal(CommandSpec command) {
    out = command.commandLine().getOut();
    err = command.commandLine().getErr();
  }

  /** Prints text that is the command's whole product, and so must not be lost unnoticed. */
  public void emit(String text) throws IOException {
    out.print(text);
    if (out.checkError()) {
      throw new IOException("cannot write to standard output");
    }
  }

  public void warn(List<String> warnings) {
    warnings.stream().limit(MAX_WARNINGS).forEach(warning -> err.println("warning: " + warning));
    if (warnings.size() > MAX_WARNINGS) {
      err.println("warning: and " + (warnings.size() - MAX_WARNINGS) + " more");
    }
  }

  public void metrics(Scenario scenario, Metrics metrics) {
    UserTable<PowerStatistics> table =
        new UserTable<PowerStatistics>()
            .figures(Figures.ofUsers(Place.TERMINAL, scenario, metrics), scenario);
    // The most telling figure that there is.
    ToDoubleFunction<PowerStatistics> strength =
        user ->
            user.meanThroughputBps().orElse(user.percentileSinrDb(5).orElse(user.percentileDbm(5)));
    if (Figures.HANDOVERS.appliesTo(Feature.of(scenario)) && metrics.overall().handovers() > 0) {
      table.text(
          "handovers", user -> user.equals(metrics.worstUser()) ? "" : "" + user.handovers());
    }
    // Not reversed, which would lead with the NaN of those who were present for no time.
    Comparator<PowerStatistics> worstFirst =
        Comparator.comparingDouble((PowerStatistics user) -> -user.outageShare())
            .thenComparingDouble(strength);
    table.print(
        metrics.users(), worstFirst, Map.of("(worst at each instant)", metrics.worstUser()), out);
    String fairness = fixed(metrics.jainIndex(), 3) + " of power";
    if (metrics.throughputJainIndex().isPresent()) {
      fairness += ", " + fixed(metrics.throughputJainIndex().getAsDouble(), 3) + " of throughput";
    }
    out.println(metrics.updates() + " updates; Jain's fairness index " + fairness);
    PowerStatistics all = metrics.overall();
    if (all.directOutageShare().orElse(0) + all.outageShare() > 0 && scenario.hasDirectPath()) {
      out.println(
          "Outage (%s): %s%% of the time without surfaces, and %s%% with them."
              .formatted(
                  Rates.outage(scenario),
                  fixed(100 * all.directOutageShare().orElseThrow(), 1),
                  fixed(100 * all.outageShare(), 1)));
    }
    if (Rates.areBroadcast(scenario, metrics.users().size())) {
      out.println("Mbit/s is " + Rates.BROADCAST);
    } else if (metrics.users().size() > 1 && metrics.leastThroughputBps().isPresent()) {
      out.println(
          "Throughput: %s Mbit/s carried in all, and %s Mbit/s for the user with the least; the 5th percentile is %s."
              .formatted(
                  fixed(metrics.carriedThroughputBps().orElseThrow() / 1e6, 2),
                  fixed(metrics.leastThroughputBps().orElseThrow() / 1e6, 2),
                  fixed(metrics.p5ThroughputBps().orElseThrow() / 1e6, 2)));
    }
  }

  /** Tells of a solved scenario: each user's link, and the objectives that its controllers have. */
  public void solved(Scenario scenario, Snapshot solved, double boundDbm) {
    Map<String, Reading> users = Maps.uniqueIndex(solved.sample().readings(), Reading::user);
    boolean sinr = Controls.pursue(scenario, Objective.SINR);
    boolean sumRate = Controls.pursue(scenario, Objective.SUM_RATE);
    List<Figure<Reading>> ofLinks = Figures.ofSolvedLinks(Place.TERMINAL, scenario);
    boolean links = !ofLinks.isEmpty();
    UserTable<Reading> table = new UserTable<Reading>().figure("power dBm", 2, Reading::powerDbm);
    if (users.values().stream().anyMatch(user -> user.directPowerW() > 0)) {
      table.figure(
          "over direct dB",
          2,
          user ->
              user.directPowerW() > 0 ? Decibels.toDb(user.powerW() / user.directPowerW()) : NaN);
    }
    if (users.values().stream().anyMatch(user -> user.cell().isPresent())) {
      table.text("cell", user -> user.cell().orElse("-"));
    }
    if (Controls.of(scenario).count() > 1) {
      table.text("surface", user -> user.surface().orElse("-"));
    }
    table.figures(ofLinks, scenario);
    table.print(
        users,
        Comparator.comparingDouble(links ? Reading::sinrDb : Reading::powerDbm),
        Map.of(),
        out);
    if (links && Rates.areBroadcast(scenario, users.size())) {
      out.println("Mbit/s is " + Rates.BROADCAST);
    }
    boolean served = !Double.isNaN(solved.objectiveDbm());
    if (served && sinr) {
      out.println("Objective " + fixed(solved.objectiveDb(), 2) + " dB, the least weighted SINR.");
    }
    if (served && sumRate) {
      out.println(
          "Objective "
              + fixed(solved.objectiveBpsPerHz(), 3)
              + " bit/s/Hz, the weighted sum rate.");
    }
    if (!served || Controls.pursue(scenario, Objective.POWER)) {
      out.println(SolveTable.verdict(solved.objectiveDbm(), boundDbm, "dBm"));
    }
  }

  /** Puts the results in place, and only then prints their table, its warnings and their names. */
  public void commit(ResultDirectory results, Path directory, Runnable table, List<String> warnings)
      throws IOException {
    warn(results.commit());
    table.run();
    warn(warnings);
    wrote(directory, results.names());
  }

  public void wrote(Path directory, List<String> names) {
    out.println(
        "Wrote "
            + (directory.toString().isEmpty() ? "." : directory)
            + ": "
            + String.join(", ", names));
  }
}
