package org.fairbeam.cli.internal.command;

import static org.fairbeam.cli.internal.option.OptionValues.checked;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fairbeam.channel.Decibels;
import org.fairbeam.cli.internal.channels.ChannelFigures;
import org.fairbeam.cli.internal.channels.ChannelSolver;
import org.fairbeam.cli.internal.channels.ChannelSummary;
import org.fairbeam.cli.internal.channels.ChannelTables;
import org.fairbeam.cli.internal.channels.SolvedTrial;
import org.fairbeam.cli.internal.option.ChannelOptions;
import org.fairbeam.cli.internal.option.OutputOptions;
import org.fairbeam.cli.internal.option.SolverOption;
import org.fairbeam.cli.internal.terminal.Progress;
import org.fairbeam.cli.internal.terminal.Stages;
import org.fairbeam.cli.internal.terminal.Terminal;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.bind.Quantity;
import org.fairbeam.io.internal.channels.ChannelFile;
import org.fairbeam.io.internal.output.ResultDirectory;
import org.fairbeam.io.internal.results.Summary;
import org.fairbeam.io.internal.scenario.Plugins;
import org.fairbeam.io.internal.yaml.Spelling;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Objective;
import org.fairbeam.scenario.internal.key.Key;
import org.fairbeam.solver.Solver;
import org.fairbeam.solver.Solvers;
import org.fairbeam.solver.internal.network.NetworkSolvers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** {@code solve --channels}: its options and its work. */
final class ChannelSolve extends ChannelOptions {
  /** The precoder's matrices grow with the square of the users. */
  private static final int MAX_SDMA_USERS = 1024;

  private static final int MAX_PHASE_BITS = 8;
  private static final double MAX_LEVEL_DBM = 300;

