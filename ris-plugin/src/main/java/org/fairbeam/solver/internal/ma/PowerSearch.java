package org.fairbeam.solver.internal.ma;

import static java.util.Objects.requireNonNull;

import java.util.SplittableRandom;
import org.fairbeam.solver.internal.model.Alphabet;
import org.fairbeam.solver.internal.model.Candidate;
import org.fairbeam.solver.internal.search.LocalSearch;
import org.jspecify.annotations.Nullable;

/** The steps that take a candidate to a local optimum of the least weighted power. */
final class PowerSearch extends LocalSearch {
  /** The passes that random coefficients need to come to rest. */
  private static final int COLD_PASSES = 45;

  private static final double LEAST_PASSES = 8;
  private static final double PASSES_PER_DRIFT = 30;

  /** Up to this drift, a crowded surface starts better from its phases than its coefficients. */
  private static final double CROWDED_DRIFT = 0.3;

  /** With fewer elements for each user, a race's early passes say too little about the optimum. */
  private static final int LEAST_RACING_ELEMENTS = 24;

  /** More are mostly the anchors of wide beams, for which every start is run to its end. */
  private static final int MOST_RACING_USERS = 16;

  /** Where hopeless challengers are given up early, more of them gain more than passes do. */
  private static final double RACING_RENEWAL = 3;

  private static final double LEAST_RACING_PASSES = 5;

  /** Amplitudes agree to 0.013 dB: enough to compare starts, and for an update. */
  private static final double COARSE = 1.5e-3;

  /** Amplitudes agree to 0.002 dB. */
  static final double FINE = 2.5e-4;

  /** On a grid with more levels, rounding loses less than searching on the grid gains. */
  private static final int MOST_LEVELS_SEARCHED_DIRECTLY = 8;

  final LeastPower objective;
  final CoefficientSearch coefficients;
  private final int roundLimit;
  private final boolean crowded;

  /** Whether a scan of one angle finds the optimum, so that one start is enough. */
  private final boolean scanning;

  /** Whether starts can be told apart early. On a grid, the tabu search decides. */
  final boolean racing;

  private final Refiner refiner;
  private final @Nullable Balancer balancer;
  private @Nullable Restarts restarts;

  PowerSearch(LeastPower objective) {
    super(objective, PowerMoves::new);
    this.objective = objective;
    roundLimit = objective.settings.roundLimit();
    crowded = problem.isCrowded();
    scanning = problem.rows.length == 1 && hardware.grid != null && hardware.grid.isMeasured();
    racing =
        isIdeal()
            && problem.users() <= MOST_RACING_USERS
            && problem.elements >= LEAST_RACING_ELEMENTS * problem.users();
    coefficients = new CoefficientSearch(problem, workspace.products);
    refiner = new Refiner(workspace);
    boolean balancing =
        hardware.amplitude == null && problem.users() <= Balancer.MOST_USERS && !crowded;
    balancer = balancing ? new Balancer(problem, workspace.products, racing) : null;
  }

  private boolean isIdeal() {
    return hardware.grid == null && hardware.amplitude == null;
  }

  /**
   * The more users share an element, the further apart the local optima lie; on a large surface
   * they are all alike, and starts are dear.
   */
  @Override
  protected double starts() {
    // A grid or an amplitude curve makes even the common phase matter.
    int least = isIdeal() ? 4 : 10;
    double wanted = Math.min(64, least + 200.0 * problem.users() / problem.elements);
    double affordable = Math.max(1, 400_000.0 / problem.elements / problem.rows.length);
    // The driver makes one start in any case.
    return scanning ? 0 : Math.min(wanted, affordable);
  }

  /** These starts heed no rival, and so can race or run side by side. */
  @Override
  protected boolean challenge(Candidate holder, int first, int starts, SplittableRandom random) {
    if (restarts == null) {
      restarts = new Restarts(this);
    }
    return holder.takeIfBetter(restarts.run(first, starts, holder.level, random));
  }

  /** Offsets, passes and smoothing funnel starts into few optima, so some starts do without. */
  private static boolean explores(int number) {
    return number % 4 == 3;
  }

  /** Gives the candidate the random coefficients of the start with this number. */
  void scatter(Candidate candidate, int number, SplittableRandom random) {
    coefficients.scatter(candidate, explores(number) ? 0 : 2, random);
  }

  @Override
  protected void start(Candidate candidate, int number, double rival, SplittableRandom random) {
    boolean exploring = explores(number);
    scatter(candidate, number, random);
    // Rounding wins for wide beams, whose pulls settle too slowly on the grid.
    Alphabet grid = hardware.grid;
    candidate.byRounding =
        grid != null
            && ((grid.size > MOST_LEVELS_SEARCHED_DIRECTLY && !grid.isMeasured())
                || number % 3 == 1);
    if (exploring && crowded && grid == null) {
      for (int n = 0; n < candidate.symbols.length; n++) {
        double phaseRad = random.nextDouble(2 * Math.PI);
        candidate.phasors.re[n] = (float) Math.cos(phaseRad);
        candidate.phasors.im[n] = (float) Math.sin(phaseRad);
      }
      workspace.findFields(candidate);
      refiner.run(candidate, number % 8 == 3 ? Refiner.SOFT : Refiner.STIFF, COARSE, roundLimit);
    } else {
      resume(candidate, exploring && (crowded || number % 8 == 7) ? 1 : COLD_PASSES, random);
    }
  }

  @Override
  protected double track(
      Candidate candidate, double drift, double effort, SplittableRandom random) {
    double least = racing ? LEAST_RACING_PASSES : LEAST_PASSES;
    int passes = (int) Math.min(COLD_PASSES, (least + PASSES_PER_DRIFT * drift) * effort);
    resume(candidate, crowded && drift < CROWDED_DRIFT ? 0 : passes, random);
    return racing ? RACING_RENEWAL : 1;
  }

  /** Goes on from the candidate's coefficients or, with no passes, its measured phases. */
  private void resume(Candidate candidate, int passes, SplittableRandom random) {
    if (scanning) {
      coefficients.scan(candidate, requireNonNull(hardware.grid));
    } else if (passes > 0) {
      follow(candidate, passes, Double.NEGATIVE_INFINITY, random);
      return;
    }
    if (tabuSearch == null) {
      refiner.run(candidate, Refiner.SOFT, COARSE, roundLimit);
    } else {
      tabuSearch.run(candidate, random);
    }
  }

  @Override
  protected void climb(Candidate candidate, int passes, double rival, SplittableRandom random) {
    coefficients.run(candidate, passes, hardware.fine);
    level(candidate, COARSE);
  }

  @Override
  protected void passOnGrid(Candidate candidate, int passes, Alphabet grid) {
    coefficients.run(candidate, passes, grid);
  }

  /** Evens out the users of a candidate that comes straight from its passes. */
  void level(Candidate candidate, double tolerance) {
    if (balancer != null && balancer.run(candidate, tolerance)) {
      candidate.converged = true;
    } else {
      refiner.run(candidate, Refiner.SOFT, COARSE, roundLimit);
    }
  }

  @Override
  protected void finish(Candidate candidate, boolean cold) {
    if (!cold) {
      return;
    }
    if (racing && problem.spread(candidate.amplitudes, candidate.pull, candidate.level) < FINE) {
      return;
    }
    trial.set(candidate);
    refiner.run(trial, Refiner.SOFT, FINE, roundLimit);
    if (trial.level > candidate.level * (1 - FINE)) {
      candidate.set(trial);
    } else {
      // The smoothing has led away from a narrow optimum.
      refiner.run(candidate, Refiner.STIFF, FINE, roundLimit);
    }
  }
}
