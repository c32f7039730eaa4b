package org.fairbeam.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.fairbeam.solver.Problems.decibels;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TrackerTest {
  private static final int SIDE = 16;
  private static final double BEAMWIDTH = 2.0 / SIDE;
  private static final int UPDATES = 30;

  /** Adds a user who has gone so many beamwidths round a circle of its own. */
  private static void add(Problem.Builder to, Object key, int user, double way, double offset) {
    Random random = new Random(1000L * user + 1);
    random.nextLong();
    double angle = random.nextDouble(7) + way * BEAMWIDTH / 0.3;
    double u = random.nextDouble(-0.4, 0.4) + 0.3 * Math.cos(angle);
    double v = random.nextDouble(-0.4, 0.4) + 0.3 * Math.sin(angle);
    double[][] row = Problems.steering(SIDE, random.nextDouble(1, 2), u, v);
    double turn = 100 * way + user;
    to.user(key, 1).row(row[0], row[1], offset * Math.cos(turn), offset * Math.sin(turn));
  }

  private static Problem users(int count, double way, double offset) {
    Problem.Builder builder = Problem.builder(SIDE * SIDE);
    for (int k = 0; k < count; k++) {
      add(builder, k, k, way, offset);
    }
    return builder.build();
  }

  private static Problem anchors(int update, double pace) {
    Problem.Builder builder = Problem.builder(SIDE * SIDE);
    for (int k = 0; k < 3; k++) {
      for (int anchor = 0; anchor < 3 + (update / 4 + k) % 3; anchor++) {
        add(builder, List.of(k, anchor), k, pace * update + 0.3 * anchor, 0);
      }
    }
    return builder.build();
  }

  private static Problem comingAndGoing(int update) {
    Problem.Builder builder = Problem.builder(SIDE * SIDE);
    for (int k = update / 3; k < 3 + update / 2; k++) {
      int user = update % 2 == 0 ? k : update / 3 + 2 + update / 2 - k;
      add(builder, "user" + user, user, 0.05 * update, 0);
    }
    return builder.build();
  }

  private static Named<IntFunction<Problem>> story(String name, IntFunction<Problem> problems) {
    return Named.of(name, problems);
  }

  static Stream<Named<IntFunction<Problem>>> stories() {
    return Stream.of(
        story("walking", i -> users(6, 0.05 * i, 0)),
        story("jumping", i -> users(6, 3.0 * i, 0)),
        story("crowded", i -> users(24, 0.05 * i, 0)),
        story("slow wide beams", i -> anchors(i, 0.05)),
        story("fast wide beams", i -> anchors(i, 2)),
        story("coming, going and changing places", TrackerTest::comingAndGoing),
        story("weak direct paths", i -> users(5, 0.05 * i, 10)),
        story("equal direct paths", i -> users(5, 0.05 * i, 150)),
        story("strong direct paths", i -> users(5, 0.05 * i, 5000)),
        story("leaping weights", i -> users(3, 0, 0).withWeights(1, Math.pow(30, i % 3 - 1), 2)),
        story("two bits", i -> users(5, 0.05 * i, 0).withPhaseBits(2)),
        story("amplitude", i -> users(5, 0.05 * i, 0).withAmplitude(Problems.LOSSY)));
  }

  @ParameterizedTest
  @MethodSource("stories")
  void staysNearTheQualityOfColdSolves(IntFunction<Problem> problems) {
    Tracker tracker = Solvers.ma().tracker(1);
    DoubleSummaryStatistics lossDb = new DoubleSummaryStatistics();
    for (int update = 0; update < UPDATES; update++) {
      Problem problem = problems.apply(update);
      Solution tracked = tracker.solve(problem);
      assertThat(tracked.converged()).isTrue();
      if (update % 2 == 1) {
        double cold = Solvers.ma().solve(problem, update).objective();
        lossDb.accept(decibels(cold / Problems.worst(problem, tracked.phasesRad())));
      }
    }
    assertThat(lossDb.getAverage()).isLessThan(0.1);
    assertThat(lossDb.getMax()).isLessThan(0.4);
  }

  @Test
  void walkersStayEvenForAFractionOfTheWork() {
    Tracker tracker = Solvers.ma().tracker(1);
    long cold = tracker.solve(users(4, 0, 0)).evaluations();
    long tracked = 0;
    for (int update = 1; update <= UPDATES; update++) {
      Problem problem = users(4, 0.03 * update, 0);
      Solution solution = tracker.solve(problem);
      assertThat(Problems.spreadDb(problem, solution)).isLessThan(0.02);
      tracked += solution.evaluations();
    }
    assertThat(tracked / UPDATES).isLessThan(cold / 10);
  }

  @Test
  void theFirstUpdateIsAColdSolveAndARepeatIsFree() {
    Tracker tracker = Solvers.ma().tracker(5);
    Solution first = tracker.solve(users(6, 0, 0));
    assertThat(first.phasesRad()).isEqualTo(Solvers.ma().solve(users(6, 0, 0), 5).phasesRad());
    Solution again = tracker.solve(users(6, 0, 0));
    assertThat(again.evaluations()).isZero();
    assertThat(again.phasesRad()).isEqualTo(first.phasesRad());
    assertThat(again.objective()).isEqualTo(first.objective());
  }

  @Test
  void seesRowsThatWereRewrittenInPlaceAndKeepsOldSolutions() {
    double[][] row = Problems.steering(SIDE, 1, 0.1, 0);
    Problem problem = Problems.ofRows(row);
    Tracker tracker = Solvers.ma().tracker(1);
    Solution first = tracker.solve(problem);
    // The conjugate has the same size, so only the entries themselves show the change.
    Arrays.setAll(row[1], n -> -row[1][n]);
    assertThat(tracker.solve(problem).objective()).isCloseTo(256 * 256, within(1.0));
    assertThat(
            Problems.worst(Problems.ofRows(Problems.steering(SIDE, 1, 0.1, 0)), first.phasesRad()))
        .isCloseTo(256 * 256, within(1.0));
  }

  @Test
  void survivesEmptyBadAndDifferentProblems() {
    Tracker tracker = Solvers.ma().tracker(1);
    double[] bad = new double[SIDE * SIDE];
    bad[9] = Double.NaN;
    Solution first = tracker.solve(users(4, 0, 0));
    assertThat(tracker.solve(users(0, 0, 0)).phasesRad()).isEqualTo(first.phasesRad());
    assertThat(decibels(tracker.solve(users(4, 0, 0)).objective() / first.objective()))
        .isCloseTo(0, within(0.05));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tracker.solve(Problems.ofRows(new double[][] {bad, bad})));
    Problem small = Problems.beams(2, 2, 1, 1).withPhaseBits(2);
    for (Problem problem : List.of(small, small.withPhaseBits(1))) {
      assertThat(tracker.solve(problem).objective())
          .isCloseTo(Problems.exhaustive(problem, problem.phaseBits()), within(1e-9));
    }
  }
}
