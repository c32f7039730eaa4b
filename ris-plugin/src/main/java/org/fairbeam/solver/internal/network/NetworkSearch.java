package org.fairbeam.solver.internal.network;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fairbeam.solver.internal.math.BlockDiagonal;
import org.fairbeam.solver.internal.math.ComplexFloats;
import org.fairbeam.solver.internal.math.Kernels;
import org.fairbeam.solver.internal.model.Alphabet;
import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.network.NetworkProblem.Group;
import org.fairbeam.solver.internal.precoder.Goal;
import org.fairbeam.solver.internal.search.LocalSearch;

/**
 * The steps that take a candidate to a local optimum of a network's goal.
 *
 * <p>A few interfering rows are always steered as {@link Nulls}. For hundreds that is dear, and
 * slows the climb where most of the interference cannot be cancelled. So they follow the plain
 * gradient, until an optimum shows that they are stiff.
 */
final class NetworkSearch extends LocalSearch {
  private static final int COLD_PASSES = 40;
  private static final int BLOCK_PASSES = 10;
  private static final int ANCHORED_PASSES = 3;

  /** An update's passes, as parts of a cold start's. */
  private static final double LEAST_PASSES = 0.25;

  private static final double PASSES_PER_DRIFT = 0.75;

  /** The part of the starts that is still made where the offsets hold the optimum. */
  private static final double HELD_STARTS = 0.25;

  /** On a grid the fields jump, so the coefficients need this many times the passes. */
  private static final int GRID_PASSES = 3;

  /** How stiff the nulls count as during the passes; see {@link GoalFunction#soften}. */
  private static final double PASS_STIFFNESS = 3;

  private static final double GRID_STIFFNESS = 100;

  /**
   * Tolerances on the logarithm of the objective: to compare starts, and for the one that is used.
   */
  private static final double COARSE = 2e-3;

  private static final double FINE = 5e-4;

  /** The starts of a small problem, and the matrix entries that all starts may have together. */
  private static final double STARTS = 12;

  private static final double WORK = 1e5;

  /** The sum rate has an optimum for each set of users that it could serve. */
  private static final double SUM_RATE_STARTS = 24;

  private static final double SUM_RATE_WORK = 8e5;

  /** How much chance counts, against the logarithm of a user's SNR, in who is served at a start. */
  private static final double LUCK = 0.7;

  /** How far a start's beams lean to an offset that is as strong as they are. */
  private static final double LEAN = 2;

  /** The width of the random turns that take the phases off a saddle. */
  private static final double JITTER_RAD = 0.2;

  /** Old symbols within about 1 dB of the new ones are worth improving too. */
  private static final double NEAR = 0.25;

  /** See {@link GoalFunction#spread}: for the passes from the offsets, and for all else. */
  private static final double PASS_SPREAD = 0.1;

  private static final double SPREAD = 3e-3;

  private final NetworkObjective network;
  private final GoalFunction objective;
  private final Kernels kernels;
  private final ComplexFloats spare;
  private final float[] jitter;
  private final boolean nulling;
  private CoefficientPasses passes;
  private Ascent ascent;
  private boolean steered;

  NetworkSearch(NetworkObjective network) {
    super(network, (workspace, grid) -> new NetworkMoves(network.function, workspace, grid));
    this.network = network;
    objective = network.function;
    kernels = workspace.products.kernels;
    spare = new ComplexFloats(problem.padded);
    jitter = new float[problem.padded];
    int interfering = Nulls.interfering(objective).length;
    nulling = interfering > 0;
    setSteered(interfering <= BlockDiagonal.BLOCK);
    objective.spread = SPREAD;
  }

  private void setSteered(boolean steered) {
    this.steered = steered;
    Nulls nulls = new Nulls(objective, problem, workspace.products, steered);
    passes = new CoefficientPasses(objective, problem, workspace.products, nulls);
    ascent = new Ascent(objective, workspace, nulls);
  }

  /** Runs a search, and repeats it with steering if the nulls turn out to be stiff. */
  private void steerIfStiff(Candidate candidate, Consumer<Candidate> search) {
    if (steered) {
      search.accept(candidate);
      return;
    }
    Candidate again = objective.newCandidate();
    again.set(candidate);
    search.accept(candidate);
    if (network.isStiff(candidate)) {
      setSteered(true);
      search.accept(again);
      candidate.takeIfBetter(again);
    }
  }

