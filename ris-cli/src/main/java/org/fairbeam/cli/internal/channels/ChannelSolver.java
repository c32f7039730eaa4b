package org.fairbeam.cli.internal.channels;

import static org.fairbeam.cli.internal.option.OptionValues.checked;

import com.google.common.util.concurrent.Futures;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.fairbeam.channel.internal.ComplexArray;
import org.fairbeam.io.InputException;
import org.fairbeam.io.internal.channels.ChannelFile;
import org.fairbeam.io.internal.channels.TrialChannels;
import org.fairbeam.scenario.Access;
import org.fairbeam.scenario.Objective;
import org.fairbeam.scenario.internal.AccessScheme;
import org.fairbeam.simulation.internal.link.Beam;
import org.fairbeam.simulation.internal.link.LinkEvaluator;
import org.fairbeam.solver.Problem;
import org.fairbeam.solver.Solution;
import org.fairbeam.solver.Solver;
import org.fairbeam.solver.internal.network.NetworkProblem;
import org.fairbeam.solver.internal.network.NetworkSolution;
import org.fairbeam.solver.internal.network.NetworkSolvers;
import org.fairbeam.solver.internal.precoder.Precoder;
import org.jspecify.annotations.Nullable;

/**
 * Turns a trial's channels into the problem that the access and the objective ask for, and solves
 * it.
 */
public final class ChannelSolver {
  /**
   * What is asked for.
   *
   * @param powerW of all antennas together
   * @param noiseW at each user; 0 if it is not known
   * @param phaseBits 0 for continuous phases
   */
  public record Task(
      Access access,
      Objective objective,
      double powerW,
      double noiseW,
      int phaseBits,
      Solver solver) {
    /**
     * Returns whether this is the least weighted power, up to a factor: any solver's problem, which
     * has a bound.
     */
    public boolean isLeastPower() {
      return !scheme().precodes() && objective != Objective.SUM_RATE;
    }

    public AccessScheme scheme() {
      return AccessScheme.of(access);
    }

    ObjectiveUnit unit() {
      return ObjectiveUnit.of(objective);
    }
  }

  final ChannelFile channels;
  final Task task;
  final double[] shares;

  public ChannelSolver(ChannelFile channels, Task task, double[] shares) {
    this.channels = channels;
    this.task = task;
    this.shares = shares.clone();
  }

  /**
   * Solves all trials on as many threads as cores and memory allow. Trial t has the seed plus t.
   */
  public List<SolvedTrial> solveAll(long seed, LongConsumer progress) {
    int trials = channels.trials();
    if (trials == 1) {
      return List.of(solve(0, seed));
    }
    Runtime runtime = Runtime.getRuntime();
    long fitting = runtime.maxMemory() / 2 / channels.trialBytes();
    ExecutorService pool =
        Executors.newFixedThreadPool(
            (int) Math.max(1, Math.min(runtime.availableProcessors(), fitting)));
    try {
      List<Future<SolvedTrial>> running =
          IntStream.range(0, trials).mapToObj(t -> pool.submit(() -> solve(t, seed + t))).toList();
      List<SolvedTrial> solved = new ArrayList<>();
      for (Future<SolvedTrial> trial : running) {
        solved.add(Futures.getUnchecked(trial));
        progress.accept(solved.size());
      }
      return solved;
    } finally {
      pool.shutdownNow();
    }
  }

  private SolvedTrial solve(int t, long seed) {
    TrialChannels all = channels.trial(t, Math.sqrt(task.powerW()));
    TrialChannels sent = task.scheme().schedulesUsers() ? all : all.asOneBeam();
    for (int k = 0; k < shares.length; k++) {
      if (sent.largest(k) == 0 && all.largest(k) > 0) {
        throw new InputException(
            "--access broadcast: the antennas cancel at user %s%s when they send in phase; use tdma or sdma"
                .formatted(k, channels.trials() > 1 ? " in trial " + t : ""));
      }
    }
    DoubleUnaryOperator inUnit = task.unit().fromLinear();
    if (task.isLeastPower()) {
      Problem problem = problem(sent);
      Solution solution = checked("--solver", () -> task.solver().solve(problem, seed));
      double noiseW = task.objective() == Objective.SINR ? task.noiseW() : 1;
      // The bound keeps the rows alive, which many trials could not afford.
      DoubleSupplier bound =
          channels.trials() > 1 ? null : () -> inUnit.applyAsDouble(problem.upperBound() / noiseW);
      return new SolvedTrial(
          solution,
          inUnit.applyAsDouble(solution.objective() / noiseW),
          links(all, solution, null),
          bound);
    }
    NetworkSolution solution =
        checked("--solver", () -> NetworkSolvers.tracker(task.solver(), seed).solve(network(sent)));
    Precoder precoder = task.scheme().precodes() ? solution.precoder(0) : null;
    return new SolvedTrial(
        solution.phases(),
        inUnit.applyAsDouble(solution.objective()),
        links(all, solution.phases(), precoder),
        null);
  }

  private Problem problem(TrialChannels trial) {
    Problem.Builder problem = Problem.builder(channels.elements());
    for (int k = 0; k < shares.length; k++) {
      problem.user(k, 1 / shares[k]);
      for (int m = 0; m < trial.re[k].length; m++) {
        problem.row(trial.re[k][m], trial.im[k][m], trial.directRe[k][m], trial.directIm[k][m]);
      }
    }
    return problem.build().withPhaseBits(task.phaseBits());
  }

  private NetworkProblem network(TrialChannels trial) {
    NetworkProblem.Builder problem = NetworkProblem.builder(channels.elements());
    if (task.scheme().precodes()) {
      problem.block();
    }
    for (int k = 0; k < shares.length; k++) {
      problem.user(k, 1 / shares[k], task.noiseW());
      for (int m = 0; m < trial.re[k].length; m++) {
        problem.signal(trial.re[k][m], trial.im[k][m], trial.directRe[k][m], trial.directIm[k][m]);
      }
    }
    return problem.build(LinkEvaluator.goal(task.objective())).withPhaseBits(task.phaseBits());
  }

  /** The beams have unit power, since the channels hold the power. */
  private List<SolvedTrial.Link> links(
      TrialChannels trial, Solution solution, @Nullable Precoder precoder) {
    List<ComplexArray> fields = trial.fields(solution.phasesRad());
    List<Beam> beams = new ArrayList<>();
    for (int k = 0; k < shares.length; k++) {
      if (precoder != null) {
        beams.add(Beam.of(precoder, k, channels.antennas()));
      } else {
        beams.add(
            task.scheme().schedulesUsers()
                ? Beam.maximumRatio(fields.get(k), 1)
                : Beam.inPhase(channels.antennas()));
      }
    }
    List<SolvedTrial.Link> links = new ArrayList<>();
    for (int k = 0; k < shares.length; k++) {
      double interferenceW = 0;
      for (int j = 0; precoder != null && j < shares.length; j++) {
        interferenceW += j == k ? 0 : beams.get(j).powerW(fields.get(k));
      }
      links.add(
          new SolvedTrial.Link(beams.get(k), beams.get(k).powerW(fields.get(k)), interferenceW));
    }
    return links;
  }
}
