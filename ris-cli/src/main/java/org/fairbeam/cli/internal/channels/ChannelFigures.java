package org.fairbeam.cli.internal.channels;

import com.google.common.math.Stats;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fairbeam.channel.Decibels;
import org.fairbeam.cli.internal.terminal.SolveTable;
import org.fairbeam.cli.internal.terminal.Table;
import org.fairbeam.simulation.internal.link.Band;
import umontreal.ssj.probdist.StudentDist;

/**
 * The figures of a solve, for the terminal and the summary: over several trials, means of the
 * values as shown. A trial in which a power is 0 has no level, and is left out of that mean.
 */
public final class ChannelFigures {
  /** A figure that each user has. */
  record PerUser(String key, String heading, List<Double> values) {}

  final ChannelSolver solver;
  final List<SolvedTrial> trials;
  final double objective;

  /** Of the mean's Student 95% interval; NaN without one. */
  final double halfWidth;

  /** NaN without one. */
  final double bound;

  final List<PerUser> users = new ArrayList<>();

  public ChannelFigures(ChannelSolver solver, List<SolvedTrial> trials, boolean withBound) {
    this.solver = solver;
    this.trials = trials;
    Stats objectives = Stats.of(trials.stream().mapToDouble(trial -> trial.objective));
    objective = objectives.mean();
    halfWidth =
        trials.size() == 1
            ? Double.NaN
            : StudentDist.inverseF(trials.size() - 1, 0.975)
                * objectives.sampleStandardDeviation()
                / Math.sqrt(trials.size());
    DoubleSupplier known = trials.get(0).bound;
    bound = withBound && known != null ? known.getAsDouble() : Double.NaN;

    add("power_dbm", "power dBm", link -> Decibels.toDbm(link.signalW()));
    if (solver.task.scheme().precodes()) {
      add("interference_dbm", "interference dBm", link -> Decibels.toDbm(link.interferenceW()));
    }
    if (solver.task.noiseW() > 0) {
      Band hertz = new Band(1, solver.task.noiseW());
      add(
          "sinr_db",
          "SINR dB",
          link -> Decibels.toDb(hertz.sinr(link.signalW(), link.interferenceW())));
      add(
          "rate_bps_per_hz",
          "bit/s/Hz",
          link -> hertz.rateBps(link.signalW(), link.interferenceW()));
    }
    if (trials.size() > 1 && (solver.task.scheme().precodes() || leavesUsersOut())) {
      add("served_share", "share served", link -> link.signalW() > 0 ? 1 : 0);
    }
  }

  private boolean leavesUsersOut() {
    return trials.stream()
        .flatMap(trial -> trial.links.stream())
        .anyMatch(link -> link.signalW() == 0);
  }

  private void add(String key, String heading, ToDoubleFunction<SolvedTrial.Link> figure) {
    List<Double> means = new ArrayList<>();
    for (int k = 0; k < solver.channels.users(); k++) {
      int user = k;
      Stats levels =
          Stats.of(
              trials.stream()
                  .mapToDouble(t -> figure.applyAsDouble(t.links.get(user)))
                  .filter(value -> value != Double.NEGATIVE_INFINITY));
      means.add(levels.count() == 0 ? Double.NEGATIVE_INFINITY : levels.mean());
    }
    users.add(new PerUser(key, heading, means));
  }

  public List<String> warnings() {
    long stopped = trials.stream().filter(trial -> !trial.converged).count();
    String where = trials.size() > 1 ? " in " + stopped + " of " + trials.size() + " trials" : "";
    return stopped == 0
        ? List.of()
        : List.of(
            "the solver stopped at its iteration limit" + where + ", with its best phases so far");
  }

  public void print(PrintWriter out) {
    SolveTable table =
        new SolveTable(
            IntStream.range(0, solver.channels.users()).mapToObj(Integer::toString).toList());
    users.forEach(figure -> table.column(figure.heading(), figure.values()));
    table.print(out);
    String unit = solver.task.unit().symbol();
    out.println(
        trials.size() == 1
            ? SolveTable.verdict(objective, bound, unit)
            : "Mean objective of %s trials %s %s, with a 95%% interval from %s to %s; the table has means too."
                .formatted(
                    trials.size(),
                    Table.fixed(objective, 2),
                    unit,
                    Table.fixed(objective - halfWidth, 2),
                    Table.fixed(objective + halfWidth, 2)));
    if (trials.size() > 1 && leavesUsersOut()) {
      out.println(
          "A user's power and SINR are means over the trials in which it is served, and its rate over all.");
    }
  }
}
