package org.fairbeam.mobility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each model against the closed forms of its own definition. */
class ModelStatisticsTest {
  private static final Area SQUARE = Area.rectangle(new Vector3(10, 20, 1.5), 100, 100);

  private static List<Track> nodes(Mobility model, long seed, int count) {
    return IntStream.range(0, count).mapToObj(i -> model.track(seed, "n" + i)).toList();
  }

  private static double meanSpeed(List<Track> nodes, double timeS) {
    return nodes.stream().mapToDouble(n -> n.velocity(timeS).length()).average().orElseThrow();
  }

  @Property(tries = 3, seed = "4")
  void steadyStateHasNoSpeedDecay(@ForAll long seed) {
    RandomWaypoint model =
        RandomWaypoint.in(SQUARE, new Interval(0.1, 10)).withPause(new Interval(0, 20));
    // Two uniform points of a unit square lie 0.521405 apart on average.
    double legM = 52.1405;
    double travelS = legM * Math.log(10 / 0.1) / (10 - 0.1);
    List<Track> steady = nodes(model.withSteadyState(), seed, 10_000);
    for (double t : new double[] {0, 5, 20, 100, 1000}) {
      assertThat(meanSpeed(steady, t)).isCloseTo(legM / (travelS + 10), withinPercentage(5));
      assertThat(steady.stream().filter(n -> n.velocity(t).length() == 0).count() / 1e4)
          .isCloseTo(10 / (travelS + 10), within(0.02));
    }
    assertThat(meanSpeed(nodes(model, seed, 10_000), 0)).isCloseTo(5.05, withinPercentage(3));
  }

  @Test
  void steadyStateStartsWithTheLongRunDensity() {
    RandomWaypoint model = RandomWaypoint.in(SQUARE, new Interval(1, 3));
    assertThat(shareInMiddle(nodes(model.withSteadyState(), 1, 10_000), 0))
        .isCloseTo(shareInMiddle(nodes(model, 2, 10_000), 1000), within(0.025))
        .isGreaterThan(0.4);
  }

  @Test
  void reflectingModelsStayUniformAndDoNotHugTheWalls() {
    Mobility gauss = GaussMarkov.builder(SQUARE, 5).memory(0.9).directionDeviation(0.1).build();
    Mobility walk = RandomWalk.in(SQUARE, new Interval(0, 9)).withTurnEvery(7);
    assertThat(shareInMiddle(nodes(gauss, 1, 4000), 100)).isCloseTo(0.25, within(0.025));
    assertThat(shareInMiddle(nodes(walk, 1, 4000), 100)).isCloseTo(0.25, within(0.025));
  }

  private static double shareInMiddle(List<Track> nodes, double timeS) {
    Area middle = Area.rectangle(new Vector3(35, 45, 1.5), 50, 50);
    return nodes.stream().filter(n -> middle.contains(n.position(timeS))).count()
        / (double) nodes.size();
  }

  @Test
  void withoutNoiseGaussMarkovIsABilliardBall() {
    Track ball =
        GaussMarkov.builder(SQUARE, 7)
            .speedDeviation(0)
            .directionDeviation(0)
            .build()
            .track(3, "b");
    for (double t = 0; t < 2000; t += 13.7) {
      Vector3 free = ball.position(0).plus(ball.velocity(0).times(t));
      assertThat(ball.position(t).x()).isCloseTo(10 + fold(free.x() - 10), within(1e-6));
      assertThat(ball.position(t).y()).isCloseTo(20 + fold(free.y() - 20), within(1e-6));
    }
  }

  private static double fold(double metres) {
    return Math.abs(Math.IEEEremainder(metres, 200));
  }

  @Test
  void gaussMarkovSpeedHasItsMeanDeviationAndMemory() {
    Track track =
        GaussMarkov.builder(SQUARE, 10).speedDeviation(2).memory(0.6).build().track(1, "a");
    double[] v =
        IntStream.range(0, 50_000)
            .mapToDouble(t -> track.velocity(t + 0.5).length() - 10)
            .toArray();
    double variance = Arrays.stream(v).map(d -> d * d).average().orElseThrow();
    double lagged =
        IntStream.range(1, v.length).mapToDouble(i -> v[i] * v[i - 1]).average().orElseThrow();
    assertThat(Arrays.stream(v).average().orElseThrow()).isCloseTo(0, within(0.06));
    assertThat(variance).isCloseTo(4, withinPercentage(4));
    assertThat(lagged / variance).isCloseTo(0.6, within(0.02));
  }