  @Override
  protected double starts() {
    boolean summing = objective.problem.goal == Goal.SUM_RATE;
    double affordable = (summing ? SUM_RATE_WORK : WORK) / problem.elements / problem.rows.length;
    return Math.max(
        hardware.grid == null ? 1 : 2, Math.min(affordable, summing ? SUM_RATE_STARTS : STARTS));
  }

  /** Users who are new keep these random guesses. */
  @Override
  protected void takeOver(Candidate candidate, SplittableRandom random) {
    scatter(candidate, 0, random);
    super.takeOver(candidate, random);
    if (tabuSearch == null) {
      objective.measure(candidate);
    }
  }

  @Override
  protected void start(Candidate candidate, int number, double rival, SplittableRandom random) {
    scatter(candidate, number, random);
    for (int n = 0; n < jitter.length; n++) {
      spare.re[n] = random.nextFloat() - 0.5f;
      spare.im[n] = random.nextFloat() - 0.5f;
    }
    kernels.unit(spare, candidate.phasors, 0, jitter.length);
    Alphabet grid = hardware.grid;
    // Rounding a continuous optimum suits fine, even grids; elsewhere the starts take turns.
    boolean even = grid != null && grid.size > 2 && !grid.isMeasured();
    candidate.byRounding =
        grid != null && (even ? grid.size > 4 || number % 2 == 0 : number % 3 == 1);
    steerIfStiff(candidate, from -> follow(from, coldPasses(), rival, random));
  }

  /** An anchored problem has a start of its own: along the gradient without any surface. */
  @Override
  protected double open(Candidate candidate) {
    if (!network.anchored) {
      return 1;
    }
    candidate.multipliers[objective.groups[0]] = 1;
    objective.spread = PASS_SPREAD;
    objective.measure(candidate, problem.offsets);
    objective.gradient(false, candidate.coefficients);
    approachAnchored(candidate, ANCHORED_PASSES);
    ascent.runStraight(candidate, FINE / 2);
    return network.holds(candidate) ? HELD_STARTS : 1;
  }

  /** Follows an optimum that the offsets hold, from the old coefficients or else the old phases. */
  private void trackHeld(Candidate candidate, double effort) {
    trial.set(candidate);
    approachAnchored(candidate, 1);
    candidate.takeIfBetter(trial);
    ascent.runStraight(candidate, COARSE / effort);
  }

  private void approachAnchored(Candidate candidate, int count) {
    objective.spread = PASS_SPREAD;
    passes.runAnchored(candidate, count, hardware.fine);
    objective.spread = SPREAD;
    if (hardware.fine != null) {
      workspace.findFields(candidate);
      objective.measure(candidate);
    }
  }

  /** Gives a candidate random beams that lean to the offsets, and no nulls. */
  private void scatter(Candidate candidate, int number, SplittableRandom random) {
    double[] coefficients = candidate.coefficients;
    Arrays.fill(coefficients, 0);
    Arrays.fill(candidate.multipliers, 0);
    Arrays.fill(candidate.powers, 0);
    double[] strength = new double[candidate.powers.length];
    for (int s = 0; s < problem.rows.length; s++) {
      strength[objective.userOf[s]] +=
          objective.interferes[s] ? 0 : objective.unit[s] * objective.unit[s];
    }
    for (int g = 0; g < objective.groups.length; g++) {
      candidate.multipliers[objective.groups[g]] = 1.0 / objective.groups.length;
      chooseUsers(objective.group(g), strength, number, random, candidate.powers);
    }
    double lean = number % 4 == 3 ? 0 : LEAN * Math.sqrt(objective.served());
    for (int s = 0; s < problem.rows.length; s++) {
      if (!objective.interferes[s] && candidate.powers[objective.userOf[s]] > 0) {
        coefficients[2 * s] = random.nextGaussian() + lean * problem.offsets[2 * s];
        coefficients[2 * s + 1] = random.nextGaussian() + lean * problem.offsets[2 * s + 1];
      }
    }
    for (int k = 0; k < strength.length; k++) {
      double square = 1e-300;
      for (int i = 2 * objective.firstScaled[k]; i < 2 * objective.firstScaled[k + 1]; i++) {
        square += coefficients[i] * coefficients[i];
      }
      for (int i = 2 * objective.firstScaled[k]; i < 2 * objective.firstScaled[k + 1]; i++) {
        coefficients[i] /= Math.sqrt(square * objective.served());
      }
    }
  }

