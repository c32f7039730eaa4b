package org.fairbeam.solver.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fairbeam.solver.Problems.decibels;
import static org.fairbeam.solver.Problems.steering;
import static org.fairbeam.solver.internal.network.Networks.objectiveAt;
import static org.fairbeam.solver.internal.network.Networks.rayleigh;
import static org.fairbeam.solver.internal.network.Networks.solve;

import java.util.List;
import java.util.stream.IntStream;
import org.fairbeam.solver.ElementStates;
import org.fairbeam.solver.Problems;
import org.fairbeam.solver.Solvers;
import org.fairbeam.solver.internal.ma.MaSolver;
import org.fairbeam.solver.internal.math.PlainKernels;
import org.fairbeam.solver.internal.precoder.Goal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkSolversTest {
  private static final int SIDE = 12;
  private static final int ELEMENTS = SIDE * SIDE;
  private static final double[] NOTHING = new double[ELEMENTS];
  private static final ElementStates STATES =
      ElementStates.of(new double[] {0.2, 2.1, 3.6}, new double[] {1, 4, 0.3});

  /** Returns users of two cells, each at a direction cosine that has moved by so much. */
  private static NetworkProblem cells(double moved, int... users) {
    NetworkProblem.Builder builder = NetworkProblem.builder(ELEMENTS);
    for (int k : users) {
      double u = -0.4 + 0.27 * k + moved;
      double[][] own = steering(SIDE, 1, u + 0.4 * (k % 2), 0.11 * k);
      double[][] other = steering(SIDE, 1, u + 0.4 * (1 - k % 2), 0.11 * k + 0.05);
      builder.user(k, 1, 1).signal(own[0], own[1], 2, k).interference(other[0], other[1], -k, 5);
    }
    return builder.build(Goal.SINR);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 1e6})
  void aBeamCostsNothingWhereTheInterfererLiesInItsNull(double noiseW) {
    double[][] own = steering(SIDE, 1, 0.1, 0);
    double[][] other = steering(SIDE, 3, 0.1 + 4.0 / SIDE, 0);
    NetworkSolution solution =
        solve(
            NetworkProblem.builder(ELEMENTS)
                .user("a", 2, noiseW)
                .interference(other[0], other[1], 0, 0)
                .signal(own[0], own[1], 0, 6)
                .build(Goal.SINR));
    assertThat(decibels(solution.objective()))
        .isCloseTo(decibels(2 * 150 * 150 / noiseW), within(0.01));
    assertThat(solution.signalW(0)).isCloseTo(150 * 150, withinPercentage(0.2));
  }

  @ParameterizedTest
  @CsvSource({"50, 0", "144, 0", "150, 6", "1000, 856"})
  void aSurfaceThatCarriesNoSignalCancelsWhatItCan(double direct, double left) {
    double[][] other = steering(SIDE, 1, 0.3, 0.2);
    for (int rows : new int[] {1, 130}) {
      NetworkProblem.Builder builder =
          NetworkProblem.builder(ELEMENTS).user("a", 1, rows).signal(NOTHING, NOTHING, 3, 4);
      IntStream.range(0, rows).forEach(r -> builder.interference(other[0], other[1], 0, direct));
      assertThat(decibels(solve(builder.build(Goal.SINR)).objective()))
          .as("%s rows", rows)
          .isCloseTo(decibels(25.0 / rows / (1 + left * left)), within(0.02));
    }
  }

  /**
   * The rows are orthogonal to the beam and their offsets cancel in pairs, so the beam alone leaves
   * the least interference: that of the offsets. Without those the nulls are stiff.
   */
  @ParameterizedTest
  @CsvSource({"10, false", "0, true"})
  void manyInterferersAreSteeredOnlyWhereTheyAreStiff(double direct, boolean stiff) {
    int rows = 200;
    NetworkTracker tracker = NetworkSolvers.tracker(Solvers.ma(0), 1);
    for (int step = 0; step < 3; step++) {
      double u = 0.1 + 0.02 * step;
      double[][] own = steering(SIDE, 1, u, 0);
      NetworkProblem.Builder builder =
          NetworkProblem.builder(ELEMENTS).user("a", 1, 1).signal(own[0], own[1], 0, 6);
      for (int r = 0; r < rows; r++) {
        double[][] other = steering(SIDE, 0.5, u + 2.0 * (1 + r / 2 % 5) / SIDE, 0.01 * (r / 2));
        builder.interference(other[0], other[1], r % 2 == 0 ? direct : -direct, 0);
      }
      NetworkSolution solution = tracker.solve(builder.build(Goal.SINR));
      assertThat(decibels(solution.objective()))
          .isCloseTo(decibels(150 * 150 / (1 + rows * direct * direct)), within(0.01));
      // Steering takes a product, or half an evaluation, for each row of its Gram matrix.
      assertThat(solution.phases().evaluations() > rows / 2).isEqualTo(stiff);
    }
  }

  @ParameterizedTest
  @EnumSource(Goal.class)
  void oneUserGainsTheNumberOfAntennas(Goal goal) {
    double[][] row = steering(SIDE, 1, 0.3, 0.2);
    NetworkProblem.Builder builder = NetworkProblem.builder(ELEMENTS).block().user("a", 1, 1);
    IntStream.range(0, 4).forEach(m -> builder.signal(row[0], row[1], 0, 0));
    builder.user("out of reach", 1, 1).interference(row[0], row[1], 1, 0);
    IntStream.range(0, 4).forEach(m -> builder.signal(NOTHING, NOTHING, 0, 0));
    builder.block().block().user("without a signal", 1, 1).interference(row[0], row[1], 0, 0);
    NetworkSolution solution = solve(builder.build(goal));
    assertThat(solution.phases().converged()).isTrue();
    double snr = 4.0 * ELEMENTS * ELEMENTS;
    assertThat(solution.objective())
        .isCloseTo(
            goal == Goal.SUM_RATE ? Math.log1p(snr) / Math.log(2) : snr, withinPercentage(0.1));
    assertThat(Math.hypot(solution.precoder(0).re(2, 0), solution.precoder(0).im(2, 0)))
        .isCloseTo(0.5, within(1e-9));
    assertThat(solution.phases().usersLeftOut()).containsExactly(1, 2);
  }

  @Test
  void withoutInterferenceItMatchesTheDefaultSolver() {
    for (int seed = 0; seed < 4; seed++) {
      NetworkProblem problem =
          rayleigh(100, 0, 5, 1 + seed % 2, 0, 0.1 * (seed / 2), 1, seed).build(Goal.SINR);
      assertThat(
              decibels(
                  solve(problem).objective() / Solvers.ma().solve(problem.signals, 1).objective()))
          .isCloseTo(0, within(0.05));
    }
  }

  @ParameterizedTest
  @CsvSource({"SINR, 0, 1", "SINR, 2, 2", "SUM_RATE, 0, 1", "SUM_RATE, 1, 2", "POWER, 2, 2"})
  void onAGridItFindsWhatExhaustiveSearchDoes(Goal goal, int blocks, int signals) {
    for (int size = 2; size <= 4; size++) {
      int elements = 16 / size + size % 2;
      int levels = size;
      NetworkProblem free = rayleigh(elements, blocks, 2, signals, 1, 0.1, 0.02, size).build(goal);
      NetworkProblem problem =
          size == 3
              ? free.withStates(STATES)
              : size == 2
                  ? free.withPhaseBits(1)
                  : free.withPhaseBits(2).withAmplitude(Problems.LOSSY);
      double best = 0;
      double[] phases = new double[elements];
      for (int code = 0; code < Math.pow(size, elements); code++) {
        for (int n = 0, rest = code; n < elements; n++, rest /= levels) {
          phases[n] =
              size == 3 ? STATES.phaseRad(rest % 3) : 2 * Math.PI * (rest % levels) / levels;
        }
        best = Math.max(best, objectiveAt(problem, phases));
      }
      assertThat(solve(problem).objective())
          .as("%s levels", size)
          .isCloseTo(best, withinPercentage(0.1));
    }
  }

  @Test
  void nullsAreDeeperThanRoundingLeavesThem() {
    NetworkProblem free = cells(0, 0, 1);
    double[] continuous = solve(free).phases().phasesRad();
    for (NetworkProblem problem :
        List.of(
            free.withPhaseBits(2), free.withStates(STATES), free.withAmplitude(Problems.LOSSY))) {
      assertThat(decibels(solve(problem).objective() / objectiveAt(problem, continuous)))
          .isGreaterThan(3);
    }
  }

  @ParameterizedTest
  @EnumSource(Goal.class)
  void noSmallTurnImprovesASolution(Goal goal) {
    NetworkProblem problem =
        rayleigh(24, 2, 2, 3, 1, 0.1, 0.01, 1).build(goal).withAmplitude(Problems.LOSSY);
    NetworkSolution solution = solve(problem);
    assertThat(solution.phases().converged()).isTrue();
    assertThat(objectiveAt(problem, solution.phases().phasesRad()))
        .isCloseTo(solution.objective(), withinPercentage(0.01));
    for (int turn = 0; turn < 48; turn++) {
      double[] phases = solution.phases().phasesRad();
      phases[turn / 2] += 0.1 * (turn % 2 - 0.5);
      assertThat(objectiveAt(problem, phases)).isLessThan(solution.objective() * 1.001);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void trackingKeepsUpForAPartOfTheWork(int bits) {
    NetworkTracker tracker = NetworkSolvers.tracker(Solvers.ma(), 1);
    tracker.solve(cells(0, 0, 1, 2).withPhaseBits(bits));
    double lossDb = 0;
    double work = 0;
    for (int step = 1; step <= 8; step++) {
      // The order of the users changes, and for a while there is one more.
      int[] users =
          step == 4 ? new int[] {3, 0, 1, 2} : new int[] {step % 3, (step + 1) % 3, (step + 2) % 3};
      NetworkProblem problem = cells(0.003 * step, users).withPhaseBits(bits);
      NetworkSolution tracked = tracker.solve(problem);
      NetworkSolution cold = solve(problem);
      // On a grid a full solve keeps the luckiest of a dozen roundings; an update must match one.
      NetworkSolution rival =
          bits == 0 ? cold : NetworkSolvers.tracker(Solvers.ma(0), step).solve(problem);
      lossDb += decibels(rival.objective() / tracked.objective()) / 8;
      work += (double) tracked.phases().evaluations() / cold.phases().evaluations() / 8;
    }
    assertThat(lossDb).isLessThan(0.05);
    assertThat(work).isLessThan(0.3);
  }

  @ParameterizedTest
  @EnumSource(Goal.class)
  void anUnchangedProblemCostsNothingButANewNoiseIsSeen(Goal goal) {
    NetworkTracker tracker = NetworkSolvers.tracker(Solvers.ma(), 1);
    NetworkSolution first = tracker.solve(rayleigh(30, 1, 3, 2, 1, 0.1, 0.01, 1).build(goal));
    NetworkProblem same = rayleigh(30, 1, 3, 2, 1, 0.1, 0.01, 1).build(goal);
    NetworkSolution second = tracker.solve(same);
    assertThat(second.phases().evaluations()).isZero();
    assertThat(second.phases().phasesRad())
        .isEqualTo(first.phases().phasesRad())
        .isEqualTo(solve(same).phases().phasesRad());
    assertThat(second.objective()).isEqualTo(first.objective());
    assertThat(
            tracker.solve(rayleigh(30, 1, 3, 2, 1, 0.1, 1, 1).build(goal)).phases().evaluations()
                == 0)
        .isEqualTo(goal == Goal.POWER);
  }

  /** Each user has an antenna and a third of the elements to itself, so its fields add in phase. */
  @Test
  void strongDirectPathsNeedFewStartsAndAreFollowedAsTheyTurn() {
    NetworkTracker tracker = NetworkSolvers.tracker(Solvers.ma(), 1);
    long work = 0;
    for (int step = 0; step <= 10; step++) {
      NetworkProblem.Builder builder = NetworkProblem.builder(ELEMENTS).block();
      double cost = 0;
      for (int k = 0; k < 3; k++) {
        double[][] row = steering(SIDE, 1, 0.2 * k + 0.001 * step, 0.1);
        for (int n = 0; n < ELEMENTS; n++) {
          row[0][n] *= n % 3 == k ? 1 : 0;
          row[1][n] *= n % 3 == k ? 1 : 0;
        }
        double direct = 60 + 20 * k;
        double turn = step * (k + 0.9);
        builder.user(k, 1, 1);
        for (int m = 0; m < 3; m++) {
          if (m == k) {
            builder.signal(row[0], row[1], direct * Math.cos(turn), direct * Math.sin(turn));
          } else {
            builder.signal(NOTHING, NOTHING, 0, 0);
          }
        }
        cost += Math.pow(direct + ELEMENTS / 3.0, -2);
      }
      NetworkSolution solution = tracker.solve(builder.build(Goal.SINR));
      assertThat(decibels(solution.objective() * cost)).isCloseTo(0, within(0.002));
      assertThat(solution.phases().converged()).isTrue();
      work += step > 0 ? solution.phases().evaluations() : 0;
    }
    assertThat(work).isLessThan(60);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.3, 1})
  void anArrayIsTrackedThroughUnrelatedChannels(double offset) {
    NetworkTracker tracker = NetworkSolvers.tracker(Solvers.ma(), 1);
    for (int seed = 0; seed < 8; seed++) {
      NetworkProblem free = rayleigh(60, 1, 3, 4, 0, offset, 0.01, seed).build(Goal.SINR);
      NetworkProblem problem = seed < 4 ? free : free.withAmplitude(Problems.LOSSY);
      double thorough = NetworkSolvers.tracker(Solvers.ma(4), 2).solve(problem).objective();
      assertThat(decibels(thorough / tracker.solve(problem).objective())).isLessThan(0.05);
    }
  }

  @Test
  void phasesOutlastAnEmptyProblemAndARefusedOneLeavesNothingBehind() {
    NetworkTracker tracker = NetworkSolvers.tracker(Solvers.ma(), 1);
    NetworkSolution first = tracker.solve(cells(0, 0, 1));
    NetworkSolution empty = tracker.solve(cells(0));
    assertThat(empty.phases().phasesRad()).isEqualTo(first.phases().phasesRad());
    assertThat(empty.phases().converged()).isTrue();
    assertThat(decibels(tracker.solve(cells(0, 0, 1)).objective() / first.objective()))
        .isCloseTo(0, within(0.1));
    double[] bad = NOTHING.clone();
    bad[9] = Double.NaN;
    NetworkProblem refused =
        NetworkProblem.builder(ELEMENTS).user(0, 1, 1).signal(bad, bad, 0, 0).build(Goal.SINR);
    assertThatIllegalArgumentException().isThrownBy(() -> tracker.solve(refused));
    assertThat(tracker.solve(cells(0)).phases().phasesRad()).containsOnly(0);
  }

  @Test
  void plainKernelsFindTheSameOptimum() {
    NetworkProblem problem = cells(0, 0, 1, 2);
    NetworkSolution plain =
        NetworkSolvers.tracker(Problems.solver(new MaSolver(1, new PlainKernels(), 400, 1)), 1)
            .solve(problem);
    assertThat(decibels(plain.objective() / solve(problem).objective())).isCloseTo(0, within(0.02));
  }

  @Test
  void fixedPhasesAreEvaluatedByTheFormula() {
    NetworkProblem.Builder builder =
        NetworkProblem.builder(1)
            .user("a", 2, 3)
            .signal(new double[] {1}, new double[] {0}, 0, 2)
            .signal(new double[] {0}, new double[] {4}, 0, 0)
            .interference(new double[] {0}, new double[] {1}, 3, 0);
    double[] quarter = {Math.PI / 2};
    assertThat(objectiveAt(builder.build(Goal.POWER), quarter)).isCloseTo(2 * 25, within(1e-12));
    assertThat(objectiveAt(builder.build(Goal.SINR), quarter))
        .isCloseTo(2 * 25 / 7.0, within(1e-12));
    assertThat(objectiveAt(builder.build(Goal.SUM_RATE), quarter))
        .isCloseTo(Math.log(32 / 7.0) / Math.log(4), within(1e-12));
    assertThat(solve(NetworkProblem.builder(3).build(Goal.SINR)).objective()).isZero();
  }

  @Test
  void whatCannotBeSolvedIsRefusedByName() {
    assertThat(Solvers.names().stream().filter(name -> NetworkSolvers.serves(Solvers.named(name))))
        .containsExactly("ma", "random", "fixed");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NetworkSolvers.tracker(Solvers.named("sdr"), 1))
        .withMessageContaining("use ma");
    double[] one = {1};
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                rayleigh(1, 1, 1, 2, 0, 0, 1, 1)
                    .user("odd", 1, 1)
                    .signal(one, one, 0, 0)
                    .build(Goal.SINR))
        .withMessageContaining("user odd has 1 signal rows");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rayleigh(1, 0, 1, 1, 0, 0, 0, 1).build(Goal.SINR))
        .withMessageContaining("noise of user 0");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                solve(
                    rayleigh(1, 0, 2, 1, 0, 0, 1, 1)
                        .interference(one, new double[] {Double.NaN}, 0, 0)
                        .build(Goal.SINR)))
        .withMessageContaining("user 1 is not finite");
  }
}