  @Test
  void randomDirectionPausesOnlyAtWalls() {
    Track track =
        RandomDirection.in(SQUARE, new Interval(1, 2)).withPause(Interval.exactly(4)).track(1, "a");
    double t = 0;
    for (int leg = 0; leg < 500; leg++) {
      t = track.straightUntil(t);
      Vector3 at = track.position(t);
      assertThat(Math.max(Math.abs(at.x() - 60), Math.abs(at.y() - 70)))
          .isCloseTo(50, within(1e-8));
      assertThat(track.straightUntil(t) - t).isCloseTo(4, within(1e-8));
      t = track.straightUntil(t);
    }
  }

  @Test
  void manhattanKeepsToStreetsAndTurnsAsOftenAsAsked() {
    Track track =
        ManhattanGrid.in(SQUARE, 10, 5, Interval.exactly(2)).withTurnProbability(0.3).track(1, "a");
    int inner = 0;
    int left = 0;
    int right = 0;
    for (double t = 0; t < 200_000; ) {
      Vector3 before = track.velocity(t);
      t = track.straightUntil(t);
      Vector3 at = track.position(t);
      Vector3 after = track.velocity(t);
      assertThat(Math.hypot(Math.IEEEremainder(at.x(), 10), Math.IEEEremainder(at.y(), 20)))
          .isLessThan(1e-9);
      assertThat(after.x() * after.y()).isZero();
      assertThat(before.dot(after)).isGreaterThan(-1e-9);
      if (Math.abs(at.x() - 60) < 49 && Math.abs(at.y() - 70) < 49) {
        inner++;
        left += before.cross(after).z() > 1 ? 1 : 0;
        right += before.cross(after).z() < -1 ? 1 : 0;
      }
    }
    assertThat(left / (double) inner).isCloseTo(0.15, within(0.012));
    assertThat(right / (double) inner).isCloseTo(0.15, within(0.012));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void manhattanRoundsASingleBlockWhateverTheTurnProbability(double probability) {
    Track track =
        ManhattanGrid.in(SQUARE, 1, 1, Interval.exactly(4))
            .withTurnProbability(probability)
            .track(1, "a");
    assertThat(track.position(1003).distanceTo(track.position(3))).isLessThan(1e-8);
    assertThat(track.position(53).distanceTo(track.position(3))).isGreaterThanOrEqualTo(100);
  }

  @Test
  void aGroupSharesOneReferencePointAndOtherGroupsDoNot() {
    Mobility lead = RandomWaypoint.in(SQUARE, new Interval(1, 2));
    Track ann = ReferencePointGroup.around("tour", lead, 2).track(1, "ann");
    Track bob = ReferencePointGroup.around("tour", lead, 3).track(1, "bob");
    Track eve = ReferencePointGroup.around("other", lead, 2).track(1, "eve");
    assertThat(farthest(ann, bob)).isBetween(3.0, 5.0);
    assertThat(farthest(ann, eve)).isGreaterThan(30);
  }

  private static double farthest(Track a, Track b) {
    return IntStream.range(0, 5000)
        .mapToDouble(t -> a.position(t).distanceTo(b.position(t)))
        .max()
        .orElseThrow();
  }

  @Test
  void circleRunsEitherWayRound() {
    Circle circle = Circle.around(new Vector3(1, 2, 3), 10, 5 * Math.PI);
    assertThat(circle.position(1).distanceTo(new Vector3(1, 12, 3))).isLessThan(1e-12);
    assertThat(circle.velocity(1).distanceTo(new Vector3(-5 * Math.PI, 0, 0))).isLessThan(1e-12);
    Track back = circle.clockwise().withStartAngle(Math.PI);
    assertThat(back.position(1).distanceTo(new Vector3(1, 12, 3))).isLessThan(1e-12);
    assertThat(back.velocity(1).distanceTo(new Vector3(5 * Math.PI, 0, 0))).isLessThan(1e-12);
    Mobility spread = circle.withRandomStart();
    assertThat(spread.track(1, "a").position(0)).isNotEqualTo(spread.track(1, "b").position(0));
  }
}