  /** Sets even powers. The sum rate's optima differ in whom they serve, so its starts do too. */
  private void chooseUsers(
      Group group, double[] strength, int number, SplittableRandom random, double[] powers) {
    int count = group.size();
    double[] merit = new double[count];
    if (objective.problem.goal == Goal.SUM_RATE && count > 1) {
      int most = Math.min(count, group.antennas());
      count = number % 2 == 0 ? most : Math.max(1, most - random.nextInt(1 + most / 2));
      for (int i = 0; i < merit.length; i++) {
        int k = group.first() + i;
        double luck = number == 0 ? 0 : LUCK * random.nextGaussian();
        merit[i] = (Math.log1p(strength[k]) + luck) / objective.problem.weights[k];
      }
    }
    int[] order =
        IntStream.range(0, merit.length)
            .filter(i -> objective.placeOf[group.first() + i] >= 0)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -merit[i]))
            .limit(count)
            .mapToInt(i -> i)
            .toArray();
    for (int i : order) {
      powers[group.first() + i] = 1.0 / order.length;
    }
  }

  @Override
  protected double track(
      Candidate candidate, double drift, double effort, SplittableRandom random) {
    if (network.held) {
      trackHeld(candidate, effort);
      return network.holds(candidate) ? HELD_STARTS : 1;
    }
    if (!steered && network.wasStiff) {
      setSteered(true);
    }
    trial.set(candidate);
    double part = Math.min(1, (LEAST_PASSES + PASSES_PER_DRIFT * drift) * effort);
    int count = (int) Math.ceil(coldPasses() * part);
    if (tabuSearch == null) {
      steerIfStiff(
          candidate,
          from -> {
            approach(from, count, random);
            ascent.run(from, FINE, Double.NEGATIVE_INFINITY);
          });
    } else {
      steerIfStiff(candidate, from -> follow(from, count, Double.NEGATIVE_INFINITY, random));
      if (trial.level > candidate.level - NEAR) {
        // The old symbols were the luckiest of many, and after a short step they still are.
        tabuSearch.measure(trial);
        tabuSearch.run(trial, random);
      }
    }
    trial.converged = candidate.converged;
    candidate.takeIfBetter(trial);
    return 1;
  }

  /** The fields of an array's antennas have no common phase to find, and so need few passes. */
  private int coldPasses() {
    return objective.groups.length < objective.served() ? BLOCK_PASSES : COLD_PASSES;
  }

  @Override
  protected void climb(Candidate candidate, int count, double rival, SplittableRandom random) {
    approach(candidate, count, random);
    ascent.run(candidate, COARSE, rival);
  }

  @Override
  protected void passOnGrid(Candidate candidate, int count, Alphabet grid) {
    objective.soften(steered ? GRID_STIFFNESS : Double.POSITIVE_INFINITY);
    passes.run(candidate, GRID_PASSES * count, grid);
    objective.soften(Double.POSITIVE_INFINITY);
    requireNonNull(tabuSearch).measure(candidate);
  }

  /**
   * Takes the phases of so many passes, unless the candidate's own are better: where elements are
   * to spare, or too few, the best phases do not follow from coefficients.
   */
  private void approach(Candidate candidate, int count, SplittableRandom random) {
    objective.soften(steered ? PASS_STIFFNESS : Double.POSITIVE_INFINITY);
    workspace.findFields(candidate);
    objective.measure(candidate);
    double own = candidate.level;
    spare.set(candidate.phasors);
    passes.run(candidate, count, hardware.fine);
    objective.soften(Double.POSITIVE_INFINITY);
    if (candidate.level < own) {
      candidate.phasors.set(spare);
    } else if (nulling) {
      // Phases that follow from coefficients may sit on a saddle, with a gradient of exactly 0.
      for (int n = 0; n < jitter.length; n++) {
        jitter[n] = random.nextFloat() - 0.5f;
      }
      spare.set(candidate.phasors);
      kernels.turn(spare, jitter, (float) JITTER_RAD, candidate.phasors);
    }
  }

  @Override
  protected void finish(Candidate candidate, boolean cold) {
    trial.set(candidate);
    workspace.findFields(trial);
    objective.measure(trial);
    objective.refill(trial, true);
    ascent.run(trial, FINE, Double.NEGATIVE_INFINITY);
    candidate.takeIfBetter(trial);
  }
}
