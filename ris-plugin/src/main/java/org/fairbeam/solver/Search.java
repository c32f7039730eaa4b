package org.fairbeam.solver;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One thread's workspace, and the stages that take one start to one local optimum. */
final class Search {
  /** The passes that random coefficients need to come to rest. */
  static final int COLD_PASSES = 45;

  /** Amplitudes agree to 0.013 dB: enough to compare starts, and for an update. */
  private static final double COARSE = 1.5e-3;

  /** Amplitudes agree to 0.002 dB. */
  private static final double FINE = 2.5e-4;

  /** On a grid with more levels, rounding loses less than searching on the grid gains. */
  private static final int MOST_LEVELS_SEARCHED_DIRECTLY = 8;

  final Products products;
  private final Hardware hardware;
  private final int roundLimit;
  private final boolean crowded;
  private final CoefficientSearch coefficients;
  private final Refiner refiner;
  private final Beam spare;
  private final @Nullable Balancer balancer;
  private final @Nullable GridSearch gridSearch;

  Search(ScaledProblem problem, Hardware hardware, int roundLimit) {
    this.hardware = hardware;
    this.roundLimit = roundLimit;
    crowded = problem.isCrowded();
    products = new Products(problem);
    coefficients = new CoefficientSearch(problem, products);
    spare = new Beam(problem);
    refiner = new Refiner(problem, products, hardware.amplitude);
    boolean balancing =
        hardware.amplitude == null && problem.users() <= Balancer.MOST_USERS && !crowded;
    balancer = balancing ? new Balancer(problem, products) : null;
    gridSearch = hardware.grid == null ? null : new GridSearch(problem, products, hardware.grid);
  }

  /** Sets the beam's fields from its phases. */
  void measure(Beam beam) {
    if (gridSearch == null) {
      refiner.measure(beam);
    } else {
      gridSearch.measure(beam);
    }
  }

  /** Finds a local optimum from random coefficients. It depends on the arguments alone. */
  void start(Beam beam, int number, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    // Offsets, passes and smoothing all funnel starts into few optima, so some starts do without
    // them.
    boolean exploring = number % 4 == 3;
    coefficients.scatter(beam, exploring ? 0 : 2, random);
    // Rounding wins for wide beams, whose pulls settle too slowly on the grid.
    Alphabet grid = hardware.grid;
    beam.byRounding =
        grid != null && (grid.size > MOST_LEVELS_SEARCHED_DIRECTLY || number % 3 == 1);
    if (exploring && crowded && grid == null) {
      for (int n = 0; n < beam.symbols.length; n++) {
        double phaseRad = random.nextDouble(2 * Math.PI);
        beam.phasors.re[n] = (float) Math.cos(phaseRad);
        beam.phasors.im[n] = (float) Math.sin(phaseRad);
      }
      refiner.measure(beam);
      refiner.run(beam, number % 8 == 3 ? Refiner.SOFT : Refiner.STIFF, COARSE, roundLimit);
    } else {
      follow(beam, exploring && (crowded || number % 8 == 7) ? 1 : COLD_PASSES, random);
    }
  }

  /** Finds a local optimum from the beam's coefficients or, with no passes, its measured phases. */
  void follow(Beam beam, int passes, SplittableRandom random) {
    Alphabet grid = hardware.grid;
    if (gridSearch == null || grid == null) {
      followContinuously(beam, passes);
      return;
    }
    if (passes > 0 && beam.byRounding) {
      followContinuously(beam, passes);
      grid.round(beam);
      gridSearch.measure(beam);
    } else if (passes > 0) {
      coefficients.run(beam, passes, grid);
    }
    gridSearch.run(beam, random);
  }

  private void followContinuously(Beam beam, int passes) {
    if (passes > 0) {
      coefficients.run(beam, passes, hardware.fine);
      if (balancer != null && balancer.run(beam, COARSE)) {
        beam.converged = true;
        return;
      }
    }
    refiner.run(beam, Refiner.SOFT, COARSE, roundLimit);
  }

  /** Refines the chosen beam more closely than was needed to choose it. */
  void finish(Beam beam) {
    if (gridSearch != null) {
      return;
    }
    spare.set(beam);
    refiner.run(spare, Refiner.SOFT, FINE, roundLimit);
    if (spare.level > beam.level * (1 - FINE)) {
      beam.set(spare);
    } else {
      // The smoothing has led away from a narrow optimum.
      refiner.run(beam, Refiner.STIFF, FINE, roundLimit);
    }
  }
}
