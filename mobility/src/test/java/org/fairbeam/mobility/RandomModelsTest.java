package org.fairbeam.mobility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every random model promises. */
class RandomModelsTest {
  static final Area AREA = Area.box(new Vector3(-30, 100, 1.5), new Vector3(40, 25, 6));
  static final Interval SPEED = new Interval(0.5, 4);
  static final Interval PAUSE = new Interval(0, 3);

  enum Model {
    WAYPOINT(RandomWaypoint.in(AREA, SPEED).withPause(PAUSE), 0.5, 4),
    STEADY(RandomWaypoint.in(AREA, SPEED).withPause(PAUSE).withSteadyState(), 0.5, 4),
    WALK(RandomWalk.in(AREA, SPEED).withTurnEvery(2), 0.5, 4),
    FAR_WALK(RandomWalk.in(AREA, SPEED).withTurnAfter(150).withStart(AREA.min()), 0.5, 4),
    DIRECTION(RandomDirection.in(AREA, SPEED).withPause(PAUSE).withStart(AREA.max()), 0.5, 4),
    GAUSS(
        GaussMarkov.builder(AREA, 2)
            .speedDeviation(2)
            .pitchDeviation(0.3)
            .speedLimits(SPEED)
            .build(),
        0.5,
        4),
    GRID(ManhattanGrid.in(AREA, 3, 2, SPEED).withPause(PAUSE), 0.5, 4),
    GROUP(
        ReferencePointGroup.around(
            "g", RandomWaypoint.in(ReferencePointGroup.referenceArea(AREA, 3), SPEED), 3),
        0,
        4.5);

    final Mobility mobility;
    final double minMps;
    final double maxMps;

    Model(Mobility mobility, double minMps, double maxMps) {
      this.mobility = mobility;
      this.minMps = minMps;
      this.maxMps = maxMps;
    }
  }

  @Property(tries = 48, seed = "1")
  void legsStayInTheAreaAtLegalSpeedsAndJoinUp(@ForAll Model model, @ForAll long seed) {
    Track track = model.mobility.track(seed, "ue");
    for (double t = 0; t < 20_000; t = track.straightUntil(t)) {
      double endS = track.straightUntil(t);
      double speed = track.velocity(t).length();
      // Positions are clamped, so a leg through a wall shows as a miss of its predicted end.
      Vector3 end = track.position(t).plus(track.velocity(t).times(endS - t));
      boolean sound =
          endS > t
              && AREA.contains(track.position(t))
              && end.distanceTo(track.position(endS)) < 1e-8
              && (speed == 0 || (speed > model.minMps - 1e-9 && speed < model.maxMps + 1e-9));
      assertThat(sound).as("leg at %s s with %s m/s", t, speed).isTrue();
    }
  }

  @Property(tries = 32, seed = "2")
  void answersDoNotDependOnTheOrderOfQueries(@ForAll Model model, @ForAll long seed) {
    double[] times = new SplittableRandom(seed).doubles(200, -5, 30_000).toArray();
    Track shuffled = model.mobility.track(seed, "ue");
    Map<Double, List<Vector3>> answers = new HashMap<>();
    for (double t : times) {
      answers.put(t, List.of(shuffled.position(t), shuffled.velocity(t)));
    }
    Track ordered = model.mobility.track(seed, "ue");
    Arrays.sort(times);
    for (double t : times) {
      assertThat(List.of(ordered.position(t), ordered.velocity(t))).isEqualTo(answers.get(t));
    }
  }

  @Property(tries = 32, seed = "3")
  void holdsStillBeforeTimeZero(
      @ForAll Model model, @ForAll @DoubleRange(min = -9, max = -0.01) double t) {
    Track track = model.mobility.track(1, "ue");
    assertThat(track.position(t)).isEqualTo(track.position(0));
    assertThat(track.velocity(t).length()).isZero();
  }

  @ParameterizedTest
  @EnumSource(Model.class)
  void eachSeedAndNameHasItsOwnWalk(Model model) {
    Vector3 at = model.mobility.track(1, "a").position(500);
    assertThat(model.mobility.track(1, "b").position(500)).isNotEqualTo(at);
    assertThat(model.mobility.track(2, "a").position(500)).isNotEqualTo(at);
  }

  @Test
  void threadsMayShareATrack() {
    Track shared = Model.GAUSS.mobility.track(5, "ue");
    Track own = Model.GAUSS.mobility.track(5, "ue");
    assertThat(IntStream.range(0, 5000).parallel().mapToObj(shared::position).toList())
        .isEqualTo(IntStream.range(0, 5000).mapToObj(own::position).toList());
  }

  @Test
  void aLateQueryReplaysOnlyFromItsCheckpoint() {
    int[] drawn = {0};
    Track track =
        new LegTrack<Integer>(
            1,
            AREA,
            draws -> Leg.pause(0, AREA.min(), 1, 0),
            (last, draws) -> Leg.pause(last.endS(), AREA.min(), 1, drawn[0]++));
    track.position(1e6);
    drawn[0] = 0;
    track.position(400_000);
    track.position(900_000);
    assertThat(drawn[0]).isLessThan(2 * 512);
  }

  @Test
  void refusesWhatWouldDecayOrNeverEnd() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RandomWaypoint.in(AREA, new Interval(0, 2)))
        .withMessageContaining("decays");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RandomWalk.in(AREA, Interval.exactly(1e9)))
        .withMessageContaining("under 1 ms");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RandomWalk.in(AREA, SPEED).withStart(Vector3.ZERO))
        .withMessageContaining("outside the area");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Model.WALK.mobility.track(1, "a").position(Double.POSITIVE_INFINITY));
  }
}
