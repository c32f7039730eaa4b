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
  private final CoefficientSearch coefficients;
  private final Refiner refiner;
  private final @Nullable Balancer balancer;
  private final @Nullable GridSearch gridSearch;

  Search(ScaledProblem problem, Hardware hardware, int roundLimit) {
    this.hardware = hardware;
    this.roundLimit = roundLimit;
    products = new Products(problem);
    coefficients = new CoefficientSearch(problem, products);
    refiner = new Refiner(problem, products, hardware.amplitude);
    boolean balancing =
        hardware.amplitude == null && problem.users() <= Balancer.MOST_USERS && !problem.isCrowded();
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
    coefficients.scatter(beam, random);
    // Rounding wins for wide beams, whose pulls settle too slowly on the grid; so some starts try it.
    Alphabet grid = hardware.grid;
    beam.byRounding = grid != null && (grid.size > MOST_LEVELS_SEARCHED_DIRECTLY || number % 3 == 1);
    follow(beam, COLD_PASSES, random);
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
    refiner.run(beam, COARSE, roundLimit);
  }

  /** Refines the chosen beam more closely than was needed to choose it. */
  void finish(Beam beam) {
    if (gridSearch == null) {
      refiner.run(beam, FINE, roundLimit);
    }
  }
}