  @Option(
      names = "--access",
      paramLabel = "NAME",
      description =
          "broadcast (the default): all antennas in phase; tdma: each user in turn, by maximum ratio; sdma: all at once, through a precoder.")
  @Nullable String access;

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description = "power (the default) or sinr, the least per share; or sum-rate.")
  String objective = "power";

  @Option(
      names = "--power",
      paramLabel = "POWER",
      description = "Of all antennas together; 1W by default.")
  String power = "1W";

  @Option(
      names = "--noise",
      paramLabel = "POWER",
      description = "At each user, such as -90dBm; needed for sinr and sum-rate.")
  @Nullable String noise;

  @Option(
      names = "--shares",
      split = ",",
      paramLabel = "S",
      description =
          "A share for each user; 2 asks for twice the power or SINR, or counts its rate twice. By default all are 1.")
  double @Nullable [] shares;

  @Option(
      names = "--phase-bits",
      paramLabel = "BITS",
      description = "From 1 to 8; by default phases are continuous.")
  int phaseBits;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description =
          "By default ma. One from --plugin may have options: '{name: NAME, option: value}'.")
  String solverName = "ma";

  @Option(
      names = "--effort",
      paramLabel = "X",
      description = "Multiplies the number of random starts of the solver ma; 1 by default.")
  @Nullable Double effort;

  @Option(names = "--seed", paramLabel = "N", description = "By default 1.")
  long seed = 1;

  void solve(Plugins plugins, OutputOptions output, boolean withBound, CommandSpec spec)
      throws IOException {
    Terminal terminal = new Terminal(spec);
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    ChannelSolver.Task task = task(plugins);
    ChannelFile channels = Stages.during(err, "reading the channels", this::read);
    List<String> warnings = new ArrayList<>(channels.warnings());
    warnings.addAll(doubts(task, channels));
    ChannelSolver solver = new ChannelSolver(channels, task, shares(channels.users()));
    ChannelTables tables = new ChannelTables(solver);
    ChannelSummary summary = new ChannelSummary(channels, plugins.files(), options(task));
    Path directory = output.directory(file);
    try (ResultDirectory results = ResultDirectory.open(directory)) {
      results.protect(
          Stream.concat(channels.files().stream(), plugins.files().stream()).toList(),
          Stream.concat(tables.names().stream(), Stream.of(Summary.NAME)).toList());
      channels
          .readings()
          .forEach(
              (part, reading) ->
                  out.println(
                      (part.equals("channels") ? "Solving " : "The " + part + " path is ")
                          + reading
                          + "."));
      terminal.warn(warnings);

      long startNs = System.nanoTime();
      List<SolvedTrial> trials = solveAll(solver, channels.trials(), err);
      double wallTimeS = (System.nanoTime() - startNs) / 1e9;
      ChannelFigures figures =
          Stages.during(
              err, SolveCommand.BOUND_STAGE, () -> new ChannelFigures(solver, trials, withBound));
      warnings.addAll(figures.warnings());
      tables.write(trials, results);
      summary.write(results.file(Summary.NAME), figures, wallTimeS, warnings);
      terminal.commit(results, directory, () -> figures.print(out), figures.warnings());
    }
  }

  private List<SolvedTrial> solveAll(ChannelSolver solver, int trials, PrintWriter err) {
    if (trials == 1) {
      return Stages.during(err, "solving", () -> solver.solveAll(seed, done -> {}));
    }
    try (Progress progress = new Progress(err, "trials", trials)) {
      return solver.solveAll(seed, progress::done);
    }
  }

  private ChannelSolver.Task task(Plugins plugins) {
    Objective goal = choice("--objective", objective, Objective.values());
    if (noise == null && goal != Objective.POWER) {
      throw new InputException(
          "--objective "
              + Key.word(goal)
              + " needs the noise at a user; give it, as in --noise -90dBm, or --noise 1W if the channels are divided by its amplitude");
    }
    if (phaseBits < 0 || phaseBits > MAX_PHASE_BITS) {
      throw new InputException(
          "--phase-bits: phase bits must be from 1 to %s, or 0 for continuous phases, not %s"
              .formatted(MAX_PHASE_BITS, phaseBits));
    }
    ChannelSolver.Task task =
        new ChannelSolver.Task(
            access == null ? Access.BROADCAST : choice("--access", access, Access.values()),
            goal,
            watts("--power", power),
            noise == null ? 0 : watts("--noise", noise),
            phaseBits,
            solver(plugins));
    if (!task.isLeastPower() && !NetworkSolvers.serves(task.solver())) {
      throw new InputException(
          "--solver: %s knows only the least power, so it cannot serve %s; use ma, fixed or random"
              .formatted(
                  Spelling.quote(solverName),
                  task.scheme().precodes() ? "--access sdma" : "--objective " + Key.word(goal)));
    }
    return task;
  }

  private static <T extends Enum<T>> T choice(String option, String written, T[] choices) {
    List<String> words = Arrays.stream(choices).map(Key::word).toList();
    int index = words.stream().map(Spelling::fold).toList().indexOf(Spelling.fold(written));
    if (index < 0) {
      throw new InputException(
          option
              + ": "
              + Spelling.quote(written)
              + " is unknown; use one of "
              + Spelling.list(words));
    }
    return choices[index];
  }

  private static double watts(String option, String written) {
    double dbm = checked(option, () -> Quantity.POWER.parse(written));
    if (Math.abs(dbm) > MAX_LEVEL_DBM) {
      throw new InputException(option + ": give a power from -300 dBm to 300 dBm; check the unit");
    }
    return Decibels.toWatts(dbm);
  }

  /** Returns what is allowed but probably not meant, and refuses what cannot be done. */
  private List<String> doubts(ChannelSolver.Task task, ChannelFile channels) {
    List<String> doubts = new ArrayList<>();
    if (access == null && channels.antennas() > 1) {
      doubts.add(
          "all %s antennas send one fixed beam, in phase; --access tdma or sdma steers them"
              .formatted(channels.antennas()));
    }
    if (task.scheme().precodes() && channels.users() > 1) {
      if (channels.users() > MAX_SDMA_USERS) {
        throw new InputException(
            "--access: sdma serves at most %s users, not %s; use tdma"
                .formatted(MAX_SDMA_USERS, channels.users()));
      }
      if (channels.antennas() == 1) {
        doubts.add(
            "--access sdma: one antenna cannot keep streams apart; name antennas in --axes, or use tdma");
      }
      if (task.objective() == Objective.POWER) {
        doubts.add(
            "--objective power ignores the other users' streams; --objective sinr keeps them apart");
      }
    }
    return doubts;
  }

  private Solver solver(Plugins plugins) {
    if (effort == null) {
      return checked("--solver", () -> SolverOption.parse(solverName, plugins));
    }
    if (!solverName.equals("ma")) {
      throw new InputException("--effort: only the solver ma has one; drop it or --solver");
    }
    double scale = effort;
    return checked("--effort", () -> Solvers.ma(scale));
  }

  private double[] shares(int users) {
    if (shares == null) {
      return DoubleStream.generate(() -> 1).limit(users).toArray();
    }
    if (shares.length != users
        || !Arrays.stream(shares).allMatch(share -> share >= 1e-12 && share <= 1e12)) {
      throw new InputException(
          "--shares: give " + users + " numbers from 1e-12 to 1e12, one for each user");
    }
    return shares;
  }

  /** Returns the options that repeat this solve, defaults included. */
  private List<String> options(ChannelSolver.Task task) {
    List<String> options = new ArrayList<>();
    options.add("--solver=" + solverName);
    options.add("--phase-bits=" + phaseBits);
    options.add("--seed=" + seed);
    options.add("--access=" + Key.word(task.access()));
    options.add("--objective=" + Key.word(task.objective()));
    options.add("--power=" + power);
    if (noise != null) {
      options.add("--noise=" + noise);
    }
    if (effort != null) {
      options.add("--effort=" + effort);
    }
    options.addAll(given());
    if (shares != null) {
      options.add("--shares=" + Arrays.toString(shares).replaceAll("[\\[\\] ]", ""));
    }
    return options;
  }
}
